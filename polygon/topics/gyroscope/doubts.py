"""Readings of a case that are valid, but are seldom what a book means. Each is said in a warning."""

from __future__ import annotations

from collections.abc import Iterator

from polygon.reading.table import Table
from polygon.reading.units import SPEED

_ACROSS, _UPRIGHT = ("left", "port", "right", "starboard"), ("above", "below")
_REAR = {"ship": "stern", "aeroplane": "tail"}


def doubts_about(case: Table) -> Iterator[str]:
    """For a case that has been read without complaint."""
    kind, rotor = case.words("type"), case.table("rotor")
    if kind != "disc" and "diameter" in rotor:
        yield "The rotor is taken as a uniform disc. If its size is a radius of gyration, write it as gyration."
    if kind in ("car", "motorcycle"):
        yield from _about_vehicle(case)
    else:
        yield from _about_axis(case)
        yield from _about_turn(case.table("turn"))


def _about_axis(case: Table) -> Iterator[str]:
    kind, side = case.words("type"), case.table("rotor").words("seen_from", "")
    if kind in _REAR and side in (*_ACROSS, *_UPRIGHT):
        lie, idle = (f"lies across the {kind}", "pitching") if side in _ACROSS else ("stands upright", "a turn")
        yield (
            f'With seen_from = "{side}" the rotor\'s shaft {lie}, so {idle} gives no couple. '
            f'If it lies fore and aft, say from which end it is seen, as "{_REAR[kind]}".'
        )
    if kind == "disc" and side in _UPRIGHT and len(case.table("turn")):
        yield (
            f'With seen_from = "{side}" the shaft stands upright, so a turn gives no couple. '
            "seen_from is for the sense of the spin; the sense of the turn goes under [turn]."
        )


def _about_turn(turn: Table) -> Iterator[str]:
    if "rate" not in turn or "towards" not in turn:
        return
    rate, towards = turn.units.parse(turn.raw("rate"), SPEED), turn.words("towards")
    if rate.has_sense and (rate.value > 0) != (towards in ("left", "port")):
        yield f'Seen from above, the sense of turn.rate contradicts towards = "{towards}", and is ignored.'


def _about_vehicle(case: Table) -> Iterator[str]:
    rotor, turn = case.table("rotor"), case.table("turn")
    if "ratio" in rotor and "seen_from" in rotor and "sense" not in rotor:
        yield (
            "The engine is taken as parallel to the axles, and seen_from is ignored. "
            'For one that lies otherwise, add its sense, as sense = "cw".'
        )
    if "towards" not in turn and case.left_out is None:
        yield "The bend is taken to be to the left, for turn.towards is not given."
    if "height" in case and case.table("wheels").amount("radius") > case.amount("height"):
        yield "The centre of mass is below the axles. If the wheels' size is their diameter, write it as diameter."
