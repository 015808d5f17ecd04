"""What acts on the chain: the given loads, the weights, and D'Alembert's inertia forces."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace

from polygon.basics.notation import degrees, italic, symbol
from polygon.drafting.board import Number
from polygon.drafting.diagram import Point
from polygon.drafting.marks import Disc, Label, Mark, Stroke
from polygon.reading.units import LENGTH
from polygon.topics.linkage.chain import Body
from polygon.topics.linkage.forces import figures
from polygon.topics.linkage.forces import relations as r
from polygon.topics.linkage.forces.arithmetic import Mass, find_load_direction
from polygon.topics.linkage.motion import relations as motion
from polygon.topics.linkage.motion.graphical.images import Accelerations
from polygon.topics.linkage.motion.graphical.readings import read
from polygon.topics.linkage.motion.graphical.space import Space
from polygon.topics.linkage.problem import Load, Mechanism
from polygon.topics.statics import Couple, Force
from polygon.working.quantities import Quantity


@dataclass(frozen=True)
class KnownForce(Force):
    """`way` is its true direction, as given or as measured; `angle` is that of its line, carried by set squares."""

    way: Number
    quantity: Quantity | None = None  # its size, where that is a datum or a load that is sought


@dataclass(frozen=True)
class KnownCouple(Couple):
    quantity: Quantity


Part = KnownForce | KnownCouple


@dataclass
class Share:
    """One load, or one body's mass. Where an inertia force is moved aside, `drawn` has it in place of two parts."""

    name: str
    words: str
    body: Body
    point: str | None  # at which it acts; None for a couple, and for a mass, which acts at its centre
    parts: list[Part] = field(default_factory=list)
    drawn: list[Part] = field(default_factory=list)
    marks: list[Mark] = field(default_factory=list)

    def add(self, part: Part) -> None:
        self.parts.append(part)
        self.drawn.append(part)


def by_body(shares: Iterable[Share]) -> dict[Body, list[Part]]:
    loading: dict[Body, list[Part]] = {}
    for share in shares:
        loading.setdefault(share.body, []).extend(share.drawn)
    return loading


def load_share(mechanism: Mechanism, space: Space, load: Load, size: Quantity) -> Share:
    """`size` is on the board already."""
    board, value = space.board, space.board[size]
    if load.point is None:
        share = Share(load.name, f"{size.symbol} on {load.body.name}", load.body, None)
        share.add(KnownCouple(size.symbol, value, size))
        return share
    name = f"P{r.load_number(mechanism, load)}"
    angle = board[find_load_direction(board, mechanism, load)]
    way = angle + 180 if float(value) < 0 else angle
    share = Share(load.name, f"{size.symbol} at {load.point}", load.body, load.point)
    share.add(KnownForce(name, size.symbol, value, angle, space.points[load.point], way, size))
    return share


def mass_share(mechanism: Mechanism, space: Space, body: Body, accelerations: Accelerations | None) -> Share:
    board, number = space.board, str(space.chain.number(body))
    mass = Mass(board, space.chain, body)
    share = Share(f"{body.short_name}.mass", f"the mass of {body.name}", body, None)
    board.step("")
    centre = space.point_on(body, body.centre)
    if body.is_link:
        share.marks += figures.centre_of_mass(centre.at, number)
    if accelerations and mechanism.has_inertia:
        _add_inertia(share, mass, centre, accelerations)
    if mechanism.gravity:
        board.step(f"The weight of {body.name} acts at its centre of mass.")
        weight = mass.weight(mechanism.gravity)
        down = board.given(weight.angle, 270.0, listed=False)
        share.add(KnownForce(f"W{number}", weight.symbol, board[weight], down, centre, down))
    return share


def _add_inertia(share: Share, mass: Mass, centre: Point, images: Accelerations) -> None:
    board, body, space = images.board, share.body, images.space
    number = str(space.chain.number(body))
    image, is_moving = _accelerate_centre(mass, images)

    force = mass.own(r.INERTIA_FORCE)
    way = board.report(force.angle, images.diagram.angle(images.pole, image) + 180)
    if is_moving:
        board.remark(f"The inertia force is opposite to this acceleration, at {degrees(float(way))}.", force.angle)
    mass.find(r.INERTIA_FORCE, r.FORCE_OF_INERTIA)
    inertia_force = KnownForce(f"Fi{number}", force.symbol, board[force], way, centre, way)
    share.add(inertia_force)
    if not body.is_link:
        return

    board.step(f"The inertia couple of {body.name} is opposite to its angular acceleration.")
    couple = mass.inertia_couple()
    share.add(KnownCouple(couple.symbol, board[couple], couple))
    if not is_moving:
        return

    offset = board[mass.find(r.INERTIA_OFFSET, r.OFFSET_OF_INERTIA)]
    if 1e-9 * space.chain.size < float(offset) < space.chain.size:  # neither nil nor off the paper
        words = f"Move {force.symbol} so far aside that its moment about {symbol('G', number)} is that couple."
        board.remark(words, about=mass.own(r.INERTIA_OFFSET))
        aside = way - 90 if float(board[couple]) > 0 else way + 90
        through = space.diagram.lay_off(centre, offset, aside)
        share.drawn[:] = [replace(inertia_force, through=through)]
        share.marks += figures.inertia_offset(centre.at, through.at, number, space.units.of(LENGTH))


def _accelerate_centre(mass: Mass, images: Accelerations) -> tuple[Point, bool]:
    """The image of the centre of mass, and whether it is apart from the pole."""
    d, board, body = images.diagram, images.board, mass.body
    number, wanted = str(images.chain.number(body)), images.working.sized(mass.own(r.CENTRE_ACCELERATION))
    serves = [wanted, mass.own(r.INERTIA_FORCE).angle]
    if not body.is_link:
        point = next(iter(body.points))
        d.step(f"The mass of {body.name} has the acceleration of {point}.", serves)
        image = images.image(body, body.centre)
        known = motion.acceleration(point)
        board.report(wanted, board[known] if known in board else d.length(images.pole, image))
        return image, _is_apart(images, image)

    letter = italic("g′") + symbol("", number)
    d.step(f"On the image of {body.name}, mark {letter} for its centre of mass, in the same proportion.", serves)
    image, spoke = images.image(body, body.centre), images.spokes[body]
    arm = body.centre - body.points[spoke.pivot]
    is_on_spoke = not arm.imag and _is_along(body, spoke.pivot, spoke.end)
    if spoke.pivot in images.chain.frame.points and is_on_spoke:
        radius = images.working.given(mass.own(r.CENTRE_RADIUS), abs(arm), listed=True)
        swaps = {motion.KNOWN_ACCELERATION: images.of_spoke(spoke), motion.RADIUS: radius, motion.LENGTH: spoke.length}
        images.working.find(wanted, motion.ACCELERATION_IMAGE, swaps)
    else:
        read(d, wanted, d.length(images.pole, image))
    if _is_apart(images, image):
        d.vector(images.pole, image, f"G{number}", wanted.symbol, "medium")
        d.ink(Disc(image.at, 0.45, "ink"), Label(image.at, letter, clear_mm=0.5, letter=True))
        d.ink(Stroke((images.points[body.ends[0]].at, images.points[body.ends[1]].at)))
    return image, _is_apart(images, image)


def _is_along(link: Body, *points: str) -> bool:
    """Whether these lie on the link's own axis. The point under a block is taken to."""
    return not any(link.points.get(point, 0j).imag for point in points)


def _is_apart(images: Accelerations, image: Point) -> bool:
    return abs(image.at) > 1e-9 * max(abs(point.at) for point in images.points.values())


def inertia_forces(shares: Sequence[Share]) -> list[KnownForce]:
    parts = [part for share in shares for part in share.parts]
    return [part for part in parts if isinstance(part, KnownForce) and part.name.startswith("Fi")]
