"""The equilibrium of each link in turn, from the last pair back to the driver, with one unknown in each equation.

A link on a pin has moments taken about that pin, and a block is resolved square to the force of its guide.
Either leaves only the force between the two members of the pair.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from polygon.basics.notation import italic, symbol
from polygon.basics.plane import cross, dot, heading
from polygon.reading.units import ANGLE, COUPLE, FORCE
from polygon.topics.linkage.chain import Arm, Body, Meet, Slider, Swivel, Yoke
from polygon.topics.linkage.forces import relations as r
from polygon.topics.linkage.forces.analytical.loads import Acting, add_up, lever, point_along
from polygon.topics.linkage.forces.analytical.matrix import Senses, pin_name
from polygon.topics.linkage.forces.arithmetic import find_friction_angle, find_friction_circle, work, written_out
from polygon.topics.linkage.forces.results import sized
from polygon.topics.linkage.motion.analytical.positions import Positions, turned
from polygon.topics.linkage.problem import Mechanism
from polygon.working.expressions import Expression, Term, as_expression, total
from polygon.working.quantities import Quantity
from polygon.working.relations import worked_out

Member = Arm | Slider


@dataclass(frozen=True)
class Loading:
    """One set of loads to be held. `mark` tells its symbols from those of another."""

    loads: Sequence[Acting]
    senses: Senses
    solution: Mapping[str, float]  # of the matrix method, which says which way along its line each force points
    mark: str = ""


def _body_of(member: Member) -> Body:
    return member.body if isinstance(member, Arm) else member.block


class Equilibrium:
    def __init__(self, positions: Positions, mechanism: Mechanism, loading: Loading) -> None:
        self.positions, self.page, self.mechanism, self.chain = positions, positions.page, mechanism, positions.chain
        self.loading, self.senses = loading, loading.senses
        self.large = max(abs(float(value)) for name, value in loading.solution.items() if name[:1] in ("F", "N"))
        self.acting: list[Acting] = []
        for load in loading.loads:
            self._apply(load)

    def hold(self, effort: Quantity) -> None:
        """Find every joint's force, and the driver's effort."""
        for dyad in reversed(self.chain.dyads):
            if isinstance(dyad, Meet):
                self._hold_pinned_pair(dyad)
            else:
                self._hold_sliding_pair(dyad)
        if slider := self.chain.driver.slider:
            self._hold_driving_slider(slider, effort)
        else:
            self._hold_crank(self.chain.driver.body, effort)

    # Names

    def _own(self, quantity: Quantity) -> Quantity:
        mark, quantity = self.loading.mark, sized(quantity, self.chain, self.large)
        if not mark:
            return quantity
        return quantity.but(name=quantity.name + mark, symbol=quantity.symbol + mark)

    def _named(self, body: Body) -> str:
        return f"link {self.chain.number(body)}"

    def _pin_force(self, point: str, body: Body) -> Quantity:
        return self._own(r.pin_force(self.chain, point, body)).but(words=f"Force at {point}")

    # What is known so far

    def _value(self, expression: Term, like: Quantity = r.FORCE) -> float:
        return float(worked_out(like, as_expression(expression), self.page.results))

    def _apply(self, load: Acting) -> None:
        size = abs(self._value(load.size))
        if size > 1e-10 * self.large * (self.chain.size if load.angle is None else 1):
            self.acting.append(load)

    def _forces(self, body: Body) -> list[Acting]:
        return [load for load in self.acting if load.body is body and load.angle is not None]

    def _is_loaded(self, member: Member) -> bool:
        body = _body_of(member)
        if any(load.body is body for load in self.acting):
            return True
        return any(slider.guide is body and self._rubbed_at(slider.block) for slider in self.chain.sliders)

    def _pin_vector(self, point: str, body: Body) -> complex:
        name = pin_name(self.chain, point, body)
        return complex(self.loading.solution[f"{name}x"], self.loading.solution[f"{name}y"])

    def _normal(self, slider: Slider) -> float:
        """Positive to the left of the guide."""
        return float(self.loading.solution[f"N{self.chain.pair(slider.guide, slider.block)}"])

    def _pass_on(self, point: str, body: Body) -> None:
        """With a pin's force on the page: put it on its body, and its reaction on the other."""
        force = self._pin_force(point, body)
        self._apply(Acting(body, force, force.angle, point))
        self._apply(Acting(self.chain.carriers[point][0], -force, force.angle, point))

    def _nil(self, force: Quantity) -> None:
        self.page.searched(force, 0.0, "nil, for there is nothing to balance")
        self.page.searched(force.angle, 0.0, "none, for the force is nil")

    # Friction

    def _rubbed_at(self, body: Body) -> list[tuple[str, Body, float]]:
        """The rough pins that bear on a body: each point, the later body there, and the sense of the couple."""
        rubbed = []
        for (point, later), turning in self.senses.turning.items():
            if turning and abs(self._pin_vector(point, later)) > 1e-10 * self.large:
                if later is body:
                    rubbed.append((point, later, -float(turning)))
                elif self.chain.carriers[point][0] is body:
                    rubbed.append((point, later, float(turning)))
        return rubbed

    def _friction_couples(self, link: Body) -> list[Expression]:
        """A block passes the couple at its own pin to its guide."""
        bodies = [link, *(slider.block for slider in self.chain.sliders if slider.guide is link)]
        rubbed = [each for body in bodies for each in self._rubbed_at(body)]
        if rubbed:
            self.page.remark(f"Each rough pin adds a couple {italic('F')}\u2009{italic('ρ')} against the turning.")
        couples = []
        for point, later, sense in rubbed:
            circle, force = find_friction_circle(self.page, self.mechanism, point), self._pin_force(point, later)
            if force not in self.page:
                force = force.but(name=f"{force.name} as tried", symbol=f"{force.symbol}*")
            if force not in self.page:
                how = "found by repeating this working until it is steady"
                self.page.searched(force, abs(self._pin_vector(point, later)), how)
            couples.append(sense * r.MOMENT_OF_FORCE.where({r.FORCE: force, r.ARM: circle}).right)
        return couples

    def _lean(self, slider: Slider) -> Term:
        """From the normal to a guide, to the line of its force."""
        sense = float(self.senses.sliding.get(slider, 0)) * self._normal(slider)
        if not sense:
            return 0
        angle = find_friction_angle(self.page, self.mechanism, slider.friction)
        return angle if sense > 0 else -angle

    def _friction_axis(self, arm: Arm, joint: str, line: Term, pull: complex) -> Term:
        """The line of the force in a two-force link, which touches its friction circles. `pull` acts at the joint."""
        circles = [
            sense * find_friction_circle(self.page, self.mechanism, point)
            for point, _, sense in self._rubbed_at(arm.body)
        ]
        circles = circles if self._value(total(circles)) >= 0 else [-circle for circle in circles]
        if not self._value(total(circles)):
            return line
        link = arm.body.name
        lean = self._own(Quantity(f"{link}.lean", symbol("δ", link), f"Lean of the force in {link}", ANGLE))
        length = self.positions.distance(arm.body, arm.pivot, joint)
        swaps = {r.LEAN: lean, r.CIRCLE: circles[0], r.OTHER_CIRCLE: total(circles[1:]), r.LENGTH: length}
        work(self.page, r.LEAN, r.FRICTION_AXIS, swaps)
        way = heading(self._value(line, lean))
        return line + lean if cross(way, pull) * dot(way, pull) > 0 else line - lean

    # The one equation of a member that leaves out its outer force

    def _sum_moments(self, link: Body) -> Quantity | None:
        """Of what is known, about the pin on which the link turns."""
        pivot, members = self.chain.spokes[link][0], []
        for force in self._forces(link):
            if line := lever(self.positions, link, force.at):
                members.append(force.terms | line)
        couples = [load.size for load in self.acting if load.body is link and load.angle is None]
        couples += self._friction_couples(link)
        if not (members or couples):
            return None
        letter = f"Σ{symbol('M', pivot)}"
        moment = self._own(Quantity(f"{link.name}.moments", letter, f"Moments about {pivot}", COUPLE, signed=True))
        self.page.find(moment, written_out(r.MOMENTS.where({r.MOMENT: moment, r.COUPLES: total(couples)}), members))
        return moment

    def _resolve(self, wanted: Quantity, forces: Sequence[Acting], line: Term, sign: int) -> None:
        """The sum of these along a line, or with a `sign` of −1 what balances them there."""
        members = [force.terms | {r.FORCE: sign * force.size, r.BEARING: line} for force in forces]
        if members:
            self.page.find(wanted, written_out(r.RESOLVED.where({r.OTHER_FORCE: wanted}), members))
        else:
            self.page.searched(wanted, 0.0, "nil, for there is nothing to resolve")

    def _find_size(self, member: Member, wanted: Quantity, force: Acting) -> None:
        """`force` has `wanted` for its size, and is the only unknown on the member but its outer force."""
        page, body = self.page, _body_of(member)
        if isinstance(member, Arm):
            page.step(f"On {self._named(body)}, take moments about {member.pivot}, anticlockwise positive.")
            moment, line = self._sum_moments(body), lever(self.positions, body, force.at)
            if moment and line:
                page.find(wanted, r.MOMENT_BALANCE.where({**force.terms, **line, r.MOMENT: moment}))
            else:
                page.searched(wanted, 0.0, "nil, for there is no moment to balance")
            return
        along, way = self._square_to_guide_force(member)
        page.step(f"On {self._named(body)}, resolve {way}.")
        letter = f"Σ{symbol('F', str(self.chain.number(body)))}"
        known = self._own(Quantity(f"{member.name}.resolved", letter, "Known forces", FORCE))
        self._resolve(known, self._forces(body), along, 1)
        page.find(wanted, r.RESOLVED_BALANCE.where({**force.terms, r.BEARING: along, r.OTHER_FORCE: known}))

    def _square_to_guide_force(self, slider: Slider) -> tuple[Term, str]:
        guide, lean = self.positions.guide_angle(slider), self._lean(slider)
        if lean == 0:
            return guide, "along the guide"
        return guide + lean, "square to the force of the guide, which leans by the angle of friction"

    # The outer force of a member, once all the others are known

    def _hold_outer(self, member: Member) -> None:
        if isinstance(member, Arm):
            self._hold_pin(member.pivot, member.body)
        else:
            self._hold_guide(member)

    def _hold_pin(self, point: str, body: Body) -> None:
        page, wanted, forces = self.page, self._pin_force(point, body), self._forces(body)
        if len(forces) > 1:
            page.step(f"On {self._named(body)}, resolve horizontally and vertically for {wanted.symbol}.")
            add_up(page, wanted, [force.terms | {r.FORCE: -force.size} for force in forces])
        elif forces:
            page.step(f"On {self._named(body)}, {wanted.symbol} balances the only other force.")
            size, line = forces[0].size, forces[0].terms[r.DIRECTION]
            if self._value(size) > 0:
                size, line = -size, turned(line, 180)
            work(page, r.FORCE, r.EQUAL_FORCES, {r.FORCE: wanted, r.OTHER_FORCE: -size})
            point_along(page, wanted.angle, line)
        else:
            page.step(f"No other force acts on {self._named(body)}.")
            self._nil(wanted)
        self._pass_on(point, body)

    def _aim_normal(self, slider: Slider) -> Quantity:
        normal = self._own(r.normal_force(self.chain, slider))
        side = 90 if self._normal(slider) >= 0 else 270
        point_along(self.page, normal.angle, turned(self.positions.guide_angle(slider), side))
        return normal

    def _hold_guide(self, slider: Slider) -> None:
        self.page.step(f"On {self._named(slider.block)}, resolve square to the guide.")
        normal = self._aim_normal(slider)
        self._resolve(normal, self._forces(slider.block), normal.angle, -1)
        self._press(slider, normal)

    def _press(self, slider: Slider, normal: Quantity) -> None:
        """With a guide's normal force on the page: put it, and its friction, on the block and on the guide."""
        forces: list[tuple[Quantity, Term]] = [(normal, normal.angle)]
        friction = self._own(r.guide_friction(self.chain, slider))
        if sliding := self.senses.sliding.get(slider):
            self.page.given(coefficient := r.coefficient(self.mechanism, slider.friction), slider.friction)
            work(self.page, r.FORCE, r.SLIDING_FRICTION, {r.FORCE: friction, r.MU: coefficient, r.OTHER_FORCE: normal})
            forces.append((friction, turned(self.positions.guide_angle(slider), 180 if sliding > 0 else 0)))
        elif slider in self.senses.sliding:
            self.page.searched(friction, 0.0, "nil, for the block is at rest")
        for size, angle in forces:
            self._apply(Acting(slider.block, size, angle, slider.point))
            self._apply(Acting(slider.guide, -size, angle, slider))

    # Pairs

    def _free_line(self, member: Member, joint: str) -> Term:
        """The line of a force at the joint that the member's outer force alone can hold."""
        if isinstance(member, Arm):
            return self.positions.bearing(member.body, member.pivot, joint)
        return turned(self.positions.guide_angle(member), 90) + self._lean(member)

    def _hold_pinned_pair(self, dyad: Meet) -> None:
        first, second = dyad.loci
        force = self._pin_force(dyad.joint, _body_of(second))
        if self._is_loaded(first) and self._is_loaded(second):
            self._share_between(dyad, force)
        elif self._is_loaded(second):
            self._follow_line(dyad, force, idle=first, loaded=second)
        elif self._is_loaded(first):
            self._follow_line(dyad, force, idle=second, loaded=first)
        else:
            self.page.step(f"No load acts on {self._named(_body_of(first))} or {self._named(_body_of(second))}.")
            self._nil(force)
        self._pass_on(dyad.joint, _body_of(second))
        self._hold_outer(second)
        self._hold_outer(first)

    def _follow_line(self, dyad: Meet, force: Quantity, idle: Member, loaded: Member) -> None:
        """One member has only its two joints' forces, which fixes the line of the force between the two."""
        joint, later = dyad.joint, dyad.bodies[1]
        vector, on_loaded = self._pin_vector(joint, later), 1 if _body_of(loaded) is later else -1
        self.page.step(
            f"{self._named(_body_of(idle)).capitalize()} has two forces, which fixes the line of {force.symbol}."
        )
        line = self._free_line(idle, joint)
        if dot(heading(self._value(line, force.angle)), vector) < 0:
            line = turned(line, 180)
        if isinstance(idle, Arm):
            line = self._friction_axis(idle, joint, line, vector)
        point_along(self.page, force.angle, line)
        self._find_size(loaded, force, Acting(_body_of(loaded), on_loaded * force, force.angle, joint))

    def _share_between(self, dyad: Meet, force: Quantity) -> None:
        """Both members are loaded. The part of the force along either's free line is found from the other."""
        joint, pair = dyad.joint, self.chain.pair(*dyad.bodies)
        parts, ways = [], []
        for member, letter in zip(dyad.loci, "ab", strict=True):
            way = f"along {member.pivot}{joint}" if isinstance(member, Arm) else "along the force of the guide"
            words = f"Part {way}"
            parts.append(self._own(Quantity(f"{joint}.part {letter}", symbol("F", pair, letter), words, FORCE)))
            ways.append(f"{parts[-1].symbol} {way}")
        self.page.step(
            f"Resolve {force.symbol} into {ways[0]} and {ways[1]}. Each drops out of the equation of one link."
        )
        lines = [self._free_line(member, joint) for member in dyad.loci]
        first, second = dyad.loci
        self._find_size(second, parts[0], Acting(_body_of(second), parts[0], lines[0], joint))
        self._find_size(first, parts[1], Acting(_body_of(first), -parts[1], lines[1], joint))
        self.page.step(f"Add the two parts of {force.symbol}.")
        add_up(self.page, force, [{r.FORCE: part, r.DIRECTION: line} for part, line in zip(parts, lines, strict=True)])

    def _hold_sliding_pair(self, dyad: Swivel | Yoke) -> None:
        slider, held = dyad.slider, dyad.arm if isinstance(dyad, Swivel) else dyad.track
        self.page.step(
            f"{self._named(slider.block).capitalize()} slides in its slot, which fixes the line of their force."
        )
        normal, lean = self._aim_normal(slider), self._lean(slider)
        whole = normal
        if lean != 0:
            letter = symbol("F", self.chain.pair(slider.guide, slider.block))
            whole = self._own(Quantity(f"{slider.name}.reaction", letter, "Force of the slot", FORCE))
        self._find_size(held, whole, Acting(slider.guide, -whole, normal.angle + lean, slider))
        if lean != 0:
            angle = r.friction_angle(self.mechanism, slider.friction)
            work(self.page, r.FORCE, r.NORMAL_PART, {r.FORCE: normal, r.OTHER_FORCE: whole, r.PHI: angle})
        self._press(slider, normal)
        self._hold_outer(held)
        self._hold_pin(slider.point, slider.block)

    # The driver

    def _hold_crank(self, crank: Body, torque: Quantity) -> None:
        self._hold_pin(self.chain.shaft, crank)
        self.page.step(f"On {self._named(crank)}, take moments about {self.chain.shaft}, anticlockwise positive.")
        if moment := self._sum_moments(crank):
            work(self.page, r.TORQUE, r.OPPOSITE_MOMENT, {r.TORQUE: torque, r.MOMENT: moment})
        else:
            self.page.searched(torque, 0.0, "nil, for there is no moment to balance")

    def _hold_driving_slider(self, slider: Slider, effort: Quantity) -> None:
        self._hold_guide(slider)
        self.page.step(f"On {self._named(slider.block)}, resolve along the guide.")
        normal = self._own(r.normal_force(self.chain, slider))
        forces = [force for force in self._forces(slider.block) if force.size != normal]
        self._resolve(effort, forces, self.positions.guide_angle(slider), -1)
