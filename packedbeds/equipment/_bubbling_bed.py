"""A bed through which gas rises as bubbles: their size and speed, its depth, and slugging."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..base._checks import instance, non_negative, positive, require
from ..base._correlation import Correlation, Limit, by_name
from ..base._errors import warn
from ..base._roots import rising_root
from ..base._summary import Summarised
from ..base._values import Array, Numbers, Values, common_shape, plain
from ..flow import minimum_fluidization
from ..materials import Bed, Fluid
from ..materials._bed import checked_bed, diameter_for
from ..settling._terminal import GRAVITY, terminal_state
from ._geldart import GELDART, Words, excess_density, words

_SLUG_SHARE = 0.6  # of the vessel's diameter; Kunii and Levenspiel (1991)
_SOLVER_TOLERANCE = 1e-12
_SOLVER_STAND_IN = 1.0
_OTHER_GROUPS = {
    "A": "whose bubbles start later and stop growing: expect smaller ones, and less slugging",
    "C": "which is cohesive, and may form channels and no bubbles",
    "D": "in which much of the excess gas is not in bubbles: expect less expansion",
}


def _bubble_diameter(excess_velocity: Values, height: Values, area_per_hole: Values) -> Values:
    from_origin = height + 4 * np.sqrt(area_per_hole)
    return plain(0.54 * excess_velocity**0.4 * from_origin**0.8 / GRAVITY**0.2)


def _rise_velocity(bubble_diameter: Values, vessel_diameter: Values) -> Values:
    free, slug = 0.711 * np.sqrt(bubble_diameter), 0.35 * np.sqrt(vessel_diameter)
    return plain(np.sqrt(GRAVITY) * np.minimum(free, slug))


_DARTON = Correlation[Callable[..., Any]](
    name="darton",
    function=_bubble_diameter,
    range=(
        Limit(
            quantity="d_b/D",
            high=_SLUG_SHARE,
            above="The bed slugs: its length is the top of its stroke, and the bubbles' sizes are "
            "rough. A wider or shallower bed, or less gas, avoids it.",
        ),
        Limit(
            quantity="u/U",
            high=1,
            above="The gas is faster than a particle falls, so solids must be caught and returned.",
        ),
        Limit(
            quantity="gas density", high=100, unit="kg/m³", above="For a liquid, use expanded_bed."
        ),
    ),
    source="Darton, LaNauze, Davidson and Harrison (1977)",
    formula=r"d_b = \frac{0.54}{g^{0.2}} (u - u_\mathrm{mf})^{0.4} (z + 4\sqrt{A_0})^{0.8}",
    use="The size of bubbles at a height z in a powder of group B, with no tubes or baffles",
)
_DAVIDSON = Correlation[Callable[..., Any]](
    name="davidson-harrison",
    function=_rise_velocity,
    range=(),
    source="Davidson and Harrison (1963)",
    formula=r"u_r = \min\left(0.711\sqrt{g d_b},\ 0.35\sqrt{g D}\right)",
    use="The speed of a lone bubble, or of a slug. Taking the lesser is our way to join the two, "
    "and is somewhat fast where they meet",
)
BUBBLING_CORRELATIONS = by_name(GELDART, _DARTON, _DAVIDSON)


@dataclass(frozen=True, kw_only=True)
class BubblingBed(Summarised):
    """A bed that a gas fluidizes, as :func:`bubbling_bed` returns it.

    Attributes:
        regime: ``"packed"``, ``"bubbling"`` or ``"slugging"``. A packed bed has no bubbles, so
            their sizes and speeds are zero.
        minimum_velocity: u_mf, in m/s, as given or as computed.
        length: The expanded depth L, in m. For a slugging bed it is the greatest.
        expansion: L/L_mf - 1.
        bubble_fraction: δ, the share of the bed's volume that is in bubbles.
        bubble_diameter: d_b half way up, in m. It is at most the vessel's diameter.
        top_bubble_diameter: The same at the surface.
        rise_velocity: u_r, the speed that the bubble half way up would have alone, in m/s.
        bubble_velocity: u_b = u - u_mf + u_r, its speed among the others, in m/s.
    """

    regime: Words
    minimum_velocity: Values
    length: Values
    expansion: Values
    bubble_fraction: Values
    bubble_diameter: Values
    top_bubble_diameter: Values
    rise_velocity: Values
    bubble_velocity: Values

    _rows = (
        ("Regime", "regime", ""),
        ("Minimum fluidization velocity", "minimum_velocity", "m/s"),
        ("Depth", "length", "m"),
        ("Expansion", "expansion", ""),
        ("Bubble fraction", "bubble_fraction", ""),
        ("Bubble diameter, half way up", "bubble_diameter", "m"),
        ("Bubble diameter at the top", "top_bubble_diameter", "m"),
        ("Rise velocity of a lone bubble", "rise_velocity", "m/s"),
        ("Bubble velocity", "bubble_velocity", "m/s"),
    )


def bubbling_bed(
    bed: Bed,
    gas: Fluid,
    *,
    superficial_velocity: Numbers,
    area_per_hole: Numbers = 0.0,
    minimum_velocity: Numbers | None = None,
) -> BubblingBed:
    """Find the bubbles and the depth of a gas-fluidized bed, and whether it slugs.

    By the two-phase theory, all the gas beyond u_mf rises as bubbles. Their size at a height z is
    from Darton and others (1977), and their speed from Davidson and Harrison (1963). The bubble
    at z = L/2 stands for them all::

        d_b = 0.54 (u - u_mf)^0.4 (z + 4 √A₀)^0.8 / g^0.2
        u_r = the lesser of 0.711 √(g d_b) and 0.35 √(g D)
        L = L_mf [1 + (u - u_mf)/u_r]

    The bed slugs if d_b at the surface exceeds 0.6 D. The gas keeps its density. Real bubbles
    carry less than all the excess gas, so the expansion tends to be too high.

    There is a :class:`RangeWarning` if the bed slugs, if the gas is faster than a particle falls,
    or if the powder is not of group B on Geldart's chart for air in a room.

    Args:
        bed: At minimum fluidization. It needs a diameter, and its particle a density.
        gas: The gas, as it is half way up the bed.
        superficial_velocity: u, in m/s, at that same level. Up to u_mf the bed stays packed.
        area_per_hole: A₀, the distributor's area over its number of holes, in m². It is not the
            area of a hole. Leave it at 0 for a porous plate.
        minimum_velocity: A measured u_mf, in m/s. Without it, :func:`minimum_fluidization` gives
            one by Ergun's equation.

    Example:
        >>> sand = pb.sphere(250e-6, density=2600)
        >>> bed = pb.Bed(particle=sand, voidage=0.42, length=0.8, diameter=1.5)
        >>> air = pb.air(temperature=293.15)
        >>> boiling = pb.bubbling_bed(bed, air, superficial_velocity=0.3, area_per_hole=1.1e-3)
        >>> boiling.regime, round(boiling.length, 2), round(boiling.top_bubble_diameter, 2)
        ('bubbling', 1.02, 0.21)
    """
    bed, gas = checked_bed(bed), instance("gas", gas, Fluid, "air(temperature=293.15)")
    width = diameter_for("bubbling_bed", bed)
    flow = non_negative("superficial_velocity", superficial_velocity, "m/s")
    plate = non_negative("area_per_hole", area_per_hole, "m^2")
    lifts = (
        None if minimum_velocity is None else positive("minimum_velocity", minimum_velocity, "m/s")
    )
    shape = common_shape(
        bed=bed, gas=gas, superficial_velocity=flow, area_per_hole=plate, minimum_velocity=lifts
    )
    rule, hint = "not exceed the bed's cross-section", "Is it in m²?"
    require(plate <= bed.area, "area_per_hole", plate, rule, "m^2", hint)
    size, heavier = bed.particle.sauter_diameter, excess_density("bubbling_bed", bed.particle, gas)
    if lifts is None:
        # The gas is taken at one density throughout, so its expansion is no cause to warn.
        uniform = Fluid(density=gas.density, viscosity=gas.viscosity)
        lifts = minimum_fluidization(bed, uniform).velocity

    excess = plain(np.maximum(flow - lifts, 0), shape)
    expansion = _expansion(excess, bed.length, width, plate)
    length = bed.length * (1 + expansion)
    middle, top = (_DARTON.function(excess, height, plate) for height in (length / 2, length))
    rise = _DAVIDSON.function(middle, width)
    regime = np.select([excess == 0, top > _SLUG_SHARE * width], ["packed", "slugging"], "bubbling")

    lone, _ = terminal_state(bed.particle, gas, "haider-levenspiel", GRAVITY, slip=None)
    tested = {"d_b/D": top / width, "u/U": plain(flow / lone.velocity), "gas density": gas.density}
    warn(_DARTON._complaints(tested) + _group_complaints(size, heavier))
    return BubblingBed(
        regime=words(regime, shape),
        minimum_velocity=plain(lifts, shape),
        length=plain(length, shape),
        expansion=plain(expansion, shape),
        bubble_fraction=plain(expansion / (1 + expansion), shape),
        bubble_diameter=plain(np.minimum(middle, width), shape),
        top_bubble_diameter=plain(np.minimum(top, width), shape),
        rise_velocity=plain(rise, shape),
        bubble_velocity=plain(excess + rise, shape),
    )


def _expansion(excess: Values, settled: Values, width: Values, plate: Values) -> Values:
    """Solve for L/L_mf - 1, on which the size of the bubble half way up itself depends."""
    # A packed bed has no bubbles. Any flow will keep its part of the array solvable.
    flow = np.where(excess > 0, excess, _SOLVER_STAND_IN)

    def miss(log_expansion: Array) -> Values:
        middle = _DARTON.function(flow, settled * (1 + np.exp(log_expansion)) / 2, plate)
        return plain(log_expansion - np.log(flow / _DAVIDSON.function(middle, width)))

    return np.where(excess > 0, np.exp(rising_root(miss, 0.0, _SOLVER_TOLERANCE)), 0.0)


def _group_complaints(size: Values, heavier: Values) -> list[str]:
    groups = GELDART.function(size, heavier)
    return [
        f"The darton correlation holds for Geldart's group B, but here a powder is of group "
        f"{group}, {habit}."
        for group, habit in _OTHER_GROUPS.items()
        if np.any(groups == group)
    ]
