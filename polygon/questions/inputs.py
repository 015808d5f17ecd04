"""An input of a case as a quantity of the working, for when it is found and not given."""

from __future__ import annotations

from typing import Any

from polygon.reading import units
from polygon.reading.entries import Entry
from polygon.reading.schema import Amount
from polygon.topics.topic import Topic
from polygon.working.quantities import Quantity

_LETTERS = {
    units.LENGTH: "l",
    units.MASS: "m",
    units.FORCE: "F",
    units.ANGLE: "θ",
    units.SPEED: "ω",
    units.COUPLE: "T",
    units.INERTIA: "I",
    units.VELOCITY: "v",
    units.ACCELERATION: "a",
    units.ANGULAR_ACCELERATION: "α",
    units.TIME: "t",
    units.ENERGY: "E",
    units.POWER: "P",
    units.PRESSURE: "p",
    units.DENSITY: "ρ",
    units.STIFFNESS: "s",
    units.DAMPING: "c",
    units.AREA: "A",
}
_BY_WORD = {"diameter": "d", "diameters": "d", "radius": "r", "radii": "r", "teeth": "T", "friction": "μ"}


def quantity_of(entry: Entry, topic: Topic[Any]) -> Quantity:
    """Its words and its symbol are made from its path: masses.A.radius is the radius of A, r with A below it."""
    assert isinstance(entry.shape, Amount)
    dimension = entry.shape.dimension
    *owners, key = entry.path
    number = ""
    if owners and (key.isdigit() or key in ("x", "y")):
        number, key = key, owners.pop()
    *starts, noun = key.split("_")
    letter = _LETTERS.get(dimension, "k")
    if dimension in (units.LENGTH, units.RATIO):
        letter = _BY_WORD.get(noun, letter)

    owner = owners[-1].replace("_", " ") if owners else ""
    if owner.isdigit():
        owner = f"{owners[-2].removesuffix('s')} {owner}"
    below = ",".join(part for part in (*starts, owner.replace(" ", ""), number) if part)
    words = f"{key.replace('_', ' ')} {number}".strip()
    if owner:
        words += f" of the {owner}" if len(owners) == 1 else f" of {owner}"
    quantity = Quantity(topic.name_of(entry.path), letter, words[0].upper() + words[1:], dimension)
    return quantity.of(below, name=quantity.name, words=quantity.words)
