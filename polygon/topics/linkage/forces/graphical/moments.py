"""Taking moments on a free body: by measuring arms, or by resolving along and across a link."""

from __future__ import annotations

from collections.abc import Sequence

from polygon.basics.notation import listing
from polygon.drafting import actions
from polygon.drafting.board import Number, Value
from polygon.drafting.diagram import Diagram, Point
from polygon.drafting.marks import Stroke
from polygon.drafting.polygons import Polygon
from polygon.reading.units import COUPLE, FORCE, LENGTH
from polygon.topics.linkage.chain import Body
from polygon.topics.linkage.forces import relations as r
from polygon.topics.linkage.forces.arithmetic import work
from polygon.topics.linkage.forces.graphical.joints import Joint, Joints
from polygon.topics.linkage.forces.graphical.loading import KnownForce
from polygon.topics.linkage.motion.graphical.readings import read, with_sense
from polygon.topics.statics import Force, moment_about
from polygon.working.quantities import Quantity


def measure_arm(joints: Joints, d: Diagram, centre: Point, force: Force, below: str) -> Quantity:
    """The arm of a force about a point, positive if its moment is anticlockwise."""
    arm = joints.quantity("h", below, f"Arm of {force.label}", LENGTH)
    moment, reading = moment_about(d, centre, force, f"{arm.symbol} = {{}}")
    read(d, arm, abs(reading))
    return with_sense(joints.board, arm, float(moment))


def moment_of(joints: Joints, force: KnownForce, size: Quantity, arm: Quantity) -> Quantity:
    moment = joints.quantity("M", force.name, f"Moment of {force.label}", COUPLE)
    return work(joints.board, r.MOMENT, r.MOMENT_OF_FORCE, {r.MOMENT: moment, r.FORCE: size, r.ARM: arm})


def find_opposing(joints: Joints, force: Quantity, arm: Quantity, moments: Sequence[Quantity]) -> Value:
    """The force that balances these moments at that arm, positive if it turns anticlockwise."""
    if not moments:
        joints.board.searched(force, 0.0, "nil, for there is no moment to balance")
    else:
        relation = r.OPPOSING_FORCE.over([{r.MOMENT: moment} for moment in moments])
        work(joints.board, r.FORCE, relation, {r.FORCE: force, r.ARM: arm})
    value: Value = joints.board[force]
    return value


def distance(joints: Joints, body: Body, start: Point, end: Point, below: str) -> Quantity:
    """Between two points of a free body: from the link's own dimensions if they give it, or else by measurement."""
    board, d = joints.board, joints.paper.sheet_for(body)
    d.ink(Stroke((start.at, end.at)))
    names = {joints.space.points[name].index: name for name in body.points}
    if start.index in names and end.index in names:
        return joints.space.working.distance(body, names[start.index], names[end.index])
    quantity = joints.quantity("d", below, "Distance", LENGTH)
    made = board.moves[max(start.index, end.index)]
    if made.action in (actions.step_along, actions.lay_off) and made.inputs[0] == min(start.index, end.index):
        board.given(quantity, abs(end.at - start.at), listed=False)  # it was laid off, as a centre of mass is
    else:
        read(d, quantity, d.length(start, end))
    return quantity


def lay_resolved(joints: Joints, polygon: Polygon, centre: Joint, others: Sequence[Joint] = ()) -> list[Quantity]:
    """Lay the known forces of a body, resolving each along and across its line to a pin. Returns their moments."""
    body, board, p = centre.on, joints.board, polygon.diagram
    forces, couples = joints.acting(body)
    pin = joints.space.points[centre.point]
    moments = [couple.quantity for couple in couples]
    for force in forces:
        tail = polygon.end
        polygon.lay(force.side)
        if abs(force.through.at - pin.at) <= 1e-9 * joints.chain.size:
            continue
        board.remark(f"Resolve it along and across the line from {centre.point} to where it acts.")
        across = p.perpendicular(tail, joints.paper.sheet_for(body).join(pin, force.through), "none")
        corner = p.foot(polygon.end, across)
        p.ink(Stroke((tail.at, corner.at, polygon.end.at), "dashed"))
        part = joints.quantity("F", force.name, f"Part of {force.label} across", FORCE, above="t")
        part = part.but(symbol=_across(force.label, joints.paper.number))
        reading = p.along(tail, corner, across)
        read(p, part, abs(reading))
        arm = distance(joints, body, pin, force.through, force.name)
        moments.append(moment_of(joints, force, with_sense(board, part, float(reading)), arm))
    return moments + _friction_moments(joints, body, [centre, *others])


def _across(label: str, loading: int) -> str:
    return f"{label}⊥({loading})" if loading else f"{label}⊥"


def _friction_moments(joints: Joints, body: Body, pins: Sequence[Joint]) -> list[Quantity]:
    rough = [joint for joint in pins if float(joints.offset(joint))]
    if not rough:
        return []
    moments: list[Number] = [joints.offset(joint) * abs(joints.last[joint.by, joint.on]) for joint in rough]
    where = listing(joint.point for joint in rough)
    quantity = joints.quantity("M", f"f{joints.chain.number(body)}", f"Moment of friction at {where}", COUPLE)
    joints.board.searched(
        quantity, sum(moments[1:], moments[0]), "each pin's force in the last trial, times its circle"
    )
    return [quantity]
