"""The follower's motion and the cam's geometry, from each law and its derivatives."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

import numpy as np

from polygon.reading.quantities import Units
from polygon.topics.cam import arithmetic
from polygon.topics.cam import relations as r
from polygon.topics.cam.laws import Piece
from polygon.topics.cam.motion import Numbers, adapted, on_piece, terms_of
from polygon.topics.cam.position import find_position
from polygon.topics.cam.problem import DWELL, FLAT, ROLLER, Cam, Phase
from polygon.working.calculation import Calculation
from polygon.working.expressions import Term
from polygon.working.quantities import Quantity
from polygon.working.relations import Relation

_TRIALS = 2000  # steps through a rise or return, in the search for its worst place

# How bad each position is, from its displacement, slope and bend.
Badness = Callable[[dict[Quantity, Any]], Numbers]


@dataclass(frozen=True)
class Position:
    phase: Phase
    piece: Piece
    fraction: float
    badness: float


def calculate(cam: Cam, wanted: Collection[str] = ()) -> Calculation:
    """The trials are slow, so if only some results are wanted, those of the others are left out."""

    def is_wanted(quantity: Quantity) -> bool:
        return not wanted or quantity.name in wanted

    page = Calculation()
    arithmetic.take_data(page, cam)
    if r.SPEED in page:
        arithmetic.find_velocities(page, cam)
        arithmetic.find_accelerations(page, cam)
    find_position(page, cam)
    arithmetic.find_prime_circle(page, cam)
    if cam.follower == FLAT:
        if cam.is_whole:
            _find_reaches(page, cam)
            arithmetic.find_face_width(page, cam)
    elif cam.has_pitch_curve:
        _find_seat(page, cam)
        if cam.asked_phase:
            _find_pressure_angle_at(page, cam)
        for phase in cam.motions:
            if is_wanted(phase.own(r.PRESSURE_ANGLE)) or is_wanted(r.WORST_PRESSURE_ANGLE):
                _find_pressure_angle(page, cam, phase)
        arithmetic.find_worst_pressure_angle(page, cam)
    if cam.has_profile and not cam.has_corners and is_wanted(r.CURVATURE):
        _find_least_curvature(page, cam)
    return page


def equations(cam: Cam, units: Units, wanted: Collection[str]) -> list[dict[str, float]]:
    return [calculate(cam, wanted).results]


def seat_of(cam: Cam) -> Quantity:
    """The height of the follower's trace point above the shaft, at its lowest."""
    if r.OFFSET in cam.data and cam.follower != FLAT:
        return r.SEAT
    return arithmetic.prime_radius(cam)


def _find_seat(page: Calculation, cam: Cam) -> None:
    if seat_of(cam) == r.SEAT:
        page.step("The follower's line is a tangent to the offset circle.")
        use = "added to" if cam.clockwise else "taken from"
        page.remark(f"For a cam that turns {cam.sense_words}, the offset is {use} the slope of the displacement.")
        page.find(r.SEAT, r.OFFSET_SEAT.where({r.PRIME: arithmetic.prime_radius(cam)}))


def _layout(cam: Cam) -> dict[Quantity, Term]:
    """The seat and the offset, as they enter a relation that is written for an offset, clockwise cam."""
    layout: dict[Quantity, Term] = {r.SEAT: seat_of(cam)}
    if r.OFFSET not in cam.data:
        layout[r.OFFSET] = 0
    elif not cam.clockwise:
        layout[r.OFFSET] = -r.OFFSET
    return layout


def _find_reaches(page: Calculation, cam: Cam) -> None:
    page.step("The contact is as far from the radial line as the slope of the displacement, per radian.")
    for phase in cam.motions:
        arithmetic.find_greatest(page, phase, r.REACH, phase.law.reach)


def _find_pressure_angle_at(page: Calculation, cam: Cam) -> None:
    page.step("The pressure angle lies between the follower's line and the normal to its path on the cam.")
    here = {r.PRESSURE_ANGLE: r.AT_PRESSURE_ANGLE, r.DISPLACEMENT: r.AT_LIFT, r.SLOPE: r.AT_SLOPE}
    page.find(r.AT_PRESSURE_ANGLE, adapted(r.COMMON_NORMAL, _layout(cam) | here))


def _find_pressure_angle(page: Calculation, cam: Cam, phase: Phase) -> None:
    normal = adapted(r.COMMON_NORMAL, _layout(cam))
    worst = _worst([phase], lambda at: normal.value(r.PRESSURE_ANGLE, _known(page) | at))
    own = {quantity: phase.own(quantity) for quantity in (r.FRACTION, r.DISPLACEMENT, r.SLOPE, r.PRESSURE_ANGLE)}
    own[r.SLOPE] = own[r.SLOPE].but(words=r.SLOPE.words)
    own[r.FRACTION] = phase.own(r.FRACTION).but(words=f"Fraction of {phase.words}")

    page.step(f"Find the pressure angle in {phase.words}, where it is greatest.")
    page.searched(
        own[r.FRACTION], worst.fraction, f"the trial value that makes {own[r.PRESSURE_ANGLE].symbol} greatest"
    )
    terms = terms_of(cam, phase) | own
    page.find(own[r.DISPLACEMENT], adapted(worst.piece.lift, terms))
    page.find(own[r.SLOPE], adapted(worst.piece.slope, terms))
    page.find(own[r.PRESSURE_ANGLE], adapted(normal, own))


def _find_least_curvature(page: Calculation, cam: Cam) -> None:
    """Of the convex parts. A dwell above the base circle is never sharper than the motions that meet it."""
    base_dwells = [phase for phase in cam.phases if phase.move == DWELL and not phase.level]
    worst = _worst([*base_dwells, *cam.motions], lambda at: _sharpness(page, cam, at))
    if worst.phase.move == DWELL:
        page.step("By trial through each rise and return, the profile is nowhere sharper than on the base circle.")
        page.find(r.CURVATURE, r.ON_BASE_CIRCLE)
        return

    page.step(f"The profile is sharpest in {worst.phase.words}.")
    fraction = r.FRACTION.but(words=f"Fraction of {worst.phase.words}")
    page.searched(fraction, worst.fraction, f"the trial value that makes {r.CURVATURE.symbol} least")
    terms = terms_of(cam, worst.phase)
    assert worst.piece.bend
    page.find(r.DISPLACEMENT, adapted(worst.piece.lift, terms))
    page.find(r.SLOPE, adapted(worst.piece.slope, terms))
    page.find(r.BEND, adapted(worst.piece.bend, terms))
    if cam.follower == FLAT:
        page.find(r.CURVATURE, r.UNDER_FACE)
        return
    page.find(r.HEIGHT, adapted(r.RAISED, _layout(cam)))
    if cam.follower == ROLLER:
        page.find(r.PITCH_CURVATURE, _pitch_curve(cam))
        page.find(r.CURVATURE, r.INSIDE_ROLLER)
    else:
        page.find(r.CURVATURE, _pitch_curve(cam).where({r.PITCH_CURVATURE: r.CURVATURE}))


def _pitch_curve(cam: Cam) -> Relation:
    if r.OFFSET in cam.data:
        return adapted(r.OFFSET_PITCH_CURVE, _layout(cam))
    return r.RADIAL_PITCH_CURVE


def _sharpness(page: Calculation, cam: Cam, at: dict[Quantity, Any]) -> Any:
    known = _known(page) | at
    if cam.follower == FLAT:
        return -r.UNDER_FACE.value(r.CURVATURE, known)
    known[r.HEIGHT] = adapted(r.RAISED, _layout(cam)).value(r.HEIGHT, known)
    return 1 / _pitch_curve(cam).value(r.PITCH_CURVATURE, known)


def _known(page: Calculation) -> dict[Quantity, Any]:
    return {quantity: page[quantity] for quantity in page.quantities.values()}


def _worst(phases: Sequence[Phase], badness: Badness) -> Position:
    """The first, if several are as bad."""
    worst, *others = _worst_of_each_piece(phases, badness)
    for other in others:
        if other.badness > worst.badness + 1e-12 * abs(worst.badness):
            worst = other
    return worst


def _worst_of_each_piece(phases: Sequence[Phase], badness: Badness) -> Iterator[Position]:
    for phase in phases:
        for piece in phase.law.pieces:
            trials = _trials(phase, piece)
            values = badness(trials)
            place = int(np.argmax(values))
            yield Position(phase, piece, float(trials[r.FRACTION][place]), float(values[place]))


@lru_cache(maxsize=32)
def _trials(phase: Phase, piece: Piece) -> dict[Quantity, Any]:
    """Kept, for a search that alters only the circles or the offset meets the same motions every time."""
    steps = round(_TRIALS * (piece.last - piece.first))
    return on_piece(phase, piece, np.linspace(piece.first, piece.last, steps + 1))
