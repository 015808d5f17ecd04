"""What students typically get wrong in balancing, each as the problem that they solved instead."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import replace

from polygon.reading.quantities import Units
from polygon.topics.balance.analytical import calculate
from polygon.topics.balance.naming import Names, product_of
from polygon.topics.balance.problem import Mass, Position, Rotor
from polygon.topics.topic import RPM_FACTOR, RPM_WORDS, Mistake, mistaken

Outcomes = Sequence[Mapping[str, float]]


def typical_mistakes(rotor: Rotor, units: Units) -> Iterator[Mistake]:
    right = _solved(rotor, units)
    yield from _resultant_for_balance(rotor, right)
    for words, other in _misread(rotor):
        if other != rotor:
            yield _instead(words, other, units)
    yield from _undivided(rotor, right, units.lever.factor)
    if rotor.speed:
        yield _instead(RPM_WORDS, replace(rotor, speed=rotor.speed * RPM_FACTOR), units)
    loads = [f"{bearing.label}.force.angle" for bearing in rotor.bearings]
    yield Mistake("the bearing's reaction was given for the load on it", [_reversed(each, loads) for each in right])


def _solved(rotor: Rotor, units: Units) -> Outcomes:
    names = Names(rotor, units, rotor.usual_reference)
    return [page.results for page in calculate(names)]


def _instead(words: str, other: Rotor, units: Units) -> Mistake:
    return mistaken(words, lambda: _solved(other, units))


def _reversed(values: Mapping[str, float], angles: Sequence[str]) -> dict[str, float]:
    return {name: values[name] + 180 for name in angles}


def _resultant_for_balance(rotor: Rotor, right: Outcomes) -> Iterator[Mistake]:
    words = "the resultant was taken for the balancing vector, which is opposite to it"
    angles = [f"{mass.name}.angle" for mass in rotor.masses if mass.angle.base]
    yield Mistake(words, [{**values, **_reversed(values, angles)} for values in right])
    for angle in angles:
        yield Mistake(words, [_reversed(values, [angle]) for values in right])


def _misread(rotor: Rotor) -> Iterator[tuple[str, Rotor]]:
    def with_each(change: Callable[[Mass], Mass]) -> Rotor:
        return replace(rotor, masses=tuple(map(change, rotor.masses)))

    def clockwise(mass: Mass) -> Mass:
        return replace(mass, angle=replace(mass.angle, offset=-mass.angle.offset))

    def gap_as_angle(mass: Mass) -> Mass:
        if not mass.angle.given_from:
            return mass
        gap = mass.angle.offset - rotor[mass.angle.given_from].angle.offset
        return replace(mass, angle=replace(mass.angle, offset=gap))

    def on_the_right(mass: Mass) -> Mass:
        if mass.plane.base:
            return mass
        return replace(mass, plane=Position(origin.offset + abs(mass.plane.offset - origin.offset)))

    origin = rotor.reference_planes[0].plane
    yield "angles were taken clockwise for anticlockwise", with_each(clockwise)
    yield "the gaps between the masses were taken as angles from the datum", with_each(gap_as_angle)
    if rotor.spatial and not origin.base:
        yield "the sign of a distance to the left of the reference plane was lost", with_each(on_the_right)
    for mass in rotor.masses:
        if product_of(mass) and not mass.angle.base:
            yield f"the vector of {mass.name} was left out", _with_product(rotor, mass, 0.0)
            yield f"the vector of {mass.name} was drawn reversed", _with_product(rotor, mass, -product_of(mass))


def _with_product(rotor: Rotor, mass: Mass, mr: float) -> Rotor:
    other = Mass(mass.name, mass.angle, mass.plane, mr=mr, hole=mr < 0)
    return replace(rotor, masses=tuple(other if each is mass else each for each in rotor.masses))


def _undivided(rotor: Rotor, right: Outcomes, lever: float) -> Iterator[Mistake]:
    """`lever` is the unit of length of the table, in whose figures the student works."""
    radii = {mass.name: mass.radius / lever for mass in rotor.masses if mass.radius and not mass.is_sized}
    sizes = {f"{name}.{what}": radius for name, radius in radii.items() for what in ("mass", "weight")}
    outcomes = [{name: values[name] * sizes[name] for name in sizes if name in values} for values in right]
    yield Mistake("m·r was not divided by the radius", outcomes)
    if not rotor.balances_couples:
        return
    origin = f"{rotor.reference_planes[0].name}.plane"
    for name, radius in radii.items():
        for words, factor in (("distance", 1.0), ("radius and the distance", radius)):
            outcomes = []
            for values in right:
                if arm := abs(values[f"{name}.plane"] - values[origin]) / lever:
                    outcomes.append({f"{name}.mass": values[f"{name}.mass"] * arm * factor})
            yield Mistake(f"the couple was not divided by the {words}", outcomes)
