"""Verdicts, diagnoses and classes."""

import json
from pathlib import Path

import pytest
from printed import faults, pages
from references import bundled
from students import examine

import polygon

TWO_PLANE = polygon.example("two-plane")
CLASS = "student,X.mass (kg),X.angle (deg)\nZoë,352.5,213.5\nB,35.3,33.4\nC,,212\n"


def judged(case, readings, **options):
    return {reading.name: reading for reading in polygon.check(case, readings, **options).readings}


def test_simulated_students():
    counts = examine(12, 15, 2)
    assert counts["wrong"] < 0.01 * (counts["agrees"] + counts["imprecise"])
    assert counts["named"] > 0.9 * (counts["named"] + counts["missed"]) > 200


def test_any_unit_and_wrapping_angles():
    readings = judged(TWO_PLANE, {"x.MASS": "778 lb", "X.angle": "-146.5", "Y.angle": "6.06 rad", "Y.mass": "0.2 t"})
    assert [reading.verdict for reading in readings.values()] == ["agrees", "agrees", "agrees", "imprecise"]


@pytest.mark.parametrize(
    ("reading", "verdict"),
    [("18.7 N m", "agrees"), ("18.7 N m cw", "agrees"), ("-18.7 N m", "agrees"), ("18.7 N m ccw", "wrong")],
)
def test_a_torque_without_a_sense_is_a_size(reading, verdict):
    assert judged(polygon.example("four-bar-one-load"), {"AB.torque": reading})["AB.torque"].verdict == verdict


def test_a_length_on_paper_with_the_students_own_scale():
    small, large = (
        judged(TWO_PLANE, {"Y.mass": text})["Y.mass"] for text in ("1.84 cm @ 4 kg m2", "147 mm at 1 cm = 0.5 kg m^2")
    )
    assert (small.value, large.value) == pytest.approx((1.84 * 4 / 0.04, 14.7 * 0.5 / 0.04))
    assert small.band > 3 * large.band
    assert judged(TWO_PLANE, {"Y.mass": 184}, scales={"couple-polygon": "4 kg m2"})["Y.mass"].band == small.band


def test_a_teachers_own_bands():
    def band(**marking):
        return judged(bundled("two-plane", marking=marking), {"X.mass": 350})["X.mass"].band

    assert band(length_error="0.6 mm", angle_error=0.6) == pytest.approx(2 * band(), rel=0.03)
    assert band(band="2 %") == pytest.approx(0.02 * 352.97, rel=1e-4)
    assert band(band="2 %", bands={"X.mass": "1 kg"}) == 1


def test_a_value_that_no_mistake_explains_is_left_unexplained():
    reading = judged(TWO_PLANE, {"X.mass": 1234, "X.angle": 213, "Y.mass": 184, "Y.angle": 347})["X.mass"]
    assert (reading.verdict, reading.diagnosis) == ("wrong", None)


def test_the_printed_resultant_is_diagnosed():
    readings = judged(polygon.example("single-plane-weights"), {"X.mass": "315 N", "X.angle": "60 deg"})
    assert "resultant" in readings["X.angle"].diagnosis


def test_following_through_earns_the_marks():
    # The four given masses add up to 11.529 + 23.494i kg m; with 25 kg m at 347.2° the closing side is 40.15 at 206.6°.
    readings = judged(TWO_PLANE, {"Y.mass": 250, "Y.angle": 347.2, "X.mass": 401.5, "X.angle": 206.6})
    assert [(r.follows_through, r.marks) for r in readings.values()] == [(False, 0), (False, 1), (True, 1), (True, 1)]
    assert "going on from the earlier Y.mass" in readings["X.mass"].diagnosis
    speeds = judged(polygon.example("four-bar-velocity"), {"C.velocity": "0.5 m/s", "DC.omega": "6.25 rad/s cw"})
    assert speeds["DC.omega"].follows_through


def test_feedback_draws_the_students_vector(run):
    Path("class.csv").write_text(CLASS.replace("\nB,", "\n../B/x,"), encoding="utf-8")
    assert run("check", TWO_PLANE, "--readings", "class.csv", "--feedback", "back").exit_code == 1
    assert sorted(path.name for path in Path("back").iterdir()) == ["1-Zoë.pdf", "2-B-x.pdf", "3-C.pdf"]
    sheet = polygon.check(TWO_PLANE, {"X.mass": 200, "X.angle": 180}).feedback()
    (page,) = pages(sheet)
    (dotted,) = [line for line in page.root.findall(".//{*}polyline") if line.get("stroke-dasharray") == "0.7 0.7"]
    (x1, y1), (x2, y2) = (map(float, pair.split(",")) for pair in dotted.get("points").split())
    assert (abs(x1 - x2), y1 - y2) == pytest.approx((20 / page.scale("force-polygon") - 1.6, 0), abs=0.05)
    assert faults(sheet) == []


def test_the_check_command(run):
    assert run("check", TWO_PLANE).exit_code == 0
    result = run("check", TWO_PLANE, "X.mass=355 kg", "X.angle=145 deg", "--json")
    assert (result.exit_code, [r["verdict"] for r in json.loads(result.stdout)["readings"]]) == (1, ["agrees", "wrong"])
    assert "Load on bearing L" in run("check", polygon.example("static-pulleys")).stdout
    assert "in quotes" in run("check", TWO_PLANE, "X.mass=355", "kg").stderr


@pytest.mark.parametrize("reading", [88.9, "0.889", "88.9 %"])
def test_an_efficiency_as_a_fraction_or_a_percentage(reading):
    assert judged(polygon.example("slider-crank-friction"), {"efficiency": reading})["efficiency"].verdict == "agrees"


def test_a_couple_of_weights_in_the_unit_that_is_printed():
    masses = {
        name: {"weight": "4 lbf", "radius": "3 in", "angle": 0, "plane": f"{at} in"}
        for name, at in (("A", 0), ("B", 24))
    }
    reading = judged({"kind": "balance", "masses": masses}, {"unbalance.mrl": "288 lbf·in²"})["unbalance.mrl"]
    assert reading.error == pytest.approx(0, abs=1e-12)


def test_leaving_out_inertia_is_diagnosed():
    case = bundled("slider-crank-load", measured=None)
    case["sliders"]["B"]["mass"], case["driver"]["speed"] = "5 kg", "60 rad/s"
    assert "inertia" in judged(case, {"OA.torque": "153.6 N m cw"})["OA.torque"].diagnosis
