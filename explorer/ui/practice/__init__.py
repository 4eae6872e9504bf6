"""Practice in the window: its page, its figure, and the worksheet."""
