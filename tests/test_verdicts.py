"""Verdicts and marks, both ways: what is right is not refused, and what is wrong earns nothing."""

import json
from collections import Counter

import pytest
from hypothesis import given
from hypothesis import strategies as st
from references import bundled
from simulated_class import examine

import polygon
from polygon.marking.marker import Marker

TWO_PLANE = polygon.example("two-plane")


def judged(case, name, reading, **options):
    source = polygon.example(case) if isinstance(case, str) else case
    return polygon.check(source, {name: reading}, **options).readings[0]


def manifest(*cases):
    return json.loads(polygon.exam([case | {"vary": {}} for case in cases]).files["manifest.json"])


def in_si(result, value):
    return f"{value:+} {result.unit}".removesuffix(" 1")


@pytest.mark.parametrize("name", polygon.examples())
def test_every_result_both_ways(name):
    solution = polygon.solve(bundled(name, measured=None))
    marker, answer = Marker(solution.case, solution.answers[:1]), solution.answers[0]
    for key, result in answer.results.items():
        exact, quantity = result.analytical, result._quantity
        (printed,) = marker.judge({key: result.show(exact, 3)})
        assert printed.verdict == "agrees", key
        if quantity.direction:
            assert 0.5 <= printed.band <= 6 or printed.band == 180
            far = [exact + 16] if printed.band < 180 else []
        elif exact and not quantity.coordinate:
            assert 0.01 <= round(printed.band / abs(exact), 9) <= 0.1
            far = [0.0, 1.26 * exact, 0.74 * exact]
        else:
            far = [exact + 26 * printed.band]
        for value in far:
            (reading,) = marker.judge({key: in_si(result, value)})
            assert (reading.verdict, reading.marks) == ("wrong", 0), (key, value)


@pytest.mark.parametrize("name", polygon.examples())
def test_no_readings_stop_the_marking_and_nil_earns_nothing(name):
    solution = polygon.solve(bundled(name, measured=None))
    results = solution.answers[0].results
    for value in (0.0, -1.0, 1e-11, 1e11):
        marking = polygon.check(solution, {key: in_si(result, value) for key, result in results.items()})
        assert json.dumps(marking.to_dict(), allow_nan=False) and str(marking) and marking.csv()
        for reading in marking.readings if not value else ():
            quantity = results[reading.name]._quantity
            assert not reading.marks or not reading.exact or quantity.direction or quantity.coordinate, reading.name


def test_simulated_classes():
    one_of_each = {bundled(name)["kind"]: name for name in polygon.examples() if "vary" in bundled(name)}
    counts = sum(examine(one_of_each.values(), students=40, hands=[1]).values(), Counter())
    assert counts["careful wrong"] < 0.01 * counts["careful"] > 10
    assert counts["far with marks"] == 0 < counts["far"]
    assert counts["unlisted caused"] < 0.05 * counts["unlisted"] > 10
    assert counts["listed named"] > 0.9 * counts["listed"] > 100


@pytest.mark.parametrize(
    ("case", "name", "reading", "verdict"),
    [
        ("proell", "range", "0 rpm", "wrong"),
        ("hartnell", "stiffness", "12000 N/m", "wrong"),
        ("screw-jack", "lowering_torque", "28 N m", "wrong"),
        ("intermittent-torque", "low_speed", "246 rpm", "agrees"),
        ("four-force-member", "Q.force", "129 N", "agrees"),
        ("four-force-member", "Q.force", "-129 N", "agrees"),
        ("four-bar-one-load", "A.force", "-47.2 N", "agrees"),
        ("four-bar-accelerating", "C.acceleration", "-30.8", "agrees"),
        ("screw-jack", "torque", "82 N m cw", "agrees"),
        ("damped-free", "frequency", "-3.82 Hz", "wrong"),
        ("unknown-masses-and-plane", "D.plane", "-367 mm", "wrong"),
    ],
)
def test_verdicts(case, name, reading, verdict):
    assert judged(case, name, reading).verdict == verdict


@pytest.mark.parametrize(
    ("share", "verdict"), [(0.009, "agrees"), (0.011, "imprecise"), (0.049, "imprecise"), (0.051, "wrong")]
)
def test_by_calculation_everything_has_the_narrowest_band(share, verdict):
    case = bundled("two-plane", marking={"by": "calculation"})
    reading = judged(case, "X.mass", 352.97 * (1 + share))
    assert (reading.verdict, reading.review) == (verdict, False)
    assert judged(case, "X.angle", 213).band == 0.5


def test_what_a_careful_hand_might_have_read_goes_to_review():
    small = {"couple-polygon": "20 kg m2"}
    reading = judged("two-plane", "Y.mass", 210, scales=small)
    assert (reading.verdict, reading.review, reading.band) == ("imprecise", True, pytest.approx(18.406, rel=1e-3))
    scale = reading.advice.partition("a scale of ")[2].partition(" for the couple polygon would settle it")[0]
    settled = judged("two-plane", "Y.mass", 210, scales={"couple-polygon": scale})
    assert settled.band < reading.band and not settled.review
    assert not judged("two-plane", "Y.mass", 190, scales=small).review
    assert not judged("two-plane", "Y.mass", 600, scales=small).review
    assert not judged(bundled("two-plane", marking={"band": "2 %"}), "Y.mass", 210, scales=small).review


def test_a_coordinate_is_judged_against_its_diagram():
    case = bundled("four-bar-one-load", ask=None, frame={"A": [201, 0], "D": [701, 0]})  # B is 1 mm from the y axis
    assert [judged(case, "B.x", reading).verdict for reading in ("0 mm", "-4 mm", "300 mm")] == [
        "agrees",
        "agrees",
        "wrong",
    ]


@pytest.mark.parametrize(
    ("reading", "verdict", "marks"),
    [
        ("18.7 cw", "agrees", 4),
        ("-18.7", "agrees", 4),
        ("18.7", "agrees", 3),
        ("18.7 ccw", "wrong", 3),
        ("30 cw", "wrong", 0),
    ],
)
def test_a_sense_that_is_asked_has_its_own_share(reading, verdict, marks):
    exam = manifest(bundled("four-bar-one-load", marking={"marks": {"AB.torque": 4}}))
    found = judged(exam, "AB.torque", reading)
    assert (found.verdict, found.marks, found.advice is not None) == (verdict, marks, marks == 3)


def test_a_sense_that_is_not_asked_does_not_count():
    assert judged(bundled("four-bar-one-load", ask=None), "AB.torque", "18.7 N m").marks == 1
    assert judged(bundled("four-bar-one-load", ask=None), "AB.torque", "18.7 N m ccw").marks == 1
    case = bundled("four-bar-one-load", marking={"sense": 0})
    assert [judged(manifest(case), "AB.torque", reading).marks for reading in ("18.7", "18.7 ccw")] == [1, 1]
    assert "cw or ccw" not in polygon.draw(case, mode="question").svg()
    assert "cw or ccw" in polygon.draw(bundled("four-bar-one-load"), mode="question").svg()


@pytest.mark.parametrize(
    ("case", "name", "reading"),
    [
        *(("harmonic-torque", "fluctuation", text) for text in ("6.1 %", "±3.05 %", "+/- 3.05%", "0.061", "±0.0305")),
        *(("four-bar-velocity", "DC.omega", text) for text in ("4.8 clockwise", "CW 4.8 rad/s", "4.8 ↻", "4.8 (cw)")),
        *(
            ("two-plane", "X.mass", text)
            for text in ("≈ 355 kg.", "m = 355", "about 355", "355 ± 5 kg", "355 kg ± 2 %")
        ),
        ("locomotive", "tractive_variation", "±25.1 kN"),
        ("four-bar-velocity", "DC.omega", "77 mm at 1 cm = 0.05 m/s, clockwise"),
        ("tuned-absorber", "amplitude", "nil"),
        *(
            ("beam-reactions", "Roller.force", text)
            for text in ("27.7 kN upwards", "27.7 (up)", "27.7 kN ↑", "27.7 kN at 90°", "27.7kN, vertically up.")
        ),
        ("slotted-lever", "S.velocity", "1.28 m/s to the left"),
        ("slotted-lever", "S.time_ratio", "1.65:1"),
        ("four-bar-velocity", "DC.omega", "-4.8 cw"),
        *(
            ("two-plane", "Y.angle", text)
            for text in (
                "12.8 degrees clockwise from A",
                "12.8° from A, cw",
                "57.8 cw from B",  # which stands at 45°
                "347 from the +x axis",
                "12.8° below the horizontal",
            )
        ),
    ],
)
def test_a_reading_is_read_as_a_person_means_it(case, name, reading):
    found = judged(case, name, reading)
    assert (found.verdict, found.marks) == ("agrees", 1)


@pytest.mark.parametrize("reading", ["33° from Z", "33° to the horizontal"])
def test_an_angle_from_a_datum_that_is_not_clear_is_not_guessed_at(reading):
    with pytest.raises(polygon.CaseError, match="give the angle anticlockwise from"):
        judged("two-plane", "X.angle", reading)


def test_a_paper_says_how_angles_are_measured_and_the_clockwise_figure_goes_to_review():
    def says_so(case):
        return "ccw from +x" in polygon.draw(polygon.example(case), mode="question").svg()

    assert says_so("two-plane") and not says_so("forced-phasors")
    found = [judged(SOLVED, "X.angle", reading) for reading in ("146.6", "146.6 ccw", "120")]
    assert [(each.verdict, each.review) for each in found] == [("wrong", True), ("wrong", False), ("wrong", False)]


@pytest.mark.parametrize(
    ("case", "name", "reading", "words"),
    [
        ("harmonic-torque", "fluctuation", "3.05 %", "half the range"),
        ("slotted-lever", "S.time_ratio", "0.607", "exchanged"),
        ("unknown-planes", "D.plane", "377", "minus sign"),
    ],
)
def test_slips_in_writing_down_are_named(case, name, reading, words):
    assert words in judged(case, name, reading).diagnosis


def test_a_result_that_no_hand_can_fix_does_not_fit_every_mistake():
    solution = polygon.solve(polygon.example("four-force-member"))  # Q.force is 129 N, give or take 90 N
    assert [judged(solution, "Q.force", reading).diagnosis for reading in (5, 330, 420)] == [None] * 3


def test_the_table_does_not_seem_to_contradict_itself():
    def table(case, name, reading):
        return " ".join(str(polygon.check(polygon.example(case), {name: reading})).split())

    assert "+0.0 % ±1.8 N·m wrong sense 0.75/1" in table("four-bar-one-load", "AB.torque", "18.7 ccw")
    assert "the size is imprecise" in table("four-bar-accelerating", "BC.omega", "6.4 cw")
    assert "+3.3 %" in table("screw-jack", "efficiency", "42 %")  # of 38.7 %


def test_half_a_fluctuation_is_not_the_whole():
    assert judged("harmonic-torque", "fluctuation", "±6.1 %").verdict == "wrong"
    assert judged("harmonic-torque", "fluctuation", "3.05 %").verdict == "wrong"


@given(st.text("0123456789.,-±+/=≈ %@↻cwatkgm", max_size=16), st.sampled_from(["X.mass", "X.angle"]))
def test_any_text_in_a_cell_leaves_the_class_marked(text, name):
    marking = polygon.check(SOLVED, f'student,{name},Y.mass\nP,"{text}",184\n'.encode())
    assert marking.readings[-1].verdict == "agrees"


SOLVED = polygon.solve(TWO_PLANE)


def test_nothing_follows_through_from_nil_or_beyond_the_widest_band():
    def follows(velocity, omega):
        readings = {"C.velocity": f"{velocity} m/s", "DC.omega": f"{omega} rad/s cw"}
        return polygon.check(polygon.example("four-bar-velocity"), readings).readings[1].follows_through

    assert [follows(0.8, 10), follows(0.8, 11.2), follows(0, 0)] == [True, False, False]  # DC is 80 mm


def test_one_number_in_every_box_earns_nothing():
    solution = polygon.solve(polygon.example("four-bar-one-load"))
    forces = ("A.force", "B.force", "C.force", "D.force")
    for number in (1, 30, 9999):
        readings = polygon.check(solution, dict.fromkeys(("AB.torque", *forces), number)).readings
        assert {(each.marks, each.diagnosis, each.review) for each in readings} == {(0, None, False)}
    readings = polygon.check(solution, dict.fromkeys(forces, 30) | {"AB.torque": "11.87 cw"}).readings
    assert not any(each.marks for each in readings) and readings[-1].review
    # BC is a two-force member, so these three are rightly the same.
    readings = polygon.check(solution, dict(zip(forces, (30, 30, 30, 62.7), strict=True))).readings
    assert [each.marks for each in readings] == [1, 1, 0, 1]


def test_following_through_from_a_far_fetched_value_needs_a_cause_or_a_person():
    solution = polygon.solve(polygon.example("four-bar-velocity"))  # C moves at 0.3826 m/s, and DC is 80 mm
    for velocity, marks, review in ((2.8, 0, True), (382.6, 1, False)):
        omega = polygon.check(solution, {"C.velocity": velocity, "DC.omega": f"{velocity / 0.08} rad/s cw"}).readings[1]
        assert (omega.marks, omega.review) == (marks, review)


def test_swapped_answers_are_named_and_do_not_follow_through():
    readings = polygon.check(SOLVED, {"X.mass": 184, "X.angle": 347, "Y.mass": 353, "Y.angle": 213}).readings
    assert {(each.marks, each.review, "swapped" in each.diagnosis) for each in readings} == {(0, True, True)}


def test_a_cause_is_only_said_to_be_consistent():
    assert judged("two-plane", "X.mass", 3530).diagnosis.startswith("consistent with")
    assert judged("two-plane", "X.mass", 353 * 2.08).diagnosis is None


SHIP = "ship-turbine"  # steering to port raises its bow, and pitching turns the bow to port


@pytest.mark.parametrize(
    ("case", "name", "right", "wrong", "unclear"),
    [
        (
            SHIP,
            "turn",
            [
                "raises the bow",
                "Bow rises",
                "the stern dips",
                "bow up, stern down",
                "When turning to port, it lifts the bow",
            ],
            ["lowers the bow and raises the stern", "bow down stern up", "turns to port", "no effect"],
            ["bow", "raises the bow and the stern rises", "does not raise the bow", "bow up or to port", "5"],
        ),
        (
            SHIP,
            "pitching",
            ["to port", "turns the ship left", "stern swings to starboard"],
            ["starboard", "rolls to port"],
            [],
        ),
        (SHIP, "rolling", ["none", "No gyroscopic effect"], ["rolls it to port"], ["no idea"]),
        ("motorcycle-heel", "turn", ["tips it outwards", "rolls outward"], ["leans it inwards"], []),
        (
            "porter-friction",
            "stability",
            ["Stable."],
            ["unstable", "not stable", "isochronous"],
            ["stable or unstable"],
        ),
        (
            "screw-jack",
            "locking",
            ["yes", "self-locking", "it will not overhaul"],
            ["no", "not self locking", "overhauls"],
            [],
        ),
        ("harmonic-cam", "undercut", ["no", "no undercutting", "it isn't undercut"], ["yes", "undercut"], ["maybe"]),
        ("damped-free", "damping", ["under-damped"], ["critically damped", "overdamped"], ["damped"]),
    ],
)
def test_answers_in_words(case, name, right, wrong, unclear):
    solution = polygon.solve(polygon.example(case))
    assert {words: judged(solution, name, words).marks for words in right} == dict.fromkeys(right, 1)
    assert {words: judged(solution, name, words).verdict for words in wrong} == dict.fromkeys(wrong, "wrong")
    for words in unclear:
        with pytest.raises(polygon.CaseError, match="not clear as an answer; write"):
            judged(solution, name, words)


@pytest.mark.parametrize("name", polygon.examples())
def test_the_sheets_own_words_are_right(name):
    solution = polygon.solve(polygon.example(name))
    for key, words in solution.answers[0].findings.items():
        assert judged(solution, key, words).verdict == "agrees"


def test_words_are_asked_and_marked_in_an_exam():
    exam = polygon.exam(bundled(SHIP, ask=["turn.couple", "turn"], vary=None))
    readings = exam.files["class.csv"] + b"P,1,38200,bow rises\nQ,1,38200,bow dips\nR,1,38200,it shakes\n"
    marking = polygon.check(json.loads(exam.files["manifest.json"]), readings)
    assert [(script.marks, script.unreadable) for script in marking.scripts] == [(2, ()), (1, ()), (1, ("turn",))]
    assert marking.xlsx() and marking.feedback().pdf() and json.dumps(marking.to_dict())
