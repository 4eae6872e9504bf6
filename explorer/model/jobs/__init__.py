"""Work in the background, and the results that it has found."""
