"""Cyclic Order Explorer."""
