"""A kinematic chain, and the order in which it can be put together two links at a time."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import count

from polygon.basics.errors import CaseError
from polygon.basics.notation import listing

FRAME = "frame"
SENSES = {"ccw": 1, "anticlockwise": 1, "cw": -1, "clockwise": -1, "forward": 1, "backward": -1}
SIDES = {"upper": 1j, "lower": -1j, "right": 1 + 0j, "left": -1 + 0j}


@dataclass(frozen=True)
class Placing:
    """A point stated by its distance from another, with an angle or with a second distance."""

    start: str
    distance: float
    angle: float  # anticlockwise from the line to the link's other end; in the frame, from +x
    other_distance: float | None = None  # from that other end, if this is stated and the angle is not


@dataclass(frozen=True, eq=False)
class Body:
    """The frame, a link or a slider's block. A link's own x axis runs from its first point to its second."""

    name: str
    points: dict[str, complex]
    is_link: bool = False
    mass: float = 0.0
    centre: complex = 0j
    # At most one of these is stated. With neither, a link is a uniform bar.
    gyration: float | None = None
    inertia: float | None = None
    placings: dict[str, Placing] = field(default_factory=dict)
    angle: float | None = None  # its direction, if the case fixes the position by that
    # A slotted link whose length is not stated has an end that is there only to be drawn.
    loose_end: str = ""

    @property
    def ends(self) -> tuple[str, str]:
        first, second, *_ = self.points
        return first, second

    @property
    def short_name(self) -> str:
        """As results name it."""
        return self.name.removeprefix("slider ").replace(" ", ".")

    @property
    def length(self) -> float:
        return abs(self.points[self.ends[1]])

    @property
    def true_points(self) -> list[str]:
        return [point for point in self.points if point != self.loose_end]

    def other_end(self, end: str) -> str:
        first, second = self.ends
        return second if end == first else first


@dataclass(frozen=True, eq=False)
class Slider:
    """A block pinned at `point`, sliding along a line that is fixed in the body `guide`."""

    name: str
    point: str
    block: Body
    guide: Body
    origin: complex
    way: complex  # the block's own x axis lies along it
    friction: float = 0.0
    is_laid: bool = False  # its guide passes through wherever the angles of the links put its pin

    @property
    def fixed(self) -> bool:
        return self.guide.name == FRAME

    @property
    def has_origin(self) -> bool:
        """Whether the case gives the point of the guide from which the block's position is measured."""
        return not (self.is_laid or self.guide.points.get(self.guide.loose_end) == self.origin)

    @property
    def path(self) -> str:
        return "line of stroke" if self.fixed else "slot"


@dataclass(frozen=True)
class DeadCentre:
    name: str  # inner, outer, top or bottom
    past: float  # the angle through which the crank has turned from it

    @property
    def is_stretched(self) -> bool:
        """Whether the piston is then furthest from the shaft."""
        return self.name in ("inner", "top")


@dataclass(frozen=True)
class Driver:
    """A crank, with its angle in degrees; or a slider, with its distance along the guide."""

    body: Body
    position: float
    speed: float | None = None
    acceleration: float = 0.0
    slider: Slider | None = None
    datum: float = 0.0  # the direction from which the case measures the crank
    dead_centre: DeadCentre | None = None
    sense: int = 0  # of its motion, where no speed is stated
    has_position: bool = True  # without one, `position` only tells the two assemblies apart

    @property
    def way(self) -> int:
        """+1 anticlockwise or along the guide, −1 the other way, and 0 if the case does not say."""
        if self.speed:
            return 1 if self.speed > 0 else -1
        return self.sense


@dataclass(frozen=True)
class Arm:
    """A link that turns about a point already placed."""

    body: Body
    pivot: str


@dataclass(frozen=True)
class Meet:
    """A joint where two loci cross: the arc of an arm, or the guide of a slider."""

    joint: str
    loci: tuple[Arm | Slider, Arm | Slider]

    @property
    def bodies(self) -> tuple[Body, Body]:
        first, second = (locus.body if isinstance(locus, Arm) else locus.block for locus in self.loci)
        return first, second

    @property
    def forked(self) -> bool:
        return isinstance(self.loci[0], Arm)


@dataclass(frozen=True)
class Swivel:
    """A slotted link that turns until its slot passes through a block already placed."""

    arm: Arm
    slider: Slider

    @property
    def bodies(self) -> tuple[Body, Body]:
        return self.slider.block, self.arm.body

    @property
    def offset(self) -> float:
        """How far the pivot is to the left of the slot."""
        return ((self.arm.body.points[self.arm.pivot] - self.slider.origin) / self.slider.way).imag

    @property
    def side(self) -> int:
        """Which way along the slot the block lies from the pivot: towards the link's far end."""
        along = ((self.arm.body.points[self.arm.pivot] - self.slider.origin) / self.slider.way).real
        return -1 if abs(along - self.arm.body.length) < 1e-12 else 1


@dataclass(frozen=True)
class Yoke:
    """A slotted block that slides until its slot passes through another block already placed."""

    track: Slider
    slider: Slider

    @property
    def bodies(self) -> tuple[Body, Body]:
        return self.slider.block, self.track.block


Dyad = Meet | Swivel | Yoke
Output = Slider | Body  # that slides or turns on the frame


@dataclass(frozen=True)
class Stage:
    """A link that turns about a fixed pivot, and drives a rocker or a slider through a rod."""

    link: Body
    pivot: str
    rod: Arm
    meet: Meet
    path: Arm | Slider  # of the joint at the rod's far end


@dataclass(frozen=True)
class Chain:
    frame: Body
    links: tuple[Body, ...]
    sliders: tuple[Slider, ...]
    driver: Driver
    dyads: tuple[Dyad, ...]
    assembly: Mapping[str, str] = field(default_factory=dict)
    # Where the angles of links fix the position: those links in order, and any rod that then places the driver.
    laid: tuple[Arm | Meet, ...] = ()

    def is_laid(self, point: str) -> bool:
        """Whether the angles of the links place it, and not the case's coordinates or the driver."""
        for step in self.laid:
            arm = step.loci[0] if isinstance(step, Meet) else step
            if isinstance(arm, Arm) and point in arm.body.points and point != arm.pivot:
                return True
        return False

    @cached_property
    def bodies(self) -> list[Body]:
        """In the order of construction, which numbers them: the frame is 1 and the driver 2."""
        return [self.frame, self.driver.body, *(body for dyad in self.dyads for body in dyad.bodies)]

    def number(self, body: Body) -> int:
        return self.bodies.index(body) + 1

    def pair(self, by: Body, on: Body) -> str:
        """The subscript of the force by one body on another."""
        return ("," if len(self.bodies) > 9 else "").join(str(self.number(body)) for body in (by, on))

    @property
    def effort_name(self) -> str:
        return f"{self.driver.slider.point}.effort" if self.driver.slider else f"{self.driver.body.name}.torque"

    @cached_property
    def carriers(self) -> dict[str, list[Body]]:
        """The bodies at each point. Where there are several, the pin is fixed in the first."""
        found: dict[str, list[Body]] = {}
        for body in self.bodies:
            for point in body.points:
                found.setdefault(point, []).append(body)
        return found

    @property
    def moving_points(self) -> list[str]:
        loose = [link.loose_end for link in self.links]
        return [point for point in self.carriers if point not in self.frame.points and point not in loose]

    def pivot_of(self, body: Body) -> str | None:
        return next((point for point in body.points if point in self.frame.points), None)

    @property
    def shaft(self) -> str:
        """The fixed point about which the crank turns."""
        return self.pivot_of(self.driver.body) or ""

    @property
    def outputs(self) -> list[Output]:
        pivoted = [link for link in self.links if self.pivot_of(link) and link is not self.driver.body]
        return [*pivoted, *(slider for slider in self.sliders if slider.fixed and slider is not self.driver.slider)]

    def stage_of(self, output: Output) -> Stage | None:
        """How an output is moved, if that is by one rod from a link that turns on the frame."""
        for dyad in self.dyads:
            if not isinstance(dyad, Meet):
                continue
            for rod, path in (dyad.loci, dyad.loci[::-1]):
                is_its_path = path is output
                if isinstance(path, Arm):
                    is_its_path = path.body is output and path.pivot in self.frame.points
                if not (is_its_path and isinstance(rod, Arm)) or rod.pivot in self.frame.points:
                    continue
                for link in self.carriers[rod.pivot]:
                    if link.is_link and link is not rod.body and (pivot := self.pivot_of(link)):
                        return Stage(link, pivot, rod, dyad, path)
        return None

    def is_crank_pin(self, point: str) -> bool:
        return point in self.driver.body.points and point != self.shaft

    def is_quick_return(self, dyad: Swivel) -> bool:
        """Whether the slotted link is on a fixed pivot, with the crank pin in a slot through that pivot."""
        return not dyad.offset and self.is_crank_pin(dyad.slider.point) and dyad.arm.pivot in self.frame.points

    def has_free_chord(self, dyad: Swivel) -> bool:
        """Whether the slotted lever has a far end, whose own stroke may be asked."""
        lever = dyad.arm.body
        is_own = lever.other_end(dyad.arm.pivot) not in [slider.point for slider in self.sliders]
        return self.is_quick_return(dyad) and dyad.arm.pivot in lever.ends and is_own and not lever.loose_end

    @property
    def idle_whitworths(self) -> list[Swivel]:
        """Slotted links that the crank turns right round, but whose ram is not given."""
        driven = [stage.link for stage in map(self.stage_of, self.outputs) if stage]
        swivels = [dyad for dyad in self.dyads if isinstance(dyad, Swivel) and dyad.arm.body not in driven]
        return [dyad for dyad in swivels if self.is_whitworth(dyad)]

    def is_whitworth(self, dyad: Swivel) -> bool:
        if not self.is_quick_return(dyad):
            return False
        crank, fixed = self.driver.body.points, self.frame.points
        return abs(fixed[dyad.arm.pivot] - fixed[self.shaft]) < abs(crank[dyad.slider.point] - crank[self.shaft])

    @property
    def four_bar(self) -> Stage | None:
        """The whole chain, if it is a crank, a coupler and a rocker."""
        return self.crank_stages[0] if len(self.dyads) == 1 and not self.sliders and self.crank_stages else None

    @property
    def first_stages(self) -> list[Stage]:
        """Of those that the crank drives, the first on each of its pins."""
        return list({stage.rod.pivot: stage for stage in reversed(self.crank_stages)}.values())

    @cached_property
    def crank_stages(self) -> list[Stage]:
        stages = map(self.stage_of, self.outputs)
        return [stage for stage in stages if stage and stage.link is self.driver.body]

    def turning_with(self, body: Body) -> Body | None:
        """The link whose rotation a body shares: itself, or the guide of a block. None if it does not turn."""
        if body.is_link:
            return body
        guides = [slider.guide for slider in self.sliders if slider.block is body and slider.guide.is_link]
        return guides[0] if guides else None

    @cached_property
    def coincident(self) -> dict[Slider, str]:
        """For each block on a link, a spare letter for the point of the link that lies under it."""
        letters = (f"{letter}{number or ''}" for number in count() for letter in "QTUVWZ")
        spare = (letter for letter in letters if letter not in self.carriers)
        return {slider: next(spare) for slider in self.sliders if slider.guide.is_link}

    def under(self, slider: Slider) -> str:
        """A point that moves as a slot does at its block. Any point of a yoke will do."""
        return self.coincident.get(slider) or next(iter(slider.guide.points))

    @cached_property
    def spokes(self) -> dict[Body, tuple[str, str]]:
        """For each link, the point about which it is swung into place and the point that then fixes it."""
        found = {}
        if not self.driver.slider:
            crank = self.driver.body
            pins = [point for point in crank.true_points if point != self.shaft]
            pins += [under for slider, under in self.coincident.items() if slider.guide is crank]
            found[crank] = self.shaft, pins[0]
        for dyad in self.dyads:
            if isinstance(dyad, Meet):
                found |= {arm.body: (arm.pivot, dyad.joint) for arm in dyad.loci if isinstance(arm, Arm)}
            elif isinstance(dyad, Swivel):
                found[dyad.arm.body] = dyad.arm.pivot, self.coincident[dyad.slider]
        return found

    def ends_of(self, link: Body) -> tuple[str, str]:
        """A link's two ends, with the one about which it is swung first."""
        first, second = link.ends
        return (second, first) if self.spokes[link][0] == second else (first, second)

    @cached_property
    def size(self) -> float:
        return (
            max(abs(a - b) for body in self.bodies for a in body.points.values() for b in body.points.values()) or 1.0
        )


def find_dyads(frame: Body, links: Sequence[Body], sliders: Sequence[Slider], driver: Body) -> tuple[Dyad, ...]:
    bodies = [frame, *links, *(slider.block for slider in sliders)]
    joints = sum(len(body.points) for body in bodies) - len({p for body in bodies for p in body.points}) + len(sliders)
    mobility = 3 * (len(bodies) - 1) - 2 * joints
    if mobility != 1:
        verdict = (
            "one driver cannot control it; add a link or a guide, and check that joints share their letters"
            if mobility > 1
            else "it is a structure and cannot move; remove a link or a guide"
        )
        raise CaseError(f"{len(bodies)} links and {joints} joints have a mobility of {mobility}, so {verdict}", "links")
    placed, dyads = [frame, driver], []
    while waiting := [body for body in bodies if body not in placed]:
        known = {point for body in placed for point in body.points}
        if held := next((body for body in waiting if len(known & body.points.keys()) > 1), None):
            raise CaseError(
                "both its ends are fixed by other links, so this part is a structure while another is loose; "
                "check the letters of the joints",
                f"links.{held.name}",
            )
        dyad = _next_dyad(waiting, known, [slider for slider in sliders if slider.block in waiting])
        if dyad is None:
            raise CaseError(
                f"{listing(body.name for body in waiting)} cannot be built two links at a time, so no ruler and "
                "compass can place them; drive the chain from another link (for a Scotch yoke, give a slider a slot)",
                "links",
            )
        dyads.append(dyad)
        placed += dyad.bodies
    return tuple(dyads)


def _next_dyad(waiting: Sequence[Body], known: set[str], sliders: Sequence[Slider]) -> Dyad | None:
    arms = [Arm(body, point) for body in waiting if body.is_link for point in body.points if point in known]
    for slider in sliders:
        if slider.point in known:
            if arm := next((arm for arm in arms if arm.body is slider.guide), None):
                return Swivel(arm, slider)
            if track := next((other for other in sliders if other.block is slider.guide), None):
                return Yoke(track, slider)
    for joint in dict.fromkeys(point for body in waiting for point in body.points if point not in known):
        loci: list[Arm | Slider] = [arm for arm in arms if joint in arm.body.points]
        loci += [slider for slider in sliders if slider.point == joint and slider.guide not in waiting]
        if len(loci) > 1:
            return Meet(joint, (loci[0], loci[1]))
    return None


def preferred(joint: str, word: str, first: complex, second: complex, size: float) -> int:
    """+1 if the word names the first of a joint's two positions, and -1 if the second."""
    lead = ((first - second) / SIDES[word]).real
    if abs(lead) < 1e-7 * size < 1e-2 * abs(first - second):
        others = '"left" or "right"' if SIDES[word].imag else '"upper" or "lower"'
        raise CaseError(f"neither of its two positions is the {word} one; write {others}", f"assembly.{joint}")
    return 1 if lead >= 0 else -1


def crank_order(angle: float) -> float:
    """Of the two ends of a stroke, the first is that at which the crank's direction is less, from 0° up."""
    return round(float(angle), 6) % 360
