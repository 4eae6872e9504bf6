"""Figures of cyclic orders and of their permutations."""
