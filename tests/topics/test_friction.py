"""Friction on inclines, screws, pivots, collars and clutches."""

import math

import pytest
from audit import faults_of
from hypothesis import given
from hypothesis import strategies as st
from printed import faults, pages
from references import bundled
from relations.friction import DOWN, UP, effort, over_face, wedged

import polygon
from polygon.basics.errors import DisagreementError
from polygon.basics.notation import plain
from polygon.topics.friction import relations as r
from polygon.working.functions import tan
from polygon.working.relations import Relation

PI = math.pi


def changed(name, **changes):
    return bundled(name, **({"vary": None, "ask": None} | changes))


def on_incline(slope, direction, friction=0.25):
    up, down = (effort(500, slope, direction, friction, motion) for motion in (UP, DOWN))
    return {"effort_up": up, "effort_down": down, "efficiency": effort(500, slope, direction, 0, UP) / up}


def on_screw(lead, friction=0.1, collar=0):
    """Each torque is positive in the sense that moves the load its own way."""
    helix = math.degrees(math.atan2(lead, PI * 0.05))
    up = 0.025 * effort(20e3, helix, 0, friction, UP) + collar
    down = 0.025 * effort(20e3, helix, 180, friction, DOWN) + collar
    return {"torque": up, "lowering_torque": down, "efficiency": 20e3 * lead / (2 * PI * up), "helix_angle": helix}


def on_ring(inner, outer, *, grip, speed, load=None, greatest=None, shared=1):
    """`grip` is the friction of all the faces for each unit of the whole load."""
    expected = {}
    for theory, shape in {"pressure": lambda radii: 1, "wear": lambda radii: inner / radii}.items():
        face = over_face(inner, outer, shape)
        area, radius = shared * face[r.FACE_LOAD], face[r.MEAN_RADIUS]
        whole = load or greatest * area
        own = {"load": whole, "greatest": whole / area, "radius": radius, "torque": grip * whole * radius}
        own["power"] = own["torque"] * speed * PI / 30
        expected |= {f"{theory}.{name}": value for name, value in own.items()}
    return expected


WORKED = {
    "screw-jack": (changed("screw-jack"), {"torque": 82.355, "efficiency": 0.38651, "friction_angle": 5.7106}),
    "thrust-collars": (changed("thrust-collars"), {"pressure.power": 26389, "wear.power": 25447}),
    "plate-clutch": (changed("plate-clutch"), {"wear.power": 61685}),
    "inclined-plane": (
        changed("inclined-plane"),
        {
            "effort_up": 500 * math.tan(PI / 6 + math.atan(0.25)),
            "effort_down": 500 * math.tan(PI / 6 - math.atan(0.25)),
        },
    ),
    "conical-pivot": (
        changed("conical-pivot"),
        {"pressure.torque": 2 / 3 * 75 / math.sin(PI / 3), "wear.torque": 37.5 / math.sin(PI / 3)},
    ),
    "along the plane": (changed("inclined-plane", effort_angle=None), on_incline(30, 30)),
    "pulled above it": (changed("inclined-plane", effort_angle=50), on_incline(30, 50)),
    "a gentle slope": (changed("inclined-plane", angle=5), on_incline(5, 0)),
    "a level floor": (changed("inclined-plane", angle=0, effort_angle=20), on_incline(0, 20)),
    "self-locking": (changed("screw-jack"), on_screw(0.01)),
    "overhauling": (changed("screw-jack", lead="40 mm"), on_screw(0.04)),
    "a V thread": (changed("screw-jack", thread_angle=55), on_screw(0.01, friction=0.1 * wedged(27.5))),
    "collar and lever": (
        changed("screw-jack", collar_diameter="60 mm", lever="0.5 m"),
        on_screw(0.01, collar=60) | {"effort": 2 * (82.355 + 60)},
    ),
    "collars by load": (changed("thrust-collars"), on_ring(0.15, 0.3, grip=0.12, speed=90, load=100e3, shared=6)),
    "collars by pressure": (
        changed("thrust-collars", load=None, pressure="0.2 MPa"),
        on_ring(0.15, 0.3, grip=0.12, speed=90, greatest=2e5, shared=6),
    ),
    "a clutch by pressure": (changed("plate-clutch"), on_ring(0.1, 0.15, grip=0.6, speed=2500, greatest=1e5)),
    "a cone clutch by load": (
        changed("plate-clutch", pressure=None, load="2 kN", surfaces=None, cone_angle=30),
        on_ring(0.1, 0.15, grip=0.3 * wedged(75), speed=2500, load=2e3),
    ),
    "a flat pivot by pressure": (
        changed("conical-pivot", cone_angle=None, load=None, pressure="1 MPa"),
        {"pressure.load": 1e4 * PI, "pressure.radius": 0.2 / 3},
    ),
}


@pytest.mark.parametrize("name", WORKED)
def test_known_answers(name):
    case, expected = WORKED[name]
    solution = polygon.solve(case, everything=True)
    for result, value in expected.items():
        for found in (solution[result].analytical, solution[result].graphical):
            assert found is None or found == pytest.approx(value, rel=1e-3, abs=1e-9), result
    assert any(solution[result].graphical is not None for result in expected)
    assert faults_of(solution.answers[0]) == []
    assert faults(polygon.draw(solution, steps=True)) == []
    listed = [name for name, result in solution.answers[0].results.items() if result._quantity.shown]
    for result in dict.fromkeys([*listed, *expected]):
        assert faults_of(polygon.solve(case | {"ask": [result]}).answers[0]) == [], result


SOUGHT = {
    "two-slopes": {"load": 4462.04, "friction": 0.131123},
    "clutch-size": {"inner_radius": 0.188864, "outer_radius": 0.23608, "wear.compression": 0.0122565},
    "cone-pivot-size": {"inner_radius": 0.0841044, "outer_radius": 0.168209, "pressure.power": 6327.94},
}


@pytest.mark.parametrize("name", SOUGHT)
def test_a_bundled_problem_with_unknowns(name):
    (answer,) = polygon.solve(polygon.example(name)).answers
    assert {result: answer[result].analytical for result in SOUGHT[name]} == pytest.approx(SOUGHT[name], rel=1e-5)


def friction(kind, **data):
    return {"kind": "friction", "type": kind, **data}


def only(values, *names):
    return {name: values[name] for name in names}


JACK = {"diameter": "50 mm", "lead": "10 mm", "friction": 0.1}
RAISED, COLLARED = on_screw(0.01), on_screw(0.01, collar=90)
PLATE = on_ring(0.1, 0.15, grip=0.6, speed=2500, load=3000)
RADII = {"outer_radius": "150 mm", "inner_radius": "100 mm"}
# A face of 50 mm whose section is a 3-4-5 triangle, from a radius of 100 mm to one of 130 mm.
CONE = {"semi_angle": math.degrees(math.atan2(3, 4)), "friction": 0.25}
AS_SET = {
    "mass and gradient": (
        friction("incline", mass="50 kg", gradient="3/4", friction_angle=45),
        {"effort_up": 490.5 * (0.6 + 0.8), "least_effort": 490.5 * 1.4 / 2**0.5},
    ),
    "an angle to the plane": (
        friction("incline", load="500 N", angle=30, effort_to_plane=20, friction=0.25),
        on_incline(30, 50),
    ),
    "an incline and no load": (
        friction("incline", angle=30, effort_angle=50, friction=0.25),
        only(on_incline(30, 50), "efficiency"),
    ),
    "a screw and no load": (
        friction("screw", **JACK, lever="0.5 m"),
        {"efficiency": RAISED["efficiency"], "mechanical_advantage": 1e4 / RAISED["torque"]},
    ),
    "a collar and no load": (
        friction("screw", **JACK, collar_diameter="60 mm", collar_friction=0.15),
        only(COLLARED, "efficiency"),
    ),
    "a helix angle alone": (
        friction("screw", helix_angle=RAISED["helix_angle"], friction=0.1),
        only(RAISED, "efficiency"),
    ),
    "two starts, by the outside": (
        friction("screw", major_diameter="52.5 mm", pitch="5 mm", starts=2, friction=0.1, load="20 kN")
        | {"collar_outer_diameter": "80 mm", "collar_inner_diameter": "40 mm", "collar_friction": 0.15},
        COLLARED | {"collar_torque": 90, "torque_ratio": COLLARED["torque"] / COLLARED["lowering_torque"]},
    ),
    "driven by a motor": (
        friction("screw", core_diameter="45 mm", pitch="10 mm", friction=0.1, load="20 kN", velocity="300 mm/min"),
        {"speed": PI, "power": 20e3 * 0.005 / RAISED["efficiency"]},
    ),
    "a lift": (
        friction("screw", **JACK, load="20 kN", lift="150 mm", lever="0.5 m"),
        {"turns": 15, "work": 3000 / RAISED["efficiency"], "effort_to_lower": 2 * RAISED["lowering_torque"]},
    ),
    "pressures and no friction": (
        friction("clutch", **RADII, load="3 kN"),
        {"wear.greatest": PLATE["wear.greatest"], "wear.least": PLATE["wear.greatest"] / 1.5}
        | {"wear.mean": PLATE["pressure.greatest"], "outer_diameter": 0.3, "face_width": 0.05},
    ),
    "radii and no load": (friction("collar", **RADII), only(PLATE, "pressure.radius", "wear.radius")),
    "a mean pressure": (
        friction("clutch", **RADII, mean_pressure=f"{PLATE['pressure.greatest']} Pa", surfaces=2, friction=0.3),
        only(PLATE, "wear.load", "wear.torque", "pressure.torque"),
    ),
    "collars at a mean pressure": (
        friction("collar", **RADII, mean_pressure=f"{PLATE['pressure.greatest']} Pa", surfaces=2, friction=0.3),
        {"pressure.load": 6000, "wear.torque": PLATE["wear.torque"]},
    ),
    "plates and springs": (
        friction("clutch", **RADII, driving_plates=2, driven_plates=1, friction=0.3)
        | {"springs": 6, "spring_stiffness": "50 N/mm", "spring_compression": "10 mm"},
        {"wear.torque": PLATE["wear.torque"], "plates": 3},
    ),
    "one spring": (friction("clutch", **RADII, load="3 kN", spring_stiffness="200 N/mm"), {"wear.compression": 0.015}),
    "a cone by its face": (
        friction("clutch", **CONE, mean_diameter="230 mm", face_width="50 mm", load="300 N"),
        {"inner_radius": 0.1, "wear.normal_load": 500, "wear.engaging_force": 400, "wear.torque": 125 * 0.115},
    ),
    "a narrow cone that starts a flywheel": (
        friction("clutch", **CONE, mean_radius="80 mm", load="300 N", speed="100 rad/s")
        | {"driven_mass": "8 kg", "radius_of_gyration": "250 mm"},
        {"wear.torque": 10, "wear.time": 5, "energy_lost": 10 * (500 - 250)},
    ),
}


@pytest.mark.parametrize("name", AS_SET)
def test_a_problem_as_it_is_set(name):
    case, expected = AS_SET[name]
    for everything in (False, True):
        solution = polygon.solve(case | {"ask": list(expected)}, everything=everything)
        assert {result: solution[result].analytical for result in expected} == pytest.approx(expected, rel=1e-4)
        assert faults_of(solution.answers[0]) == []
    assert faults(polygon.draw(solution)) == []


@pytest.mark.parametrize(("collar", "words"), [("60 mm", "Friction alone holds"), ("5 mm", "runs down")])
def test_a_collar_may_hold_a_steep_thread_whatever_the_load(collar, words):
    case = changed("screw-jack", lead="20 mm", collar_diameter=collar, load=None, ask=["locking"])
    assert words in polygon.solve(case).answers[0].findings["locking"]


@pytest.mark.parametrize(
    ("case", "words"),
    [
        (changed("plate-clutch", cone_angle=12.5), "write 25"),
        (changed("screw-jack", thread_angle=14.5), "write 29"),
        (changed("inclined-plane", effort_angle=15), "effort_to_plane"),
        (changed("plate-clutch", surfaces=None), "surfaces = 2"),
    ],
)
def test_warnings(case, words):
    (warning,) = polygon.solve(case).warnings
    assert words in warning


@given(st.floats(2, 80), st.floats(0.02, 0.4))
def test_a_screw_that_locks_is_less_than_half_efficient(lead, friction):
    answer = polygon.solve(changed("screw-jack", lead=f"{lead} mm", friction=friction)).answers[0]
    locks = lead / (PI * 50) <= friction
    assert (answer.findings["locking"] == "Friction alone holds the load.") == locks
    assert (answer["lowering_torque"].graphical >= 0) == locks
    assert answer["efficiency"].graphical < 0.5 or not locks


@pytest.mark.parametrize(
    ("case", "words"),
    [
        (changed("screw-jack"), "is self-locking"),
        (changed("screw-jack", lead="40 mm"), "overhauls"),
        (changed("screw-jack", lead="20 mm", collar_diameter="60 mm"), "is self-locking"),
        (changed("inclined-plane", angle=5), "Friction alone holds"),
        (changed("inclined-plane"), "runs down unless"),
    ],
)
def test_locking_is_argued_from_the_two_angles(case, words):
    answer = polygon.solve(case | {"ask": ["locking"]}).answers[0]
    method = " ".join(answer.method)
    assert words in answer.findings["locking"] + answer._solved.findings["locking"].reason
    reason = plain(answer._solved.findings["locking"].reason)
    assert "angle of friction, φ" in reason and "α" in reason
    assert "About to move up" not in method
    assert ("About to move down" in method) == ("collar_diameter" in case)


def test_lowering_shows_nothing_of_raising():
    method = " ".join(polygon.solve(changed("screw-jack", ask=["lowering_torque"])).answers[0].method)
    assert method.count("By measurement") == 1


def test_a_wrong_sign_of_the_lowering_effort_is_caught(monkeypatch):
    monkeypatch.setattr(r, "LOWERING", Relation("Planted", r.LOWERING_EFFORT, r.LOAD * tan(r.HELIX - r.FRICTION_ANGLE)))
    with pytest.raises(DisagreementError):
        polygon.solve(changed("screw-jack"))


def test_a_graph_of_the_wrong_height_is_caught(monkeypatch):
    monkeypatch.setattr(r, "THIN_RING_AT_WEAR", Relation("Planted", r.ORDINATE, 3 * r.WEAR))
    with pytest.raises(DisagreementError):
        polygon.solve(changed("plate-clutch"))


@pytest.mark.parametrize("theory", ["pressure", "wear"])
@pytest.mark.parametrize(
    ("name", "load", "greatest"), [("plate-clutch", "calculated", "given"), ("thrust-collars", "given", "calculated")]
)
def test_only_the_radius_of_a_ring_is_measured(theory, name, load, greatest):
    solution = polygon.solve(changed(name))
    bases = [solution[f"{theory}.{result}"].basis for result in ("load", "greatest", "radius", "torque", "power")]
    assert bases == [load, greatest, "measured", "derived", "derived"]


def printed_text(case):
    return " ".join(text for page in pages(polygon.draw(case)) for text in page.texts).lower()


@pytest.mark.parametrize("result", ["greatest", "radius", "power"])
@pytest.mark.parametrize(("theory", "other"), [("wear", "pressure"), ("pressure", "wear")])
def test_asking_for_one_theory_shows_only_that_one(theory, other, result):
    text = printed_text(changed("thrust-collars", statement=None, ask=[f"{theory}.{result}"]))
    assert f"uniform {theory}" in text and f"uniform {other}" not in text


def test_the_graph_of_pressure_has_both_curves_when_it_is_asked():
    answer = polygon.solve(changed("thrust-collars", ask=["pressure"])).answers[0]
    (figure,) = answer._shown.figures.values()
    assert {"uniform pressure", "uniform wear"} <= {getattr(mark, "text", "") for _, mark in figure.marks}


@pytest.mark.parametrize(
    ("case", "result", "reading", "words"),
    [
        (changed("inclined-plane"), "effort_up", "143 N", "friction was taken the wrong way"),
        (changed("screw-jack", collar_diameter="60 mm"), "torque", "41.95 N m", "friction was taken the wrong way"),
        (changed("plate-clutch"), "wear.power", "30.84 kW", "only one face"),
        (changed("thrust-collars"), "wear.torque", "450 N m", "only one face"),
        (changed("plate-clutch"), "wear.power", "493.5 kW", "diameters were taken for radii"),
        (changed("plate-clutch"), "wear.power", "589 kW", "rpm was used"),
    ],
)
def test_typical_mistakes(case, result, reading, words):
    (judged,) = polygon.solve(case | {"measured": {result: reading}}).readings
    assert words in judged.diagnosis


@pytest.mark.parametrize(
    ("case", "words"),
    [
        (changed("inclined-plane", angle=80), "cannot move the load"),
        (changed("inclined-plane", angle=0, friction=0), "none is needed"),
        (changed("screw-jack", lead="2 m"), "cannot move the load"),
        (changed("plate-clutch", load="1 kN"), "say the same thing"),
        (changed("plate-clutch", inner_diameter="300 mm"), "inner_diameter"),
        (changed("plate-clutch", inner_diameter=None, face_width="200 mm"), "would pass the axis"),
        (changed("plate-clutch", outer_diameter=None, inner_diameter=None, mean_radius="1 m"), "face_width"),
        (changed("screw-jack", load=None), "load: this is missing"),
        (changed("screw-jack", load=None, ask=["torque"]), "If it needs load"),
        (changed("screw-jack", starts=2), "without the pitch"),
    ],
)
def test_refusals(case, words):
    with pytest.raises(polygon.CaseError, match=words):
        polygon.solve(case)
