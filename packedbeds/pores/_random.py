"""Pack spheres at random: scatter them, and let them push each other apart.

A slight change in rounding would grow into a different packing. So the steps use only arithmetic
that IEEE 754 defines exactly, in a fixed order: no matrix product and no library optimiser.
"""

from math import ceil, inf

import numpy as np

from ..base import InputError
from ..base._checks import flag, fraction, positive, require
from ..base._values import Array, Numbers
from ._inputs import one_number, whole_number
from ._packing import UNIT_VOLUME, PeriodicPacking, nearest_repeat, wrapped

_LIMIT_DENSEST = 0.36
_LIMIT_MOST_SPHERES = 5000
# Lengths are in diameters. In a narrower box a sphere could touch two repeats of another.
_LIMIT_LEAST_SIDE = 2.3
_SOLVER_CLEARANCE = 1.002
_SOLVER_SKIN = 0.3
_SOLVER_MOMENTUM = 0.95
_SOLVER_STEP = 0.25
_SOLVER_STEPS_IN_A_ROUND = 150
_SOLVER_ROUNDS = 20
_SOLVER_STALLED = 0.9
# A wall pushes as the sphere's mirror image would.
_SOLVER_WALL_STIFFNESS = 2
_SOLVER_SPHERES_TO_TRY = 600


def random_spheres(
    *, diameter: Numbers, voidage: Numbers, count: int = 30, seed: int = 0, walls: bool = False
) -> PeriodicPacking:
    """Equal spheres, packed at random with no overlaps.

    The spheres are scattered in a box of the right size, and push each other apart. There is no
    gravity, so the spheres of a loose packing need not touch.

    Args:
        diameter: In m.
        voidage: Of the whole box. Random spheres jam at 0.36 to 0.38, and sooner between walls.
        count: The number in the box, up to 5000.
        seed: The same seed gives the same packing.
        walls: Puts flat walls on two opposite sides of the box, along the flow.

    Raises:
        InputError: If the spheres jam before they reach the voidage.

    Example:
        >>> packing = pb.random_spheres(diameter=1e-3, voidage=0.4, count=30, seed=1)
        >>> round(packing.voidage, 6), packing.centres.shape
        (0.4, (30, 3))
    """
    size = one_number("diameter", positive("diameter", diameter, "m"))
    voids = one_number("voidage", fraction("voidage", voidage))
    count, walls = whole_number("count", count, 1), flag("walls", walls)
    generator = np.random.default_rng(whole_number("seed", seed, 0))
    rule = f"be at least {_LIMIT_DENSEST}, since equal spheres pack no closer at random"
    require(voids >= _LIMIT_DENSEST, "voidage", voids, rule)
    least = ceil(_LIMIT_LEAST_SIDE**3 * (1 - voids) / UNIT_VOLUME[3])
    rule = f"be from {least} to {_LIMIT_MOST_SPHERES} at this voidage"
    require(least <= count <= _LIMIT_MOST_SPHERES, "count", count, rule)

    # Rounded, since the last digit of a power differs between machines.
    side = round((count * UNIT_VOLUME[3] / (1 - voids)) ** (1 / 3), 10)
    # Few spheres jam at a voidage that is a matter of luck. Many do not.
    for _ in range(ceil(_SOLVER_SPHERES_TO_TRY / count)):
        centres = _pushed_apart(side * generator.random((count, 3)), side, walls)
        if centres is not None:
            return PeriodicPacking(
                centres=centres * size, diameter=size, side=side * size, walls=walls
            )
    advice = ", or a larger count, since walls loosen a small box most" if walls else ""
    raise InputError(
        f"voidage {voids:g} cannot be reached: {count} random spheres jammed first. "
        f"Ask for a higher voidage{advice}."
    )


def _pushed_apart(centres: Array, side: float, walls: bool) -> Array | None:
    """Move the spheres until none overlaps. Return None if they jam."""
    # Springs that reach a little too far part the spheres in a finite time.
    count, reach = len(centres), _SOLVER_CLEARANCE
    motion, listed_at, before = np.zeros_like(centres), centres + inf, inf
    for step in range(_SOLVER_ROUNDS * _SOLVER_STEPS_IN_A_ROUND):
        if _lengths(centres - listed_at).max() > _SOLVER_SKIN / 2:
            (first, second), listed_at = _neighbours(centres, side, reach + _SOLVER_SKIN), centres
        apart = nearest_repeat(centres[first] - centres[second], side)
        distance = _lengths(apart)
        overlap = np.maximum(reach - distance, 0)
        pushes = apart * (overlap / distance)[:, None]
        force = np.column_stack(
            [np.bincount(first, x, count) - np.bincount(second, x, count) for x in pushes.T]
        ).astype(float)
        if walls:
            into_wall = np.clip(centres[:, 1], reach / 2, side - reach / 2) - centres[:, 1]
            force[:, 1] += _SOLVER_WALL_STIFFNESS * into_wall
            overlap = np.append(overlap, _SOLVER_WALL_STIFFNESS * np.abs(into_wall))
        if overlap.max(initial=0) < _SOLVER_CLEARANCE - 1:
            return centres
        if step % _SOLVER_STEPS_IN_A_ROUND == 0:
            energy = float(np.sum(overlap * overlap))
            if energy > _SOLVER_STALLED * before:
                break
            before = energy
        motion = _SOLVER_MOMENTUM * motion + _SOLVER_STEP * force
        centres = centres + motion
    return None


def _neighbours(centres: Array, side: float, within: float) -> np.ndarray:
    from scipy.spatial import KDTree

    tree = KDTree(wrapped(centres, side), boxsize=np.full(3, side))
    pairs = tree.query_pairs(within, output_type="ndarray").T
    return np.asarray(pairs[:, np.lexsort(pairs)])


def _lengths(vectors: Array) -> Array:
    x, y, z = vectors.T
    return np.asarray(np.sqrt(x * x + y * y + z * z))
