"""Particles at known places in a box that repeats without end."""

from dataclasses import dataclass
from math import inf, pi
from typing import TYPE_CHECKING, ClassVar

import numpy as np

from ..base import InputError
from ..base._checks import finite, flag, fraction, positive, require
from ..base._summary import Rows, Summarised
from ..base._values import Array, Numbers, Values, plain, store
from ._inputs import one_number

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

# Over a diameter. It lets a voidage that is rounded to four figures mean "touching".
LIMIT_CONTACT = 1e-4
# The nearest centre to a centre is itself.
_SOLVER_NEAREST_OTHER = [2]
# Of a disc and of a sphere, one unit wide, by the number of coordinates.
UNIT_VOLUME = {2: pi / 4, 3: pi / 6}


@dataclass(frozen=True, kw_only=True, eq=False)
class PeriodicPacking(Summarised):
    """Equal spheres in a cube, or parallel cylinders in a square, repeated on every side.

    Get one from :func:`random_spheres`, :func:`sphere_array`, :func:`cylinder_array` or
    :func:`plane_slit`, or give your own centres.

    Attributes:
        centres: One row to a particle, in m: x, y, z for spheres, and x, y for cylinders.
        diameter: Of a particle, in m.
        side: Of the box, in m.
        walls: Whether flat walls at y = 0 and y = `side` end the repeats in that direction.

    Example:
        >>> centred = pb.PeriodicPacking(centres=[[0, 0, 0], [1, 1, 1]], diameter=1.7, side=2)
        >>> round(centred.voidage, 3)
        0.357
    """

    centres: Array
    diameter: float
    side: float
    walls: bool = False

    _rows: ClassVar[Rows] = (
        ("Particles in the box", "count", ""),
        ("Side of the box", "side", "m"),
        ("Voidage", "voidage", ""),
        ("Surface per volume of bed", "surface_per_volume", "1/m"),
    )

    def __post_init__(self) -> None:
        side = one_number("side", positive("side", self.side, "m"))
        diameter = one_number("diameter", positive("diameter", self.diameter, "m"))
        walls = flag("walls", self.walls)
        given = np.asarray(finite("centres", self.centres, "m"))
        if given.ndim != 2 or given.shape[1] not in UNIT_VOLUME:
            raise InputError(
                "centres must have one row to a particle, of three numbers for spheres or two for "
                f"cylinders, got an array of shape {given.shape}."
            )
        if not (len(given) or walls):
            raise InputError("centres is empty and there are no walls, so nothing resists a flow.")
        centres = wrapped(given, side)
        centres.flags.writeable = False
        store(self, centres=centres, diameter=diameter, side=side, walls=walls)
        if (gap := self._least_gap) < -LIMIT_CONTACT * diameter:
            raise InputError(
                f"A particle overlaps another, its own repeat or a wall, by {-gap:.3g} m. "
                "Make the diameter smaller, or move the centres."
            )

    @property
    def count(self) -> int:
        """The number of particles in the box."""
        return len(self.centres)

    @property
    def voidage(self) -> float:
        """ε, the share of the box that lies between the particles."""
        axes = self._dimensions
        return 1 - self.count * UNIT_VOLUME[axes] * (self.diameter / self.side) ** axes

    @property
    def surface_per_volume(self) -> float:
        """The wetted surface in a unit volume of the box, walls included, in 1/m."""
        particles = 2 * self._dimensions * (1 - self.voidage) / self.diameter
        return particles + 2 * self.walls / self.side

    def local_voidage(self, y: Numbers) -> Values:
        """The open share of the plane at a height `y` in the box, in m. It is exact.

        With walls, `y` is the distance from the lower one.
        """
        heights = np.asarray(finite("y", y, "m"))
        if self.walls:
            inside = (heights >= 0) & (heights <= self.side)
            require(inside, "y", heights, f"lie between the walls, 0 and {self.side:.6g} m", "m")
        apart = nearest_repeat(heights[..., None] - self.centres[:, 1], self.side)
        squares = np.maximum(self.diameter**2 / 4 - apart**2, 0) / self.side**2
        cuts = pi * squares if self._dimensions == 3 else 2 * np.sqrt(squares)
        return plain(1 - cuts.sum(axis=-1))

    def plot(self, ax: "Axes | None" = None, *, pixels: int = 1000) -> "Figure":
        """Draw the spheres in three dimensions, or cylinders end on. It needs the ``lab`` extra.

        Args:
            ax: Where to draw. The default is a new figure.
            pixels: The width of the picture, whose background is transparent.
        """
        from ._pictures import plot_packing

        return plot_packing(self, ax, pixels)

    @property
    def _dimensions(self) -> int:
        return int(self.centres.shape[1])

    @property
    def _least_gap(self) -> float:
        from scipy.spatial import KDTree

        if not self.count:
            return inf
        tree = KDTree(self.centres, boxsize=np.full(self._dimensions, self.side))
        distances, _ = tree.query(self.centres, k=_SOLVER_NEAREST_OTHER)
        gap = min(float(np.min(distances)), self.side) - self.diameter
        if self.walls:
            from_middle = np.abs(self.centres[:, 1] - self.side / 2).max()
            gap = min(gap, float((self.side - self.diameter) / 2 - from_middle))
        return gap


def wrapped(places: Array, side: float) -> Array:
    """Move each place into the box, by whole sides."""
    # Twice, since the remainder of a tiny negative number rounds to the side itself.
    return places % side % side


def nearest_repeat(apart: Array, side: float) -> Array:
    """Shorten each separation to that from the nearest repeat."""
    return apart - side * np.rint(apart / side)


def sphere_array(*, diameter: Numbers, voidage: Numbers) -> PeriodicPacking:
    """Equal spheres on a simple cubic lattice. They touch at a voidage of 1 - π/6, or 0.4764.

    Example:
        >>> round(pb.sphere_array(diameter=1e-3, voidage=0.875).side, 6)
        0.001612
    """
    return _lattice(diameter, voidage, 3, "spheres on a simple cubic lattice touch")


def cylinder_array(*, diameter: Numbers, voidage: Numbers) -> PeriodicPacking:
    """Long cylinders on a square lattice, across the flow. They touch at a voidage of 1 - π/4.

    Example:
        >>> round(pb.cylinder_array(diameter=1e-3, voidage=0.9).side, 6)
        0.002802
    """
    return _lattice(diameter, voidage, 2, "the cylinders touch and seal the bed")


def plane_slit(*, width: Numbers) -> PeriodicPacking:
    """The empty space between two flat walls, `width` m apart. Its permeability is width²/12.

    Example:
        >>> pb.plane_slit(width=1e-3).surface_per_volume
        2000.0
    """
    side = one_number("width", positive("width", width, "m"))
    return PeriodicPacking(centres=np.empty((0, 2)), diameter=side, side=side, walls=True)


def _lattice(diameter: Numbers, voidage: Numbers, axes: int, at_least: str) -> PeriodicPacking:
    size = one_number("diameter", positive("diameter", diameter, "m"))
    voids = one_number("voidage", fraction("voidage", voidage))
    side = size * (UNIT_VOLUME[axes] / (1 - voids)) ** (1 / axes)
    rule = f"not be below {1 - UNIT_VOLUME[axes]:.4f}, at which {at_least}"
    require(side - size >= -LIMIT_CONTACT * size, "voidage", voids, rule)
    return PeriodicPacking(centres=np.full((1, axes), side / 2), diameter=size, side=side)
