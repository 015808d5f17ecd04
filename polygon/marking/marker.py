"""Judging one student's readings of one case."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import cache, cached_property

from polygon.basics.errors import CaseError, located
from polygon.basics.notation import listing, plain
from polygon.drafting.following import ruled_length
from polygon.marking.bands import limits_of, what_would_settle
from polygon.marking.diagnosis import Evidence, diagnose
from polygon.marking.following import Following, follow_through
from polygon.marking.patterns import copied, far_fetched, is_clockwise_figure, swapped
from polygon.marking.verdicts import (
    AGREES,
    CONSISTENT,
    GOING_ON,
    IMPRECISE,
    NEAR_BUT_OTHER_SENSE,
    NO_SENSE,
    OTHER_SENSE,
    WRONG,
    Limits,
    Reading,
    error_from,
    meant,
)
from polygon.marking.written import Scales, Words, read_number, read_words
from polygon.questions.case import Case
from polygon.reading.quantities import Stated
from polygon.reading.table import find_name
from polygon.reading.units import RATIO, Unit
from polygon.solving.answers import Answer
from polygon.solving.asking import examined
from polygon.solving.basis import DERIVED, MEASURED
from polygon.solving.solver import given_scales
from polygon.topics import topic_for
from polygon.topics.topic import Mistake

Said = Stated | Words

CLOCKWISE = "this is the right direction if it was measured clockwise, but angles are taken anticlockwise"
SWAPPED = "it is right for the other box"
DOUBTED = "it would follow through, but from a value that is far out or is repeated in unlike boxes"


class Marker:
    def __init__(self, case: Case, answers: Sequence[Answer]) -> None:
        self.case, self.answers, self.scheme = case, answers, case._scheme
        first = answers[0]
        self.names = list(dict.fromkeys([*first.results, *first.findings]))
        # A class asks for the same of these again and again.
        self.limits = cache(lambda answer, name: limits_of(answer, name, self._fixed_bands))
        self.length_behind = cache(lambda answer, name: ruled_length(answer._solved.board, name))
        self._settling = cache(what_would_settle)
        self._rescaled = cache(lambda answer, scales: answer._at({**answer.scales, **dict(scales)}))
        self._fixed_bands = {}
        for written, raw in self.scheme.bands.items():
            with located(f'marking.bands."{written}"'):
                name = find_name(written, first.results, "a result of this case")
                is_share = isinstance(raw, str) and raw.strip().endswith("%")
                band = case._units.parse(raw, RATIO if is_share else first[name]._quantity.dimension).value
                self._fixed_bands[name] = abs(band), is_share
        with located("marking.marks"):
            self._marks = {self.name(name): marks for name, marks in self.scheme.marks.items()}

    def name(self, written: str) -> str:
        return find_name(written, self.names, "a result of this case")

    def words(self, name: str) -> str:
        """What the question calls it."""
        return self.answers[0]._solved.words_for(name)

    @cached_property
    def questions(self) -> dict[str, float]:
        """What an exam asks, each with its marks."""
        return self._marks or dict.fromkeys(examined(self.case, self.answers[0]._solved), 1.0)

    def worth(self, name: str) -> float:
        return self._marks.get(name, 0 if self._marks else 1)

    def asks_sense(self, name: str) -> bool:
        """Whether its box on the paper demands cw or ccw."""
        first = self.answers[0]
        is_asked = name in self._marks or (bool(self.case._ask) and name in first.asked)
        return is_asked and name in first.results and first[name]._quantity.has_sense and self.scheme.sense > 0

    def scales(self, written: Mapping[str, object]) -> Scales:
        return given_scales(written, self.answers, self.case._units, "scale")

    def parse(self, name: str, raw: object, scales: Scales, unit: Unit | None = None, decimal: str = "") -> Said:
        first = self.answers[0]
        # `damping` names both a coefficient and a state.
        has_figures = any(character.isdigit() for character in str(raw))
        if name in first.findings and not (has_figures and name in first.results):
            return read_words(first._solved.findings[name], raw)
        stated = read_number(first, name, raw, scales, unit, decimal)
        if first[name]._quantity.has_sense and not self.scheme.sense:
            return replace(stated, has_sense=False)
        return stated

    def judge(
        self, written: Mapping[str, object], scales: Scales | None = None, place: str = ""
    ) -> tuple[Reading, ...]:
        said: dict[str, Said] = {}
        scales = dict(scales or {})
        for name, raw in written.items():
            with located(f'{place}."{name}"' if place else name[:80]):
                if (known := self.name(name)) in said:
                    raise CaseError("this is given twice; remove one")
                said[known] = self.parse(known, raw, scales)
        return self.judge_said(said, scales)

    def judge_said(self, said: Mapping[str, Said], scales: Scales) -> tuple[Reading, ...]:
        """The readings against the one answer that fits them best, with the tolerances of the student's scales."""
        answers = self.answers
        if scales:
            answers = [self._rescaled(answer, tuple(sorted(scales.items()))) for answer in answers]
        answer, evidence = self.nearest(said, answers)
        solved = answer._solved
        swaps, copies = swapped(evidence), copied(evidence)
        causes: dict[str, str] = {}
        follows: dict[str, Following] = {}
        is_one_figure = copies >= evidence.keys() and len({item.figure for item in evidence.values()}) == 1
        # A mistake may make two forces equal, but not a force and a torque.
        is_no_attempt = is_one_figure and len({item.quantity.dimension for item in evidence.values()}) > 1
        if any(item.verdict == WRONG for item in evidence.values()) and not is_no_attempt:
            causes = diagnose(list(evidence.values()), solved.exact, self._mistakes)
        if any(item.verdict != AGREES for item in evidence.values()) and not is_one_figure:
            worked = {name: item for name, item in evidence.items() if name not in swaps}
            doubted = copies | (far_fetched(worked) - causes.keys())
            follows = follow_through(
                solved.board, worked, solved.exact, lambda name: self.length_behind(answer, name), doubted
            )
        readings = []
        for name, each in said.items():
            if isinstance(each, tuple):
                readings.append(self._in_words(answer, name, each))
                continue
            following = follows.get(name)
            earned = following if following and not following.is_doubted else None
            reading = _explained(self._marked(answer, evidence[name], earned), causes, earned)
            if name in swaps:
                reading = self._swapped(reading, [other for other in said if other in (name, swaps[name])])
            elif following and not earned:
                reading = _for_review(reading, DOUBTED)
            elif not earned and is_clockwise_figure(evidence[name]):
                reading = _for_review(reading, CLOCKWISE)
            readings.append(reading)
        return tuple(readings)

    def nearest(self, said: Mapping[str, Said], answers: Sequence[Answer]) -> tuple[Answer, dict[str, Evidence]]:
        numbers = {name: each for name, each in said.items() if isinstance(each, Stated)}
        tries = {answer: self._evidence(answer, numbers) for answer in answers}
        answer = min(answers, key=lambda each: _distance(tries[each]))
        return answer, tries[answer]

    def _swapped(self, reading: Reading, pair: Sequence[str]) -> Reading:
        """A mistake in the mechanics may also exchange two answers, and is then the better explanation."""
        if any(mistake.words in (reading.diagnosis or "") for mistake in self._mistakes):
            return reading
        boxes = listing(f'"{plain(self.words(name))}"' for name in pair)
        return _for_review(replace(reading, diagnosis=f"{CONSISTENT}the answers for {boxes} were swapped"), SWAPPED)

    @cached_property
    def _mistakes(self) -> list[Mistake]:
        problem = self.answers[0]._solved.problem
        if problem is None:  # a mistake would have changed the unknowns too, so the kind's outcomes do not hold
            return []
        return list(topic_for(self.case.kind).mistakes(problem, self.case._units))

    def _evidence(self, answer: Answer, numbers: Mapping[str, Stated]) -> dict[str, Evidence]:
        evidence = {}
        for name, stated in numbers.items():
            result, limits = answer[name], self.limits(answer, name)
            verdict = limits.verdict(error_from(result._quantity, stated, result.analytical))
            is_drawn = result.basis in (MEASURED, DERIVED)
            evidence[name] = Evidence(result._quantity, stated, result.analytical, limits, verdict, is_drawn)
        return evidence

    def _in_words(self, answer: Answer, name: str, said: Words) -> Reading:
        right = answer._solved.findings[name].right
        verdict = WRONG
        if set(said) <= set(right):
            verdict = AGREES if len(said) == len(right) else IMPRECISE
        value, exact = (listing(choice.words for choice in choices) for choices in (said, right))
        marks = self.worth(name) * self._credit(verdict)
        # The name of a state does not answer a question that asks for the number.
        if name in answer.results and name in self._marks:
            marks = 0.0
        return Reading(name, value, exact, None, None, verdict, answer.number, marks=marks)

    def _credit(self, verdict: str) -> float:
        return {AGREES: 1.0, IMPRECISE: self.scheme.imprecise, WRONG: 0.0}[verdict]

    def _marked(self, answer: Answer, item: Evidence, following: Following | None) -> Reading:
        quantity, stated, limits = item.quantity, item.stated, item.limits
        name, error = quantity.name, error_from(quantity, stated, item.exact)
        size_error = error_from(quantity, replace(stated, has_sense=False), item.exact)
        credit = self._credit(limits.verdict(size_error))
        if following:
            credit = max(credit, self.scheme.follow_through)
        advice = self._fault_of_sense(item, following.value if following else item.exact) if credit else None
        if advice == OTHER_SENSE and not following and limits.verdict(size_error) == IMPRECISE:
            advice = NEAR_BUT_OTHER_SENSE
        if advice and self.asks_sense(name):
            credit *= 1 - self.scheme.sense
        review = not following and self._needs_a_person(answer, name, size_error, limits)
        if review:
            advice = "; ".join(filter(None, [advice, plain(self._settling(answer, name, limits.band))]))
        return Reading(
            name=name,
            value=meant(quantity, stated, item.exact),
            exact=item.exact,
            error=error,
            band=limits.band,
            verdict=item.verdict,
            solution=answer.number,
            follows_through=following is not None,
            marks=self.worth(name) * credit,
            review=review,
            advice=advice,
            _has_sense=stated.has_sense,
        )

    def _fault_of_sense(self, item: Evidence, target: float) -> str | None:
        if not (item.quantity.has_sense and target and item.exact):
            return None
        if item.stated.has_sense:
            return OTHER_SENSE if item.stated.value * target < 0 else None
        return NO_SENSE if self.asks_sense(item.quantity.name) else None

    def _needs_a_person(self, answer: Answer, name: str, error: float, limits: Limits) -> bool:
        """The band was capped below what a careful hand can do. A teacher who sets a band has decided already."""
        common = self.scheme.angle_band if answer[name]._quantity.direction else self.scheme.band
        is_fixed = name in self._fixed_bands or bool(common)
        return not is_fixed and limits.verdict(error) != AGREES and abs(error) <= limits.hand


def _distance(evidence: Mapping[str, Evidence]) -> tuple[int, float]:
    wrong = sum(item.verdict == WRONG for item in evidence.values())
    bands_out = [abs(item.error) / item.limits.band for item in evidence.values()]
    return wrong, sum(min(each, 10) for each in bands_out)


def _for_review(reading: Reading, why: str) -> Reading:
    return replace(reading, review=True, advice="; ".join(filter(None, [why, reading.advice])))


def _explained(reading: Reading, causes: Mapping[str, str], following: Following | None) -> Reading:
    """A reading that follows through says so, unless the mistake that began it explains this one too."""
    cause = causes.get(reading.name)
    if following and (cause is None or cause not in map(causes.get, following.slipped)):
        return replace(reading, diagnosis=GOING_ON + listing(following.slipped), _slipped=following.slipped)
    if cause:
        return replace(reading, diagnosis=CONSISTENT + cause)
    return reading
