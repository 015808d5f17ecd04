"""The follower at one stated angle or time, which is lettered P. Written on whichever calculation is in hand."""

from __future__ import annotations

from polygon.topics.cam import relations as r
from polygon.topics.cam.motion import adapted, terms_of
from polygon.topics.cam.problem import Cam, Phase
from polygon.working.calculation import Calculation
from polygon.working.expressions import Term, total
from polygon.working.quantities import Quantity

_HERE: dict[Quantity, Term] = {
    r.FRACTION: r.AT_FRACTION,
    r.DISPLACEMENT: r.AT_LIFT,
    r.SLOPE: r.AT_SLOPE,
    r.BEND: r.AT_BEND,
}


def find_position(page: Calculation, cam: Cam) -> None:
    phase = cam.asked_phase
    if phase is None:
        return
    if r.AT_TIME in page:
        page.step("Find how far the cam turns in the stated time.")
        page.find(r.AT_ANGLE, r.TURNED.where({r.SPAN: r.AT_ANGLE, r.DURATION: r.AT_TIME}))
    if phase.way:
        _find_in_motion(page, cam, phase)
    else:
        _find_in_dwell(page, cam, phase)
    if r.SPEED in page:
        page.step("The cam turns steadily, so each derivative by the angle becomes one by the time.")
        page.find(r.AT_VELOCITY, r.VELOCITY_BY_SLOPE)
        page.find(r.AT_ACCELERATION, r.ACCELERATION_BY_BEND)


def _find_in_motion(page: Calculation, cam: Cam, phase: Phase) -> None:
    page.step(f"Call the stated position P. It lies in {phase.words}, whose law is {phase.law.name}.")
    before = total([earlier.span_quantity for earlier in cam.phases[: cam.phases.index(phase)]])
    fraction = float(page.find(r.AT_FRACTION, r.PART_WAY.where({r.AT_START: before, r.SPAN: phase.span_quantity})))
    first, last = phase.law.pieces[0], phase.law.pieces[-1]
    piece = first if fraction <= first.last + 1e-12 else last

    terms = terms_of(cam, phase) | _HERE
    page.find(r.AT_LIFT, adapted(piece.lift, terms))
    page.find(r.AT_SLOPE, adapted(piece.slope, terms))
    if piece.bend:
        page.find(r.AT_BEND, adapted(piece.bend, terms))
    else:
        page.searched(r.AT_BEND, 0.0, "that of a straight line")


def _find_in_dwell(page: Calculation, cam: Cam, phase: Phase) -> None:
    page.step("Call the stated position P. It lies in a dwell, where the follower stands still.")
    if phase.level:
        page.find(r.AT_LIFT, adapted(r.UNIFORM_LIFT, terms_of(cam, phase) | _HERE | {r.LIFT: 0}))
    else:
        page.searched(r.AT_LIFT, 0.0, "that on the base circle", using=[r.AT_ANGLE])
    for derivative in (r.AT_SLOPE, r.AT_BEND):
        page.searched(derivative, 0.0, "that of a dwell", using=[r.AT_ANGLE])
