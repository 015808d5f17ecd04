"""The commonest results as sums of vectors, with no working. A search tries hundreds of rotors, and keeps none.

What it finds is then solved in full, so no value from here reaches a sheet.
"""

from __future__ import annotations

from collections.abc import Mapping

from polygon.basics.plane import direction, heading
from polygon.topics.balance.naming import product_of
from polygon.topics.balance.problem import Mass, Rotor, same_plane

Vectors = Mapping[str, complex]  # the m·r of each mass, by name


def balanced_vectors(rotor: Rotor) -> Vectors | None:
    """None unless the equations are linear: each unknown mass is free in size and angle, and has a plane to itself."""
    free = [mass for mass in rotor.masses if not mass.is_sized and mass.angle.base == mass.name]
    known = [mass for mass in rotor.masses if mass.is_sized and not mass.angle.base]
    if len(free) + len(known) < len(rotor.masses) or any(mass.plane.base for mass in rotor.masses):
        return None
    if rotor.overdetermined or rotor.cancels_a_size or rotor.equal_spacing or (len(free) == 2 and same_plane(*free)):
        return None
    vectors = {mass.name: product_of(mass) * heading(mass.angle.offset) for mass in known}
    if len(free) == 2:
        near, far = (mass.plane.offset for mass in free)
        vectors[free[1].name] = -moment(rotor, vectors, near) / (far - near)
    if free:
        vectors[free[0].name] = -sum(vectors.values())
    return vectors


def moment(rotor: Rotor, vectors: Vectors, about: float) -> complex:
    """Σ m r l"""
    return sum(vector * (rotor[name].plane.offset - about) for name, vector in vectors.items())


def shortcut(rotor: Rotor) -> dict[str, float]:
    vectors = balanced_vectors(rotor)
    if vectors is None:
        return {}
    values: dict[str, float] = {}
    for mass in rotor.masses:
        if not mass.is_sized:
            values |= _balance_mass(mass, vectors[mass.name])
    if not rotor.unknowns:
        values |= _unbalance(rotor, vectors)
    return values


def _balance_mass(mass: Mass, vector: complex) -> dict[str, float]:
    mr = mass.sign * abs(vector)
    values = {f"{mass.name}.mr": mr, f"{mass.name}.angle": direction(mass.sign * vector)}
    if other_factor := mass.radius or mass.mass:
        values[f"{mass.name}.{mass.sought_size}"] = mr / other_factor
    return values


def _unbalance(rotor: Rotor, vectors: Vectors) -> dict[str, float]:
    force, about = sum(vectors.values()), rotor.usual_reference
    values = {"unbalance.mr": abs(force), "unbalance.angle": direction(force)}
    if about:
        values["unbalance.mrl"] = abs(moment(rotor, vectors, about.plane.offset))
    if rotor.speed is None:
        return values
    spin = rotor.speed**2
    values["unbalance.force"] = spin * abs(force)
    if about:
        values["unbalance.couple"] = spin * values["unbalance.mrl"]
    for bearing, other in zip(rotor.bearings, reversed(rotor.bearings), strict=True):
        load = spin * moment(rotor, vectors, other.plane.offset) / (bearing.plane.offset - other.plane.offset)
        values |= {f"{bearing.label}.force": abs(load), f"{bearing.label}.force.angle": direction(load)}
    return values
