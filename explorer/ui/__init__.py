"""Widgets: they turn gestures into calls on the model, and show figures."""
