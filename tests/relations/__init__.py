"""Worked examples for every relation, with values from outside the code. Each topic has a module of EXAMPLES."""

import importlib
import math
import pkgutil
from dataclasses import dataclass
from pathlib import Path

import numpy as np

import polygon
from polygon.working.relations import Relation


@dataclass(frozen=True)
class Example:
    """Values (SI, angles in degrees) for all the quantities of a relation, and where they come from.

    `members` are those of a Σ. Values that were rounded in print need a `tolerance`.
    """

    relation: Relation
    values: dict
    source: str
    members: tuple = ()
    tolerance: float = 1e-4

    def sides(self, relation, values=None):
        used = relation.over(self.members)
        named = {quantity.name: value for quantity, value in (values or self.values).items()}
        with np.errstate(all="ignore"):
            return float(used.left.evaluate(named)), float(used.right.evaluate(named))

    def satisfies(self, relation):
        return math.isclose(*self.sides(relation), rel_tol=self.tolerance)


def all_relations():
    """By name, such as belt.FLAT_GRIP."""
    root, found = Path(polygon.__file__).parent / "topics", {}
    for path in sorted(root.rglob("*relations.py")):
        parts = path.relative_to(root).with_suffix("").parts
        module = importlib.import_module(".".join(("polygon.topics", *parts)))
        for name, value in vars(module).items():
            if isinstance(value, Relation) and value.source is None:
                found.setdefault(value, ".".join((*parts, name)).replace("relations.", ""))
    return {name: relation for relation, name in found.items()}


def all_examples():
    modules = [importlib.import_module(f"{__name__}.{module.name}") for module in pkgutil.iter_modules(__path__)]
    return [example for module in modules for example in module.EXAMPLES]
