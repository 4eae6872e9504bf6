"""How fast the shares of all pluses approach their limits. docs/proof.md derives it."""

from cmath import cos, pi, sin, sqrt
from functools import cache

import numpy as np

_GRID = 48
_NEWTON_STEPS = 8


@cache
def gap_ratio() -> float:
    """Give the factor by which a letter shrinks the gaps: the spectral radius of K M₁, over 2/π.

    The eigenvalues are −sin ω / ω, where ω cos ω + iπ sin ω = 0. A coarse matrix for the operator
    says which root is the largest one's, and Newton's method then finds it precisely.
    """
    x = (np.arange(_GRID) + 0.5) / _GRID
    fits = np.clip((1 - np.add.outer(x, x)) * _GRID + 0.5, 0, 1)
    roughly = max(np.linalg.eigvals(fits * np.exp(2j * pi * x) / _GRID), key=abs)
    omega = sqrt(pi**2 + 1 / roughly**2)
    for _ in range(_NEWTON_STEPS):
        slope = (1 + 1j * pi) * cos(omega) - omega * sin(omega)
        omega -= (omega * cos(omega) + 1j * pi * sin(omega)) / slope
    return abs(sin(omega) / omega) / (2 / pi)
