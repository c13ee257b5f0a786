import dataclasses
import re
import tracemalloc

import numpy as np
import pytest
from pytest import approx
from scipy.interpolate import CubicSpline

import packedbeds as pb
from packedbeds.pores import _flow, _grid, _stokes

# By solid fraction. Zick and Homsy (1982): F/(3πμdu). Sangani and Acrivos (1982): F/(μu) a length.
SPHERES = {
    0.027: 2.008, 0.064: 2.810, 0.125: 4.292, 0.216: 7.442, 0.343: 15.4, 0.45: 28.1, 0.5236: 42.1
}  # fmt: skip
CYLINDERS = {
    0.05: 15.56, 0.1: 24.83, 0.2: 51.53, 0.3: 102.90, 0.4: 217.89, 0.5: 532.55, 0.6: 1763,
    0.7: 13520,
}  # fmt: skip


def sphere_drag(solids):
    """The published values, joined smoothly."""
    curve = CubicSpline(np.cbrt(list(SPHERES)), np.log(list(SPHERES.values())))
    return np.exp(curve(np.cbrt(solids)))


def cylinder_drag(solids):
    """Likewise. The drag goes nearly as a power of the gap."""
    gaps = 1 - np.sqrt(4 / np.pi * np.array([*CYLINDERS, solids]))
    curve = CubicSpline(-np.log(gaps[:-1]), np.log(list(CYLINDERS.values())))
    return np.exp(curve(-np.log(gaps[-1])))


def spheres(solids):
    packing = pb.sphere_array(diameter=2e-3, voidage=1 - solids)
    return packing, packing.side**3 / (3 * np.pi * 2e-3 * sphere_drag(solids))


def cylinders(solids):
    packing = pb.cylinder_array(diameter=2e-5, voidage=1 - solids)
    return packing, packing.side**2 / cylinder_drag(solids)


@pytest.fixture(scope="module")
def bed():
    return pb.random_spheres(diameter=1e-3, voidage=0.4, count=30, seed=0)


@pytest.mark.parametrize(
    ("array", "solids"),
    [(spheres, x) for x in (*SPHERES, 0.04, 0.09, 0.17, 0.28, 0.4, 0.49)]
    + [(cylinders, x) for x in (*CYLINDERS, 0.13, 0.17, 0.25, 0.35, 0.45, 0.55, 0.65)],
)
def test_arrays_give_the_published_drag_within_the_stated_error(array, solids):
    packing, published = array(solids)
    flow = pb.pore_flow(packing)
    assert flow.permeability == approx(published, rel=0.02)
    assert abs(flow.permeability - published) < flow.permeability_error < 0.06 * published


@pytest.mark.parametrize("cells", [20, 22, 26, 30])
@pytest.mark.parametrize("array", [spheres, cylinders])
def test_the_error_covers_the_truth_on_coarse_grids(array, cells):
    for solids in (0.064, 0.1, 0.216, 0.3, 0.4, 0.5):
        packing, published = array(solids)
        flow = pb.pore_flow(packing, cells=cells)
        assert abs(flow.permeability - published) < flow.permeability_error


@pytest.mark.parametrize(
    ("solids", "cells"), [(0.5236, 18), (0.5236, 12), (0.371, 12), (0.447, 12)]
)
def test_the_error_covers_two_grids_that_agree_by_luck(solids, cells):
    packing, published = spheres(solids)
    flow = pb.pore_flow(packing, cells=cells)
    assert abs(flow.permeability - published) < flow.permeability_error


def test_a_grid_too_coarse_for_its_error_to_be_known_is_refused():
    with pytest.raises(pb.InputError, match="at least 12"):
        pb.pore_flow(spheres(0.371)[0], cells=10)


def test_a_dilute_array_follows_hasimotos_series():
    packing = pb.sphere_array(diameter=1, voidage=0.995)
    series = packing.side**3 / (3 * np.pi) * (1 - 1.7601 * 0.005 ** (1 / 3) + 0.005)
    assert pb.pore_flow(packing).permeability == approx(series, rel=0.01)


@pytest.mark.parametrize("seed", range(5))
def test_random_spheres_give_kozenys_constant(seed):
    flow = pb.pore_flow(pb.random_spheres(diameter=1e-3, voidage=0.4, count=30, seed=seed))
    assert 4.4 < flow.kozeny_constant < 5.5
    assert flow.permeability == approx(1e-6 * 0.4**3 / (36 * 0.6**2 * flow.kozeny_constant))
    assert flow.permeability == approx(np.mean(flow.axis_permeabilities))
    assert 1.15 < flow.tortuosity < 2**0.5


def test_the_error_of_a_random_bed_covers_a_finer_grid(bed):
    fine = pb.pore_flow(bed, cells=80)
    for cells in (22, 32, 48):
        flow = pb.pore_flow(bed, cells=cells)
        assert abs(flow.permeability - fine.permeability) < flow.permeability_error


def test_turning_a_packing_turns_its_permeabilities(bed):
    turned = dataclasses.replace(bed, centres=np.roll(bed.centres, 1, axis=1))
    before, after = (pb.pore_flow(x, cells=24).axis_permeabilities for x in (bed, turned))
    assert after == approx(np.roll(before, 1), rel=1e-4)
    assert after != approx(before, rel=1e-2)


@pytest.mark.parametrize("walls", [False, True])
def test_the_flow_conserves_mass_and_keeps_out_of_the_solid(walls):
    packing = pb.random_spheres(diameter=1, voidage=0.48, walls=walls)
    velocity = pb.pore_flow(packing, cells=32).velocity
    outflow = sum(np.roll(x, -1, axis) - x for axis, x in enumerate(velocity))
    assert np.abs(outflow).max() < 1e-3 * np.abs(velocity).max()
    assert velocity[0].mean(axis=(1, 2)) == approx(1, abs=1e-3)
    middles = (packing.centres / packing.side * 32).astype(int)
    assert not velocity[:, *middles.T].any()
    assert velocity[1, :, 0].any() != walls


def test_a_slit_gives_poiseuilles_law():
    flow = pb.pore_flow(pb.plane_slit(width=3e-3))
    assert flow.permeability == approx(9e-6 / 12, rel=1e-5)
    assert (flow.kozeny_constant, flow.tortuosity) == approx((3, 1), rel=1e-4)
    y = (np.arange(flow.cells) + 0.5) / flow.cells
    assert flow.speed[0] == approx(6 * y * (1 - y), abs=1e-3)


def test_a_slit_in_three_dimensions_gives_it_too():
    slit = pb.PeriodicPacking(centres=np.empty((0, 3)), diameter=1, side=1, walls=True)
    assert pb.pore_flow(slit, cells=8).axis_permeabilities == approx([1 / 12] * 2, rel=1e-4)


def test_a_surface_pulls_on_a_face_from_its_true_distance():
    cylinder = pb.PeriodicPacking(centres=[[6, 6]], diameter=6, side=12)
    _, grip = _grid._surfaces(cylinder, 12)
    # These faces lie 3 cells from the axis one way, and half a cell the other.
    distance = 3 - np.sqrt(3**2 - 0.5**2)
    found = [grip[0, 9, 6], grip[0, 9, 5], grip[0, 3, 6], grip[1, 6, 9]]
    assert found == approx([1 / distance - 1] * 4, rel=1e-5)


def test_a_sealed_packing_is_refused():
    with pytest.raises(pb.InputError, match="sealed"):
        pb.pore_flow(pb.cylinder_array(diameter=1e-3, voidage=1 - np.pi / 4))


def test_a_grid_past_the_memory_limit_is_refused_and_the_advice_fits(bed):
    with pytest.raises(pb.InputError, match="memory_limit is 1 GB"):
        pb.pore_flow(bed, cells=1000)
    for packing in (bed, cylinders(0.05)[0], pb.sphere_array(diameter=1, voidage=0.95)):
        with pytest.raises(pb.InputError, match="memory_limit") as error:
            pb.pore_flow(packing, cells=1000, memory_limit=3e7)
        advised = int(re.search(r"cells=(\d+)", str(error.value))[1])
        pb.pore_flow(cylinders(0.3)[0], cells=16)  # Imports are not the grid's memory.
        tracemalloc.start()
        pb.pore_flow(packing, cells=advised, memory_limit=3e7)
        _, peak = tracemalloc.get_traced_memory()
        tracemalloc.stop()
        assert 1e7 < peak < 3e7


@pytest.mark.parametrize(
    ("options", "message"),
    [({"cells": 8}, "at least 22"), ({"cells": 33}, "even"), ({"progress": "no"}, "True or False")],
)
def test_bad_settings_are_refused(bed, options, message):
    with pytest.raises(pb.InputError, match=message):
        pb.pore_flow(bed, **options)


def test_a_bed_is_not_a_packing():
    with pytest.raises(pb.InputError, match="random_spheres"):
        pb.pore_flow(pb.Bed(particle=pb.sphere(1e-3), voidage=0.4, length=1))


def test_a_solve_that_does_not_converge_says_so(bed, monkeypatch):
    monkeypatch.setattr(_stokes, "_SOLVER_STEPS", 1)
    monkeypatch.setattr(_stokes, "_SOLVER_RESTARTS", 1)
    with pytest.raises(RuntimeError, match="did not converge"):
        pb.pore_flow(bed, cells=24)


def test_only_long_runs_show_progress(bed, capsys, monkeypatch):
    pb.pore_flow(bed, cells=24)
    monkeypatch.setattr(_flow, "_LIMIT_QUIET_CELLS", 1000)
    pb.pore_flow(bed, cells=24, progress=False)
    assert capsys.readouterr() == ("", "")
    pb.pore_flow(bed, cells=24)
    assert re.search(r"Solve 6 of 6, 24 cells a side \.+ done", capsys.readouterr().err)
