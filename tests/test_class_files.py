"""Class files as spreadsheets, forms and course systems save them. 355 kg at 214° is a right answer."""

import csv
import io
import json
from pathlib import Path

import openpyxl
import pytest
from printed import faults, pages
from references import bundled

import polygon

TWO_PLANE = polygon.example("two-plane")
CLASS = "student,X.mass (kg),X.angle (deg)\nZoë,352.5,213.5\nB,35.3,33.4\nC,,212\n"
VERDICTS = [("Zoë", "agrees"), ("Zoë", "agrees"), ("B", "wrong"), ("B", "wrong"), ("C", "agrees")]
HEADER = ["student", "X.mass (kg)", "X.angle (deg)"]


def book(formats=(), hidden=(), **sheets):
    saved, output = openpyxl.Workbook(), io.BytesIO()
    saved.remove(saved.active)
    for title, rows in sheets.items():
        sheet = saved.create_sheet(title)
        sheet.sheet_state = "hidden" if title in hidden else "visible"
        for row in rows:
            sheet.append(row)
        for cell, number_format in dict(formats).items():
            sheet[cell].number_format = number_format
    saved.active = len(sheets) - 1
    saved.save(output)
    return output.getvalue()


def marked(data, case=TWO_PLANE, **options):
    return polygon.check(case, data.encode() if isinstance(data, str) else data, **options)


def marks(marking):
    return [(script.student, script.marks) for script in marking.scripts]


def sheet_rows(marking, title):
    header, *rows = openpyxl.load_workbook(io.BytesIO(marking.xlsx()))[title].values
    return [dict(zip(header, row, strict=True)) for row in rows]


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
    "xlsx": book(
        S=[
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


def test_every_visible_sheet_of_readings_is_marked_and_the_others_are_named():
    data = book(
        hidden=["Old"],
        Old=[HEADER, ["P", 35, 21]],
        List=[["Name", "Tutor"], ["P", "T"]],
        Morning=[HEADER, ["P", 355, 214]],
        Evening=[["Name", "X.angle"], ["Q", 214], ["R", "lots"]],
        Empty=[],
    )
    marking = marked(data)
    assert [(s.student, s.sheet, s.marks) for s in marking.scripts] == [
        ("P", "Morning", 2),
        ("Q", "Evening", 1),
        ("R", "Evening", 0),
    ]
    assert [("Old" in words, "List" in words) for words in marking.warnings] == [(True, False), (False, True)]
    assert 'sheet "Evening", row 3, column B' in marking.problems[0]
    assert [row["sheet"] for row in sheet_rows(marking, "Marks")] == ["Morning", "Evening", "Evening"]
    with pytest.raises(polygon.CaseError, match='show the hidden "Old"'):
        marked(book(hidden=["Old"], Old=[HEADER, ["P", 35, 21]], Notes=[["none"]]))


@pytest.mark.parametrize("heading", ["efficiency (%)", "efficiency"])
def test_a_cell_is_read_as_its_format_shows_it(heading):
    data = book({"B2": "0.0%"}, S=[["student", heading], ["P", 0.387], ["Q", 38.7]])
    assert marks(marked(data, polygon.example("screw-jack"))) == [("P", 1), ("Q", 1)]
    assert marks(marked(book({"B2": '0.000 "t"', "C2": "0°"}, S=[HEADER, ["P", 0.355, 214]]))) == [("P", 2)]


def test_numbers_of_students_are_kept_as_shown():
    rows = [HEADER, [1234, 355], [56, 355], [202612340000, 355], [2.026123456789012e16, 355]]
    marking = marked(book({"A2": "000000", "A3": '"ME-"0000'}, S=rows))
    assert [script.student for script in marking.scripts][:3] == ["001234", "ME-0056", "202612340000"]
    assert ["Row 5" in words and "15 digits" in words for words in marking.warnings] == [True]


def test_formulas_without_values_and_dates_are_reported():
    marking = marked(book({"C3": "d-mmm"}, S=[HEADER, ["P", "=71*5", 214], ["Q", 355, 214]]))
    assert [script.unreadable for script in marking.scripts] == [("X.mass",), ("X.angle",)]
    assert "row 2, column B (X.mass): this formula has no saved value; open" in marking.problems[0]
    assert "date" in marking.problems[1]


@pytest.mark.parametrize("other", ['353000,"214,5"', '"352999,5",214'])
def test_one_students_decimal_comma_does_not_decide_anothers(other):
    marking = marked(f'student,X.mass (g),X.angle\nP,"353,000",214\nQ,{other}\n')
    assert marks(marking) == [("P", 1), ("Q", 2)]
    assert ["row 2, column B" in words and "ambiguous" in words for words in marking.problems] == [True]


@pytest.mark.parametrize(
    ("name", "encoding", "is_guessed"),
    [
        ("Łąka Ślęża", "cp1250", True),
        ("Straße é", "cp1252", True),
        ("Студент", "cp1251", False),
        ("学生", "gbk", False),
    ],
)
def test_code_pages(name, encoding, is_guessed, run):
    data = f"student;X.mass\r\n{name};355\r\n".encode(encoding)
    Path("class.csv").write_bytes(data)
    told = json.loads(run("check", TWO_PLANE, "--readings", "class.csv", "--encoding", encoding, "--json").stdout)
    assert (told["students"][0]["student"], told["warnings"]) == (name, [])
    if is_guessed:
        assert marks(marked(data)) == [(name, 1)]
        assert encoding in marked(data).warnings[0] and "--encoding" in marked(data).warnings[0]
    else:
        assert "--encoding" in run("check", TWO_PLANE, "--readings", "class.csv").stderr
    assert "is not a code page" in run("check", TWO_PLANE, "--readings", "class.csv", "--encoding", "hex").stderr


EXPORTS = {
    "canvas": (
        "Student,ID,SIS Login ID,Section,X.mass (kg) (9001),X.angle (9002),Current Score\n"
        ",,,,Manual Posting,,\n    Points Possible,,,,1.00,1.00,(read only)\n"
        '"One, S",7,s1,A,355,214,\n"Two, S",8,s2,A,,,\n"Student, Test",9,x,A,,,\n',
        [("One, S", 2), ("Two, S", 0)],
    ),
    "moodle": (
        'Surname,"First name","ID number","Email address",State,X.mass,X.angle\n'
        'One,S,1,s1@example.org,Finished,355,214\nTwo,S,2,s2@example.org,Finished,-,-\n"Overall average",,,,,355,214\n',
        [("S One", 2), ("S Two", 0)],
    ),
    "microsoft forms": (
        "ID,Start time,Email,Name,Roll No.,X.mass,X.angle\n1,9:00,anonymous,,S01,355,214\n2,9:01,anonymous,,S02,35,214\n",
        [("S01", 2), ("S02", 1)],
    ),
    "google forms": (
        'Timestamp,Email Address,Mass of X (kg),Comments\n9:00,s1@example.org,355,"a, b,\nc, d, e, f"\n9:01,s2@example.org,35,\n',
        [("s1@example.org", 1), ("s2@example.org", 0)],
    ),
    "a register": (
        "Course,ME 3\nName:,Test 1\nS.No,Reg.No,Name of the student,X.mass,Q.Total\n"
        "1,21M1,P,355,\nS.No,Reg.No,Name of the student,X.mass,Q.Total\n2,21M2,,355,\nAverage,,,355,\n",
        [("P", 1), ("21M2", 1)],
    ),
    "a quiz": (
        "Given name,Your roll number,1. What is the mass of X in tonnes?,Points - Mass of X,Mass of X [Score],"
        "Q2) Direction of X (deg)? [1 mark],Direction of X [Feedback]\n"
        "P,S01,0.355,1,1 / 1,214,good\nNo. of students attempted,,1,,,1,\n",
        [("S01", 2)],
    ),
    "summaries": ("name,X.mass\nP,355\nMax,355\nQ,35\nMean:,248\nMax,355\nMin,35\n", [("P", 1), ("Max", 1), ("Q", 0)]),
}


@pytest.mark.parametrize("source", EXPORTS)
def test_exports(source):
    text, expected = EXPORTS[source]
    marking = marked(text)
    assert (marks(marking), marking.problems) == (expected, ())
    assert any("assed over" in words for words in marking.warnings)


def test_namesakes_keep_their_numbers_through_to_the_marks():
    marking = marked("Name,Student ID,X.mass\nP,0011,355\nP,0012,35\nQ,0013,355\n")
    assert marks(marking) == [("P (0011)", 1), ("P (0012)", 0), ("Q", 1)]
    assert marking.readings[1].student == "P (0012)"
    assert [row["Student ID"] for row in sheet_rows(marking, "Marks")] == ["0011", "0012", "0013"]
    assert marking.to_dict()["students"][2]["identity"] == {"Name": "Q", "Student ID": "0013"}


def test_an_exams_readings_are_not_marked_against_its_case():
    readings = "student,variant,X.mass\nP,3,355\nQ,3,300\n"
    with pytest.raises(polygon.CaseError, match="exam's folder"):
        marked(readings)
    assert "exam's folder" in marked(readings, bundled("two-plane", vary=None)).warnings[0]


@pytest.fixture(scope="module")
def manifest():
    cases = [bundled("two-plane", vary=None), bundled("four-bar-one-load", ask=["AB.torque", "C.force"], vary=None)]
    return json.loads(polygon.exam(cases, 2).files["manifest.json"])


EXAM_CLASS = (
    "student,variant,Q1.X.mass (kg),Q2.AB.torque (N m),Q2.C.force (N),scale Q9\n"
    "P,1,355,18.7 cw,47,\nQ,7,355,18.7 cw,47,\nR,,355,,,\nS,,,,,\nT,2,355,18,7,47,,x\nU,2,3550,18.7,?,big\n"
)


def test_no_student_vanishes(manifest):
    marking = marked(EXAM_CLASS, manifest)
    rows = sheet_rows(marking, "Questions")
    assert [(row["student"], row["Q1"], row["Q2"], row["marks"]) for row in rows] == [
        ("P", 1, 2, 3),
        ("Q", None, None, None),
        ("R", None, None, None),
        ("S", 0, 0, 0),
        ("T", None, None, None),
        ("U", 0, 0.75, 0.75),
    ]
    assert len(marking.problems) == 5 and "not marked" in str(marking)
    assert "is not a variant" in marking.to_dict()["students"][1]["problem"]
    assert [row["student"] for row in sheet_rows(marking, "Review")] == [*["every student"] * 3, "Q", "R", "T", "U"]
    assert any("spreadsheet drops a plus sign" in words for words in marking.warnings)


def test_the_workbook_has_each_reading_with_its_answer(manifest):
    row = sheet_rows(marked(EXAM_CLASS, manifest), "Readings")[1]
    assert (row["student"], row["question"], row["reading"], row["verdict"]) == ("P", 2, -18.7, "agrees")
    assert row["right answer"] == pytest.approx(-18.694, rel=1e-4)


def test_feedback_is_in_the_words_of_the_question(manifest):
    sheet = marked(EXAM_CLASS, manifest).feedback()
    text = " ".join(words for page in pages(sheet) for words in page.texts)
    assert not any(name in text for name in ("Q2.", "AB.torque", "X.mass", "C.force"))
    assert all(words in text for words in ("Mass of X", "Not answered", "Could not be read", "has not been marked"))
    assert faults(sheet) == []


def test_a_name_that_the_fonts_lack_is_warned_of(run):
    Path("class.csv").write_text("student,X.mass\n学生,355\n", encoding="utf-8")
    assert "The fonts lack 学" in run("check", TWO_PLANE, "--readings", "class.csv", "--feedback", "back").stderr


@pytest.mark.parametrize("units", [",g,deg", "Units,(g),[°]"])
def test_a_row_of_units_under_the_header(units):
    marking = marked(f"student,X.mass,X.angle\n{units}\nA,353000,214\n")
    assert marks(marking) == [("A", 2)]
    assert "Row 2 is read as the units" in marking.warnings[0]


@pytest.mark.parametrize("before", ["", "Here it is:\n\n"])
def test_a_markdown_fence_is_not_a_student(before):
    marking = marked(f"{before}```csv\n{CLASS}D,lots,\n```\n{before}")
    assert marks(marking) == [("Zoë", 2), ("B", 0), ("C", 1), ("D", 0)]
    assert f"row {8 if before else 6}," in marking.problems[0]
    assert any("code fence" in words for words in marking.warnings) == bool(before)


def test_fenced_rows_pasted_under_a_header():
    assert marks(marked("student,X.mass\nP,355\n```\nQ,35\n```\nR,355\n")) == [("P", 1), ("Q", 0), ("R", 1)]


def test_a_nameless_first_student_is_not_taken_for_units():
    assert marks(marked("student,X.mass,X.angle\n,353,214\nA,353,214\n")) == [("row 2", 2), ("A", 2)]
