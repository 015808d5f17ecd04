"""A link that turns on a pin and is held by a force of known line: three forces, four forces, or a couple."""

from __future__ import annotations

from collections.abc import Sequence

from polygon.basics.notation import italic
from polygon.basics.plane import direction
from polygon.drafting.diagram import Line
from polygon.drafting.marks import Stroke
from polygon.reading.units import COUPLE
from polygon.topics.linkage.forces import figures
from polygon.topics.linkage.forces import relations as r
from polygon.topics.linkage.forces.arithmetic import work
from polygon.topics.linkage.forces.graphical.joints import Joint, Joints
from polygon.topics.linkage.forces.graphical.loading import KnownCouple, KnownForce
from polygon.topics.linkage.forces.graphical.moments import find_opposing, measure_arm, take_moments
from polygon.topics.linkage.motion.graphical.readings import with_sense
from polygon.topics.statics import Force, meet_near

_REACH = 1.25  # how many link lengths from its middle a point of concurrency may lie


def hold_on_pin(joints: Joints, outer: Joint, inner: Joint, line: Line, words: str) -> None:
    """`outer` is the pin on which the link turns. `line` is that of the force at `inner`, and `words` describe it."""
    forces, couples = joints.acting(outer.on)
    if not forces:
        _hold_couple(joints, outer, inner, line, couples)
    elif not couples and _is_concurrency_on_paper(joints, outer, inner, line, forces):
        _hold_by_concurrency(joints, outer, inner, line, words)
    else:
        _hold_by_moments(joints, outer, inner, line)


def _extent(joints: Joints, inner: Joint) -> tuple[complex, float]:
    """The middle of a link, and how far from there the paper reaches."""
    corners = [joints.space.points[point].at for point in (*inner.on.points, inner.point)]
    return sum(corners) / len(corners), _REACH * max(abs(a - b) for a in corners for b in corners)


def _is_concurrency_on_paper(
    joints: Joints, outer: Joint, inner: Joint, line: Line, forces: Sequence[KnownForce]
) -> bool:
    if len(forces) > 2:
        return False
    d, (middle, reach) = joints.paper.sheet_for(outer.on), _extent(joints, inner)
    with joints.board.trial():
        known = forces[0].line(d)
        if len(forces) == 2:
            other = forces[1].line(d)
            if not meet_near(known, other, middle, reach):
                return False
            known = d.line(d.start(d.peek(known, other, 0)), direction(forces[0].vector + forces[1].vector))
        if not meet_near(known, line, middle, reach):
            return False
        from_pin = abs(d.peek(known, line, 0) - joints.space.points[outer.point].at)
        return from_pin > 3 * abs(float(joints.offset(outer)))


def _hold_by_concurrency(joints: Joints, outer: Joint, inner: Joint, line: Line, words: str) -> None:
    body, d, pin = outer.on, joints.paper.sheet_for(outer.on), joints.space.points[outer.point]
    forces, _ = joints.acting(body)
    polygon, known, known_words = None, forces[0].line(d), forces[0].label
    if len(forces) == 2:
        polygon, known_words = joints.polygon(body), "the resultant"
        _, resultant = polygon.resultant("R", draw=False).known
        polygon.diagram.vector(polygon.origin, polygon.end, "R", italic("R"), "dashed")
        d.step(
            f"Through the crossing of {forces[0].label} and {forces[1].label}, "
            "draw the auxiliary line of their resultant."
        )
        known = d.line(d.cross(known, forces[1].line(d)), resultant, "centre")

    offset = joints.offset(outer)
    aim = "to touch the friction circle at" if float(offset) else "through"
    d.step(
        f"The three forces on {joints.named(body)} must meet at a point. The line of {joints.side(inner).label} cuts "
        f"that of {known_words} at this point of concurrency, so {joints.side(outer).label} runs from there "
        f"{aim} {outer.point}."
    )
    concurrency = d.cross(known, line)
    third = d.tangent(concurrency, 0.0, pin, joints.along(outer, pin.at - concurrency.at) * offset)
    touch = pin.at - 1j * third.way * joints.along(outer, third.way) * float(offset)
    is_clear = abs(concurrency.at - joints.space.points[inner.point].at) > 0.02 * _extent(joints, inner)[1]
    d.ink(*figures.concurrency(concurrency.at, touch, is_labelled=is_clear))

    from_pin = f"parallel to that from {outer.point} to the point of concurrency"
    sides = [joints.side(inner, line.angle, line=words), joints.side(outer, third.angle, line=from_pin)]
    joints.close(polygon or joints.polygon(body), [inner, outer], sides)


def _hold_couple(joints: Joints, outer: Joint, inner: Joint, line: Line, couples: Sequence[KnownCouple]) -> None:
    body, board, d = outer.on, joints.board, joints.paper.sheet_for(outer.on)
    number, side = str(joints.chain.number(body)), joints.side(inner)
    d.step(
        f"Only a couple can balance a couple, so the two forces on {joints.named(body)} are equal and opposite. "
        "Measure the distance between their lines."
    )
    other = joints.shifted(outer, line.angle, joints.along(outer, line.way))
    arm, sense = measure_arm(joints, d, other, Force(side.name, side.label, 1.0, line.angle, line.start))
    applied = couples[0].quantity
    if len(couples) > 1:
        whole = joints.quantity("M", f"all{number}", f"Couple on {joints.named(body)}", COUPLE)
        relation = r.SUM_OF_TORQUES.over([{r.MOMENT: couple.quantity} for couple in couples])
        applied = work(board, r.TORQUE, relation, {r.TORQUE: whole})

    # The force must turn the link against the couple, which settles which way along its line it points.
    sign = -float(board[applied]) * sense
    swaps = {r.FORCE: joints.force_at(inner), r.MOMENT: applied, r.ARM: with_sense(board, arm, float(board[applied]))}
    work(board, r.FORCE, r.MOMENT_OF_FORCE, swaps)
    reach = 0.2 * joints.chain.size * line.way
    d.ink(Stroke((line.origin - reach, line.origin + reach), "dashed"))
    joints.report_way(inner, d.direction(line) + (180 if sign < 0 else 0))
    joints.settle_opposite(outer, joints.settle(inner, sign, line.angle))


def _hold_by_moments(joints: Joints, outer: Joint, inner: Joint, line: Line) -> None:
    body, board, d = outer.on, joints.board, joints.paper.sheet_for(outer.on)
    pin, side = joints.space.points[outer.point], joints.side(inner)
    d.step(
        f"The forces on {joints.named(body)} have no point of concurrency on the paper, so take moments about "
        f"{outer.point}. Draw the arm of {side.label}."
    )
    arm, sense = measure_arm(joints, d, pin, Force(side.name, side.label, 1.0, line.angle, line.start))
    sign = sense * find_opposing(joints, joints.force_at(inner), arm, take_moments(joints, body, pin, [outer]))
    reach = 0.2 * joints.chain.size * line.way
    d.ink(Stroke((line.origin - reach, line.origin + reach), "dashed"))
    joints.report_way(inner, d.direction(line) + (180 if sign < 0 else 0))
    joints.settle(inner, sign, line.angle)
    board.step("")
    joints.balance(outer)
