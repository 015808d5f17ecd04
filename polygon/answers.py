"""Results, each found twice, with the tolerance of a careful hand."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from polygon.drafting.following import ruled_length
from polygon.drafting.replay import CAREFUL, Hand, hand_tolerances
from polygon.drafting.scales import read_scale
from polygon.errors import located
from polygon.notation import degrees, plain, sense
from polygon.plane import around
from polygon.reading.quantities import Units
from polygon.reading.table import find_name
from polygon.reading.units import ANGLE, Unit
from polygon.topics.crosscheck import NEGLIGIBLE, sizes
from polygon.topics.topic import Asked, Working

ANY_DIRECTION = 180.0  # the tolerance on the direction of a vector of no length


@dataclass(frozen=True)
class Result:
    """In SI units, with angles in degrees. `graphical` and `tolerance` are None if it is only calculated."""

    name: str
    analytical: float
    graphical: float | None
    tolerance: float | None
    unit: str
    _asked: Asked = field(repr=False)
    _shown_in: Unit = field(repr=False)

    @property
    def description(self) -> str:
        return plain(self._asked.words)

    @property
    def shown_unit(self) -> str:
        """The case's own unit for it."""
        return self._shown_in.symbol

    def show_band(self, band: float) -> str:
        return f"±{self._shown_in.show(band, 2, trim=False)}"

    def show(self, value: float, digits: int = 5, *, trim: bool = False) -> str:
        """A value of this result in the case's own units."""
        if self._asked.direction:
            return degrees(value, 1 + (digits > 4), trim=trim)
        if self._asked.signed and self._asked.dimension.turning and value:
            return f"{self._shown_in.show(abs(value), digits, trim=trim)} {sense(value)}"
        return self._shown_in.show(value, digits, trim=trim)

    def to_dict(self) -> dict[str, Any]:
        return {key: getattr(self, key) for key in ("analytical", "graphical", "tolerance", "unit")}


@dataclass(frozen=True, eq=False)
class Answer:
    """One valid solution. `scales` are in SI units to the millimetre of paper, by diagram."""

    number: int
    results: Mapping[str, Result]
    scales: Mapping[str, float]
    remark: str
    _working: Working = field(repr=False)

    def __getitem__(self, name: str) -> Result:
        return self.results[name]

    @property
    def method(self) -> list[str]:
        """The construction in words, step by step."""
        return [plain(step.told(self.scales)) for step in self._working.board.steps]

    @property
    def findings(self) -> dict[str, str]:
        """The answers that are words, such as a gyroscope's effect."""
        return dict(self._working.findings)

    @property
    def diagrams(self) -> list[str]:
        """Their names, in the order of the sheet. A second of the same name is free-body-2."""
        names = [figure.name for figure in self._working.figures]
        return [name + (f"-{names[: k + 1].count(name)}" if name in names[:k] else "") for k, name in enumerate(names)]

    def diagram_of(self, name: str) -> str | None:
        """The diagram on which a result is read as one length, if it is."""
        source = ruled_length(self._working.board, name)
        figure = None if source is None else self._working.board.moves[source].figure
        return figure.name if figure else None

    def to_dict(self) -> dict[str, Any]:
        return {
            "results": {name: r.to_dict() for name, r in self.results.items()},
            "remark": self.remark or None,
            "findings": self.findings,
        }


def given_scales(
    written: Mapping[str, object], workings: Sequence[Working], units: Units, place: str
) -> dict[str, float]:
    """Scales that someone has chosen, by the names of the diagrams."""
    scales = {figure.scale.key: figure.scale for working in workings for figure in working.figures if figure.scale}
    given = {}
    for name, raw in written.items():
        with located(f"{place}.{name}"):
            key = find_name(name, scales, "a diagram of this case")
            given[key] = read_scale(raw, scales[key], units)
    return given


def answer_from(
    working: Working, number: int, units: Units, scales: Mapping[str, float] | None, hand: Hand = CAREFUL
) -> Answer:
    """Without scales there are no tolerances yet: such an answer serves to plan the sheet."""
    board, size = working.board, sizes(working.asked, working.exact)
    directions = {asked.name for asked in working.asked if asked.direction}
    bands = hand_tolerances(board, scales, hand, directions) if scales is not None else {}

    def is_zero(name: str, value: float) -> bool:
        return abs(value) <= NEGLIGIBLE * size[name]

    results = {}
    for asked in working.asked:
        name = asked.name
        values = [working.exact[name], *([float(board.results[name])] if name in board.results else [])]
        tolerance = bands.get(name)
        if tolerance and not asked.direction and is_zero(name, tolerance):
            tolerance = 0.0
        if asked.of and is_zero(asked.of, working.exact[asked.of]):
            values, tolerance = [0.0] * len(values), ANY_DIRECTION
        values = [around(v) if asked.direction else 0.0 if is_zero(name, v) else float(v) for v in values]
        shown_in = asked.unit or (ANGLE.default if asked.direction else units.of(asked.dimension))
        graphical = values[1] if len(values) > 1 else None
        results[name] = Result(name, values[0], graphical, tolerance, asked.dimension.si, asked, shown_in)
    return Answer(number, results, scales or {}, working.remark, working)
