from pathlib import Path

import numpy as np
import pint
import pytest
from fluids.particle_size_distribution import ASTM_E11_sieve_list
from pytest import approx

import packedbeds as pb

FILES = Path(__file__).parents[1] / "lab" / "files"
Q = pint.Quantity
STACK = np.array([2, 1, 0.5, 0.25, 0]) / 1000


def columns(name, **options):
    return np.genfromtxt(FILES / name, delimiter=",", skip_header=1, comments=None, **options).T


@pytest.mark.parametrize("form", [np.array, lambda x: x / 100, lambda x: Q(x, "%")])
def test_cumulative_passing(form):
    sizes, passing = columns("cumulative-passing.csv")
    sand = pb.SieveAnalysis.from_passing(openings=Q(sizes, "mm"), passing=form(passing))
    assert sand.percentile(50) == approx(0.25e-3 * (1 + 22 / 43))
    assert sand.passing == approx([0, *passing[::-1] / 100])


def test_what_does_not_pass_the_top_sieve_needs_an_upper_size():
    stack = {"openings": [1e-3, 2e-3, 0], "passing": [20, 60, 0]}
    assert pb.SieveAnalysis.from_passing(**stack, upper_size=3e-3).percentile(80) == approx(2.5e-3)
    with pytest.warns(pb.DataWarning, match="40 % of the mass rests on the top"):
        pb.SieveAnalysis.from_passing(**stack)


@pytest.mark.parametrize("scale", [1, 0.01, 4.5, 0.93])
@pytest.mark.filterwarnings("ignore:.*top sieve")
def test_passing_given_as_retained_warns(scale):
    sizes, passing = columns("cumulative-passing.csv")
    with pytest.warns(pb.DataWarning, match="from_passing"):
        pb.SieveAnalysis(openings=sizes / 1000, retained=scale * passing)


def test_the_advice_for_cumulative_retained_works():
    retained = np.array([0, 10, 50, 90, 100])
    with pytest.warns(pb.DataWarning, match="passing=100 - retained"):
        pb.SieveAnalysis(openings=STACK, retained=retained)
    sand = pb.SieveAnalysis.from_passing(openings=STACK, passing=100 - retained)
    assert sand.percentile(50) == approx(5e-4)


@pytest.mark.parametrize(
    "masses", [[0, 5, 15, 30, 50], [0, 10, 30, 60, 90], [40, 30, 15, 10, 5], [1, 1, 1, 1, 1]]
)
def test_masses_that_merely_rise_or_fall_do_not_warn(masses):
    sand = pb.SieveAnalysis(openings=STACK, retained=masses, upper_size=4e-3)
    assert sand.passing[1] == approx(masses[-1] / sum(masses))


def test_classes_by_their_upper_edges():
    upper, masses = columns("mass-against-upper-edge.csv")
    with pytest.raises(pb.InputError, match="add the lower bound of the finest"):
        pb.SieveAnalysis.from_classes(edges=Q(upper, "mm"), masses=masses)
    edges = np.append(Q(upper, "mm"), 0)
    for way in (1, -1):
        grit = pb.SieveAnalysis.from_classes(edges=edges[::way], masses=Q(masses[::way], "g"))
        assert grit.percentile(50) == approx(1.5e-3)
        assert grit.sauter_diameter == approx(1e-3 / (0.2 / 3 + 0.6 / 1.5 + 0.2 / 0.75))


def test_a_gap_for_the_pan_says_to_write_zero():
    sizes, masses = columns("pan-as-dash.csv", usecols=(1, 2))
    with pytest.raises(pb.InputError, match=r"index 4\. Write 0 for the pan"):
        pb.SieveAnalysis(openings=Q(sizes, "mm"), retained=masses)
    sand = pb.SieveAnalysis(openings=Q(np.nan_to_num(sizes), "mm"), retained=masses)
    assert sand.passing[1] == approx(13 / 200)


@pytest.mark.parametrize(
    ("scale", "advice", "factor"), [(1, "millimetres", "1e-3"), (1000, "micrometres", "1e-6")]
)
def test_openings_that_are_not_in_metres_warn(scale, advice, factor):
    sizes, masses = np.nan_to_num(columns("pan-as-less-than.csv"))
    with pytest.warns(pb.DataWarning, match=f"{advice}, multiply them by {factor}"):
        pb.SieveAnalysis(openings=scale * sizes, retained=masses)
    sand = pb.SieveAnalysis(openings=scale * sizes * float(factor), retained=masses)
    assert sand.sauter_diameter == approx(0.26e-3, rel=0.005)


def test_every_way_in_doubts_millimetres_but_not_cobbles():
    with pytest.warns(pb.DataWarning, match="millimetres"):
        pb.SieveAnalysis.from_passing(openings=[0.125, 0.063, 0.045], passing=[100, 50, 9])
    with pytest.warns(pb.DataWarning, match="edges reach 2 m"):
        pb.SieveAnalysis.from_classes(edges=[1, 2], masses=[1])
    pb.SieveAnalysis(openings=[0.125, 0.063, 0.0315, 0], retained=[0, 5, 3, 1])
    pb.SieveAnalysis.from_classes(edges=Q([0.3, 0.6], "m"), masses=[1])


@pytest.mark.parametrize(
    ("passing", "message"),
    [
        ([0, 10, 50, 90, 100], "must not fall"),
        ([450, 300, 100, 20, 0], "at most 100"),
        ([100, 90, 50, 20, 5], "0 at the pan"),
        ([100, 50], "same length"),
    ],
)
def test_impossible_passing_is_refused(passing, message):
    with pytest.raises(pb.InputError, match=message):
        pb.SieveAnalysis.from_passing(openings=STACK, passing=passing)


def test_edges_out_of_order_are_refused():
    with pytest.raises(pb.InputError, match=r"rise all the way.*index 2"):
        pb.SieveAnalysis.from_classes(edges=[1e-3, 3e-3, 2e-3], masses=[1, 1])


def test_astm_meshes_agree_with_fluids():
    sieves = [x for x in ASTM_E11_sieve_list if x.old_designation.startswith("No.")]
    numbers = [float(x.old_designation[4:].replace(" 1/2", ".5")) for x in sieves]
    assert pb.mesh_opening([*numbers, 0]) == approx([*(x.opening for x in sieves), 0])


def test_tyler_meshes_are_those_of_the_metric_table_and_step_by_the_fourth_root_of_two():
    microns = {
        2.5: 7925, 3: 6680, 3.5: 5613, 4: 4699, 5: 3962, 6: 3327, 7: 2794, 8: 2362, 9: 1981,
        10: 1651, 12: 1397, 14: 1168, 16: 991, 20: 833, 24: 701, 28: 589, 32: 495, 35: 417,
        42: 351, 48: 295, 60: 246, 65: 208, 80: 175, 100: 147, 115: 124, 150: 104, 170: 89,
        200: 74, 250: 61, 270: 53, 325: 43, 400: 38,
    }  # fmt: skip
    found = 1e6 * pb.mesh_opening(list(microns), "tyler")
    assert found.round().tolist() == list(microns.values())
    assert pb.mesh_opening(200, "tyler") == approx(73.66e-6)  # 0.0029 inch, the series' base.
    assert found == approx(74 * 2 ** (np.arange(27, -5, -1) / 4), rel=0.035)


@pytest.mark.parametrize(
    ("mesh", "message"), [([20, 28, 48], "series='tyler'"), (21, "Those are 3.5, 4")]
)
def test_a_mesh_outside_the_series_is_refused(mesh, message):
    with pytest.raises(pb.InputError, match=message):
        pb.mesh_opening(mesh)


def test_a_list_of_percentages_is_not_read_as_fractions():
    sizes = pb.SieveAnalysis.from_classes(edges=[1e-3, 2e-3], masses=[1])
    assert sizes.percentile([Q(10, "%"), Q(50, "%")]) == approx([1.1e-3, 1.5e-3])
