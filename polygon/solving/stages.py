"""The parts of a case, solved in turn. Parts that share unknowns are solved together."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from itertools import combinations
from typing import TYPE_CHECKING

from polygon.basics.errors import CaseError, DisagreementError, UnknownError
from polygon.basics.notation import counted
from polygon.questions.case import Case
from polygon.questions.parts import MAX_GIVEN, Part
from polygon.questions.posing import Posed
from polygon.reading.units import ANGLE
from polygon.solving.joining import joined
from polygon.solving.trials import Trail, Unknown, Values, run, unknowns_of
from polygon.topics.topic import Solved

if TYPE_CHECKING:
    from polygon.solving.searching import Search

MAX_SOLUTIONS = 24

Progress = tuple[Trail, Values]  # the parts that are solved, and the values found for their unknowns


def solutions_of(case: Case) -> list[Solved]:
    ways: list[Progress] = [((), {})]
    for parts in _stages(case):
        longer, refusals = list[Progress](), list[CaseError]()
        for number, (trail, held) in enumerate(ways):
            try:
                found = _solve_stage(case, trail, held, parts)
            except CaseError as error:  # another solution of the earlier parts may still serve
                refusals.append(error)
                continue
            siblings = [k for k, (_, other) in enumerate(ways) if other == held]
            if len(found) == len(siblings) and not any(part.given for part in parts):
                found = [found[siblings.index(number)]]  # a mirror image stays one in the next part
            longer += found
        if not longer:
            raise refusals[0]
        if len(longer) > MAX_SOLUTIONS and len(case._parts) > 1:
            raise CaseError(
                f"the parts have more than {MAX_SOLUTIONS} solutions together; set them as separate cases", "then"
            )
        ways = longer
    return [joined(case, trail) for trail, _ in ways]


def first_posed(case: Case) -> Posed:
    """The first part, with its unknowns as its first solution has them."""
    trail, _ = _solve_stage(case, (), {}, _stages(case)[0])[0]
    return trail[0].posed


def _stages(case: Case) -> list[Sequence[Part]]:
    """A part that is given more than it lacks pays for unknowns of the first."""
    parts = case._parts
    paying = [part.number for part in parts[1:] if len(part.given) > len(unknowns_of(case, part))]
    together = max(paying, default=0) + 1
    return [parts[:together], *([part] for part in parts[together:])]


def _solve_stage(case: Case, trail: Trail, held: Values, parts: Sequence[Part]) -> list[Progress]:
    count = sum(len(part.given) for part in parts)
    if not count:
        return [(each, held) for each in run(case, trail, parts, held, case._units)]
    from polygon.solving.searching import Search

    refusals = []
    for unknowns in _choices(case, parts, count):
        try:
            return _found_by(Search(case, trail, held, parts, unknowns))
        except CaseError as error:
            refusals.append(error)
            if sum(not isinstance(each, UnknownError) for each in refusals) == MAX_GIVEN:
                break
    raise next((error for error in refusals if not isinstance(error, UnknownError)), refusals[0])


def _choices(case: Case, parts: Sequence[Part], count: int) -> list[tuple[Unknown, ...]]:
    """Which "?" to search for. The rest must be unknowns that the kind finds for itself."""
    place = next(part.place("given") for part in parts if part.given)
    if count > MAX_GIVEN:
        raise CaseError(f"at most {MAX_GIVEN} unknowns can be found at once; give some of their values", place)
    given = {(part.number, name.strip().casefold()) for part in parts for name in part.given}
    unknowns = [unknown for part in parts for unknown in unknowns_of(case, part)]
    stated = [each for each in unknowns if (each.part, each.quantity.name.casefold()) in given]
    unknowns = [each for each in _likeliest_first(unknowns, stated) if each not in stated]
    if len(unknowns) < count:
        raise CaseError(
            f"{counted(count, 'result')} can pay for {counted(count, 'unknown')}, but the data have {len(unknowns)}; "
            'write "?" for each input that is to be found',
            place,
        )
    return list(combinations(unknowns[:12], count))


def _likeliest_first(unknowns: Sequence[Unknown], stated: Sequence[Unknown]) -> list[Unknown]:
    """`stated` are unknowns of the kind's own, whose values [given] states."""

    def table_of(unknown: Unknown) -> object:
        return unknown.part, unknown.entry.path[:-1]

    company = Counter(map(table_of, unknowns))
    sized = [table_of(each) for each in stated if each.quantity.dimension is not ANGLE]

    def rank(unknown: Unknown) -> tuple[bool, int, bool]:
        is_angle = unknown.quantity.dimension is ANGLE
        # A stated mass needs its radius. Next comes a "?" that stands alone in its table, as X's mass and angle do not.
        # After that an angle is best searched for, since the kind's equations in the sizes are linear.
        is_needed = not is_angle and table_of(unknown) in sized
        return not is_needed, company[table_of(unknown)], not is_angle

    return sorted(unknowns, key=rank)


def _found_by(search: Search) -> list[Progress]:
    from polygon.solving.explaining import solutions_at

    found: list[Progress] = []
    failures: list[CaseError | DisagreementError] = []
    for root in search.roots():
        try:
            found += [(trail, search.values_at(root)) for trail in solutions_at(search, root)]
        except CaseError as error:  # the equations allow it, but nothing can be drawn
            failures.append(error)
        except DisagreementError as error:
            if not search.is_absurd(root):
                raise
            failures.append(error)
    if not found:
        raise failures[0]
    return found
