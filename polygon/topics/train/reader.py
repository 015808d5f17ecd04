"""The keys of a gear train, and the checks on them."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import replace
from itertools import pairwise

from polygon.basics.errors import CaseError
from polygon.reading import units
from polygon.reading.schema import Amount, Flag, Listed, Named, Record, Shape, Words
from polygon.reading.table import Table, find_name
from polygon.topics.forms import Form
from polygon.topics.train import relations as r
from polygon.topics.train.geometry import is_to_be_designed, ways_to_teeth
from polygon.topics.train.joints import bodies
from polygon.topics.train.problem import ARM, Pair, Train
from polygon.working.quantities import Quantity

KEYS: dict[str, Shape] = {
    "meshes": Listed(Words('gears that mesh in turn, as "A-B-C"'), "the gears that mesh", 16),
    "compound": Listed(Words('gears fixed together, as "B-C"'), "the gears that turn as one", 16),
    "coaxial": Listed(Words('gears on one axis, as "A-D"'), "the first and last gears of a reverted train", 16),
    "arm": Amount(units.SPEED, 'the speed of the arm that carries the planets, or "?"'),
    "module": Amount(units.LENGTH, "the module of the teeth"),
    "centres": Amount(units.LENGTH, "the distance that is wanted between the shafts of each mesh"),
    "ratio": Amount(units.RATIO, "the speed of the input over that of the output, to choose the teeth for"),
    "input": Words('the gear that drives the train, or "arm"'),
    "output": Words('the gear that drives the load, or "arm"'),
    "power": Amount(units.POWER, "the power put in"),
    "torque": Amount(units.COUPLE, "the torque put in, in its place"),
    "output_power": Amount(units.POWER, "the power given out, in its place"),
    "output_torque": Amount(units.COUPLE, "the torque given out, in its place"),
    "efficiency": Amount(units.RATIO, "the power given out over the power put in"),
    "gears": Named(
        Record(
            {
                "teeth": Amount(units.RATIO, "its number of teeth", whole="nearest"),
                "diameter": Amount(units.LENGTH, "the diameter of its pitch circle, in their place"),
                "module": Amount(units.LENGTH, "its own module, and that of the gears that it meshes with"),
                "speed": Amount(units.SPEED, "its speed with its sense, if known; 0 if it is fixed"),
                "planet": Flag("true if the arm carries it"),
                "internal": Flag("true for an annulus"),
            },
            short="teeth",
        ),
        "the gears, by name",
        16,
    ),
}
FORMS = (
    Form("", {"circular_pitch": r.CIRCULAR_PITCH}, {"module": r.MODULE}, [r.PITCH_OF_MODULE]),
    Form("", {"diametral_pitch": r.DIAMETRAL_PITCH}, {"module": r.MODULE}, [r.TEETH_PER_LENGTH]),
)
_LOADS = {"power": r.POWER, "torque": r.TORQUE, "output_power": r.OUTPUT_POWER, "output_torque": r.OUTPUT_TORQUE}

Gears = Mapping[str, Table]


def read_train(case: Table) -> Train:
    listed = case.table("gears")
    gears = {name: listed.table(name) for name in listed}
    if ARM in gears or len(gears) < 2:
        raise listed.error('list at least two gears, as A = { teeth = 36 }; none may be named "arm"')
    names = tuple(gears)
    train = Train(
        gears=names,
        teeth={name: gear.count("teeth") for name, gear in gears.items() if _is_known(gear, "teeth")},
        annuli=frozenset(name for name, gear in gears.items() if gear.flag("internal")),
        planets=frozenset(name for name, gear in gears.items() if gear.flag("planet")),
        meshes=_pairs(case, "meshes", names),
        compound=_pairs(case, "compound", names),
        coaxial=_pairs(case, "coaxial", names),
    )
    _check_joints(case, train)
    train = _with_speeds(_with_sizes(train, case, gears), case, gears)
    train = _with_wanted_ratio(_with_ends(train, case), case)
    _check_teeth(train, gears)
    _check_speeds(train, case, gears)
    return _with_load(train, case)


def _is_known(table: Table, key: str) -> bool:
    return key in table and not table.is_unknown(key)


def _has_sense(table: Table, key: str, dimension: units.Dimension) -> bool:
    return table.units.parse(table.raw(key), dimension).has_sense


def _pairs(case: Table, key: str, names: Sequence[str]) -> tuple[Pair, ...]:
    chains = []
    with case.at(key):
        for item in case.items(key):
            written = re.split(r"\s*[-–,]\s*", str(item).strip())[:40]
            chains.append([find_name(name, names, "one of the gears") for name in written])
        if any(len(chain) < 2 or len(set(chain)) < len(chain) for chain in chains):
            raise CaseError('join two or more different gears with hyphens, as "A-B"')
    return tuple(pair for chain in chains for pair in pairwise(chain))


def _check_joints(case: Table, train: Train) -> None:
    planets = train.planets
    if not train.meshes:
        raise case.error('no gears mesh; list those that do, as "A-B"', "meshes")
    if "arm" in case and not planets:
        raise case.error("the arm carries nothing; mark each planet with planet = true", "arm")
    for a, b in train.meshes:
        if planets and not planets & {a, b}:
            raise case.error(f"neither {a} nor {b} is a planet; solve that pair as a train of its own", "meshes")
    if any((a in planets) != (b in planets) for a, b in train.compound):
        raise case.error("a planet can be fixed only to another planet; correct this", "compound")


def _with_sizes(train: Train, case: Table, gears: Gears) -> Train:
    sizes: dict[Quantity, float] = {}
    modules: dict[str, Quantity] = {}
    if "module" in case:
        sizes[r.MODULE] = case.positive("module")
        modules = dict.fromkeys(gears, r.MODULE)
    for name, gear in gears.items():
        if "module" in gear:
            sizes[r.MODULE.of(name)] = gear.positive("module")
            modules |= dict.fromkeys(_meshing_with(train, name), r.MODULE.of(name))
    for name, gear in gears.items():
        if "module" in gear and abs(sizes[modules[name]] / gear.positive("module") - 1) > 1e-9:
            raise gear.error("gears that mesh have one module; give it for only one of them", "module")
        if _is_known(gear, "diameter"):
            if name in train.teeth:
                gear.one_of("teeth", "diameter")
            if name not in modules:
                raise gear.error("the teeth follow from this only with a module; give the module", "diameter")
            sizes[r.DIAMETER.of(name)] = gear.positive("diameter")
    if not train.uncounted:
        case.refuse("centres", because="when all the teeth are known")
    if _is_known(case, "centres"):
        if not modules:
            raise case.error("the teeth follow from this only with a module or a pitch; give one", "centres")
        sizes[r.WANTED_CENTRES] = case.positive("centres")
    return replace(train, sizes=sizes, modules=modules)


def _meshing_with(train: Train, name: str) -> set[str]:
    """A gear, and all that it reaches from mesh to mesh."""
    reached = {name}
    for _ in train.meshes:
        reached.update(gear for pair in train.meshes if reached & set(pair) for gear in pair)
    return reached


def _with_speeds(train: Train, case: Table, gears: Gears) -> Train:
    places = {name: (gear, "speed") for name, gear in gears.items()} | {ARM: (case, "arm")}
    known = {name: place for name, place in places.items() if _is_known(*place)}
    speeds = {name: table.amount(key) for name, (table, key) in known.items()}
    has_sense = any(_has_sense(table, key, units.SPEED) for name, (table, key) in known.items() if speeds[name])
    return replace(train, speeds=speeds, has_sense=has_sense)


def _with_ends(train: Train, case: Table) -> Train:
    """The input and the output, where they are named or the train leaves no choice."""
    moving = [name for name, speed in train.speeds.items() if speed]
    driver = None
    if "input" in case:
        driver = case.name("input", train.members, "one of the gears, or the arm")
    elif moving and (len(moving) == 1 or not train.planets):
        driver = moving[0]
    follower = None
    if "output" in case:
        follower = case.name("output", train.members, "one of the gears, or the arm")
    elif driver:
        others = [body for body in _ends(train) if driver not in body and train.fixed not in body]
        follower = others[0][0] if len(others) == 1 else None
    for key, name in (("input", driver), ("output", follower)):
        if key in case and (name == train.fixed or driver == follower):
            raise case.error("the input and the output must be two members that turn; correct this", key)
    return replace(train, driver=driver, follower=follower)


def _ends(train: Train) -> list[tuple[str, ...]]:
    """The bodies whose shafts can come out of the train."""
    if train.planets:
        return [body for body in bodies(train) if body[0] not in train.planets]
    meshing = [name for pair in train.meshes for name in pair]
    return [body for body in bodies(train) if sum(name in body for name in meshing) == 1]


def _with_wanted_ratio(train: Train, case: Table) -> Train:
    """When all the teeth are to be chosen, a second speed is only aimed at."""
    if not is_to_be_designed(train):
        case.refuse("ratio", because='unless every gear has teeth = "?", and there are centres and a module')
        return train
    driver = train.driver or _ends(train)[0][0]
    follower = train.follower or next(body[0] for body in reversed(_ends(train)) if driver not in body)
    train = replace(train, driver=driver, follower=follower)
    if "ratio" in case:
        return replace(train, sizes={**train.sizes, r.WANTED_RATIO: case.bounded("ratio", 1e-3, 1e3)})
    if not (train.speeds.get(driver) and train.speeds.get(follower)):
        raise case.error(f"this is missing; give it, or the speeds of {driver} and {follower}", "ratio")
    others = {name: speed for name, speed in train.speeds.items() if name != follower}
    return replace(train, speeds=others, sizes={**train.sizes, r.WANTED_SPEED: abs(train.speeds[follower])})


def _check_teeth(train: Train, gears: Gears) -> None:
    if is_to_be_designed(train):
        return
    found = {way.gear for way in ways_to_teeth(train)}
    # A planet comes last, for it follows from the gears on either side of it.
    for name in sorted(train.uncounted, key=lambda name: name in train.planets):
        if name not in found:
            gears[name].count("teeth")  # which says that they are missing, or that a result must pay for them


def _check_speeds(train: Train, case: Table, gears: Gears) -> None:
    needed, words = 1, "one speed"
    if train.planets:
        needed, words = 2, "two speeds (a fixed gear has speed = 0)"
    if train.is_running and len(train.speeds) == needed:
        return
    if len(train.speeds) > needed:
        raise case.error(f'give {words}; a further one goes under [given], to pay for teeth = "?"', "gears")
    if not train.is_running and len(train.speeds) < needed:
        free = next(name for name in train.gears if name not in train.speeds)
        if gears.get(train.driver or free, gears[free]).does_without("speed"):
            return
    raise case.error(f"give {words}, not all zero", "gears")


def _with_load(train: Train, case: Table) -> Train:
    key = case.one_of(*_LOADS)
    if key is None:
        case.refuse("efficiency", because="without a power or a torque")
        return train
    for end, name in (("input", train.driver), ("output", train.follower)):
        if name is None:
            case.raw(end)
        if name in train.planets:
            raise case.error("a planet has no shaft to take a torque; name a central gear, or the arm", end)
    if train.planets and train.fixed is None:
        raise case.error("torques are found with one central gear held; give it speed = 0", key)
    if "torque" in key:
        size = case.amount(key)
        if not size:
            raise case.error("this must not be zero; correct it", key)
        if not train.is_running:
            train = replace(train, has_sense=_has_sense(case, key, units.COUPLE))
    else:
        size = case.positive(key)
    load = {_LOADS[key]: size}
    if "efficiency" in case:
        load[r.EFFICIENCY] = case.amount("efficiency")
        if not 0 < load[r.EFFICIENCY] <= 1:
            raise case.error('this must lie above 0 and up to 100 %; write it as "95 %"', "efficiency")
    return replace(train, load=load)
