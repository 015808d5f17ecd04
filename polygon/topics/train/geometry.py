"""Numbers of teeth that follow from the sizes of the train, and sizes that follow from the teeth."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import lru_cache
from itertools import combinations

from polygon.basics.errors import CaseError
from polygon.topics.train import relations as r
from polygon.topics.train.joints import bodies, joints_from
from polygon.topics.train.problem import Pair, Train
from polygon.working.calculation import Calculation
from polygon.working.expressions import Term
from polygon.working.quantities import Quantity
from polygon.working.relations import Relation

_MOST_STEP = 5  # to keep a ratio exact, a count may be moved to a multiple of no more than this


@dataclass(frozen=True)
class Rule:
    """A relation between the teeth of some gears."""

    gears: frozenset[str]
    relation: Relation
    words: str
    is_rough: bool = False  # it rests on a length that is only aimed at


@dataclass(frozen=True)
class Way:
    gear: str
    rule: Rule


def is_to_be_designed(train: Train) -> bool:
    """Whether it is a chain of pairs, whose teeth are all to be chosen to suit the centres and a ratio."""
    meshing = sorted(name for pair in train.meshes for name in pair)
    is_chain = meshing == sorted(train.gears) and len(bodies(train)) == len(train.meshes) + 1
    is_plain = not (train.planets or train.annuli or train.teeth)
    has_diameters = any(r.DIAMETER.of(name) in train.sizes for name in train.gears)
    has_sizes = r.WANTED_CENTRES in train.sizes and len(train.modules) == len(train.gears)
    return is_chain and is_plain and has_sizes and not has_diameters


def ways_to_teeth(train: Train) -> list[Way]:
    """In the order in which they can be taken. They may not reach every gear."""
    if not train.uncounted:
        return []
    known, ways, rules = set(train.teeth), [], list(_rules(train))
    while rule := next((rule for rule in rules if len(rule.gears - known) == 1), None):
        (gear,) = rule.gears - known
        ways.append(Way(gear, rule))
        known.add(gear)
    return ways


def _rules(train: Train) -> Iterator[Rule]:
    for name in train.gears:
        if r.DIAMETER.of(name) in train.sizes:
            yield Rule(
                frozenset([name]), _pitch_circle(train, name), "Each tooth adds one module to the diameter.", True
            )
    for first, second in combinations(train.meshes, 2):
        if _share_centres(train, first, second) and (first[0] in train.modules) == (second[0] in train.modules):
            yield from _same_centres(train, first, second)
    if r.WANTED_CENTRES in train.sizes:
        for mesh in train.meshes:
            if mesh[0] in train.modules:
                words = f"The pitch circles of {mesh[0]} and {mesh[1]} touch."
                yield Rule(frozenset(mesh), _centres(train, mesh, r.WANTED_CENTRES), words, is_rough=True)


def _share_centres(train: Train, first: Pair, second: Pair) -> bool:
    """Whether two meshes are between the same two axes."""
    central = {name for name in train.members if train.planets and name not in train.planets}
    axes = [*map(set, bodies(train)), *map(set, train.coaxial), central]

    def on_one_axis(a: str, b: str) -> bool:
        return any({a, b} <= axis for axis in axes)

    return any(on_one_axis(first[0], a) and on_one_axis(first[1], b) for a, b in (second, second[::-1]))


def _same_centres(train: Train, first: Pair, second: Pair) -> Iterator[Rule]:
    gears, shared = frozenset(first + second), set(first) & set(second)
    if shared:
        if len(annuli := (gears - shared) & train.annuli) == 1:
            (planet,), (ring,), (sun,) = shared, annuli, gears - shared - annuli
            own = {r.RING_TEETH: teeth_of(ring), r.FIRST_TEETH: teeth_of(sun), r.SECOND_TEETH: teeth_of(planet)}
            words = f"The diameter of {ring} is that of {sun} and twice that of {planet}, and teeth go as diameters."
            yield Rule(gears, r.ACROSS_THE_RING.where(own), words)
        return
    swaps = _teeth_in(train, first, r.FIRST_TEETH, r.SECOND_TEETH) | _teeth_in(
        train, second, r.THIRD_TEETH, r.FOURTH_TEETH
    )
    modules = train.modules.get(first[0]), train.modules.get(second[0])
    words = f"{first[0]} and {first[1]} have the same distance between their centres as {second[0]} and {second[1]}"
    if modules[0] and modules[1] and modules[0] != modules[1]:
        swaps |= {r.MODULE: modules[0], r.OTHER_MODULE: modules[1]}
    else:
        swaps |= {r.MODULE: 1, r.OTHER_MODULE: 1}
        words += ", and the same module"
    yield Rule(gears, r.SAME_CENTRES.where(swaps), f"{words}.")


def _teeth_in(train: Train, mesh: Pair, first: Quantity, second: Quantity) -> dict[Quantity, Term]:
    """Two counts whose sum is twice the distance between the centres, in modules. Inside an annulus one is negative."""
    a, b = sorted(mesh, key=lambda name: name not in train.annuli)
    return {first: teeth_of(a), second: -teeth_of(b) if a in train.annuli else teeth_of(b)}


def _centres(train: Train, mesh: Pair, distance: Quantity) -> Relation:
    own = _teeth_in(train, mesh, r.FIRST_TEETH, r.SECOND_TEETH)
    return r.CENTRE_DISTANCE.where(own | {r.MODULE: train.modules[mesh[0]], r.CENTRES: distance})


def _pitch_circle(train: Train, name: str, diameter: Quantity | None = None) -> Relation:
    own = {r.DIAMETER: diameter or r.DIAMETER.of(name), r.TEETH: teeth_of(name)}
    return r.PITCH_CIRCLE.where({**own, r.MODULE: train.modules[name]})


@lru_cache(maxsize=256)  # a search asks for these thousands of times
def teeth_of(name: str) -> Quantity:
    return r.TEETH.of(name)


def centres_of(train: Train, mesh: Pair) -> Quantity:
    if len(train.meshes) == 1:
        return r.CENTRES
    return r.CENTRES.of("-".join(mesh), "".join(mesh))


def with_teeth(page: Calculation, train: Train) -> Train:
    """The train with the teeth of every gear, and the working that finds them."""
    # The table of gears at the head of the sheet lists the teeth and the speeds.
    for name, count in train.teeth.items():
        page.given(teeth_of(name), count, listed=False)
    for name, speed in train.speeds.items():
        page.given(train.speed_of(name), speed, listed=False)
    page.take(train.sizes)
    if is_to_be_designed(train):
        _design(page, train)
    else:
        for way in ways_to_teeth(train):
            page.step(way.rule.words)
            _find_count(page, way.gear, way.rule.relation, way.rule.is_rough)
    counted = replace(train, teeth={name: float(page[teeth_of(name)]) for name in train.gears})
    _check_annuli(counted)
    return counted


def _find_count(page: Calculation, name: str, relation: Relation, is_rough: bool, step: int = 1) -> None:
    teeth = teeth_of(name)
    refusal = CaseError("the other gears leave no room for this one; check their sizes", f"gears.{name}.teeth")
    known = {quantity: float(page[quantity]) for quantity in relation.quantities if quantity != teeth}
    count = float(relation.value(teeth, known))
    whole = step * round(count / step)
    if not is_rough or abs(count - whole) < 1e-9:
        page.find(teeth, relation, otherwise=refusal)
        return
    if whole < 1:
        raise refusal
    rough = r.ROUGH_TEETH.of(name, words=f"Teeth of {name}, before rounding")
    page.find(rough, relation.where({teeth: rough}), otherwise=refusal)
    how = "the nearest whole number" if step == 1 else f"the nearest multiple of {step}, to keep the ratio"
    page.searched(teeth, whole, how, using=[rough])


def _design(page: Calculation, train: Train) -> None:
    assert train.driver
    stages = [(joint.before, joint.after) for joint in joints_from(train, train.driver) if joint.is_mesh]
    ratio = r.WANTED_RATIO
    if ratio not in page:
        page.step("The speeds give the ratio that is wanted.")
        page.find(ratio, r.RATIO_OF_SIZES.where({r.FIRST_SPEED: train.speed_of(train.driver)}))
    if len(stages) > 1:
        page.step("Share the ratio equally between the stages.")
        page.find(r.STAGE_RATIO, r.EQUAL_STAGES.where({r.STAGES: len(stages)}))
        ratio = r.STAGE_RATIO
    for a, b in stages:
        page.step(f"The pitch circles of {a} and {b} span the centres, and their diameters are in that ratio.")
        diameter = r.ROUGH_DIAMETER.of(a, words=f"Diameter wanted for {a}")
        page.find(diameter, r.SHARE_OF_CENTRES.where({r.ROUGH_DIAMETER: diameter, r.STAGE_RATIO: ratio}))
        if len(stages) == 1:
            _find_count(page, a, _pitch_circle(train, a, diameter), is_rough=True, step=_step_for(float(page[ratio])))
            own = {r.FIRST_TEETH: teeth_of(a), r.SECOND_TEETH: teeth_of(b), r.STAGE_RATIO: ratio}
            _find_count(page, b, r.RATIO_OF_TEETH.where(own), is_rough=True)
        else:  # the stages must keep the same centres, so it is the ratio that gives way
            _find_count(page, a, _pitch_circle(train, a, diameter), is_rough=True)
            _find_count(page, b, _centres(train, (a, b), r.WANTED_CENTRES), is_rough=True)


def _step_for(ratio: float) -> int:
    """The driver's teeth must be a multiple of this for the follower's to be whole."""
    fraction = Fraction(ratio).limit_denominator(_MOST_STEP)
    return fraction.denominator if abs(fraction - ratio) < 1e-9 else 1


def _check_annuli(train: Train) -> None:
    for a, b in train.meshes:
        smaller, larger = sorted((a, b), key=train.teeth.__getitem__)
        is_internal = a in train.annuli or b in train.annuli
        if is_internal and (smaller in train.annuli or train.teeth[smaller] == train.teeth[larger]):
            raise CaseError(f"{a} and {b} cannot mesh; an annulus needs a smaller, external gear", "meshes")


def find_sizes(page: Calculation, train: Train) -> None:
    """Of the gears whose module is known."""
    if not train.modules:
        return
    page.step("The teeth and the module give the true sizes.")
    for name in train.modules:
        if r.DIAMETER.of(name) not in page:
            page.find(r.DIAMETER.of(name), _pitch_circle(train, name))
    for mesh in train.meshes:
        if mesh[0] in train.modules:
            page.find(centres_of(train, mesh), _centres(train, mesh, centres_of(train, mesh)))
