"""The figures of problems. Each shows what is given and what was entered, and nothing more."""
