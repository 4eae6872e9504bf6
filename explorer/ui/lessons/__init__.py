"""Writing slides, following them, and presenting them."""
