"""The list of bundled cases, kind by kind."""

from __future__ import annotations

from typing import Any

from polygon.basics.errors import CaseError
from polygon.questions.case import parse_case
from polygon.questions.library import examples
from polygon.reading.files import quoted
from polygon.topics import KINDS

_FEATURES = {"given": "[given]", "then": "[[then]]"}


def catalogue_text(words: str) -> str:
    """Those whose name, kind, title, statement or features have all these words."""
    cases = {name: parse_case(path.read_bytes()) for name, path in examples().items()}
    wanted = words.casefold().split()
    cases = {name: case for name, case in cases.items() if all(word in _searched(name, case) for word in wanted)}
    if not cases:
        raise CaseError(f"no bundled case has {quoted(words)}; try fewer words, or polygon new alone")
    lines = []
    for kind, heading in KINDS.items():
        own = sorted(name for name, case in cases.items() if case["kind"] == kind)
        if own:
            lines += [f"{kind}: {heading}", *(f"  {name:<28}{_title(cases[name])}" for name in own), ""]
    return "\n".join([*lines, "Copy one with: polygon new NAME", "Narrow the list with: polygon new --find WORDS"])


def _title(case: dict[str, Any]) -> str:
    return "  ".join([case["title"], *(mark for key, mark in _FEATURES.items() if key in case)])


def _searched(name: str, case: dict[str, Any]) -> str:
    return " ".join([name, case["kind"], _title(case), case["statement"]]).casefold()
