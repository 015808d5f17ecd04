"""Cams: the results against outside values, the drawn profile against the motion, and what `ask` shows."""

import math
from dataclasses import replace

import numpy as np
import pytest
import shapely
from audit import faults_of
from hypothesis import given, settings
from hypothesis import strategies as st
from printed import SVG, faults, numbers, pages
from references import bundled

import polygon
from polygon.topics.cam import curves, figures, graphical

PI = math.pi


def changed(name, **changes):
    return bundled(name, **{"vary": None, "ask": None} | changes)


def cam(follower="roller", law="cycloidal", **changes):
    """It rises 20 mm in 120°, dwells for 30°, and returns in 90°."""
    motions = [{"rise": 120, "law": law}, {"dwell": 30}, {"return": 90, "law": law}]
    case = {"kind": "cam", "follower": follower, "base_radius": "60 mm", "lift": "20 mm", "motions": motions}
    if follower == "roller":
        case["roller_diameter"] = "20 mm"
    return case | {"speed": "10 rad/s cw"} | changes


def assert_close(solution, expected):
    for name, value in expected.items():
        assert solution[name].analytical == pytest.approx(value, rel=1e-4), name
        assert solution[name].graphical in (None, pytest.approx(value, rel=3e-3)), name


REFERENCE = {
    "harmonic-cam": {"rise.acceleration": 78.957, "return.acceleration": 177.65},
    "offset-cam": {
        "rise.velocity": 0.18,
        "return.acceleration": 4 * 0.03 * 7.2**2,
        "rise.pressure_angle": math.degrees(math.atan((15 - 45 / PI) / (50**2 - 15**2) ** 0.5)),
    },
    "lift-at-an-angle": {"at.lift": 0.00293252},
    # The return covers 35 mm in 0.125 s, at half its greatest velocity. It gains speed for 5/8 of that time.
    "timed-cam": {"return.velocity": 0.56, "return.acceleration": 0.56 / 0.078125, "rise.angle": 108}
    | {"return.retardation": 0.56 / 0.046875},
    "flat-faced-cam": {
        "rise.acceleration": 2 * PI * 0.02 * (1440 / 140) ** 2,
        "face_width": 0.02 * (2 / 140 + 1.875 / 130) * 180 / PI,
    },
}


@pytest.mark.parametrize("name", REFERENCE)
def test_reference_problem(name):
    assert_close(polygon.solve(polygon.example(name)), REFERENCE[name])


def test_each_result_has_its_basis():
    def bases(case):
        return {name.split(".")[-1]: result.basis for name, result in polygon.solve(case).answers[0].results.items()}

    calculated = dict.fromkeys(["velocity", "acceleration", "least_curvature"], "calculated")
    of_roller = {"pressure_angle": "measured", "greatest_pressure_angle": "derived", "prime_radius": "calculated"}
    assert bases(cam()) == calculated | of_roller
    assert bases(cam("flat")) == calculated | {"face_width": "derived"}


# Every result, from points of the follower's path alone.

SHARES = {
    "harmonic": lambda u: np.sin(PI * u / 2) ** 2,
    "cycloidal": lambda u: u * (1 - np.sinc(2 * u)),
    "uniform acceleration": lambda u: 2 * u**2 - 4 * np.maximum(u - 0.5, 0) ** 2,
    "3-4-5": lambda u: np.polyval([6, -15, 10, 0, 0, 0], u),
    "uniform velocity": lambda u: u,
}


def displacement(law, angles):
    return 0.02 * (SHARES[law](np.clip(angles / 120, 0, 1)) - SHARES[law](np.clip((angles - 150) / 90, 0, 1)))


def from_the_path(follower, law, offset, spin):
    """`spin` is 1 for a cam that turns anticlockwise."""
    roller, expected, radii = 0.01 if follower == "roller" else 0, {}, [0.06]
    for name, angles in (("rise", np.linspace(0, 120, 4001)), ("return", np.linspace(150, 240, 4001))):
        lifts, step = displacement(law, angles), math.radians(angles[1] - angles[0])
        expected[f"{name}.velocity"] = np.abs(np.diff(lifts)).max() / (step / 10)
        expected[f"{name}.acceleration"] = np.abs(np.diff(lifts, 2)).max() / (step / 10) ** 2
        back = np.exp(-1j * spin * np.radians(angles))
        if follower == "flat":  # each face meets the next
            across = spin * np.diff(lifts) / step
            expected["face_width"] = expected.get("face_width", 0) + np.abs(across).max()
            path = (across + 1j * (0.06 + (lifts[1:] + lifts[:-1]) / 2)) * back[:-1] * np.sqrt(back[1] / back[0])
            radii.append(np.abs(np.diff(path)).min() / step)
            continue
        path = (offset + 1j * (math.sqrt((0.06 + roller) ** 2 - offset**2) + lifts)) * back
        tangents = np.gradient(path, edge_order=2) / back
        expected[f"{name}.pressure_angle"] = np.degrees(np.arctan(np.abs(tangents.imag / tangents.real))).max()
        chords = np.diff(path)
        radii.append(1 / (-spin * np.angle(chords[1:] / chords[:-1]) / np.abs(chords[1:])).max() - roller)
    if law == "uniform velocity":
        return {name: value for name, value in expected.items() if "acceleration" not in name}
    return expected | {"least_curvature": min(radii)}


LAYOUTS = [
    ("knife-edge", 0, "cw"),
    ("knife-edge", 15, "ccw"),
    ("roller", 0, "ccw"),
    ("roller", 15, "cw"),
    ("roller", 15, "ccw"),
    ("roller", -25, "cw"),
    ("flat", 0, "cw"),
    ("flat", 15, "ccw"),
]


@pytest.mark.parametrize("law", SHARES)
@pytest.mark.parametrize(("follower", "offset", "sense"), LAYOUTS)
def test_every_result(follower, offset, sense, law):
    case = cam(follower, law, offset=f"{offset} mm", speed=f"10 rad/s {sense}")
    (answer,) = polygon.solve(case, everything=True).answers
    expected = from_the_path(follower, law, offset / 1000, 1 if sense == "ccw" else -1)
    if angles := [value for name, value in expected.items() if name.endswith(".pressure_angle")]:
        expected["greatest_pressure_angle"] = max(angles)
    assert answer.results.keys() - {"prime_radius"} == expected.keys()
    for name, value in expected.items():
        assert answer[name].analytical == pytest.approx(value, rel=1e-3), name
        assert answer[name].graphical in (None, pytest.approx(value, rel=3e-3)), name
    assert faults_of(answer) == []


def test_the_sharpest_place_may_be_where_the_acceleration_jumps():
    solution = polygon.solve(cam("flat", "uniform acceleration"))
    assert solution["least_curvature"].analytical == pytest.approx(0.06 + 0.01 - 4 * 0.02 / (PI / 2) ** 2, rel=1e-12)


def printed_outline(case):
    """In metres from the shaft, read from the SVG."""
    page = next(
        page for page in pages(polygon.draw(case)) if any(g.get("data-diagram") == "profile" for g in page.diagrams)
    )
    diagram = page.diagram("profile")
    shaft = max(diagram.iter(f"{SVG}circle"), key=lambda circle: float(circle.get("r")))
    parts = np.array(max((numbers(shape.get("points")) for shape in diagram.iter(f"{SVG}polygon")), key=len))
    paper = parts[::2] - float(shaft.get("cx")) + 1j * (float(shaft.get("cy")) - parts[1::2])
    return paper * polygon.solve(case).answers[0].scales["profile"]


@pytest.mark.parametrize(("follower", "offset", "sense"), LAYOUTS)
def test_a_follower_lowered_on_to_the_printed_cam_has_the_motion(follower, offset, sense):
    case = cam(follower, offset=f"{offset} mm", speed=f"10 rad/s {sense}", ask=["profile"])
    outline, angles, heights = printed_outline(case), np.arange(0, 360, 17.0), []
    line = shapely.LineString([(offset / 1000, 0), (offset / 1000, 1)])
    for angle in angles:
        turned = outline * np.exp(1j * math.radians(angle if sense == "ccw" else -angle))
        shape = shapely.Polygon(np.stack([turned.real, turned.imag], axis=1)).buffer(
            0.01 if follower == "roller" else 0
        )
        heights.append((shape if follower == "flat" else shape.intersection(line)).bounds[3])
    assert np.array(heights) - heights[0] == pytest.approx(displacement("cycloidal", angles), abs=1e-4)


# Each of these spoils only what is drawn. The numbers are still right.

PLANTED = {
    "the roller is offset outward": (curves, "inside_rollers", lambda real: lambda pitch, radius: real(pitch, -radius)),
    "the roller is forgotten": (curves, "inside_rollers", lambda real: lambda pitch, radius: real(pitch, 0)),
    "the profile is mirrored": (figures, "profile", lambda real: lambda points: real(-points.conjugate())),
    "the profile is turned by 3°": (figures, "profile", lambda real: lambda points: real(points * np.exp(0.052j))),
    "the profile is 2 % small": (figures, "profile", lambda real: lambda points: real(0.98 * points)),
    "the follower goes round with the cam": (curves, "carried", lambda real: lambda cam: -real(cam)),
    "the points are on the wrong side": (figures, "position", lambda real: lambda foot, at: real(foot, at - 2 * foot)),
    "the stations are misplaced": (
        graphical,
        "station_angles",
        lambda real: lambda *given: [angle + 2 for angle in real(*given)],
    ),
    "the ordinates are taken wrongly": (
        graphical,
        "draw_displacement",
        lambda real: lambda *given: {phase: [0.9 * lift for lift in row] for phase, row in real(*given).items()},
    ),
    "the displacement is plotted late": (
        graphical,
        "draw_displacement",
        lambda real: lambda board, cam, curve, units: real(board, cam, replace(curve, angles=curve.angles + 3), units),
    ),
    "the rates are upside down": (curves.Curve, "times", lambda real: lambda curve, factor: real(curve, -factor)),
}
SOUND_AND_UNDERCUT = {
    "roller": cam(offset="15 mm"),
    "radial roller": cam(speed="10 rad/s ccw"),
    "knife-edge": cam("knife-edge", offset="-15 mm"),
    "flat": cam("flat"),
    "undercut roller": cam(law="uniform velocity", offset="15 mm"),
    "undercut flat": cam("flat", base_radius="10 mm"),
}


def can_go_wrong(fault, case):
    if "roller" in fault:
        return case["follower"] == "roller"
    return "side" not in fault or "offset" in case


@pytest.mark.parametrize(
    ("fault", "name"),
    [(fault, name) for fault in PLANTED for name, case in SOUND_AND_UNDERCUT.items() if can_go_wrong(fault, case)],
)
def test_a_wrong_drawing_is_caught(fault, name, monkeypatch):
    owner, attribute, spoil = PLANTED[fault]
    monkeypatch.setattr(owner, attribute, spoil(getattr(owner, attribute)))
    with pytest.raises(polygon.DisagreementError):
        polygon.solve(SOUND_AND_UNDERCUT[name])


STEPPED = [
    {"dwell": 20},
    {"rise": 60, "law": "shm", "lift": "8 mm"},
    {"dwell": 20},
    {"rise": 90, "law": "parabolic", "lift": "12 mm"},
    {"return": 170, "law": "3-4-5"},
]
TWICE = [{"rise": 100, "law": "harmonic"}, {"return": 80, "law": "harmonic"}] * 2
UNEQUAL = [
    {"rise": 150, "law": "parabolic", "acceleration_ratio": 4},
    {"return": 210, "law": "parabolic", "acceleration_ratio": "1/7"},
]
OTHER_WAYS = SOUND_AND_UNDERCUT | {
    "stepped": cam(motions=STEPPED),
    "stepped flat": cam("flat", motions=STEPPED, offset="30 mm"),
    "two lobes": cam("knife-edge", motions=TWICE),
    "no speed": cam(speed=0),
    "unequal": cam(motions=UNEQUAL, offset="15 mm"),
    "unequal flat": cam("flat", motions=UNEQUAL, base_radius="150 mm"),
    "in a dwell": cam(at=130),
    "gentle": cam(lift="2 mm"),
    "inches": cam(base_radius="2 in", roller_diameter="0.75 in", lift="1 in", speed="100 rpm"),
}


@pytest.mark.parametrize("name", OTHER_WAYS)
def test_other_ways_of_giving_the_data(name):
    solution = polygon.solve(OTHER_WAYS[name], everything=True)
    assert faults_of(solution.answers[0]) == []
    assert faults(polygon.draw(solution)) == []


@pytest.mark.parametrize("law", SHARES)
@pytest.mark.parametrize("angle", [25, 100, 135, 215, 300])
def test_the_follower_at_a_stated_angle_or_time(law, angle):
    step = 1e-2
    before, here, after = displacement(law, angle + np.array([-step, 0, step]))
    seconds = math.radians(step) / 10
    expected = {"at.lift": here, "at.velocity": (after - before) / (2 * seconds)}
    expected["at.acceleration"] = (after - 2 * here + before) / seconds**2
    expected["at.pressure_angle"] = math.degrees(math.atan(abs(expected["at.velocity"]) / 10 / (0.07 + here)))
    at = angle if angle % 10 else {"time": f"{math.radians(angle) / 10} s"}
    (answer,) = polygon.solve(cam(law=law, at=at, ask=list(expected))).answers
    assert {name: answer[name].analytical for name in expected} == pytest.approx(expected, rel=1e-5, abs=1e-7)
    assert faults_of(answer) == []


RISE_ONLY = [{"rise": 90, "law": "harmonic"}]
TIMES = [{"rise_time": "1 s", "law": "cycloidal"}, {"dwell_time": "0.5 s"}, {"return_time": "2.5 s", "law": "3-4-5"}]
# Problems as books set them, each with only the data that it states. The values are worked by hand.
AS_SET = {
    "no follower": (
        {"speed": "300 rpm", "motions": RISE_ONLY},
        {"rise.velocity": 0.4 * PI, "rise.acceleration": 78.957},
    ),
    "at a time": ({"speed": "300 rpm", "motions": RISE_ONLY, "at": {"time": "0.025 s"}}, {"at.velocity": 0.4 * PI}),
    "times alone": ({"motions": TIMES}, {"speed": PI / 2, "rise.velocity": 0.08, "return.angle": 225}),
    "a cycle time": ({"motions": TIMES, "cycle_time": "8 s"}, {"rise.angle": 45, "return.velocity": 0.03}),
    "a prime circle without a roller": (
        {"follower": "roller", "prime_radius": "20 mm", "motions": RISE_ONLY, "at": 45},
        {"at.pressure_angle": 45, "rise.pressure_angle": math.degrees(math.atan(2 / 3**0.5))},
    ),
    "a prime circle and a roller": (
        {"follower": "roller", "prime_radius": "60 mm", "roller_radius": "10 mm", "motions": TWICE[:2], "sense": "ccw"},
        {"base_radius": 0.05},
    ),
    "a face without a base circle": ({"follower": "flat", "motions": TWICE[:2]}, {"face_width": 0.036 + 0.045}),
}


@pytest.mark.parametrize("name", AS_SET)
def test_a_problem_as_it_is_set(name):
    data, expected = AS_SET[name]
    case = {"kind": "cam", "lift": "40 mm", "ask": list(expected)} | data
    for everything in (False, True):
        solution = polygon.solve(case, everything=everything)
        assert faults_of(solution.answers[0]) == []
    assert_close(solution, expected)
    assert faults(polygon.draw(solution)) == []


def test_no_profile_is_drawn_from_data_that_are_left_out():
    with pytest.raises(polygon.CaseError, match="If it needs follower, base_radius or return"):
        polygon.solve(bundled("lift-at-an-angle", ask=["profile"]))


def test_a_sense_that_matters_is_not_assumed_in_silence():
    assert "which way" in polygon.solve(cam(offset="15 mm", speed="10 rad/s")).warnings[0]
    stated = polygon.solve(cam(offset="15 mm", speed="10 rad/s", sense="ccw"))
    assert stated.warnings == ()
    assert_close(stated, from_the_path("roller", "cycloidal", 0.015, spin=1))


def test_each_motion_has_its_own_lift_and_level():
    assert_close(
        polygon.solve(cam("flat", motions=STEPPED)),
        {"rise.velocity": 0.12, "rise2.velocity": 0.48 / PI, "face_width": 0.048 / PI + 0.0375 / math.radians(170)},
    )
    # At the middle of the second rise the roller is 70 + 8 + 6 mm from the shaft.
    assert_close(polygon.solve(cam(motions=STEPPED)), {"rise2.pressure_angle": math.degrees(math.atan(48 / PI / 84))})


def test_undercutting_is_reported():
    assert polygon.solve(polygon.example("harmonic-cam")).warnings == ()
    for case in (
        changed("harmonic-cam", base_radius="15 mm", roller_diameter="60 mm"),
        changed("flat-faced-cam", base_radius="3 mm"),
    ):
        assert "undercut" in polygon.draw(case).warnings[0]


def test_a_roller_may_cut_through_a_narrow_lobe_that_is_nowhere_too_sharp():
    motions = [{"rise": 10, "law": "cycloidal"}, {"return": 14, "law": "cycloidal"}]
    solution = polygon.solve(cam(base_radius="3 mm", roller_diameter="4 mm", lift="200 mm", motions=motions))
    assert solution["least_curvature"].analytical > 0
    assert "cuts the other" in solution.answers[0]._solved.findings["undercut"].reason


def test_the_rounding_of_a_uniform_velocity_is_not_drawn_as_an_acceleration():
    motions = [{"rise": 347.4, "law": "uniform velocity"}, {"return": 4.22, "law": "uniform velocity"}]
    graph = polygon.solve(cam("knife-edge", motions=motions)).answers[0]._solved.diagrams["acceleration"]
    assert {place.imag for place in graph.marks[-1][1].places} == {0}


@pytest.mark.parametrize("name", SOUND_AND_UNDERCUT)
def test_undercutting_is_a_finding(name):
    (answer,) = polygon.solve(SOUND_AND_UNDERCUT[name] | {"ask": ["undercut"]}).answers
    assert answer.findings["undercut"].startswith("The cam is undercut.") == ("undercut" in name)
    rests_on_curvature = name not in ("knife-edge", "undercut roller")
    assert ("least_curvature" in [line.result for line in answer.working]) == rests_on_curvature


@pytest.mark.parametrize(
    ("ask", "diagrams", "said", "unsaid"),
    [
        ("displacement", [], "ordinates", ["base circle", "velocity", "acceleration"]),
        ("profile", ["profile"], "touch every roller", ["normal", "velocity", "acceleration"]),
        ("velocity", ["velocity"], "(π ω S) / (2 θ_R)", ["base circle", "acceleration"]),
        ("rise.velocity", [], "(π ω S) / (2 θ_O)", ["base circle", "v_R", "acceleration"]),
        ("return.pressure_angle", ["profile"], "By measurement, φ_R", ["φ_O", "velocity"]),
        ("least_curvature", [], "ρ_p − r", ["Draw the", "φ", "velocity"]),
    ],
)
def test_a_narrow_ask(ask, diagrams, said, unsaid):
    solution = polygon.solve(changed("harmonic-cam", ask=[ask]))
    (answer,) = solution.answers
    drawn = [group.get("data-diagram") for page in pages(polygon.draw(solution)) for group in page.diagrams]
    words = " ".join([*answer.method, *(line.formula for line in answer.working)])
    assert drawn == ["displacement", *diagrams]
    assert said in words
    assert [word for word in unsaid if word in words] == []
    assert faults_of(answer) == []


@pytest.mark.parametrize(
    ("name", "measured", "words"),
    [
        ("harmonic-cam", {"rise.acceleration": "7200 m/s^2"}, "rpm"),
        ("harmonic-cam", {"rise.acceleration": "64 m/s^2"}, "uniform acceleration"),
        ("offset-cam", {"rise.pressure_angle": 31.6}, "the same way as the cam turns"),
    ],
)
def test_typical_mistakes(name, measured, words):
    (reading,) = polygon.solve(changed(name, measured=measured)).readings
    assert words in reading.diagnosis


@pytest.mark.parametrize(
    ("case", "words"),
    [
        (changed("harmonic-cam", motions=[{"rise": 90, "law": "shm"}]), "come back to its start"),
        (cam(motions=[{"return": 90, "law": "shm"}]), "below the base circle"),
        (cam("flat", roller_diameter="20 mm"), "not used for a flat follower"),
        (cam(offset="69 mm"), "must lie between"),
        (cam(motions=[{"rise": "0.05 s", "law": "shm"}]), "write it as rise_time"),
        (cam(motions=TIMES), "but 1° to 360° is needed"),
        (cam(speed=0, at={"time": "1 s"}), "needs the speed"),
        (cam(sense="ccw"), "when the speed has a sense"),
        (cam(motions=[RISE_ONLY[0] | {"acceleration_ratio": 2}]), "unless the law"),
        (bundled("lift-at-an-angle", at=200), "the motions end at 180°"),
        (bundled("lift-at-an-angle", motions=TIMES[:1]), "speed: this is missing"),
    ],
)
def test_refusals(case, words):
    with pytest.raises(polygon.CaseError, match=words):
        polygon.solve(case)


@settings(max_examples=25, deadline=None, derandomize=True, database=None)
@given(
    follower=st.sampled_from(["knife-edge", "roller", "flat"]),
    law=st.sampled_from(list(SHARES)),
    lift=st.integers(2, 90),
    offset=st.integers(-50, 50),
)
def test_a_cam_and_its_mirror_image_have_the_same_results(follower, law, lift, offset):
    right, left = (
        polygon.solve(cam(follower, law, lift=f"{lift} mm", offset=f"{side} mm", speed=speed)).answers[0].results
        for side, speed in ((offset, "90 rpm cw"), (-offset, "90 rpm ccw"))
    )
    for name in right:
        assert right[name].analytical == pytest.approx(left[name].analytical)
