"""The force analysis, in the order in which a student draws it."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field, replace
from functools import cached_property

from polygon.basics.errors import CaseError
from polygon.basics.notation import listing, symbol
from polygon.drafting.board import Number
from polygon.drafting.diagram import Diagram
from polygon.drafting.marks import Mark, Scale
from polygon.drafting.polygons import Polygon
from polygon.reading.units import FORCE
from polygon.topics.linkage.chain import Body, Slider
from polygon.topics.linkage.forces import arithmetic, figures
from polygon.topics.linkage.forces import relations as r
from polygon.topics.linkage.forces.arithmetic import work
from polygon.topics.linkage.forces.graphical.free_bodies import draw_free_bodies, draw_friction_circles
from polygon.topics.linkage.forces.graphical.joints import Forces, Joints, Paper, Rubbing
from polygon.topics.linkage.forces.graphical.loading import Share, by_body, inertia_forces, load_share, mass_share
from polygon.topics.linkage.forces.graphical.members import hold_chain
from polygon.topics.linkage.forces.graphical.virtual_work import VirtualWork
from polygon.topics.linkage.forces.results import vectors
from polygon.topics.linkage.graphical import Drawing
from polygon.topics.linkage.motion import relations as motion
from polygon.topics.linkage.motion.figures import Outline
from polygon.topics.linkage.motion.graphical.images import Velocities
from polygon.topics.linkage.problem import LOCKED, Load, Mechanism
from polygon.working.lines import stated
from polygon.working.quantities import Quantity

_TRIALS = 80
_MOST_PANELS = 8
_TURNS = {1: "turns anticlockwise", -1: "turns clockwise", 0: "is still"}


@dataclass
class ForceDrawing:
    methods: list[Quantity] = field(default_factory=list)  # the results that depend on which constructions were made
    load_marks: list[Mark] = field(default_factory=list)


def _part_names(force: Quantity) -> tuple[str, str]:
    return f"{force.name.lower()}.x", f"{force.name.lower()}.y"


class ForceAnalysis:
    def __init__(self, mechanism: Mechanism, drawing: Drawing, velocities: Callable[[], Velocities]) -> None:
        self._velocities = velocities
        self.mechanism, self.drawing, self.space = mechanism, drawing, drawing.space
        self.chain, self.board, self.units = self.space.chain, self.space.board, self.space.units
        self.effort, self.held = r.effort(self.chain), r.held_effort(mechanism)
        self.made = ForceDrawing()
        lengths = [link.length for link in self.chain.links]
        least = min(max(50, 20 * max(lengths) / min(lengths)), 150)
        self.body_scale = replace(
            self.space.diagram.scale, key="free-body", least_mm=least, most_mm=max(130, 1.2 * least)
        )
        self.force_scale = Scale("force-polygon", FORCE, self.units.of(FORCE), 48, 110)

    def construct(self) -> ForceDrawing:
        mechanism = self.mechanism
        shares = self._known_loads()
        self._find_friction()
        if mechanism.sought:
            self._balance_sought(mechanism.sought, shares)
        rubbing = self._trials(shares) if mechanism.has_friction else None
        if mechanism.sought:
            shares.append(self._sought_share(mechanism.sought))
        if (
            mechanism.superposition
            and 1 < len(shares) <= _MOST_PANELS
            and not (mechanism.has_friction or mechanism.sought)
        ):
            self._superpose(shares)
        joints = self._hold_all_loads(shares, rubbing)
        if mechanism.sought and rubbing:
            self._correct_sought(mechanism.sought)
        if mechanism.efficiency and not mechanism.sought:
            arithmetic.find_with_losses(self.board, mechanism)
        self._resolve_guide_forces(joints)
        self._find_greatest_pin_forces()
        self._add_inertia_forces(shares)
        self._find_effort_by_virtual_work(shares, joints.largest)
        arithmetic.find_moment_and_power(self.board, mechanism)
        resolved = [force for force in vectors(mechanism) if mechanism.asks(*_part_names(force))]
        arithmetic.find_parts(self.board, resolved)
        self.made.load_marks = figures.given_loads(mechanism, self.space)
        if mechanism.has_friction and not self.chain.driver.speed:
            self.space.diagram.figure.add(*figures.sense_of_driver(self.space))
        return self.made

    # The loads

    def _known_loads(self) -> list[Share]:
        mechanism, shares = self.mechanism, []
        self.board.step("")
        for load in mechanism.loads:
            if load.size is not None:
                self.board.given(size := r.load_size(mechanism, load), load.size)
                shares.append(load_share(mechanism, self.space, load, size))
        for body in self.chain.bodies:
            if body.mass and (mechanism.gravity or mechanism.has_inertia):
                shares.append(mass_share(mechanism, self.space, body, self.drawing.accelerations))
        return shares

    def _find_friction(self) -> None:
        mechanism, board = self.mechanism, self.board
        if not mechanism.has_friction:
            return
        rubbing = Rubbing(self._velocities(), {})
        if guides := [slider for slider in self.chain.sliders if slider.friction]:
            board.step("The force of a guide leans from the normal by the angle of friction.")
            for slider in guides:
                arithmetic.find_friction_angle(board, mechanism, slider.friction)
        if points := mechanism.rough_pins:
            board.step("The force at a rough pin touches its friction circle, on the side that opposes the turning.")
            for point in points:
                board.remark(self._turning_at(point, rubbing))
            for point in points:
                arithmetic.find_friction_circle(board, mechanism, point)

    def _turning_at(self, point: str, rubbing: Rubbing) -> str:
        host, *others = self.chain.carriers[point]
        ways = [f"link {self.chain.number(body)} {_TURNS[rubbing.turning(host, body)]}" for body in others]
        return f"At {point}, {listing(ways)} on link {self.chain.number(host)}."

    # Virtual work, and an unknown load

    @cached_property
    def _virtual_work(self) -> VirtualWork:
        return VirtualWork(self._velocities())

    def _trial_load(self, load: Load) -> Quantity:
        """With friction, the unknown load is only tried at first."""
        size = r.load_size(self.mechanism, load)
        if self.mechanism.has_friction:
            return size.but(name=f"trial {size.name}", symbol=f"{size.symbol}′", words=f"{size.words}, as tried")
        return size

    def _sought_share(self, load: Load) -> Share:
        return load_share(self.mechanism, self.space, load, self._trial_load(load))

    def _balance_sought(self, load: Load, known: list[Share]) -> None:
        virtual, board, wanted = self._virtual_work, self.board, self._trial_load(load)
        board.step("")
        board.given(self.effort, self.mechanism.torque or 0.0)
        if self.mechanism.efficiency:
            arithmetic.find_with_losses(board, self.mechanism)
            board.step("")
        board.report(wanted, 1.0)  # only its line is known yet
        share = self._sought_share(load)
        speed = virtual.speed_along(share, share.parts[0])
        powers = virtual.powers(known)
        powers.append(virtual.power_of_couple(self.held, virtual.velocities.driver_rate()))
        virtual.balance(wanted, speed, powers)
        self._load_for_torque = -virtual.velocities.rate / float(board[speed])  # what it gains, without friction

    def _found_torque(self) -> Quantity:
        """Where the torque is given, the one that the free bodies come to."""
        if self.mechanism.sought:
            return self.effort.but(name="torque found", symbol=f"{self.effort.symbol}′", words="Torque for that load")
        return self.held

    def _shortfall(self) -> Number:
        """How much the load that was tried falls short of the one for the given torque."""
        shortfall: Number = ((self.mechanism.torque or 0.0) - self.board[self._found_torque()]) * self._load_for_torque
        return shortfall

    def _correct_sought(self, load: Load) -> None:
        self.board.step("That is the given torque, so the load that was tried is the answer.")
        size = self.board[self._trial_load(load)] + self._shortfall()
        self.board.searched(r.load_size(self.mechanism, load), size, "the load that gives the stated torque")

    def _find_effort_by_virtual_work(self, shares: list[Share], large_force: float) -> None:
        mechanism, ideal = self.mechanism, r.effort_by_virtual_work(self.mechanism)
        self.made.methods.append(ideal)
        if mechanism.sought and not mechanism.has_friction:
            self.board.step("The unknown load was found from this torque.")
            work(self.board, r.TORQUE, r.SUM_OF_TORQUES.over([{r.MOMENT: self.held}]), {r.TORQUE: ideal})
            return
        virtual = self._virtual_work
        virtual.balance(ideal, virtual.velocities.driver_rate(), virtual.powers(shares))
        if mechanism.has_friction:
            arithmetic.find_efficiency(self.board, mechanism, large_force)
            self.made.methods.append(r.EFFICIENCY)

    # Friction

    def _trials(self, shares: list[Share]) -> Rubbing:
        """Repeat the construction on scrap paper until the senses and sizes that friction depends on are steady."""
        sought, velocities = self.mechanism.sought, self._velocities()
        size = float(self.board[self._trial_load(sought)]) if sought else 0.0
        last: Forces = {}
        slope, before = 1.0, None
        for _ in range(_TRIALS):
            forces, miss = self._try(shares, size, Rubbing(velocities, last))
            largest = max(map(abs, forces.values()))
            is_steady = bool(last) and all(abs(forces[pair] - last[pair]) <= 1e-9 * largest for pair in forces)
            if is_steady and abs(miss) <= 1e-9 * abs(size):
                break
            if before and abs(size - before[0]) > 1e-4 * abs(size) and miss != before[1]:
                slope = min(max((before[1] - miss) / (size - before[0]), 0.05), 20)
            before = (size, miss) if last else None
            last, size = forces, size + miss / slope
        else:
            raise CaseError(LOCKED, "loads")
        if sought:
            self.board.step("Friction changes the load, so try loads until the construction gives the stated torque.")
            self.board.searched(self._trial_load(sought), size, "the last load tried")
        return Rubbing(velocities, forces)

    def _try(self, shares: list[Share], size: float, rubbing: Rubbing) -> tuple[Forces, float]:
        sought = self.mechanism.sought
        with self.board.trial():
            if sought:
                self.board.report(self._trial_load(sought), size)
                shares = [*shares, self._sought_share(sought)]
            scrap = Diagram(self.board, "", "", self.body_scale)
            joints = Joints(
                self.mechanism, self.space, by_body(shares), Paper(lambda _: scrap, self.force_scale), rubbing
            )
            hold_chain(joints, self._found_torque())
            return joints.forces, float(self._shortfall()) if sought else 0.0

    def _resolve_guide_forces(self, joints: Joints) -> None:
        for slider in self.chain.sliders:
            if slider.friction:
                self._resolve_guide_force(joints, slider)

    def _resolve_guide_force(self, joints: Joints, slider: Slider) -> None:
        board, whole, lean = self.board, joints.force_at(joints.outer(slider)), joints.lean(slider)
        normal, friction = r.normal_force(self.chain, slider), r.guide_friction(self.chain, slider)
        angle = r.friction_angle(self.mechanism, slider.friction)
        board.step(f"Resolve {whole.symbol} square to the guide of {slider.point}, and along it.")
        work(board, r.FORCE, r.NORMAL_PART, {r.FORCE: normal, r.OTHER_FORCE: whole, r.PHI: angle if lean else 0})
        back = {motion.ANGLE: normal.angle, motion.BASE: whole.angle, motion.TURN: -lean * angle}
        work(board, motion.ANGLE, motion.TURNED, back)
        if not lean:
            board.searched(friction, 0.0, "nil, for the block is at rest")
            return
        coefficient = r.coefficient(self.mechanism, slider.friction)
        work(board, r.FORCE, r.SLIDING_FRICTION, {r.FORCE: friction, r.MU: coefficient, r.OTHER_FORCE: normal})

    # Polygons

    def _superpose(self, shares: list[Share]) -> None:
        efforts = [self._hold_alone(share, number) for number, share in enumerate(shares, 1)]
        whole = r.effort_by_superposition(self.mechanism)
        self.board.step("The shares add up to the whole.")
        if self.chain.driver.slider:
            relation = r.SUM_OF_FORCES.over([{r.OTHER_FORCE: effort} for effort in efforts])
            work(self.board, r.FORCE, relation, {r.FORCE: whole})
        else:
            relation = r.SUM_OF_TORQUES.over([{r.MOMENT: effort} for effort in efforts])
            work(self.board, r.TORQUE, relation, {r.TORQUE: whole})
        self.made.methods += [*efforts, whole]

    def _hold_alone(self, share: Share, number: int) -> Quantity:
        effort = r.effort_share(self.chain, share.name, number, share.words)
        scale = replace(self.body_scale, key="superposition", least_mm=62, most_mm=95)
        panel = Diagram(self.board, "superposition", f"{share.words[0].upper()}{share.words[1:]} alone", scale)
        panel.figure.serves = [effort]
        panel.step(f"Take {share.words} alone.")
        Outline.of(self.space).draw(panel.figure, dict.fromkeys(self.chain.bodies, len(self.board.steps)))
        panel.ink(*share.marks, *figures.arrows(self.space, share.body, share.drawn))
        polygons = replace(self.force_scale, key=f"force-polygon-{share.name}", least_mm=32, most_mm=60)
        paper = Paper(lambda _: panel, polygons, f"{share.drawn[0].label} alone", number)
        hold_chain(Joints(self.mechanism, self.space, by_body([share]), paper), effort)
        panel.figure.note = f"Its share: {stated(effort, float(self.board[effort]), self.units)}"
        return effort

    def _hold_all_loads(self, shares: list[Share], rubbing: Rubbing | None) -> Joints:
        sheets: dict[Body, Diagram] = {}

        def sheet_for(body: Body) -> Diagram:
            if body not in sheets:
                sheets[body] = Diagram(self.board, "free-body", "", self.body_scale)
            return sheets[body]

        first_figure = len(self.board.figures)
        self.board.step(
            f"Draw each link as a free body. {symbol('F', '23')} is the force of link 2 on link 3, "
            f"and {symbol('F', '32')} is its reaction."
        )
        joints = Joints(self.mechanism, self.space, by_body(shares), Paper(sheet_for, self.force_scale), rubbing)
        order = hold_chain(joints, self._found_torque())
        bodies = draw_free_bodies(joints, order, shares)
        polygons = [figure for figure in self.board.figures[first_figure:] if figure not in bodies]
        self.board.figures[first_figure:] = [*bodies, *polygons]
        draw_friction_circles(joints, self.body_scale)
        return joints

    def _find_greatest_pin_forces(self) -> None:
        for point, (_, *others) in self.chain.carriers.items():
            if len(others) > 1:
                forces = [r.pin_force(self.chain, point, body) for body in others]
                greatest = max(forces, key=lambda force: float(self.board[force]))
                self.board.step(f"Take the greatest of the forces on the pin {point}.")
                swaps = {r.FORCE: r.greatest_pin_force(point), r.OTHER_FORCE: greatest}
                work(self.board, r.FORCE, r.EQUAL_FORCES, swaps)

    def _add_inertia_forces(self, shares: list[Share]) -> None:
        """Their sum is what shakes the frame."""
        forces, board = inertia_forces(shares), self.board
        if not forces:
            return
        board.step("The inertia forces together shake the frame.")
        scale = replace(self.force_scale, key="shaking-polygon", least_mm=35, most_mm=70)
        diagram = Diagram(board, scale.key, f"Shaking force ({scale.unit.symbol})", scale)
        polygon = Polygon(diagram, "polygon of inertia forces")
        for force in forces:
            polygon.lay(force.side)
        size, angle = polygon.resultant("shaking", "shaking force").known
        if len(forces) > 1:
            board.report(r.SHAKING_FORCE, size)
            board.report(r.SHAKING_FORCE.angle, angle)
            return
        (body,) = (body for body in self.chain.bodies if body.mass)
        only = r.of_body(r.INERTIA_FORCE, self.chain, body)
        board.step("There is only the one inertia force, so the shaking force is the same.")
        work(board, r.FORCE, r.EQUAL_FORCES, {r.FORCE: r.SHAKING_FORCE, r.OTHER_FORCE: only})
        same_way = motion.TURNED.where({motion.ANGLE: r.SHAKING_FORCE.angle, motion.BASE: only.angle, motion.TURN: 0})
        board.find(r.SHAKING_FORCE.angle, same_way)
