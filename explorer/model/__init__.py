"""The one state that feeds every pane: its edits, undo, background work and saved files."""
