"""The extreme positions of a chain, on which its strokes, swings and time ratios are measured.

An output comes to rest when its rod is in line with the link that drives it, or when that link is at rest itself.
Each such position is tried on scrap paper, and the two that lie furthest apart are drawn.
"""

from __future__ import annotations

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import product

from polygon.basics.plane import cross, turn
from polygon.drafting.board import Board, Value
from polygon.drafting.diagram import Diagram, Line
from polygon.drafting.marks import Scale, Stroke
from polygon.drafting.symbols import dimension
from polygon.topics.linkage.chain import Body, Chain, Output, Slider, Stage, Swivel, Yoke, crank_order
from polygon.topics.linkage.motion import limit_figures as ink
from polygon.topics.linkage.motion import stroke_relations as s
from polygon.topics.linkage.motion.graphical.placing import Placer, Position, Sides, UnreachableError
from polygon.topics.linkage.motion.graphical.readings import OptionalStep
from polygon.topics.linkage.motion.timing import find_time_ratio
from polygon.working.quantities import Quantity

Drive = Stage | Swivel | Yoke  # by which the crank moves an output directly
_SIDES = 1, -1


@dataclass(frozen=True)
class Rest:
    """One way for an output to be at rest. With `onward`, it is the output of that later stage."""

    drive: Drive
    side: int
    is_folded: bool = False
    onward: Stage | None = None
    back: int = 0  # if it is the onward stage that is in line: the side on which the crank is then found

    @property
    def crank_pin(self) -> str:
        return self.drive.rod.pivot if isinstance(self.drive, Stage) else self.drive.slider.point

    def draw(self, placer: Placer, number: int) -> Position:
        position, drive = Position(number), self.drive
        if self.onward and self.back:
            placer.in_line(position, self.onward, self.is_folded, self.side)
            if isinstance(drive, Stage):
                placer.back_along_rod(position, drive, self.back)
            elif isinstance(drive, Swivel):
                placer.back_along_slot(position, drive, self.back)
            return position
        if isinstance(drive, Stage):
            placer.in_line(position, drive, self.is_folded, self.side)
        elif isinstance(drive, Swivel) and placer.chain.is_whitworth(drive):
            placer.square_to_centres(position, drive, self.side)
        elif isinstance(drive, Swivel):
            placer.tangent(position, drive, self.side)
        else:
            placer.square_to_slot(position, drive, self.side)
        if self.onward:
            placer.drive(position, self.onward)
        return position


def _drive_of(chain: Chain, output: Output) -> Drive | None:
    for dyad in chain.dyads:
        if isinstance(dyad, Swivel | Yoke) and chain.is_crank_pin(dyad.slider.point):
            if isinstance(dyad, Yoke) and dyad.track is output:
                return dyad
            if isinstance(dyad, Swivel) and dyad.arm.body is output and dyad.arm.pivot in chain.frame.points:
                return dyad
    stage = chain.stage_of(output)
    return stage if stage and stage.link is chain.driver.body else None


def _rests(chain: Chain, output: Output, rocking: Collection[Output]) -> Iterator[Rest]:
    if drive := _drive_of(chain, output):
        for side, is_folded in product(_SIDES, (False, True) if isinstance(drive, Stage) else (False,)):
            yield Rest(drive, side, is_folded)
    elif (stage := chain.stage_of(output)) and (drive := _drive_of(chain, stage.link)):
        if stage.link in rocking:
            yield from (replace(rest, onward=stage) for rest in _rests(chain, stage.link, rocking))
        for side, is_folded, back in product(_SIDES, (False, True), _SIDES):
            yield Rest(drive, side, is_folded, stage, back)


class Extremes:
    def __init__(self, chain: Chain, sides: Sides, board: Board, scale: Scale) -> None:
        self.chain, self.sides, self.board, self.scale = chain, sides, board, scale
        self.drawn: dict[tuple[Rest, ...], tuple[Placer, list[Position]]] = {}

    def construct(self, outputs: Collection[Output], whitworths: Sequence[Swivel]) -> None:
        """`outputs` go to and fro. Any that is more than two stages from the crank is left to the equations."""
        for dyad in whitworths:
            link, halves = dyad.arm.body, tuple(Rest(dyad, side) for side in _SIDES)
            placer, positions = self.drawn[halves] = self._draw(link, halves, is_timed=True)
            _Readings(placer, positions, link).times(dyad.slider.point)
        for output in sorted(outputs, key=lambda output: _drive_of(self.chain, output) is None):
            rests, is_timed = self._furthest(output, outputs)
            if not rests:
                continue
            earlier = tuple(replace(rest, onward=None) for rest in rests)
            if (stage := rests[0].onward) and earlier in self.drawn:
                placer, positions = self.drawn[earlier]
                self._carry_on(placer, positions, stage, output)
            else:
                placer, positions = self.drawn[rests] = self._draw(output, rests, is_timed)
            _Readings(placer, positions, output).take(rests[0].drive, is_timed)
        self.board.step("")  # so that nothing done afterwards brings an optional step with it

    def _furthest(self, output: Output, rocking: Collection[Output]) -> tuple[tuple[Rest, ...], bool]:
        """The two ends in their order, and whether the crank stands in only one place at each."""
        placer = Placer(Diagram(Board(), "scrap", "", self.scale), self.chain, self.sides)
        places, cranks = {}, {}
        for rest in _rests(self.chain, output, rocking):
            try:
                position = rest.draw(placer, 1)
            except UnreachableError:
                continue
            places[rest], cranks[rest] = position.place_of(output), crank_order(position.place_of(placer.crank))
        if len(places) < 2:
            return (), False
        if isinstance(output, Body):
            start = next(iter(places.values()))
            places = {rest: turn(start, angle) for rest, angle in places.items()}
        low, high = min(places.values()), max(places.values())
        ends = [[rest for rest in places if abs(places[rest] - end) < 1e-9 * (high - low)] for end in (low, high)]
        is_timed = all(len({cranks[rest] for rest in end}) == 1 for end in ends)
        return tuple(sorted((end[0] for end in ends), key=cranks.__getitem__)), is_timed

    def _draw(self, output: Output, rests: Sequence[Rest], is_timed: bool) -> tuple[Placer, list[Position]]:
        name = output.point if isinstance(output, Slider) else output.name
        key = f"extremes-{len(self.drawn) + 1}" if self.drawn else "extremes"
        caption = f"Extreme positions of {name}" if self.drawn else "Extreme positions"
        d = Diagram(self.board, "extremes", caption, replace(self.scale, key=key))
        d.step(f"Begin the diagram of the extreme positions of {name}.")
        placer, first_step = Placer(d, self.chain, self.sides), len(self.board.steps)
        placer.begin(rests[0].crank_pin)
        d.ink(ink.crank_circle(placer, rests[0].crank_pin))
        positions = []
        for number, rest in enumerate(rests, 1):
            d.step("")
            positions.append(position := rest.draw(placer, number))
            if isinstance(rest.drive, Swivel) and not rest.back:
                placer.mark_end(position, rest.drive.arm)
            d.ink(*ink.links(placer, position, position.axes), *ink.blocks(position, position.blocks))
            d.ink(*ink.points(placer, position, position.points))
        d.figure.add(*(ink.line_of_stroke(slider, positions) for slider in placer.guides), step=first_step)
        d.figure.add(*ink.pivots(placer, placer.fixed), step=first_step)
        if is_timed:
            shaft = placer.fixed[placer.shaft].at
            first, second = (position.points[rests[0].crank_pin].at - shaft for position in positions)
            d.ink(*ink.angle_between(shaft, first, second, 5, s.RETURN.symbol))
            d.ink(*ink.rest_of_turn(shaft, first, second, 6.5, s.WORKING.symbol))
        return placer, positions

    def _carry_on(self, placer: Placer, positions: Sequence[Position], stage: Stage, output: Output) -> None:
        """The output is at its ends together with the link that drives it, which is drawn already."""
        d, fixed = placer.diagram, set(placer.fixed)
        name = output.point if isinstance(output, Slider) else output.name
        served = [s.of_output(quantity, output) for quantity in s.OF_AN_OUTPUT]
        d.step(f"{name} is at its ends together with {stage.link.name}.", serves=served)
        for position in positions:
            marked, bodies = set(position.points), set(position.axes)
            placer.drive(position, stage)
            fresh = [link for link in position.axes if link not in bodies]
            if stage.rod.pivot not in marked:
                fresh.append(stage.link)
            d.ink(*ink.links(placer, position, fresh))
            d.ink(*ink.blocks(position, [output] if isinstance(output, Slider) else []))
            d.ink(*ink.points(placer, position, [point for point in position.points if point not in marked]))
        d.ink(*ink.pivots(placer, [point for point in placer.fixed if point not in fixed]))
        if isinstance(output, Slider):
            d.ink(ink.line_of_stroke(output, positions))


class _Readings:
    """Each is taken, and drawn for, only if it is needed."""

    def __init__(self, placer: Placer, positions: Sequence[Position], output: Output) -> None:
        self.placer, self.diagram, self.board = placer, placer.diagram, placer.board
        self.positions, self.output = positions, output

    def take(self, drive: Drive, is_timed: bool) -> None:
        output = self.output
        if isinstance(output, Slider):
            self._stroke(self._own(s.STROKE), output.point)
        else:
            self._swing(output)
        if is_timed and isinstance(output, Body):  # the crank angles say which end is the first
            self._directions(output, (s.FIRST_ANGLE, s.SECOND_ANGLE))
        if isinstance(drive, Swivel) and drive.arm.body is output and self.placer.chain.is_quick_return(drive):
            self._lever(drive)
        if is_timed:
            self._directions(self.placer.crank, (s.FIRST_CRANK, s.SECOND_CRANK))
            self.times(drive.rod.pivot if isinstance(drive, Stage) else drive.slider.point)

    def _own(self, quantity: Quantity) -> Quantity:
        return s.of_output(quantity, self.output)

    def _letters(self, point: str) -> list[str]:
        return [position.letter(point) for position in self.positions]

    def _stroke(self, wanted: Quantity, point: str) -> None:
        d, (first, second) = self.diagram, (position.points[point] for position in self.positions)
        step = OptionalStep(d, f"The stroke of {point} is {''.join(self._letters(point))}.", [wanted])
        is_shaft_on_left = cross(second.at - first.at, self.placer.fixed[self.placer.shaft].at - first.at) > 0
        offset = 9 if any(slider.point == point for slider in self.placer.guides) else 6
        d.ink(*dimension(first.at, second.at, -offset if is_shaft_on_left else offset, wanted.symbol))
        step.read(wanted, d.length(first, second))

    def _arms(self, link: Body, point: str) -> list[Line]:
        """From a link's pivot through one of its pins, or its block."""
        pivot = self.placer.fixed[self.placer.chain.pivot_of(link) or ""]
        return [self.diagram.join(pivot, position.points[point]) for position in self.positions]

    def _angle(self, first: Line, second: Line) -> Value:
        return abs(self.diagram.between(first, second))

    def _rule(self, axis: Line, link: Body) -> Line:
        """A link's own axis through its pivot, which need not be one of its sides."""
        pivot = self.placer.fixed[self.placer.chain.pivot_of(link) or ""].at
        if self.placer.chain.pivot_of(link) not in link.ends or len(link.points) > 2:
            self.diagram.ink(Stroke((pivot, pivot + 0.1 * self.placer.chain.size * axis.way)))
        return axis

    def _swing(self, link: Body) -> None:
        d, wanted, pivot = self.diagram, self._own(s.SWING), self.placer.chain.pivot_of(link) or ""
        marked = [point for point in link.points if all(point in position.points for position in self.positions)]
        step = OptionalStep(d, f"The swing of {link.name} is the angle between its two positions.", [wanted])
        if marked:
            first, second = self._arms(link, marked[0])
        else:
            first, second = (self._rule(position.axes[link], link) for position in self.positions)
        d.ink(*ink.angle_between(self.placer.fixed[pivot].at, first.way, second.way, 19, s.SWING.symbol))
        step.read(wanted, self._angle(first, second))

    def _directions(self, link: Body, quantities: tuple[Quantity, Quantity]) -> None:
        d, wanted = self.diagram, [self._own(quantity) for quantity in quantities]
        step = OptionalStep(d, f"Read the direction of {link.name} in each position, anticlockwise from +x.", wanted)
        pivot = self.placer.fixed[self.placer.chain.pivot_of(link) or ""].at
        for general, position, radius_mm in zip(quantities, self.positions, (10.5, 14.5), strict=True):
            axis = self._rule(position.axes[link], link)
            d.ink(*ink.from_level(pivot, axis.way, radius_mm, general.symbol))
            step.read(self._own(general), d.direction(axis))

    def _lever(self, drive: Swivel) -> None:
        d, lever, wanted = self.diagram, drive.arm.body, self._own(s.INCLINATION)
        pivot, shaft = self.placer.fixed[drive.arm.pivot], self.placer.fixed[self.placer.shaft]
        words = (
            f"At each end {lever.name} leans equally from the line of centres, {drive.arm.pivot}{self.placer.shaft}."
        )
        step = OptionalStep(d, words, [wanted])
        centres, slot = d.join(pivot, shaft), self._arms(lever, drive.slider.point)[0]
        d.ink(*ink.angle_between(pivot.at, centres.way, slot.way, 26, s.INCLINATION.symbol))
        step.read(wanted, self._angle(centres, slot))
        if self.placer.chain.has_free_chord(drive):
            self._stroke(s.chord_of(lever, drive.arm.pivot), lever.other_end(drive.arm.pivot))

    def times(self, pin: str) -> None:
        returning = self._own(s.RETURN)
        first, second = self._letters(pin)
        words = f"The quicker stroke takes the crank through the angle {first}{self.placer.shaft}{second}."
        step = OptionalStep(self.diagram, words, [returning])
        step.read(returning, self._angle(*self._arms(self.placer.crank, pin)))
        find_time_ratio(self.placer.working, self.output)
