import numpy as np
import pytest
from pytest import approx

import packedbeds as pb

AIR = pb.air(temperature=293.15)
WATER = pb.Fluid(density=1000, viscosity=1e-3)
SIZE, SPEED = 1e-7, 8.58e-7
SMOKE = pb.sphere(SIZE, density=1000)
BOWL = {"angular_velocity": 100, "inner_radius": 0.05, "outer_radius": 0.1}
CROSSING = np.log(2) * 9.80665 / (SPEED * 100**2)


def chamber(fluid, speed=SPEED, **slip):
    return pb.settling_chamber(
        fluid, volumetric_flow=speed, length=1, width=1, particle_density=1000, **slip
    )


# Each gives 1 for a 0.1 µm sphere of unit density, whose speed in room air is known.
CALLS = {
    "settle": lambda air, **k: pb.settle(SMOKE, air, **k).velocity / SPEED,
    "from rest": lambda air, **k: pb.settle_from_rest(SMOKE, air, time=1, **k).distance / SPEED,
    "drop": lambda air, **k: pb.settle_drop(WATER, air, diameter=SIZE, **k).rigid_velocity / SPEED,
    "diameter": lambda air, **k: (
        pb.settling_diameter(air, velocity=SPEED, particle_density=1000, **k) / SIZE
    ),
    "density": lambda air, **k: pb.settling_density(air, velocity=SPEED, diameter=SIZE, **k) / 1000,
    "force": lambda air, **k: pb.drag_force(SMOKE, air, velocity=SPEED, **k) / 5.129e-18,
    "chamber": lambda air, **k: chamber(air, **k).cut_diameter / SIZE,
    "grade": lambda air, **k: chamber(air, 0.1, **k).grade_efficiency(SIZE) * 0.1 / SPEED,
    "centrifuge": lambda air, **k: pb.centrifuge_time(SMOKE, air, **BOWL, **k) / CROSSING,
    "cut": lambda air, **k: (
        pb.centrifuge_cut_diameter(air, time=CROSSING, particle_density=1000, **BOWL, **k) / SIZE
    ),
}
every_call = pytest.mark.parametrize("call", CALLS.values(), ids=CALLS)


@every_call
def test_every_call_allows_for_slip(call):
    assert call(AIR, slip=True) == approx(1, rel=2e-3)


@every_call
def test_every_call_warns_once_without_it(call):
    with pytest.warns(pb.RangeWarning, match="give slip=True") as caught:
        call(AIR)
    assert len(caught) == 1


@every_call
def test_a_gas_given_as_a_plain_fluid_warns_but_cannot_slip(call):
    air = pb.Fluid(density=1.2, viscosity=1.8e-5)
    with pytest.warns(pb.RangeWarning, match="Make it a Gas"):
        call(air)
    with pytest.raises(pb.InputError, match="mean free path of a Gas"):
        call(air, slip=True)


@every_call
@pytest.mark.parametrize("slip", [None, "no", 1])
def test_slip_is_true_or_false(call, slip):
    with pytest.raises(pb.InputError, match="True or False"):
        call(AIR, slip=slip)


def test_a_crowd_slips_too():
    with pytest.warns(pb.RangeWarning, match="richardson-zaki"):
        cloud = pb.hindered_settling(SMOKE, AIR, voidage=0.9, slip=True)
    assert cloud.velocity == approx(SPEED * 0.9**4.65, rel=2e-3)


def test_the_factor_is_davies():
    # Worked by hand at Kn = 0.1, 1 and 10.
    fall = pb.settle(
        pb.sphere(2 * AIR.mean_free_path / np.array([0.1, 1, 10]), density=1000), AIR, slip=True
    )
    assert fall.slip_factor == approx([1.12570, 2.39015, 17.1533], rel=1e-5)
    assert fall.drag_coefficient * fall.reynolds**2 == approx(
        4 / 3 * fall.archimedes, rel=1e-9, abs=0
    )
    assert "Slip factor" in str(fall)


def test_the_warning_starts_at_five_per_cent():
    pb.settle(pb.sphere(3.3e-6, density=1000), AIR)
    pb.settle(pb.sphere(1e-8, density=2000), WATER)
    with pytest.warns(pb.RangeWarning, match=r"factor reaches 1\.051"):
        pb.settle(pb.sphere([3.2e-6, 1e-4], density=1000), AIR)


def test_size_undoes_speed_from_molecules_to_hail():
    sizes, air = np.geomspace(1e-9, 1e-2, 30), pb.air(temperature=293.15, pressure=[[1e4], [1e5]])
    speeds = pb.settle(pb.sphere(sizes, density=900), air, slip=True).velocity
    found = pb.settling_diameter(air, velocity=speeds, particle_density=900, slip=True)
    assert found / sizes == approx(np.ones((2, 30)), rel=1e-10)


def test_slip_with_inertia_warns():
    with pytest.warns(pb.RangeWarning, match="compressible"):
        pb.drag_force(pb.sphere(1e-6), AIR, velocity=200, slip=True)


def test_fines_warn_only_if_they_count_in_the_catch():
    box = chamber(AIR, [0.05, 0.1])
    box.overall_efficiency(pb.SieveAnalysis(openings=[1e-4, 2e-6, 0], retained=[0, 90, 10]))
    with pytest.warns(pb.RangeWarning, match="slip=True"):
        box.overall_efficiency(pb.SieveAnalysis(openings=[4e-6, 2e-6, 0], retained=[0, 10, 90]))


def test_a_record_that_names_no_slip_factor_has_none():
    fall = pb.settle(pb.sphere(1e-4, density=2500), WATER)
    fields = {name: x for name, x in vars(fall).items() if name != "slip_factor"}
    assert type(fall)(**fields).drag_coefficient == approx(fall.drag_coefficient)
