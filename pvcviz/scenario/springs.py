"""Springs and charges, to even out a large drawing. Points are complex numbers.

Stress keeps every edge one unit long, so the branches of a large graph pile up. Here every vertex
repels every other: the near ones directly, and the far ones as a density on a mesh, by FFT.
"""

import numpy as np
from scipy import fft
from scipy.spatial import KDTree

_MESH = 96
_NEAR = 6
_CHARGE = 0.1


def relaxed(points: np.ndarray, u: np.ndarray, v: np.ndarray, rounds: int) -> np.ndarray:
    """`u` and `v` are the ends of every edge, in both directions."""
    n = len(points)
    steps = fft.fftfreq(2 * _MESH, 1 / (2 * _MESH))
    kernel = fft.fft2(_repulsion(steps[:, None] + 1j * steps, 0.5))
    velocity = np.zeros(n, complex)
    for turn in range(rounds):
        if turn % 5 == 0:
            plane = np.column_stack([points.real, points.imag])
            near = KDTree(plane).query(plane, k=_NEAR + 1)[1][:, 1:]
        along = points[v] - points[u]
        pull = along * abs(along)
        force = np.bincount(u, pull.real, n) + 1j * np.bincount(u, pull.imag, n)
        close = _repulsion(points[:, None] - points[near], 0.02).sum(axis=1)
        force += _CHARGE * (close + _far_field(points, kernel))
        velocity = 0.7 * velocity + force / (2 * np.bincount(u, abs(along), n) + 1)
        limit = 0.4 * (1 - turn / rounds) + 0.01
        velocity *= np.minimum(1, limit / np.maximum(abs(velocity), 1e-9))
        points = points + velocity
    return points


def _repulsion(apart: np.ndarray, softness: float) -> np.ndarray:
    """It falls with the square of the distance: a slower fall crushes the rim."""
    return apart / (abs(apart) ** 2 + softness**2) ** 1.5


def _far_field(points: np.ndarray, kernel: np.ndarray) -> np.ndarray:
    shifted = points - complex(points.real.min(), points.imag.min())
    cell = max(shifted.real.max(), shifted.imag.max()) / (_MESH - 1)
    x, y = (np.rint(part / cell).astype(int) for part in (shifted.real, shifted.imag))
    density = np.bincount(x * _MESH + y, minlength=_MESH**2).reshape(_MESH, _MESH)
    return fft.ifft2(fft.fft2(density, kernel.shape) * kernel)[x, y] / cell**2
