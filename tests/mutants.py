"""Every relation with one factor, sign, power or function changed. For the count: python tests/mutants.py"""

import math
import random
from collections import Counter
from dataclasses import dataclass, replace

from relations import all_examples, all_relations

from polygon.working.expressions import Applied, Constant, Negated, Power, Product, Series
from polygon.working.functions import acos, asin, atan, cos, greatest, least, sin, tan
from polygon.working.relations import Relation

CONFUSED = {sin: cos, cos: sin, tan: sin, asin: acos, acos: asin, atan: asin, greatest: least, least: greatest}


@dataclass(frozen=True, eq=False)
class Unchecked(Relation):
    """The check of dimensions would stop some mutants before a test saw them."""

    def __post_init__(self):
        pass


def changes(expression):
    """Each expression that differs from this in one place, with words for the change."""
    yield "doubled", Product((Constant(2), expression), ())
    yield "negated", Negated(expression)
    if isinstance(expression, Power):
        yield "raised further", Power(expression.base, expression.exponent + 1)
    if isinstance(expression, Applied) and expression.function in CONFUSED:
        yield "confused", Applied(CONFUSED[expression.function], expression.arguments)
    if isinstance(expression, Series):
        for words, pattern in changes(expression.pattern):
            yield words, replace(expression, pattern=pattern)
    for place, part in enumerate(expression.parts):
        inverted = [("inverted", Power(part, Negated(Constant(1))))] if isinstance(expression, Product) else []
        for words, changed in [*inverted, *changes(part)]:
            parts = list(expression.parts)
            parts[place] = changed
            yield words, expression.rebuilt(parts)


def mutants(relation):
    for words, left in changes(relation.left):
        yield f"on the left, {words}", Unchecked(relation.words, left, relation.right)
    for words, right in changes(relation.right):
        yield f"on the right, {words}", Unchecked(relation.words, relation.left, right)


def is_equivalent(mutant, relation, example):
    """Some changes change nothing, such as a sign inside a square. Seen on values near the example's, and far off."""
    chance = random.Random(1)
    for spread in (0.01, 0.01, 0.3, 0.3, *[3] * 12):
        values = {q: (value or 1) * (1 + chance.uniform(-spread, spread)) for q, value in example.values.items()}
        for before, after in zip(example.sides(relation, values), example.sides(mutant, values), strict=True):
            if not (math.isnan(before) or math.isclose(before, after, rel_tol=1e-9)):
                return False
    return True


def outcomes(relation, examples):
    for words, mutant in mutants(relation):
        if not all(example.satisfies(mutant) for example in examples):
            yield "caught", words
        elif is_equivalent(mutant, relation, examples[0]):
            yield "equivalent", words
        else:
            yield "survived", words


if __name__ == "__main__":
    relations, examples, count = all_relations(), all_examples(), Counter()
    for relation in relations.values():
        count.update(outcome for outcome, _ in outcomes(relation, [e for e in examples if e.relation is relation]))
    print(f"{len(relations)} relations, {len(examples)} examples, {count.total()} mutants: {dict(count)}")
