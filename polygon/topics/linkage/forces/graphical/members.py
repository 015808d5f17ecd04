"""Holding each member in equilibrium by its lines of action, from the last pair of links back to the driver."""

from __future__ import annotations

from collections.abc import Sequence

from polygon.basics.notation import degrees, italic
from polygon.basics.plane import heading
from polygon.drafting.diagram import Line, Point
from polygon.drafting.polygons import Polygon, Side
from polygon.reading.units import FORCE
from polygon.topics.linkage.chain import Body, Dyad, Meet, Slider, Swivel
from polygon.topics.linkage.forces import relations as r
from polygon.topics.linkage.forces.arithmetic import work
from polygon.topics.linkage.forces.graphical.joints import Joint, Joints
from polygon.topics.linkage.forces.graphical.loading import KnownCouple, KnownForce
from polygon.topics.linkage.forces.graphical.moments import find_opposing, measure_arm, take_moments
from polygon.topics.linkage.forces.graphical.pinned import hold_on_pin
from polygon.topics.linkage.motion.graphical.readings import with_sense
from polygon.topics.statics import Force
from polygon.working.quantities import Quantity


def hold_chain(joints: Joints, effort: Quantity) -> list[Body]:
    """Find every joint's force, and the driver's effort. Returns the members in the order that they were solved."""
    order: list[Body] = []
    for dyad in reversed(joints.chain.dyads):
        order += _hold_pair(joints, dyad)
    driver = joints.chain.driver
    if driver.slider:
        _hold_slider(joints, driver.slider, effort)
    else:
        _hold_crank(joints, driver.body, effort)
    return [*order, driver.body]


def _hold_pair(joints: Joints, dyad: Dyad) -> tuple[Body, Body]:
    first, second = dyad.bodies
    if isinstance(dyad, Meet):
        outers = [joints.outer(locus) for locus in dyad.loci]
        inner = Joint(first, second, dyad.joint)
    else:
        held = dyad.arm if isinstance(dyad, Swivel) else dyad.track
        outers = [joints.pin(first, dyad.slider.point), joints.outer(held)]
        inner = Joint(first, second, dyad.slider.point, dyad.slider)

    if not (joints.is_loaded(first) or joints.is_loaded(second)):
        joints.board.step(f"No load acts on {joints.named(first)} or {joints.named(second)}.")
        for joint in (*outers, inner):
            joints.settle_nil(joint)
    elif inner.slider or not joints.is_loaded(first):
        _hold_in_turn(joints, outers[1], inner, outers[0])
    elif not joints.is_loaded(second):
        _hold_in_turn(joints, outers[0], inner.reverse, outers[1])
        return second, first
    else:
        _hold_together(joints, outers, inner)
        return second, first
    return first, second


def _hold_in_turn(joints: Joints, outer: Joint, inner: Joint, far: Joint) -> None:
    """The other member of the pair fixes the line of the force between them."""
    if slider := inner.slider or far.slider:
        line, words = _line_from_guide(joints, inner, slider), _guide_line(joints, slider)
    else:
        line, words = _line_of_two_forces(joints, inner, far)
    if not joints.is_loaded(inner.on):
        joints.board.step(f"No load acts on {joints.named(inner.on)}.")
        joints.settle_nil(inner, line.angle)
        joints.settle_nil(outer)
    elif outer.slider:
        joints.board.remark(f"The line of {joints.side(outer).label} {_guide_words(joints, outer.slider)}.")
        sides = [joints.side(inner, line.angle, line=words), _guide_side(joints, outer, outer.slider)]
        joints.close(joints.polygon(inner.on), [inner, outer], sides)
    else:
        hold_on_pin(joints, outer, inner, line, words)
    joints.balance(far)


def _guide_words(joints: Joints, slider: Slider) -> str:
    if not joints.lean(slider):
        return "is square to the guide"
    angle = r.friction_angle(joints.mechanism, slider.friction)
    return f"leans by {angle.symbol} from the normal to the guide, against the sliding"


def _guide_line(joints: Joints, slider: Slider) -> str:
    if not joints.lean(slider):
        return "square to the guide"
    return f"at {r.friction_angle(joints.mechanism, slider.friction).symbol} to the normal"


def _guide_side(joints: Joints, joint: Joint, slider: Slider) -> Side:
    return joints.side(joint, joints.guide_angle(slider), line=_guide_line(joints, slider))


def _line_from_guide(joints: Joints, inner: Joint, slider: Slider) -> Line:
    d, label = joints.paper.sheet_for(inner.on), joints.side(inner).label
    d.step(f"{joints.named(inner.by).capitalize()} slides, so the line of {label} {_guide_words(joints, slider)}.")
    angle = joints.guide_angle(slider)
    return d.line(joints.shifted(inner, angle, joints.along(inner, heading(float(angle)))), angle, "dashed")


def _line_of_two_forces(joints: Joints, inner: Joint, far: Joint) -> tuple[Line, str]:
    """With words for a line that is drawn parallel to it."""
    d, label = joints.paper.sheet_for(inner.on), joints.side(inner).label
    d.step(f"{joints.named(inner.by).capitalize()} is a two-force member, so the line of {label}")
    start, end = joints.space.points[far.point], joints.space.points[inner.point]
    sign = joints.along(far, end.at - start.at)
    offsets = sign * joints.offset(far), -sign * joints.offset(inner.reverse)
    line = d.tangent(start, offsets[0], end, offsets[1], "none")
    if not any(map(float, offsets)):
        joints.board.remark(f"is {far.point}{inner.point}.")
        return d.line(end, line.angle, "dashed"), f"parallel to {far.point}{inner.point}"
    joints.board.remark("is a tangent to its friction circles.")
    return d.line(d.foot(end, line), line.angle, "dashed"), "parallel to that tangent"


def _hold_together(joints: Joints, outers: Sequence[Joint], inner: Joint) -> None:
    """Both members are loaded: moments about their common pin give the part of each outer force across its link."""
    joints.board.step(
        f"Links {joints.chain.number(inner.by)} and {joints.chain.number(inner.on)} are both loaded, so neither is a "
        "two-force member. Resolve the force at the outer pin of a link into a part across it (t) and one along it (r)."
    )
    first, second = outers
    first_across, first_along = _resolve_outer(joints, first, inner.reverse)
    second_across, second_along = _resolve_outer(joints, second, inner)

    # The parts of each outer force come next to each other, so that one line across the polygon joins them.
    polygon = joints.polygon(inner.by, inner.on, lay=False)
    if second_across:
        polygon.lay(second_across)
    second_end = polygon.end
    for force in (*joints.acting(inner.on)[0], *joints.acting(inner.by)[0]):
        polygon.lay(force.side)
    first_start = polygon.end
    if first_across:
        polygon.lay(first_across)
    polygon.close([first_along, second_along])
    meet = polygon.corners[-2]
    _join_parts(joints, polygon, first, (first_across, first_along), (first_start, meet))
    _join_parts(joints, polygon, second, (second_across, second_along), (meet, second_end))

    joints.board.step("")
    joints.close(joints.polygon(inner.by), [inner.reverse], [joints.side(inner.reverse)])
    joints.board.step("")
    joints.polygon(inner.on)


def _resolve_outer(joints: Joints, outer: Joint, common: Joint) -> tuple[Side | None, Side]:
    """The known part of a member's outer force, if any, and the side that is still to find."""
    if outer.slider:
        return None, _guide_side(joints, outer, outer.slider)
    body, d = outer.on, joints.paper.sheet_for(outer.on)
    centre, pin = joints.space.points[common.point], joints.space.points[outer.point]
    d.step(f"On {joints.named(body)}, take moments about {common.point}.")
    moments = take_moments(joints, body, centre, [common, outer])
    words = f"Part of {joints.side(outer).label} across"
    part = joints.quantity("F", joints.chain.pair(outer.by, body), words, FORCE, above="t")
    sense = find_opposing(joints, part, joints.space.working.distance(body, common.point, outer.point), moments)
    link = d.join(centre, pin)
    along = joints.side(outer, link.angle, "r", line=f"parallel to {outer.point}{common.point}")
    if not moments:
        return None, along
    across = joints.side(outer, link.angle + 90 * sense, "t")
    across.length = joints.board[part]
    return across, along


def _join_parts(
    joints: Joints, polygon: Polygon, outer: Joint, parts: tuple[Side | None, Side], ends: tuple[Point, Point]
) -> None:
    (across, along), p, whole = parts, polygon.diagram, joints.side(outer)
    if across is None:
        joints.settle_measured(outer, along, p.angle(*ends))
        return
    whole.length, whole.angle = p.length(*ends), p.angle(*ends)
    letters = italic("".join(polygon.letters[polygon.corners.index(end)] for end in ends))
    p.step(
        f"Join {letters}, the sum of {across.label} and {along.label}. "
        f"By measurement, {whole.label} is {p.amount(whole.length)} at {degrees(float(whole.angle))}."
    )
    p.vector(*ends, whole.name, f"{whole.label} ({p.scale.unit.number(float(whole.length), 3)})", "medium")
    joints.settle_measured(outer, whole, whole.angle)
    pin = joints.space.points[outer.point]
    joints.parts[outer.on] += [Force(side.name, side.label, *side.known, pin) for side in (across, along)]


def _hold_slider(joints: Joints, slider: Slider, effort: Quantity) -> None:
    board, joint = joints.board, joints.outer(slider)
    joints.paper.sheet_for(slider.block).step(
        f"The force applied to {joints.named(slider.block)} is along its guide, and "
        f"the line of {joints.side(joint).label} {_guide_words(joints, slider)}."
    )
    polygon = joints.polygon(slider.block)
    reaction = _guide_side(joints, joint, slider)
    drive = Side("P", None, joints.space.guides[slider].angle, effort.symbol, line="along the guide")
    polygon.close([reaction, drive])
    joints.settle_measured(joint, reaction, polygon.diagram.angle(*polygon.corners[-3:-1]))
    size, angle = drive.known
    at = joints.space.points[slider.point]
    joints.known[slider.block].append(KnownForce("P", effort.symbol, board.report(effort, size), angle, at, angle))


def _hold_crank(joints: Joints, crank: Body, torque: Quantity) -> None:
    board, d = joints.board, joints.paper.sheet_for(crank)
    forces, couples = joints.acting(crank)
    bearing = joints.balance(joints.pin(crank, joints.chain.shaft))
    if len(forces) == 1 and not couples:
        d.step(
            f"On the crank, {forces[0].label} and the force {bearing.label} of its bearing make a couple, "
            "which the torque balances. Draw their arm."
        )
        arm, sense = measure_arm(joints, d, bearing.through, forces[0])
        swaps = {r.MOMENT: torque, r.FORCE: joints.size_of(forces[0]), r.ARM: with_sense(board, arm, -sense)}
        work(board, r.MOMENT, r.MOMENT_OF_FORCE, swaps)
    else:
        d.step("The torque on the crank balances the moments about the shaft, anticlockwise positive.")
        if moments := take_moments(joints, crank, bearing.through):
            board.find(torque, moments.put_into(r.TORQUE_BY_ARMS.where({r.TORQUE: torque})))
        else:
            board.searched(torque, 0.0, "nil, for there is no moment to balance")
    joints.known[crank].append(KnownCouple(torque.symbol, board[torque], torque))
    _say_whether_it_drives(joints, torque)


def _say_whether_it_drives(joints: Joints, torque: Quantity) -> None:
    power = float(joints.board[torque]) * joints.chain.driver.way
    if joints.paper.number or abs(power) <= 1e-9 * joints.largest * joints.chain.size:
        return
    if power > 0:
        joints.board.remark("It is in the sense of the rotation: a driving torque.", about=torque)
    else:
        joints.board.remark("It is against the rotation: a resisting torque. The loads drive the crank.", about=torque)
