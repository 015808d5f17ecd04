"""The ink of a cam. The shaft is at the origin, and the follower stands above it."""

from __future__ import annotations

from collections.abc import Iterable

from polygon.basics.notation import degrees
from polygon.basics.plane import heading, unit
from polygon.drafting.marks import Disc, Label, Mark, Spot, Stroke
from polygon.drafting.symbols import angle_arc, arc, pin
from polygon.topics.cam.problem import Phase


def circles(base: float, prime: float, offset: float) -> list[Mark]:
    marks: list[Mark] = [arc(0, base, pen="dashed"), pin(0)]
    if prime > base:
        marks.append(arc(0, prime))
    if offset:
        marks.append(arc(0, abs(offset)))
    return marks


def circle_names(base: float, prime: float, first: float, second: float) -> list[Mark]:
    """Each in its own direction from the shaft."""
    marks: list[Mark] = [Label(base * heading(first), "base circle", toward=-heading(first), small=True)]
    if prime > base:
        marks += leader(prime * heading(second), "prime circle", clear=0.0)
    return marks


def leader(at: complex, words: str, clear: float) -> list[Mark]:
    """Words for a curve, at the end of a line that runs outward past anything within `clear` of it."""
    end = Spot(at + clear * unit(at), 6 * unit(at))
    return [Stroke((end, at), heads=1), Label(end, words, toward=at, small=True)]


def rotation(clockwise: bool, facing: float) -> list[Mark]:
    span = -150 if clockwise else 150
    return angle_arc(0, facing - span / 2, span, 7, "", "medium")


def station(point: complex, number: str, roller: float) -> Label:
    return Label(point + roller * unit(point), number, toward=point, small=True)


def position(foot: complex, point: complex) -> list[Mark]:
    """A line of the follower, as far as its trace point."""
    return [Stroke((foot, point)), Disc(point, 0.4, "ink")]


def phase_name(phase: Phase, middle: complex, clear: float) -> Label:
    name = phase.name if phase.way else phase.move
    return Label(
        Spot(middle + clear * unit(middle), 5 * unit(middle)),
        f"{name} {degrees(phase.span)}",
        toward=middle,
        small=True,
    )


def face(centre: complex, contact: complex, least: float) -> Stroke:
    """One position of a flat face, long enough to reach the cam."""
    along = 1j * unit(centre)
    reach = ((contact - centre) / along).real
    ends = min(-least, reach - least / 2), max(least, reach + least / 2)
    return Stroke(tuple(centre + end * along for end in ends))


def follower(point: complex, roller: float) -> list[Mark]:
    """As it stands at the start."""
    top = point + 1j * roller
    marks: list[Mark] = [Stroke((top, Spot(top, 8j)), "link")]
    if roller:
        marks.append(arc(point, roller, pen="heavy"))
    return marks


def flat_follower(stem: complex, left: float, right: float) -> list[Mark]:
    """As it stands at the start, with a face that reaches its stem and the contacts from `left` to `right`."""
    ends = complex(min(left, stem.real), stem.imag), complex(max(right, stem.real), stem.imag)
    return [Stroke(ends, "link"), *follower(stem, roller=0)]


def pitch_curve(points: Iterable[complex]) -> Stroke:
    return Stroke(tuple(map(complex, points)), "centre")


def profile(points: Iterable[complex]) -> Stroke:
    return Stroke(tuple(map(complex, points)), "link", closed=True)


def pressure_angle(at: complex, way: complex, normal: complex, length: float, angle: float) -> list[Mark]:
    ends = at + length * normal, at + length * way
    between = at + length * unit(normal + way)
    return [Stroke((ends[0], at, ends[1]), "medium"), Label(between, degrees(angle), toward=normal + way)]


def reach(centre: complex, contact: complex, symbol: str) -> list[Mark]:
    return [Stroke((centre, contact), "medium"), Disc(contact, 0.7), Label(centre, symbol, contact, toward=centre)]
