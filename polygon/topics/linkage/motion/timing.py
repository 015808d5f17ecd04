"""From the crank angles of the two strokes to their times and speeds. Both sides do this arithmetic."""

from __future__ import annotations

from collections.abc import Iterator

from polygon.topics.linkage.chain import Body, Chain, Output, Swivel
from polygon.topics.linkage.motion import relations as r
from polygon.topics.linkage.motion import stroke_relations as s
from polygon.topics.linkage.motion.arithmetic import Working
from polygon.working.functions import size
from polygon.working.quantities import Quantity

_STROKES = (s.WORKING, s.WORKING_TIME, s.WORKING_SPEED), (s.RETURN, s.RETURN_TIME, s.RETURN_SPEED)


def find_time_ratio(working: Working, output: Output) -> None:
    returning, slower, ratio = (s.of_output(each, output) for each in (s.RETURN, s.WORKING, s.TIME_RATIO))
    working.page.step("The crank turns steadily, so the times of the two strokes are as its angles.")
    working.find(slower, s.REST_OF_TURN, {s.RETURN: returning})
    working.find(ratio, s.RATIO_OF_TIMES, {s.WORKING: slower, s.RETURN: returning})


def strokes_of(chain: Chain, output: Output) -> list[Quantity]:
    """A slider's own stroke, or that of the end of a slotted lever."""
    if not isinstance(output, Body):
        return [s.of_output(s.STROKE, output)]
    levers = [dyad for dyad in chain.dyads if isinstance(dyad, Swivel) and dyad.arm.body is output]
    return [s.chord_of(output, dyad.arm.pivot) for dyad in levers if chain.has_free_chord(dyad)]


def find_times(working: Working) -> list[Quantity]:
    """For each output whose crank angles are on the page, if the crank has a steady speed. Returns what is found."""
    driver = working.chain.driver
    if not driver.speed or driver.acceleration:
        return []
    timed = [output for output in working.chain.outputs if s.of_output(s.RETURN, output) in working.page]
    return [quantity for output in timed for quantity in _times(working, output, driver.speed)]


def _times(working: Working, output: Output, speed: float) -> Iterator[Quantity]:
    strokes = [stroke for stroke in strokes_of(working.chain, output) if stroke in working.page]
    stated = working.driver_speed(speed)
    omega = size(stated) if speed < 0 else stated
    for angle, time, mean in _STROKES:
        working.page.step(
            f"Find how long the crank takes over the {'return' if angle is s.RETURN else 'working stroke'}."
        )
        taken = working.find(
            s.of_output(time, output), s.TIME_TO_TURN, {r.ANGLE: s.of_output(angle, output), r.OMEGA: omega}
        )
        yield taken
        for stroke in strokes:
            point = stroke.name.removesuffix(f".{s.STROKE.name}")
            yield working.find(mean.of(point, r.primed(point)), s.MEAN_SPEED, {s.STROKE: stroke, s.TIME: taken})
