"""The plumbing: files, processes, and running the user's own code."""
