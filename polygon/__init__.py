"""The graphical methods of Theory of Machines, drawn to true scale and checked analytically.

solution = polygon.solve(polygon.load("two-plane.toml"))
polygon.draw(solution).save("sheet.pdf")
"""

from __future__ import annotations

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from polygon.basics.errors import CaseError, DisagreementError, PolygonError
    from polygon.exams.setting import Exam, exam
    from polygon.jobs.checking import Marking, check
    from polygon.jobs.drawing import draw
    from polygon.jobs.solution import Solution, solve
    from polygon.jobs.sweeping import Sweep, sweep
    from polygon.marking.scripts import Script
    from polygon.marking.verdicts import Reading
    from polygon.questions.case import Case, load, loads
    from polygon.questions.json_schema import schema
    from polygon.questions.library import example, examples
    from polygon.sheets.sheet import Sheet
    from polygon.solving.answers import Answer, Result
    from polygon.solving.method import WorkingLine

__version__ = "0.1.0"

__all__ = [
    "Answer",
    "Case",
    "CaseError",
    "DisagreementError",
    "Exam",
    "Marking",
    "PolygonError",
    "Reading",
    "Result",
    "Script",
    "Sheet",
    "Solution",
    "Sweep",
    "WorkingLine",
    "check",
    "draw",
    "exam",
    "example",
    "examples",
    "load",
    "loads",
    "schema",
    "solve",
    "sweep",
]

# Each name is loaded when first used, so that `polygon --help` does not wait for numpy.
_HOMES = {
    "solving.method": ("WorkingLine",),
    "solving.answers": ("Answer", "Result"),
    "questions.case": ("Case", "load", "loads"),
    "questions.json_schema": ("schema",),
    "jobs.checking": ("Marking", "check"),
    "exams.setting": ("Exam", "exam"),
    "marking.scripts": ("Script",),
    "jobs.drawing": ("draw",),
    "basics.errors": ("CaseError", "DisagreementError", "PolygonError"),
    "questions.library": ("example", "examples"),
    "marking.verdicts": ("Reading",),
    "sheets.sheet": ("Sheet",),
    "jobs.solution": ("Solution", "solve"),
    "jobs.sweeping": ("Sweep", "sweep"),
}


def __getattr__(name: str) -> Any:
    for module, names in _HOMES.items():
        if name in names:
            return getattr(import_module(f"polygon.{module}"), name)
    raise AttributeError(f"module 'polygon' has no attribute {name!r}")


def __dir__() -> list[str]:
    return [*__all__, "__version__"]
