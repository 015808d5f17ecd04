"""The analytical working of the forces, in order."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from polygon.basics.plane import heading
from polygon.topics.linkage.chain import Body
from polygon.topics.linkage.forces import relations as r
from polygon.topics.linkage.forces.analytical.kinetics import large_force
from polygon.topics.linkage.forces.analytical.links import Equilibrium, Loading
from polygon.topics.linkage.forces.analytical.loads import Acting, known_loads_on, stated_load
from polygon.topics.linkage.forces.analytical.matrix import (
    Applied,
    Senses,
    applied,
    equations,
    known_loads,
    senses_of,
    solve_forces,
    solve_rows,
)
from polygon.topics.linkage.forces.arithmetic import (
    Mass,
    find_efficiency,
    find_friction_circle,
    find_moment_and_power,
    find_parts,
    find_with_losses,
    work,
)
from polygon.topics.linkage.forces.results import vectors
from polygon.topics.linkage.motion.agreement import confirm
from polygon.topics.linkage.motion.analytical.loops import Motion
from polygon.topics.linkage.motion.analytical.positions import Positions
from polygon.topics.linkage.problem import Load, Mechanism
from polygon.working.calculation import Calculation
from polygon.working.expressions import Term
from polygon.working.quantities import Quantity


class ForceWorking:
    """`values` are the answers of the matrix method, which this working must reach by its own road."""

    def __init__(self, page: Calculation, mechanism: Mechanism, motion: Motion, values: Mapping[str, float]) -> None:
        self.page, self.mechanism, self.motion, self.values = page, mechanism, motion, values
        self.positions = Positions(page, motion)
        self.effort, self.held = r.effort(mechanism.chain), r.held_effort(mechanism)

    def write(self) -> None:
        page, mechanism, sought = self.page, self.mechanism, self.mechanism.sought
        loads = known_loads_on(self.positions, mechanism)
        exact = list(known_loads(mechanism, self.motion).values())
        if sought:
            size = self._find_sought(sought, loads, exact)
            loads.append(stated_load(page, mechanism, sought, size))
            exact.append(applied(self.motion, sought, self.values[size.name]))
            self._hold(loads, exact, self.held.but(name="torque to spare"))
        else:
            self._hold(loads, exact, self.held)
        if mechanism.efficiency and not sought:
            find_with_losses(page, mechanism)
        if mechanism.has_friction:
            ideal = r.effort_by_virtual_work(mechanism)
            page.step("Work it again without friction.", serves=[ideal])
            smooth = Loading(loads, Senses({}, {}), solve_rows(equations(mechanism, self.motion, exact)), "″")
            Equilibrium(self.positions, mechanism, smooth).hold(ideal)
            find_efficiency(page, mechanism, large_force(mechanism, self.motion))
        for point in mechanism.rough_pins:
            circle = r.own_friction_circle(mechanism, point)
            if circle not in page:
                page.step(f"Find the friction circle of the pin {point}.")
                find_friction_circle(page, mechanism, point, circle)
        find_moment_and_power(page, mechanism)
        find_parts(page, vectors(mechanism))
        self._confirm()

    def _hold(self, loads: Sequence[Acting], exact: Sequence[Applied], effort: Quantity, mark: str = "") -> None:
        solution, _ = solve_forces(self.mechanism, self.motion, exact)
        loading = Loading(loads, senses_of(self.mechanism, self.motion), solution, mark)
        Equilibrium(self.positions, self.mechanism, loading).hold(effort)

    def _find_sought(self, sought: Load, loads: Sequence[Acting], exact: Sequence[Applied]) -> Quantity:
        """The torque is in proportion to the unknown load, beyond what the other loads need."""
        page, mechanism, wanted = self.page, self.mechanism, r.load_size(self.mechanism, sought)
        page.given(self.effort, mechanism.torque or 0.0)
        if mechanism.efficiency:
            find_with_losses(page, mechanism)
        tried = wanted.but(name=f"{wanted.name} tried", symbol=f"{wanted.symbol}′", words=f"{wanted.words}, as tried")
        torque = self.effort.but(name="torque tried", symbol=f"{self.effort.symbol}′", words="Torque for that load")
        answer = self.values[wanted.name]
        if mechanism.has_friction and loads:
            page.step("With friction the loads cannot be taken apart, so try loads until one needs the given torque.")
            page.searched(tried, answer, "the last load tried")
            with_tried = [*loads, stated_load(page, mechanism, sought, tried)]
            self._hold(with_tried, [*exact, applied(self.motion, sought, answer)], torque, "′")
            page.step("That is the given torque.")
            page.searched(wanted, answer, "the load that was tried", using=[torque])
            return wanted

        others: Term = 0
        if loads:
            others = torque.but(
                name="torque of others", symbol=f"{self.effort.symbol}″", words="Torque for those loads"
            )
            page.step("First take the known loads alone.", serves=[others])
            self._hold(loads, exact, others, "″")
        page.step(f"Find the torque that a unit load would need, in place of {wanted.symbol}.")
        size = page.searched(tried, -1.0 if answer < 0 else 1.0, "a unit load")
        self._hold([stated_load(page, mechanism, sought, tried)], [applied(self.motion, sought, size)], torque, "′")
        page.step("The torque is in proportion to the load.")
        swaps = {r.FORCE: wanted, r.OTHER_FORCE: tried, r.TORQUE: self.held, r.MOMENT: others, r.TRIAL_TORQUE: torque}
        return work(page, r.FORCE, r.IN_PROPORTION, swaps)

    def _confirm(self) -> None:
        """The sweep, the search and the mistakes use the matrix method, so the two must agree."""
        page, values = self.page, self.values
        shared = [page.quantities[name] for name in values if name in page.quantities and name not in page.givens]
        largest = max(abs(values[each.name]) for each in shared if each.dimension is r.FORCE.dimension)
        largest = max(largest, large_force(self.mechanism, self.motion))
        for quantity in shared:
            name, size = quantity.name, quantity.direction_of
            if size:
                confirm(
                    name, page.results[size] * heading(page[quantity]), values[size] * heading(values[name]), largest
                )
            else:
                confirm(name, page[quantity], values[name], max(largest, abs(values[name])))


def write_two_masses(page: Calculation, mechanism: Mechanism, link: Body) -> None:
    mass = Mass(page, mechanism.chain, link)
    page.step(f"Two masses have the moment of inertia of {link.name} if their distances from G multiply to k².")
    mass.near()
    mass.gyration()
    mass.find(r.EQUIVALENT_LENGTH, r.EQUIVALENCE)
    mass.share_between_two()
