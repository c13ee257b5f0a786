import numpy as np
import pytest
from pytest import approx

import packedbeds as pb
import packedbeds.textbook as tb
from packedbeds.textbook._explorer import Plot

PACKINGS = {
    "random": lambda: pb.random_spheres(diameter=1e-3, voidage=0.5, walls=True),
    "cubic": lambda: pb.sphere_array(diameter=1e-3, voidage=0.6),
    "slit": lambda: pb.plane_slit(width=1e-3),
}


@pytest.mark.parametrize("name", PACKINGS)
def test_every_kind_of_packing_and_flow_can_be_drawn(name):
    flow = pb.pore_flow(PACKINGS[name](), cells=24)
    assert flow.packing.plot(pixels=100).axes[0].images[0].get_array().shape[1] == 100
    drawn, _colour_bar = flow.plot(pixels=100).axes
    assert drawn.images[0].get_array().std() > 0.1


def test_a_slice_shows_the_solid_in_its_place_and_the_right_way_up():
    packing = pb.PeriodicPacking(centres=[[0.25, 0.75, 0.5]], diameter=0.4, side=1)
    flow = pb.pore_flow(packing, cells=16)
    # The solid is pale, and no colour of speed has much blue in it.
    rows, columns = np.nonzero(flow.slice_image(z=0.6, pixels=200)[..., 2] > 0.55)
    assert (rows.mean(), columns.mean()) == approx((49.5, 49.5), abs=0.5)
    assert flow.slice_image().shape == (800, 800, 3)
    assert len(rows) / 200**2 == approx(np.pi * (0.2**2 - 0.1**2), rel=0.05)


def test_an_explorer_shows_the_picture_of_each_view():
    views = [tb.View(curves={}, readout={}, picture=np.full((8, 8, 3), x)) for x in (0.2, 0.8)]
    plot = Plot(views[0], tb.Axis("x", 0, 1), tb.Axis("y", 0, 1), None)
    (dark,), (light,) = map(plot.pictures, views)
    assert light in plot.svg(views[1], "")
    assert dark not in plot.svg(views[1], "")
