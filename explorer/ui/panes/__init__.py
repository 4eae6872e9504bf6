"""The panes of the main window, and their tabs."""
