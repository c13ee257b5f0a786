import mpmath
import numpy as np
import pytest
from pytest import approx

import packedbeds as pb

G = 9.80665
AIR = pb.Fluid(density=1.2, viscosity=1.8e-5)
WATER = pb.Fluid(density=1000, viscosity=1e-3)

any_range = pytest.mark.filterwarnings("ignore::packedbeds.RangeWarning")


def bed(size=1e-3, density=2500, sphericity=1, **changes):
    grain = pb.Particle(diameter=size, sphericity=sphericity, density=density)
    return pb.Bed(**{"particle": grain, "voidage": 0.4, "length": 0.5, **changes})


def test_sharp_sand_lifts_at_the_root_of_erguns_quadratic():
    lift = pb.minimum_fluidization(bed(160e-6, 2600, 0.67, voidage=0.55), AIR)
    assert lift.velocity == approx(0.0398, abs=5e-5)
    assert lift.pressure_drop == approx(0.45 * 2598.8 * G * 0.5, rel=1e-12)
    archimedes = 160e-6**3 * 1.2 * 2598.8 * G / 1.8e-5**2
    quadratic = [1.75 / (0.55**3 * 0.67), 150 * 0.45 / (0.55**3 * 0.67**2), -archimedes]
    assert lift.archimedes == approx(archimedes, rel=1e-12)
    assert lift.reynolds == approx(max(np.roots(quadratic)), rel=1e-10)


@any_range
@pytest.mark.parametrize("name", pb.BED_CORRELATIONS)
def test_every_bed_correlation_carries_the_weight(name):
    packed = bed(np.geomspace(1e-5, 0.02, 7), diameter=0.2)
    lift = pb.minimum_fluidization(packed, WATER, name, acceleration=3)
    flow = pb.bed_flow(packed, WATER, name, superficial_velocity=lift.velocity)
    assert flow.pressure_drop == approx(np.full(7, 0.6 * 1500 * 3 * 0.5), rel=1e-10)


@any_range
@pytest.mark.parametrize("size", [1e-8, 1e-4, 1e-3, 0.01])
def test_wen_yu_keeps_its_digits_for_the_finest_powder(size):
    lift = pb.minimum_fluidization(bed(size, sphericity=0.7), AIR, correlation="wen-yu")
    with mpmath.workdps(50):
        archimedes = mpmath.mpf(size) ** 3 * 1.2 * 2498.8 * G / 1.8e-5**2
        reynolds = mpmath.sqrt(mpmath.mpf(33.7) ** 2 + 0.0408 * archimedes) - 33.7
    assert lift.velocity == approx(float(reynolds) * 1.5e-5 / size, rel=1e-12, abs=0)


@pytest.mark.parametrize("name", ["ergun", "wen-yu"])
def test_a_floating_bed_needs_a_downward_flow(name):
    lift = pb.minimum_fluidization(bed(density=[900, 1000, 1100]), WATER, name)
    assert lift.velocity[2] > 0
    assert lift.velocity / lift.velocity[2] == approx([-1, 0, 1])
    assert lift.pressure_drop / lift.pressure_drop[2] == approx([-1, 0, 1])


@pytest.mark.parametrize(("name", "size"), [("wen-yu", 1e-5), ("blake-kozeny", 5e-3)])
def test_out_of_range_warns_once(name, size):
    with pytest.warns(pb.RangeWarning, match=name) as caught:
        pb.minimum_fluidization(bed(size), AIR, name)
    assert [warning.filename for warning in caught] == [__file__]


@pytest.mark.parametrize("density", [800, 2500])
def test_expansion_undoes_hindered_settling_and_keeps_the_solids(density):
    packed, voidage = bed(density=density, diameter=0.05), np.array([0.45, 0.7, 0.995])
    slurry = pb.hindered_settling(packed.particle, WATER, voidage=voidage, vessel_diameter=0.05)
    # Richardson and Zaki: log U = log U_i + d/D in fluidization, but U = U_i in settling.
    flow = slurry.velocity / 10 ** (1 / 50)
    swollen = pb.expanded_bed(packed, WATER, superficial_velocity=flow)
    assert swollen.voidage == approx(voidage, rel=1e-12)
    assert swollen.length == approx(0.5 * 0.6 / (1 - voidage), rel=1e-10)
    assert swollen.expansion == approx(0.6 / (1 - voidage) - 1, rel=1e-10)


@pytest.mark.parametrize("sign", [1, -1])
def test_the_flow_for_a_given_expansion(sign):
    # Above Re = 500 the exponent is 2.39. A quarter more depth takes the voidage from 0.4 to 0.52.
    packed = bed(8e-3, 1000 + sign * 500, diameter=0.25)
    lone = pb.settle(packed.particle, WATER).velocity
    wash = pb.expanded_bed(packed, WATER, expansion=[0, 0.25])
    assert wash.superficial_velocity == approx(
        lone * 0.92897 * np.array([0.4, 0.52]) ** 2.39, rel=1e-5
    )
    again = pb.expanded_bed(packed, WATER, superficial_velocity=wash.superficial_velocity)
    assert [*wash.length, *again.length] == approx([0.5, 0.625] * 2)


def test_an_expansion_in_per_cent_warns():
    with pytest.warns(pb.DataWarning, match="give 0.25"):
        pb.expanded_bed(bed(), WATER, expansion=25)


def test_a_slow_or_reversed_flow_leaves_the_bed_at_rest():
    swollen = pb.expanded_bed(bed(), WATER, superficial_velocity=[-1, 0, 1e-3])
    assert list(swollen.length) == [0.5] * 3
    assert pb.expanded_bed(bed(density=1000), WATER, superficial_velocity=0).voidage == 0.4


def test_expansion_by_a_gas_warns_of_bubbles():
    with pytest.warns(pb.RangeWarning, match="bubbles"):
        pb.expanded_bed(bed(), AIR, superficial_velocity=1)


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: pb.minimum_fluidization(bed(density=None), AIR), "particle's density"),
        (lambda: pb.minimum_fluidization(bed(), AIR, "wenyu"), "Did you mean 'wen-yu'"),
        (
            lambda: pb.expanded_bed(bed(), WATER, superficial_velocity=[0.1, 0.2]),
            r"terminal velocity, 0\.14\d* m/s, got 0.2 m/s at index 1. The bed would be washed",
        ),
        (lambda: pb.expanded_bed(bed(density=1000), WATER, superficial_velocity=1e-6), "washed"),
        (lambda: pb.expanded_bed(bed(density=1000), WATER, expansion=0.2), "differ from the fluid"),
        (lambda: pb.expanded_bed(bed(diameter=0.025), WATER, superficial_velocity=0.14), "tube"),
        (lambda: pb.expanded_bed(bed(), WATER, expansion=-0.1), "not be negative"),
        (lambda: pb.expanded_bed(bed(), WATER), "exactly one"),
    ],
)
def test_impossible_input_names_its_cause(call, message):
    with pytest.raises(pb.InputError, match=message):
        call()


def test_a_deep_bed_in_a_gas_is_said_to_lift_at_its_top():
    air = pb.air(temperature=293.15)
    with pytest.warns(pb.RangeWarning, match="top of the bed lifts first") as caught:
        deep = pb.minimum_fluidization(bed(length=1.5), air)
    assert "gas_flow" not in str(caught[0].message)
    assert deep.velocity == approx(pb.minimum_fluidization(bed(length=0.1), air).velocity)
