"""Fit a viscous term, an inertial term and an offset to a run, and judge the result."""

from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np

from ..base._checks import one_of
from ..base._errors import InputError
from ..base._estimate import NOT_FITTED, Estimate
from ..base._least_squares import least_squares
from ..base._summary import rounded
from ..base._values import Array
from ._pressure_runs import Run

_SOLVER_TOLERANCE = 1e-12
_SOLVER_START = 1.0
# With fewer different flows, a trial fit leaves out the inertial term.
_LIMIT_FLOWS_FOR_INERTIA = 3
# A term this small at every flow is at the mercy of any slight bias in the instruments.
_LIMIT_SHARE = 0.02
# A term that was left out is reported when it is this many times its 95 % margin.
_LIMIT_MARGINS = 1.7
# A reading may be all but at rest if its flow is under a share of the fastest, and it shows no drop
# or lies a gap below enough others. It must also multiply the scatter and shift the viscous term.
_LIMIT_GAP = 6
_LIMIT_SLOW = 0.1
_LIMIT_OTHER_FLOWS = 4
_LIMIT_SCATTER_RATIO = 2.5
_LIMIT_SHIFT = 0.05


@dataclass(frozen=True, kw_only=True)
class Solution:
    """A fit. `losses` holds the viscous and the inertial part of each fitted drop.

    `sizes` holds what each residual is a share of.
    """

    parameters: list[Estimate]
    offset: Estimate
    coefficients: Array
    losses: Array
    sizes: Array
    residuals: Array
    scatter: float

    def greatest_share(self, term: int) -> float:
        sizes = np.abs(self.losses[self.losses.any(axis=1)])
        return float((sizes[:, term] / sizes.sum(axis=1)).max(initial=0))


def solve_linear(run: Run, weights: str, *, inertia: bool, offset: bool) -> Solution:
    """Fit the coefficient of each term freely."""
    free = np.eye(2)[:, : 2 if inertia else 1]
    return _solve(run, weights, lambda _: np.zeros(2), [], free, offset=offset)


def solve_tied(run: Run, weights: str, tied: Callable[[float], Array], *, offset: bool) -> Solution:
    """Fit one parameter, of about 1, from which `tied` gives the coefficients of both terms."""
    return _solve(
        run, weights, lambda x: tied(x[0]), [_SOLVER_START], np.empty((2, 0)), offset=offset
    )


def _solve(
    run: Run,
    weights: str,
    tied: Callable[[Array], Array],
    start: list[float],
    free: Array,
    *,
    offset: bool,
) -> Solution:
    """Fit the terms' coefficients, as tied(parameters) + free @ (as many more values)."""
    relative = one_of("weights", weights, ("relative", "equal")) == "relative"
    count = len(start) + free.shape[1]
    if fault := shortage_complaint(run, count + offset, offset=offset):
        raise InputError(fault)
    terms, moving = run.terms, run.velocity != 0
    # With no offset to find, a reading at rest says nothing about the fit or its scatter.
    used = moving | offset
    columns = np.column_stack([terms @ free, np.ones((moving.size, int(offset)))])[used]

    def coefficients(values: Array) -> Array:
        return tied(values) + free @ values[len(start) : count]

    def floored(sizes: Array) -> Array:
        # A reading at rest counts as much as the slowest one in motion.
        return np.asarray(np.maximum(sizes, sizes[~run.idle].min()))

    def fitted_sizes(values: Array) -> Array:
        losses = terms * coefficients(values)
        power = losses.sum(axis=1) @ run.velocity
        if not power > _SOLVER_TOLERANCE * np.abs(run.drop * run.velocity).sum():
            raise InputError(
                "pressure_drop does not rise with the flow. Is it the inlet's pressure less the "
                "outlet's? For a hydrostatic head give rise=, or zero_offset=True."
            )
        return floored(np.abs(losses).sum(axis=1))

    speeds, largest = floored(np.abs(run.velocity))[used], float(np.abs(run.drop).max() or 1)
    fit = least_squares(
        lambda parameters: (terms[used] @ tied(parameters), columns),
        run.drop[used],
        start=start,
        spread=largest * speeds / speeds.max() if relative else largest,
        renew_spread=(lambda values: fitted_sizes(values)[used]) if relative else None,
    )
    sizes, found = fitted_sizes(fit.values), fit.estimates()
    zero, losses = found[-1] if offset else NOT_FITTED, terms * coefficients(fit.values)
    residuals = run.drop - zero.value - losses.sum(axis=1)
    return Solution(
        parameters=found[:count],
        offset=zero,
        coefficients=coefficients(fit.values),
        losses=losses,
        sizes=sizes,
        residuals=residuals,
        scatter=float(np.linalg.norm((residuals / sizes)[moving]) / np.sqrt(fit.freedom)),
    )


def with_idle_rows(run: Run, weights: str, *, offset: bool) -> Run:
    """Keep readings that are all but at rest from taking over a fit with relative weights.

    A gauge that is good to a percentage over its range is not so in its last digit.
    """
    speeds, levels = np.abs(run.velocity), np.unique(np.abs(run.velocity[~run.idle]))
    blank = speeds[run.drop * run.velocity <= 0] if not offset else speeds[run.drop == 0]
    apart = levels[:-1][levels[1:] > _LIMIT_GAP * levels[:-1]]
    ends = np.append(apart[np.isin(apart, levels[:-_LIMIT_OTHER_FLOWS])], blank)
    ends = np.unique(ends[(ends > 0) & (ends <= _LIMIT_SLOW * speeds.max(initial=0))])
    if weights != "relative" or not ends.size:
        return run
    inertia = not shortage_complaint(run, _LIMIT_FLOWS_FOR_INERTIA + offset, offset=offset)

    def attempt(candidate: Run) -> Solution | None:
        try:
            return solve_linear(candidate, weights, inertia=inertia, offset=offset)
        except InputError:
            return None

    best, strict = run, attempt(run)
    for end in ends:
        eased = replace(run, idle=speeds <= end)
        if (fit := attempt(eased)) and (strict is None or _is_spoilt(strict, fit)):
            best, strict = eased, fit
    if best is run:
        return run
    complaint = (
        f"The flow is all but zero at index {', '.join(map(str, run.rows[best.idle & ~run.idle]))}"
        ", and the drop is out of line with the rest, as at a gauge's last digit. With relative "
        "weights that would rule the fit, so it was weighted as a reading at rest."
    )
    return replace(best, data_complaints=[*run.data_complaints, complaint])


def _is_spoilt(strict: Solution, eased: Solution) -> bool:
    viscous = eased.parameters[0]
    shift = abs(strict.parameters[0].value - viscous.value)
    least = max(_LIMIT_SHIFT * abs(viscous.value), viscous.interval[1] - viscous.value)
    return shift > least and strict.scatter > _LIMIT_SCATTER_RATIO * eased.scatter


def shortage_complaint(run: Run, count: int, *, offset: bool) -> str:
    flows = run.velocity if offset else run.velocity[run.velocity != 0]
    different = np.unique(np.abs(flows)).size
    if flows.size > count and different >= count:
        return ""
    return (
        f"Too few readings: this fit needs at least {count + 1}, at {count} or more different "
        f"flows, got {flows.size} at {different}."
        + ("" if offset or run.velocity.all() else " Readings at rest do not count.")
    )


def open_term_complaints(fit: Solution, names: tuple[str, str], cure: str = "") -> list[str]:
    """Say which of the two freely fitted terms the readings do not pin down."""
    complaints = []
    advice = [("viscous", "Add slower flows."), ("inertial", f"Add faster flows{cure}.")]
    for term, (estimate, name) in enumerate(zip(fit.parameters, names, strict=False)):
        loss, remedy = advice[term]
        if fit.greatest_share(term) < _LIMIT_SHARE:
            reason = f"the {loss} loss is under {100 * _LIMIT_SHARE:g} % of the drop at every flow"
        elif not estimate.exceeds(1):
            reason = f"the {loss} loss cannot be told from zero"
        elif estimate.value < 0:
            reason = f"the {loss} loss comes out negative"
            remedy = "Did the bed lift or shift, or is the gauge's zero out?"
        else:
            continue
        complaints.append(f"The readings cannot determine {name}: {reason}. {remedy}")
    return complaints


def left_out_complaints(run: Run, weights: str, *, inertia: bool, offset: bool) -> list[str]:
    """Fit every term, and say if the readings clearly show one that the caller left out."""
    if inertia and offset:
        return []
    try:
        full = solve_linear(run, weights, inertia=True, offset=True)
    except InputError:  # The readings are too few to tell.
        return []
    complaints = []
    least = np.abs(full.losses[run.velocity != 0].sum(axis=1)).min()
    zero, share = full.offset, full.greatest_share(1)
    if not offset and zero.exceeds(_LIMIT_MARGINS) and abs(zero.value) > _LIMIT_SHARE * least:
        complaints.append(
            f"The readings point to {rounded(zero.value, 2)} Pa at zero flow. Give "
            "zero_offset=True if the gauge's zero is out, or rise= for a hydrostatic head."
        )
    if not inertia and full.parameters[1].exceeds(_LIMIT_MARGINS) and share > _LIMIT_SHARE:
        complaints.append(
            "The drop is not proportional to the flow, so the permeability is biased. "
            "Give inertia=True."
        )
    return complaints
