"""What students typically get wrong in balancing, each as the problem that they solved instead."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import partial

from polygon.reading.quantities import Units
from polygon.topics.balance.analytical import solve_equations
from polygon.topics.balance.problem import Mass, Position, Rotor
from polygon.topics.topic import RPM_FACTOR, RPM_WORDS, Mistake, mistaken


def typical_mistakes(rotor: Rotor, units: Units) -> Iterator[Mistake]:
    def solved(other: Rotor) -> list[dict[str, float]]:
        return solve_equations(other, units.gravity)

    def with_each(words: str, change: Callable[[Mass], Mass]) -> Mistake:
        masses = tuple(map(change, rotor.masses))
        return mistaken(words, lambda: solved(replace(rotor, masses=masses)) if masses != rotor.masses else [])

    def turned(mass: Mass, offset: float) -> Mass:
        return replace(mass, angle=replace(mass.angle, offset=offset))

    def altered(words: str, changes: Callable[[dict[str, float]], dict[str, float]]) -> Mistake:
        return Mistake(words, [changes(values) for values in right])

    right, reference = solved(rotor), rotor.reference_planes[0]
    sought = [mass for mass in rotor.masses if mass.mr is None]
    angled = [f"{mass.name}.angle" for mass in rotor.masses if mass.angle.base]
    for names in [angled, *([name] for name in angled)]:
        yield Mistake(
            "the resultant was taken for the balancing vector, which is opposite to it",
            [(values if names is angled else {}) | {name: values[name] + 180 for name in names} for values in right],
        )
    yield with_each("angles were taken clockwise for anticlockwise", lambda m: turned(m, -m.angle.offset))
    yield with_each(
        "the gaps between the masses were taken as angles from the datum",
        lambda m: turned(m, m.angle.offset - rotor[m.angle.given_from].angle.offset) if m.angle.given_from else m,
    )
    if rotor.spatial and not reference.plane.base:
        origin = reference.plane.offset
        yield with_each(
            "the sign of a distance to the left of the reference plane was lost",
            lambda m: m if m.plane.base else replace(m, plane=Position(origin + abs(m.plane.offset - origin))),
        )
    for mass in rotor.masses:
        if mass.mr and not mass.angle.base:
            for words, factor in (("left out", 0.0), ("drawn reversed", -1.0)):
                other = replace(mass, mr=mass.mr * factor, hole=mass.mr * factor < 0)
                masses = tuple(other if each is mass else each for each in rotor.masses)
                yield mistaken(f"the vector of {mass.name} was {words}", partial(solved, replace(rotor, masses=masses)))
    lever = units.lever.factor
    undivided = {f"{m.name}.{what}": m.radius / lever for m in sought if m.radius for what in ("mass", "weight")}
    yield altered(
        "m·r was not divided by the radius", lambda values: {name: values[name] * by for name, by in undivided.items()}
    )
    for mass in sought:
        if mass.radius and rotor.balances_couples:
            name, plane = f"{mass.name}.mass", f"{reference.name}.plane"
            for words, by in (("distance", 1.0), ("radius and the distance", mass.radius / lever)):
                arms = [abs(values[f"{mass.name}.plane"] - values[plane]) / lever * by for values in right]
                outcomes = [{name: values[name] * arm} for values, arm in zip(right, arms, strict=True) if arm]
                yield Mistake(f"the couple was not divided by the {words}", outcomes)
    if rotor.speed:
        yield mistaken(RPM_WORDS, lambda: solved(replace(rotor, speed=(rotor.speed or 0) * RPM_FACTOR)))
    loads = [f"{name}.force.angle" for name, _ in rotor.bearings]
    yield altered(
        "the bearing's reaction was given for the load on it", lambda values: {n: values[n] + 180 for n in loads}
    )
