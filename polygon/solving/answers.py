"""Results, each with where it comes from and the tolerance of a careful hand."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

from polygon.basics.notation import degrees, plain, sense
from polygon.basics.plane import around
from polygon.drafting.following import ruled_length
from polygon.drafting.replay import hand_tolerances
from polygon.questions.case import Case
from polygon.reading.quantities import Units
from polygon.reading.units import Unit
from polygon.solving.asking import asked_by
from polygon.solving.basis import CALCULATED, DERIVED, GIVEN, MEASURED, basis_of
from polygon.solving.method import WorkingLine, step_text, working_line
from polygon.solving.selection import Shown, lines_in, select
from polygon.topics.crosscheck import NEGLIGIBLE, sizes
from polygon.topics.topic import Solved
from polygon.working.quantities import Quantity

ANY_DIRECTION = 180.0  # the tolerance on the direction of a vector of no length


@dataclass(frozen=True)
class Result:
    """In SI units, with angles in degrees.

    `basis` is given, measured, derived or calculated. `graphical` and `tolerance` are None if it is calculated.
    """

    name: str
    analytical: float
    graphical: float | None
    tolerance: float | None
    unit: str
    basis: str
    _quantity: Quantity = field(repr=False)
    _shown_in: Unit = field(repr=False)

    @property
    def description(self) -> str:
        return plain(self._quantity.words)

    @property
    def shown_unit(self) -> str:
        """The case's own unit for it."""
        return self._shown_in.symbol

    def show_band(self, band: float) -> str:
        return f"±{self._shown_in.show(band, 2, trim=False)}"

    def show(self, value: float, digits: int = 5, *, trim: bool = False) -> str:
        """A value of this result in the case's own units."""
        if self._quantity.direction:
            return degrees(value, 1 + (digits > 4), trim=trim)
        if self._quantity.has_sense and value:
            return f"{self._shown_in.show(abs(value), digits, trim=trim)} {sense(value)}"
        is_count = not self._shown_in.symbol and value == round(value)  # 38 teeth, and not 38.000
        return self._shown_in.show(value, digits, trim=trim or is_count)

    def to_dict(self) -> dict[str, Any]:
        return {key: getattr(self, key) for key in ("analytical", "graphical", "tolerance", "unit", "basis")}


@dataclass(frozen=True, eq=False)
class Answer:
    """One valid solution. `scales` are in SI units to the millimetre of paper, by diagram."""

    number: int
    results: Mapping[str, Result]
    scales: Mapping[str, float]
    remark: str
    asked: tuple[str, ...]
    _solved: Solved = field(repr=False)
    _case: Case = field(repr=False)

    def __getitem__(self, name: str) -> Result:
        return self.results[name]

    @property
    def _units(self) -> Units:
        return self._case._units

    @cached_property
    def _shown(self) -> Shown:
        return select(self._case, self._solved)

    @property
    def method(self) -> list[str]:
        """The construction in words, step by step, with its arithmetic."""
        return [step_text(step, self.scales, self._units) for step in self._shown.steps]

    @property
    def working(self) -> list[WorkingLine]:
        """The lines of arithmetic that lead to what is asked: those of the construction, then the analytical ones."""
        sides = [(step, "analytical") for step in self._solved.preliminary]
        sides += [(step, "graphical") for step in self._shown.steps]
        sides += [(step, "analytical") for step in self._shown.analysis]
        return [
            working_line(line, self.results, self._units, side)
            for step, side in sorted(sides, key=lambda each: each[0].part)
            for line in lines_in([step])
        ]

    @property
    def findings(self) -> dict[str, str]:
        """The answers that are words, such as a gyroscope's effect."""
        return {name: plain(finding.words) for name, finding in self._solved.findings.items()}

    @property
    def diagrams(self) -> list[str]:
        """Their names, in the order of the whole sheet. A second of the same name is free-body-2."""
        return list(self._solved.diagrams)

    def diagram_of(self, name: str) -> str | None:
        """The diagram on which a result is read as one length, if it is."""
        source = ruled_length(self._solved.board, name)
        figure = None if source is None else self._solved.board.moves[source].figure
        return figure.name if figure else None

    def to_dict(self) -> dict[str, Any]:
        return {
            "results": {name: r.to_dict() for name, r in self.results.items()},
            "remark": self.remark or None,
            "findings": self.findings,
            "asked": list(self.asked),
            "working": [line.to_dict() for line in self.working],
        }

    def _at(self, scales: Mapping[str, float]) -> Answer:
        """With the tolerances of a careful hand at these scales."""
        size = sizes(self._solved.results, self._solved.exact)
        drawn = [result._quantity for result in self.results.values() if result.basis in (MEASURED, DERIVED)]
        results = dict(self.results)
        for name, band in hand_tolerances(self._solved.board, drawn, scales, self._case._scheme.hand).items():
            result = results[name]
            if not result._quantity.direction and band <= NEGLIGIBLE * size[name]:
                band = 0.0
            if result.tolerance != ANY_DIRECTION:
                results[name] = replace(result, tolerance=band)
        scaled = replace(self, results=results, scales=dict(scales))
        if "_shown" in vars(self):  # it does not depend on the scales, and is slow to find again
            vars(scaled)["_shown"] = self._shown
        return scaled


def answer_from(case: Case, solved: Solved, number: int) -> Answer:
    size = sizes(solved.results, solved.exact)
    results = {quantity.name: _result(quantity, solved, size, case._units) for quantity in solved.results}
    return Answer(number, results, {}, solved.remark, tuple(asked_by(case, solved)), solved, case)


def _result(quantity: Quantity, solved: Solved, size: Mapping[str, float], units: Units) -> Result:
    vector = quantity.direction_of
    has_no_direction = bool(vector) and abs(solved.exact[vector]) <= NEGLIGIBLE * size[vector]

    def tidied(value: float) -> float:
        if quantity.direction:
            return 0.0 if has_no_direction else around(value)
        return 0.0 if abs(value) <= NEGLIGIBLE * size[quantity.name] else value

    basis = basis_of(quantity, solved)
    analytical = tidied(float(solved.exact[quantity.name]))
    graphical, tolerance = None, None
    if basis == GIVEN:
        graphical, tolerance = analytical, 0.0
    elif basis != CALCULATED:
        graphical = tidied(float(solved.board[quantity]))
    if has_no_direction:
        tolerance = ANY_DIRECTION
    shown_in = quantity.unit_in(units)
    return Result(quantity.name, analytical, graphical, tolerance, quantity.dimension.si, basis, quantity, shown_in)
