"""Figures of arrays, and of the sums that turn one into the next."""
