"""A body by drawing: the force polygon, with concurrency, an auxiliary line or the funicular for the moments."""

from __future__ import annotations

from dataclasses import replace
from itertools import combinations

from polygon.basics.notation import italic, listing, symbol
from polygon.basics.plane import cross, heading
from polygon.drafting.board import Board, Number
from polygon.drafting.diagram import PARALLEL, Diagram, Line, Point
from polygon.drafting.marks import Disc, Label, Scale
from polygon.drafting.polygons import CannotCloseError, NoRouteError, Polygon, Side, closing_branches
from polygon.drafting.symbols import arc, produced
from polygon.reading.quantities import Units
from polygon.reading.units import COUPLE, FORCE, LENGTH
from polygon.topics.forces.funicular import Funicular, with_funicular
from polygon.topics.forces.problem import EQUILIBRANT, MISCLOSURE, RESULTANT, Body, Load
from polygon.topics.statics import Force, meet_near, moment_about, total


def _parallel(first: Load, second: Load) -> bool:
    return (
        first.angle is not None
        and second.angle is not None
        and abs(heading(first.angle - second.angle).imag) <= PARALLEL
    )


class Drafter:
    def __init__(self, body: Body, units: Units, board: Board) -> None:
        self.body, self.units, self.board = body, units, board
        self.space = Diagram(board, "space", "Space diagram", Scale("space", LENGTH, units.of(LENGTH), 70, 165))
        self.space.figure.task, self.space.figure.start = (
            "Space diagram, for your construction",
            (body.forces[0].at, body.forces[0].name),
        )
        scale = Scale("force-polygon", FORCE, units.of(FORCE), 60, 150)
        self.polygon = Polygon(
            Diagram(board, scale.key, f"Force polygon ({scale.unit.symbol})", scale), "force polygon", bow=True
        )
        self.points = {
            f.name: self.space.start(f.at) if body.concurrent else self.space.plot(f.at.real, f.at.imag)
            for f in body.forces
        }
        self.forces: dict[str, Force] = {}
        self.steps: dict[str, int] = {}
        self.couples: dict[str, Number] = {name: couple for name, couple in body.couples if couple is not None}
        self.open = [force for force in body.forces if force.unknowns]
        self.centre = sum(force.at for force in body.forces) / len(body.forces)

    def lay_known(self) -> None:
        for load in self.body.forces:
            if load.size is not None and load.angle is not None:
                self.forces[load.name] = force = Force(
                    load.name, load.name, load.size, load.angle, self.points[load.name]
                )
                if load.size:
                    self.polygon.lay(force.side)

    def construct(self) -> None:
        body = self.body
        self.lay_known()
        if not body.unknowns:
            self._resultant()
            return
        count = sum(force.unknowns for force in self.open)
        if count > 2 or (len(self.open) == 2 and _parallel(*self.open)):
            self._take_moments()
        if self.open:
            sides = [Side(force.name, force.size, force.angle) for force in self.open]
            self.polygon.close(sides)
            for load, side in zip(list(self.open), sides, strict=True):
                self._learn(load, side)
        for name, couple in body.couples:
            if couple is None:
                self._fixing_couple(name)
        self._confirm()

    @property
    def _known(self) -> list[Force]:
        return [force for force in self.forces.values() if float(force.size)]

    @property
    def _couple(self) -> Number:
        return total(list(self.couples.values()))

    def _learn(self, load: Load, side: Side) -> None:
        size, angle = side.length, side.angle
        assert size is not None and angle is not None
        size = self.board.report(f"{load.name}.force", size) if load.size is None else size
        angle = self.board.report(f"{load.name}.angle", angle) if load.angle is None else angle
        self.forces[load.name] = Force(load.name, load.name, size, angle, self.points[load.name])
        self.steps[load.name] = len(self.board.steps)
        self.open.remove(load)

    def _line(self, load: Load) -> Line:
        assert load.angle is not None
        return self.space.line(self.points[load.name], load.angle, "dashed")

    def _moment(self, centre: Point) -> Number:
        """Of everything known, from measured arms."""
        d, moments = self.space, [self._couple]
        for force in self._known:
            moment, arm = moment_about(d, centre, force, f"{symbol('h', force.name)} = {{}}")
            if abs(float(arm)) > 1e-9 * self.body.span:
                self.board.remark(f"The arm of {force.name} is {d.amount(arm)}.")
                moments.append(moment)
        return total(moments)

    def _fixing_couple(self, name: str) -> None:
        last = list(self.forces)[-1]
        self.space.step(f"Take moments about the point of {last}.")
        self.couples[name] = couple = self.board.report(f"{name}.couple", -self._moment(self.points[last]))
        self.steps[name] = len(self.board.steps)
        self.board.remark(f"{name} balances them: {self.units.show(float(couple), COUPLE)}.")

    def _confirm(self) -> None:
        body, forces = self.body, self.forces.values()
        origin = body.forces[0].at
        force = abs(sum(each.vector for each in forces)) / body.largest
        moment = sum(cross(each.through.at - origin, each.vector) for each in forces) + float(self._couple)
        if max(force, abs(moment) / (body.largest * body.span)) > (MISCLOSURE if body.overdetermined else 1e-6):
            raise CannotCloseError("")

    # Moments about a point through which all the unknown forces but one pass

    def _take_moments(self) -> None:
        d, reach = self.space, 1.5 * self.body.span
        if pin := next((force for force in self.open if force.unknowns == 2), None):
            held = [pin]
        elif len(self.open) == 2:
            held = self.open[:1]  # of two parallel forces, the first is taken as if it were a pin
        else:
            lined = [force for force in self.open if force.size is None]
            pairs = [pair for pair in combinations(lined, 2) if not _parallel(*pair)]
            if not pairs:
                raise NoRouteError
            held = [*max(pairs, key=self._merit)]
        (sought,), centre = (force for force in self.open if force not in held), self.points[held[0].name]
        if len(held) == 2:
            d.step(
                f"The lines of {held[0].name} and {held[1].name} cross at a point, about which neither has a moment."
            )
            centre = d.cross(self._line(held[0]), self._line(held[1]))
            d.ink(Disc(centre.at, 0.7, "ink"))
        if sought.angle is None:
            self._aim(sought, centre)
            return
        line, known = self._line(sought), self._known
        if abs(cross(line.way, centre.at - line.origin)) < 1e-9 * self.body.span:
            if len(held) == 2 or pin:
                raise NoRouteError
            raise CannotCloseError("")
        if not known or (len(self.open) == 2 and not pin and not all(_parallel(sought, f) for f in self.body.forces)):
            self._by_arms(sought, centre)
        elif len(known) == 1 and not float(self._couple) and meet_near(known[0].line(d), line, self.centre, reach):
            self._by_concurrency(sought, centre, listing(force.name for force in held))
        else:
            with_funicular(
                d, self.polygon, known, self._couple, centre, lambda funicular: self._close_string(funicular, sought)
            )
            self._learn(sought, self._found)

    def _merit(self, pair: tuple[Load, Load]) -> float:
        """Two lines should cross near the body, and far from where the other two do: a long auxiliary line."""
        d, span, known = self.space, self.body.span, self._known
        crossing = d.peek(self._line(pair[0]), self._line(pair[1]), 0)
        third = next(force for force in self.open if force not in pair)
        merit = -max(abs(crossing - self.centre) / span, 1)
        if len(known) == 1 and third.angle is not None:
            lines = known[0].line(d), self._line(third)
            merit += abs(d.peek(*lines, 0) - crossing) / span if meet_near(*lines, self.centre, 1.5 * span) else 0
        return round(merit, 6)

    def _by_arms(self, sought: Load, centre: Point) -> None:
        d = self.space
        d.step("Take moments.")
        unit_force = Force(sought.name, sought.name, 1.0, sought.angle or 0.0, self.points[sought.name])
        side = Side(
            sought.name,
            -self._moment(centre) / moment_about(d, centre, unit_force, f"{italic('h')} = {{}}")[1],
            sought.angle,
        )
        self.board.remark(f"{sought.name} balances them: {self.units.show(float(side.length or 0), FORCE)}.")
        self.polygon.lay(side)
        self._learn(sought, side)

    def _by_concurrency(self, sought: Load, centre: Point, others: str) -> None:
        d, p, (known,) = self.space, self.polygon.diagram, self._known
        four = len(self.open) == 3
        d.step(
            f"The lines of {known.name} and {sought.name} meet at the point of concurrency. "
            + (
                f"The resultant of {others} must pass through it, on the auxiliary line."
                if four
                else f"{others} must pass through it."
            )
        )
        meet = d.cross(known.line(d), self._line(sought))
        d.ink(produced(meet.at, centre.at, "centre" if four else "dashed"), Disc(meet.at, 0.7, "ink"))
        d.ink(
            Label(meet.at, "auxiliary line", centre.at, small=True)
            if four
            else Label(meet.at, "concurrency", clear_mm=1, small=True)
        )
        p.step(
            f"Draw a line parallel to {sought.name} from the end of the polygon, and one parallel to that line from its start."
        )
        self._reach(
            self.polygon, sought, p.parallel(self.polygon.origin, d.join(meet, centre), "centre" if four else "thin")
        )
        self._learn(sought, self._found)

    def _reach(self, polygon: Polygon, sought: Load, other: Line) -> None:
        p = polygon.diagram
        along = p.line(polygon.end, sought.angle or 0.0)
        tip = p.cross(along, other)
        self._found = Side(sought.name, p.along(polygon.end, tip, along), sought.angle)
        polygon.reach(self._found, tip, f"They meet at the end of {sought.name}.")

    def _close_string(self, funicular: Funicular, sought: Load) -> None:
        d, polygon = self.space, funicular.polygon
        end, start = funicular.cut(funicular.last, self._line(sought), polygon.letters[-1]), funicular.first.start
        d.step(
            f"The last string cuts the line of {sought.name}. Join that point to the first: this is the closing string."
        )
        d.ink(produced(start.at, end.at, "closing", 0), Label(start.at, "closing string", end.at, small=True))
        polygon.diagram.step(
            f"Draw the ray parallel to the closing string, and a line parallel to {sought.name} from the last corner."
        )
        self._reach(polygon, sought, polygon.diagram.parallel(funicular.pole, d.join(start, end), "dashed"))

    def _aim(self, sought: Load, centre: Point) -> None:
        """A force of known size must touch the circle whose radius is the arm that it needs."""
        d, at = self.space, self.points[sought.name]
        d.step(f"Take moments, to find the arm that {sought.name} needs.")
        arm = -self._moment(centre) / (sought.size or 1.0)
        spare = abs(at.at - centre.at) - abs(float(arm))
        if spare < -1e-10 * self.body.span or abs(at.at - centre.at) < 1e-9 * self.body.span:
            raise CannotCloseError(f"{sought.name} is too small to balance the moment in any direction; make it larger")
        sign = self.board.choose((1, -1) if spare > 1e-12 * self.body.span else (1,))
        self.board.remark(f"It is {d.amount(arm)}, so {sought.name} touches a circle of that radius.")
        line = d.tangent(at, 0.0, centre, arm * sign)
        d.ink(arc(centre.at, abs(float(arm))), produced(at.at, centre.at - 1j * line.way * float(arm) * sign, "dashed"))
        side = Side(sought.name, sought.size, d.direction(line) + 180 * (sign < 0))
        self.polygon.lay(side)
        self._learn(sought, side)

    # Nothing unknown

    def _resultant(self) -> None:
        board, d, known = self.board, self.space, self._known
        side = self.polygon.resultant(RESULTANT)
        assert side.length is not None and side.angle is not None
        size, angle = board.report(f"{RESULTANT}.force", side.length), board.report(f"{RESULTANT}.angle", side.angle)
        board.report(f"{EQUILIBRANT}.force", size), board.report(f"{EQUILIBRANT}.angle", angle + 180)
        board.remark("The equilibrant is equal and opposite.")
        origin = d.start()
        if self.body.concurrent:
            through = next(iter(self.points.values()))
        elif not known:
            board.report(f"{RESULTANT}.couple", self._couple)
            return
        elif self.polygon.is_closed:
            with_funicular(d, self.polygon, known, self._couple, None, self._leave_couple)
            return
        else:
            through = with_funicular(d, self.polygon, known, self._couple, None, self._cross_strings)
            line = d.line(through, angle, "dashed")
            board.report(f"{RESULTANT}.moment", size * d.offset(origin, line))
            for axis, way in (("x", 0.0), ("y", 90.0)):
                ruled = d.line(origin, way, "none")
                if abs(cross(ruled.way, line.way)) > 1e-6:
                    near = meet_near(ruled, line, self.centre, self.body.span) and axis == "x"
                    cut = d.cross(line if near else replace(line, pen="none"), ruled)
                    board.report(f"{RESULTANT}.{axis}", d.along(origin, cut, ruled))
                    through = cut if near else through
        if not self.polygon.is_closed:
            self.forces[RESULTANT], self.steps[RESULTANT] = (
                Force(RESULTANT, RESULTANT, size, angle, through),
                len(board.steps),
            )

    def _cross_strings(self, funicular: Funicular) -> Point:
        self.space.step("The first and last strings meet on the line of the resultant.")
        letters = funicular.polygon.letters
        funicular.cut(funicular.first, funicular.last, letters[0])
        return funicular.cut(funicular.last, funicular.first, letters[-1])

    def _leave_couple(self, funicular: Funicular) -> None:
        d, p, polygon = self.space, funicular.polygon.diagram, funicular.polygon
        d.step(
            "The first and last strings are parallel: the forces make a couple, their ray times the gap between them."
        )
        ray = Force("", "", p.length(funicular.pole, polygon.end), funicular.last.angle, funicular.last.start)
        d.ink(produced(funicular.first.origin, funicular.first.origin + 1e-9 * funicular.first.way, "medium", 10))
        self.board.report(
            f"{RESULTANT}.couple", moment_about(d, funicular.first.start, ray, f"{italic('h')} = {{}}")[0]
        )


def construct(body: Body, units: Units) -> tuple[list[Drafter], CannotCloseError | None]:
    """Every construction that ends in equilibrium, and why the first of the others did not."""
    return closing_branches(lambda board: Drafter(body, units, board), Drafter.construct)
