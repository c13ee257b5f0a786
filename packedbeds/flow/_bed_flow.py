"""Pressure drop from flow, and flow from pressure drop."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ..base._checks import exactly_one, finite
from ..base._errors import warn
from ..base._summary import Summarised, rounded
from ..base._values import Numbers, Values, common_shape, extremes, magnitude, plain
from ..materials import Bed, Fluid, Gas
from ..materials._bed import checked_bed, diameter_for
from ..materials._fluids import newtonian
from ._correlations import ErgunForm
from ._friction import (
    BedCorrelation,
    bed_correlation,
    friction_at,
    range_complaints,
    reynolds_at,
    viscous_fraction_at,
)
from ._sweep import quadratic_sweep
from ._upright import checked_rise, hydrostatic_head, lifting_complaints

FLOW_UNITS = {
    "superficial_velocity": "m/s",
    "volumetric_flow": "m^3/s",
    "mass_flow": "kg/s",
    "mass_flux": "kg/(m^2 s)",
    "pressure_drop": "Pa",
}
_LIMIT_PRESSURE_LOST = 0.1


@dataclass(frozen=True, kw_only=True)
class BedFlow(Summarised):
    """A steady flow through a bed, as :func:`bed_flow` returns it.

    Attributes:
        bed: The bed.
        fluid: The fluid.
        correlation: The name of the correlation used.
        superficial_velocity: u, the volumetric flow over the empty cross-section, in m/s.
        pressure_drop: ΔP, lost to friction, in Pa. It leaves out any hydrostatic head.
        rise: The height of the outlet above the inlet, in m.
    """

    bed: Bed
    fluid: Fluid
    correlation: str
    superficial_velocity: Values
    pressure_drop: Values
    rise: Values = 0.0

    _rows = (
        ("Pressure drop", "pressure_drop", "Pa"),
        ("Superficial velocity", "superficial_velocity", "m/s"),
        ("Interstitial velocity", "interstitial_velocity", "m/s"),
        ("Volumetric flow", "volumetric_flow", "m³/s"),
        ("Mass flow", "mass_flow", "kg/s"),
        ("Mass flux", "mass_flux", "kg/(m² s)"),
        ("Reynolds number", "reynolds", ""),
        ("Friction factor", "friction_factor", ""),
        ("Viscous fraction", "viscous_fraction", ""),
        ("Correlation", "correlation", ""),
    )

    def _summary(self) -> Iterator[tuple[str, str, str]]:
        drop, *others = super()._summary()
        yield drop
        if np.any(self.rise):
            yield "Pressure difference", rounded(self.pressure_difference), "Pa"
            yield "Rise", rounded(self.rise), "m"
        yield from others

    @property
    def pressure_difference(self) -> Values:
        """ΔP + ρg × rise: what a gauge at the inlet reads over one at the outlet, in Pa."""
        return self.pressure_drop + hydrostatic_head(self.fluid, self.rise)

    @property
    def interstitial_velocity(self) -> Values:
        """v = u/ε, the mean velocity between the particles, in m/s."""
        return self.superficial_velocity / self.bed.voidage

    @property
    def volumetric_flow(self) -> Values:
        """In m³/s. It needs the bed's diameter."""
        return self.superficial_velocity * flow_per_velocity(
            "volumetric_flow", self.bed, self.fluid
        )

    @property
    def mass_flow(self) -> Values:
        """In kg/s. It needs the bed's diameter."""
        return self.superficial_velocity * flow_per_velocity("mass_flow", self.bed, self.fluid)

    @property
    def mass_flux(self) -> Values:
        """G = ρu, in kg/(m² s)."""
        return self.superficial_velocity * self.fluid.density

    @property
    def reynolds(self) -> Values:
        """Re = ρud/(μ(1 - ε)), positive whichever way the fluid moves."""
        return magnitude(self.superficial_velocity) * reynolds_per_velocity(self.bed, self.fluid)

    @property
    def friction_factor(self) -> Values:
        """f = (ΔP/L) d ε³/(ρu²(1 - ε)). At zero flow, a viscous term makes it infinite."""
        return friction_at(bed_correlation(self.correlation), self.reynolds, self.bed)

    @property
    def viscous_fraction(self) -> Values:
        """The share of the pressure drop that comes from the correlation's viscous term."""
        return viscous_fraction_at(bed_correlation(self.correlation), self.reynolds, self.bed)


def bed_flow(
    bed: Bed,
    fluid: Fluid,
    correlation: str = "ergun",
    *,
    superficial_velocity: Numbers | None = None,
    volumetric_flow: Numbers | None = None,
    mass_flow: Numbers | None = None,
    mass_flux: Numbers | None = None,
    pressure_drop: Numbers | None = None,
    pressure_difference: Numbers | None = None,
    rise: Numbers = 0,
) -> BedFlow:
    r"""Find the pressure drop that a flow needs, or the flow that a pressure drop gives.

    .. math:: \frac{\Delta P}{L} = f(Re)\,\frac{\rho u^2 (1-\varepsilon)}{d\,\varepsilon^3},
        \qquad Re = \frac{\rho u d}{\mu (1-\varepsilon)}

    Give exactly one flow or pressure. A negative flow runs from the outlet to the inlet. Outside
    the correlation's range, the answer comes with a :class:`RangeWarning`. So it does when a
    :class:`Gas` loses over a tenth of its pressure, which calls for :func:`gas_flow`, and when a
    hollow packing is given a correlation for solid particles above Re = 1.

    If the outlet is a height z above the inlet, gauges also read the head of fluid between them:

    .. math:: p_\mathrm{in} - p_\mathrm{out} = \Delta P + \rho g z

    There is then a warning if the flow would lift the bed, or sink one that floats: that is, if
    ΔP z/L passes the buoyant weight (1 - ε)(ρₚ - ρ)gL. A particle with no density is judged as
    sand.

    Args:
        bed: The bed.
        fluid: A Newtonian fluid. Its density is taken as constant along the bed.
        correlation: A name from :data:`BED_CORRELATIONS`.
        superficial_velocity: In m/s.
        volumetric_flow: In m³/s. It needs the bed's diameter.
        mass_flow: In kg/s. It needs the bed's diameter.
        mass_flux: In kg/(m² s).
        pressure_drop: The frictional drop, in Pa, whatever the rise.
        pressure_difference: The inlet's pressure less the outlet's, in Pa, with the head.
        rise: z, in m: the bed's length for upward flow, and minus that for downward flow.

    Example:
        >>> bed = pb.Bed(particle=pb.sphere(2e-3), voidage=0.4, length=1.0)
        >>> water = pb.Fluid(density=1000, viscosity=1e-3)
        >>> round(pb.bed_flow(bed, water, superficial_velocity=0.01).pressure_drop)
        2930
        >>> round(pb.bed_flow(bed, water, pressure_drop=2930).superficial_velocity, 4)
        0.01
        >>> round(pb.bed_flow(bed, water, superficial_velocity=0.01, rise=1).pressure_difference)
        12736
    """
    bed, fluid, record = checked_bed(bed), newtonian(fluid), bed_correlation(correlation)
    name, value = exactly_one(
        superficial_velocity=superficial_velocity,
        volumetric_flow=volumetric_flow,
        mass_flow=mass_flow,
        mass_flux=mass_flux,
        pressure_drop=pressure_drop,
        pressure_difference=pressure_difference,
    )
    level = type(rise) in (int, float) and not rise
    height = 0.0 if level else checked_rise(rise, bed)
    if name == "superficial_velocity" and (swept := _swept_flow(record, bed, fluid, value, height)):
        return swept
    if name == "pressure_difference" or not level:
        value = finite(name, value, FLOW_UNITS.get(name, "Pa"))
        value = plain(value, common_shape(bed=bed, fluid=fluid, rise=height, **{name: value}))
        if name == "pressure_difference":
            name, value = "pressure_drop", value - hydrostatic_head(fluid, height)
    flow, reynolds = solve_flow(record, bed, fluid, name, value, height)
    drop = flow.pressure_drop
    complaints = range_complaints(record, reynolds, bed) + expansion_complaints(fluid, drop)
    warn(complaints if level else lifting_complaints(bed, fluid, drop, height) + complaints)
    return flow


def solve_flow(
    record: BedCorrelation, bed: Bed, fluid: Fluid, name: str, value: object, rise: Values = 0.0
) -> tuple[BedFlow, Values]:
    """Return the flow and its Reynolds number from one named measure of it, with no warning."""
    given = finite(name, value, FLOW_UNITS[name])
    shape: tuple[int, ...] = ()
    if bed.shape or fluid.shape or not isinstance(given, float):
        shape = common_shape(bed=bed, fluid=fluid, **{name: given})
    to_reynolds = reynolds_per_velocity(bed, fluid)
    resistance = _viscous_resistance(bed, fluid)

    if name == "pressure_drop":
        drop = given
        reynolds = reynolds_at(record, magnitude(drop) * to_reynolds / resistance, bed)
        velocity = plain(np.copysign(reynolds / to_reynolds, drop))
    else:
        velocity = given
        if name != "superficial_velocity":
            velocity = given / flow_per_velocity(name, bed, fluid)
        reynolds = magnitude(velocity) * to_reynolds
        viscous, inertial = record.function(reynolds, bed)
        drop = (viscous + inertial) * velocity * resistance

    flow = BedFlow(
        bed=bed,
        fluid=fluid,
        correlation=record.name,
        superficial_velocity=plain(velocity, shape),
        pressure_drop=plain(drop, shape),
        rise=rise,
    )
    return flow, reynolds


def _swept_flow(
    record: BedCorrelation, bed: Bed, fluid: Fluid, velocity: object, rise: Values
) -> BedFlow | None:
    """Take the fast path for a long array, or return None where it does not apply."""
    law = record.function
    if not (isinstance(velocity, np.ndarray) and isinstance(law, ErgunForm)):
        return None
    # Only the fastest flow is found, so there must be no lower limit to check.
    if bed.shape or fluid.shape or not isinstance(rise, float) or record.limit("Re").low > 0:
        return None
    resistance = float(_viscous_resistance(bed, fluid))
    to_reynolds = float(reynolds_per_velocity(bed, fluid))
    linear, quadratic = law.viscous * resistance, law.inertial * to_reynolds * resistance
    if (sweep := quadratic_sweep(velocity, linear, quadratic)) is None:
        return None
    checked, drop, fastest = sweep
    worst = np.array([fastest])
    worst_drop = (linear + quadratic * worst) * worst
    warn(
        (lifting_complaints(bed, fluid, worst_drop, rise) if rise else [])
        + range_complaints(record, worst * to_reynolds, bed)
        + expansion_complaints(fluid, worst_drop)
    )
    return BedFlow(
        bed=bed,
        fluid=fluid,
        correlation=record.name,
        superficial_velocity=checked,
        pressure_drop=drop,
        rise=rise,
    )


def expansion_complaints(fluid: Fluid, drop: Values, advice: str = "Use gas_flow.") -> list[str]:
    """Say so if a gas loses too much of its pressure for its density to be taken as constant."""
    if not isinstance(fluid, Gas):
        return []
    _, share = extremes(magnitude(drop) / fluid.pressure)
    if share <= _LIMIT_PRESSURE_LOST:
        return []
    return [
        f"The pressure drop {'is' if isinstance(drop, float) else 'reaches'} "
        f"{rounded(100 * share, 3)} % of the gas's pressure, so its density is not constant. "
        + advice
    ]


def flow_per_velocity(name: str, bed: Bed, fluid: Fluid) -> Values:
    """Return the factor that turns the superficial velocity into the named measure of flow."""
    if name == "mass_flux":
        return fluid.density
    diameter_for(name, bed)
    return bed.area * fluid.density if name == "mass_flow" else bed.area


def reynolds_per_velocity(bed: Bed, fluid: Fluid) -> Values:
    """Return Re/u."""
    return fluid.density * bed.particle.sauter_diameter / (fluid.viscosity * (1 - bed.voidage))


def _viscous_resistance(bed: Bed, fluid: Fluid) -> Values:
    """Return ΔP/(u f Re)."""
    solids_per_size = (1 - bed.voidage) / bed.particle.sauter_diameter
    return fluid.viscosity * bed.length * solids_per_size**2 / bed.voidage**3
