"""[given], [[then]] and data in other forms. Expected values are worked here from the textbook formulas."""

import io
import json
import math
import re

import pypdf
import pytest
from audit import faults_of
from hypothesis import given
from hypothesis import strategies as st
from printed import faults, pages
from references import bundled

import polygon
from polygon.solving.roots import Curve

RPM = math.tau / 60
BELT = {"kind": "belt", "diameters": "300 mm", "speed": "1600 rpm", "friction": 0.25, "tension": "500 N", "lap": 180}
BELT_VELOCITY = 1600 * RPM * 0.15
CRANK = {
    "kind": "linkage",
    "units": {"length": "mm"},
    "frame": {"O": [0, 0]},
    "links": {"OC": 300, "CP": 1000},
    "sliders": {"P": {"through": "O", "angle": 0}},
    "assembly": {"P": "right"},
    "driver": {"link": "OC", "angle": 40, "speed": "200 rpm ccw"},
}
SPRUNG = {
    "kind": "vibration",
    "ask": ["amplitude"],
    "mass": "20 kg",
    "stiffness": "8 N/mm",
    "damping_factor": 0.1,
    "forcing": {"force": "60 N", "frequency": "50 rad/s"},
}
SLOPE = {"kind": "friction", "type": "incline", "angle": 12, "effort_angle": "angle", "load": "?", "friction": "?"}


def piston_speed(degrees, crank=0.3, rod=1.0, rpm=200):
    sine, cosine = math.sin(math.radians(degrees)), math.cos(math.radians(degrees))
    return abs(rpm * RPM * crank * sine * (1 + crank * cosine / math.sqrt(rod**2 - (crank * sine) ** 2)))


def amplitude(frequency, force=60, stiffness=8000, mass=20, factor=0.1):
    ratio = frequency / math.sqrt(stiffness / mass)
    return force / stiffness / math.hypot(1 - ratio**2, 2 * factor * ratio)


def crank(given, **driver):
    return CRANK | {"driver": CRANK["driver"] | driver, "given": given}


def values(case, name):
    return [answer[name].analytical for answer in polygon.solve(case).answers]


def words(sheet):
    return " ".join(text for page in pages(sheet) for text in page.texts).replace("\u00a0", " ")


def refusal(case):
    with pytest.raises(polygon.CaseError) as caught:
        polygon.solve(case)
    return caught.value


# The search


@given(st.lists(st.floats(0.5, 19.5), min_size=1, max_size=4))
def test_every_root_of_a_polynomial_is_found(roots):
    roots = sorted({2 * round(root / 2) + root % 0.3 for root in roots})
    roots = [root for before, root in zip([-9, *roots], roots, strict=False) if root - before > 1]
    curve = Curve(lambda x: [math.prod(x - root for root in roots)])
    curve.sample(k / 2 - 1.1 for k in range(48))
    assert curve.roots() == pytest.approx(roots, abs=1e-6)


@pytest.mark.parametrize(
    ("function", "roots"),
    [
        (lambda x: [(x - 2.4) ** 2 - 1e-4], [2.39, 2.41]),  # both between two trials
        (lambda x: [abs(x - 2.4)], [2.4]),  # it only touches
        (lambda x: [1 / (x - 2.4)], []),  # a pole is no root
        (lambda x: [math.sqrt(2.4 - x) - 0.01] if x < 2.4 else [], [2.3999]),  # at the edge of what is possible
        (lambda x: [x - 1.5, 3.5 - x], [1.5, 3.5]),  # one on each branch
    ],
)
def test_awkward_roots(function, roots):
    curve = Curve(function)
    curve.sample(range(6))
    assert curve.roots() == pytest.approx(roots, abs=1e-6)


def test_a_formula_is_turned_round():
    answer = polygon.solve(BELT | {"lap": "?", "given": {"power": "7 kW"}, "ask": ["lap"]}).answers[0]
    lap = -math.log(1 - 7000 / (500 * BELT_VELOCITY)) / 0.25
    assert answer["lap"].analytical == pytest.approx(math.degrees(lap))
    assert (answer["lap"].basis, answer["lap"].graphical, answer["power"].basis) == ("calculated", None, "given")
    assert next(line.formula for line in answer.working if line.result == "lap") == "θ = (ln k) / μ"
    assert faults_of(answer) == []


def test_several_roots_are_several_solutions_and_the_drawing_verifies_each():
    solution = polygon.solve(crank({"P.velocity": "5 m/s"}, angle="?"))
    angles = [answer["driver.angle"].analytical for answer in solution.answers]
    assert len(set(map(round, angles))) == 4
    assert [piston_speed(angle) for angle in angles] == pytest.approx([5] * 4)
    assert [answer["P.velocity"].graphical for answer in solution.answers] == pytest.approx([5] * 4)
    assert "found by trial" in words(polygon.draw(solution))


def test_greatest_and_least():
    best = max((k / 100 for k in range(18000)), key=piston_speed)
    assert values(crank({"P": {"velocity": "greatest"}}, angle="?"), "driver.angle") == pytest.approx(
        [best, 360 - best], abs=0.01
    )
    case = SPRUNG | {"forcing": {"force": "60 N", "frequency": "?"}, "given": {"amplitude": "greatest"}}
    assert values(case, "forcing.frequency") == pytest.approx([20 * math.sqrt(1 - 2 * 0.1**2)], rel=1e-5)
    slope = SLOPE | {"load": "1 kN", "friction": 0.3, "effort_angle": "?", "given": {"effort_up": "least"}}
    assert values(slope, "effort_angle") == pytest.approx([12 + math.degrees(math.atan(0.3))], abs=1e-3)


def test_a_sense_is_found_both_ways_unless_it_is_stated():
    speed = 200 * RPM * 3 / piston_speed(40)
    assert values(crank({"P.velocity": "3 m/s"}, speed="?"), "driver.speed") == pytest.approx([speed, -speed])
    (answer,) = polygon.solve(crank({"P.velocity": "3 m/s"}, speed="? rpm cw")).answers
    assert answer["driver.speed"].show(answer["driver.speed"].analytical, 4).endswith("rpm cw")
    assert answer["driver.speed"].analytical == pytest.approx(-speed)


def test_two_and_three_at_once():
    two = SPRUNG | {"mass": "?", "stiffness": "?", "given": {"natural_frequency": f"{20 / math.tau} Hz"}}
    two["given"]["amplitude"] = f"{amplitude(50)} m"
    assert (values(two, "mass"), values(two, "stiffness")) == (pytest.approx([20]), pytest.approx([8000]))
    three = two | {"damping_factor": "?", "given": two["given"] | {"lag": math.degrees(math.atan2(0.5, -5.25))}}
    assert values(three, "damping_factor") == pytest.approx([0.1])
    assert values(three, "mass") == pytest.approx([20])


def test_an_extreme_with_another_unknown():
    case = crank({"P.velocity": "greatest", "P.stroke": "600 mm"}, angle="?") | {"links": {"OC": "?", "CP": 1000}}
    answer = polygon.solve(case).answers[0]
    assert answer["links.OC.length"].analytical == pytest.approx(0.3)
    assert answer["P.velocity"].analytical == pytest.approx(max(piston_speed(k / 100) for k in range(18000)))


def test_an_unknown_beside_the_kinds_own():
    masses = {"A": {"mass": "?", "radius": 1, "angle": 0}, "B": {"mass": 4, "radius": 1, "angle": 90}}
    masses["X"] = {"mass": "?", "radius": 1, "angle": "?"}
    case = {"kind": "balance", "units": {"mass": "kg", "length": "m"}, "masses": masses, "given": {"X.mass": 5}}
    assert values(case, "A.mass") == pytest.approx([3])


def test_one_result_given_by_another():
    case = BELT | {"lap": "?", "given": {"tight": "3 * slack"}}
    assert values(case, "lap") == pytest.approx([math.degrees(math.log(3) / 0.25)])
    halved = SPRUNG | {
        "then": [{"set": {"force": "?"}, "given": {"amplitude": "amplitude / 2"}, "ask": ["forcing.force"]}]
    }
    assert values(halved, "then1.forcing.force") == pytest.approx([30])
    assert "no value of lap" in refusal(case | {"given": {"tight": "slack / 2"}}).message


def test_a_count_is_made_whole():
    clutch = {"kind": "friction", "type": "clutch", "friction": 0.3, "load": "1 kN", "surfaces": "?"}
    clutch |= {"outer_radius": "120 mm", "inner_radius": "80 mm"}  # each face carries 0.3 × 1000 × 0.1 = 30 N m
    enough = polygon.solve(clutch | {"given": {"wear.torque": "130 N m"}})
    assert enough["surfaces"].analytical == 5 and "150 N·m" in enough.warnings[0]
    exact = polygon.solve(clutch | {"given": {"wear.torque": "120 N m"}})
    assert (exact["surfaces"].analytical, exact.warnings) == (4, ())


@pytest.mark.parametrize(
    ("case", "place", "said"),
    [
        (crank({"P.velocity": "9 m/s"}, angle="?"), 'given."P.velocity"', "ranges from 0 m/s to 6.56"),
        (
            crank({"C.velocity": "9 m/s"}, angle="?"),
            'given."C.velocity"',
            "does not depend on driver.angle: it is always 6.283",
        ),
        (crank({"P.velocity": "greatest"}, speed="?"), 'given."P.velocity"', "at no peak"),
        (crank({"P.velocty": "3 m/s"}, angle="?"), 'given."P.velocty"', 'did you mean "P.velocity"'),
        (crank({"P.velocity": "3 kg"}, angle="?"), 'given."P.velocity"', "a velocity is needed"),
        (crank({"P.velocity": "3 m/s"}), "given", 'write "?"'),
        (crank({"P.velocity": "3 m/s"}, angle="?", speed="?"), "driver.speed", "[given]"),
        (crank({}, angle="?"), "driver.angle", "[given]"),
        (crank({"P.velocity": "3 m/s"}, angle="? kg"), "driver.angle", "an angle is needed"),
        (crank({"P.velocity": "3 m/s"}, angle="?", link="XY"), "driver.link", "XY"),
        (crank(dict.fromkeys("abcd", 1), angle="?"), "given", "at most 3"),
        (BELT | {"lap": "?", "friction": "?", "given": {"ratio": 2, "slack": "250 N"}}, 'given."ratio"', "many values"),
        (SPRUNG | {"then": [{"set": {"mas": "2 kg"}}]}, 'then[1].set."mas"', 'did you mean "mass"'),
        (SPRUNG | {"then": [{"set": {"mass": "-2 kg"}}]}, 'then[1].set."mass"', "more than zero"),
        (SPRUNG | {"then": [{"set": {"mass": "?"}}]}, 'then[1].set."mass"', "[given]"),
        (SPRUNG | {"then": [{"set": {"mass": "amplitude"}}]}, 'then[1].set."mass"', "a mass is needed"),
        (SPRUNG | {"then": [{"set": {"mass": "nonsense"}}]}, 'then[1].set."mass"', "not a result of an earlier part"),
        (SPRUNG | {"then": [{"set": {"mass": "2 kg"}, "ask": ["lagg"]}]}, "then[1].ask", 'did you mean "lag"'),
        (SPRUNG | {"then": [{}]}, "then[1]", "say what changes"),
        (SPRUNG | {"then": [{"set": {"mass": "2 kg"}}] * 9}, "then", "limit of 8"),
        (BELT | {"friction": "2 * lap"}, "friction", "is an angle"),
        (BELT | {"tension": "2 * initial_tension", "initial_tension": "tension"}, "tension", "by each other"),
        (BELT | {"radii": "150 mm"}, "radii", "say the same thing"),
    ],
)
def test_refusals(case, place, said):
    error = refusal(case)
    assert error.place == place and said in error.message


# Further parts

RESONANCE = SPRUNG | {"then": [{"set": {"forcing.frequency": "natural_frequency"}}, {"set": {"force": "2 * force"}}]}


def test_parts_are_lettered_on_one_sheet():
    solution = polygon.solve(RESONANCE)
    (answer,) = solution.answers
    assert answer.asked == ("amplitude", "then1.amplitude", "then2.amplitude")
    assert [answer[name].graphical for name in answer.asked] == pytest.approx(
        [amplitude(50), amplitude(20), 2 * amplitude(50)]
    )
    assert set(answer.asked) <= {line.result for line in answer.working}
    sheet = polygon.draw(solution, steps=True)
    assert re.search(r"Part \(a\).*Part \(b\) Now the .*Part \(c\) Now the ", words(sheet))
    assert [line.words for line in answer.working].count(
        "Critical damping"
    ) == 1  # what is unchanged is not worked again
    assert faults(sheet) == [] and faults_of(answer) == []


def test_a_part_keeps_what_was_found_and_displaces_what_says_the_same():
    case = BELT | {"lap": "?", "given": {"ratio": 2}, "ask": ["lap"]}
    case["then"] = [{"set": {"power": "5 kW"}, "ask": ["tight"]}]
    assert values(case, "then1.tight") == pytest.approx([2 * 5000 / BELT_VELOCITY])


@pytest.mark.parametrize("second", [{"given": {"effort_up": "1720 N"}}, {}])
def test_two_trials_share_their_unknowns(second):
    known = {"effort_up": "1500 N"} | ({} if second else {"then1.effort_up": "1720 N"})
    case = SLOPE | {"ask": ["load", "friction"], "given": known, "then": [{"set": {"angle": 15}} | second]}
    (load,), (friction,) = values(case, "load"), values(case, "friction")
    efforts = [load * (math.sin(math.radians(slope)) + friction * math.cos(math.radians(slope))) for slope in (12, 15)]
    assert efforts == pytest.approx([1500, 1720])


# Checking and papers


def test_an_unknown_is_marked_with_the_tolerance_of_its_drawing():
    case = crank({"P.velocity": "3 m/s"}, speed="? rpm ccw") | {"ask": ["driver.speed"]}
    rpm = 200 * 3 / piston_speed(40)
    share = polygon.solve(case)["P.velocity"].tolerance / 3
    for factor, verdict in ((1 + 0.9 * share, "agrees"), (1.3, "wrong")):
        (reading,) = polygon.check(case, {"driver.speed": f"{rpm * factor} rpm ccw"}).readings
        assert reading.verdict == verdict
        assert reading.band == pytest.approx(max(share, 0.01) * rpm * RPM, rel=1e-3)


def test_no_paper_shows_an_unknown():
    case = crank({"P.stroke": "574 mm"}) | {"links": {"OC": "?", "CP": 1000}, "ask": ["links.OC.length", "P.velocity"]}
    known = CRANK | {"links": {"OC": 287, "CP": 1000}, "ask": ["P.velocity"]}
    assert "287" in words(polygon.draw(case))
    paper, usual = polygon.draw(case, mode="question"), polygon.draw(known, mode="question")
    assert "287" not in words(paper) and "574 mm" in words(paper)
    assert "287" in words(usual)


def test_no_paper_labels_an_unknown():
    masses = bundled("two-plane")["masses"]
    masses["C"]["mass"] = "?"
    case = bundled(
        "two-plane", masses=masses, given={"X.mass": "360 kg"}, ask=["C.mass"], measured=None, vary=None, marking=None
    )
    found = polygon.solve(case)["C.mass"].analytical
    assert f"{found:.1f}" in words(polygon.draw(case))
    assert not re.search(rf"\b({int(found)}|{found:.0f})", words(polygon.draw(case, mode="question")))


def test_an_exam_varies_what_is_given_and_marks_each_part():
    case = BELT | {
        "lap": "?",
        "given": {"ratio": 2},
        "ask": ["lap"],
        "then": [{"set": {"speed": "800 rpm"}, "ask": ["power"]}],
    }
    case["vary"] = {"given.ratio": [1.8, 2.2, 2.5], "then1.set.speed": ["700 rpm", "900 rpm"]}
    exam = polygon.exam(case, 3)
    manifest = json.loads(exam.files["manifest.json"])
    paper = " ".join(page.extract_text() for page in pypdf.PdfReader(io.BytesIO(exam.files["papers.pdf"])).pages)
    rows = ["student,variant,lap,then1.power"]
    for variant in manifest["variants"]:
        own = variant["questions"][0]["case"]
        ratio, rpm = own["given"]["ratio"], float(own["then"][0]["set"]["speed"].split()[0])
        lap, power = math.degrees(math.log(ratio) / 0.25), 500 * (1 - 1 / ratio) * rpm * RPM * 0.15
        rows.append(f"s{variant['variant']},{variant['variant']},{lap:.1f},{power:.0f} W")
        assert f"{lap:.1f}" not in paper and "then1" not in paper
    marking = polygon.check(manifest, "\n".join(rows).encode())
    assert [script.marks for script in marking.scripts] == [2, 2, 2]


# Data in other forms


@pytest.mark.parametrize(
    "rod", ["4 * OC", "OC * 4", "4 times OC", "400 % of OC", "OC + 900 mm", "8 * OC / 2", "5 * OC - 0.3 m"]
)
def test_one_datum_by_another(rod):
    answer = polygon.solve(CRANK | {"links": {"OC": 300, "CP": rod}}).answers[0]
    assert answer["P.velocity"].analytical == pytest.approx(piston_speed(40, rod=1.2))
    assert answer.working[0].result == "links.CP.length"


def test_a_datum_by_one_that_is_itself_in_another_form():
    case = CRANK | {"links": {"OC": {"stroke": 600}, "CP": "4 * OC"}}
    assert values(case, "P.velocity") == pytest.approx([piston_speed(40, rod=1.2)])
    assert "OX" in refusal(CRANK | {"links": {"OC": 300, "CP": "4 * OX"}}).message


def test_a_sliders_unknown_acceleration_is_linear():
    driver = {"slider": "P", "position": 1200, "velocity": 0, "acceleration": "?"}
    case = CRANK | {"driver": driver, "assembly": {"C": "upper"}, "given": {"P.acceleration": "2 m/s^2"}}
    found = [answer["driver.acceleration"] for answer in polygon.solve(case).answers]
    assert [(each.analytical, each.unit) for each in found] == [
        (pytest.approx(2), "m/s^2"),
        (pytest.approx(-2), "m/s^2"),
    ]


def test_a_diameter_for_a_lone_radius():
    watt = {"kind": "governor", "type": "watt", "ball": "2 kg", "arm": "250 mm", "diameters": "300 mm"}
    assert values(watt, "speed") == pytest.approx([math.sqrt(9.81 / 0.2)])


def test_a_radius_for_a_diameter():
    case = {key: value for key, value in BELT.items() if key != "diameters"} | {"radii": "150 mm"}
    assert values(case, "velocity") == pytest.approx([BELT_VELOCITY])
    assert refusal(case | {"radii": "-150 mm"}).place == "radii"


@pytest.mark.parametrize(("load", "pounds"), [("2 long tons", 4480), ("2 tonf", 4480), ("2 short tons", 4000)])
def test_tons(load, pounds):
    assert values(BELT | {"tension": load}, "tight") == pytest.approx([pounds * 4.4482216])


def test_the_list_of_cases_can_be_narrowed(run):
    everything, belts = run("new").output, run("new", "--find", "Belt crossed").output
    assert all(f"  {name} " in everything for name in polygon.examples())
    assert "crossed-belt" in belts and "two-plane" not in belts
    assert run("new", "--find", "xyzzy").exit_code == 2


# With particular kinds


def test_a_further_part_keeps_the_spring_and_the_damper_that_were_observed():
    timed = {"kind": "vibration", "ask": ["period"], "mass": "2 kg", "period": "0.2 s", "damping_factor": 0.6}
    timed["then"] = [{"set": {"damping_factor": 0}}, {"set": {"mass": "8 kg"}}, {"set": {"period": "0.3 s"}}]
    assert [values(timed, f"then{part}.period")[0] for part in (1, 2, 3)] == pytest.approx([0.16, 0.4, 0.3])
    decaying = {"kind": "vibration", "mass": "2 kg", "stiffness": "800 N/m", "decrement": math.tau * 0.75}
    decaying["then"] = [{"set": {"mass": "8 kg"}, "ask": ["damping_factor"]}]
    assert values(decaying, "then1.damping_factor") == pytest.approx([0.3])


def test_a_period_at_resonance():
    case = {"kind": "vibration", "mass": "2 kg", "natural_period": "0.2 s", "damping": "?"}
    case |= {"forcing": {"force": "25 N", "period": "0.2 s"}, "given": {"amplitude": "12.5 mm"}}
    assert values(case, "damping") == pytest.approx([25 / (0.0125 * math.tau / 0.2)])


@pytest.mark.parametrize(
    ("name", "unknown", "rule"),
    [
        ("cone-pivot-size", "inner_radius", "inverse proportion to the square"),
        ("clutch-size", "inner_radius", "the cube"),
    ],
)
def test_a_power_law_is_worked_and_not_tried(name, unknown, rule):
    solution = polygon.solve(polygon.example(name))
    assert rule in words(polygon.draw(solution))
    assert "^" in next(line.formula for line in solution.answers[0].working if line.result == unknown).replace("√", "^")


def test_the_least_base_circle_suits_both_motions():
    cam = {"kind": "cam", "follower": "knife-edge", "base_radius": "?", "lift": "30 mm"}
    cam["motions"] = [{"rise": 180, "law": "cycloidal"}, {"return": 90, "law": "cycloidal"}, {"dwell": 90}]
    (base,) = values(cam | {"given": {"greatest_pressure_angle": 30}}, "base_radius")
    shares = [k / 2000 for k in range(2001)]
    lifts = [0.03 * (share - math.sin(math.tau * share) / math.tau) for share in shares]
    slopes = [0.03 / (math.pi / 2) * (1 - math.cos(math.tau * share)) for share in shares]
    assert max(slope / (base + lift) for lift, slope in zip(lifts, slopes, strict=True)) == pytest.approx(
        3**-0.5, rel=1e-4
    )


def test_a_mass_is_still_meant_where_a_bearing_has_its_name():
    masses = {"A": {"mass": 2, "radius": 1, "angle": 10, "plane": 1}}
    masses["B"] = {"mass": 2, "radius": 1, "angle": "A + 90", "plane": "A + 1"}
    case = {"kind": "balance", "units": {"mass": "kg", "length": "m"}, "speed": "1 rad/s", "masses": masses}
    assert values(case | {"bearings": {"A": 0, "C": 4}}, "C.force") == pytest.approx([math.hypot(2, 4) / 4])
