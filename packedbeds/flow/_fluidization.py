"""When a bed lifts."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from ..base._checks import one_of
from ..base._correlation import Correlation, Limit, by_name
from ..base._errors import warn
from ..base._summary import Summarised
from ..base._values import Numbers, Values, common_shape, magnitude, plain
from ..materials import Bed, Fluid
from ..materials._bed import checked_bed, density_for
from ..materials._fluids import newtonian
from ..settling._drag import in_motion
from ..settling._terminal import GRAVITY, archimedes_number, checked_acceleration
from ._bed_flow import expansion_complaints, solve_flow
from ._correlations import BED_CORRELATIONS
from ._friction import range_complaints

_TOP_LIFTS_FIRST = "The top of the bed lifts first, so give the gas at the pressure there."


def _wen_yu(archimedes: Values) -> Values:
    # As printed, a difference of two nearly equal numbers loses every digit for a fine powder.
    lift = 0.0408 * archimedes
    return lift / (plain(np.sqrt(33.7**2 + lift)) + 33.7)


FLUIDIZATION_CORRELATIONS = by_name(
    Correlation[Callable[[Values], Values]](
        name="wen-yu",
        function=_wen_yu,
        range=(Limit(quantity="Re_mf", low=1e-3, high=4000),),
        source="Wen and Yu (1966)",
        formula=r"\sqrt{33.7^2 + 0.0408\,Ar} - 33.7",
        use="The Reynolds number at minimum fluidization when voidage and sphericity are unknown; "
        "it scatters by 34 %",
    )
)


@dataclass(frozen=True, kw_only=True)
class MinimumFluidization(Summarised):
    """A bed on the point of lifting, as :func:`minimum_fluidization` returns it.

    Attributes:
        velocity: The superficial velocity u_mf, in m/s, upward.
        pressure_drop: The frictional drop, in Pa: the bed's buoyant weight over its area.
        reynolds: Re_mf = ρ|u_mf|d_v/μ. Unlike the bed's Re, it leaves out φ and 1 - ε.
        archimedes: Ar = d_v³ρ|Δρ|g/μ².
        correlation: The name of the correlation used.
    """

    velocity: Values
    pressure_drop: Values
    reynolds: Values
    archimedes: Values
    correlation: str

    _rows = (
        ("Minimum fluidization velocity", "velocity", "m/s"),
        ("Pressure drop", "pressure_drop", "Pa"),
        ("Particle Reynolds number", "reynolds", ""),
        ("Archimedes number", "archimedes", ""),
        ("Correlation", "correlation", ""),
    )


def minimum_fluidization(
    bed: Bed, fluid: Fluid, correlation: str = "ergun", *, acceleration: Numbers = GRAVITY
) -> MinimumFluidization:
    r"""Find the upward flow whose pressure drop just carries the bed's buoyant weight.

    .. math:: \Delta P(u_{mf}) = (1 - \varepsilon)(\rho_p - \rho)\,g\,L

    Particles lighter than the fluid float, and it takes a downward flow to fluidize them: the
    velocity and the drop are then negative. Outside the correlation's range, the answer comes
    with a :class:`RangeWarning`.

    Args:
        bed: At its loosest packing. Its particle needs a density.
        fluid: A Newtonian fluid.
        correlation: A name from :data:`BED_CORRELATIONS`, or ``"wen-yu"`` from
            :data:`FLUIDIZATION_CORRELATIONS`. Wen and Yu's velocity uses the equal-volume
            diameter, and neither the voidage nor the sphericity.
        acceleration: g, in m/s².

    Example:
        >>> sand = pb.Particle(diameter=160e-6, sphericity=0.67, density=2600)
        >>> bed = pb.Bed(particle=sand, voidage=0.55, length=0.5)
        >>> air = pb.Fluid(density=1.2, viscosity=1.8e-5)
        >>> round(pb.minimum_fluidization(bed, air).velocity, 4)
        0.0398
    """
    bed, fluid = checked_bed(bed), newtonian(fluid)
    name = one_of("correlation", correlation, [*BED_CORRELATIONS, *FLUIDIZATION_CORRELATIONS])
    pull = checked_acceleration(acceleration, zero=True)
    shape = common_shape(bed=bed, fluid=fluid, acceleration=pull)
    excess = density_for("minimum_fluidization", bed.particle) - fluid.density
    weight = (1 - bed.voidage) * excess * pull * bed.length
    archimedes = archimedes_number(bed.particle.diameter, excess, fluid, pull)
    to_reynolds = bed.particle.diameter / fluid.kinematic_viscosity

    if record := FLUIDIZATION_CORRELATIONS.get(name):
        reynolds = record.function(archimedes)
        velocity = plain(np.sign(excess) * reynolds / to_reynolds)
        warn(record._complaints({"Re_mf": in_motion(reynolds)}))
    else:
        friction = BED_CORRELATIONS[name]
        flow, reynolds = solve_flow(friction, bed, fluid, "pressure_drop", weight)
        velocity = flow.superficial_velocity
        expanding = expansion_complaints(fluid, weight, _TOP_LIFTS_FIRST)
        warn(range_complaints(friction, reynolds, bed) + expanding)
    return MinimumFluidization(
        velocity=plain(velocity, shape),
        pressure_drop=plain(weight, shape),
        reynolds=plain(magnitude(velocity) * to_reynolds, shape),
        archimedes=plain(archimedes, shape),
        correlation=name,
    )
