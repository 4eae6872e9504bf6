"""Working on a problem. It is kept apart from the state, which practice never touches."""
