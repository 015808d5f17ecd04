"""A mechanism solved both ways, checked, and set out."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from polygon.basics.notation import Grid, degrees, listing, sense
from polygon.basics.plane import direction
from polygon.drafting.diagram import Point
from polygon.drafting.marks import Figure, Label, Mark
from polygon.reading.quantities import Units
from polygon.reading.units import ACCELERATION, ANGULAR_ACCELERATION, LENGTH, SPEED, VELOCITY
from polygon.topics.crosscheck import cross_check
from polygon.topics.linkage.chain import Chain
from polygon.topics.linkage.forces.solve import add_forces
from polygon.topics.linkage.graphical import Drawing, construct
from polygon.topics.linkage.mistakes import typical_mistakes
from polygon.topics.linkage.motion.analytical.cycle import Branch, assembled, refuse_singular, strokes
from polygon.topics.linkage.motion.analytical.loops import (
    Motion,
    instant_centre,
    motion_values,
    rubbing_velocity,
    set_moving,
)
from polygon.topics.linkage.motion.figures import Outline
from polygon.topics.linkage.motion.graphical.centres import Centres, centre_name
from polygon.topics.linkage.motion.results import asked_of_motion, asked_of_stroke, questions, rate_sizes
from polygon.topics.linkage.problem import Mechanism, engine_of
from polygon.topics.linkage.reading.keys import KEYS
from polygon.topics.linkage.reading.mechanism import read_mechanism
from polygon.topics.topic import Asked, Cycle, Solved, Topic
from polygon.working.calculation import Calculation


def solve_mechanism(mechanism: Mechanism, units: Units) -> list[Solved]:
    branch, chosen = assembled(mechanism.chain, units)
    mechanism = replace(mechanism, chain=branch.chain)
    chain, driver = branch.chain, branch.chain.driver
    motion, moving = branch.at(np.float64(driver.position)), driver.speed is not None
    refuse_singular(motion, only_undefined=not (moving or mechanism.is_loaded or "centres" in mechanism.show))
    set_moving(motion, driver.speed or 0.0, driver.acceleration)
    exact = {name: float(value) for name, value in motion_values(motion, moving).items()}
    for point, pin in mechanism.pins.items():
        exact[f"{point}.rubbing_velocity"] = float(rubbing_velocity(motion, point, pin.radius))
    cycle = strokes(branch)
    asked = [*asked_of_motion(mechanism), *(asked_of_stroke(name, not mechanism.is_loaded) for name in cycle)]

    drawing = construct(mechanism, units)
    space = drawing.space
    outline = Outline.of(space)
    analysis = Calculation(results=exact | cycle)
    for quantity in asked:
        analysis.report(quantity, analysis[quantity])
    working = Solved(asked, analysis.results, space.board, space.board.figures, analysis=analysis)
    working.notes.append(_driver_note(chain, units))
    working.warnings += [*mechanism.warnings, *chosen, *_overruns(motion)]
    _dress_space(drawing, outline, units)
    if drawing.klein:
        outline.draw(drawing.klein.figure)
        _add_klein(working, chain)
    if drawing.centres:
        _add_centres(working, drawing.centres, branch, outline, units)
    if moving:
        working.questions = list(questions(mechanism))
    loads = add_forces(working, mechanism, drawing, motion)
    if moving or mechanism.is_loaded:
        working.given = lambda: [_given_space(mechanism, drawing, outline, units, loads)]
    cross_check(working.results, working.exact, working.board)
    return [working]


def _driver_note(chain: Chain, units: Units) -> str:
    driver, note = chain.driver, "Angles are anticlockwise from +x."
    if driver.speed is None:
        return note
    if driver.slider:
        rates = f"{units.show(driver.speed, VELOCITY)}, gaining {units.show(driver.acceleration, ACCELERATION)}"
        return f"{note} {driver.slider.point} moves along its guide at {rates}."
    gaining = (
        f", accelerating at {units.show(abs(driver.acceleration), ANGULAR_ACCELERATION)} {sense(driver.acceleration)}"
    )
    speed = f"{units.show(abs(driver.speed), SPEED)} {sense(driver.speed)}"
    return f"{note} {driver.body.name} turns at {speed}{gaining * bool(driver.acceleration)}."


def _overruns(motion: Motion) -> list[str]:
    warnings = []
    for slider in motion.chain.sliders:
        if slider.guide.is_link:
            reach = [((local - slider.origin) / slider.way).real for local in slider.guide.points.values()]
            if not min(reach) - 1e-9 <= motion.travel(slider) <= max(reach) + 1e-9:
                warnings.append(f"{slider.point} lies beyond the end of {slider.guide.name}, which is drawn longer.")
    return warnings


def _dress_space(drawing: Drawing, outline: Outline, units: Units) -> None:
    space, chain = drawing.space, outline.chain
    figure = space.diagram.figure
    outline.draw(figure, space.steps, units.of(LENGTH))
    figure.add(*outline.crank_angle(), step=space.steps[chain.driver.body])
    taken = list(outline.points.values())
    for images, large in zip((drawing.velocities, drawing.accelerations), rate_sizes(chain), strict=True):
        for link in chain.links:
            if (
                images
                and not (images.minor and images is drawing.accelerations)
                and abs(rate := float(images.rates[link])) > 1e-9 * large
            ):
                step = space.board.reported_at[f"{link.name}.{images.rate_name}"]
                figure.add(*outline.sense(link, images.rate_letter, rate, taken), step=step)


def _given_space(mechanism: Mechanism, drawing: Drawing, outline: Outline, units: Units, loads: list[Mark]) -> Figure:
    driver, space = mechanism.chain.driver, drawing.space.diagram.figure
    figure = Figure(space.name, space.caption, space.scale)
    outline.draw(figure, lengths=units.of(LENGTH))
    figure.add(*outline.crank_angle())
    taken = list(outline.points.values())
    for letter, rate in (("ω", driver.speed), ("α", driver.acceleration)):
        if rate and not driver.slider:
            figure.add(*outline.sense(driver.body, letter, rate, taken))
    figure.add(*loads)
    return figure


def _add_klein(working: Solved, chain: Chain) -> None:
    rod, slider = engine_of(chain, "show")
    twins = {item.name: item for item in working.results}
    for what, of in (
        ("velocity", slider.point),
        ("acceleration", slider.point),
        ("omega", rod.body.name),
        ("alpha", rod.body.name),
    ):
        twin = twins[f"{of}.{what}"]
        working.results.append(replace(twin, name=f"klein.{what}", words=f"{twin.words} (Klein)", shown=True))
        working.exact[f"klein.{what}"] = working.exact[twin.name]


def _add_centres(working: Solved, centres: Centres, branch: Branch, outline: Outline, units: Units) -> None:
    chain, figure, shown = branch.chain, centres.diagram.figure, units.of(LENGTH)
    outline.draw(figure, named=False)
    for link in chain.links:
        figure.add(
            Label(outline.points[link.ends[0]], str(chain.number(link)), outline.points[link.ends[1]], small=True)
        )
    figure.note = ", ".join(f"{k} {body.name}" for k, body in enumerate(chain.bodies, 1))
    working.figures.insert(working.figures.index(figure) + 1, centres.circle)
    motion, rows = set_moving(branch.at(np.float64(chain.driver.position)), 1.0, 0.0), []
    for pair, centre in sorted(centres.found.items()):
        name, how = centre_name(pair), "inspection" if pair in centres.primary else "Kennedy"
        if not isinstance(centre, Point):
            rows.append([name, how, f"at infinity, towards {degrees(direction(centre.way))}"])
            continue
        rows.append([name, how, ", ".join(shown.number(round(part, 9)) for part in (centre.at.real, centre.at.imag))])
        first, second = (chain.bodies[k - 1] for k in pair)
        # Two links that are for the moment turning as one still share their pin.
        pins = first.points.keys() & second.points.keys()
        turning = abs(motion.poses[first].omega - motion.poses[second].omega) > 1e-9
        if pins or turning:
            at = complex(motion.points[pins.pop()]) if pins else instant_centre(motion, first, second)
            working.exact |= {f"{name}.x": at.real, f"{name}.y": at.imag}
            working.results += [
                Asked(f"{name}.{axis}", f"{axis} of {name}", LENGTH, chain.size, shown=False) for axis in "xy"
            ]
    for twin in list(working.results):
        if (name := f"{twin.name}.centres") in working.board.results:
            working.results.append(replace(twin, name=name, words=f"{twin.words} (centres)", shown=True))
            working.exact[name] = working.exact[twin.name]
    working.tables.append(Grid("Instantaneous centres", ["Centre", "Found by", f"x, y ({shown.symbol})"], rows, "llr"))
    if centres.missing:
        working.warnings.append(
            f"Kennedy's theorem does not fix {listing(map(centre_name, centres.missing))} in this position."
        )


def _sweep(mechanism: Mechanism, units: Units, positions: int) -> Cycle:
    from polygon.topics.linkage.sweep import sweep_mechanism

    return sweep_mechanism(mechanism, units, positions)


TOPIC = Topic(KEYS, read_mechanism, solve_mechanism, typical_mistakes, _sweep)
