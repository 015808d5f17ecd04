"""The board, its replay, and the check between the two methods."""

import ast
import math
from pathlib import Path

import pytest

import polygon
from polygon.drafting import actions
from polygon.drafting.board import Board, every_branch
from polygon.drafting.diagram import Diagram, sides_of
from polygon.drafting.marks import Scale
from polygon.drafting.replay import Hand, hand_tolerances
from polygon.reading.units import LENGTH
from polygon.topics import KINDS
from polygon.working.quantities import Quantity

PACKAGE = Path(polygon.__file__).parent
REACH = Quantity("reach", "r", "Reach", LENGTH)


def diagram():
    return Diagram(Board(), "d", "", Scale("d", LENGTH, LENGTH.default))


def test_arcs_make_a_three_four_five_triangle():
    d = diagram()
    a = d.start()
    b = d.lay_off(a, 5, 0)
    first, second = d.swing(a, 3), d.swing(b, 4)
    assert [d.cross(first, second, side).at for side in sides_of(first, second)] == pytest.approx(
        [1.8 + 2.4j, 1.8 - 2.4j]
    )
    assert sides_of(first, d.swing(b, 2)) == (0,)
    assert sides_of(first, d.swing(b, 1.9)) == ()
    assert sides_of(d.line(a, 30), d.line(b, 210)) == ()


def test_the_band_of_one_length_is_that_of_two_normal_errors():
    d = diagram()
    start = d.start()
    end = d.lay_off(start, 50, 20)
    d.board.report(REACH, d.length(start, end))
    d.board.report(REACH.angle, d.angle(start, end))
    bands = hand_tolerances(d.board, [REACH, REACH.angle], {"d": 2.0}, Hand())
    assert bands["reach"] == pytest.approx(2.576 * 0.3 * math.sqrt(2) * 2.0, rel=0.08)
    assert bands["reach.angle"] == pytest.approx(2.576 * 0.3 * math.sqrt(2), rel=0.08)


def test_a_glancing_intersection_earns_a_wide_band():
    def band(angle):
        d = diagram()
        a = d.start()
        b = d.lay_off(a, 100 * math.sin(math.radians(angle / 2)), 90)
        d.board.report(REACH, d.length(a, d.cross(d.line(a, angle / 2), d.line(b, -angle / 2))))
        return hand_tolerances(d.board, [REACH], {"d": 1.0}, Hand())["reach"]

    assert band(8) > 5 * band(90)


def test_every_branch_is_taken_once():
    def picks(board):
        first = board.choose("ab")
        return first + (board.choose("xyz") if first == "b" else "")

    assert [picks(board) for board in every_branch()] == ["a", "bx", "by", "bz"]


def test_one_spoiled_step_fails_the_cross_check(monkeypatch, run):
    honest, calls = actions.lay_off, []

    def spoiled(slip, start, length, angle):
        calls.append(length)
        return honest(slip, start, length * (1.001 if length == calls[0] else 1), angle)

    monkeypatch.setattr(actions, "lay_off", spoiled)
    with pytest.raises(polygon.DisagreementError):
        polygon.solve(polygon.example("two-plane"))
    assert run("draw", polygon.example("two-plane")).exit_code == 3
    assert not list(Path().iterdir())


def imported_by(module, seen):
    """Every module of the package that this one reaches, directly or not."""
    path = PACKAGE.parent.joinpath(*module.split(".")).with_suffix(".py")
    if module not in seen and path.exists():
        seen.add(module)
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.ImportFrom):
                assert not node.level, "this check follows absolute imports only"
                for name in (node.module, *(f"{node.module}.{alias.name}" for alias in node.names)):
                    imported_by(name, seen)
            elif isinstance(node, ast.Import):
                for alias in node.names:
                    imported_by(alias.name, seen)
    return seen


@pytest.mark.parametrize("kind", KINDS)
def test_the_two_solvers_do_not_import_each_other(kind):
    sides = {"graphical": set(), "analytical": set()}
    for path in (PACKAGE / "topics" / kind).rglob("*.py"):
        parts = path.relative_to(PACKAGE.parent).with_suffix("").parts
        for side in sides.keys() & parts:
            imported_by(".".join(parts), sides[side])
    assert "polygon.drafting.board" in sides["graphical"] and sides["analytical"]
    assert not [name for name in sides["graphical"] if {"analytical", "roots"} & set(name.split("."))]
    assert not [name for name in sides["analytical"] if {"graphical", "drafting"} & set(name.split("."))]
