"""Every relation against values from outside the code, and against every small change to it."""

import math

import pytest
from mutants import outcomes
from relations import all_examples, all_relations

RELATIONS, EXAMPLES = all_relations(), all_examples()


def examples_of(name):
    examples = [example for example in EXAMPLES if example.relation is RELATIONS[name]]
    assert examples, "add an example in tests/relations/"
    return examples


@pytest.mark.parametrize("name", RELATIONS)
def test_a_relation_gives_its_examples(name):
    for example in examples_of(name):
        left, right = example.sides(example.relation)
        assert left == pytest.approx(right, rel=example.tolerance, abs=0), example.source
        assert example.tolerance <= 5e-3


@pytest.mark.parametrize("name", RELATIONS)
def test_any_change_to_a_relation_fails_an_example(name):
    assert [words for outcome, words in outcomes(RELATIONS[name], examples_of(name)) if outcome == "survived"] == []


@pytest.mark.parametrize("name", RELATIONS)
def test_a_rearranged_relation_still_holds(name):
    example = examples_of(name)[0]
    relation, rearranged = example.relation.over(example.members), 0
    for quantity in relation.quantities:
        try:
            found = float(relation.value(quantity, example.values))
        except ValueError:  # it is there twice, or inside a function that cannot be undone
            continue
        if math.isfinite(found):
            left, right = example.sides(example.relation, example.values | {quantity: found})
            rearranged += math.isclose(left, right, rel_tol=1e-7)
            # An inverse function gives its principal value, which need not be the one that was put in.
            assert math.isclose(left, right, rel_tol=1e-7) or quantity.dimension.si == "deg", quantity.name
    assert rearranged
