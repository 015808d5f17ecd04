"""Verdicts, diagnoses and classes."""

import csv
import io
import json
from pathlib import Path

import openpyxl
import pytest
from printed import faults, pages
from references import bundled
from students import examine

import polygon

TWO_PLANE = polygon.example("two-plane")
CLASS = "student,X.mass (kg),X.angle (deg)\nZoë,352.5,213.5\nB,35.3,33.4\nC,,212\n"
VERDICTS = [("Zoë", "agrees"), ("Zoë", "agrees"), ("B", "wrong"), ("B", "wrong"), ("C", "agrees")]


def judged(case, readings, **options):
    return {reading.name: reading for reading in polygon.check(case, readings, **options).readings}


def test_simulated_students():
    counts = examine(12, 15, 2)
    assert counts["wrong"] < 0.01 * (counts["agrees"] + counts["imprecise"])
    assert counts["named"] > 0.95 * (counts["named"] + counts["missed"]) > 200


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
    assert "resultant" in judged(polygon.example("single-plane-weights"), None)["X.angle"].diagnosis


def test_following_through_earns_the_marks():
    # The four given masses add up to 11.529 + 23.494i kg m; with 25 kg m at 347.2° the closing side is 40.15 at 206.6°.
    readings = judged(TWO_PLANE, {"Y.mass": 250, "Y.angle": 347.2, "X.mass": 401.5, "X.angle": 206.6})
    assert [(r.follows_through, r.marks) for r in readings.values()] == [(False, 0), (False, 1), (True, 1), (True, 1)]
    assert "going on from the earlier Y.mass" in readings["X.mass"].diagnosis
    speeds = judged(polygon.example("four-bar-velocity"), {"C.velocity": "0.5 m/s", "DC.omega": "6.25 rad/s cw"})
    assert speeds["DC.omega"].follows_through


def workbook(rows):
    book, output = openpyxl.Workbook(), io.BytesIO()
    for row in rows:
        book.active.append(row)
    book.save(output)
    return output.getvalue()


SAVED = {
    "plain": CLASS.encode(),
    "semicolons": CLASS.replace(",", ";")
    .replace("2.5", "2,5")
    .replace("3.5", "3,500")
    .replace("35.3", "35,3")
    .replace("3.4", "3,4")
    .encode("cp1252"),
    "unicode text": CLASS.replace(",", "\t").replace("\n", "\r\n").encode("utf-16"),
    "title and gaps": ("Test 1, group B,\n,,\n" + CLASS.replace("\n", "\n,,\n\n")).encode("utf-8-sig"),
    "capitals": (CLASS.split("\n")[0].upper() + CLASS[CLASS.index("\n") :]).encode(),
    "other columns": CLASS.replace("student", "e-mail,Student").replace("\n", "\nx,").removesuffix("x,").encode(),
    "xlsx": workbook(
        [
            ["Test 1"],
            [],
            ["student", "X.mass [kg]", "X.angle"],
            ["Zoë", 352.5, 213.5],
            ["B", "35.3", 33.4],
            ["C", None, 212],
        ]
    ),
}


@pytest.mark.parametrize("how", SAVED)
def test_class_files_as_spreadsheets_save_them(how):
    marking = polygon.check(TWO_PLANE, SAVED[how])
    assert [(reading.student, reading.verdict) for reading in marking.readings] == VERDICTS
    assert [(script.marks, script.out_of) for script in marking.scripts] == [(2, 2), (0, 2), (1, 2)]
    assert marking.problems == ()


def test_an_unreadable_cell_is_reported_and_the_rest_are_marked(run):
    Path("class.csv").write_text(CLASS + "=cmd(),lots,213\n", encoding="utf-8")
    result = run("check", TWO_PLANE, "--readings", "class.csv", "-o", "marks.csv")
    assert result.exit_code == 2
    assert 'class.csv: row 5, column B (X.mass): "lots"' in result.stderr
    assert "Commonest mistakes" in result.stdout
    rows = list(csv.DictReader(Path("marks.csv").read_text(encoding="utf-8-sig").splitlines()))
    assert [row["X.mass verdict"] for row in rows] == ["agrees", "wrong", "unanswered", "unreadable"]
    assert (rows[3]["student"], rows[3]["marks"]) == ("'=cmd()", "1")
    run("check", TWO_PLANE, "--readings", "class.csv", "-o", "marks.xlsx")
    cell = openpyxl.load_workbook("marks.xlsx")["Marks"]["A5"]
    assert (cell.value, cell.data_type) == ("=cmd()", "s")
    assert "this is an input" in run("check", TWO_PLANE, "--readings", "class.csv", "-o", "class.csv").stderr


@pytest.mark.parametrize(
    ("data", "words"),
    [
        (b"", 'column headed "student"'),
        (b"student,X.mass\n", "no students"),
        (b"student,X.mas\nA,1\n", 'did you mean "X.mass"'),
        (b"student,X.mass (mm)\nA,1\n", r"column B \(X.mass\): .*a mass is needed"),
        (b"student,X.mass,x.mass\nA,1,2\n", "two columns"),
        (b'student,X.mass\n"A,1\nB,2\n', "row 2: a quotation mark is not closed"),
        (b"student,variant,X.mass\nA,1,1\nB,2,1\n", "manifest"),
        (b"PK\x03\x04 broken", "not a sound .xlsx"),
        (b"student,X.mass\n" + b"A,1\n" * 20_001, "limits are 20000 students"),
    ],
    ids=lambda value: str(value)[:30],
)
def test_class_files_that_cannot_be_marked(data, words):
    with pytest.raises(polygon.CaseError, match=words):
        polygon.check(TWO_PLANE, data)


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
