"""`ask`: what it shows and hides, in the sheet, the terminal, the JSON and the exam; and each result's basis."""

import json
from pathlib import Path

import pytest
from audit import faults_of
from printed import pages
from references import bundled

import polygon
from polygon.drafting.board import Board
from polygon.drafting.diagram import new_diagram
from polygon.reading.units import LENGTH
from polygon.solving.answers import answer_from
from polygon.topics.topic import Solved
from polygon.working.quantities import Quantity
from polygon.working.relations import Relation


def diagrams(case, **options):
    return [each.get("data-diagram") for page in pages(polygon.draw(case, **options)) for each in page.diagrams]


def words(case, **options):
    return " ".join(text for page in pages(polygon.draw(case, **options)) for text in page.texts)


def test_only_what_leads_to_the_question_is_shown():
    case = bundled("v-belt", ask=["length"])
    assert diagrams(case) == ["space"]
    assert "Length of the belt" in words(case) and "tension" not in words(case).split("Working")[1]
    assert diagrams(case, everything=True) == diagrams(bundled("v-belt", ask=None)) == ["space", "force-polygon"]
    assert diagrams(bundled("v-belt", ask=["force-polygon"])) == ["space", "force-polygon"]
    assert diagrams(case, diagram="force-polygon") == ["force-polygon"]


def test_a_reading_or_a_mark_brings_its_diagram():
    assert "force-polygon" in diagrams(bundled("v-belt", measured={"shaft_load": "430 N"}))
    assert "force-polygon" in diagrams(bundled("v-belt", marking={"marks": {"shaft_load": 2}}))


def test_the_sheet_reads_in_the_order_of_a_book():
    text = words(bundled("v-belt", ask=["power", "length"]))
    order = ["Find the length", "(a) The drive", "Working", "Given:", "By measurement", "By calculation", "Answers"]
    assert sorted(order, key=text.index) == order
    answers = text.split("Answers")[1]
    assert answers.index("Power") < answers.index("Length") and "derived" in answers


def test_the_json_has_every_result_and_the_working_of_those_asked():
    (solution,) = polygon.solve(bundled("belt-width", ask="Width")).to_dict()["solutions"]
    assert solution["asked"] == ["width"]
    bases = {name: solution["results"][name]["basis"] for name in ("power", "width", "shaft_load")}
    assert bases == {"power": "given", "width": "calculated", "shaft_load": "measured"}
    assert [line["result"] for line in solution["working"]] == [None, "velocity", "ratio", "tight", "width"]
    assert solution["working"][1] == {
        "result": "velocity",
        "words": "Velocity of the belt",
        "formula": "v = ω r₁",
        "substituted": "26.18 rad/s × 0.6 m",
        "value": "15.71 m/s",
        "side": "graphical",
    }


@pytest.mark.parametrize("ask", [None, ["lap", "space"]])
def test_the_exam_asks_what_the_json_says(ask):
    case = bundled("crossed-belt", ask=ask)
    boxes = list(json.loads(polygon.exam(case).files["manifest.json"])["variants"][0]["questions"][0]["asked"])
    assert boxes == (["lap"] if ask else ["length", "lap", "power"])
    assert list(polygon.solve(case).answers[0].asked) == (ask or boxes)


def test_the_terminal(run):
    path = polygon.example("belt-width")
    assert "slack" not in run("solve", path).stdout and "--all" in run("solve", path).stdout
    assert "slack" in run("solve", path, "--all").stdout
    assert "v = ω r₁ = 26.18 rad/s × 0.6 m = 15.71 m/s" in run("solve", path, "--steps").stdout
    assert run("draw", path, "--all", "-o", "all.svg").exit_code == 0
    assert 'data-diagram="force-polygon"' in Path("all.svg").read_text(encoding="utf-8")


def test_the_steps_are_numbered_as_they_are_shown():
    solution = polygon.solve(bundled("v-belt", ask=["length"]))
    count = len(solution.answers[0].method)
    assert count < len(polygon.solve(solution.case, everything=True).answers[0].method)
    assert "span" not in pages(polygon.draw(solution, after_step=count - 2))[0].vectors("space")
    assert "span" in pages(polygon.draw(solution, after_step=count - 1))[0].vectors("space")


def test_scales_do_not_depend_on_the_words_round_them():
    wordy = bundled("two-plane", statement="A long statement. " * 200, measured=None)
    assert polygon.solve(wordy).answers[0].scales == polygon.solve(bundled("two-plane")).answers[0].scales


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"ask": ["lenght"]}, 'ask: "lenght" is not a result or a diagram of this case; did you mean "length"'),
        ({"ask": ["lap", "Lap"]}, "ask: .* asked twice"),
        ({"ask": [1]}, "ask: list the names"),
        ({"ask": {"lap": 1}}, "ask: list the names"),
        ({"ask": ["lap"] * 301}, "ask: 301 entries"),
        ({"vary": {"ask": ["lap"]}}, "vary.ask: .* move it above"),
    ],
)
def test_a_bad_question(changes, message):
    with pytest.raises(polygon.CaseError, match=message):
        polygon.solve(bundled("crossed-belt", **changes))


SIDE, HALF, SLANT, BACK, DOUBLE = (
    Quantity(name, name[0], name, LENGTH) for name in ("side", "half", "length", "back", "double")
)


def triangle(inked):
    """An answer with a result of each basis, and one that is only laid off and measured back."""
    board = Board()
    board.given(SIDE, 8)
    board.find(HALF, Relation("Half", HALF, SIDE / 2))
    d = new_diagram(board, "space", "", LENGTH, LENGTH.default)
    d.step("Draw it.")
    origin = d.start()
    corner = d.lay_off(origin, board[HALF], 0)
    top = d.lay_off(corner, 3, 90)
    d.vector(origin, corner, "base")
    if inked:
        d.vector(origin, top, "slant")
    board.report(SLANT, -d.length(origin, top))
    board.report(BACK, d.length(origin, corner))
    board.report(DOUBLE, 2 * board[SLANT])
    exact = {"side": 8, "half": 4, "length": -5, "back": 4, "double": -10}
    solved = Solved([SIDE, HALF, SLANT, BACK, DOUBLE], exact, board, board.figures)
    return answer_from(polygon.load(bundled("v-belt", ask=None)), solved, 1)._at({"space": 0.1})


def test_the_basis_is_found_from_the_record():
    answer = triangle(inked=True)
    found = {name: (answer[name].basis, answer[name].graphical) for name in ("side", "half", "length", "double")}
    assert found == {
        "side": ("given", 8),
        "half": ("calculated", None),
        "length": ("measured", pytest.approx(-5)),
        "double": ("derived", pytest.approx(-10)),
    }


def test_the_audit_finds_what_is_dishonest():
    faults = faults_of(triangle(inked=False))
    assert "length is read off a line that space does not draw" in faults
    assert "back is laid off on space and measured back" in faults
    assert "double has no line of working" in faults
    assert "the relation 'Half' is not in a relations.py" in faults
    assert not any("does not draw" in fault for fault in faults_of(triangle(inked=True)))
