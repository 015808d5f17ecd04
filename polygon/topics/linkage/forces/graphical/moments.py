"""Taking moments on a free body: each force times its perpendicular arm, which is drawn and measured."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field

from polygon.basics.notation import listing
from polygon.drafting.board import Number
from polygon.drafting.diagram import Diagram, Point
from polygon.reading.units import COUPLE
from polygon.topics.linkage.chain import Body
from polygon.topics.linkage.forces import relations as r
from polygon.topics.linkage.forces.arithmetic import written_out
from polygon.topics.linkage.forces.graphical.joints import Joint, Joints
from polygon.topics.linkage.motion.graphical.readings import read
from polygon.topics.statics import Force, moment_about
from polygon.working.expressions import Expression, total
from polygon.working.quantities import Quantity
from polygon.working.relations import Relation


@dataclass
class Moments:
    """Those of the known loads on a body about one point. Each arm has a minus sign if its force turns clockwise."""

    forces: list[tuple[Quantity, Expression]] = field(default_factory=list)
    couples: list[Quantity] = field(default_factory=list)
    sum: float = 0.0  # only its sense is used, which is seen by eye

    def __bool__(self) -> bool:
        return bool(self.forces or self.couples)

    def put_into(self, relation: Relation, sign: int = 1) -> Relation:
        members = [{r.FORCE: size, r.ARM: sign * arm} for size, arm in self.forces]
        return written_out(relation.where({r.COUPLES: total([sign * couple for couple in self.couples])}), members)


def measure_arm(joints: Joints, d: Diagram, centre: Point, force: Force) -> tuple[Quantity, int]:
    """The arm of a force about a point, with +1 if its moment is anticlockwise and −1 if it is clockwise."""
    arm = joints.next_arm(force.label)
    moment, reading = moment_about(d, centre, force, f"{arm.symbol} = {{}}")
    read(d, arm, abs(reading))
    return arm, -1 if float(moment) < 0 else 1


def take_moments(joints: Joints, body: Body, centre: Point, rough: Sequence[Joint] = ()) -> Moments:
    """Measure the arms on the free body. `rough` are the pins whose forces are taken through their centres."""
    board, d = joints.board, joints.paper.sheet_for(body)
    forces, couples = joints.acting(body)
    moments = Moments(couples=[*(couple.quantity for couple in couples), *_friction_moments(joints, body, rough)])
    moments.sum = sum(float(board[couple]) for couple in moments.couples)
    turning = [force for force in forces if force.misses(centre, 1e-9 * joints.chain.size)]
    if turning:
        arms = "arms" if len(turning) > 1 else "arm"
        board.remark(f"Draw the {arms} of {listing(force.label for force in turning)}.")
    for force in turning:
        arm, sense = measure_arm(joints, d, centre, force)
        moments.forces.append((joints.size_of(force), sense * arm))
        moments.sum += sense * abs(force.vector) * float(board[arm])
    return moments


def find_opposing(joints: Joints, force: Quantity, arm: Quantity, moments: Moments) -> int:
    """The size of the force that balances these moments at that arm. Returns +1 if it must turn anticlockwise."""
    if not moments:
        joints.board.searched(force, 0.0, "nil, for there is no moment to balance")
        return 1
    sense = -1 if moments.sum < 0 else 1
    joints.board.find(force, moments.put_into(r.FORCE_BY_ARMS.where({r.OTHER_FORCE: force, r.LENGTH: arm}), sense))
    way = "clockwise" if sense > 0 else "anticlockwise"
    joints.board.remark(f"It must turn the link {way}.", about=force)
    return -sense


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
