"""The two diagrams of a body, and what has been found on them so far."""

from __future__ import annotations

from polygon.basics.notation import symbol
from polygon.drafting.board import Board
from polygon.drafting.diagram import Diagram, Line, Point
from polygon.drafting.marks import Scale
from polygon.drafting.polygons import Polygon
from polygon.reading.quantities import Units
from polygon.reading.units import FORCE, LENGTH
from polygon.topics.forces import relations as r
from polygon.topics.forces.arithmetic import known_couples, take_data
from polygon.topics.forces.problem import Body, Load
from polygon.topics.statics import Force, moment_about
from polygon.working.quantities import Quantity


class Drafter:
    def __init__(self, body: Body, units: Units, board: Board) -> None:
        self.body = body
        self.units = units
        self.board = board
        self.centre = sum(force.at for force in body.forces) / len(body.forces)
        self.open = [force for force in body.forces if force.unknowns]
        self.forces: dict[str, Force] = {}  # given or found, in that order
        self.steps: dict[str, int] = {}  # the step in which each force or couple was found
        take_data(board, body)

        self.space = Diagram(board, "space", "Space diagram", Scale("space", LENGTH, units.of(LENGTH), 70, 165))
        self.space.figure.always = True
        self.space.figure.task = "Space diagram, for your construction"
        self.space.figure.start = body.forces[0].at, body.forces[0].name
        if not body.concurrent:
            self.space.step("Draw the space diagram to scale, with the point and any known line of each force.")
        self.points = {force.name: self._point_of(force) for force in body.forces}

        scale = Scale("force-polygon", FORCE, units.of(FORCE), 60, 150)
        diagram = Diagram(board, scale.key, f"Force polygon ({scale.unit.symbol})", scale)
        self.polygon = Polygon(diagram, "force polygon", bow=True)

    def _point_of(self, load: Load) -> Point:
        if self.body.concurrent:
            return self.space.start(load.at)
        return self.space.plot(self.board[load.x], self.board[load.y])

    @property
    def known(self) -> list[Force]:
        return [force for force in self.forces.values() if float(force.size)]

    @property
    def couples(self) -> dict[str, float]:
        """Those that are given or found."""
        couples = {name: r.couple_of(name) for name, _ in self.body.couples}
        return {name: float(self.board[couple]) for name, couple in couples.items() if couple in self.board}

    def note(self, load: Load) -> Force:
        """A force whose size and direction are now both on the board."""
        size, angle = self.board[load.magnitude], self.board[load.direction]
        self.forces[load.name] = Force(load.name, load.name, size, angle, self.points[load.name])
        if load in self.open:
            self.open.remove(load)
            self.steps[load.name] = len(self.board.steps)
        return self.forces[load.name]

    def lay_known(self) -> None:
        for load in self.body.forces:
            if not load.unknowns:
                force = self.note(load)
                if load.size:
                    self.polygon.lay(force.side)

    def line_of(self, load: Load) -> Line:
        return self.space.line(self.points[load.name], self.board[load.direction], "dashed")

    def measure_arm(self, force: Force, centre: Point) -> Quantity | None:
        """None if the force passes through the centre."""
        _, reading = moment_about(self.space, centre, force, f"{symbol('h', force.name)} = {{}}")
        if abs(float(reading)) <= 1e-9 * self.body.span:
            return None
        arm = r.ARM.of(force.name)
        self.space.measured(arm, reading)
        return arm

    def add_moments(self, moment: Quantity, arms: dict[str, Quantity]) -> None:
        """Of the couples, and of the forces with these arms."""
        members = [{r.FORCE: r.size_of(name), r.ARM: arm} for name, arm in arms.items()]
        relation = r.MOMENTS_BY_ARMS.where({r.MOMENT: moment, r.COUPLE: known_couples(self.board, self.body)})
        self.board.find(moment, relation.over(members))
