"""Reciprocating balance, engine forces and flywheels."""

import math

import pytest
from hypothesis import given
from hypothesis import strategies as st
from printed import pages
from references import assert_results, bundled, verdicts

import polygon

RPM = math.pi / 30
REFERENCE = {
    "horizontal-gas-engine": {
        "effort": 14705,
        "rod_thrust": 14810,
        "bearing_thrust": 11853,
        "torque": 1953.5,
        "flywheel_acceleration": 330.9,
    },
    "vertical-petrol-engine": {
        "effort": 2277.5,
        "rod_thrust": 2284.1,
        "wall_thrust": 173.60,
        "reversal_speed": 2416.4 * RPM,
    },
    "horizontal-steam-engine": {"rod_thrust": 133.52, "wall_thrust": 23.13, "bearing_thrust": -85.78, "torque": 18.42},
    "heavy-connecting-rod": {"inertia_torque": 3840.5, "torque": -3840.5},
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
        **{
            "L.mass": 105.34,
            "L.angle": 199.98,
            "hammer_blow": 27725,
            "tractive_variation": 25124,
            "swaying_couple": 8793.4,
        },
        "lift_road_speed": 0.9 * 300 * RPM * math.sqrt(40000 / 27725),
    },
    "intermittent-torque": {"mean_torque": 1762.5, "power": 46142, "energy": 11056, "fluctuation": 0.035846},
    "flywheel-rim": {"energy": 2474.0, "diameter": 0.66167, "mass": 127.23, "thickness": 0.065197},
    "four-stroke-triangles": {"mean_torque": 954.93, "energy": 17510, "mass": 1386.1},
    "harmonic-torque": {"energy": 1204.2, "fluctuation": 0.061004, "greatest_acceleration": 12.203},
    "riveting-machine": {"low_speed": 257.60 * RPM, "per_minute": 18},
    "flywheel-from-coefficient": {"mass": 5629.0},
    # The sum swings between 40 and 80 N m every 120°, so each loop is a triangle 60° by 20 N m.
    "three-cylinders": {"mean_torque": 60, "energy": 10 * math.pi / 3, "acceleration": 10 / (12 * 0.08**2)},
}
CALCULATED = {"flywheel-rim": ["diameter"], "riveting-machine": ["per_minute"], "flywheel-from-coefficient": ["mass"]}
WRONG = {"horizontal-steam-engine": {"wall_thrust"}, "flywheel-rim": {"mass", "thickness"}}


@pytest.mark.parametrize("name", REFERENCE)
def test_reference_problem(name):
    solution, expected = polygon.solve(polygon.example(name)), REFERENCE[name]
    key = list(expected)[1 % len(expected)]
    answer = min(solution.answers, key=lambda answer: abs(answer[key].analytical - expected[key]))
    assert_results(answer, expected, calculated=CALCULATED.get(name, ()))
    assert {key for key, verdict in verdicts(name).items() if verdict == "wrong"} == WRONG.get(name, set())


def test_dividing_by_the_tangent_is_diagnosed():
    readings = polygon.solve(polygon.example("horizontal-steam-engine")).readings
    assert "tan φ" in readings[1].diagnosis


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
    torque = polygon.solve(engine | {"heavy_rod": rod})["torque"].graphical
    assert torque == pytest.approx(polygon.solve(linkage)["OC.torque"].analytical, abs=1e-6)


def test_travel_stands_for_the_angle_and_the_sheet_names_the_series():
    solution = polygon.solve(bundled("vertical-petrol-engine", angle=None, travel="60 mm", statement=None))
    assert solution["angle"].analytical == pytest.approx(math.degrees(math.acos(60 / 540)))
    assert any("two-term series" in text for page in pages(polygon.draw(solution)) for text in page.texts)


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


def test_a_punch_from_its_hole_and_its_stroke():
    press = {"diameter": "38 mm", "thickness": "32 mm", "work": "1 mm^2 = 7 J", "stroke": "100 mm", "per_minute": 6}
    solution = polygon.solve({"kind": "flywheel", "press": press, "speed": "10 rad/s", "fluctuation": 0.1})
    work = math.pi * 38 * 32 * 7
    assert_results(solution, {"power": work / 10, "energy": 0.84 * work, "inertia": 0.084 * work})


@given(st.lists(st.integers(-500, 900), min_size=3, max_size=12, unique=True), st.integers(0, 359))
def test_a_table_of_torques_gives_the_same_energy_in_any_phase(values, phase):
    case = {"kind": "flywheel", "units": {"couple": "N m"}, "torque": {"values": values}}
    moved = case | {"torque": {"values": [2 * value + 50 for value in values], "phases": [phase]}}
    assert polygon.solve(moved)["energy"].graphical == pytest.approx(2 * polygon.solve(case)["energy"].graphical)


def test_areas_that_do_not_sum_to_zero_get_a_warning():
    case = bundled("flywheel-rim")
    case["torque"]["areas"][0] = -0.6
    sheet = polygon.draw(case)
    assert "not zero" in sheet.warnings[0]
    assert any("only indicative" in text for text in pages(sheet)[0].texts)


@pytest.mark.parametrize(
    ("case", "words"),
    [
        (bundled("riveting-machine", high_speed="50 rpm"), "would stop"),
        (
            bundled("three-cylinders", torque={"angles": [0, 180, 360], "values": [0, 80, 0], "cylinders": 2}),
            "no flywheel",
        ),
        (bundled("harmonic-torque", fluctuation=0.02), "nothing is unknown"),
        (bundled("in-line-four", crank_order="1-2-2-4"), "each cylinder once"),
        (bundled("v-twin", rod="40 mm"), "longer than the crank"),
        (bundled("vertical-petrol-engine", crank=None), "give stroke or crank"),
        (bundled("in-line-four", revolving="2 kg"), "revolving: this is not used"),
    ],
)
def test_refusals(case, words):
    with pytest.raises(polygon.CaseError, match=words):
        polygon.solve(case)
