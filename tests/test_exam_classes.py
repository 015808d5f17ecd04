"""A class's readings of an exam: every one is marked against the numbers that its student had, or goes to review."""

import csv
import io
import json
from pathlib import Path

import pytest
from printed import pages
from references import bundled
from test_class_files import book, marks, sheet_rows

import polygon

CASES = [polygon.example("two-plane"), polygon.example("beam-reactions")]
NAMES = ["Q1.X.mass", "Q1.X.angle", "Q1.Y.mass", "Q1.Y.angle", "Q2.Roller.force", "Q2.Pin.force", "Q2.Pin.angle"]
HEADER = ["student", "variant", *NAMES]


class Sitting:
    def __init__(self, seed):
        self.exam = polygon.exam(CASES, 3, seed)
        self.manifest = json.loads(self.exam.files["manifest.json"])
        self.right = {}
        for variant in self.manifest["variants"]:
            solutions = [polygon.solve(question["case"]) for question in variant["questions"]]
            results = [solutions[int(name[1]) - 1][name[3:]] for name in NAMES]
            self.right[variant["variant"]] = [round(each.analytical / each._shown_in.factor, 1) for each in results]

    def marked(self, rows):
        return polygon.check(self.manifest, rows if isinstance(rows, bytes) else as_csv(rows))


def as_csv(rows):
    output = io.StringIO()
    csv.writer(output).writerows(rows)
    return output.getvalue().encode()


@pytest.fixture(scope="module")
def sat():
    return Sitting(7)


FORMS = {
    "numbered by the exam": "Name|Variant number|Q1 Mass of X (kg)|Q1 Angle of X|Q1(c) Mass of Y|Question 1: Y.angle"
    "|Q2. Roller force|Q2 Pin force|Q2 Direction of Pin (°, ccw from +x)",
    "numbered by the form": "1. What is your full name?|2. Which variant is your paper?|3. Find the balance mass X, in kg"
    "|4. What is the angle of X?|5. Mass Y|6. Direction of Y|7. Reaction of the roller (kN)"
    "|8. Magnitude of the pin reaction|9. Direction of the pin reaction",
    "moodle": "Last name|" + "|".join(f"Response {number}" for number in range(1, 9)),
    "sets": "Name|Set|" + "|".join(NAMES),
}


@pytest.mark.parametrize("form", FORMS)
def test_headings_as_forms_export_them(sat, form):
    marking = sat.marked([FORMS[form].split("|"), ["P", 2, *sat.right[2]]])
    assert (marks(marking), marking.problems) == ([("P", 7)], ())


def test_questions_with_the_same_words_are_told_apart_by_number_or_by_order():
    case = bundled("two-plane", ask=["X.mass"], vary=None)
    manifest = json.loads(polygon.exam([case, case]).files["manifest.json"])
    for headings, first in (("Q2 Mass of X,Q1 Mass of X", 0), ("2. Mass of X,3. Mass of X", 1)):
        assert (
            sheet_rows(polygon.check(manifest, f"name,{headings}\nP,355,35\n".encode()), "Questions")[0]["Q1"] == first
        )


@pytest.mark.parametrize(
    "heading", ["The first one", "Mass of Z", "Mass of X relative to Y", "Marks for the mass of X"]
)
def test_a_result_with_no_column_is_said_loudly_and_goes_to_review(sat, heading):
    marking = sat.marked([[*HEADER[:2], heading, *NAMES[1:]], ["P", 1, *sat.right[1]], ["Q", 2, *sat.right[2]]])
    said = marking.warnings if "Marks" in heading else marking.problems
    assert any("no column for Q1.X.mass" in words for words in said)
    assert [script.missing for script in marking.scripts] == [("Q1.X.mass",)] * 2
    assert [(row["result"], row["verdict"]) for row in sheet_rows(marking, "Review")] == [("Q1.X.mass", "no column")]
    assert [row["to review"] for row in sheet_rows(marking, "Questions")] == [1, 1]


def test_numbered_responses_must_be_as_many_as_the_answers(sat):
    with pytest.raises(polygon.CaseError, match="2 numbered responses for 7 answers"):
        sat.marked([["name", "variant", "Response 1", "Response 2"], ["P", 1, 2, 3]])


def test_a_sheet_for_each_question_is_joined_by_student(sat):
    first = [("P", "01", 1), ("P", "02", 2), ("Q", "03", 3), ("R", "04", 1)]
    second = [("02", "", 2), ("01", 1, 1), ("04", 2, 1)]
    marking = sat.marked(
        book(
            Q1=[["Name", "Roll No", "variant", *NAMES[:4]], *([*row, *sat.right[row[2]][:4]] for row in first)],
            Q2=[["student", "variant", *NAMES[4:]], *([*row[:2], *sat.right[row[2]][4:]] for row in second)],
        )
    )
    assert [(script.marks, len(script.missing)) for script in marking.scripts][:3] == [(7, 0), (7, 0), (4, 3)]
    assert "another variant" in marking.scripts[3].problem and len(marking.scripts) == 4
    assert any('every question\'s sheet, and so to be reviewed: "Q"' in words for words in marking.warnings)


def test_namesakes_on_several_sheets_are_not_joined_by_guess(sat):
    marking = sat.marked(
        book(
            Q1=[HEADER[:6], ["P", 1, *sat.right[1][:4]], ["P", 2, *sat.right[2][:4]]],
            Q2=[[*HEADER[:2], *NAMES[4:]], ["P", 2, *sat.right[2][4:]]],
        )
    )
    assert [bool(script.missing) for script in marking.scripts] == [True] * 3


def test_a_sheet_without_variants_does_not_stop_the_others(sat):
    marking = sat.marked(book(A=[HEADER, ["P", 1, *sat.right[1]]], B=[["student", *NAMES], ["Q", *sat.right[2]]]))
    assert marks(marking) == [("P", 7), ("Q", 0)]
    assert "the readings fit variant 2" in marking.scripts[1].problem


def test_a_script_that_fits_another_variant_goes_to_review(sat):
    careless = [1.3 * value for value in sat.right[1]]
    marking = sat.marked([HEADER, ["P", 1, *sat.right[3]], ["Q", 1, *careless], ["R", 3, *sat.right[3]]])
    assert [script.fits_variant for script in marking.scripts] == [3, None, None]
    assert not any("consistent" in (reading.diagnosis or "") for reading in marking.scripts[0].readings)
    assert {"fit variant 3" in row["comment"] for row in sheet_rows(marking, "Review") if row["student"] == "P"} == {
        True
    }
    assert any("fit variant 3" in words for words in marking.warnings)
    alone = str(polygon.check(sat.manifest, dict(zip(NAMES, sat.right[3], strict=True)), variant=1))
    assert all(words in alone for words in ("fit variant 3", "Question 2: The reactions of a beam"))


def test_an_earlier_exams_readings_are_not_marked_against_the_new_one(sat, run):
    readings = as_csv([HEADER, *([f"S{number}", number, *right] for number, right in sat.right.items())])
    sat.exam.save("exam")
    Path("form.csv").write_bytes(readings)  # class.csv is left blank
    later = polygon.exam(CASES, 3, 8)
    later.save("exam", overwrite=True)
    Path("exam/earlier-1/class.csv").write_bytes(readings)
    for name in ("form.csv", "exam/earlier-1/class.csv"):
        result = run("check", "exam", "--readings", name, "-o", "marks.csv")
        assert result.exit_code == 2 and f"against {Path('exam/earlier-1')}" in result.stderr
        assert not Path("marks.csv").exists()
    assert run("check", "exam/earlier-1", "--readings", "form.csv").exit_code == 0
    alone = polygon.check(json.loads(later.files["manifest.json"]), readings)
    assert any("the exam that they sat" in words for words in alone.warnings)


def test_an_unreadable_cell_can_be_marked_from_the_review_sheet(sat):
    marking = sat.marked([HEADER, ["P", 2, "?", "", *sat.right[2][2:]]])
    (row,) = sheet_rows(marking, "Review")
    assert (row["reading"], row["unit"], round(row["right answer"], 1)) == ("?", "kg", sat.right[2][0])
    assert row["comment"].startswith('row 2, column C (Q1.X.mass): "?" is not a reading')
    assert "could not be read" in sheet_rows(marking, "Marks")[0]["comments"]
    text = " ".join(words for page in pages(marking.feedback()) for words in page.texts)
    assert f"angle of X from A (the answer is {sat.right[2][1]}°)" in text


def test_absentees_are_left_out_of_the_mean(sat):
    rows = [["Roll No", "Name", *HEADER[1:]], [1, "P", 1, *sat.right[1]], [2, "Q", 2, *["AB"] * 7], [3, "R", 3]]
    marking = sat.marked(rows)
    assert "1 student: mean 7" in str(marking) and "2 Q" in str(marking) and marking.problems == ()
    in_workbook = sheet_rows(marking, "Marks")
    assert [row["marks"] for row in in_workbook] == [7, None, 0]
    assert list(in_workbook[0])[4] == "Name"
