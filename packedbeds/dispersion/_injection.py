"""When and how the tracer went in, and what the readings before it say."""

import numpy as np

from ..base._checks import finite, non_negative, single
from ..base._errors import InputError
from ..base._fitting import coverage_factor
from ..base._values import Array, Values
from ._vessels import Vessel

# A pulse shorter than this share of the record would lose digits as a difference of two steps.
_SOLVER_BRIEF = 1e-6
# A record that begins this many times its own length after the injection is on another clock.
_LIMIT_LATE = 10
_LIMIT_EARLY_READINGS = 3
_LIMIT_LEVEL_MARGINS = 1.8
_LIMIT_LEVEL_SHARE = 0.002


def checked_timing(start: object, duration: object, *, pulse: bool) -> tuple[float, float]:
    length = single("duration", non_negative("duration", duration, "s"))
    if length and not pulse:
        raise InputError(
            "duration is the length of a pulse, and a step has no end. If the tracer was fed "
            "for a while and then stopped, give injection='pulse'."
        )
    return single("start", finite("start", start, "s")), length


def response(
    vessel: Vessel, injection: str, time: Array, tau: Values, peclet: float, duration: float
) -> Array:
    """Return F for a step, or the curve of unit area after a pulse that lasts for `duration`."""
    if duration <= _SOLVER_BRIEF * time.max(initial=0):
        return vessel.response(injection, time, tau, peclet)
    on, off = (vessel.response("step", x, tau, peclet) for x in (time, time - duration))
    return np.asarray(np.maximum(on - off, 0) / duration)


def level_before(elapsed: Array, signal: Array, assumed: float) -> float | None:
    """Return the mean reading up to the injection, if it is clearly not the one `assumed`."""
    early = signal[elapsed <= 0]
    if early.size < _LIMIT_EARLY_READINGS:
        return None
    gap, error = abs(early.mean() - assumed), early.std(ddof=1) / np.sqrt(early.size)
    is_clear = gap > _LIMIT_LEVEL_MARGINS * coverage_factor(early.size - 1) * error
    return float(early.mean()) if is_clear and gap > _LIMIT_LEVEL_SHARE * np.ptp(signal) else None


def begins_late(elapsed: Array) -> bool:
    return bool(elapsed.min() > _LIMIT_LATE * np.ptp(elapsed))


def clock_complaint(time: Array, start: float) -> str:
    return (
        f"The record lasts {np.ptp(time):.4g} s but begins {time.min() - start:.6g} s after the "
        "injection. If time is read from a clock, give the injection's time as start=: "
        f"start={time.min():.13g} if it was at the first reading."
    )
