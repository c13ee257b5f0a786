"""A rough inverse of a diffusion-like matrix, for a cost in proportion to its size."""

from collections.abc import Callable

import numpy as np
from numpy.typing import NDArray

from ._grid import Matrix, Vector

_SOLVER_SOLVED_DIRECTLY = 100
_SOLVER_DAMPING = 0.9
# Blocks of constant value are too stiff, so their correction comes out too small.
_SOLVER_BOOST = 1.8
_SOLVER_NEGLIGIBLE = 1e-6
_SOLVER_SINGULAR = 1e-5


def multigrid(matrix: Matrix, present: NDArray[np.bool_]) -> Callable[[Vector], Vector]:
    """Return one V-cycle: a Jacobi sweep, a correction from blocks of two, and another sweep.

    `present` marks the unknowns on their grid. Its first axis counts fields, which are not merged.
    """
    from scipy.sparse import csr_array

    size = matrix.shape[0]
    if size <= _SOLVER_SOLVED_DIRECTLY:
        # A pressure is fixed only up to a constant, so the matrix may be singular.
        dense = matrix.toarray().astype(float)
        inverse = np.linalg.pinv(dense, _SOLVER_SINGULAR, hermitian=True).astype(np.float32)
        return lambda residual: inverse @ residual

    diagonal = matrix.diagonal()
    # A block that holds the whole of a closed pocket has no equation.
    weight = _SOLVER_DAMPING / np.where(
        diagonal > _SOLVER_NEGLIGIBLE * diagonal.max(), diagonal, np.float32(np.inf)
    )
    block, blocks = _blocks(present)
    spread = csr_array((np.ones(size, np.float32), block, np.arange(size + 1, dtype=np.int32)))
    product = matrix @ spread
    coarse = multigrid(spread.T.tocsr() @ product, blocks)
    # With the sweeps folded into the transfers, a cycle needs the matrix itself only once.
    product.data *= np.repeat(weight, np.diff(product.indptr))
    up = spread - product
    down = up.T

    def cycle(residual: Vector) -> Vector:
        swept = weight * residual
        result = residual - matrix @ swept
        result *= weight
        result += swept
        result += up @ (_SOLVER_BOOST * coarse(down @ residual))
        return np.asarray(result)

    return cycle


def _blocks(present: NDArray[np.bool_]) -> tuple[Vector, NDArray[np.bool_]]:
    """Return the block to which each unknown belongs, and which blocks have any."""
    fields, *sides = present.shape
    shape = (fields, *[(side + 1) // 2 for side in sides])
    places = np.arange(np.prod(shape), dtype=np.int32).reshape(shape)
    for axis, side in enumerate(sides, start=1):
        places = places.take(np.arange(side) // 2, axis)
    places = places[present]
    used = np.zeros(np.prod(shape), dtype=bool)
    used[places] = True
    return (np.cumsum(used, dtype=np.int32) - 1)[places], used.reshape(shape)
