"""A gas slips past a particle that is not much larger than its mean free path."""

from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np

from ..base._checks import flag
from ..base._correlation import Correlation, Limit, by_name
from ..base._errors import InputError
from ..base._values import Values, extremes, plain
from ..materials import Fluid, Gas

# Below this Kn the factor is under 1.04, and need not be worked out to be judged.
_LIMIT_SLIGHT_KNUDSEN = 0.03
# A plain Fluid within both of these is a gas. Its λ is about that of room air of the same μ/ρ.
_LIMIT_GAS_DENSITY = 50.0  # kg/m³
_LIMIT_GAS_VISCOSITY = 1e-4  # Pa s
_LIMIT_VISCOSITY_OVER_PATH = 231.0  # m/s

_SLIGHT = Limit(
    quantity="Cunningham's factor", high=1.05, above="The gas slips at the surface: give slip=True."
)
_SLIGHT_IF_AIR = replace(
    _SLIGHT,
    above="That is an estimate, since this Fluid seems to be a gas. Make it a Gas, such as "
    "air(temperature=293.15), and give slip=True.",
)


def _cunningham(knudsen: Values) -> Values:
    with np.errstate(divide="ignore"):
        return plain(1 + knudsen * (1.257 + 0.4 * np.exp(np.divide(-1.1, knudsen))))


_CUNNINGHAM = Correlation[Callable[[Values], Values]](
    name="cunningham",
    function=_cunningham,
    range=(Limit(quantity="Re", high=1, above="So thin and fast a flow is also compressible."),),
    source="Cunningham (1910), with the constants of Davies (1945)",
    formula=r"1 + Kn\left[1.257 + 0.4\exp(-1.1/Kn)\right], \quad Kn = 2\lambda/d_v",
    use="The drag on a sphere in a gas without slip over that with it; measured in air",
)
SLIP_CORRELATIONS = by_name(_CUNNINGHAM)


@dataclass(frozen=True)
class Slip:
    """The slip of a fluid, and whether the caller asked for it."""

    fluid: Fluid
    wanted: bool

    def factor(self, size: Values) -> Values:
        """Return what the drag is divided by: Cunningham's factor if it is wanted, else 1."""
        return self.true_factor(size) if self.wanted else 1.0

    def true_factor(self, size: Values) -> Values:
        """Return Cunningham's factor, wanted or not. It is 1 in a liquid."""
        return _CUNNINGHAM.function(self._knudsen(size))

    def complaints(self, size: Values, reynolds: Values) -> list[str]:
        """Describe how slip is missed, or is used out of range, for particles that move."""
        if extremes(self._knudsen(size))[1] < _LIMIT_SLIGHT_KNUDSEN:
            return []
        return self.complaints_at(self.true_factor(size), reynolds)

    def complaints_at(self, factor: Values, reynolds: Values) -> list[str]:
        """Do as `complaints`, from a true factor that is already known."""
        if self.wanted:
            slipping = np.where(_SLIGHT.contains(factor), 0.0, reynolds)
            return _CUNNINGHAM._complaints({"Re": plain(slipping)})
        limit = _SLIGHT if isinstance(self.fluid, Gas) else _SLIGHT_IF_AIR
        return limit._complaints("Drag without slip", plain(np.where(reynolds > 0, factor, 1.0)))

    def _knudsen(self, size: Values) -> Values:
        fluid = self.fluid
        path = fluid.mean_free_path if isinstance(fluid, Gas) else _guess_free_path(fluid)
        return 2 * path / size if extremes(path)[1] > 0 else 0.0


def checked_slip(slip: object, fluid: Fluid) -> Slip:
    """Accept the `slip` argument, for a fluid that is already checked."""
    wanted = flag("slip", slip)
    if wanted and not isinstance(fluid, Gas):
        raise InputError(
            "slip=True needs the mean free path of a Gas, such as air(temperature=293.15), "
            "got a Fluid. A liquid does not slip: for one, leave slip out."
        )
    return Slip(fluid, wanted)


def _guess_free_path(fluid: Fluid) -> Values:
    gaseous = (fluid.density < _LIMIT_GAS_DENSITY) & (fluid.viscosity < _LIMIT_GAS_VISCOSITY)
    return gaseous * fluid.kinematic_viscosity / _LIMIT_VISCOSITY_OVER_PATH
