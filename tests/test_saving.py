"""Nothing is lost, nothing stale is left, and what the machine refuses is said in one line."""

import mimetypes
import os
from pathlib import Path

import openpyxl
import pytest
from processes import command

import polygon
from polygon.studio.server import create_app

TWO_PLANE = polygon.example("two-plane")


def contents(folder):
    return {str(path.relative_to(folder)): path.read_bytes() for path in Path(folder).rglob("*") if path.is_file()}


@pytest.mark.parametrize("name", ["class.csv", "readings.xlsx"])
def test_a_new_exam_keeps_the_old_one_if_it_has_readings(run, name):
    run("exam", TWO_PLANE, "-o", "exam")
    with Path("exam", name).open("a") as rows:
        rows.write("S01,1,355\n")
    before = contents("exam")
    run("exam", TWO_PLANE, "-o", "exam", "--force")
    assert contents("exam") == before
    assert "earlier-1" in run("exam", TWO_PLANE, "-o", "exam", "--seed", 9, "--force").stderr
    assert contents("exam/earlier-1") == {key: before[key] for key in before if key != "readings.xlsx"}
    assert contents("exam")["manifest.json"] != before["manifest.json"]


@pytest.mark.parametrize("error", [PermissionError(13, "Permission denied"), KeyboardInterrupt()], ids=repr)
@pytest.mark.parametrize("has_links", [True, False])
def test_a_set_of_files_changes_wholly_or_not_at_all(run, monkeypatch, error, has_links):
    run("exam", TWO_PLANE, "-o", "exam")
    Path("exam/class.csv").write_text("student,X.mass\nS01,355\n")
    before, replace = contents("exam"), Path.replace

    def locked(draft, target):
        if target == Path("exam/key.pdf"):
            raise error
        return replace(draft, target)

    def no_link(*_):
        raise OSError(1, "Operation not permitted")

    monkeypatch.setattr(Path, "replace", locked)
    if not has_links:
        monkeypatch.setattr(os, "link", no_link)
    assert run("exam", TWO_PLANE, "-o", "exam", "--seed", 9, "--force").exit_code in (2, 130)
    assert contents("exam") == before


def test_no_output_replaces_an_exams_own_files(run):
    run("exam", TWO_PLANE, "-o", "exam")
    Path("exam/class.csv").write_text("student,X.mass\nS01,355\n")
    before = contents("exam")
    for words in (
        ("check", TWO_PLANE, "-o", "exam/class.csv"),
        ("check", TWO_PLANE, "-o", "marks.csv", "--feedback", "exam/papers.pdf"),
        ("draw", TWO_PLANE, "-o", "exam/key.pdf"),
    ):
        result = run(*words)
        assert result.exit_code == 2 and "an exam's own files" in result.stderr
    assert (contents("exam"), os.listdir()) == (before, ["exam"])


def moderate_workbook(path):
    book = openpyxl.load_workbook(path)
    book["Marks"]["C2"] = 0.5
    book.save(path)


def colour_workbook(path):
    book = openpyxl.load_workbook(path)
    book["Marks"]["A2"].font = openpyxl.styles.Font(color="FF0000")
    book.save(path)


def rewriting(old, new):
    return lambda path: path.write_bytes(path.read_bytes().replace(old, new))


@pytest.mark.parametrize(
    ("flag", "name", "edit"),
    [
        ("-o", "marks.xlsx", moderate_workbook),
        ("-o", "marks.xlsx", colour_workbook),
        ("-o", "marks.xlsx", lambda path: openpyxl.Workbook().save(path)),
        ("-o", "marks.csv", rewriting(b"P,,0,1", b"P,,0.5,1")),
        ("-o", "marks.csv", rewriting(b"\n", b",seen\n")),
        ("-o", "marks.csv", rewriting(b"\n", b"\r\n")),
        ("-o", "marks.csv", lambda path: path.write_text("student,X.mass\nQ,350\n")),
        ("--feedback", "back.pdf", rewriting(b"/Contents", b"/Annots [] /Contents")),
    ],
)
def test_marking_again_replaces_its_own_file_and_keeps_a_teachers(run, flag, name, edit):
    def mark(reading):
        Path("class.csv").write_text(f"student,X.mass\nP,{reading}\n")
        return run("check", TWO_PLANE, "--readings", "class.csv", flag, name)

    path = Path(name)
    assert (mark(355).stderr, mark(35).stderr, len(os.listdir())) == ("", "", 2)
    edit(path)
    edited, kept = path.read_bytes(), path.with_stem(f"{path.stem}-kept-1")
    assert f"kept as {kept}" in mark(355).stderr
    assert kept.read_bytes() == edited != path.read_bytes()
    assert (mark(35).stderr, len(os.listdir())) == ("", 3)


def test_marks_are_not_written_if_the_feedback_cannot_be(run):
    Path("taken.pdf").mkdir()
    Path("taken.pdf/1-feedback.pdf").mkdir()
    assert run("check", TWO_PLANE, "-o", "marks.csv", "--feedback", "taken.pdf").exit_code == 2
    assert not Path("marks.csv").exists()


@pytest.mark.parametrize("folder", ["ME3.1-feedback/", "ME3.1-feedback", "back.up/"])
def test_marking_again_leaves_no_stale_feedback(run, folder):
    Path("class.csv").write_text("student,X.mass\nP,355\nQ,35\nR,355\n")
    run("check", TWO_PLANE, "--readings", "class.csv", "--feedback", folder)
    Path(folder, "9-notes.pdf").write_text("the teacher's own")
    Path("class.csv").write_text("student,X.mass\nP,355\nR,355\n")
    assert "2 earlier feedback files" in run("check", TWO_PLANE, "--readings", "class.csv", "--feedback", folder).stderr
    assert sorted(os.listdir(folder)) == ["1-P.pdf", "2-R.pdf", "9-notes.pdf"]


@pytest.mark.parametrize("kind", ["svg", "png", "dxf"])
def test_a_shorter_sheet_leaves_no_stale_page(run, kind):
    belt = polygon.example("belt-width")
    run("draw", belt, "--all", "--steps", "--dpi", 30, "-o", f"sheet.{kind}")
    assert len(os.listdir()) > 1
    run("draw", belt, "--dpi", 30, "-o", f"sheet.{kind}")
    assert os.listdir() == [f"sheet.{kind}"]
    for name in ("sheet-2", "sheet"):  # another sheet's first page is not a stale one
        run("draw", belt, "--dpi", 30, "-o", f"{name}.{kind}")
    assert len(os.listdir()) == 2


LONG = "n" * 300


@pytest.mark.parametrize(
    "words",
    [
        ("draw", TWO_PLANE, "-o", f"{LONG}.svg"),
        ("draw", TWO_PLANE, "-o", LONG),
        ("solve", LONG),
        ("new", "two-plane", "-o", f"{LONG}.toml"),
        ("check", TWO_PLANE, "-o", f"{LONG}.xlsx"),
        ("check", TWO_PLANE, "--feedback", LONG),
        ("check", TWO_PLANE, "--readings", LONG),
        ("exam", TWO_PLANE, "-o", LONG, "--force"),
        ("sweep", polygon.example("toggle"), "-o", LONG),
    ],
    ids=lambda words: f"{words[0]} {words[-2]}"[:20],
)
def test_a_name_that_is_too_long(run, words):
    result = run(*words)
    assert (result.exit_code, len(result.stderr.splitlines()), os.listdir()) == (2, 1, [])


def assert_refused(process, words):
    _, errors = process.communicate()
    assert (process.returncode, len(errors.splitlines())) == (2, 1), errors
    assert words in errors


@pytest.mark.skipif(not os.path.exists("/dev/full"), reason="needs a device that is always full")
@pytest.mark.parametrize("words", [("solve", TWO_PLANE), ("solve", TWO_PLANE, "--json"), ("--help",)], ids=len)
def test_a_full_standard_output(words):
    with open("/dev/full", "w") as full:
        assert_refused(command(*words, stdout=full), "standard output")


@pytest.mark.parametrize("students", [1, 300])
def test_a_workbook_that_cannot_be_written(tmp_path, students):
    (tmp_path / "class.csv").write_text("student,X.mass\n" + "".join(f"S{k},355\n" for k in range(students)))
    words = ("check", TWO_PLANE, "--readings", tmp_path / "class.csv", "-o", tmp_path / "marks.xlsx")
    assert_refused(command(*words, limits=[("RLIMIT_FSIZE", 1000)]), "marks.xlsx: cannot be written")
    assert os.listdir(tmp_path) == ["class.csv"]


@pytest.mark.parametrize("megabytes", [400, 900])
def test_a_picture_too_large_for_the_memory(tmp_path, megabytes):
    words = ("draw", TWO_PLANE, "--paper", "A2", "--dpi", 600, "-o", tmp_path / "sheet.png")
    assert_refused(command(*words, limits=[("RLIMIT_DATA", megabytes * 2**20)]), "lower --dpi")


def test_dxf_is_the_same_from_run_to_run(tmp_path):
    for seed in range(4):
        environment = os.environ | {"PYTHONHASHSEED": str(seed)}
        command("draw", polygon.example("belt-width"), "-o", tmp_path / f"{seed}.dxf", env=environment).communicate()
    assert len(set(contents(tmp_path).values())) == 1


def test_the_studio_names_its_own_content_types(monkeypatch):
    monkeypatch.setattr(mimetypes, "guess_type", lambda *_, **__: ("text/plain", None))
    client = create_app().test_client()
    served = [
        client.get(path).mimetype for path in ("/", "/static/studio.js", "/static/studio.css", "/static/icon.svg")
    ]
    assert served == ["text/html", "text/javascript", "text/css", "image/svg+xml"]
