"""Roots and peaks of a function of one unknown, which may have several values at a point, or none.

SciPy takes longer to import than a whole search takes, and its solvers cannot step round points that are refused.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import suppress
from itertools import pairwise

MET = 1e-7  # a misfit this small is a root
_EXACT = 1e-13
_GOLDEN = (3 - math.sqrt(5)) / 2
_NEAR_AN_EDGE, _AT_AN_EDGE = 7, 45  # halvings


class _NoValueError(Exception):
    """The branch that was being followed has ended."""


class Curve:
    """The function, with every point that has been tried. Its values at a point are its branches, in rising order."""

    def __init__(self, function: Callable[[float], Sequence[float]]) -> None:
        self._function = function
        self.tried: dict[float, list[float]] = {}

    def at(self, x: float) -> list[float]:
        if x not in self.tried:
            self.tried[x] = sorted(self._function(x))
        return self.tried[x]

    def sample(self, points: Iterable[float]) -> None:
        """Try these points, and close in on each place where a branch begins or ends."""
        points = sorted(points)
        for x in points:
            self.at(x)
        for low, high in pairwise(points):
            if len(self.at(low)) != len(self.at(high)):
                self._approach_edge(*sorted((low, high), key=lambda x: -len(self.at(x))))

    def _approach_edge(self, inside: float, outside: float) -> None:
        for halving in range(_AT_AN_EDGE):
            middle = (inside + outside) / 2
            if len(self.at(middle)) != len(self.at(inside)):
                outside = middle
                if halving > 2 * _NEAR_AN_EDGE and min(map(abs, self.at(inside))) > 0.1:
                    return
                continue
            before, after = (min(map(abs, self.at(x))) for x in (inside, middle))
            if halving >= _NEAR_AN_EDGE and after > 0.85 * before:  # no root is drawing near
                return
            inside = middle

    def runs(self, size: int) -> Iterator[tuple[int, tuple[float, ...]]]:
        """Each run of so many neighbouring points along one branch, with the number of that branch."""
        points = sorted(self.tried)
        for run in zip(*(points[k:] for k in range(size)), strict=False):
            counts = {len(self.at(x)) for x in run}
            if len(counts) == 1:
                yield from ((branch, run) for branch in range(counts.pop()))

    def _branch(self, branch: int, beside: float) -> Callable[[float], float]:
        def value(x: float) -> float:
            if len(self.at(x)) != len(self.at(beside)):
                raise _NoValueError
            return self.at(x)[branch]

        return value

    def roots(self) -> list[float]:
        """Where a branch crosses nil, or touches it."""
        for branch, (low, middle, high) in list(self.runs(3)):
            with suppress(_NoValueError):
                _look_into_dip(self._branch(branch, middle), low, middle, high)
        for branch, (low, high) in list(self.runs(2)):
            if self.at(low)[branch] * self.at(high)[branch] < 0:
                with suppress(_NoValueError):
                    _close_in(self._branch(branch, low), low, high)
        return [min(group, key=self._misfit) for group in self.groups_within(MET)]

    def sharpen(self) -> None:
        """Close in on the place where it comes nearest to nil."""
        for _ in range(16):
            points = sorted(self.tried)
            best = points.index(min(points, key=self._misfit))
            for neighbour in points[max(best - 1, 0) : best + 2]:
                self.at((points[best] + neighbour) / 2)

    def _misfit(self, x: float) -> float:
        return min(map(abs, self.at(x)), default=math.inf)

    def groups_within(self, misfit: float) -> list[list[float]]:
        """Runs of neighbouring points at which a branch is as near nil as this."""
        groups: list[list[float]] = [[]]
        for x in sorted(self.tried):
            if self._misfit(x) > misfit:
                groups.append([])
            else:
                groups[-1].append(x)
        return [group for group in groups if group]

    def lowest(self) -> list[float]:
        """The places where it is least, if those are dips and not the ends of its range."""
        dips, best = [], min(values[0] for values in self.tried.values() if values)
        for branch, (low, middle, high) in list(self.runs(3)):
            value = self._branch(branch, middle)
            rises = value(low) - value(middle), value(high) - value(middle)
            could_be_least = value(middle) - 2 * max(rises) <= best
            if branch == 0 and could_be_least and min(rises) >= 0 and max(rises) > 1e-10 * abs(value(middle)):
                with suppress(_NoValueError):
                    dips.append(_bottom(value, low, middle, high))
        values = [value for values in self.tried.values() for value in values]
        least, spread = min(values), max(values) - min(values)
        room = MET * max(abs(least), min(spread, 1.0))
        return [x for x in dips if self.at(x)[0] <= least + room]


def _look_into_dip(value: Callable[[float], float], low: float, middle: float, high: float) -> None:
    """Between two points on one side of nil, a branch may reach nil and turn back."""
    side = math.copysign(1, value(middle))
    depth, *walls = (side * value(x) for x in (middle, low, high))
    if depth > _EXACT and min(walls) >= depth and max(walls) > 1.2 * depth:
        _bottom(lambda x: side * value(x), low, middle, high, enough=0.0)


def _bottom(
    value: Callable[[float], float], low: float, middle: float, high: float, enough: float = -math.inf
) -> float:
    """The golden-section search."""
    narrow = (1e-13 if enough == 0 else 1e-9) * (high - low)  # where it comes to a point at nil, go right down
    for _ in range(70):
        rise = max(value(low), value(high)) - value(middle)
        if high - low <= narrow or value(middle) < enough + _EXACT or rise <= 1e-15 * abs(value(middle)):
            break
        if value(middle) - 4 * rise > enough > -math.inf:  # it is levelling out well short
            break
        far = high if high - middle > middle - low else low
        x = middle + _GOLDEN * (far - middle)
        if value(x) < value(middle):
            low, high = sorted((middle, far))
            middle = x
        elif x > middle:
            high = x
        else:
            low = x
    return middle


def _close_in(value: Callable[[float], float], a: float, b: float) -> None:
    """False position, with the Illinois rule. A jump or a pole between the two is soon given up."""
    at_a, at_b = value(a), value(b)
    first = min(abs(at_a), abs(at_b))
    for step in range(60):
        x = (a * at_b - b * at_a) / (at_b - at_a)
        if abs(value(x)) <= _EXACT or x in (a, b):
            return
        if value(x) * at_b < 0:
            a, at_a = b, at_b
        else:
            at_a /= 2
        b, at_b = x, value(x)
        if step > 12 and min(abs(value(a)), abs(value(b))) > first / 4:
            return
