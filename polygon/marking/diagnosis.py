"""Naming the mistake behind wrong readings, when one gives those numbers and chance is unlikely to."""

from __future__ import annotations

import math
import re
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from statistics import fmean

from polygon.basics.notation import figures
from polygon.basics.plane import turn
from polygon.marking.verdicts import AGREES, WRONG, Limits, error_from, meant
from polygon.reading.quantities import Stated
from polygon.reading.units import ANGLE, RATIO, SPEED
from polygon.topics.topic import RPM_FACTOR, Mistake
from polygon.working.quantities import Quantity

# All the mistakes together may fit no more than these shares of answers that are wrong at random. The first is spent
# where it names most drawings; the second on answers that fit a mistake more closely than any drawing would.
_CHANCE_AS_DRAWN, _CHANCE_AS_CALCULATED = 0.06, 0.01
_RELATED, _REVERSED = 0.25, 0.1  # the further chance that another reading moves in step, and that a sense is reversed

# A mistaken construction is not replayed for its own band: the right one's is widened by this, and in proportion.
_SLACK = 1.5
_USUAL_MISFIT = 1 / (2.58 * _SLACK)  # a careful hand's standard error, as a share of that room
_LEAST_SHARE, _MOST_SHARE = 0.015, 0.5
_MOST_NAMED = 3
_LEAST_DEGREES, _MOST_DEGREES = 1.5, 15.0
# Slips of unit or scale, each with how common it is beside a mistake of the topic's own.
_UNIT_FACTORS = {10: 0.5, 100: 0.5, 1000: 0.5, 1e6: 0.5}
_SCALE_FACTORS = {2: 0.15, 5: 0.05}


@dataclass(frozen=True)
class Evidence:
    quantity: Quantity
    stated: Stated
    exact: float
    limits: Limits
    verdict: str
    is_drawn: bool

    @property
    def error(self) -> float:
        return error_from(self.quantity, self.stated, self.exact)

    @property
    def figure(self) -> str:
        """The number that was written, without its sign or unit."""
        return f"{abs(self.stated.value / self.stated.unit.factor):.9g}"

    @property
    def is_judged_by_itself(self) -> bool:
        """Whether its errors are shares of its own size."""
        return bool(self.exact) and not (self.quantity.coordinate or self.quantity.direction)

    def room(self, outcome: Mapping[str, float], exact: Mapping[str, float]) -> float:
        """How far a careful hand could be from what an outcome predicts."""
        hand, predicted = _SLACK * self.limits.hand, outcome[self.quantity.name]
        if self.quantity.direction:
            vector = self.quantity.direction_of
            shrunk = abs(exact[vector] / (outcome[vector] or 1e-300)) if vector in outcome else 1.0
            return min(max(hand * min(max(shrunk, 1), 4), _LEAST_DEGREES), max(_MOST_DEGREES, self.limits.band))
        grown = abs(predicted) / self.limits.yardstick if self.is_judged_by_itself else 1.0
        if 0 < grown < 0.2 or grown > 1:  # a drawing that is far smaller is made to a larger scale
            hand *= grown
        return max(hand, _LEAST_SHARE * abs(predicted))

    @property
    def needs_a_cause(self) -> bool:
        """It is wrong, and further out than a careful hand could have made it."""
        return self.verdict == WRONG and abs(self.error) > self.limits.hand

    def chance_within(self, room: float, predicted: float) -> float:
        """That an answer wrong at random comes so near. Most such answers are within three times the right one."""
        if self.quantity.direction:
            return min(2 * room / 320, 1.0)
        if not self.is_judged_by_itself or not predicted:
            return min(room / self.limits.yardstick, 1.0)
        remoteness = max(abs(math.log(abs(predicted / self.exact))) / math.log(3), 1.0)
        chance = 0.55 / math.pow(remoteness, 2.5) * 2 * room / abs(predicted)
        is_reversed = self.stated.has_sense and self.quantity.has_sense and predicted * self.exact < 0
        return min(chance * _REVERSED if is_reversed else chance, 1.0)

    def change(self, predicted: float) -> float:
        """What a mistake does to it: a turn in degrees, or the logarithm of a factor."""
        if self.quantity.direction:
            return abs(turn(self.exact, predicted))
        return abs(math.log(abs(predicted / self.exact))) if self.exact and predicted else math.inf


@dataclass(frozen=True)
class _Spoiled:
    """A reading that a mistake would put out."""

    misfit: float  # within 1, drawing could explain it
    window: float
    change: float


@dataclass(frozen=True)
class _Suspect:
    """One outcome of one mistake, which fits all the readings that are not wrong."""

    words: str
    weight: float
    wrong: Mapping[str, float]  # what it predicts for each wrong reading
    spoiled: Sequence[str]  # the readings that it would explain
    borne: int  # how many readings it predicts
    worst: float  # of the misfits of the readings that it spoils
    misfit: float  # of them all together: the root of the sum of squares
    window: float  # the chance that random answers would fit it at all
    coincidences: int  # how many separate things must come right for them to

    def score(self, misfit: float) -> float:
        """The logarithm of how much better than chance it accounts for a drawing that fits so well."""
        return math.log(self.weight / self.window) - (misfit / _USUAL_MISFIT) ** 2 / 2

    def chance_of_scoring(self, score: float) -> float:
        margin = max(self.score(0) - score, 0.0)
        return self.chance_of_fitting(_USUAL_MISFIT * math.sqrt(2 * margin))

    def chance_of_fitting(self, misfit: float) -> float:
        """The window is a box with a side for each coincidence, and answers that fit so well fill a ball in it."""
        sides = min(self.coincidences, 20)
        ball = math.pow(math.sqrt(math.pi) * misfit / 2, sides) / math.gamma(sides / 2 + 1)
        return self.window * min(ball, 1.0)

    @property
    def prediction(self) -> tuple[tuple[str, str], ...]:
        """The same for mistakes that these readings cannot tell apart."""
        return tuple((name, f"{value:.3g}") for name, value in self.wrong.items())


def diagnose(evidence: Sequence[Evidence], exact: Mapping[str, float], mistakes: Sequence[Mistake]) -> dict[str, str]:
    """The cause of each reading that one can be found for. A mistake must fit every reading that it bears on."""
    suspects = []
    for mistake, weight in [*_weighted(mistakes), *_slips(evidence)]:
        for outcome in mistake.outcomes:
            if suspect := _suspect(mistake.words, weight, outcome, evidence, exact):
                suspects.append(suspect)
    fitting = [suspect for suspect in suspects if suspect.worst <= 1]
    fitting.sort(key=lambda suspect: (-len(suspect.wrong), -suspect.borne, round(suspect.worst, 3)))
    own = {mistake.words for mistake in mistakes}
    causes: dict[str, str] = {}
    for suspect in fitting:
        is_unlikely_by_chance = all(_is_unlikely_by_chance(suspect, name, suspects) for name in suspect.wrong)
        if is_unlikely_by_chance and not suspect.wrong.keys() & causes.keys():
            twins = [other.words for other in fitting if other.words in own and _are_twins(suspect, other)]
            words = "; or ".join(list(dict.fromkeys([suspect.words, *twins]))[:_MOST_NAMED])
            causes = dict.fromkeys(suspect.spoiled, words) | causes
    return causes


def _are_twins(best: _Suspect, other: _Suspect) -> bool:
    """Both fit the same readings so well that a drawing could not tell them apart."""
    is_as_wide = other.wrong.keys() == best.wrong.keys()
    return other.prediction == best.prediction or (is_as_wide and other.worst <= 2 * _USUAL_MISFIT)


def _weighted(mistakes: Sequence[Mistake]) -> Iterator[tuple[Mistake, float]]:
    """Leaving out A, or B, or C is one mistake between them."""
    sorts = [re.sub(r"\b[A-Z][\w']*", "", mistake.words) for mistake in mistakes]
    members = Counter(dict(zip((mistake.words for mistake in mistakes), sorts, strict=True)).values())
    for mistake, sort in zip(mistakes, sorts, strict=True):
        yield mistake, 1 / members[sort]


def _slips(evidence: Sequence[Evidence]) -> Iterator[tuple[Mistake, float]]:
    """Mistakes in reading off or writing down, which any topic allows."""
    for item in evidence:
        name, exact, dimension = item.quantity.name, item.exact, item.quantity.dimension
        if not item.needs_a_cause:
            continue
        if item.quantity.direction:
            yield Mistake("the vector was reversed: its angle is 180° out", [{name: exact + 180}]), 1.0
            yield Mistake("the angle was measured clockwise for anticlockwise", [{name: -exact}]), 1.0
            continue
        if item.stated.value * exact < 0 and item.stated.has_sense:
            yield Mistake("the sense or sign is reversed", [{name: -exact}]), 1.0
        elif item.quantity.coordinate and exact < 0:
            yield Mistake("the minus sign of a distance was lost", [{name: -exact}]), 1.0
        if item.quantity.spread:
            yield Mistake("half the range was given, without its ±", [{name: exact / 2}]), 1.0
        elif dimension is RATIO and exact and "ratio" in name:
            yield Mistake("the ratio was inverted", [{name: 1 / exact}]), 1.0
        if dimension is SPEED:
            outcomes = [{name: exact * RPM_FACTOR}, {name: exact / RPM_FACTOR}]
            yield Mistake("rpm and rad/s were confused", outcomes), 1.0
        if dimension is ANGLE or not exact:
            continue
        for factor, weight in (_UNIT_FACTORS | _SCALE_FACTORS if item.is_drawn else _UNIT_FACTORS).items():
            for how, value in (("large", exact * factor), ("small", exact / factor)):
                if item.quantity.spread and value == exact / 2:
                    continue
                words = f"a wrong scale or unit made it {figures(factor, 7)} times too {how}"
                yield Mistake(words, [{name: value}]), weight


def _suspect(
    words: str, weight: float, outcome: Mapping[str, float], evidence: Sequence[Evidence], exact: Mapping[str, float]
) -> _Suspect | None:
    borne = [item for item in evidence if item.quantity.name in outcome]
    wrong: dict[str, float] = {}
    moved: list[_Spoiled] = []
    for item in borne:
        predicted = outcome[item.quantity.name]
        if not math.isfinite(predicted):
            return None
        room = item.room(outcome, exact)
        if item.needs_a_cause and item.is_judged_by_itself and predicted:
            room = min(room, _MOST_SHARE * abs(predicted))  # or any small reading would fit a large prediction
        misfit = abs(error_from(item.quantity, item.stated, predicted)) / room
        as_stated = Stated(predicted, item.stated.unit, item.stated.has_sense)
        is_spoiled = abs(error_from(item.quantity, as_stated, item.exact)) > item.limits.band
        if item.needs_a_cause:
            if not is_spoiled:
                return None
            wrong[item.quantity.name] = meant(item.quantity, as_stated, item.exact)
        elif misfit > 1:
            return None
        if is_spoiled and item.verdict != AGREES:
            moved.append(_Spoiled(misfit, item.chance_within(room, predicted), item.change(predicted)))
    if not wrong:
        return None
    groups = _in_step(moved)
    window = math.prod(group[0].window for group in groups) * (_RELATED if len(groups) < len(moved) else 1)
    worst = max(each.misfit for each in moved)
    misfit = math.hypot(*(fmean(each.misfit for each in group) for group in groups))
    spoiled = [item.quantity.name for item in borne if item.verdict != AGREES]
    return _Suspect(words, weight, wrong, spoiled, len(borne), worst, misfit, max(window, 1e-300), len(groups))


def _in_step(spoiled: Sequence[_Spoiled]) -> list[list[_Spoiled]]:
    """One miscopied datum moves many readings by one factor or its powers, so those count as one coincidence."""
    groups: list[list[_Spoiled]] = []
    for each in sorted(spoiled, key=lambda each: each.window):
        multiples = [each.change * power for power in (1 / 3, 1 / 2, 1, 2, 3)]
        for group in groups:
            if any(math.isclose(multiple, group[0].change, rel_tol=0.03, abs_tol=1e-9) for multiple in multiples):
                group.append(each)
                break
        else:
            groups.append([each])
    return groups


def _is_unlikely_by_chance(suspect: _Suspect, name: str, suspects: Sequence[_Suspect]) -> bool:
    """Whether a reading that is wrong at random would seldom fit any of the mistakes as well as this one is fitted."""
    rivals: dict[object, _Suspect] = {}
    for rival in sorted(suspects, key=lambda rival: -rival.score(0)):
        if name in rival.wrong:
            rivals.setdefault(rival.prediction, rival)
    score = rivals[suspect.prediction].score(suspect.misfit)
    if sum(rival.chance_of_scoring(score) for rival in rivals.values()) <= _CHANCE_AS_DRAWN:
        return True
    return sum(rival.chance_of_fitting(suspect.misfit) for rival in rivals.values()) <= _CHANCE_AS_CALCULATED
