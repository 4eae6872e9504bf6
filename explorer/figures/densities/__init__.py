"""Figures of the classes' shares in long words."""
