"""What is kept on disk: the open file, the settings, and the copy that outlives a crash."""
