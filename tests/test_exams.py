"""From a case to papers, and from the papers back to marks."""

import io
import json
import os
from pathlib import Path

import pytest
from printed import faults, numbers, pages, polar
from pypdf import PdfReader
from references import bundled

import polygon
from polygon.topics import KINDS

TWO_PLANE = polygon.example("two-plane")
VARIED = [name for name in polygon.examples() if "vary" in bundled(name)]


def variants(exam):
    return [variant["questions"] for variant in json.loads(exam.files["manifest.json"])["variants"]]


def test_from_exam_to_class_file_to_marks(run):
    assert (
        run("exam", TWO_PLANE, polygon.example("beam-reactions"), "--variants", 6, "--seed", 4, "-o", "exam").exit_code
        == 0
    )
    rows = [Path("exam/class.csv").read_text().strip()]
    for variant in json.loads(Path("exam/manifest.json").read_text(encoding="utf-8"))["variants"]:
        masses, angle, couple, force = variant["questions"][0]["case"]["masses"], 0, 0, 0
        for name, arm in zip("ABCD", (-0.1, 0.2, 0.3, 0.6), strict=True):
            angle += numbers(str(masses[name]["angle"]))[0]
            vector = polar(masses[name]["mass"] * masses[name]["radius"] / 1000, angle)
            couple, force = couple + vector * arm, force + vector
        x, y = abs(couple / 0.4 - force) / 0.1, abs(couple) / 0.04
        rows.append(
            f"s{variant['variant']},{variant['variant']},{x:.1f},,{y * (10 if variant['variant'] == 2 else 1):.1f},,,,"
        )
    Path("class.csv").write_text("\n".join(rows))
    result = run("check", "exam/manifest.json", "--readings", "class.csv", "--json")
    students = json.loads(result.stdout)["students"]
    assert (result.exit_code, [(s["marks"], s["out_of"]) for s in students]) == (1, [(2, 7), (1, 7)] + [(2, 7)] * 4)
    assert run("check", "exam", "--variant", 6, f"X.mass={x} kg").exit_code == 0
    assert "no variant is given" in run("check", "exam", "X.mass=1 kg").stderr


def test_the_same_seed_gives_the_same_bytes_on_any_number_of_cores():
    one, two, other = (polygon.exam(TWO_PLANE, 6, seed, workers=workers) for seed, workers in ((1, 1), (1, 2), (2, 1)))
    assert one.files == two.files
    assert variants(one) != variants(other)
    cases = [json.dumps(questions[0]["case"]) for questions in variants(one)]
    assert len(set(cases)) == 6
    assert all(questions[0]["case"]["masses"]["A"]["mass"] % 10 == 0 for questions in variants(one))
    assert len(PdfReader(io.BytesIO(one.files["papers.pdf"])).pages) % 12 == 0


def test_an_earlier_exam_is_not_overwritten_unasked(run):
    run("exam", TWO_PLANE, "-o", "exam")
    before = Path("exam/papers.pdf").read_bytes()
    assert "--force" in run("exam", TWO_PLANE, "-o", "exam", "--seed", 9).stderr
    assert Path("exam/papers.pdf").read_bytes() == before
    assert run("exam", TWO_PLANE, "-o", "exam", "--seed", 9, "--force").exit_code == 0
    assert Path("exam/papers.pdf").read_bytes() != before
    assert Path("exam/earlier-1/papers.pdf").read_bytes() == before
    assert len(os.listdir("exam")) == 5


def test_every_kind_has_a_case_that_varies():
    assert {bundled(name)["kind"] for name in VARIED} == set(KINDS)


@pytest.mark.parametrize("name", VARIED)
def test_the_right_answers_to_a_variant_earn_full_marks(name):
    exam = polygon.exam(polygon.example(name), 2)
    assert exam.warnings == ()
    (question,) = variants(exam)[1]
    solution = polygon.solve(question["case"])
    words = {key: text for key, text in solution.answers[0].findings.items() if key in question["asked"]}
    numbers = [key for key in question["asked"] if key not in words]
    readings = {key: f"{solution[key].analytical:+} {solution[key].unit}".removesuffix(" 1") for key in numbers}
    (script,) = polygon.check(json.loads(exam.files["manifest.json"]), readings | words, variant=2).scripts
    assert script.marks == script.out_of > 0
    spoiled = {
        key: f"{3.3 * solution[key].analytical + 40:+} {solution[key].unit}".removesuffix(" 1") for key in readings
    }
    assert polygon.check(json.loads(exam.files["manifest.json"]), spoiled, variant=2).any_wrong


def test_the_statement_takes_the_varied_values_or_is_written_from_the_data():
    vary = {"A.mass": {"from": "0.21 t", "to": "0.21 t", "step": 1}}

    def paper(statement):
        exam = polygon.exam(bundled("two-plane", statement=statement, vary=vary))
        return " ".join(PdfReader(io.BytesIO(exam.files["papers.pdf"])).pages[0].extract_text().split()), exam.warnings

    assert "A is 0.21 t at 80 mm." in paper("A is {A.mass} at {masses.A.radius}.")[0]
    assert "find the mass of X, the angle of X" in paper(None)[0]
    text, warnings = paper("A is 200 kg.")
    assert "A is 200" not in text and "{masses.A.mass}" in warnings[0]


@pytest.mark.parametrize(
    ("name", "vary", "words"),
    [
        ("two-plane", {"A.mass": [150, 160]}, "only 2 different variants"),
        ("two-plane", {"X.mass": [1, 2]}, "this is an unknown"),
        ("two-plane", {"mass": [1, 2]}, "could be masses.A.mass"),
        ("two-plane", {"A.mass": {"from": 5, "to": 1, "step": 1}}, "must rise"),
        ("unknown-angles", {"B.mass": {"from": 100, "to": 900, "step": 1}}, "only 0 of the .*cannot close"),
        ("single-plane", {"D.angle": {"from": 139, "to": 141, "step": 0.5}, "A.mass": [100]}, "measured fairly"),
    ],
)
def test_hopeless_ranges_are_refused(name, vary, words):
    with pytest.raises(polygon.CaseError, match=words):
        polygon.exam(bundled(name, vary=vary), 5)


def test_no_answer_leaks_into_a_paper():
    sheet = polygon.draw(bundled("unknown-planes", statement=None), mode="question", grid=True)
    first, *_ = printed = pages(sheet)
    assert set(first.vectors("space")) == {"B", "C", "D"}
    assert {"A", "D"}.isdisjoint(g.get("data-label") for g in first.diagram("planes").iter())
    text = (
        " ".join(text for page in printed for text in page.texts)
        + PdfReader(io.BytesIO(sheet.pdf())).pages[0].extract_text()
    )
    assert not any(answer in text for answer in ("20.0", "236", "976", "977", "376", "377"))
    for page in printed:
        assert len(page.root.findall(".//*[@data-corner]")) == 4
        assert not any(g.findall(".//{*}line") for g in page.diagrams if g.get("data-start"))


def test_the_overlay_registers_on_the_papers_starting_points():
    def rooms(mode):
        printed = pages(polygon.draw(TWO_PLANE, mode=mode))
        return [(k, g) for k, page in enumerate(printed) for g in page.diagrams if g.get("data-start")]

    for (page, room), (over_page, over) in zip(rooms("question"), rooms("overlay"), strict=True):
        assert (page, room.attrib) == (over_page, over.attrib)
        first = over.find("{*}line")
        assert [float(first.get("x1")), float(first.get("y1"))] == pytest.approx(
            numbers(room.get("data-start")), abs=0.01
        )


@pytest.mark.parametrize("name", polygon.examples())
def test_papers_and_overlays_are_clean(name):
    for mode, paper in (("question", "A4"), ("overlay", "A4"), ("question", "Letter"), ("overlay", "Letter")):
        assert faults(polygon.draw(polygon.example(name), mode=mode, paper=paper)) == []


@pytest.mark.parametrize(
    "text", ["[]", '{"format": 1, "variants": []}', '{"format": 1, "variants": [{"variant": 1}]}', "{"]
)
def test_a_damaged_manifest_is_named(text, tmp_path):
    (tmp_path / "manifest.json").write_text(text)
    with pytest.raises(polygon.CaseError, match=r"manifest\.json: this is not a whole exam manifest"):
        polygon.check(tmp_path, {"X.mass": 1}, variant=1)
