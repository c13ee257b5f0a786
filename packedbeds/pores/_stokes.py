"""Solve the equations of one grid."""

from collections.abc import Callable

import numpy as np

from ._grid import Grid, Matrix, Vector
from ._multigrid import multigrid

_SOLVER_TOLERANCE = 3e-5
_SOLVER_AIM = _SOLVER_TOLERANCE / 2
_SOLVER_STEPS = 60
_SOLVER_RESTARTS = 5
_SOLVER_LOCAL_SHARE = 0.3


class Solver:
    """The equations of a grid, made ready to be solved for a flow along any axis."""

    def __init__(self, grid: Grid) -> None:
        from scipy.sparse.linalg import LinearOperator

        self._grid, self._count = grid, grid.friction.shape[0]
        self._gradient = grid.inflow.T.tocsr()
        size = self._count + grid.inflow.shape[0]
        self._guess = LinearOperator(
            (size, size), matvec=_preconditioner(grid, self._gradient), dtype=np.float32
        )

    def solve(
        self, axis: int, on_step: Callable[[], object] = lambda: None
    ) -> tuple[Vector, float]:
        """Return the velocity on every face, and the permeability in cells squared.

        BiCGSTAB works in single precision, which halves the memory traffic. The residual is then
        found in double precision, and whatever is left of it is solved for again.
        """
        from scipy.sparse.linalg import LinearOperator, bicgstab

        grid, drive = self._grid, self._grid.drive(axis)
        equations = LinearOperator(self._guess.shape, matvec=self._balances, dtype=np.float32)
        state, residual = np.zeros_like(drive), drive
        scale = float(np.linalg.norm(drive))
        left: float = 1
        for _ in range(_SOLVER_RESTARTS):
            # SciPy renamed its relative tolerance, so give only an absolute one, above its default.
            correction, _ = bicgstab(
                equations,
                (residual / (left * scale)).astype(np.float32),
                atol=_SOLVER_AIM / left,
                maxiter=_SOLVER_STEPS,
                M=self._guess,
                callback=lambda _: on_step(),
            )
            state += left * scale * correction
            residual = drive - self._balances(state)
            left = float(np.linalg.norm(residual)) / scale
            if not left > _SOLVER_TOLERANCE:
                break
        if not left <= _SOLVER_TOLERANCE:
            raise RuntimeError(
                f"The flow did not converge on {len(grid.cells)} cells a side: the forces are out "
                f"of balance by {left:.2g} of the driving force. Try another value of cells."
            )
        velocity = np.zeros(grid.faces.shape, dtype=np.float32)
        velocity[grid.faces] = state[: self._count]
        # The equations are symmetric, so the second term cancels the first's error, to first order.
        return velocity, float(drive @ state + state @ residual) / grid.cells.size

    def _balances(self, state: Vector) -> Vector:
        velocity, pressure = state[: self._count], state[self._count :]
        forces = self._grid.friction @ velocity + self._gradient @ pressure
        return np.concatenate([forces, self._grid.inflow @ velocity])


def _preconditioner(grid: Grid, gradient: Matrix) -> Callable[[Vector], Vector]:
    """Return a rough solution: the pressure that mends the mass balance, then its velocity.

    Within a pore, viscosity alone sets the pressure that a surplus of fluid needs. From pore to
    pore, Darcy's law does. The two pressures add.
    """
    count = grid.friction.shape[0]
    viscous = multigrid(grid.friction, grid.faces)
    mobility = np.abs(viscous(np.ones(count, dtype=np.float32)))
    flux = gradient.copy()
    flux.data *= np.repeat(mobility, np.diff(flux.indptr))
    darcy = multigrid(grid.inflow @ flux, grid.cells[None])
    local = _SOLVER_LOCAL_SHARE / (abs(grid.inflow) @ np.reciprocal(grid.friction.diagonal()))

    def guess(residual: Vector) -> Vector:
        force, surplus = residual[:count], residual[count:]
        pressure = -(local * surplus + darcy(surplus))
        return np.concatenate([viscous(force - gradient @ pressure), pressure])

    return guess
