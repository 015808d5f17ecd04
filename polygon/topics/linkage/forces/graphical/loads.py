"""The force analysis on the board: inertia forces, virtual work, superposition, and a free body for each link."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace

import numpy as np

from polygon.basics.errors import CaseError
from polygon.basics.notation import Grid, bold, italic, sense, symbol
from polygon.basics.plane import direction, dot, unit
from polygon.drafting.board import Number
from polygon.drafting.diagram import Diagram, Point
from polygon.drafting.marks import Disc, Figure, Label, Mark, Scale, Stroke
from polygon.drafting.polygons import Polygon
from polygon.drafting.symbols import angle_arc, arc, dimension, produced, turning
from polygon.reading.units import COUPLE, FORCE, LENGTH, SPEED, VELOCITY, Unit
from polygon.topics.linkage.chain import Body
from polygon.topics.linkage.forces.graphical.members import Forces, Loading, Members
from polygon.topics.linkage.motion.figures import Outline
from polygon.topics.linkage.motion.graphical.images import Accelerations, Velocities
from polygon.topics.linkage.problem import LOCKED, Load, Mechanism, efficiency
from polygon.topics.statics import Couple, Force, total

_TRIALS = 80
_MOST_PANELS = 8
_MEMBERS = {2: "two-force member", 3: "three-force member", 4: "four-force member"}
_WATT = Unit("W", 1)


@dataclass
class Share:
    """One load of a superposition: what it puts on its body, and the power of each part."""

    name: str
    words: str
    body: Body
    parts: list[Force | Couple]
    marks: list[Mark]
    working: list[tuple[str, Number, Number, bool]]  # label, size, speed along it, and whether it is a couple

    @property
    def power(self) -> Number:
        return total([size * speed for _, size, speed, _ in self.working])


class ForceAnalysis:
    def __init__(self, mechanism: Mechanism, velocities: Velocities, accelerations: Accelerations | None) -> None:
        self.mechanism, self.velocities, self.accelerations = mechanism, velocities, accelerations
        self.space, self.chain, self.board, self.units = (
            velocities.space,
            velocities.chain,
            velocities.board,
            velocities.units,
        )
        self.outline = Outline.of(self.space)
        self.tables: list[Grid] = []
        self.inertias: list[Force] = []
        lengths = [link.length for link in self.chain.links]
        least = min(max(50, 20 * max(lengths) / min(lengths)), 90)
        self._body_scale = replace(self.space.diagram.scale, key="free-body", least_mm=least, most_mm=130)
        self._force_scale = Scale("force-polygon", FORCE, self.units.of(FORCE), 48, 110)
        self._effort_dimension = FORCE if self.chain.driver.slider else COUPLE

    def construct(self) -> None:
        mechanism, board = self.mechanism, self.board
        shares = [self._given(load, load.size) for load in mechanism.loads if load.size is not None]
        shares += [
            self._of_mass(body)
            for body in self.chain.bodies
            if body.mass and (mechanism.gravity or mechanism.has_inertia)
        ]
        sought = mechanism.sought
        size = self._size_by_virtual_work(sought, shares) if sought else 0.0
        last, size = self._trials(shares, size) if mechanism.has_friction else (None, size)
        if sought:
            shares.append(self._given(sought, size if last else board.report(mechanism.sought_name, size)))
        self._drawn = [next(share for share in shares if share.name == load.name) for load in mechanism.loads]
        ideal = self._virtual_work(shares)
        if 1 < len(shares) <= _MOST_PANELS and mechanism.superposition and not mechanism.has_friction and not sought:
            self._superpose(shares)
        members = self._free_bodies(shares, last)
        self._report(members)
        if not sought:
            board.report(self.chain.effort_name, members.effort)
        elif last:
            board.report(mechanism.sought_name, self._corrected(size, members.effort))
        if mechanism.has_friction:
            board.report(
                "efficiency",
                board.calculate(lambda a, b: efficiency(a, b, self.velocities.rate), ideal, members.effort),
            )
        self._pin_details(members)
        if self.inertias:
            self._shaking_force()

    def load_marks(self) -> Iterator[Mark]:
        """The given loads, for the space diagram."""
        for load, share in zip(self.mechanism.loads, self._drawn, strict=True):
            (part,) = share.parts
            size = part.size if isinstance(part, Force) else part.moment
            value = "?" if load.size is None else self.units.show(abs(float(size)), FORCE if load.point else COUPLE)
            if load.size is None:  # drawn the way that the case calls positive, so as to give nothing away
                part = replace(part, size=1.0) if isinstance(part, Force) else replace(part, moment=1.0)
            yield from self._arrows(share.body, [replace(part, label=f"{part.label} = {value}")])

    # The loads

    def _speed_along(self, image: Point, force: Force) -> Number:
        v = self.velocities
        return v.diagram.along(v.pole, image, v.diagram.line(v.pole, force.angle, "none"))

    def _given(self, load: Load, size: Number) -> Share:
        number = load.name.removeprefix("load") * (len(self.mechanism.loads) > 1)
        if load.point is None:
            couple = Couple(symbol("M", number), size)
            working = (couple.label, size, self.velocities.rates[load.body], True)
            return Share(load.name, f"{couple.label} on {load.body.name}", load.body, [couple], [], [working])
        force = Force(f"P{number}", symbol("P", number), size, load.angle, self.space.points[load.point])
        working = (force.label, size, self._speed_along(self.velocities.points[load.point], force), False)
        return Share(load.name, f"{force.label} at {load.point}", load.body, [force], [], [working])

    def _of_mass(self, body: Body) -> Share:
        number, gravity = str(self.chain.number(body)), self.mechanism.gravity
        centre, velocity = self.space.point_on(body, body.centre), self.velocities.image(body, body.centre)
        share = Share(f"{body.short_name}.mass", f"The mass of {body.name}", body, [], [], [])
        if body.is_link:
            share.marks += [Disc(centre.at, 0.8, "ink"), Label(centre.at, symbol("G", number), clear_mm=0.8)]
        if self.mechanism.has_inertia:
            self._add_inertia(share, centre, velocity)
        if gravity:
            share.parts.append(weight := Force(f"W{number}", symbol("W", number), body.mass * gravity, 270.0, centre))
            share.working.append((weight.label, weight.size, self._speed_along(velocity, weight), False))
        return share

    def _add_inertia(self, share: Share, centre: Point, velocity: Point) -> None:
        body, images, board, units = share.body, self.accelerations, self.board, self.units
        assert images is not None
        d, name, number = images.diagram, body.short_name, str(self.chain.number(body))
        image = images.image(body, body.centre)
        acceleration, moving = (
            d.length(images.pole, image),
            abs(image.at) > 1e-9 * max(abs(p.at) for p in images.points.values()),
        )
        d.step(f"The centre of mass of {body.name} has an acceleration of {d.amount(acceleration * moving)}.")
        if body.is_link and moving:
            d.vector(images.pole, image, f"G{number}", symbol("a", f"G{number}"), "medium")
            d.ink(Stroke((images.points[body.ends[0]].at, images.points[body.ends[1]].at)))
        size = board.report(f"{name}.inertia_force", acceleration * body.mass)
        angle = board.report(f"{name}.inertia_force.angle", d.angle(images.pole, image) + 180)
        moment = board.report(f"{name}.inertia_couple", images.rates[body] * (-body.mass * body.gyration**2))
        force, couple = (
            Force(f"Fi{number}", symbol("F", f"i{number}"), size, angle, centre),
            Couple(symbol("C", f"i{number}"), moment),
        )
        share.working.append((force.label, size, self._speed_along(velocity, force), False))
        if float(moment):
            share.working.append((couple.label, moment, self.velocities.rates[body], True))
        self.inertias.append(force)
        board.remark(
            f"The inertia force {force.label} = {italic('m a')} = {units.show(float(size) * moving, FORCE)} is opposite to it."
        )
        if not moving:
            share.parts.append(couple)
            return
        offset = moment / size
        if body.is_link:
            board.report(f"{name}.inertia_offset", abs(offset))
        if not 1e-9 * self.chain.size < abs(float(offset)) < self.chain.size:  # nil, or off the paper
            share.parts += [force, couple]
            return
        through = self.space.diagram.lay_off(centre, offset, angle - 90)
        board.remark(
            f"Moving it {italic('h')} = {italic('Iα')} ÷ {italic('m a')} = {units.show(abs(float(offset)), LENGTH)} "
            f"aside gives it the inertia couple, which opposes {italic('α')}."
        )
        share.parts.append(replace(force, through=through))
        share.marks += dimension(
            centre.at, through.at, 0, f"{symbol('h', 'i')} = {self._body_scale.unit.number(abs(float(offset)), 3)}"
        )

    def _shaking_force(self) -> None:
        scale = replace(self._force_scale, key="shaking-polygon", least_mm=35, most_mm=70)
        polygon = Polygon(
            Diagram(self.board, scale.key, f"Shaking force ({scale.unit.symbol})", scale), "polygon of inertia forces"
        )
        for force in self.inertias:
            polygon.lay(force.side)
        resultant = polygon.resultant("shaking", "shaking force")
        self.board.report("frame.shaking_force", resultant.length or 0.0)
        self.board.report("frame.shaking_force.angle", resultant.angle or 0.0)

    # Virtual work

    def _size_by_virtual_work(self, load: Load, others: list[Share]) -> Number:
        self._unit_power = self._given(load, 1.0).power
        power = total([share.power for share in others]) + (self.mechanism.torque or 0) * self.velocities.rate
        size = -power / self._unit_power
        shown = self.units.show(float(size), FORCE if load.point else COUPLE)
        self.board.step(
            f"By virtual work, the powers of the torque and the loads add up to nothing, which makes the unknown load {shown}."
        )
        return size

    def _corrected(self, size: Number, torque: Number) -> Number:
        return size + (torque - (self.mechanism.torque or 0)) * self.velocities.rate / self._unit_power

    def _virtual_work(self, shares: list[Share]) -> Number:
        units, rate = self.units, self.velocities.rate
        power = total([share.power for share in shares])
        effort = self.board.report(f"{self.chain.effort_name}.virtual_work", -power / rate)
        rows = [
            [
                label,
                units.show(float(size), COUPLE if couple else FORCE),
                (SPEED.default if couple else units.of(VELOCITY)).show(round(float(speed), 12)),
                _WATT.number(round(float(size) * float(speed), 10)),
            ]
            for share in shares
            for label, size, speed, couple in share.working
        ]
        slides = self.chain.driver.slider is not None
        driver = [
            units.show(round(float(effort), 9), self._effort_dimension),
            (units.of(VELOCITY) if slides else SPEED.default).show(rate),
        ]
        rows.append([italic("P" if slides else "T"), *map(bold, driver), _WATT.number(round(-float(power), 10))])
        title = "Virtual work" + ", without friction" * self.mechanism.has_friction + ": the powers add up to zero"
        self.tables.append(Grid(title, ["Load", "Size", "Speed along it", "Power (W)"], rows))
        return effort

    # Polygons

    def _loading(self, shares: Iterable[Share]) -> Loading:
        loading: dict[Body, list[Force | Couple]] = defaultdict(list)
        for share in shares:
            loading[share.body] += share.parts
        return loading

    def _trials(self, shares: list[Share], size: Number) -> tuple[Forces, float]:
        """Repeat the construction on scrap paper until the senses and sizes that friction depends on are steady."""
        last: Forces = {}
        sought, trial_size, slope, before = self.mechanism.sought, float(size), 1.0, None
        for _ in range(_TRIALS):
            with self.board.trial():
                scrap = Diagram(self.board, "", "", self._body_scale)
                loading = self._loading([*shares, self._given(sought, trial_size)] if sought else shares)
                members = Members(
                    self.mechanism,
                    self.velocities,
                    loading,
                    dict.fromkeys(self.chain.bodies, scrap).__getitem__,
                    self._force_scale,
                    last=last,
                )
                forces, miss = members.forces, float(self._corrected(0.0, members.effort)) if sought else 0.0
            largest = max(map(abs, forces.values()))
            if (
                last
                and all(abs(forces[pair] - last[pair]) <= 1e-9 * largest for pair in forces)
                and abs(miss) <= 1e-9 * abs(trial_size)
            ):
                return forces, trial_size
            if before and abs(trial_size - before[0]) > 1e-4 * abs(trial_size) and miss != before[1]:
                slope = min(max((before[1] - miss) / (trial_size - before[0]), 0.05), 20)
            before, last = (trial_size, miss) if last else None, forces
            trial_size += miss / slope
        raise CaseError(LOCKED, "loads")

    def _superpose(self, shares: list[Share]) -> None:
        efforts, rows = [], []
        for share in shares:
            panel = Diagram(
                self.board,
                "superposition",
                f"{share.words} alone",
                replace(self._body_scale, key="superposition", least_mm=44, most_mm=85),
            )
            panel.step(f"Take {share.words[0].lower()}{share.words[1:]} alone.")
            self.outline.draw(panel.figure, dict.fromkeys(self.chain.bodies, len(self.board.steps)))
            panel.ink(*share.marks, *self._arrows(share.body, share.parts))
            scale = replace(self._force_scale, key=f"force-polygon-{share.name}", least_mm=32, most_mm=60)
            title = share.parts[0].label + " alone"
            members = Members(
                self.mechanism,
                self.velocities,
                self._loading([share]),
                dict.fromkeys(self.chain.bodies, panel).__getitem__,
                scale,
                title,
            )
            efforts.append(self.board.report(f"{share.name}.{self.chain.effort_name.split('.')[1]}", members.effort))
            panel.figure.note = f"Its share: {self._effort_words(efforts[-1])}"
            rows.append([share.words, self._effort_words(efforts[-1])])
        effort = self.board.report(f"{self.chain.effort_name}.superposition", total(efforts))
        self.board.step(
            f"The shares add up to {self._effort_words(effort)}. For the pin forces, now take all the loads together."
        )
        self.tables.insert(
            0, Grid("Superposition", ["Load", "Share"], [*rows, ["Sum", bold(self._effort_words(effort))]])
        )

    def _effort_words(self, effort: Number) -> str:
        value = round(float(effort), 10)
        if self.chain.driver.slider or not value:
            return self.units.show(value, self._effort_dimension)
        return f"{self.units.show(abs(value), COUPLE)} {sense(value)}"

    def _arrows(self, body: Body, parts: Iterable[Force | Couple]) -> Iterator[Mark]:
        corners = [self.space.points[point].at for point in body.points]
        middle, pivot = sum(corners) / len(corners), self.chain.pivot_of(body)
        couples = 0
        for part in parts:
            if isinstance(part, Force):
                # An arrow is kept off its own link: it pushes from outside if it points inward.
                inward = (
                    dot(part.vector, middle - part.through.at)
                    > 0.3 * abs(part.vector) * abs(middle - part.through.at)
                    > 0
                )
                yield from part.arrow(push=inward or not body.is_link, gap_mm=1.2 if body.is_link else 4.2)
            elif float(part.moment):
                driving = pivot is not None and part.label == italic("T")
                centre = self.space.points[pivot or ""].at if driving else middle
                facing = direction(centre - middle) if driving else direction(corners[-1] - corners[0]) + 90
                yield from turning(centre, float(part.moment), part.label, facing, 5.5 + 2.5 * couples)
                couples += not driving

    def _free_bodies(self, shares: list[Share], last: Forces | None) -> Members:
        sheets: dict[Body, Diagram] = {}
        first_step: dict[Body, int] = {}

        def sheet_for(body: Body) -> Diagram:
            if body not in sheets:
                sheets[body], first_step[body] = (
                    Diagram(self.board, "free-body", "", self._body_scale),
                    len(self.board.steps),
                )
            return sheets[body]

        start = len(self.board.figures)
        members = Members(
            self.mechanism, self.velocities, self._loading(shares), sheet_for, self._force_scale, last=last
        )
        for body in members.order:
            d, number = sheet_for(body), self.chain.number(body)
            forces, couples = members.acting(body)
            kind = _MEMBERS.get(len(forces), f"{len(forces)} forces") if forces else "no load"
            if couples:
                kind = f"{('no', 'one', 'two', 'three', 'four', 'several')[min(len(forces), 5)]} forces and a couple"
            d.figure.caption = f"Link {number} ({body.name}): {kind}"
            first = next(iter(body.points))
            d.figure.task, d.figure.start = f"Free body of {body.name}", (self.space.points[first].at, first)
            outline = [*self.outline.body(body), *(mark for point in body.points for mark in self.outline.point(point))]
            d.figure.add(
                *outline,
                *(mark for share in shares if share.body is body for mark in share.marks),
                step=min(first_step[body], members.steps[body]),
            )
            d.figure.add(
                *self._friction_circles(body), *self._arrows(body, [*forces, *couples]), step=members.steps[body]
            )
            if len(forces) == 2 and not couples and body.is_link:
                d.figure.add(produced(forces[0].through.at, forces[1].through.at, "dashed"), step=members.steps[body])
                pulled = dot(forces[0].vector, forces[0].through.at - forces[1].through.at) > 0
                d.figure.note = (
                    f"In {'tension' if pulled else 'compression'}: {self.units.show(abs(forces[0].vector), FORCE)}"
                )
        bodies = [sheets[body].figure for body in members.order]
        self.board.figures[start:] = [
            *bodies,
            *(figure for figure in self.board.figures[start:] if figure not in bodies),
        ]
        return members

    def _friction_circles(self, body: Body) -> Iterator[Mark]:
        for point in body.points:
            if point in self.mechanism.pins and (radius := self.mechanism.pins[point].friction_radius):
                yield arc(self.space.points[point].at, radius)

    def _pin_details(self, members: Members) -> None:
        """Friction circles are too small to see on the links, so each pin is drawn again, enlarged."""
        scale, rates = replace(self._body_scale, key="friction-circle", least_mm=22, most_mm=36), self.velocities.rates
        for point, pin in self.mechanism.pins.items():
            host, body = self.chain.carriers[point][:2]
            force, at = members.found[host, body], self.space.points[point].at
            if not (pin.friction and force.vector):
                continue
            note = f"Friction circle: radius {self.units.show(pin.friction_radius, LENGTH, 3)}"
            figure = Figure("friction-circle", f"Pin {point}", scale, note=note)
            touch, reach = force.through.at, 1.25 * pin.radius * unit(force.vector)
            marks: list[Mark] = [arc(at, pin.radius, pen="medium"), arc(at, pin.friction_radius), Disc(at, 0.25, "ink")]
            marks += [
                Stroke((touch - reach, touch + reach), "medium", heads=1),
                Label(touch + reach, force.label, toward=reach),
            ]
            if abs(relative := float(rates[body]) - float(rates[host])) > 1e-9 * abs(self.velocities.rate):
                span, name = math.copysign(60, relative), symbol("ω", self.chain.pair(body, host))
                marks += angle_arc(at, direction(reach) + 90 - span / 2, span, 2.5, name, "medium", pin.radius)
            figure.add(*marks, step=members.steps[body])
            self.board.figures.append(figure)

    def _report(self, members: Members) -> None:
        board, chain = self.board, self.chain

        def vector(name: str, size: Number, angle: Number) -> Number:
            board.report(f"{name}.angle", angle + 180 * (float(size) < 0))
            return board.report(name, board.calculate(np.abs, size))

        for point, (host, *others) in chain.carriers.items():
            names = [f"{point}.force" + f".{body.short_name}" * (len(others) > 1) for body in others]
            forces = [members.found[host, body] for body in others]
            sizes = [vector(name, force.size, force.angle) for name, force in zip(names, forces, strict=True)]
            if len(sizes) > 1:
                board.report(f"{point}.force", max(sizes, key=float))
        for slider, guide in self.space.guides.items():
            force = members.found[slider.guide, slider.block]
            lean = direction(force.vector / guide.way)
            size = board.calculate(np.abs, force.size)
            vector(f"{slider.name}.normal", size * math.sin(math.radians(lean)), guide.angle + 90)
            board.report(f"{slider.name}.friction", size * abs(math.cos(math.radians(lean))))
