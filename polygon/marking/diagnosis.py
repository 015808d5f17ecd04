"""Naming the mistake behind wrong readings, when one explains the numbers."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass

from polygon.basics.notation import figures
from polygon.marking.verdicts import AGREES, WRONG, error_from
from polygon.reading.quantities import Stated
from polygon.reading.units import SPEED
from polygon.topics.topic import Mistake
from polygon.working.quantities import Quantity

# A mistaken construction is not replayed for its own band: the right one's is widened by this, and in proportion.
_SLACK = 1.5
_LEAST_SHARE, _LEAST_DEGREES = 0.015, 1.5
_FACTORS = (10, 100, 1000, 1e6, 2, 5)


@dataclass(frozen=True)
class Evidence:
    asked: Quantity
    quantity: Stated
    exact: float
    band: float  # of a hand, whatever the teacher's
    verdict: str


def misfit(item: Evidence, outcome: Mapping[str, float], exact: Mapping[str, float]) -> float:
    """How far a reading is from what an outcome predicts, in units of what drawing could explain."""
    asked, predicted = item.asked, outcome[item.asked.name]
    if asked.direction:
        shrunk = (
            abs(exact[asked.direction_of] / (outcome[asked.direction_of] or 1e-300))
            if asked.direction_of in outcome
            else 1.0
        )
        room = max(_SLACK * item.band * min(max(shrunk, 1), 4), _LEAST_DEGREES)
    else:
        grown = abs(predicted / item.exact) if item.exact else 1.0
        # A mistake of scale or unit shrinks the whole drawing's errors with the answer.
        room = max(_SLACK * item.band * (grown if grown < 0.2 else max(grown, 1)), _LEAST_SHARE * abs(predicted))
    return abs(error_from(asked, item.quantity, predicted)) / (room or 1e-300)


def _slips(evidence: Sequence[Evidence]) -> Iterator[Mistake]:
    """Mistakes in reading off or writing down, which any topic allows."""
    for item in evidence:
        name, exact = item.asked.name, item.exact
        if item.verdict != WRONG:
            continue
        if item.asked.direction:
            yield Mistake("the vector was reversed: its angle is 180° out", [{name: exact + 180}])
            yield Mistake("the angle was measured clockwise for anticlockwise", [{name: -exact}])
            continue
        yield Mistake("the sense or sign is reversed", [{name: -exact}])
        if item.asked.dimension is SPEED:
            yield Mistake("rpm and rad/s were confused", [{name: exact * (30 / math.pi) ** power} for power in (1, -1)])
        for factor in _FACTORS:
            for words, value in (("large", exact * factor), ("small", exact / factor)):
                yield Mistake(f"a wrong scale or unit made it {figures(factor, 7)} times too {words}", [{name: value}])


def diagnose(evidence: Sequence[Evidence], exact: Mapping[str, float], mistakes: Iterable[Mistake]) -> dict[str, str]:
    """The cause of each reading that one can be found for. A mistake must fit every reading that it bears on."""
    candidates = []
    for order, mistake in enumerate([*mistakes, *_slips(evidence)]):
        for outcome in mistake.outcomes:
            borne = [item for item in evidence if item.asked.name in outcome]
            misfits = []
            for item in borne:
                misfits.append(misfit(item, outcome, exact))
                if misfits[-1] > 1:
                    break
            else:
                wrong = {item.asked.name for item in borne if item.verdict == WRONG}
                spoiled = [item.asked.name for item in borne if item.verdict != AGREES]
                if wrong:
                    fit = round(sum(each**2 for each in misfits) / len(misfits), 6)
                    candidates.append(((-len(wrong), -len(borne), fit, order), wrong, spoiled, mistake.words))
    causes: dict[str, str] = {}
    for _, wrong, spoiled, words in sorted(candidates, key=lambda candidate: candidate[0]):
        if not wrong & causes.keys():
            causes = dict.fromkeys(spoiled, words) | causes
    return causes
