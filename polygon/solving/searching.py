"""Finding the unknowns that [given] pays for: every set of values at which the equations give those results."""

from __future__ import annotations

import itertools
import math
import random
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from polygon.basics.errors import CaseError, DisagreementError, UnknownError, located
from polygon.basics.notation import listing
from polygon.basics.plane import around
from polygon.questions.case import Case
from polygon.questions.parts import Part
from polygon.reading.quantities import Found, Sensed, hint_of
from polygon.reading.schema import Amount
from polygon.reading.units import ANGLE
from polygon.solving import systems
from polygon.solving.axes import Axis
from polygon.solving.goals import GREATEST, Goal, read_goal
from polygon.solving.roots import MET, Curve
from polygon.solving.trials import Trail, Unknown, Values, run, run_quickly, scrap

MAX_ROOTS = 16
_FEW_ROOTS = 4
_PROBES, _WHOLE_RUNS = 600, 8
_TRIALS, _STARTS = 45, 4  # for each unknown, when there are several
_NEARLY_WHOLE = 0.02

Point = tuple[float, ...]


class Search:
    """The unknowns of some parts, with the earlier parts solved and the earlier unknowns `held`."""

    def __init__(
        self, case: Case, trail: Trail, held: Values, parts: Sequence[Part], unknowns: Sequence[Unknown]
    ) -> None:
        self.case, self.trail, self.held, self.parts, self.unknowns = case, trail, held, parts, unknowns
        self.units = case._units
        self.names = listing(unknown.entry.name for unknown in unknowns)
        self.axes = [self._axis(unknown) for unknown in unknowns]
        self._runs: dict[Point, list[Trail]] = {}
        self._probe, self._like, self.goals = self._first_run()
        self._wanted = [each.name for goal in self.goals for each in (goal, goal.other) if each]
        self._wanted += [name for outcome in self._like for name in outcome.borrowed.values()]
        self.axes = [replace(axis, wraps=self._wraps(k)) for k, axis in enumerate(self.axes)]

    def _axis(self, unknown: Unknown) -> Axis:
        shape = unknown.entry.shape
        assert isinstance(shape, Amount)
        with located(unknown.place):
            _, sense = hint_of(unknown.entry.raw, shape.dimension, self.units.gravity)
        signs = (sense,) if sense and shape.dimension is not ANGLE else (1, -1)
        return Axis(shape.dimension, self.units.sizes.get(shape.dimension, ()), bool(shape.whole), signs)

    # Trying values

    def values_at(self, point: Point) -> Values:
        own = {}
        for unknown, axis, value in zip(self.unknowns, self.axes, point, strict=True):
            own[unknown] = Sensed(value) if axis.dimension.turning else Found(value)
        return {**self.held, **own}

    def whole_run(self, point: Point) -> list[Trail]:
        return run(self.case, self.trail, self.parts, self.values_at(point), scrap(self.units))

    def quick_run(self, point: Point) -> list[Trail]:
        """The solutions that have all the results of [given]. There are none where the values are impossible."""
        if point not in self._runs:
            try:
                with np.errstate(all="ignore"):
                    values = self.values_at(point)
                    trails = run_quickly(self.case, self.trail, self.parts, values, self._like, self._wanted)
            except (CaseError, DisagreementError, ArithmeticError, np.linalg.LinAlgError):
                trails = []
            self._runs[point] = [each for each in trails if all(math.isfinite(g.misfit(each)) for g in self.goals)]
        return self._runs[point]

    def _misfits(self, point: Point) -> list[list[float]]:
        """For each solution, the misfit of each goal. Between whole numbers it goes in a straight line."""
        for k, value in enumerate(point):
            if self.axes[k].is_whole and value != round(value):
                below, above = (self._misfits(_with(point, k, end(value))) for end in (math.floor, math.ceil))
                if len(below) != len(above):
                    return []
                return [list(np.add(a, value % 1 * np.subtract(b, a))) for a, b in zip(below, above, strict=True)]
        return [[goal.misfit(trail) for goal in self.goals] for trail in self.quick_run(point)]

    def _first_run(self) -> tuple[Point, Trail, list[Goal]]:
        """Any values that can be solved, to learn what the results are."""
        refusals, misnamed = list[CaseError](), list[CaseError]()
        for point in itertools.islice(self._likely_points(), _PROBES):
            try:
                with np.errstate(all="ignore"):
                    trail = self.whole_run(point)[0]
            except UnknownError:
                raise
            except CaseError as error:
                refusals.append(error)
                continue
            except (DisagreementError, ArithmeticError):
                continue
            try:
                goals = [
                    read_goal(self.case._parts, part, name, trail, self.units)
                    for part in self.parts
                    for name in part.given
                ]
                return point, trail, sorted(goals, key=lambda goal: bool(goal.extreme))
            except CaseError as error:  # other values may have that result
                misnamed.append(error)
                if len(misnamed) == _WHOLE_RUNS:
                    break
        raise misnamed[0] if misnamed else self._commonest(refusals)

    def _likely_points(self) -> Iterator[Point]:
        chance = random.Random(1)
        grid = self.axes[0].grid() if len(self.axes) == 1 else []
        for count in itertools.count():
            if count == _PROBES // 6:
                yield from ((value,) for value in grid)
            yield tuple(axis.likely(chance, 1 + count // 300) for axis in self.axes)

    def _commonest(self, refusals: Sequence[CaseError]) -> CaseError:
        """The fault of the case itself comes up whatever is tried."""
        messages = Counter((error.place, error.message) for error in refusals)
        own = {unknown.place for unknown in self.unknowns}
        for (place, message), count in messages.most_common():
            if count > len(refusals) / 20 and place not in own:
                return CaseError(message, place)
        return CaseError(f"no value of {self.names} suits the other data; check them", self.unknowns[0].place)

    def is_same(self, first: Point, second: Point) -> bool:
        """Whether two sets of values give the same results."""
        own = {unknown.quantity.name for unknown in self.unknowns}
        ones, others = self.quick_run(first), self.quick_run(second)
        if not ones or len(ones) != len(others):
            return False
        for one, other in zip(ones[0], others[0], strict=True):
            for name in (one.quantities.keys() & one.values.keys() & other.values.keys()) - own:
                gap = float(one.values[name] - other.values[name])
                if one.quantities[name].dimension is ANGLE:
                    gap = math.remainder(gap, 360)
                if abs(gap) > 1e-6 * abs(one.values[name]) + 1e-9:
                    return False
        return True

    def is_absurd(self, point: Point) -> bool:
        return any(map(Axis.is_absurd, self.axes, point))

    def _wraps(self, k: int) -> bool:
        value = self._probe[k]
        if self.axes[k].dimension is not ANGLE:
            return False
        return any(self.is_same(self._probe, _with(self._probe, k, value + turn)) for turn in (360, -360))

    # Finding them

    def roots(self) -> list[Point]:
        if sum(bool(goal.extreme) for goal in self.goals) > 1:
            raise CaseError("only one result can be greatest or least; give the other a value", self.goals[-1].place)
        found = self._of_one() if len(self.axes) == 1 else self._of_several()
        roots: list[Point] = []
        for root in sorted(map(self._tidied, found), key=lambda root: [(x < 0, abs(x)) for x in root]):
            if self.quick_run(root) and not any(self._repeats(root, other) for other in roots):
                roots.append(root)
        if not roots:
            raise self._unreachable()
        if len(roots) > MAX_ROOTS:
            raise self._not_fixed()
        return roots

    def _tidied(self, root: Point) -> Point:
        values = []
        for unknown, axis, value in zip(self.unknowns, self.axes, root, strict=True):
            assert isinstance(unknown.entry.shape, Amount)
            if unknown.entry.shape.whole == "up":
                value = math.ceil(value - _NEARLY_WHOLE)
            elif axis.is_whole:
                value = round(value)
            values.append(around(value) if axis.wraps else float(value))
        return tuple(values)

    def _repeats(self, root: Point, other: Point) -> bool:
        """It is the other, or differs only in a sign that the kind ignores."""
        is_mirrored = False
        for axis, one, two in zip(self.axes, root, other, strict=True):
            gap = math.remainder(one - two, 360) if axis.wraps else one - two
            if abs(axis.scaled(two + gap) - axis.scaled(two)) < 1e-4:
                continue
            if not math.isclose(one, -two, rel_tol=1e-4):
                return False
            is_mirrored = True
        return not is_mirrored or self.is_same(root, other)

    def _of_one(self) -> list[Point]:
        (goal,), (axis,) = self.goals, self.axes
        curve = Curve(lambda value: [misfit for (misfit,) in self._misfits((value,))])
        points = sorted({*axis.grid(), self._probe[0]})
        for _ in range(3):
            curve.sample(points)
            self._refuse_if_independent(goal)
            roots = curve.lowest() if goal.extreme else self._isolated(curve)
            # Where there are many, the result swings to and fro, and more may lie between the trials.
            if roots and (goal.extreme or len(roots) <= _FEW_ROOTS):
                return [(root,) for root in roots]
            points = sorted({*points, *axis.between(points)})
        curve.sharpen()
        return [] if goal.extreme else [(root,) for root in self._isolated(curve)]

    def _isolated(self, curve: Curve) -> list[float]:
        """A goal may be met all along a stretch, as a lift is during a dwell. That fixes nothing."""
        roots, scaled = curve.roots(), self.axes[0].scaled
        stretches = [group for group in curve.groups_within(MET) if scaled(group[-1]) - scaled(group[0]) > 0.05]
        isolated = [root for root in roots if not any(root in group for group in stretches)]
        if stretches and not isolated:
            raise self._not_fixed()
        return isolated

    def _of_several(self) -> list[Point]:
        def point_at(coordinates: systems.Vector) -> Point:
            return tuple(axis.unscaled(float(u)) for axis, u in zip(self.axes, coordinates, strict=True))

        equations = sum(not goal.extreme for goal in self.goals)

        def nearest(coordinates: systems.Vector) -> list[float]:
            found = self._misfits(point_at(coordinates))
            return min(found, key=lambda each: sum(map(abs, each[:equations])), default=[])

        def misfits(coordinates: systems.Vector) -> systems.Vector | None:
            found = nearest(coordinates)
            return np.array(found[:equations]) if found else None

        chance, roots = random.Random(2), list[systems.Vector]()
        for effort in (1, 3):
            count = effort * len(self.axes)
            points = [tuple(axis.likely(chance, effort**0.5) for axis in self.axes) for _ in range(count * _TRIALS)]
            trials = [np.array(list(map(Axis.scaled, self.axes, point))) for point in (self._probe, *points)]
            starts = systems.promising(misfits, trials, count * _STARTS)
            for goal in self.goals:
                self._refuse_if_independent(goal)
            if equations < len(self.axes):
                bottoms = [systems.lowest_along(misfits, lambda u: nearest(u)[-1], start) for start in starts[:3]]
                heights = {point_at(each): nearest(each)[-1] for each in bottoms if each is not None}
                return [point for point, height in heights.items() if height <= min(heights.values()) + MET]
            for start in starts:
                if (root := systems.settled(misfits, start, roots)) is not None:
                    roots.append(root)
            if roots:
                break
        isolated = [root for root in roots if systems.is_isolated(misfits, root)]
        if roots and not isolated:
            raise self._not_fixed()
        return [point_at(root) for root in isolated]

    # Saying why there are none

    def _reached(self, goal: Goal) -> tuple[float, float]:
        values = [goal.value(trail) for trails in self._runs.values() for trail in trails]
        return min(values, default=math.nan), max(values, default=math.nan)

    def _refuse_if_independent(self, goal: Goal) -> None:
        low, high = self._reached(goal)
        is_tried = sum(map(bool, self._runs.values())) > 5
        if is_tried and not goal.tie and high - low <= 1e-9 * max(abs(high), 1e-3 * goal.large):
            raise CaseError(
                f"this does not depend on {self.names}: it is always {goal.show(high, self.units)}; "
                "give a result that does",
                goal.place,
            )

    def _not_fixed(self) -> CaseError:
        return CaseError(f"many values of {self.names} give this; give a result that settles it", self.goals[0].place)

    def _range_words(self, goal: Goal) -> str:
        low, high = self._reached(goal)
        boundless = 1e4 * max(abs(goal.target), goal.large)
        lowest, highest = (goal.show(0.0 if abs(end) < boundless / 1e9 else end, self.units) for end in (low, high))
        if high > boundless and low < -boundless:
            return "without limit either way"
        if high > boundless:
            return f"from {lowest} upwards"
        if low < -boundless:
            return f"from {highest} downwards"
        return f"from {lowest} to {highest}"

    def _unreachable(self) -> CaseError:
        goal = self.goals[-1]
        if len(self.goals) > 1:
            ranges = listing(f"{each.name} ranges {self._range_words(each)}" for each in self.goals)
            message = f"no values of {self.names} were found that give these results together; check them ({ranges})"
            return CaseError(message, self.goals[0].part.place("given"))
        if goal.tie:
            return CaseError(
                f"there is no value of {self.names} at which {goal.words(self.units)}; check the data", goal.place
            )
        reach = f"as {self.names} changes, it ranges {self._range_words(goal)}"
        if goal.extreme:
            turning = "peak" if goal.extreme == GREATEST else "dip"
            return CaseError(f"this is {goal.extreme} at no {turning}: {reach}; give it a value instead", goal.place)
        return CaseError(f"{goal.show(goal.target, self.units)} cannot be reached: {reach}; check the data", goal.place)


def _with(point: Point, k: int, value: float) -> Point:
    return (*point[:k], float(value), *point[k + 1 :])
