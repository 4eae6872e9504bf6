"""The Arcs tab: sliding points, their arcs as bars, and the cube."""
