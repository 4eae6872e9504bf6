"""Bringing a canvas up to date by repainting only what differs from its last scene."""
