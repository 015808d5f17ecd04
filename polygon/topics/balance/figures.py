"""The two views of the rotor: along the shaft, and from its end."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import pairwise

from polygon.basics.notation import degrees, symbol
from polygon.basics.plane import around, heading
from polygon.drafting.marks import Disc, Figure, Fill, Label, Mark, Scale, Spot, Stroke, Vector
from polygon.drafting.symbols import angle_arc, dimension, pivot
from polygon.reading.quantities import Units
from polygon.reading.units import LENGTH, MASS
from polygon.topics.balance.naming import Names
from polygon.topics.balance.problem import Mass, Place, Rotor
from polygon.working.calculation import Calculation
from polygon.working.quantities import Quantity

_MOST_DETAILED = 8  # with more masses than this, their values are left to the table
_SPACE_MM = 16


@dataclass(frozen=True)
class Placed:
    """A mass as it is drawn, and the steps at which its angle and its plane became known."""

    given: Mass
    mass: float | None
    radius: float | None
    mr: float
    angle: float
    plane: float
    angle_step: int = 0
    plane_step: int = 0

    @property
    def name(self) -> str:
        return self.given.name

    @property
    def is_sought(self) -> bool:
        return not self.given.is_sized or self.given.angle.base is not None


def placed(page: Calculation, names: Names) -> list[Placed]:
    """The masses as the record has them. What it lacks stands at nil."""
    results = names.unknowns

    def value(quantity: Quantity) -> float | None:
        return float(page[quantity]) if quantity in page else None

    def step(*quantities: Quantity) -> int:
        return max((page.reported_at.get(each.name, 0) for each in quantities if each in results), default=0)

    return [
        Placed(
            given=mass,
            mass=value(names.mass(mass)),
            radius=value(names.radius(mass)),
            mr=value(names.mr(mass)) or 0.0,
            angle=value(names.angle(mass)) or 0.0,
            plane=value(names.plane(mass)) or 0.0,
            angle_step=step(names.angle(mass), names.mr(mass)),
            plane_step=step(names.plane(mass)),
        )
        for mass in names.rotor.masses
    ]


def planes_figure(rotor: Rotor, masses: Sequence[Placed], reference: Place | None, units: Units) -> Figure:
    shown = units.of(LENGTH)
    scale = Scale("planes", LENGTH, shown, min(max(55, 9 * len(masses)), 120), 160)
    figure = Figure("planes", f"Position of planes ({shown.symbol})", scale)
    stretch = 1.0
    if rotor.equal_spacing:
        figure = Figure("planes", "Position of planes", None, note="Equally spaced")
        stretch = min(_SPACE_MM, 140 / len(masses))
    stations: dict[float, list[Placed]] = {}
    for mass in masses:
        stations.setdefault(round(mass.plane * stretch, 9), []).append(mass)
    bearings = {round(bearing.plane.offset, 9): bearing.label for bearing in rotor.bearings}
    ordered = sorted({*stations, *bearings})
    steps = {x: min(mass.plane_step for mass in here) for x, here in stations.items()}
    figure.add(Stroke((Spot(ordered[0], -5), Spot(ordered[-1], 5)), "link"))
    for x, here in stations.items():
        found = all(mass.given.plane.base for mass in here)
        balancing = found or not any(mass.given.is_sized for mass in here)
        figure.add(
            Stroke((Spot(x, -9j), Spot(x, 11j)), "closing" if balancing else "heavy"),
            Label(Spot(x, 11j), ", ".join(mass.name for mass in here), toward=1j),
            step=steps[x],
        )
    for x, name in bearings.items():
        figure.add(*pivot(x), Label(Spot(x, 0.5j), name, toward=1j))
    for x in ordered:
        figure.add(Stroke((Spot(x, -10j if x in stations else -7j), Spot(x, -16.5j))), step=steps.get(x, 0))
    for left, right in pairwise(ordered):
        apart = "=" if rotor.equal_spacing else shown.number(right - left)
        marks = dimension(Spot(left, -15j), Spot(right, -15j), 0, apart)
        figure.add(*marks, step=max(steps.get(left, 0), steps.get(right, 0)))
    if reference is not None:
        origin = next((mass.plane for mass in masses if mass.given == reference), reference.plane.offset)
        origin *= stretch
        figure.add(*_reference_sign(origin), step=steps.get(round(origin, 9), 0))
    return figure


def _reference_sign(origin: float) -> list[Mark]:
    top = Spot(origin, 19j)
    return [
        Stroke((top + -7, top + 7), heads=2),
        Stroke((top + 1.5j, top + -3j)),
        Label(top + 1.5j, "R.P.", toward=1j, small=True),
        Label(top + -7, "−ve", toward=-1, small=True),
        Label(top + 7, "+ve", toward=1, small=True),
        Stroke((top + (-9 + 2j), top + 9), "none"),
    ]


def angles_figure(masses: Sequence[Placed], names: Names) -> Figure:
    """The end view. Radii are to scale, unless some mass has none."""
    units = names.units
    largest = max(abs(mass.mr) for mass in masses)
    masses = [mass for mass in masses if abs(mass.mr) > 1e-9 * largest or not mass.given.angle.base]
    to_scale = all(mass.radius for mass in masses)
    scale = Scale("space", LENGTH, units.of(LENGTH), 45, 100) if to_scale else None
    figure = Figure("space", "Angular positions", scale)
    if not to_scale:
        figure.note = "Equal radii" if names.rotor.equal_radii else "Radii not to scale"
    radii = {mass.name: (mass.radius or 0) if to_scale else 24.0 for mass in masses}
    reach = max(radii.values())
    figure.add(Stroke((-0.3 * reach, 0.75 * reach), "centre"), Stroke((-0.3j * reach, 0.3j * reach), "centre"))
    is_detailed = len(masses) <= _MOST_DETAILED
    for mass in masses:
        label = mass.name
        if mass.given.hole:
            label += " hole"
        if is_detailed and (values := _values_of(mass, units)):
            label += f" ({', '.join(values)})"
        figure.add(*_spoke(mass, radii[mass.name], label), step=mass.angle_step)
    figure.add(Disc(0, 0.9))
    if is_detailed:
        _mark_angles(figure, masses, radii)
    return figure


def _values_of(mass: Placed, units: Units) -> list[str]:
    values = []
    if mass.mass:
        values.append(units.show(abs(mass.mass), MASS, 3 if mass.is_sought else 4))
    if mass.given.angle.base:
        values.append(degrees(mass.angle))
    return values


def _spoke(mass: Placed, radius: float, label: str) -> list[Mark]:
    way = heading(mass.angle)
    fill: Fill = "shade" if mass.is_sought else "ink"
    if mass.given.hole:
        fill = "white"
    return [
        Vector(0, radius * way, mass.name, pen="closing" if mass.is_sought else "heavy", head=False),
        Disc(radius * way, 1.8, fill),
        Label(radius * way, label, toward=way, clear_mm=1.8),
    ]


def _mark_angles(figure: Figure, masses: Sequence[Placed], radii: dict[str, float]) -> None:
    """Given angles as the gaps between neighbours; one that was found, by an arc of its own from the datum."""
    given = sorted({0.0} | {round(around(mass.angle), 6) for mass in masses if not mass.given.angle.base})
    for k, (start, end) in enumerate(pairwise(given)):
        figure.add(
            *angle_arc(0, start, end - start, 3 + k % 2, degrees(end - start), radius=0.25 * min(radii.values()))
        )
    found = [mass for mass in masses if mass.given.angle.base and around(mass.angle) > 0.5]
    found.sort(key=lambda mass: around(mass.angle))
    taken = [0.25 * min(radii.values()) + 0.12 * max(radii.values())] if len(given) > 1 else []
    for mass in found:
        passed = [radii[other.name] for other in masses if around(other.angle) <= around(mass.angle)]
        taken.append(_clear_radius(max(radii.values()), taken, passed))
        figure.add(*_arc_from_datum(mass, taken[-1], radii[mass.name], max(radii.values())), step=mass.angle_step)


def _clear_radius(reach: float, arcs: Sequence[float], masses: Sequence[float]) -> float:
    """The least for an arc that lies outside the earlier arcs, and misses the masses that it passes."""
    radius = max(arcs, default=0.06 * reach) + 0.14 * reach
    while any(abs(radius - other) < 0.07 * reach for other in masses):
        radius += 0.02 * reach
    return radius


def _arc_from_datum(mass: Placed, radius: float, spoke: float, reach: float) -> list[Mark]:
    """Its label stands near the arrowhead, for the arcs of several masses run side by side until then."""
    angle = around(mass.angle)
    beside = heading(angle - min(angle / 2, 20))
    words = symbol("θ", mass.name)
    marks = [*angle_arc(0, 0, angle, 0, "", radius=radius), Label(radius * beside, words, toward=beside, small=True)]
    if radius > 0.75 * reach:
        marks.append(Stroke((0.75 * reach, Spot(radius, 2)), "centre"))
    if radius > spoke:
        way = heading(angle)
        marks.append(Stroke((Spot(spoke * way, 1.8 * way), Spot(radius * way, 2 * way))))
    return marks


def given_views(names: Names, opening: Callable[[Calculation, Names], None]) -> list[Figure]:
    """The views of a question paper: a mass appears in each only where the case places it."""
    page = Calculation()
    opening(page, names)
    masses = placed(page, names)
    planed = [mass for mass in masses if not mass.given.plane.base]
    angled = [mass for mass in masses if not mass.given.angle.base]
    views = [angles_figure(angled, names)]
    if len({mass.plane for mass in planed}) + len(names.rotor.bearings) > 1:
        views.insert(0, planes_figure(names.rotor, planed, None, names.units))
    return views
