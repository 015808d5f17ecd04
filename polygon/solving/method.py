"""The working of an answer as plain text, and as data."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from dataclasses import dataclass
from typing import Any

from polygon.basics.formulas import spelt
from polygon.drafting.board import told
from polygon.reading.quantities import Units
from polygon.working.calculation import Line, Remark, Step
from polygon.working.lines import printed


@dataclass(frozen=True)
class WorkingLine:
    """One line of arithmetic, in plain text. `result` is None for a value on the way."""

    result: str | None
    words: str
    formula: str
    substituted: str
    value: str
    side: str  # graphical or analytical

    def to_dict(self) -> dict[str, Any]:
        return {key: getattr(self, key) for key in ("result", "words", "formula", "substituted", "value", "side")}


def working_line(line: Line, results: Collection[str], units: Units, side: str) -> WorkingLine:
    shown, name = printed(line, units), line.quantity.name
    return WorkingLine(
        result=name if name in results else None,
        words=spelt(shown.full_words),
        formula=f"{spelt(shown.symbol)} = {spelt(shown.formula)}",
        substituted=spelt(shown.substituted or shown.values[0]),
        value=spelt(shown.values[-1]),
        side=side,
    )


def step_text(step: Step, scales: Mapping[str, float], units: Units) -> str:
    """Its words and its arithmetic, run together. Tables are left out."""
    sentences = []
    for part in step.parts:
        if isinstance(part, Remark):
            sentences.append(spelt(told(part.words, scales)))
        elif isinstance(part, Line):
            sentences.append(f"{printed(part, units)}.")
    return " ".join(sentences)
