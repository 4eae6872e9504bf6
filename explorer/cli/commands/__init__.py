"""One file a command, with `add_options` and `run`. Its first line is its summary in the help.

A command that draws imports Qt inside `run`, so that the others and the help start without it.
"""
