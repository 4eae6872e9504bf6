"""Slides and their tasks, and going through them."""
