"""Figures of the word and its classes, for the left pane."""
