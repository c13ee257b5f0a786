import re
from pathlib import Path

import numpy as np
import pint
import pytest
from pytest import approx

import packedbeds as pb

FILES = Path(__file__).parents[1] / "lab" / "files"
Q = pint.Quantity


def record(name):
    delimiter = "\t" if name.endswith("tsv") else ","
    time, signal = np.loadtxt(FILES / name, delimiter=delimiter, skiprows=1).T
    return {"time": time, "concentration": signal}


def advised(name, caught):
    return float(re.search(rf"{name}=([\d.e+-]*\d)", str(caught[0].message))[1])


@pytest.mark.parametrize("clock", [38880, 600, 1.7e9])
def test_times_from_a_clock_are_told_the_start_to_give(clock):
    run = record("day-fraction.tsv")
    run["time"] = (run["time"] - 0.45) * 86400 + clock
    with pytest.warns(pb.DataWarning, match=f"start={clock:.0f} "):
        pb.fit_tracer(**run)
    fit = pb.fit_tracer(**run, start=clock)
    assert (fit.space_time, fit.peclet) == approx((70, 20), rel=1e-3)
    assert fit.predict(run["time"]) == approx(run["concentration"], abs=1e-3)


def test_moments_count_from_the_start():
    run = record("day-fraction.tsv")
    run["time"] = Q(run["time"], "day")
    with pytest.warns(pb.DataWarning, match="start=") as caught:
        pb.tracer_moments(**run)
    assert pb.tracer_moments(**run, start=advised("start", caught)).mean == approx(70, rel=1e-3)


def test_the_level_before_the_injection_is_the_baseline_of_a_poor_fit():
    run = record("level-before-injection.csv")
    with pytest.warns(pb.DataWarning, match="poorly"):
        fit = pb.fit_tracer(**run)
    assert (fit.baseline, fit.space_time, fit.peclet) == approx((1.10, 257, 4.77), rel=2e-3)
    assert fit.residuals == approx(run["concentration"] - fit.predict(run["time"]), abs=1e-9)
    with pytest.warns(pb.DataWarning, match="up to the injection") as caught:
        pb.tracer_moments(**run)
    assert advised("baseline", caught) == approx(1.10, rel=2e-3)


@pytest.mark.parametrize("scale", [1, 250])
def test_a_wash_out_between_known_levels(scale):
    run = record("wash-out-known-levels.csv")
    run["concentration"] = Q(scale * run["concentration"], "mg/L")
    fit = pb.fit_tracer(**run, injection="step", height=Q(scale / 1000, "g/L"), baseline=0)
    assert (fit.space_time, fit.peclet) == approx((42.5, 73.7), rel=2e-3)
    assert (fit.height, fit.height_error, fit.washout) == (approx(scale), 0, True)


def test_a_known_height_completes_a_step_that_was_cut_short():
    time = np.linspace(0, 70, 30)
    signal = 2 + 5 * pb.step_response(time, space_time=80, peclet=15)
    fit = pb.fit_tracer(time=time, concentration=signal, injection="step", height=5)
    assert (fit.space_time, fit.peclet, fit.baseline) == approx((80, 15, 2))


def test_a_wrong_height_warns():
    with pytest.warns(pb.DataWarning, match="of the height given"):
        pb.fit_tracer(**record("wash-out-known-levels.csv"), injection="step", height=0.8)


def test_a_long_pulse():
    run = record("long-pulse.csv")
    with pytest.warns(pb.DataWarning, match="duration="):
        pb.fit_tracer(**run)
    fit = pb.fit_tracer(**run, duration=Q(1.5, "min"))
    assert (fit.space_time, fit.peclet, fit.height) == approx((50, 40, 90), rel=2e-3)
    assert fit.predict(50) == approx(0.543, abs=1e-3)
    moments = pb.tracer_moments(**run, duration=90)
    assert (moments.mean, moments.variance) == approx((50, 2500 * (2 / 40 - 2 / 1600)), rel=0.01)


def test_the_moments_of_a_long_pulse_are_taken_out_exactly():
    time = np.linspace(0, 400, 4001)
    on, off = (pb.step_response(x, space_time=50, peclet=40) for x in (time, time - 90))
    moments = pb.tracer_moments(time=time, concentration=on - off, duration=90)
    assert (moments.mean, moments.variance) == approx((50, 2500 * (2 / 40 - 2 / 1600)), rel=1e-4)


@pytest.mark.parametrize("duration", [1e-9, 0.01, 20, 900])
def test_a_pulse_of_any_length_is_a_sum_of_sharp_ones(duration):
    time = np.linspace(0, 200 + duration, 150)
    delays = duration * (np.arange(2000)[:, None] + 0.5) / 2000
    signal = pb.pulse_response(time - delays, space_time=60, peclet=25).mean(axis=0)
    fit = pb.fit_tracer(time=time, concentration=signal, duration=duration)
    assert (fit.space_time, fit.peclet, fit.height) == approx((60, 25, 1), rel=1e-4)


@pytest.mark.parametrize(
    ("call", "options", "message"),
    [
        (pb.fit_tracer, {"injection": "step", "duration": 5}, "a step has no end"),
        (pb.fit_tracer, {"height": 1}, "that of a step"),
        (pb.fit_tracer, {"injection": "step", "height": -1}, "height must be positive"),
        (pb.fit_tracer, {"start": 500}, "later than start"),
        (pb.fit_tracer, {"start": [1, 2]}, "single number"),
        (pb.tracer_moments, {"duration": -1}, "not be negative"),
        (pb.tracer_moments, {"duration": 150}, "too long"),
    ],
)
def test_an_impossible_injection_is_refused(call, options, message):
    with pytest.raises(pb.InputError, match=message):
        call(**record("long-pulse.csv"), **options)


def test_the_number_of_tanks():
    time = np.linspace(0, 400, 400)
    signal = pb.tanks_pulse_response(time, space_time=60, tanks=7)
    assert pb.tracer_moments(time=time, concentration=signal).tanks == approx(7)
    assert pb.TracerMoments(mean=10, variance=[25, 0]).tanks.tolist() == [4, np.inf]
    fit = pb.fit_tracer(**record("long-pulse.csv"), duration=90)
    assert fit.tanks == approx(40**2 / (2 * 39), rel=3e-3)
