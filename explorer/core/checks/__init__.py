"""Testing the paper's claims, and any map, against the definitions."""
