"""Creeping flow through a packing, from Stokes' equations."""

import sys
from dataclasses import dataclass, field
from math import ceil
from typing import TYPE_CHECKING, ClassVar

import numpy as np

from ..base import InputError
from ..base._checks import flag, instance, positive
from ..base._summary import Rows, Summarised
from ..base._values import Numbers
from ._grid import Vector, discretise
from ._inputs import one_number, whole_number
from ._packing import LIMIT_CONTACT, PeriodicPacking
from ._stokes import Solver

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

# By the number of coordinates: the default cells across the finest feature, and along the box.
_SOLVER_ACROSS = {2: 20, 3: 9}
_SOLVER_ALONG = {2: 128, 3: 32}
# A result jitters with the place at which a surface cuts the cells, so two grids can agree by luck.
# The power is from trials on the arrays. The jitter of several particles partly cancels.
_SOLVER_JITTER_POWER = 1.3
_LIMIT_LEAST_ACROSS = {2: 4, 3: 3}
# On fewer, the error's estimate can fall short.
_LIMIT_LEAST_ALONG = 12
# Measured peaks, rounded up: for each cell, and for each that holds fluid.
_LIMIT_BYTES = (100, 750)
_LIMIT_QUIET_CELLS = 400_000


@dataclass(frozen=True, kw_only=True, eq=False)
class PoreFlow(Summarised):
    """Creeping flow through a packing, as :func:`pore_flow` returns it.

    Attributes:
        packing: What the fluid flows through.
        cells: Along each side of the finer grid. The coarser has half as many.
        grid_permeabilities: From the coarser and the finer grid, in m².
        permeability: B, in m², extrapolated to cells of no size. It is the mean of the next.
        axis_permeabilities: For a gradient along x, y and z in turn, in m². Directions across
            walls or along cylinders are left out.
        permeability_error: A cautious estimate of the grid's error in B, in m². It leaves out the
            scatter between one random packing and another.
        tortuosity: The fluid's mean speed over its mean velocity along the gradient, on the finer
            grid, as a mean over the same axes. That is the length of its paths over that of the
            bed, weighted by their flow. Closed eddies, if there are any, add to it.
        velocity: For a gradient along x, on the finer grid, over the superficial velocity.
            ``velocity[0, i, j, k]`` is the x component at the middle of the lower x face of cell
            i, j, k, and likewise for y and z. Cylinders and slits have no z.
    """

    packing: PeriodicPacking
    cells: int
    grid_permeabilities: tuple[float, float]
    permeability: float
    axis_permeabilities: tuple[float, ...]
    permeability_error: float
    tortuosity: float
    velocity: Vector = field(repr=False)

    _rows: ClassVar[Rows] = (
        ("Permeability", "permeability", "m²"),
        ("Its error from the grid", "permeability_error", "m²"),
        ("Kozeny's constant", "kozeny_constant", ""),
        ("Tortuosity", "tortuosity", ""),
        ("Cells along a side", "cells", ""),
    )

    @property
    def kozeny_constant(self) -> float:
        """K = ε³/(B S_B²), where the wetted surface S_B includes any walls."""
        return self.packing.voidage**3 / (self.permeability * self.packing.surface_per_volume**2)

    @property
    def speed(self) -> Vector:
        """The speed at the middle of each cell, over the superficial velocity."""
        return _speed(self.velocity)

    def plot(
        self, ax: "Axes | None" = None, *, pixels: int = 1400, colour_bar: bool = True
    ) -> "Figure":
        """Draw streamlines in three dimensions, through two repeats of the box, partly cut away.

        Cylinders and slits get :meth:`plot_slice`. It needs the ``lab`` extra.

        Args:
            ax: Where to draw. The default is a new figure.
            pixels: The width of the picture, whose background is transparent.
            colour_bar: Whether to add the scale of speed.
        """
        from ._pictures import plot_flow

        return plot_flow(self, ax, pixels, colour_bar)

    def plot_slice(
        self,
        ax: "Axes | None" = None,
        *,
        z: Numbers = 0.0,
        streamlines: bool = True,
        colour_bar: bool = True,
    ) -> "Figure":
        """Draw the speed on a plane that lies along the flow. It needs the ``lab`` extra.

        Args:
            ax: Where to draw. The default is a new figure.
            z: Where the plane cuts the box, in m.
            streamlines: Whether to add lines that follow the velocity's part in the plane. Among
                spheres they start and stop, where fluid enters or leaves it.
            colour_bar: Whether to add the scale of speed, which is the same for every plane.
        """
        from ._pictures import plot_slice

        return plot_slice(self, ax, z, streamlines, colour_bar)

    def slice_image(self, *, z: Numbers = 0.0, pixels: int = 800) -> Vector:
        """Return the colours of :meth:`plot_slice`: rows of RGB from 0 to 1, the top row first."""
        from ._pictures import slice_image

        return slice_image(self, z, pixels)


def pore_flow(
    packing: PeriodicPacking,
    *,
    cells: int | None = None,
    memory_limit: float = 1e9,
    progress: bool | None = None,
) -> PoreFlow:
    r"""Solve Stokes' equations between the particles, and find the permeability.

    .. math:: \mu \nabla^2 \mathbf{w} = \nabla p, \qquad \nabla \cdot \mathbf{w} = 0

    The fluid is at rest on every surface, and a mean pressure gradient drives it. The result holds
    for any Newtonian fluid in creeping flow, so no fluid is asked for. A small random packing
    passes fluid more easily one way than another, by chance, so the gradient is put along each axis
    in turn, and the mean is taken.

    The equations are solved by finite differences on two staggered grids, with each surface in
    its true place. The error goes nearly as the square of a cell's size, so the permeability is
    :math:`B_f + (B_f - B_c)/3`, from the fine and the coarse grid. Its error is taken as the whole
    of that correction, plus an allowance for two grids that agree by luck.

    Args:
        packing: From :func:`random_spheres`, for example.
        cells: An even number, along each side of the finer grid. The default suits the pores.
            Time and memory go as its cube, or its square for cylinders.
        memory_limit: In bytes. A grid that would need more is refused at once.
        progress: Whether to report each step on the standard error stream. The default does so
            for a grid that will take more than a few seconds.

    Raises:
        InputError: If the packing is sealed, or the grid is too coarse or too large.
        RuntimeError: If the iteration does not converge.

    Example:
        >>> flow = pb.pore_flow(pb.plane_slit(width=1e-3))
        >>> round(flow.kozeny_constant, 3)
        3.0
    """
    instance("packing", packing, PeriodicPacking, "pb.random_spheres(diameter=1e-3, voidage=0.4)")
    limit = one_number("memory_limit", positive("memory_limit", memory_limit, "byte"))
    features = packing.side / _finest_feature(packing)
    cells = _checked_cells(packing, cells, features, limit)
    if progress is None:
        progress = packing.voidage * cells**packing._dimensions > _LIMIT_QUIET_CELLS
    flag("progress", progress)

    def say(text: str) -> None:
        if progress:
            print(text, end="", file=sys.stderr, flush=True)

    directions = [x for x in range(packing._dimensions) if not (packing.walls and x == 1)]
    # One particle in a box looks the same along every axis.
    solved = directions if packing.count > 1 else directions[:1]
    found, tortuosities = np.empty((2, len(solved))), np.empty(len(solved))
    for row, across in enumerate((cells // 2, cells)):
        solver = Solver(discretise(packing, across))
        # Backwards, to end with the velocity for x.
        for step, (column, axis) in enumerate(reversed(list(enumerate(solved))), start=1):
            say(f"Solve {row * len(solved) + step} of {found.size}, {across} cells a side ")
            velocity, permeability = solver.solve(axis, lambda: say("."))
            velocity /= velocity[axis].mean(dtype=float)
            found[row, column] = permeability * (packing.side / across) ** 2
            tortuosities[column] = _speed(velocity).mean(dtype=float)
            say(" done\n")
    velocity.flags.writeable = False
    corrections = (found[1] - found[0]) / 3
    coarse, fine = found.mean(axis=1).tolist()
    return PoreFlow(
        packing=packing,
        cells=cells,
        grid_permeabilities=(coarse, fine),
        permeability=fine + float(corrections.mean()),
        axis_permeabilities=tuple(np.resize(found[1] + corrections, len(directions)).tolist()),
        permeability_error=abs(float(corrections.mean()))
        + fine * _guess_jitter(features / cells, packing.count),
        tortuosity=float(tortuosities.mean()),
        velocity=velocity,
    )


def _guess_jitter(coarseness: float, count: int) -> float:
    return float(max(coarseness**2, coarseness**_SOLVER_JITTER_POWER / max(count, 1) ** 0.5))


def _speed(velocity: Vector) -> Vector:
    parts = [x + np.roll(x, -1, axis) for axis, x in enumerate(velocity)]
    return np.asarray(np.linalg.norm(parts, axis=0) / 2)


def _finest_feature(packing: PeriodicPacking) -> float:
    """Return the length that the grid must resolve."""
    if not packing.count:
        return packing.side
    if packing._dimensions == 3:
        return min(packing.diameter, 4 * packing.voidage / packing.surface_per_volume)
    # Fluid can go round the place where two spheres meet, but not two cylinders.
    if (gap := packing._least_gap) <= LIMIT_CONTACT * packing.diameter:
        raise InputError(
            "The cylinders touch, so the way between them is sealed. Raise the voidage."
        )
    return min(packing.diameter, gap)


def _guess_cells(axes: int, features: float) -> int:
    return max(8 * ceil(_SOLVER_ACROSS[axes] * features / 8), _SOLVER_ALONG[axes])


def _checked_cells(packing: PeriodicPacking, cells: object, features: float, limit: float) -> int:
    axes = packing._dimensions
    least = 2 * ceil(_LIMIT_LEAST_ACROSS[axes] * features / 2)
    if packing.count:
        least = max(least, _LIMIT_LEAST_ALONG)
    if cells is None:
        cells = _guess_cells(axes, features)
    cells = whole_number("cells", cells, 1)
    if cells < least or cells % 2:
        raise InputError(
            f"cells must be even, and at least {least} to resolve this packing, got {cells}."
        )
    each = _LIMIT_BYTES[0] + _LIMIT_BYTES[1] * packing.voidage
    most = int((limit / each) ** (1 / axes))
    most -= most % 2
    if cells > most:
        coarser = f", or give cells={most} and accept a larger error" if most >= least else ""
        raise InputError(
            f"A grid of {cells} cells a side needs about {each * cells**axes / 1e9:.3g} GB, and "
            f"memory_limit is {limit / 1e9:.3g} GB. Raise memory_limit, in bytes{coarser}."
        )
    return cells
