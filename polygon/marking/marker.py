"""Judging one student's readings of one case."""

from __future__ import annotations

import math
import re
from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import cached_property

from polygon.basics.errors import CaseError, located
from polygon.basics.notation import listing
from polygon.basics.plane import around
from polygon.drafting.following import followed, ruled_length
from polygon.drafting.scales import read_scale
from polygon.marking.diagnosis import Evidence, diagnose, misfit
from polygon.marking.verdicts import (
    AGREES,
    CALCULATED_DEGREES,
    CALCULATED_SHARE,
    IMPRECISE,
    WRONG,
    Reading,
    error_from,
    meant,
    verdict_on,
)
from polygon.questions.case import Case
from polygon.reading.quantities import Stated
from polygon.reading.table import find_name
from polygon.reading.units import LENGTH, RATIO, Unit
from polygon.solving.answers import ANY_DIRECTION, Answer
from polygon.solving.asking import examined
from polygon.solving.solver import given_scales
from polygon.topics import topic_for
from polygon.topics.topic import Mistake

_ON_PAPER = re.compile(r"(.+?)(?:@|\bat\b)(.+)", re.IGNORECASE)

Scales = dict[str, float]


class Marker:
    def __init__(self, case: Case, answers: Sequence[Answer]) -> None:
        self.case, self.answers, self.scheme = case, answers, case._scheme
        self._rescaled: dict[tuple[int, tuple[tuple[str, float], ...]], Answer] = {}
        self._lengths: dict[tuple[int, str], int | None] = {}
        self._bands = {}
        for name, raw in self.scheme.bands.items():
            with located(f'marking.bands."{name}"'):
                share = isinstance(raw, str) and raw.strip().endswith("%")
                known = self.name(name)
                band = case._units.parse(raw, RATIO if share else answers[0][known]._quantity.dimension).value
                self._bands[known] = abs(band), share
        with located("marking.marks"):
            self._marks = {self.name(name): marks for name, marks in self.scheme.marks.items()}

    def name(self, written: str) -> str:
        return find_name(written, self.answers[0].results, "a result of this case")

    @cached_property
    def questions(self) -> dict[str, float]:
        """What an exam asks, each with its marks."""
        return self._marks or dict.fromkeys(examined(self.case, self.answers[0]._solved), 1.0)

    def worth(self, name: str) -> float:
        return self._marks.get(name, 0.0 if self._marks else 1.0)

    def length_behind(self, answer: Answer, name: str) -> int | None:
        if (answer.number, name) not in self._lengths:
            self._lengths[answer.number, name] = ruled_length(answer._solved.board, name)
        return self._lengths[answer.number, name]

    def scales(self, written: Mapping[str, object]) -> Scales:
        return given_scales(written, self.answers, self.case._units, "scale")

    def parse(self, name: str, raw: object, scales: Scales, unit: Unit | None = None, decimal: str = "") -> Stated:
        """A value; or a length on paper with its scale, "46 mm at 1 cm = 5 kg m", which is added to `scales`."""
        answer, units = self.answers[0], self.case._units
        asked = answer[name]._quantity
        if not (isinstance(raw, str) and len(raw) < 200 and (parts := _ON_PAPER.fullmatch(raw))):
            # A bare ratio is in the form that the sheet prints, which may be per cent.
            bare = unit or (answer[name]._shown_in if asked.dimension is RATIO else None)
            quantity = units.parse(raw, asked.dimension, bare, decimal)
            if not unit and bare and bare.symbol == "%" and "%" not in str(raw):
                exact, fraction = answer[name].analytical, quantity.value / bare.factor
                if abs(fraction - exact) < abs(quantity.value - exact):  # 0.925 and 92.5 are both usual
                    return replace(quantity, value=fraction)
            return quantity
        source, board = self.length_behind(answer, name), answer._solved.board
        figure = None if source is None else board.moves[source].figure
        if source is None or figure is None or figure.scale is None:
            raise CaseError("this is not read as one length on a diagram; give its value instead")
        paper_mm = 1000 * units.parse(parts[1], LENGTH, LENGTH.default, decimal).value
        scales[figure.scale.key] = read_scale(parts[2], figure.scale, units)
        size = (
            abs(board.outcomes[board.results[name].index] / board.outcomes[source])
            * paper_mm
            * scales[figure.scale.key]
        )
        # A ruler gives no sign.
        return Stated(
            size if asked.signed else math.copysign(size, answer[name].analytical), answer[name]._shown_in, False
        )

    def judge(
        self, written: Mapping[str, object], scales: Scales | None = None, place: str = ""
    ) -> tuple[Reading, ...]:
        quantities, scales = {}, dict(scales or {})
        for name, raw in written.items():
            with located(f'{place}."{name}"' if place else name[:80]):
                if (known := self.name(name)) in quantities:
                    raise CaseError("this is given twice; remove one")
                quantities[known] = self.parse(known, raw, scales)
        return self.judge_quantities(quantities, scales)

    def judge_quantities(self, quantities: Mapping[str, Stated], scales: Scales) -> tuple[Reading, ...]:
        """The readings against the one answer that fits them best."""

        def distance(readings: Sequence[Reading]) -> tuple[int, float]:
            wrong = sum(reading.verdict == WRONG for reading in readings)
            return wrong, sum(min(abs(reading.error) / (reading.band or 1e-300), 10) for reading in readings)

        answers = [self._at(answer, scales) for answer in self.answers]
        tries = [[self._judged(answer, name, quantity) for name, quantity in quantities.items()] for answer in answers]
        readings = min(tries, key=distance)
        if any(reading.verdict == WRONG for reading in readings):
            readings = self._explained(answers[readings[0].solution - 1], quantities, readings)
        shares = {AGREES: 1.0, IMPRECISE: self.scheme.imprecise, WRONG: 0.0}
        return tuple(
            replace(
                r, marks=self.worth(r.name) * max(shares[r.verdict], self.scheme.follow_through * r.follows_through)
            )
            for r in readings
        )

    def _at(self, answer: Answer, scales: Scales) -> Answer:
        """The answer with the tolerances of the student's own scales."""
        if not scales:
            return answer
        key = answer.number, tuple(sorted(scales.items()))
        if key not in self._rescaled:
            self._rescaled[key] = answer._at({**answer.scales, **scales})
        return self._rescaled[key]

    def _hand_band(self, answer: Answer, name: str) -> float:
        result = answer[name]
        rounding = CALCULATED_DEGREES if result._quantity.direction else CALCULATED_SHARE * abs(result.analytical)
        return result.tolerance if result.tolerance and result.tolerance > 1e-6 * rounding else rounding

    def band(self, answer: Answer, name: str) -> float:
        result, scheme = answer[name], self.scheme
        if result._quantity.direction and result.tolerance == ANY_DIRECTION:
            return ANY_DIRECTION
        fixed = (scheme.angle_band, False) if result._quantity.direction else (scheme.band, True)
        band, share = self._bands.get(name, fixed)
        return (band or 0) * (abs(result.analytical) if share else 1) or self._hand_band(answer, name)

    def _judged(self, answer: Answer, name: str, quantity: Stated) -> Reading:
        asked, exact, band = answer[name]._quantity, answer[name].analytical, self.band(answer, name)
        value = around(quantity.value) if asked.direction else meant(asked, quantity, exact)
        error = error_from(asked, quantity, exact)
        return Reading(name, value, exact, error, band, verdict_on(asked, error, exact, band), answer.number)

    @cached_property
    def _mistakes(self) -> list[Mistake]:
        return list(topic_for(self.case.kind).mistakes(self.case._problem, self.case._units))

    def _explained(
        self, answer: Answer, quantities: Mapping[str, Stated], readings: Sequence[Reading]
    ) -> list[Reading]:
        board, exact = answer._solved.board, answer._solved.exact
        evidence = {
            r.name: Evidence(
                answer[r.name]._quantity, quantities[r.name], r.exact, self._hand_band(answer, r.name), r.verdict
            )
            for r in readings
        }
        causes = diagnose(list(evidence.values()), exact, self._mistakes)
        drawn = sorted((r for r in readings if r.name in board.results), key=lambda r: board.results[r.name].index)
        follows = set()
        for k, reading in enumerate(drawn):
            slipped = [r.name for r in drawn[:k] if r.verdict != AGREES]
            if reading.verdict == AGREES or not slipped:
                continue
            earlier = {r.name: r.value for r in drawn[:k]}
            lengths = {name: self.length_behind(answer, name) if name in slipped else None for name in earlier}
            item = evidence[reading.name]
            outcome = {
                name: followed(board, earlier, lengths, name)
                for name in (reading.name, item.asked.direction_of)
                if name in board.results
            }
            moved = abs(error_from(item.asked, Stated(outcome[reading.name], item.quantity.unit, True), reading.exact))
            if moved > item.band and misfit(item, outcome, exact) <= 1:
                follows.add(reading.name)
                first = [name for name in slipped if name not in follows]
                if reading.name not in causes or not any(causes.get(name) == causes[reading.name] for name in first):
                    causes[reading.name] = f"right, going on from the earlier {listing(first)}"
        return [replace(r, diagnosis=causes.get(r.name), follows_through=r.name in follows) for r in readings]
