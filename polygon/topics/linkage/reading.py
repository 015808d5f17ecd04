"""Reading a mechanism as the textbook states it."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from dataclasses import replace

from polygon.basics.plane import cross, direction, heading
from polygon.reading.files import quoted
from polygon.reading.schema import Amount, Flag, Listed, Named, Record, Shape, Words
from polygon.reading.table import Table, find_name
from polygon.reading.units import (
    ACCELERATION,
    ANGLE,
    ANGULAR_ACCELERATION,
    COUPLE,
    FORCE,
    INERTIA,
    LENGTH,
    MASS,
    RATIO,
    SPEED,
    VELOCITY,
)
from polygon.topics.linkage.chain import FRAME, SIDES, Body, Chain, Driver, Meet, Slider, find_dyads, preferred
from polygon.topics.linkage.problem import Load, Mechanism, Pin, engine_of

MAX_LINKS, MAX_LOADS = 40, 20
_POINT = r"[A-Z]\d*'*"
_DEAD_CENTRES = {"inner": 1, "top": 1, "idc": 1, "tdc": 1, "outer": -1, "bottom": -1, "odc": -1, "bdc": -1}
_XY = Listed(Amount(LENGTH, "a coordinate"), "a point, as [x, y]", 2)

KEYS: dict[str, Shape] = {
    "frame": Named(_XY, "the fixed points, as A = [0, 0]", MAX_LINKS),
    "links": Named(
        Record(
            {
                "length": Amount(LENGTH, "the length between its two points"),
                "mass": Amount(MASS, "its mass"),
                "centre": Amount(LENGTH, "its centre of mass, from the first point"),
                "offset": Amount(LENGTH, "its centre of mass, to the left of the link"),
                "gyration": Amount(LENGTH, "its radius of gyration about that centre"),
                "inertia": Amount(INERTIA, "its moment of inertia about that centre"),
            },
            short="length",
        ),
        "the links, each named by its two points",
        MAX_LINKS,
    ),
    "points": Named(
        Record(
            {
                "on": Words("the link that carries it"),
                "at": Amount(LENGTH, "its distance along the link from the first-named point"),
                "offset": Amount(LENGTH, "its distance to the left of the link"),
            }
        ),
        "further points carried by links",
        MAX_LINKS,
    ),
    "sliders": Named(
        Record(
            {
                "through": replace(_XY, help="a fixed point on the guide, by name or as [x, y]"),
                "angle": Amount(ANGLE, "the direction of the guide"),
                "on": Words("the link, or the slotted slider, along which it slides"),
                "offset": Amount(LENGTH, "how far the slot is to the left of that link"),
                "slot": Amount(ANGLE, "the direction of a slot in this slider, which makes it a yoke"),
                "mass": Amount(MASS, "its mass"),
                "friction": Amount(RATIO, "the coefficient of friction at the guide"),
            }
        ),
        "the sliders, each named by its pin",
        MAX_LINKS,
    ),
    "driver": Record(
        {
            "link": Words("the crank"),
            "angle": Amount(ANGLE, "the direction of the crank"),
            "from": Words('the dead centre that the angle is measured from, such as "inner dead centre"'),
            "speed": Amount(SPEED, "the speed of the crank"),
            "acceleration": Amount(ANGULAR_ACCELERATION, "the driver's acceleration"),
            "torque": Amount(COUPLE, 'the couple on the crank, when a load is "?"'),
            "slider": Words("the slider that drives, in place of a crank"),
            "position": Amount(LENGTH, "its distance along the guide from the point `through`"),
            "velocity": Amount(VELOCITY, "its velocity along the guide"),
        },
        "the input",
    ),
    "assembly": Named(Words("which of the joint's two positions", tuple(SIDES)), "how it is put together", MAX_LINKS),
    "pins": Named(
        Record(
            {"diameter": Amount(LENGTH, "its diameter"), "friction": Amount(RATIO, "its coefficient of friction")},
            short="diameter",
        ),
        "the sizes of pins, by point",
        2 * MAX_LINKS,
    ),
    "loads": Listed(
        Record(
            {
                "at": Words("the point at which the force acts"),
                "force": Amount(FORCE, 'the size of the force, or "?"'),
                "angle": Amount(ANGLE, "the direction of the force"),
                "on": Words("the link that it acts on"),
                "couple": Amount(COUPLE, 'the couple, or "?"'),
            }
        ),
        "forces and couples on the links",
        MAX_LOADS,
    ),
    "gravity": Flag("true to count the weights of links and sliders"),
    "superposition": Flag("false to take several loads together, in one construction"),
    "show": Listed(Words("a construction", ("klein", "centres", "two-mass", "equations")), "further constructions", 8),
}


def _spelt(name: str) -> str:
    return re.sub("[′’]", "'", name).replace("″", "''").replace(" ", "").upper()


def _points_in(table: Table, name: str, count: int) -> tuple[str, ...]:
    if (
        not (found := re.fullmatch("-?".join([f"({_POINT})"] * count), _spelt(name)))
        or len(set(found.groups())) < count
    ):
        what = "a link is named by its two points, as AB or O2B" if count == 2 else "name a point as A, O2 or B'"
        raise table.error(f"{what}; rename it", name)
    return found.groups()


def _named(table: Table, count: int = 1) -> dict[str, str]:
    """The keys of a table of points or links, by their proper spelling."""
    names: dict[str, str] = {}
    for key in table:
        points = _points_in(table, key, count)
        if "".join(points) in names or "".join(reversed(points)) in names:
            raise table.error("this is given twice; remove one", key)
        names["".join(points)] = key
    return names


def _link(table: Table, key: str, links: Sequence[Body], others: Sequence[str] = ()) -> tuple[Body, complex, complex]:
    """A link named from either end: it, and the origin and direction that this name means in its own axes."""
    ways = {link.name: (link, 0j, 1 + 0j) for link in links}
    written = _spelt(table.words(key)).replace("-", "")
    for link in links:
        if written == "".join(reversed(link.ends)):
            return link, complex(link.length), -1 + 0j
    with table.at(key):
        return ways[find_name(written, [*ways, *others], "one of the links")]


def _point(table: Table, key: str, points: Sequence[str], what: str = "one of the points") -> str:
    with table.at(key):
        return find_name(_spelt(table.words(key)), points, what)


def read_mechanism(case: Table) -> Mechanism:
    fixed, listed = case.table("frame"), case.table("links")
    frame = Body(FRAME, {name: fixed.point(key) for name, key in _named(fixed).items()})
    if not len(listed):
        raise listed.error('list the links under [links], as AB = "400 mm"')
    links = [_read_link(listed, key) for key in _named(listed, 2).values()]
    sliders = _read_sliders(case.table("sliders"), frame, links)
    _read_points(case.table("points"), links, sliders)
    warnings: list[str] = []
    driver = _read_driver(case.table("driver"), frame, links, sliders)
    links.sort(key=lambda link: bool(link.points.keys() & frame.points.keys()))  # couplers are numbered before rockers
    dyads = find_dyads(frame, links, sliders, driver.body)
    chain = Chain(frame, tuple(links), tuple(sliders), driver, dyads)
    chain = replace(chain, links=tuple(body for body in chain.bodies if body.is_link))
    chain = replace(chain, assembly=_read_assembly(case.table("assembly"), chain, warnings))
    if "from" in case.table("driver"):
        chain = _from_dead_centre(case.table("driver"), chain)
    elif not driver.slider and driver.body.ends[1] == chain.pivot_of(driver.body):
        first, second = driver.body.ends
        warnings.append(f"Angles of {driver.body.name} are those of the line from {first} to its pivot {second}.")
    masses_are_used = driver.speed is not None or case.flag("gravity") or "two-mass" in case.choices("show")
    if any(body.mass for body in chain.bodies) and not masses_are_used:
        rate = "velocity" if driver.slider else "speed"
        warnings.append(f"The masses have no effect: give the driver's {rate} for their inertia, or gravity = true.")
    mechanism = Mechanism(
        chain,
        _read_pins(case.table("pins"), chain),
        tuple(_read_load(table, f"load{k}", chain) for k, table in enumerate(case.tables("loads"), 1)),
        case.table("driver").amount("torque") if "torque" in case.table("driver") else None,
        case.units.gravity * case.flag("gravity"),
        case.flag("superposition", True),
        frozenset(case.choices("show")),
        tuple(warnings),
    )
    _check_loading(case, mechanism)
    return mechanism


def _read_link(listed: Table, key: str) -> Body:
    (first, second), table = _points_in(listed, key, 2), listed.table(key)
    length, mass = table.positive("length"), table.positive("mass", 0.0, or_zero=True)
    if not mass and (stray := next((k for k in ("centre", "offset", "gyration", "inertia") if k in table), None)):
        raise table.error("this needs the link's mass; give one, or remove this", stray)
    gyration = table.positive("gyration", length / math.sqrt(12), or_zero=True)
    if table.one_of("gyration", "inertia") == "inertia":
        gyration = math.sqrt(table.positive("inertia", or_zero=True) / mass)
    centre = complex(table.amount("centre", length / 2), table.amount("offset", 0.0))
    return Body(first + second, {first: 0j, second: complex(length)}, True, mass, centre, gyration)


def _read_sliders(listed: Table, frame: Body, links: Sequence[Body]) -> list[Slider]:
    tables = {point: listed.table(key) for point, key in _named(listed).items()}
    sliders: list[Slider] = []
    slots: dict[str, tuple[Body, complex, complex]] = {}

    def add(point: str, name: str, guide: Body, origin: complex, way: complex, weighty: bool) -> Body:
        table = tables[point]
        mass = table.positive("mass", 0.0, or_zero=True) * weighty
        block = Body(f"slider {name.replace('.', ' ')}", {point: 0j}, mass=mass)
        sliders.append(Slider(name, point, block, guide, origin, way, table.positive("friction", 0.0, or_zero=True)))
        return block

    for point, table in tables.items():
        if "through" in table or "on" not in table:
            named = isinstance(table.raw("through"), str)
            origin = (
                frame.points[_point(table, "through", list(frame.points), "a point of the frame")]
                if named
                else table.point("through")
            )
            way = heading(table.amount("angle"))
            block = add(point, f"{point}.guide" if "on" in table else point, frame, origin, way, True)
            if "slot" in table:
                slots[point] = block, 0j, heading(table.amount("slot")) / way
                if abs(slots[point][2].imag) < 1e-6:
                    raise table.error("a slot along the guide cannot drive the yoke; give it another direction", "slot")
        elif stray := next((key for key in ("angle", "slot") if key in table), None):
            raise table.error("this belongs to a slider on the frame; remove it, or give `through`", stray)
    for point, table in tables.items():
        if "on" in table:
            guide, origin, way = slots.get(_spelt(table.words("on"))) or _link(table, "on", links, list(slots))
            if point in guide.points:
                raise table.error(f"{point} is fixed in {guide.name}, so it cannot slide along it; name another", "on")
            add(point, point, guide, origin + 1j * way * table.amount("offset", 0.0), way, "through" not in table)
        elif "offset" in table:
            raise table.error("this belongs to a slider on a link; move a fixed guide with `through`", "offset")
    return sliders


def _read_points(listed: Table, links: Sequence[Body], sliders: Sequence[Slider]) -> None:
    blocks = {slider.point: (slider.block, 0j, 1 + 0j) for slider in sliders if slider.fixed}
    for point, key in _named(listed).items():
        table = listed.table(key)
        body, origin, way = blocks.get(_spelt(table.words("on"))) or _link(table, "on", links)
        local = origin + way * complex(table.amount("at"), table.amount("offset", 0.0))
        if twin := next((p for p, at in body.points.items() if p == point or abs(at - local) < 1e-9), None):
            raise table.error(f"{body.name} has the point {twin} already; use that, or give another name and place")
        if any(slider.point == point and slider.guide is body for slider in sliders):
            raise table.error(f"{point} slides along {body.name}, so it cannot be fixed in it; remove one of the two")
        body.points[point] = local


def _read_driver(table: Table, frame: Body, links: Sequence[Body], sliders: Sequence[Slider]) -> Driver:
    sliding = table.one_of("link", "slider") == "slider"
    for key in ("angle", "from", "speed", "torque") if sliding else ("position", "velocity"):
        if key in table:
            mend = "a slider has position and velocity" if sliding else "a crank has angle and speed"
            raise table.error(f"this does not suit the driver: {mend}", key)
    rate = "velocity" if sliding else "speed"
    if "acceleration" in table and rate not in table:
        raise table.error(f"an acceleration needs this too; write {rate} = 0 for a start from rest", rate)
    speed = table.amount(rate) if rate in table else None
    if sliding:
        fixed = {slider.point: slider for slider in sliders if slider.fixed}
        slider = fixed[_point(table, "slider", list(fixed), "a slider on the frame")]
        with table.at("acceleration"):
            acceleration = table.units.read(table.raw("acceleration"), ACCELERATION) if "acceleration" in table else 0.0
        return Driver(slider.block, table.amount("position"), speed, acceleration, slider)
    link, _, way = _link(table, "link", links)
    if len(link.points.keys() & frame.points.keys()) != 1:
        raise table.error(f"{link.name} must have one point in [frame] to turn about; name the crank", "link")
    angle = table.amount("angle") + (direction(way) if "from" not in table else 0)
    return Driver(link, angle, speed, table.amount("acceleration", 0.0))


def _read_assembly(table: Table, chain: Chain, warnings: list[str]) -> dict[str, str]:
    forks = [dyad.joint for dyad in chain.dyads if isinstance(dyad, Meet) and dyad.forked]
    assembly = {}
    for point, key in _named(table).items():
        with table.at(key):
            find_name(point, chain.carriers, "one of the points")
        assembly[point] = table.words(key)
        if point not in forks:
            warnings.append(f"{point} has only one possible position, so its entry in [assembly] is not used.")
    return assembly


def _from_dead_centre(table: Table, chain: Chain) -> Chain:
    """Turn an angle past a dead centre, in the direction of rotation, into the crank's direction."""
    words = re.split(r"[\s-]+", table.words("from").lower().replace(".", ""))
    if words[0] not in _DEAD_CENTRES:
        raise table.error(f"{quoted(' '.join(words))} is not a dead centre; write inner, outer, top or bottom", "from")
    if table.amount("angle") < 0:
        raise table.error("past a dead centre the sense is that of the speed; give the angle without one", "angle")
    rod, slider = engine_of(chain, "driver.from")
    crank, shaft = chain.driver.body, chain.pivot_of(chain.driver.body) or ""
    throw, centre = crank.points[rod.pivot] - crank.points[shaft], chain.frame.points[shaft]
    stretched = _DEAD_CENTRES[words[0]]
    reach = abs(rod.body.points[slider.point] - rod.body.points[rod.pivot]) + stretched * abs(throw)
    across = cross(slider.way, slider.origin - centre)
    if reach <= abs(across):
        raise table.error("the rod is too short to have this dead centre; give the angle from +x instead", "from")
    ends = [slider.way * complex(sign * math.sqrt(reach**2 - across**2), across) for sign in (1, -1)]
    word = chain.assembly.get(slider.point) or max(SIDES, key=lambda word: (slider.way / SIDES[word]).real)
    to_piston = ends[preferred(slider.point, word, ends[0], ends[1], chain.size) < 0]
    datum, past = direction(stretched * to_piston), math.copysign(table.amount("angle"), chain.driver.speed or 1)
    driver = replace(chain.driver, position=datum - direction(throw) + past, datum=datum)
    return replace(chain, driver=driver, assembly={**chain.assembly, slider.point: word})


def _read_pins(listed: Table, chain: Chain) -> dict[str, Pin]:
    pins = {}
    for point, key in _named(listed).items():
        with listed.at(key):
            find_name(point, [joint for joint, bodies in chain.carriers.items() if len(bodies) > 1], "a joint")
        table = listed.table(key)
        pins[point] = Pin(table.positive("diameter") / 2, table.positive("friction", 0.0, or_zero=True))
    return pins


def _read_load(table: Table, name: str, chain: Chain) -> Load:
    if ("force" in table) == ("couple" in table):
        raise table.error("give either at, force and angle; or on and couple")
    key = "force" if "force" in table else "couple"
    size = None if table.is_unknown(key) else table.amount(key)
    if key == "couple":
        if stray := next((other for other in ("at", "angle") if other in table), None):
            raise table.error("a couple has only `on` and its sense, cw or ccw; remove this", stray)
        return Load(name, _link(table, "on", chain.links)[0], size)
    point = _point(table, "at", chain.moving_points, "a moving point")
    blocks = [slider.block for slider in chain.sliders if slider.point == point and slider.fixed]
    body = _link(table, "on", chain.links)[0] if "on" in table else (blocks or chain.carriers[point])[0]
    if point not in body.points:
        raise table.error(f"{point} is not a point of {body.name}; correct one of them", "on")
    return Load(name, body, size, point, table.amount("angle"))


def _check_loading(case: Table, mechanism: Mechanism) -> None:
    sought = sum(load.size is None for load in mechanism.loads)
    if sought > 1:
        raise case.error(f'one torque can settle one load, but {sought} are "?"; give the others', "loads")
    if sought != (mechanism.torque is not None):
        mend = (
            'a load is "?", so give the torque that holds it'
            if sought
            else 'this is found for you unless a load is "?"; remove it'
        )
        raise case.error(mend, "driver.torque")
    if mechanism.has_friction and mechanism.is_loaded and not mechanism.chain.driver.speed:
        rate = "velocity" if mechanism.chain.driver.slider else "speed"
        raise case.error("friction opposes the motion, so give this with its sense; any size will do", f"driver.{rate}")
    if "two-mass" in mechanism.show and not mechanism.rods:
        raise case.error("two-mass needs a floating link with a mass, its centre between its ends; give one", "show")
    if "equations" in mechanism.show and not mechanism.is_loaded:
        raise case.error("there are no equations of equilibrium without loads; add [[loads]]", "show")
    if mechanism.gravity and not any(body.mass for body in mechanism.chain.bodies):
        raise case.error("nothing has a mass; give the links or sliders theirs, or remove this", "gravity")
