"""What is kept on disk: the file format, the open file, the settings, and autosave."""
