"""The forces in an engine."""

import cmath
import math

import pytest
from audit import faults_of
from hypothesis import given
from hypothesis import strategies as st
from printed import faults, pages
from references import assert_results, bundled

import polygon
from polygon.basics.errors import DisagreementError
from polygon.topics.engine import layout

RPM = math.pi / 30
# Each has its exact values, and then those that are worked from its data by hand.
REFERENCE = {
    "horizontal-gas-engine": {"effort": 14705, "rod_thrust": 14810, "bearing_thrust": 11853, "torque": 1953.5}
    | {"flywheel_acceleration": 330.9}
    | {"gas_force": 16801, "acceleration": 104.81, "inertia_force": 2096.1, "crank_effort": 8879.5},
    "vertical-petrol-engine": {"effort": 2277.5, "rod_thrust": 2284.1, "wall_thrust": 173.60}
    | {"reversal_speed": 2416.4 * RPM},
    "horizontal-steam-engine": {"rod_thrust": 133.52, "wall_thrust": 23.13, "bearing_thrust": -85.78, "torque": 18.42},
    "heavy-connecting-rod": {"inertia_torque": -3840.5, "torque": -3840.5}
    | {"CP.equivalent_length": 1.4225, "weight_torque": -424.79, "obliquity": 5.739, "travel": 0.047711},
}
PRINTED = {
    "horizontal-gas-engine": {
        "torque": "1953.5 N m",
        "bearing_thrust": "11853.6 N",
        "flywheel_acceleration": "330.9 rad/s^2",
    },
    "horizontal-steam-engine": {
        "rod_thrust": "134.08 N",
        "wall_thrust": "730 N",
        "bearing_thrust": "-84.1 N",
        "torque": "18.63 N m",
    },
    "heavy-connecting-rod": {"inertia_torque": "3840 N m"},
}

BASE = {"kind": "engine", "crank": "0.1 m", "rod": "0.4 m", "speed": "50 rad/s", "mass": "8 kg", "angle": 40}
HEAVY = {"mass": "5 kg", "centre": "0.12 m", "gyration": "0.15 m"}
GAS = {"bore": "0.1 m", "pressure": "500 kPa"}
DIESEL = {"compression_ratio": 14, "cut_off": 0.1, "index": 1.35, "suction": "100 kPa"}
STEAM = {"peak_pressure": "900 kPa", "cut_off": 0.25, "index": 1}


def engine(**changes):
    return {key: value for key, value in (BASE | changes).items() if value is not None}


WAYS = {
    "at rest": engine(speed=None, mass=None, force="900 N", flywheel={"inertia": "3 kg m^2"}),
    "no mass": engine(mass=None, force="900 N"),
    "stroke and ratio": engine(crank=None, rod=None, stroke="8 in", rod_ratio=4, force="200 lbf"),
    "travel": engine(angle=None, travel="0.1 m", **GAS),
    "both sides": engine(**GAS, back_pressure="100 kPa", flywheel={"inertia": "3 kg m^2", "torque": "50 N m"}),
    "returning": engine(angle=300, force="3000 N", friction="200 N", orientation="vertical"),
    "dead centre": engine(angle=180, force="900 N", friction="200 N"),
    "end of travel": engine(angle=None, travel="0.2 m", force="900 N", friction="200 N"),
    "past outer dead centre": engine(angle=None, outer_angle=120, force="900 N"),
    "before cut-off": engine(angle=10, bore="0.1 m", cycle=DIESEL),
    "exhaust": engine(angle=250, bore="0.1 m", cycle=DIESEL),
    "compression": engine(angle=720, bore="0.1 m", cycle=DIESEL),
    "steam": engine(angle=None, travel="0.1 m", bore="0.1 m", cycle=STEAM),
    "petrol": engine(angle=180, bore="0.1 m", cycle={"clearance": 0.25, "peak_pressure": "2.5 MPa", "index": 2}),
    "indicator": engine(angle=45, bore="0.1 m", cycle={"pressures": ["8 bar", "2 bar", "4 bar"], "strokes": 2}),
    "exact": engine(angle=130, acceleration="exact", **GAS),
    "heavy, by series": engine(angle=230, heavy_rod=HEAVY, **GAS),
    "heavy, vertical": engine(angle=120, heavy_rod=HEAVY, mass=None, orientation="vertical", acceleration="exact"),
}
# By hand. ω² r is 250 m/s², and n is 4.
EXPECTED = {
    "at rest": {"effort": 900, "flywheel_acceleration": 23.025},
    "no mass": {"effort": 900, "inertia_force": 0},
    "travel": {"angle": math.degrees(math.acos(1 / 8))},
    "both sides": {"gas_force": 1000 * math.pi},
    "returning": {"acceleration": 93.75, "effort": 3000 - 750 + 78.48 + 200, "obliquity": 12.504},
    "dead centre": {"effort": 900 + 1500, "bearing_thrust": -2400, "torque": 0, "travel": 0.2},
    "past outer dead centre": {"acceleration": 93.75},
    "before cut-off": {"pressure": 3.5259e6},
    "exhaust": {"pressure": 100e3, "gas_force": 0},
    "compression": {"pressure": 3.5259e6},
    "steam": {"pressure": 450e3},
    "petrol": {"pressure": 100e3},
    "indicator": {"pressure": 6.5e5},
    "end of travel": {"effort": 900 + 1500},
}


def words_of(case, **options):
    return " ".join(text for page in pages(polygon.draw(case, **options)) for text in page.texts)


@pytest.mark.parametrize("name", REFERENCE)
def test_reference_problem(name):
    assert_results(polygon.solve(polygon.example(name)), REFERENCE[name], calculated=["gas_force"])


@pytest.mark.parametrize("name", PRINTED)
def test_printed_answers_get_their_verdicts(name):
    readings = polygon.solve(bundled(name, measured=PRINTED[name])).readings
    wrong = {"wall_thrust"} if name == "horizontal-steam-engine" else set()
    assert {reading.name for reading in readings if reading.verdict == "wrong"} == wrong


@pytest.mark.parametrize("way", WAYS)
def test_each_way_of_giving_the_data(way):
    solution = polygon.solve(WAYS[way], everything=True)
    for name, value in EXPECTED.get(way, {}).items():
        assert solution[name].analytical == pytest.approx(value, rel=1e-4, abs=1e-9), name
    assert faults_of(solution.answers[0]) == []
    assert faults(polygon.draw(solution)) == []


def energy_at(angle, is_vertical, rod_gyration):
    """Kinetic and potential, of the piston and the heavy rod, with the shaft at the origin."""

    def places(turned):
        pin = -0.1 * cmath.exp(-1j * turned)
        piston = pin.real - math.sqrt(0.4**2 - pin.imag**2)
        return piston, pin + 0.3 * (piston - pin), cmath.phase(pin - piston)

    step = 1e-4
    before, (piston, centre, _), after = places(angle - step), places(angle), places(angle + step)
    speeds = [abs(late - early) * 50 / (2 * step) for early, late in zip(before, after, strict=True)]
    kinetic = (8 * speeds[0] ** 2 + 5 * speeds[1] ** 2 + 5 * rod_gyration**2 * speeds[2] ** 2) / 2
    moment = 8 * piston + 5 * centre
    return kinetic + 9.81 * (-moment.real if is_vertical else moment.imag)


@pytest.mark.parametrize("orientation", ["horizontal", "vertical"])
@pytest.mark.parametrize("angle", [30, 125, 200, 310])
def test_the_inertia_torque_is_the_energy_that_the_parts_give_up(angle, orientation):
    def given_up(gyration):
        before, after = (energy_at(math.radians(angle + s), orientation == "vertical", gyration) for s in (-0.01, 0.01))
        return (before - after) / math.radians(0.02)

    case = engine(angle=angle, orientation=orientation, heavy_rod=HEAVY, acceleration="exact")
    loaded = polygon.solve(case | {"force": "900 N", "friction": "100 N"})
    # Masses at the pins are a rod whose radius of gyration is the mean proportional of its two parts.
    correction = given_up(0.15) - given_up(math.sqrt(0.12 * 0.28))
    assert_results(loaded, {"inertia_torque": given_up(0.15), "correction_torque": correction})
    assert_results(polygon.solve(case), {"torque": given_up(0.15)})


def test_the_inertia_torque_is_shown_with_its_sign_and_not_as_clockwise():
    solution = polygon.solve(bundled("heavy-connecting-rod")).to_dict()["solutions"][0]
    (line,) = (line for line in solution["working"] if line["result"] == "inertia_torque")
    assert line["value"].startswith("−384")
    assert "cw" not in line["value"]
    assert "opposes the rotation" in words_of(bundled("heavy-connecting-rod"))


def test_a_heavy_rod_has_no_one_thrust():
    with pytest.raises(polygon.CaseError, match="rod_thrust"):
        polygon.solve(bundled("heavy-connecting-rod", ask=["rod_thrust"]))


@pytest.mark.parametrize("name", ["horizontal-gas-engine", "heavy-connecting-rod", "swing-test"])
def test_any_result_can_be_asked_alone(name):
    for result in polygon.solve(bundled(name)).to_dict()["solutions"][0]["results"]:
        assert faults_of(polygon.solve(bundled(name, ask=[result])).answers[0]) == []


@pytest.mark.parametrize(
    ("name", "asked", "shown", "hidden"),
    [
        ("horizontal-gas-engine", "gas_force", "Space diagram", "Piston acceleration"),
        ("horizontal-gas-engine", "effort", "Piston acceleration", "Forces at the piston"),
        ("horizontal-gas-engine", "rod_thrust", "Forces at the piston", "Forces at the crank pin"),
        ("heavy-connecting-rod", "weight_torque", "Mass at the crank pin", "Velocity diagram"),
        ("heavy-connecting-rod", "inertia_torque", "Two masses", "Forces at the piston"),
    ],
)
def test_a_narrow_question_hides_the_rest(name, asked, shown, hidden):
    words = words_of(bundled(name, ask=[asked]))
    assert shown in words
    assert hidden not in words


def test_the_travel_is_measured_unless_it_is_given():
    assert polygon.solve(WAYS["exact"])["travel"].basis == "measured"
    solution = polygon.solve(WAYS["travel"])
    assert (solution["travel"].basis, solution["angle"].basis) == ("given", "calculated")


def test_a_question_paper_has_none_of_the_construction():
    texts = [
        text for page in pages(polygon.draw(bundled("heavy-connecting-rod"), mode="question")) for text in page.texts
    ]
    assert "C" in texts
    assert not {"M", "N", "γ", "φ"} & set(texts)


def test_a_line_of_stroke_that_is_drawn_out_of_place_is_caught(monkeypatch):
    monkeypatch.setattr(layout, "heading", lambda angle: cmath.rect(1, math.radians(angle + 2)))
    with pytest.raises(DisagreementError):
        polygon.solve(bundled("horizontal-gas-engine"))


@pytest.mark.parametrize(
    ("name", "reading", "words"),
    [
        ("horizontal-steam-engine", {"wall_thrust": "730 N"}, "tan φ"),
        ("horizontal-steam-engine", {"effort": "631.5 N"}, "friction"),
        ("horizontal-gas-engine", {"effort": "16801 N"}, "inertia force was left out"),
        ("horizontal-gas-engine", {"effort": "18897 N"}, "added"),
        ("horizontal-gas-engine", {"acceleration": "9557 m/s^2"}, "rpm"),
        ("horizontal-gas-engine", {"acceleration": "234.9 m/s^2"}, "stroke"),
    ],
)
def test_typical_mistakes_are_diagnosed(name, reading, words):
    assert words in polygon.solve(bundled(name, measured=reading)).readings[0].diagnosis


@given(st.integers(0, 23), st.booleans(), st.booleans())
def test_the_exact_engine_agrees_with_the_linkage(step, vertical, heavy):
    angle, outward = 15 * step, 90 if vertical else 180
    engine = {"kind": "engine", "crank": "0.1 m", "rod": "0.4 m", "speed": "50 rad/s", "mass": "8 kg", "force": "900 N"}
    engine |= {"angle": angle, "acceleration": "exact", "orientation": "vertical" if vertical else "horizontal"}
    rod = {"mass": "5 kg", "centre": "0.12 m", "gyration": "0.15 m"} if heavy else {}
    linkage = {
        "kind": "linkage",
        "gravity": True,
        "frame": {"O": [0, 0]},
        "links": {"OC": "0.1 m", "CP": {"length": "0.4 m", **rod}},
        "sliders": {"P": {"through": "O", "angle": outward, "mass": "8 kg"}},
        "driver": {"link": "OC", "angle": angle, "from": "TDC", "speed": "50 rad/s cw"},
        "loads": [{"at": "P", "force": "900 N", "angle": outward + 180}],
    }
    ours, theirs = polygon.solve(engine | {"heavy_rod": rod}), polygon.solve(linkage)
    twins = {"torque": "OC.torque", "rod_omega": "CP.omega", "rod_alpha": "CP.alpha"}
    if heavy:
        twins |= {"crank_pin_force": "C.force", "piston_pin_force": "P.force"}
    for name, twin in twins.items():
        assert ours[name].graphical == pytest.approx(theirs[twin].analytical, abs=1e-6), name
    assert abs(ours["velocity"].graphical) == pytest.approx(theirs["P.velocity"].analytical, abs=1e-6)


AS_SET = {
    "angle-from-travel": {"angle": 33.1229},
    "diesel-pressure": {"crank_effort": 109222.0, "bearing_thrust": 79236.5, "torque": 27305.6},
    "swing-test": {"first_mass": 10.0139, "second_mass": 27.4861, "second_distance": 0.227703},
    "piston-motion": {"velocity": 6.8868, "acceleration": 124.91, "rod_omega": 5.8905, "rod_alpha": -480.79},
}


@pytest.mark.parametrize("name", AS_SET)
def test_a_problem_as_it_is_set(name):
    solution = polygon.solve(polygon.example(name))
    assert {result: solution[result].analytical for result in AS_SET[name]} == pytest.approx(AS_SET[name], rel=2e-5)


def rod_alone(*ask, rod=None, **keys):
    return engine(crank=None, speed=None, mass=None, angle=None, rod=rod, heavy_rod=keys, ask=list(ask))


def period_of(pivot, gyration=0.25):
    return f"{math.tau * math.sqrt((gyration**2 + pivot**2) / (9.81 * pivot))} s"


BORES = {"small_end_bore": "60 mm", "big_end_bore": "100 mm"}
SMALL_ROD = {"mass": "2 kg", "small_end": "100 mm", "gyration": "110 mm"}
# Each case, what it gives by hand, and a result that it cannot give.
PARTIAL = {
    "no sizes": (engine(crank=None, rod=None, angle=None, **GAS, ask=["gas_force"]), {"gas_force": 3927.0}, "effort"),
    "no load": (engine(mass=None, angle=90, ask=["velocity"]), {"velocity": 5}, "gas_force"),
    "no bore": (engine(pressure="5 bar", angle=0, ask=["inertia_force"]), {"inertia_force": 2500}, "effort"),
    "no crank": (
        engine(crank=None, rod=None, rod_ratio=2, speed=None, mass=None, force="900 N", angle=90, ask=["rod_thrust"]),
        {"rod_thrust": 1039.23},
        "torque",
    ),
    "no speed": (engine(speed=None, angle=0, force="900 N", ask=["reversal_speed"]), {"reversal_speed": 30}, "effort"),
    "no gyration": (
        engine(angle=0, heavy_rod={"mass": "5 kg", "centre": "0.16 m"}, ask=["inertia_force"]),
        {"inertia_force": 3125},
        "torque",
    ),
    "correction couple": (
        rod_alone("correction_couple", rod="250 mm", **SMALL_ROD, angular_acceleration="23000 rad/s^2"),
        {"correction_couple": 133.4, "second_distance": 0.121},
        "torque",
    ),
    "inertia": (
        rod_alone("second_distance", mass="2 kg", small_end="0.1 m", inertia="0.0242 kg m^2"),
        {"second_distance": 0.121},
        "big_end_mass",
    ),
    "counted": (
        rod_alone("heavy_rod.gyration", oscillations=20, time="37.4 s", pivot="650 mm"),
        {"heavy_rod.gyration": 0.377246},
        "rod_inertia",
    ),
    "both ways up": (
        rod_alone(
            "first_mass", rod="0.8 m", mass="9 kg", small_end_period=period_of(0.5), big_end_period=period_of(0.3)
        ),
        {"rod_inertia": 0.5625, "first_mass": 1.8},
        "torque",
    ),
    "on knife edges": (
        rod_alone(
            "second_distance", rod="0.8 m", small_end_period=period_of(0.53), big_end_period=period_of(0.35), **BORES
        ),
        {"second_distance": 0.125},
        "first_mass",
    ),
}


@pytest.mark.parametrize("way", PARTIAL)
def test_a_question_needs_only_its_own_data(way):
    case, expected, absent = PARTIAL[way]
    solution = polygon.solve(case, everything=True)
    assert {name: solution[name].analytical for name in expected} == pytest.approx(expected, rel=1e-4)
    assert absent not in solution.answers[0].results
    assert faults_of(solution.answers[0]) == []
    assert faults(polygon.draw(solution)) == []
    assert polygon.solve(case | {"measured": {case["ask"][0]: 0}}).readings[0].verdict == "wrong"


def test_the_greatest_velocity_of_the_piston_is_searched_for():
    case = engine(crank="0.3 m", rod="1 m", speed="200 rpm", mass=None, angle="?", acceleration="exact")
    solution = polygon.solve(case | {"given": {"velocity": "greatest"}, "ask": ["angle", "velocity"]})
    assert (solution["angle"].analytical, solution["velocity"].analytical) == pytest.approx(
        (74.5289, 6.56173), rel=1e-5
    )


def test_a_paper_does_not_show_the_angle_that_it_asks():
    assert "33.1" not in words_of(bundled("angle-from-travel"), mode="question")


def test_a_centre_that_is_nearer_the_small_end_gets_a_warning():
    assert "small_end" in polygon.draw(engine(heavy_rod=HEAVY | {"centre": "0.28 m"})).warnings[0]


@pytest.mark.parametrize(
    "case",
    [
        engine(bore="0.1 m", cycle=DIESEL, friction="200 N", orientation="vertical"),
        engine(bore="0.1 m", cycle=DIESEL | {"strokes": 2}, heavy_rod=HEAVY, acceleration="exact"),
        WAYS["indicator"],
    ],
)
def test_a_sweep_gives_what_each_position_does(case):
    swept = polygon.sweep({key: value for key, value in case.items() if key != "angle"}, 5)
    assert {"velocity", "pressure", "wall_thrust", "torque"} <= swept.columns.keys()
    for row, angle in enumerate(swept["angle"]):
        solution = polygon.solve(case | {"angle": angle})
        for name, column in swept.columns.items():
            assert column[row] == pytest.approx(solution[name].analytical, abs=1e-6), name


def test_the_turning_moment_diagram_has_the_work_of_the_diesel_cycle():
    clearance, peak = 0.5 / 13, 1e5 * 14**1.35
    cut_off, whole = clearance + 0.05, clearance + 0.5
    release = peak * (cut_off / whole) ** 1.35
    work = peak * 0.05 + (peak * cut_off - release * whole) / 0.35 - (peak * clearance - 1e5 * whole) / 0.35
    mean = work * math.pi * 0.15**2 / (4 * math.pi)
    swept = polygon.sweep(bundled("diesel-pressure"), 1440)
    assert swept["torque"].mean() == pytest.approx(mean, rel=1e-4)
    assert faults(swept.sheet()) == []
    words = " ".join(text for page in pages(swept.sheet()) for text in page.texts)
    assert "Turning-moment diagram" in words
    assert f"{mean:.0f}" in words


def test_a_sweep_says_when_the_pressure_is_held():
    assert "no net work" in polygon.sweep(bundled("horizontal-gas-engine"), 4).warnings[0]
    assert "first stroke" in polygon.sweep(WAYS["steam"], 4).warnings[0]
    with pytest.raises(polygon.CaseError, match="stroke: this is missing"):
        polygon.sweep(bundled("swing-test"))


def test_travel_stands_for_the_angle_and_the_sheet_names_the_series():
    solution = polygon.solve(bundled("vertical-petrol-engine", angle=None, travel="60 mm", statement=None, ask=None))
    assert solution["angle"].analytical == pytest.approx(math.degrees(math.acos(60 / 540)))
    assert any("two-term series" in text for page in pages(polygon.draw(solution)) for text in page.texts)


@pytest.mark.parametrize(
    ("case", "words"),
    [
        (bundled("vertical-petrol-engine", crank=None, ask=None), "give stroke or crank"),
        (bundled("vertical-petrol-engine", crank=None), "needs stroke"),
        (bundled("vertical-petrol-engine", speed=None), "needs speed"),
        (engine(angle=None), "angle: this is missing"),
        (engine(**GAS, cycle=DIESEL), "pressure"),
        (engine(bore="0.1 m", cycle=STEAM, angle=200), "cycle.suction: beyond the first stroke"),
        (engine(bore="0.1 m", cycle=DIESEL | {"strokes": 3}), "2 strokes or 4"),
        (engine(heavy_rod=HEAVY | {"angular_acceleration": "5 rad/s^2"}), "with a crank angle"),
        (engine(heavy_rod=HEAVY | {"pivot": "0.2 m"}), "swing test"),
        (bundled("swing-test", heavy_rod={"pivot": "650 mm", "period": "1 s"}), "no possible radius of gyration"),
        (bundled("vertical-petrol-engine", rod="40 mm"), "longer than the crank"),
        (engine(mass=None, **GAS, back_pressure="500 kPa"), "nothing loads"),
        (engine(force="900 N", back_pressure="50 kPa"), "force: this is not used"),
    ],
)
def test_refusals(case, words):
    with pytest.raises(polygon.CaseError, match=words):
        polygon.solve(case)
