"""Holding each member in equilibrium by its lines of action, from the last pair of links back to the driver."""

from __future__ import annotations

from collections.abc import Sequence

from polygon.basics.notation import listing
from polygon.basics.plane import heading
from polygon.drafting.diagram import Line
from polygon.drafting.marks import Stroke
from polygon.drafting.polygons import Polygon, Side
from polygon.reading.units import FORCE
from polygon.topics.linkage.chain import Body, Dyad, Meet, Slider, Swivel
from polygon.topics.linkage.forces import relations as r
from polygon.topics.linkage.forces.arithmetic import guide_friction_angle, work
from polygon.topics.linkage.forces.graphical.joints import Joint, Joints
from polygon.topics.linkage.forces.graphical.loading import KnownCouple, KnownForce
from polygon.topics.linkage.forces.graphical.moments import (
    distance,
    find_opposing,
    lay_resolved,
    measure_arm,
    moment_of,
)
from polygon.topics.linkage.forces.graphical.pinned import hold_on_pin
from polygon.topics.linkage.motion.graphical.readings import with_sense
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
    slider = inner.slider or far.slider
    line = _line_from_guide(joints, inner, slider) if slider else _line_of_two_forces(joints, inner, far)
    if not joints.is_loaded(inner.on):
        joints.board.step(f"No load acts on {joints.named(inner.on)}.")
        joints.settle_nil(inner, line.angle)
        joints.settle_nil(outer)
    elif outer.slider:
        joints.board.remark(f"The line of {joints.side(outer).label} {_guide_words(joints, outer.slider)}.")
        sides = [joints.side(inner, line.angle), joints.side(outer, joints.guide_angle(outer.slider))]
        joints.close(joints.polygon(inner.on), [inner, outer], sides)
    else:
        hold_on_pin(joints, outer, inner, line)
    joints.balance(far)


def _guide_words(joints: Joints, slider: Slider) -> str:
    if not joints.lean(slider):
        return "is square to the guide"
    return f"leans by {guide_friction_angle(joints.chain, slider).symbol} from the normal to the guide, against the sliding"


def _line_from_guide(joints: Joints, inner: Joint, slider: Slider) -> Line:
    d, label = joints.paper.sheet_for(inner.on), joints.side(inner).label
    d.step(f"{joints.named(inner.by).capitalize()} slides, so the line of {label} {_guide_words(joints, slider)}.")
    angle = joints.guide_angle(slider)
    return d.line(joints.shifted(inner, angle, joints.along(inner, heading(float(angle)))), angle, "dashed")


def _line_of_two_forces(joints: Joints, inner: Joint, far: Joint) -> Line:
    d, label = joints.paper.sheet_for(inner.on), joints.side(inner).label
    d.step(f"{joints.named(inner.by).capitalize()} is a two-force member, so the line of {label}")
    start, end = joints.space.points[far.point], joints.space.points[inner.point]
    sign = joints.along(far, end.at - start.at)
    offsets = sign * joints.offset(far), -sign * joints.offset(inner.reverse)
    line = d.tangent(start, offsets[0], end, offsets[1], "none")
    if not any(map(float, offsets)):
        joints.board.remark(f"is {far.point}{inner.point}.")
        return d.line(end, line.angle, "dashed")
    joints.board.remark("touches the friction circles, on the side that opposes each pin's turning.")
    return d.line(d.foot(end, line), line.angle, "dashed")


def _hold_together(joints: Joints, outers: Sequence[Joint], inner: Joint) -> None:
    """Both members are loaded: moments about their common pin give the part of each outer force across its link."""
    joints.board.step(
        f"Links {joints.chain.number(inner.by)} and {joints.chain.number(inner.on)} are both loaded, so neither is a "
        "two-force member. Take them together, and resolve along and across each link."
    )
    polygon = joints.polygon(inner.by, inner.on, lay=False)
    parts = [_resolve_outer(joints, polygon, *pair) for pair in zip(outers, (inner.reverse, inner), strict=True)]
    for across, _ in parts:
        if across:
            polygon.lay(across)
    polygon.close([along for _, along in parts])
    corners = polygon.corners[-3:]

    # Each link's own polygon joins the two parts; the first one's then closes with the force between them.
    for place, (outer, (across, along)) in enumerate(zip(outers, parts, strict=True)):
        joints.board.step("")
        if across:
            own = _join_parts(joints, outer, across, along)
        else:
            joints.settle_measured(outer, along, polygon.diagram.angle(corners[place], corners[place + 1]))
            own = joints.polygon(outer.on)
        if place == 0:
            joints.close(own, [inner.reverse], [joints.side(inner.reverse)])
        elif not own.is_closed:
            own.close([joints.side(inner)])


def _resolve_outer(joints: Joints, polygon: Polygon, outer: Joint, common: Joint) -> tuple[Side | None, Side]:
    """Lay a member's loads. Returns the known part of its outer force, if any, and the side that is still to find."""
    if outer.slider:
        for force in joints.acting(outer.on)[0]:
            polygon.lay(force.side)
        return None, joints.side(outer, joints.guide_angle(outer.slider))
    moments = lay_resolved(joints, polygon, common, [outer])
    d, pair = joints.paper.sheet_for(outer.on), joints.chain.pair(outer.by, outer.on)
    d.step(
        f"On {joints.named(outer.on)}, moments about {common.point}, anticlockwise positive, "
        f"give the part of {joints.side(outer).label} across the link."
    )
    centre, pin = joints.space.points[common.point], joints.space.points[outer.point]
    link = d.join(centre, pin)
    across = joints.side(outer, link.angle + 90, "t")
    part = joints.quantity("F", pair, f"Part of {joints.side(outer).label} across", FORCE, above="t")
    across.length = find_opposing(joints, part, distance(joints, outer.on, centre, pin, across.name), moments)
    return across, joints.side(outer, link.angle, "r")


def _join_parts(joints: Joints, outer: Joint, across: Side, along: Side) -> Polygon:
    polygon, whole = joints.polygon(outer.on), joints.side(outer)
    p, tail = polygon.diagram, polygon.end
    p.step(f"On the polygon of {joints.named(outer.on)}, lay off {across.label} and {along.label}.")
    corner = p.lay_off(tail, *across.known)
    tip = p.lay_off(corner, *along.known)
    p.ink(Stroke((tail.at, corner.at, tip.at), "dashed"))
    whole.length, whole.angle = p.length(tail, tip), p.angle(tail, tip)
    polygon.reach(whole, tip, "Join their ends.")
    joints.settle_measured(outer, whole, whole.angle)
    return polygon


def _hold_slider(joints: Joints, slider: Slider, effort: Quantity) -> None:
    board, joint = joints.board, joints.outer(slider)
    joints.paper.sheet_for(slider.block).step(
        f"The driving force on {joints.named(slider.block)} is along its guide, and "
        f"the line of {joints.side(joint).label} {_guide_words(joints, slider)}."
    )
    polygon = joints.polygon(slider.block)
    reaction = joints.side(joint, joints.guide_angle(slider))
    drive = Side("P", None, joints.space.guides[slider].angle, effort.symbol)
    polygon.close([reaction, drive])
    joints.settle_measured(joint, reaction, polygon.diagram.angle(*polygon.corners[-3:-1]))
    size, angle = drive.known
    at = joints.space.points[slider.point]
    joints.known[slider.block].append(KnownForce("P", effort.symbol, board.report(effort, size), angle, at, angle))


def _hold_crank(joints: Joints, crank: Body, torque: Quantity) -> None:
    board, d = joints.board, joints.paper.sheet_for(crank)
    forces, couples = joints.acting(crank)
    bearing = joints.balance(joints.pin(crank, joints.chain.shaft))
    labels = listing([*(force.label for force in forces), *(couple.label for couple in couples)])
    if not labels:
        d.step("Nothing turns the crank.")
        board.searched(torque, 0.0, "nil, for there is no moment to balance")
    elif len(forces) == 1 and not couples:
        d.step(f"The torque on the crank balances the couple of {labels} and {bearing.label}. Measure their arm.")
        opposing = with_sense(board, measure_arm(joints, d, bearing.through, forces[0], ""), -1)
        swaps = {r.MOMENT: torque, r.FORCE: joints.size_of(forces[0]), r.ARM: opposing}
        work(board, r.MOMENT, r.MOMENT_OF_FORCE, swaps)
    else:
        d.step(f"The torque on the crank balances the moments of {labels} about the shaft, anticlockwise positive.")
        moments = [couple.quantity for couple in couples]
        for force in forces:
            arm = measure_arm(joints, d, bearing.through, force, force.name)
            moments.append(moment_of(joints, force, joints.size_of(force), arm))
        work(board, r.TORQUE, r.OPPOSING_TORQUE.over([{r.MOMENT: moment} for moment in moments]), {r.TORQUE: torque})
    joints.known[crank].append(KnownCouple(torque.symbol, board[torque], torque))
