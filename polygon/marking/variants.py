"""Noticing a script whose readings are those of another variant than the one that it is entered under."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import replace

from polygon.basics.errors import CaseError
from polygon.marking.diagnosis import Evidence
from polygon.marking.marker import Said
from polygon.marking.scripts import Box, Paper, Script
from polygon.marking.verdicts import AGREES, CONSISTENT, WRONG

_MOST_TRIED = 200  # each must be solved
_LEAST_AGREEING = 2 / 3
_CHANCE = 0.1  # that some variant would fit so well by luck

Fit = dict[Box, Evidence]


def with_variant_checked(paper: Paper, script: Script, said: Mapping[Box, Said]) -> Script:
    """It keeps the marks of the variant that is entered, for only a person can look at the paper."""
    if len(paper.variants) < 2 or script.variant is None or not _has_a_spoiled_question(script):
        return script
    own = _fit(paper, script.variant, said)
    others = dict(_fitting(paper, said, near=script.variant))
    likely = [number for number, fit in others.items() if _is_better(fit, own, min(len(paper.variants), _MOST_TRIED))]
    if not likely:
        return script
    best = max(likely, key=lambda number: _agreeing(others[number]))
    advice = (
        f"the readings fit variant {best} ({_agreeing(others[best])} of {len(own)} agree, "
        f"against {_agreeing(own)} for variant {script.variant}), so check the number on the paper"
    )
    readings = []
    for reading in script.readings:
        if reading.verdict != AGREES:
            has_cause = (reading.diagnosis or "").startswith(CONSISTENT)
            reading = replace(reading, review=True, advice=advice, diagnosis=None if has_cause else reading.diagnosis)
        readings.append(reading)
    return replace(script, readings=tuple(readings), fits_variant=best)


def only_variant_fitting(paper: Paper, said: Mapping[Box, Said]) -> int | None:
    """For a script whose variant is not known."""
    counts = {number: _agreeing(fit) for number, fit in _fitting(paper, said, near=1)}
    best = [number for number, count in counts.items() if count == max(counts.values()) > 1]
    return best[0] if len(best) == 1 else None


def _has_a_spoiled_question(script: Script) -> bool:
    if sum(reading.verdict != AGREES for reading in script.readings) < 2:
        return False
    for question in range(len(script._markers)):
        verdicts = [reading.verdict for reading in script._readings_of(question)]
        if WRONG in verdicts and verdicts.count(AGREES) <= len(verdicts) / 2:
            return True
    return False


def _fit(paper: Paper, variant: int, said: Mapping[Box, Said]) -> Fit:
    fit: Fit = {}
    for question, marker in enumerate(paper.markers(variant)):
        own = {name: each for (k, name), each in said.items() if k == question and name in marker.names}
        _, evidence = marker.nearest(own, marker.answers)
        fit |= {(question, name): item for name, item in evidence.items()}
    return fit


def _fitting(paper: Paper, said: Mapping[Box, Said], near: int) -> Iterator[tuple[int, Fit]]:
    for number in sorted(filter(None, paper.variants), key=lambda number: abs(number - near))[:_MOST_TRIED]:
        try:
            fit = _fit(paper, number, said)
        except CaseError:  # a damaged variant holds up its own students only
            continue
        if _agreeing(fit) >= _LEAST_AGREEING * len(fit):
            yield number, fit


def _agreeing(fit: Fit) -> int:
    return sum(item.verdict == AGREES for item in fit.values())


def _is_better(other: Fit, own: Fit, variants: int) -> bool:
    """Variants lie close together, so among many of them a few wrong readings will fit one by luck."""
    if other.keys() != own.keys() or any(own[box].verdict == AGREES and other[box].verdict == WRONG for box in own):
        return False
    # By the error, so that one value in several boxes is one coincidence.
    chances = {}
    for box, item in own.items():
        if item.verdict != AGREES and other[box].verdict == AGREES:
            nearness = max(abs(other[box].error), other[box].limits.band / 3)
            chances[f"{abs(item.error):.3g}"] = min(nearness / abs(item.error), 1.0)
    chance = float(variants - 1)
    for each in chances.values():
        chance *= each
    return chance <= _CHANCE
