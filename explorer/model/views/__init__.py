"""Each view, declared once. `catalogue.py` gathers the declarations."""
