"""The ink that the constructions leave out: the chain's outline, its senses of rotation, and the notes."""

from __future__ import annotations

from collections.abc import Sequence

from polygon.drafting.marks import Figure, Label, Mark
from polygon.reading.units import LENGTH
from polygon.topics.linkage.graphical import Drawing
from polygon.topics.linkage.motion.figures import Outline
from polygon.topics.linkage.motion.graphical.relative import Images
from polygon.topics.linkage.motion.graphical.space import Space


def dress(drawing: Drawing, needs_rotation: bool) -> None:
    """`needs_rotation`: the crank's sense is part of the problem, even if no velocity is asked."""
    space, outline = drawing.space, Outline.of(drawing.space)
    figure, crank_step = space.diagram.figure, space.steps[space.chain.driver.body]
    outline.draw(figure, space.steps, space.units.of(LENGTH))
    figure.add(*outline.crank_angle(), step=crank_step)
    taken = list(outline.points.values())
    if drawing.velocities and space.chain.driver.speed is not None:
        _add_senses(drawing.velocities, outline, "ω", taken, crank_step if needs_rotation else None)
    if drawing.accelerations and not drawing.accelerations.minor:
        _add_senses(drawing.accelerations, outline, "α", taken)
    if drawing.klein:
        outline.draw(drawing.klein.figure)
    if drawing.centres:
        _number_links(drawing.centres.diagram.figure, outline)


def _add_senses(
    images: Images, outline: Outline, letter: str, taken: list[complex], crank_step: int | None = None
) -> None:
    """Each arrow belongs to the step that finds its rate, and goes when that step does."""
    for link in images.chain.links:
        quantity, rate = images.of_link(link), float(images.rates[link])
        step = images.board.reported_at[quantity.name]
        if link is images.chain.driver.body:
            step = crank_step or step
        if abs(rate) > 1e-9 * quantity.size:
            images.space.diagram.figure.add(*outline.sense(link, letter, rate, taken), step=step)


def _number_links(figure: Figure, outline: Outline) -> None:
    chain = outline.chain
    outline.draw(figure, named=False)
    for link in chain.links:
        first, second = (outline.points[end] for end in link.ends)
        figure.add(Label(first, str(chain.number(link)), second, small=True))
    figure.note = ", ".join(f"{number} {body.name}" for number, body in enumerate(chain.bodies, 1))


def given_space(space: Space, loads: Sequence[Mark]) -> Figure:
    """The space diagram of a question paper, with nothing on it but the data."""
    driver, drawn, outline = space.chain.driver, space.diagram.figure, Outline.of(space)
    figure = Figure(drawn.name, drawn.caption, drawn.scale, note=drawn.note)
    outline.draw(figure, lengths=space.units.of(LENGTH))
    figure.add(*outline.crank_angle())
    taken = list(outline.points.values())
    for letter, rate in (("ω", driver.way), ("α", driver.acceleration)):
        if rate and not driver.slider:
            figure.add(*outline.sense(driver.body, letter, rate, taken))
    figure.add(*loads)
    return figure
