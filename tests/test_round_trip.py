"""Hide each numeric input of each bundled case in turn, give a result that depends on it, and get it back.

All of them take some twenty minutes of processor time, so that is left to .ci/run, which sets POLYGON_EVERY_INPUT.
Otherwise one input of each case is hidden.
"""

import math
import os
import random
from functools import cache

import pytest
from references import bundled

import polygon
from polygon.questions.case import read_case
from polygon.questions.parts import MAX_GIVEN
from polygon.reading.entries import changed, entries
from polygon.reading.quantities import Sensed, is_unknown
from polygon.reading.schema import Amount
from polygon.reading.units import ANGLE
from polygon.solving.solver import drafts_of
from polygon.topics import topic_for


@cache
def data_of(name):
    """Without what names the inputs or the answers, but with any part that pays for an unknown."""
    data = bundled(name, statement=None, measured=None, marking=None, vary=None, sheet=None)
    if not any("given" in part for part in data.get("then", ())):
        data.pop("then", None)
    if any(value in ("greatest", "least") for value in data.get("given", {}).values()):
        data = at_its_peak(data)
    return data


def at_its_peak(data):
    """With the unknown written in. Beside a second unknown, "greatest" would ask for the best of both."""
    case = read_case(data, "")
    answer, name_of = drafts_of(case)[0], topic_for(case.kind).name_of
    found = {each.route: answer[name_of(each.path)] for each in entries(case._table()) if is_unknown(each.raw)}
    values = {route: f"{result.analytical:+.15g} {result.unit}" for route, result in found.items()}
    return {key: value for key, value in changed(data, values).items() if key != "given"} | {"ask": list(data["given"])}


def inputs_of(case):
    """Each number that the case states outright, with its value."""
    for entry in entries(case._table()):
        if isinstance(entry.shape, Amount):
            try:
                yield entry, case._units.parse(entry.raw, entry.shape.dimension).value
            except polygon.CaseError:  # an unknown, or a value stated by another
                continue


@cache
def first_answer(name):
    return drafts_of(read_case(data_of(name), ""))[0]


def solved_with(data, entry, value):
    try:
        return drafts_of(read_case(changed(data, {entry.route: Sensed(value)}), ""))[0]
    except polygon.CaseError:
        return None


def depending_results(name, entry, value):
    """Those that are worked out, and that move the same way all through a small change of the input."""
    data, answer = data_of(name), first_answer(name)
    step = 1 if entry.shape.whole else 0.2 if entry.shape.dimension is ANGLE else 2e-3 * abs(value) or 1e-4
    near = [solved_with(data, entry, value + way * step) for way in (1, -1)]
    near = [(way, each) for way, each in zip((1, -1), near, strict=True) if each]
    names = []
    for result in answer.results.values():
        if result.basis == "given" or result.name in answer._solved.supplied or not result.analytical:
            continue
        if result.name.startswith("then") or result.name in data.get("given", ()) or not near:
            continue
        if all(result.name in each.results for _, each in near):
            moves = [way * (each[result.name].analytical - result.analytical) for way, each in near]
            shares = [move / abs(result.analytical) for move in moves]
            if all(1e-5 < share < 0.2 for share in shares) or all(-0.2 < share < -1e-5 for share in shares):
                names.append(result.name)
    return names


def hidden_inputs(name):
    inputs = list(inputs_of(read_case(data_of(name), "")))
    random.Random(name).shuffle(inputs)
    return inputs


# Its inputs are only aimed at: the teeth are rounded, so each result jumps, and many inputs give the same one.
ROUNDED = {"teeth-for-centres"}
# Every result of these comes round again with each swing, so none of them settles the input.
PERIODIC = {("dry-friction", "displacement"), ("initial-velocity", "at.time")}


@pytest.mark.parametrize("name", [name for name in polygon.examples() if name not in ROUNDED])
def test_each_input_comes_back(name):
    data, lost, tried = data_of(name), [], 0
    assert sum(len(part.get("given", ())) for part in (data, *data.get("then", ()))) < MAX_GIVEN
    for entry, value in hidden_inputs(name):
        if tried and not os.environ.get("POLYGON_EVERY_INPUT"):
            break
        if (name, entry.name) in PERIODIC:
            continue
        if not (results := depending_results(name, entry, value)):
            continue  # nothing depends on it, or it cannot change alone, as one of a cam's angles
        result = first_answer(name)[random.Random(f"{name} {entry.name}").choice(results)]
        unit = "" if result.unit == "1" else result.unit
        inverse = changed(data, {entry.route: "?"})
        inverse["given"] = {**data.get("given", {}), result.name: f"{result.analytical:+.15g} {unit}"}
        tried += 1
        try:
            answers = drafts_of(read_case(inverse, ""))
        except polygon.PolygonError as error:
            lost.append(f"{entry.name} from {result.name}: {error}")
            continue
        own = topic_for(data["kind"]).name_of(entry.path)
        found = [answer.results.get(f"input.{own}", answer[own]).analytical for answer in answers]
        if value < 0 and ignores_sign(name, entry, value):
            value = -value
        if not any(is_same(each, value, entry) for each in found):
            lost.append(f"{entry.name} from {result.name}: {found}, not {value}")
    assert lost == []
    assert tried or not hidden_inputs(name)


def ignores_sign(name, entry, value):
    answer, other = first_answer(name), solved_with(data_of(name), entry, -value)
    pairs = [(each.analytical, other.results.get(each.name)) for each in answer.results.values()] if other else []
    return bool(pairs) and all(twin and twin.analytical == pytest.approx(own) for own, twin in pairs)


def is_same(found, value, entry):
    if entry.shape.dimension is ANGLE:
        return abs(math.remainder(found - value, 360)) < 1e-3
    return math.isclose(found, value, rel_tol=1e-4, abs_tol=1e-7)
