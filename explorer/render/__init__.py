"""From a scene to the screen, or to a file."""
