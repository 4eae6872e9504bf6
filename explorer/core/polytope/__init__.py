"""Orders as real arcs: the polytopes of Ayyer, Josuat-Vergès and Ramassamy (arXiv:1803.10351)."""
