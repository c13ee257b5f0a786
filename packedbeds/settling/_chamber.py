"""A settling chamber: what it catches, size by size and overall."""

from dataclasses import dataclass

import numpy as np

from ..base._checks import fraction, instance, positive
from ..base._errors import warn
from ..base._summary import Summarised
from ..base._values import Numbers, Values, common_shape, magnitude, plain
from ..materials import Fluid, Particle, SieveAnalysis
from ..materials._fluids import newtonian
from ._drag import drag_complaints, drag_correlation
from ._slip import Slip, checked_slip
from ._terminal import GRAVITY, checked_acceleration, excess_density, size_at, terminal_state

# A size that is caught at least this well is caught whatever the error in its drag.
_LIMIT_SURELY_CAUGHT = 1 - 1e-9


@dataclass(frozen=True, kw_only=True)
class SettlingChamber(Summarised):
    """A chamber at work, as :func:`settling_chamber` returns it.

    Attributes:
        fluid: The fluid.
        correlation: The name of the drag curve used.
        particle_density: In kg/m³.
        sphericity: φ of the particles.
        acceleration: g, in m/s².
        cut_velocity: Q/(WL), the flow over the floor area, in m/s.
        cut_diameter: The size that settles at that speed, in m. Without mixing, it is the
            smallest that is always caught.
        slip: Whether Cunningham's factor is allowed for, here and in the efficiencies.
    """

    fluid: Fluid
    correlation: str
    particle_density: Values
    sphericity: Values
    acceleration: Values
    cut_velocity: Values
    cut_diameter: Values
    slip: bool = False

    _rows = (
        ("Cut diameter", "cut_diameter", "m"),
        ("Cut velocity", "cut_velocity", "m/s"),
        ("Reynolds number", "reynolds", ""),
        ("Correlation", "correlation", ""),
    )

    @property
    def reynolds(self) -> Values:
        """Re_p of a particle of the cut size."""
        return self.cut_velocity * self.cut_diameter / self.fluid.kinematic_viscosity

    def grade_efficiency(self, diameter: Numbers, *, mixed: bool = False) -> Values:
        """The share of the particles of one size that is caught.

        Args:
            diameter: The equal-volume diameter, in m.
            mixed: False gives min(1, UWL/Q), for a smooth flow. True gives 1 - exp(-UWL/Q), for
                a flow whose eddies keep each cross-section mixed.
        """
        size = positive("diameter", diameter, "m")
        common_shape(chamber=self.cut_diameter, diameter=size)
        caught, reynolds, easing = self._catch(size, mixed)
        self._warn(reynolds, easing, reynolds)
        return caught

    def overall_efficiency(self, feed: SieveAnalysis, *, mixed: bool = False) -> Values:
        """The share of a feed's mass that is caught, with each fraction taken at its mid-size.

        Args:
            feed: The sizes that enter.
            mixed: As for :meth:`grade_efficiency`.
        """
        example = "SieveAnalysis(openings=[1e-4, 5e-5, 0], retained=[0, 60, 40])"
        feed = instance("feed", feed, SieveAnalysis, example)
        present = feed.mass_fractions > 0
        sizes = feed.mid_sizes[present].reshape(-1, *np.ndim(self.cut_diameter) * [1])
        caught, reynolds, easing = self._catch(sizes, mixed)
        masses = feed.mass_fractions[present].reshape(sizes.shape) * caught
        # Fines that slip, but add little to the catch, are no cause for a warning.
        easing = plain(np.average(easing, axis=0, weights=masses))
        self._warn(reynolds, easing, plain(np.average(reynolds, axis=0, weights=masses)))
        return plain(np.average(caught, axis=0, weights=feed.mass_fractions[present]))

    def _catch(self, size: Values, mixed: bool) -> tuple[Values, Values, Values]:
        """Return the share caught, then Re and the true slip factor where it hangs on them."""
        instance("mixed", mixed, bool, "True")
        dust = Particle(diameter=size, sphericity=self.sphericity, density=self.particle_density)
        fall, _ = terminal_state(
            dust, self.fluid, self.correlation, self.acceleration, slip=self.slip
        )
        ratio = magnitude(fall.velocity) / self.cut_velocity
        caught = -np.expm1(-ratio) if mixed else np.minimum(ratio, 1)
        in_doubt = caught < _LIMIT_SURELY_CAUGHT
        easing = np.where(in_doubt, Slip(self.fluid, self.slip).true_factor(size), 1)
        return plain(caught), plain(np.where(in_doubt, fall.reynolds, 0.0)), plain(easing)

    def _warn(self, reynolds: Values, easing: Values, slip_reynolds: Values) -> None:
        warn(
            drag_complaints(drag_correlation(self.correlation), reynolds, self.sphericity)
            + Slip(self.fluid, self.slip).complaints_at(easing, slip_reynolds)
        )


def settling_chamber(
    fluid: Fluid,
    correlation: str = "cheng",
    *,
    volumetric_flow: Numbers,
    length: Numbers,
    width: Numbers,
    particle_density: Numbers,
    sphericity: Numbers = 1.0,
    acceleration: Numbers = GRAVITY,
    slip: bool = False,
) -> SettlingChamber:
    """Find the cut size of an ideal chamber or basin, from U = Q/(WL). Its height plays no part.

    The flow is taken to be horizontal and even, the particles dilute, and none to be picked up
    again. Particles lighter than the fluid are caught at the top. The argument is Hazen's (1904).

    Args:
        fluid: A Newtonian fluid.
        correlation: A name from :data:`DRAG_CORRELATIONS`.
        volumetric_flow: Q, in m³/s.
        length: L, along the flow, in m.
        width: W, in m. With several trays, give the sum of their widths.
        particle_density: In kg/m³.
        sphericity: φ. Only ``"haider-levenspiel"`` allows for it.
        acceleration: g, in m/s².
        slip: Allow for Cunningham's factor in a :class:`Gas`, as :func:`settle` does.

    Example:
        >>> air = pb.air(temperature=293.15)
        >>> box = pb.settling_chamber(
        ...     air, volumetric_flow=1, length=5, width=2, particle_density=2650
        ... )
        >>> round(box.cut_diameter * 1e6), round(box.grade_efficiency(20e-6), 2)
        (36, 0.32)
    """
    fluid, record = newtonian(fluid), drag_correlation(correlation)
    given = {
        "volumetric_flow": positive("volumetric_flow", volumetric_flow, "m^3/s"),
        "length": positive("length", length, "m"),
        "width": positive("width", width, "m"),
        "particle_density": positive("particle_density", particle_density, "kg/m^3"),
        "sphericity": fraction("sphericity", sphericity, one=True),
        "acceleration": checked_acceleration(acceleration),
    }
    shape = common_shape(fluid=fluid, **given)
    flow, along, across, density, roundness, pull = given.values()
    speed = flow / (along * across)
    slipping = checked_slip(slip, fluid)
    size = size_at(record, speed, excess_density(density, fluid), roundness, slipping, pull)
    return SettlingChamber(
        fluid=fluid,
        correlation=record.name,
        particle_density=density,
        sphericity=roundness,
        acceleration=pull,
        cut_velocity=plain(speed, shape),
        cut_diameter=plain(size, shape),
        slip=slipping.wanted,
    )
