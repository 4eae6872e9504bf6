"""Figures of the Check tab."""
