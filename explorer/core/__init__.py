"""The mathematics of the paper and its notation, in exact integers."""
