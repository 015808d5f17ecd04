"""Reciprocating balance against values worked out apart from the product."""

import copy
import math

import numpy as np
import pytest
from audit import faults_of
from hypothesis import given, seed, settings
from hypothesis import strategies as st
from printed import faults, polar
from references import assert_results, bundled

import polygon
from polygon.drafting.marks import Stroke
from polygon.topics.balance.relations import ANGLE
from polygon.topics.reciprocating import relations as r
from polygon.topics.reciprocating.shortcut import shortcut
from polygon.working.relations import Relation

RPM = math.pi / 30
TURN = np.linspace(0, 2 * np.pi, 3601)
REFERENCE = {
    "partial-balance": {"balance.mass": 26.375, "residual.force": 2846.8},
    "in-line-unknown-mass": {"3.mass": 60.0, "2.angle": 202.33, "3.angle": 130.54, "4.angle": 332.87},
    "four-crank-secondary": {
        "B.mass": 846.64,
        "B.angle": 160.89,
        "C.mass": 865.33,
        "C.angle": 313.90,
        "secondary.force": 91147,
    },
    "in-line-four": {"primary.force": 0, "secondary.force": 0, "primary.couple": 678.35, "secondary.couple": 479.66},
    "radial-three": {"primary.force": 11103, "secondary.force": 2775.8},
    "v-twin": {"primary.force": 7402.2, "secondary.force": 2617.1, "secondary.least": 0},
    "locomotive": {
        "L.mass": 105.34,
        "L.angle": 199.98,
        "R.mass": 105.34,
        "R.angle": 250.02,
        "hammer_blow": 27725,
        "tractive_variation": 25124,
        "swaying_couple": 8793.4,
        "lift_speed": 300 * RPM * math.sqrt(40000 / 27725),
        "lift_road_speed": 0.9 * 300 * RPM * math.sqrt(40000 / 27725),
    },
}
PRINTED = {
    "partial-balance": {"balance.mass": "26.38 kg", "residual.force": "2849 N"},
    "in-line-unknown-mass": {"3.mass": "60 kg", "3.angle": "131 deg", "4.angle": "331 deg"},
    "four-crank-secondary": {"B.mass": "846.66 kg", "B.angle": "158 deg", "C.mass": "871.1 kg", "C.angle": "312 deg"},
    "radial-three": {"primary.force": "11.1 kN"},
}


def case(name, **changes):
    return bundled(name, **{"ask": None, "statement": None, "vary": None} | changes)


@pytest.mark.parametrize("name", REFERENCE)
def test_reference_problem(name):
    solution, expected = polygon.solve(polygon.example(name)), REFERENCE[name]
    key = list(expected)[1]
    answer = min(solution.answers, key=lambda answer: abs(answer[key].analytical - expected[key]))
    assert_results(answer, expected, calculated=["balance.mass"])


@pytest.mark.parametrize("name", PRINTED)
def test_no_printed_answer_is_called_wrong(name):
    verdicts = [reading.verdict for reading in polygon.solve(bundled(name, measured=PRINTED[name])).readings]
    assert len(verdicts) == len(PRINTED[name]) and "wrong" not in verdicts


@pytest.mark.parametrize(
    ("order", "cycle", "shares"),
    [
        ("1-3-4-2", "four-stroke", (0, 0, 4 / 4)),
        ("1-5-3-6-2-4", "four-stroke", (0, 0, 0)),
        ("1-2-3", "two-stroke", (0, 3**0.5, 0)),
    ],
)
def test_firing_orders(order, cycle, shares):
    solution = polygon.solve(bundled("in-line-four", crank_order=None, firing_order=order, cycle=cycle))
    force = 1.5 * 0.06 * (1800 * RPM) ** 2
    assert_results(
        solution,
        {"primary.force": shares[0], "primary.couple": shares[1] * force * 0.15, "secondary.force": shares[2] * force},
    )


def test_a_v_engine_at_one_angle_and_its_balance_mass():
    solution = polygon.solve(bundled("v-twin", axes=[-30, 30], crank_angle=0, balance={"radius": "75 mm"}))
    force = 1.5 * 0.05 * (3000 * RPM) ** 2
    assert_results(solution, {"primary.at_angle": 1.5 * force, "primary.least": 0.5 * force, "balance.mass": 1})


def test_road_speed_stands_for_the_speed():
    solution = polygon.solve(bundled("locomotive", speed=None, road_speed=f"{300 * RPM * 0.9} m/s"))
    assert_results(solution, {"hammer_blow": 27725})


@pytest.mark.parametrize(
    ("balance", "revolving", "turning_mr"),
    [({"fraction": 0.6, "radius": "0.4 m"}, "37 kg", -0.6 * 7.5), (None, "37 kg", 37 * 0.1), (None, None, 0)],
)
def test_every_result_of_one_cylinder(balance, revolving, turning_mr):
    changes = {"balance": balance, "revolving": revolving, "revolving_radius": "0.1 m", "rod": "0.6 m"}
    solution = polygon.solve(case("partial-balance", crank_angle=130, **changes))
    spin = (240 * RPM) ** 2
    left = spin * (polar(7.5, 130).real + polar(turning_mr, 130))
    calculated = {"primary.force": 7.5 * spin, "secondary.force": 7.5 * spin / 4}
    if balance:
        calculated |= {"balance.mass": (3.7 + 4.5) / 0.4, "balance.mr": 3.7 + 4.5}
    through_a_turn = spin * np.abs(7.5 * np.cos(TURN) + turning_mr * np.exp(1j * TURN))
    calculated |= {"residual.greatest": through_a_turn.max(), "residual.least": through_a_turn.min()}
    first, second = spin * polar(7.5, 130).real, spin * polar(7.5 / 4, 260).real
    calculated |= {"primary.at_angle": first, "secondary.at_angle": second, "total.at_angle": first + second}
    measured = {"residual.force": abs(left), "residual.along": abs(left.real), "residual.across": abs(left.imag)}
    assert set(solution.answers[0].results) == {*calculated, *measured}
    assert_results(solution, calculated | measured, calculated=calculated)


def shaking(order, axes, angles):
    """For the pistons of v-twin."""
    force = 1.5 * 0.05 * (3000 * RPM) ** 2 / (1 if order == 1 else 4)
    return force * sum(np.exp(1j * axis) * np.cos(order * (angles - axis)) for axis in np.radians(axes))


@seed(3)
@settings(max_examples=15, deadline=None)
@given(st.lists(st.integers(0, 359), min_size=2, max_size=5), st.integers(-180, 180))
def test_every_result_of_cylinders_on_one_crank(axes, angle):
    answer = polygon.solve(case("v-twin", axes=axes, crank_angle=angle)).answers[0]
    for order, name in ((1, "primary"), (2, "secondary")):
        forces = shaking(order, axes, TURN)
        direct, reverse = (abs(np.mean((forces * np.exp(way * order * TURN))[:-1])) for way in (-1j, 1j))
        expected = {"force": np.abs(forces).max(), "least": np.abs(forces).min(), "direct": direct, "reverse": reverse}
        expected["at_angle"] = abs(shaking(order, axes, math.radians(angle)))
        for what, value in expected.items():
            assert answer[f"{name}.{what}"].analytical == pytest.approx(value, abs=2e-3 * expected["force"] + 1e-6)
        if min(direct, reverse) > 1e-3:
            peak, line = (answer[f"{name}.force.{what}"].analytical for what in ("peak", "line"))
            along = shaking(order, axes, math.radians(peak)) / polar(1, line)
            assert abs(along.real) == pytest.approx(expected["force"], rel=1e-3)
            assert 0 <= peak < 180 / order and 0 <= line < 180


def test_the_polar_plot_is_the_force_of_the_pistons():
    figure = polygon.solve(case("v-twin", axes=[10, 70, 200])).answers[0]._solved.diagrams["polar"]
    (curve,) = [mark for _, mark in figure.marks if isinstance(mark, Stroke) and mark.pen == "heavy"]
    angles = np.linspace(0, 2 * np.pi, len(curve.places))
    assert curve.places == pytest.approx(shaking(1, [10, 70, 200], angles) + shaking(2, [10, 70, 200], angles))


# Mass, crank, angle and plane, in SI units.
UNLIKE = {"A": (100, 0.3, 0, 0), "B": (140, 0.25, 110, 0.5), "C": (120, 0.3, 250, 0.8)}
LISTED = {
    "units": {"length": "m", "mass": "kg"},
    "cylinders": {
        name: dict(zip(("mass", "crank", "angle", "plane"), own, strict=True)) for name, own in UNLIKE.items()
    },
    "pitch": None,
}


def added(size, order=1, about=None):
    """The sum over those cylinders, of forces or of couples about a plane."""
    return sum(
        polar(size(mass, crank), order * angle) * (1 if about is None else plane - about)
        for mass, crank, angle, plane in UNLIKE.values()
    )


@pytest.mark.parametrize(("reference", "about"), [(None, 0.4), ("B", 0.5)])
@pytest.mark.parametrize("rod", [{"rod": 1.2}, {"rod": None, "rod_ratio": 4}])
def test_every_result_of_unlike_cylinders_in_line(reference, about, rod):
    solution = polygon.solve(case("in-line-four", crank_order=None, reference=reference, **LISTED, **rod))
    spin = (1800 * RPM) ** 2
    sizes = {"primary": lambda mass, crank: mass * crank, "secondary": lambda mass, crank: mass * crank**2 / 1.2}
    for order, (name, size) in enumerate(sizes.items(), 1):
        force, couple = spin * abs(added(size, order)), spin * abs(added(size, order, about))
        assert_results(solution, {f"{name}.force": force, f"{name}.couple": couple})


def test_every_result_of_a_locomotive_with_unlike_cylinders():
    solution = polygon.solve(case("locomotive", revolving_radius=0.2, **LISTED))
    spin, wheels = (300 * RPM) ** 2, {"L": (-0.35, 1.15), "R": (1.15, -0.35)}
    expected, blows = {}, []
    for name, (here, other) in wheels.items():
        weight = -added(lambda mass, crank: 150 * 0.2 + 2 / 3 * mass * crank, about=other) / (here - other)
        expected |= {
            f"{name}.mass": abs(weight) / 0.6,
            f"{name}.mr": abs(weight),
            f"{name}.angle": np.angle(weight, True),
        }
        blows.append(spin * abs(added(lambda mass, crank: 2 / 3 * mass * crank, about=other)) / 1.5)
    expected["hammer_blow"] = max(blows)
    expected["lift_speed"] = 300 * RPM * math.sqrt(40000 / max(blows))
    expected["tractive_variation"] = spin * abs(added(lambda mass, crank: mass * crank / 3))
    expected["swaying_couple"] = spin * abs(added(lambda mass, crank: mass * crank / 3, about=0.4))
    assert_results(solution, expected)


# The reference problem unknown-planes, as cylinders.
SLIDING = {
    "A": {"mass": "?", "crank": 180, "angle": "?", "plane": "?"},
    "B": {"mass": 30, "crank": 240, "angle": 0, "plane": 0},
    "C": {"mass": 50, "crank": 120, "angle": 90, "plane": 300},
    "D": {"mass": 40, "crank": 150, "angle": 210, "plane": "?"},
}


def test_the_secondary_couple_is_about_the_middle_of_the_planes_found():
    solution = polygon.solve(case("four-crank-secondary", cylinders=SLIDING))
    cylinders = [(20.043, 0.18, 236.26, 0.97663), (30, 0.24, 0, 0), (50, 0.12, 90, 0.3), (40, 0.15, 210, -0.37663)]
    couple = sum(polar(mass * crank**2 / 1.2, 2 * angle) * (plane - 0.3) for mass, crank, angle, plane in cylinders)
    assert_results(solution, {"A.plane": 0.97663, "secondary.couple": abs(couple) * (240 * RPM) ** 2})


WAYS = {
    "bare cylinder": case("partial-balance", balance=None, revolving=None, rod_ratio=4),
    "revolving alone": case("partial-balance", balance=None, revolving_radius="0.1 m"),
    "no revolving mass": case("partial-balance", revolving=None, crank_angle=None),
    "one line of stroke": case("v-twin", axes=[90], crank_angle=20),
    "balanced vee": case("v-twin", axes=[-30, 30], crank_angle=20, revolving="1 kg", balance={"radius": "75 mm"}),
    "firing order": case("in-line-four", crank_order=None, firing_order="1-3-2", cycle="four-stroke", reference="1"),
    "unlike cranks": case("in-line-four", crank_order=None, rod=None, rod_ratio=4, **LISTED),
    "two free": case("four-crank-secondary"),
    "no wheels": bundled("swaying-couple-alone"),
    "unknown planes": case("four-crank-secondary", cylinders=SLIDING),
    "outside cylinders": case("locomotive", pitch="2 m", speed=None, road_speed="60 mph", revolving=None),
    "revolving only": case("locomotive", balance={"fraction": 0, "radius": "0.6 m"}),
    "three cylinders": case("locomotive", crank_order="1-2-3", pitch="0.9 m"),
    "unlike locomotive": case("locomotive", **LISTED),
}


@pytest.mark.parametrize("way", WAYS)
def test_each_branch_is_honest_and_clean(way):
    solution = polygon.solve(WAYS[way], everything=True)
    assert [fault for answer in solution.answers for fault in faults_of(answer)] == []
    assert faults(polygon.draw(solution, everything=True)) == []
    for name in solution.answers[0].results:
        assert faults_of(polygon.solve(WAYS[way] | {"ask": [name]}).answers[0]) == [], name


@pytest.mark.parametrize(
    ("name", "asked", "diagrams", "absent"),
    [
        ("partial-balance", "balance.mass", ["layout"], "lay off"),
        ("partial-balance", "residual.force", ["layout", "residual"], "perpendicular"),
        ("v-twin", "primary.direct", ["layout", "primary-direct-polygon"], "secondary"),
        ("in-line-four", "primary.couple", ["planes", "primary-cranks", "couple-polygon"], "secondary"),
        ("in-line-four", "primary.couple", ["planes", "primary-cranks", "couple-polygon"], "closes"),
        ("locomotive", "swaying_couple", ["planes", "primary-cranks", "unbalanced-couple-polygon"], "Mass of"),
        ("locomotive", "hammer_blow", ["planes", "primary-cranks", "couple-polygon"], "Tabulate the balanced"),
    ],
)
def test_a_narrow_question_shows_only_what_leads_to_it(name, asked, diagrams, absent):
    answer = polygon.solve(case(name, ask=[asked])).answers[0]
    assert [figure.name for figure in answer._shown.figures] == diagrams
    assert absent not in " ".join(answer.method)


@pytest.mark.parametrize(
    "way", ["firing order", "unlike cranks", "two free", "no wheels", "outside cylinders", "unlike locomotive"]
)
def test_the_shortcut_of_a_search_gives_the_solved_values(way):
    values, answer = shortcut(polygon.load(WAYS[way])._posed.problem), polygon.solve(WAYS[way]).answers[0]
    assert values == pytest.approx({name: answer[name].analytical for name in values}, abs=1e-8) and len(values) > 1


def test_the_swaying_couple_needs_no_wheels():
    answer = polygon.solve(polygon.example("swaying-couple-alone")).answers[0]
    found = {name: result.analytical for name, result in answer.results.items()}
    assert found == pytest.approx({"tractive_variation": 29018.1, "swaying_couple": 10156.3}, rel=1e-5)
    with pytest.raises(polygon.CaseError, match=r"wheels\.apart"):
        polygon.solve(bundled("swaying-couple-alone", ask=["hammer_blow"]))


def test_the_fraction_that_a_hammer_blow_allows():
    solution = polygon.solve(polygon.example("hammer-blow-limit"))
    expected = {"balance.fraction": 0.664314, "tractive_variation": 36960.1, "swaying_couple": 12936.0}
    assert {name: solution[name].analytical for name in expected} == pytest.approx(expected, rel=1e-5)


def test_the_swaying_couple_at_the_speed_that_lifts_a_wheel():
    limit = bundled("hammer-blow-limit", then=[{"set": {"speed": "lift_speed"}, "ask": ["swaying_couple"]}])
    limit["wheels"]["load"] = "50 kN"
    # The blow and the couple both grow as the square of the speed.
    assert polygon.solve(limit)["then1.swaying_couple"].analytical == pytest.approx(12936.0 * 50 / 40, rel=1e-5)


def leaving_out(whole, paths):
    lean = copy.deepcopy(whole)
    for path in paths:
        table, _, key = path.rpartition(".")
        del (lean[table] if table else lean)[key]
    return lean


THREE_CYLINDERS = case("locomotive", crank_order="1-2-3", pitch="0.9 m")
VEE = case("v-twin", axes=[-30, 30], crank_angle=20, balance={"radius": "75 mm"})


@pytest.mark.parametrize(
    ("whole", "left_out", "asked", "absent"),
    [
        (case("locomotive"), ["balance.radius"], "hammer_blow", "L.mass"),
        (case("locomotive"), ["speed", "balance.radius"], "lift_road_speed", "hammer_blow"),
        (case("locomotive"), ["speed"], "L.mass", "swaying_couple"),
        (case("locomotive"), ["pitch"], "tractive_variation", "swaying_couple"),
        (case("locomotive", speed=None, road_speed="20 m/s"), ["wheels.diameter"], "R.mass", "hammer_blow"),
        (THREE_CYLINDERS, ["wheels.apart"], "swaying_couple", "hammer_blow"),
        (THREE_CYLINDERS, ["speed", "balance.radius"], "lift_speed", "swaying_couple"),
        (THREE_CYLINDERS, ["pitch"], "tractive_variation", "swaying_couple"),
        (case("partial-balance"), ["speed"], "balance.mass", "residual.force"),
        (case("partial-balance"), ["balance.radius"], "residual.force", "balance.mass"),
        (VEE, ["speed"], "balance.mass", "primary.force"),
        (case("in-line-four"), ["pitch"], "secondary.force", "primary.couple"),
        (case("in-line-four"), ["mass", "crank"], "primary.couple.peak", "primary.force"),
        (case("in-line-four"), ["mass"], "secondary.couple.peak", "primary.force"),
        (case("four-crank-secondary"), ["crank"], "B.mass", "secondary.force"),
        (case("in-line-four", crank_order=None, rod=1.2, **LISTED), ["crank"], "secondary.couple", "hammer_blow"),
    ],
)
def test_what_is_left_out_changes_no_result_that_remains(whole, left_out, asked, absent):
    full = polygon.solve(whole).answers[0]
    lean = leaving_out(whole, left_out) | {"ask": [asked]}
    solution = polygon.solve(lean, everything=True)
    answer = solution.answers[0]
    assert absent not in answer.results
    for name, result in answer.results.items():
        assert result.analytical == pytest.approx(full[name].analytical), name
    assert faults_of(answer) + faults_of(polygon.solve(lean).answers[0]) == []
    assert faults(polygon.draw(solution, everything=True)) == []


@pytest.mark.parametrize(
    ("order", "primary", "secondary"),
    [("1-4-2-6-3-5", (1, 1), (1, 1)), ("1-3-4-2", (1, 1), (0, 1)), ("1-3-2", (1, 0), (1, 0))],
)
def test_a_firing_order_alone_says_what_is_balanced(order, primary, secondary):
    findings = polygon.solve(bundled("in-line-six", firing_order=order)).answers[0].findings
    for name, states in (("primary", primary), ("secondary", secondary)):
        forces, couples = ("balanced" if state else "unbalanced" for state in states)
        assert findings[f"{name}.balance"] == f"The {name} forces are {forces}, and the couples are {couples}."


@pytest.mark.parametrize("is_listed", [False, True])
def test_where_in_the_turn_an_engine_in_line_shakes_most(is_listed):
    # Each crank of the order comes to dead centre 90° after the one before.
    leads = {"1": 0, "4": -90, "2": -180, "3": -270}
    engine = case("in-line-four", crank_angle=25)
    if is_listed:
        cylinders = {name: {"angle": leads[name], "plane": f"{150 * int(name)} mm"} for name in "1234"}
        engine = case("in-line-four", crank_angle=25, crank_order=None, pitch=None, cylinders=cylinders)
    answer = polygon.solve(engine).answers[0]
    for order, name in ((1, "primary"), (2, "secondary")):
        force = 1.5 * 0.06 * (1800 * RPM) ** 2 / order**2
        parts = [0.15 * (int(k) - 2.5) * np.cos(order * (TURN + math.radians(lead))) for k, lead in leads.items()]
        couple = force * np.abs(sum(parts))
        assert answer[f"{name}.couple.peak"].analytical == pytest.approx(
            np.argmax(couple[: 1800 // order]) / 10, abs=0.1
        )
        assert answer[f"{name}.couple.at_angle"].analytical == pytest.approx(couple[250])
        assert f"{name}.force.peak" not in answer.results


def test_a_vee_given_by_its_parts_with_a_given_balance_mass():
    parts = {"piston_mass": "1.2 kg", "rod_mass": "1.8 kg", "rod_centre": "50 mm", "crank_mass": "2 kg"}
    balance = {"mass": "2.2 kg", "radius": "150 mm"}
    engine = case("v-twin", axes=None, vee=60, mass=None, balance=balance, **parts)
    # Of each rod, a quarter reciprocates. The pistons of v-twin are 1.5 kg.
    turning = ((2 + 2 * 1.35) * 0.05 - 2.2 * 0.15) * (3000 * RPM) ** 2
    left = np.abs(1.65 / 1.5 * shaking(1, [-30, 30], TURN) + turning * np.exp(1j * TURN))
    solution = polygon.solve(engine, everything=True)
    expected = {"residual.greatest": left.max(), "residual.least": left.min()}
    assert_results(solution, expected, calculated=expected)
    assert faults_of(solution.answers[0]) == []


def test_a_radial_engine_by_its_number_of_cylinders():
    assert_results(polygon.solve(bundled("radial-three", axes=None, radial=3)), REFERENCE["radial-three"])


def test_a_given_balance_mass_sets_the_fraction():
    solution = polygon.solve(case("partial-balance", balance={"mass": "26.375 kg", "radius": "400 mm"}))
    assert_results(solution, {"balance.fraction": 2 / 3, "residual.force": 2846.8}, calculated=["balance.fraction"])


def test_the_loads_on_the_rail():
    expected = {"rail.greatest": 67725, "rail.least": 12275, "balance.share": 105.34 * 120 / 270}
    assert_results(polygon.solve(polygon.example("locomotive")), expected)


def test_a_wrong_formula_for_a_locomotive_fails_against_the_polygons(monkeypatch):
    monkeypatch.setattr(r, "QUARTERED_SWAY", Relation("Cranks at 90°", r.SWAYING, 2 * r.QUARTERED_SWAY.right))
    with pytest.raises(polygon.DisagreementError):
        polygon.solve(polygon.example("swaying-couple-alone"))


@pytest.mark.parametrize(
    ("unlikely", "words"),
    [(bundled("in-line-four", crank_order="1-3-4-2"), "firing_order"), (bundled("v-twin", axes=[60]), "vee")],
)
def test_an_unlikely_reading_gets_a_warning(unlikely, words):
    assert words in polygon.solve(unlikely).warnings[0]


def test_a_step_is_not_left_empty():
    answer = polygon.solve(polygon.example("in-line-unknown-mass")).answers[0]
    assert answer.method[0].startswith("For primary balance")


def test_wheels_that_are_not_hammered_never_lift():
    answer = polygon.solve(case("locomotive", firing_order="1-5-3-6-2-4", cycle="four-stroke", pitch="0.2 m")).answers[
        0
    ]
    assert answer["hammer_blow"].analytical == 0 and "lift_speed" not in answer.results


def test_a_wrong_table_of_cranks_fails_the_cross_check(monkeypatch):
    wrong = Relation("Reverse crank", ANGLE, r.ORDER * (r.AXIS - r.CRANK_ANGLE))
    monkeypatch.setattr(r, "REVERSE_CRANK", wrong)
    with pytest.raises(polygon.DisagreementError):
        polygon.solve(polygon.example("v-twin"))


@pytest.mark.parametrize(
    ("name", "measured", "words"),
    [
        ("v-twin", {"primary.force": f"{7402.2 / RPM**2} N"}, "rpm was used"),
        ("radial-three", {"primary.force": "22206 N"}, "stroke was taken"),
        ("v-twin", {"secondary.force": "10468 N", "primary.force": "7402 N"}, "not divided by n"),
        ("locomotive", {"hammer_blow": "13862 N", "swaying_couple": "17587 N m"}, "shares were exchanged"),
    ],
)
def test_typical_mistakes_are_named(name, measured, words):
    assert words in polygon.solve(bundled(name, measured=measured)).readings[0].diagnosis


@pytest.mark.parametrize(
    ("refused", "words"),
    [
        (bundled("in-line-four", crank_order="1-2-2-4"), "each cylinder once"),
        (bundled("v-twin", rod="40 mm"), "longer than the crank"),
        (bundled("in-line-four", revolving="2 kg"), "revolving: this is not used"),
        (bundled("partial-balance", balance={"mass": "90 kg", "radius": "400 mm"}), "balance.mass: this must"),
        (bundled("v-twin", rod_mass="1 kg"), "without piston_mass"),
        (bundled("v-twin", mass=None, piston_mass="1 kg", rod_mass="1 kg", rod_centre="1 m"), "rod_centre: this"),
        (bundled("v-twin", axes=[]), "no cylinders"),
        (bundled("in-line-four", pitch=["1 m", "2 m"]), "or 3 of them"),
        (bundled("locomotive", revolving=None, balance={"fraction": 0, "radius": "1 m"}), "nothing is to be balanced"),
    ],
)
def test_refusals(refused, words):
    with pytest.raises(polygon.CaseError, match=words):
        polygon.solve(refused)
