"""The two views of the rotor, and the table from which its polygons are drawn."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

from polygon.basics.notation import Grid, bold, degrees, italic, symbol
from polygon.basics.plane import around, heading
from polygon.drafting.marks import Disc, Figure, Label, Scale, Spot, Stroke, Vector
from polygon.drafting.symbols import angle_arc, dimension, pivot
from polygon.reading.quantities import Units
from polygon.reading.units import LENGTH, MASS, MR
from polygon.topics.balance.problem import Mass, Rotor

_MOST_DETAILED = 8  # with more masses than this, their values are left to the table


@dataclass(frozen=True)
class Placed:
    """A mass with every value known, and the steps at which its angle and its plane became so."""

    given: Mass
    mr: float
    angle: float
    plane: float
    angle_step: int = 0
    plane_step: int = 0

    @property
    def name(self) -> str:
        return self.given.name

    @property
    def mass(self) -> float | None:
        return self.mr / self.given.radius if self.given.mass is None and self.given.radius else self.given.mass

    @property
    def radius(self) -> float | None:
        return self.mr / self.given.mass if self.given.radius is None and self.given.mass else self.given.radius


def planes_figure(rotor: Rotor, masses: Sequence[Placed], reference: str | None, units: Units) -> Figure:
    shown = units.of(LENGTH)
    scale = Scale("planes", LENGTH, shown, min(max(55, 9 * len(masses)), 120), 160)
    figure = Figure("planes", f"Position of planes ({shown.symbol})", scale)
    stations: dict[float, list[Placed]] = {}
    for mass in masses:
        stations.setdefault(round(mass.plane, 9), []).append(mass)
    bearings = {round(plane, 9): name for name, plane in rotor.bearings}
    ordered = sorted({*stations, *bearings})
    figure.add(Stroke((Spot(ordered[0], -5), Spot(ordered[-1], 5)), "link"))
    for x, here in stations.items():
        found = all(mass.given.plane.base for mass in here)
        balancing = found or all(mass.given.mr is None for mass in here)
        figure.add(
            Stroke((Spot(x, -9j), Spot(x, 11j)), "closing" if balancing else "heavy"),
            Label(Spot(x, 11j), ", ".join(mass.name for mass in here), toward=1j),
            step=min(mass.plane_step for mass in here),
        )
    for x, name in bearings.items():
        figure.add(*pivot(x), Label(Spot(x, 0.5j), name, toward=1j))
    last = max(mass.plane_step for mass in masses)
    for x in ordered:
        figure.add(Stroke((Spot(x, -10j if x in stations else -7j), Spot(x, -16.5j))), step=last)
    for left, right in pairwise(ordered):
        figure.add(*dimension(Spot(left, -15j), Spot(right, -15j), 0, shown.number(right - left)), step=last)
    origins = {mass.name: mass.plane for mass in masses} | dict(rotor.bearings)
    if reference in origins:
        top = Spot(origins[reference], 19j)
        figure.add(
            Stroke((top + -7, top + 7), heads=2),
            Stroke((top + 1.5j, top + -3j)),
            Label(top + 1.5j, "R.P.", toward=1j, small=True),
            Label(top + -7, "−ve", toward=-1, small=True),
            Label(top + 7, "+ve", toward=1, small=True),
            Stroke((top + (-9 + 2j), top + 9), "none"),
            step=last,
        )
    return figure


def angles_figure(rotor: Rotor, masses: Sequence[Placed], units: Units) -> Figure:
    """The end view. Radii are to scale, unless some mass has only its m·r."""
    largest = max(abs(mass.mr) for mass in masses)
    masses = [mass for mass in masses if abs(mass.mr) > 1e-9 * largest or not mass.given.angle.base]
    to_scale = all(mass.radius for mass in masses)
    scale = Scale("space", LENGTH, units.of(LENGTH), 45, 100) if to_scale else None
    figure = Figure("space", "Angular positions", scale, note="" if to_scale else "Radii not to scale")
    radii = {mass.name: (mass.radius or 0) if to_scale else 24.0 for mass in masses}
    reach = max(radii.values())
    for way in (1, 1j):
        figure.add(Stroke((-0.3 * reach * way, 0.75 * reach if way == 1 else 0.3j * reach), "centre"))
    for mass in masses:
        way, given = heading(mass.angle), mass.given
        tip, sought = radii[mass.name] * way, given.mr is None or given.angle.base is not None
        value = (
            f" ({units.show(abs(mass.mass), MASS, 4 - sought)})" if mass.mass and len(masses) <= _MOST_DETAILED else ""
        )
        figure.add(
            Vector(0, tip, mass.name, pen="closing" if sought else "heavy", head=False),
            Disc(tip, 1.8, "white" if given.hole else "shade" if sought else "ink"),
            Label(tip, mass.name + " hole" * given.hole + value, toward=way, clear_mm=1.8),
            step=mass.angle_step,
        )
    figure.add(Disc(0, 0.9))
    if len(masses) <= _MOST_DETAILED:
        _mark_angles(figure, masses, radii)
    return figure


def _mark_angles(figure: Figure, masses: Sequence[Placed], radii: dict[str, float]) -> None:
    """Given angles as the gaps between neighbours; one that was found, by the end of its arc from the datum."""
    given = sorted({0.0} | {round(around(mass.angle), 6) for mass in masses if not mass.given.angle.base})
    for k, (start, end) in enumerate(pairwise(given)):
        figure.add(
            *angle_arc(0, start, end - start, 3 + k % 2, degrees(end - start), radius=0.25 * min(radii.values()))
        )
    for mass in masses:
        if mass.given.angle.base and (angle := around(mass.angle)) > 0.5:
            span, words = angle if angle < 60 else 30, f"{symbol('θ', mass.name)} = {degrees(angle)}"
            figure.add(
                *angle_arc(0, angle - span, span, 0, words, radius=0.72 * radii[mass.name]),
                step=mass.angle_step,
            )


def given_views(rotor: Rotor, units: Units) -> list[Figure]:
    """The views of a question paper: a mass appears in each only where the case places it."""
    masses = [Placed(mass, mass.mr or 0, mass.angle.offset, mass.plane.offset) for mass in rotor.masses]
    planed = [mass for mass in masses if not mass.given.plane.base]
    angled = [mass for mass in masses if not mass.given.angle.base]
    views = (
        [planes_figure(rotor, planed, None, units)] if len({m.plane for m in planed}) + len(rotor.bearings) > 1 else []
    )
    return [*views, angles_figure(rotor, angled, units)]


def working_table(rotor: Rotor, masses: Sequence[Placed], reference: str | None, units: Units) -> Grid:
    m = "W" if rotor.weighed else "m"
    mass_unit, lever, mr_unit = units.of(MASS), units.lever, units.of(MR)
    header = [
        "Plane" if rotor.spatial else "Mass",
        f"{italic(m)} ({mass_unit.symbol})",
        f"{italic('r')} ({lever.symbol})",
        f"{italic(m + ' r')} ({mr_unit.symbol})",
        italic("θ"),
    ]
    origin = ({mass.name: mass.plane for mass in masses} | dict(rotor.bearings)).get(reference or "")
    if origin is not None:
        header += [f"{italic('l')} ({lever.symbol})", f"{italic(m + ' r l')} ({(mr_unit * lever).symbol})"]
    base = next((mass.given.plane.base for mass in masses if mass.name == reference), None)
    rows = []
    for mass in masses:
        given = mass.given
        cells = [
            (mass.name + " (R.P.)" * (mass.name == reference and not rotor.bearings), False),
            ("—" if mass.mass is None else mass_unit.number(mass.mass), given.mass is None),
            ("—" if mass.radius is None else lever.number(mass.radius), given.radius is None),
            (mr_unit.number(mass.mr), given.mr is None),
            (degrees(mass.angle), given.angle.base is not None),
        ]
        if origin is not None:
            arm, moved = round(mass.plane - origin, 12), given.plane.base != base
            cells += [
                (lever.number(arm), moved),
                ((mr_unit * lever).number(mass.mr * arm), bool(arm) and (moved or given.mr is None)),
            ]
        rows.append([bold(text) if sought else text for text, sought in cells])
    return Grid("Working" + " (values found are in bold)" * bool(rotor.unknowns), header, rows, wide=True)
