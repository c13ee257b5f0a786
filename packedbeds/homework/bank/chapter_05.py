"""Real beds."""

from functools import cache

from sympy import pi, sqrt

import packedbeds as pb
from packedbeds.homework import Data, Part, Problem, Step, between, given, reading
from packedbeds.textbook import symbol
from packedbeds.textbook.symbols.beds import (
    A,
    B,
    D,
    K,
    L,
    Q,
    Re,
    S,
    d,
    dP,
    eps,
    f,
    mu,
    rho,
    rho_B,
    rho_p,
    u,
)
from packedbeds.textbook.symbols.real_beds import K_0, A_w, B_w, r_h, xi

m = symbol("m", "m", "kg")
d_f = symbol("d_f", "d_f", "m")
d_0 = symbol("d_0", "d_0", "m")
eps_0 = symbol("eps_0", r"\varepsilon_0", "")
K_true = symbol("K_true", "K", "")
S_m = symbol("S_m", "S_m", "m^2/kg")
S_s = symbol("S_s", "S_s", "1/m")
d_s = symbol("d_s", "d_s", "m")
eps_s = symbol("eps_s", r"\varepsilon_s", "")
dP_s = symbol("dP_s", r"\Delta P_s", "Pa")
eps_new = symbol("eps_new", r"\varepsilon'", "")
Re_new = symbol("Re_new", "Re'", "")
f_new = symbol("f_new", "f'", "")
dP_new = symbol("dP_new", r"\Delta P'", "Pa")
L_new = symbol("L_new", "L'", "m")
u_new = symbol("u_new", "u'", "m/s")


@cache
def _tube_flow(x: Data) -> pb.BedFlow:
    bed = pb.Bed(particle=pb.sphere(x.d), voidage=x.eps, length=x.L, diameter=x.D)
    liquid = pb.Fluid(density=x.rho, viscosity=x.mu)
    return pb.bed_flow(bed, liquid, correlation="eisfeld-schnitzlein", volumetric_flow=x.Q)


def _wall_surface(x: Data) -> float:
    return float(1 + 4 / (x.D * _tube_flow(x).bed.surface_per_volume))


def _wide_drop(x: Data) -> float:
    bed = pb.Bed(particle=pb.sphere(x.d), voidage=x.eps_new, length=x.L)
    tube = _tube_flow(x)
    flow = pb.bed_flow(
        bed, tube.fluid, correlation="dixon", superficial_velocity=tube.superficial_velocity
    )
    return float(flow.pressure_drop)


PACKED_MIXER = Problem(
    "packed-mixer",
    chapter=5,
    title="A tube of beads as a mixer",
    statement="""
        A dye is blended into a syrup by pumping {Q} of the two together through a tube of glass
        spheres. The tube has an inside diameter of {D}, and is packed over a length of {L}. The
        spheres are {d} in diameter, and their mean voidage in this tube is {eps}. The liquid has a
        density of {rho} and a viscosity of {mu}.
    """,
    cases=[
        {D: given(16, "mm"), d: given(5, "mm"), eps: given(0.48)},
        {D: given(20, "mm"), d: given(5, "mm"), eps: given(0.46)},
        {D: given(20, "mm"), d: given(4, "mm"), eps: given(0.44)},
        {D: given(20, "mm"), d: given(3, "mm"), eps: given(0.42)},
        {D: given(25, "mm"), d: given(2.5, "mm"), eps: given(0.4)},
    ],
    data={
        Q: between(0.8, 2, "L/min", step=0.1),
        L: between(0.3, 0.8, step=0.05),
        rho: between(1150, 1200, step=10),
        mu: between(5, 12, "mPa s", step=1),
        eps_new: between(0.37, 0.39, step=0.01),
    },
    parts=[
        Part(
            "By what factor, $A_w$, does the wall of the tube multiply the wetted surface?",
            working=[Step(A_w, 1 + 2 * d / (3 * D * (1 - eps)))],
            tolerance=0.01,
            slips={"You left 1 − ε out of the wall's term.": {A_w: 1 + 2 * d / (3 * D)}},
            check=_wall_surface,
            sensible=(1.05, 1.5),
        ),
        Part(
            "Find the friction factor of the bed, $f$, by Eisfeld and Schnitzlein's equation for "
            "spheres.",
            working=[
                Step(u, 4 * Q / (pi * D**2)),
                Step(Re, rho * u * d / (mu * (1 - eps))),
                Step(B_w, (1.15 * d**2 / D**2 + 0.87) ** 2),
                Step(f, [154 * A_w**2 / Re, A_w / B_w]),
            ],
            marks=4,
            slips={
                "The viscous term takes the square of the wall's factor.": {
                    f: 154 * A_w / Re + A_w / B_w
                },
                "You left 1 − ε out of the Reynolds number.": {Re: rho * u * d / mu},
            },
            check=lambda x: _tube_flow(x).friction_factor,
            sensible=(2, 22),
        ),
        Part(
            "Find the frictional pressure drop.",
            working=[Step(dP, f * rho * u**2 * L * (1 - eps) / (d * eps**3))],
            unit="kPa",
            marks=2,
            slips={"The friction factor goes with the superficial velocity.": {dP: dP / eps**2}},
            check=lambda x: _tube_flow(x).pressure_drop,
            sensible=(2, 170),
        ),
        Part(
            "In a wide vessel, the same spheres pack to a voidage of {eps_new}. Find the drop "
            "there, with the same liquid, length and superficial velocity. Use Dixon's fit, "
            r"$f = 160/Re$ $+\ (0.922 + 16/Re^{0.46})$ $\times\ Re/(Re + 52)$.",
            working=[
                Step(Re_new, rho * u * d / (mu * (1 - eps_new))),
                Step(f_new, [160 / Re_new, (0.922 + 16 / Re_new**0.46) * Re_new / (Re_new + 52)]),
                Step(dP_new, f_new * rho * u**2 * L * (1 - eps_new) / (d * eps_new**3)),
            ],
            unit="kPa",
            marks=3,
            slips={"You kept the voidage of the narrow tube.": {eps_new: eps}},
            check=_wide_drop,
            sensible=(2, 250),
        ),
    ],
)


def _cell_constant(x: Data) -> float:
    liquid = pb.Fluid(density=1000, viscosity=x.mu)
    found = pb.measured_permeability(
        liquid, length=x.L, superficial_velocity=x.u, pressure_drop=x.dP_s
    )
    return float(
        pb.kozeny_constant(permeability=found, specific_surface=6 / x.d_s, voidage=x.eps_s)
    )


def _plug_voidage(x: Data) -> float:
    bulk = 4 * x.m / (float(pi) * x.D**2 * x.L)
    return float(pb.voidage_from_densities(bulk_density=bulk, particle_density=x.rho_p))


def _abrasive_surface(x: Data) -> float:
    found = pb.permeametry(
        pb.Fluid(density=1000, viscosity=x.mu),
        voidage=_plug_voidage(x),
        length=x.L,
        superficial_velocity=x.u,
        pressure_drop=x.dP,
        kozeny_constant=_cell_constant(x),
    )
    return float(found.specific_surface / x.rho_p)


ABRASIVE_FINENESS = Problem(
    "abrasive-fineness",
    chapter=5,
    title="The fineness of an abrasive",
    statement="""
        A maker of abrasives tests its powders in a cell that holds a plug {D} in diameter and {L}
        deep. In every test, water of viscosity {mu} creeps through at a superficial velocity of
        {u}. The cell is first filled with standard glass spheres, {d_s} in diameter, at a voidage
        of {eps_s}. They take a frictional pressure drop of {dP_s}.
    """,
    cases=[
        {"powder": "alumina", rho_p: given(3950)},
        {"powder": "silicon carbide", rho_p: given(3210)},
        {"powder": "boron carbide", rho_p: given(2520)},
    ],
    data={
        D: given([20, 25], "mm"),
        L: between(20, 40, "mm", step=5),
        mu: given(1.0, "mPa s"),
        u: between(0.1, 0.3, "mm/s", step=0.05),
        d_s: between(30, 50, "µm", step=5),
        eps_s: between(0.37, 0.41, step=0.01),
        K_0: between(2, 2.6, step=0.1),
        # The sheet states none of these three, from which the readings are made.
        K_true: between(4.4, 5.4, step=0.1),
        eps_0: between(0.42, 0.54, step=0.01),
        d_0: between(8, 20, "µm", step=1),
        dP_s: reading(36 * K_true * mu * u * L * (1 - eps_s) ** 2 / (d_s**2 * eps_s**3), "kPa"),
        m: reading(rho_p * (1 - eps_0) * pi * D**2 * L / 4, "g"),
        dP: reading(36 * K_true * mu * u * L * (1 - eps_0) ** 2 / (d_0**2 * eps_0**3), "kPa"),
    },
    parts=[
        Part(
            "Find Kozeny's constant, $K$, from this test.",
            working=[
                Step(S_s, 6 / d_s),
                Step(B, mu * u * L / dP_s),
                Step(K, eps_s**3 / (B * S_s**2 * (1 - eps_s) ** 2)),
            ],
            marks=3,
            slips={"That is the constant that goes with d, which is 36 K.": {K: 36 * K}},
            check=_cell_constant,
            sensible=(4.3, 5.5),
        ),
        Part(
            "Take the shape factor of the pores, $K_0$, as {K_0}. How many times as long as the "
            "plug is the water's path through it?",
            working=[Step(xi, sqrt(K / K_0))],
            slips={"That is the square of the ratio of the lengths.": {xi: K / K_0}},
            check=lambda x: pb.tortuosity(kozeny_constant=_cell_constant(x), shape_factor=x.K_0),
            sensible=(1.25, 1.7),
        ),
        Part(
            "The spheres are replaced by {m} of {powder}, of particle density {rho_p}, which just "
            "fills the cell. Find the voidage of this plug.",
            working=[Step(A, pi * D**2 / 4), Step(eps, 1 - m / (rho_p * A * L))],
            marks=2,
            slips={"That is the fraction that is solid.": {eps: 1 - eps}},
            check=_plug_voidage,
            sensible=(0.41, 0.55),
        ),
        Part(
            "This plug takes a frictional drop of {dP}. With your $K$ from part (a), find the "
            "surface of a kilogram of the powder.",
            working=[
                Step(S, sqrt(dP * eps**3 / (K * mu * u * L)) / (1 - eps)),
                Step(S_m, S / rho_p),
            ],
            marks=3,
            slips={
                "You kept the voidage of the glass spheres.": {eps: eps_s},
                "You divided by the bulk density. S is per volume of solid.": {
                    S_m: S_m / (1 - eps)
                },
            },
            check=_abrasive_surface,
            sensible=(70, 310),
        ),
    ],
)


@cache
def _felt(x: Data) -> pb.Bed:
    voidage = pb.voidage_from_densities(bulk_density=x.rho_B, particle_density=x.rho_p)
    # Only the surface counts, so spheres of the same specific surface stand in for the fibres.
    return pb.Bed(particle=pb.sphere(1.5 * x.d_f), voidage=voidage, length=x.L)


def _fuel(x: Data) -> pb.Fluid:
    return pb.Fluid(density=830, viscosity=x.mu)


@cache
def _felt_permeability(x: Data) -> float:
    return float(
        pb.measured_permeability(_fuel(x), length=x.L, superficial_velocity=x.u, pressure_drop=x.dP)
    )


def _felt_constant(x: Data) -> float:
    return float(
        pb.kozeny_constant(
            permeability=_felt_permeability(x), specific_surface=4 / x.d_f, voidage=_felt(x).voidage
        )
    )


def _thickest_felt(x: Data) -> float:
    metre = pb.darcy_flow(
        _fuel(x), permeability=_felt_permeability(x), length=1, superficial_velocity=x.u_new
    )
    return float(x.dP_new / metre.pressure_drop)


FUEL_COALESCER = Problem(
    "fuel-coalescer",
    chapter=5,
    title="A felt of glass fibres",
    statement="""
        A felt for taking drops of water out of diesel fuel is made of long glass fibres, {d_f} in
        diameter. The glass has a density of {rho_p}, and the dry felt a bulk density of {rho_B}.
        In a test, clean fuel of viscosity {mu} creeps through a sheet {L} thick at a superficial
        velocity of {u}, and loses {dP} to friction. The felt is not compressed by the flow.
    """,
    data={
        d_f: between(6, 14, "µm", step=1),
        rho_p: given(2500),
        rho_B: between(120, 250, step=10),
        mu: between(2.5, 4, "mPa s", step=0.5),
        L: between(8, 16, "mm", step=2),
        u: between(3, 6, "mm/s", step=1),
        # The readings follow Davies's fit for fibres, which the sheet does not state.
        dP: reading(
            64 * mu * u * L * (rho_B / rho_p) ** 1.5 * (1 + 56 * (rho_B / rho_p) ** 3) / d_f**2,
            "kPa",
        ),
        u_new: between(8, 12, "mm/s", step=1),
        dP_new: between(10, 20, "kPa", step=2),
    },
    parts=[
        Part(
            "Find the specific surface of a fibre, $S$, neglecting its ends.",
            working=["It is the perimeter over the cross-section.", Step(S, 4 / d_f)],
            slips={"That is for a sphere. A long fibre has 4 in place of 6.": {S: 6 / d_f}},
            check=lambda x: pb.cylinder(diameter=x.d_f, length=1e3 * x.d_f).specific_surface,
            sensible=(2.5e5, 7e5),
        ),
        Part(
            "Find the hydraulic radius of the pores.",
            working=[Step(eps, 1 - rho_B / rho_p), Step(r_h, eps / (S * (1 - eps)))],
            unit="µm",
            marks=2,
            slips={"That is the equivalent diameter, which is 4 times as large.": {r_h: 4 * r_h}},
            check=lambda x: _felt(x).equivalent_diameter / 4,
            sensible=(12, 75),
        ),
        Part(
            "What value of Kozeny's constant, $K$, does the test give?",
            working=[
                Step(B, mu * u * L / dP),
                "In terms of the hydraulic radius, the Kozeny-Carman permeability is "
                r"$B = \varepsilon r_h^2/K$.",
                Step(K, eps * r_h**2 / B),
            ],
            marks=3,
            slips={"That is the usual value, which fails in so open a bed.": {K: 5}},
            check=_felt_constant,
            sensible=(9, 17),
        ),
        Part(
            "In service, the same clean fuel will cross this felt at a superficial velocity of "
            "{u_new}, and may lose {dP_new}. How thick can the felt be?",
            working=[Step(L_new, eps * r_h**2 * dP_new / (K * mu * u_new))],
            unit="mm",
            marks=2,
            slips={
                "You used K = 5 in place of the measured value.": {K: 5},
                "You kept the velocity of the test.": {u_new: u},
            },
            check=_thickest_felt,
            sensible=(2, 300),
        ),
    ],
)

PROBLEMS = [PACKED_MIXER, ABRASIVE_FINENESS, FUEL_COALESCER]
