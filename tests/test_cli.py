"""The command, as a user meets it."""

import json
import os
import subprocess
import sys
from pathlib import Path

import pytest

import polygon

TWO_PLANE = polygon.example("two-plane")


def test_new_then_draw(run):
    assert "Four masses balanced in two planes" in run("new").stdout
    assert run("new", "two-plane").exit_code == 0
    assert run("draw", "two-plane.toml", "-o", "sheet.pdf").stdout == "sheet.pdf\n"
    assert Path("sheet.pdf").read_bytes().startswith(b"%PDF")


def test_new_never_overwrites(run):
    Path("two-plane.toml").write_text("mine")
    assert run("new", "two-plane").exit_code == 2
    assert Path("two-plane.toml").read_text() == "mine"


def test_json_is_one_line_for_each_case_in_si(run):
    first, second = map(
        json.loads, run("solve", TWO_PLANE, polygon.example("unknown-angles"), "--json").stdout.splitlines()
    )
    assert (first["format"], first["kind"], first["warnings"], len(second["solutions"])) == (
        1,
        "balance",
        [],
        2,
    )
    mass = first["solutions"][0]["results"]["X.mass"]
    assert (mass["unit"], round(mass["analytical"], 2), round(mass["graphical"], 2)) == ("kg", 352.97, 352.97)
    assert 3 < mass["tolerance"] < 18
    assert first["readings"][1].items() >= {"student": None, "name": "X.angle", "value": 215, "diagnosis": None}.items()


def test_one_bad_case_does_not_stop_the_others(run):
    Path("bad.toml").write_text('kind = "balance"')
    result = run("draw", "bad.toml", "absent.toml", TWO_PLANE, "-o", "out")
    assert result.exit_code == 2
    assert [line.split(": ")[1] for line in result.stderr.splitlines()] == ["bad.toml", "absent.toml"]
    assert sorted(os.listdir("out")) == ["two-plane-2.svg", "two-plane.svg"]


def test_cases_of_one_name_keep_separate_sheets(run):
    run("new", "two-plane", "-o", "a")
    run("new", "single-plane", "-o", "b/two-plane.toml")
    run("draw", "a/two-plane.toml", "b/two-plane.toml", "-o", "out", "--format", "pdf")
    assert len({path.read_bytes() for path in Path("out").iterdir()}) == 2


@pytest.mark.parametrize(
    ("words", "complaint"),
    [
        (["-o", "sheet.docx"], "end the name in"),
        (["-o", "sheet.pdf", "--format", "png"], "drop one"),
        (["--paper", "B7"], "is not a paper"),
        (["--solution", "2"], "has 1 solution"),
        (["-o", "x.png", "--dpi", "99999"], "out of range"),
        (["-o", "file/sheet.svg"], "cannot be written"),
    ],
)
def test_bad_options(run, words, complaint):
    Path("file").touch()
    result = run("draw", TWO_PLANE, *words)
    assert (result.exit_code, os.listdir()) == (2, ["file"])
    assert complaint in result.stderr


def test_an_input_is_never_written_over(run):
    Path("case.svg").write_bytes(TWO_PLANE.read_bytes())
    assert run("draw", "case.svg").exit_code == 2
    assert Path("case.svg").read_bytes() == TWO_PLANE.read_bytes()


def test_a_narrow_console_still_gets_its_table():
    command = [sys.executable, "-m", "polygon", "solve", str(TWO_PLANE)]
    printed = subprocess.run(command, env=os.environ | {"PYTHONIOENCODING": "ascii"}, capture_output=True, check=True)
    assert b"213.37 deg" in printed.stdout


def test_version_and_public_names(run):
    assert polygon.__version__ in run("--version").stdout
    assert all(getattr(polygon, name) for name in polygon.__all__)
