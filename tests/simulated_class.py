"""Simulated students for every bundled case, careful and careless. For the manual's figures: python tests/simulated_class.py

They make the moves of the recorded construction, with errors that are uniform where the product assumes normal ones,
and write three figures. Those of students.py draw with code of their own.
"""

import copy
import math
import random
import re
import sys
from collections import Counter, defaultdict

import numpy as np
from references import bundled

import polygon
from polygon.drafting.actions import Slip
from polygon.drafting.replay import run
from polygon.marking.marker import Marker
from polygon.marking.verdicts import CONSISTENT
from polygon.reading.entries import SETTINGS

HANDS = (0.5, 1, 2)  # times the assumed error of 0.3 mm and 0.3°


class UniformSlip(Slip):
    def _normal(self, sigma):
        return sigma * math.sqrt(3) * self.random.uniform(-1, 1, self.trials)


class Problem:
    def __init__(self, name, students, seed):
        self.data = bundled(name, measured=None)
        solution = polygon.solve(self.data)
        self.answer, self.marker = solution.answers[0], Marker(solution.case, solution.answers)
        self.asked = [each for each in self.marker.questions if each in self.answer.results]
        self.students, self.seed, self.chance = students, seed, random.Random(f"{name} {seed}")
        self.exact = {each: self.answer[each].analytical for each in self.asked}

    def is_direction(self, name):
        return self.answer[name]._quantity.direction

    def careful(self, hand):
        """What each student reads off their own drawing."""
        board, generator = self.answer._solved.board, np.random.default_rng(1000 + self.seed)
        slips = {
            key: UniformSlip(generator, self.students, 0.3 * hand * scale, 0.3 * hand)
            for key, scale in self.answer.scales.items()
        }
        drawn = [name for name in self.asked if self.answer[name].basis in ("measured", "derived")]
        outcomes = run(board, [board.keys[name] for name in drawn], slips)
        columns = {name: np.broadcast_to(outcomes[board.keys[name]], self.students) for name in drawn}
        scripts = [self.exact | {name: float(columns[name][k]) for name in drawn} for k in range(self.students)]
        return [{name: value for name, value in script.items() if math.isfinite(value)} for script in scripts]

    def with_hand(self, values, careful):
        """Other values than the right ones, read with the same slips; at another scale if they are far from them."""
        read = dict(careful)
        for name in careful.keys() & values.keys():
            exact, slip = self.exact[name], careful[name] - self.exact[name]
            is_size = exact and not (self.is_direction(name) or self.answer[name]._quantity.coordinate)
            if is_size and not 0.5 < abs(values[name] / exact) < 2:
                slip *= abs(values[name] / exact)
            read[name] = values[name] + slip
        return read

    def judged(self, values):
        written = {}
        for name, value in values.items():
            unit = self.answer[name]._shown_in
            if self.is_direction(name):
                written[name] = round(2 * value) / 2
            elif abs(value) < 1e11:
                written[name] = f"{value / unit.factor:+.2e} {unit.symbol}"
        return self.marker.judge(written)

    def at_random(self, name):
        if self.is_direction(name):
            return self.exact[name] + self.chance.uniform(20, 340)
        most = self.chance.choice([3, 10])
        factor = math.exp(self.chance.uniform(math.log(1.3), math.log(most)) * self.chance.choice([-1, 1]))
        return (self.exact[name] or self.marker.limits(self.answer, name).yardstick) * factor

    def miscopied(self):
        """The right answers to the problem with one number wrong, or None if that has none."""
        data = copy.deepcopy(self.data)
        holder, key = self.chance.choice(list(numbers_in({k: v for k, v in data.items() if k not in SETTINGS}, data)))
        factor = math.exp(self.chance.uniform(math.log(1.2), math.log(3)) * self.chance.choice([-1, 1]))
        if isinstance(holder[key], str):
            holder[key] = re.sub(r"\d+(\.\d+)?", lambda m: f"{float(m[0]) * factor:.4f}", holder[key], count=1)
        else:
            holder[key] *= factor
        try:
            answer = polygon.solve(data).answers[0]
        except polygon.CaseError:
            return None
        return {name: answer[name].analytical for name in self.asked}


def numbers_in(part, holder):
    for key, value in part.items() if isinstance(part, dict) else enumerate(part):
        if isinstance(value, dict | list):
            yield from numbers_in(value, value)
        elif not isinstance(value, bool) and re.match(r"-?\d", str(value)):
            yield holder, key


def count_careful(problem, hand, counts):
    for script in problem.careful(hand):
        for reading in problem.judged(script):
            counts["careful"] += 1
            counts["careful wrong"] += reading.verdict == "wrong"
            counts["careful imprecise"] += reading.verdict == "imprecise"
            counts["careful wrong unreviewed"] += reading.verdict == "wrong" and not reading.review


def count_listed(problem, hand, counts):
    careful = problem.careful(hand)
    for mistake in problem.marker._mistakes:
        for outcome in mistake.outcomes[:1]:
            alone = problem.judged(problem.with_hand(outcome, problem.exact))
            if not any(reading.verdict == "wrong" for reading in alone):
                continue  # it does these answers no harm
            for script in problem.chance.sample(careful, max(len(careful) // 5, 1)):
                readings = problem.judged(problem.with_hand(outcome, script))
                if not any(reading.verdict == "wrong" for reading in readings):
                    continue
                said = {reading.diagnosis for reading in readings}
                counts["listed"] += 1
                counts["listed named"] += any(mistake.words in (words or "") for words in said)


def count_unlisted(problem, hand, counts):
    for number, script in enumerate(problem.careful(hand)):
        spoiled = problem.chance.choice(problem.asked)
        errors = {
            "one at random": script | {spoiled: problem.at_random(spoiled)},
            "all at random": {name: problem.at_random(name) for name in problem.asked},
        }
        if number % 5 == 0 and (values := problem.miscopied()):
            errors["miscopied"] = problem.with_hand(values, script)
        for how, values in errors.items():
            for reading in problem.judged(values):
                if reading.verdict == "wrong":
                    has_cause = (reading.diagnosis or "").startswith(CONSISTENT)
                    counts.update({"unlisted": 1, "unlisted caused": has_cause, how: 1, f"{how} caused": has_cause})
                if is_far_out(problem, reading):
                    counts["far"] += 1
                    counts["far followed"] += reading.follows_through
                    counts["far with marks"] += reading.marks > 0 and not reading.follows_through


def is_far_out(problem, reading):
    if problem.is_direction(reading.name):
        return abs(reading.error) > 15 and reading.band < 180
    if problem.answer[reading.name]._quantity.coordinate or not reading.exact:
        return False
    return abs(abs(reading.value / reading.exact) - 1) > 0.25


def examine(names, students, hands=HANDS, seed=1):
    """Counts by hand and kind."""
    counts = defaultdict(Counter)
    for name in names:
        problem = Problem(name, students, seed)
        for hand in hands if problem.asked else ():
            for count in (count_careful, count_listed, count_unlisted):
                count(problem, hand, counts[hand, problem.data["kind"]])
    return counts


def summary(counts):
    def share(part, whole):
        return f"{part}: {100 * counts[part] / max(counts[whole], 1):.1f} % of {counts[whole]}"

    parts = [(f"careful {what}", "careful") for what in ("imprecise", "wrong", "wrong unreviewed")]
    parts += [("listed named", "listed"), ("far with marks", "far"), ("far followed", "far")]
    parts += [(f"{how} caused", how) for how in ("unlisted", "one at random", "all at random", "miscopied")]
    return "; ".join(share(*pair) for pair in parts)


if __name__ == "__main__":
    found = examine(polygon.examples(), int(sys.argv[1]) if sys.argv[1:] else 100)
    for times in HANDS:
        print(
            f"\nAt {times} times the assumed error\n  ALL",
            summary(sum((c for (h, _), c in found.items() if h == times), Counter())),
        )
        for (hand, kind), own in found.items():
            if hand == times:
                print(f"  {kind}", summary(own))
