"""Counting and numbering orders by the paper's recurrences."""
