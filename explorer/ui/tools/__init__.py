"""The windows of the Tools menu."""
