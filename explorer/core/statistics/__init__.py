"""Statistics of orders and of permutations, and their distributions."""
