"""What a solution has that does not depend on where the crank stands: strokes, time ratios and limits."""

from __future__ import annotations

from dataclasses import replace

from polygon.basics.errors import CaseError
from polygon.reading.quantities import Units
from polygon.topics.linkage.chain import Body, Chain, Output
from polygon.topics.linkage.motion.analytical.cycle import Branch, Ends, Travel, position_words, travel_of
from polygon.topics.linkage.motion.analytical.positions import Positions
from polygon.topics.linkage.motion.analytical.working import calculate_cycle
from polygon.topics.linkage.motion.arithmetic import Working
from polygon.topics.linkage.motion.graphical.space import space_scale
from polygon.topics.linkage.motion.grashof import grashof
from polygon.topics.linkage.motion.results import cycle_results
from polygon.topics.linkage.motion.timing import find_times
from polygon.topics.linkage.problem import Mechanism
from polygon.topics.topic import Solved

_OF_THE_TIMES = (".working_time", ".return_time", ".working_speed", ".return_speed")
_OF_THE_STROKES = (
    "extremes",
    ".stroke",
    ".time_ratio",
    ".return_angle",
    ".working_angle",
    "_crank_angle",
    *_OF_THE_TIMES,
)
_OF_THE_SWINGS = (".swing", ".first_angle", ".second_angle", ".inclination")
_OF_TRANSMISSION = ".least_transmission", ".greatest_transmission"


def add_cycle(solved: Solved, mechanism: Mechanism, positions: Positions, branch: Branch, units: Units) -> None:
    chain, travel = branch.chain, travel_of(branch)
    if not travel.turns_fully and mechanism.asks(*_OF_THE_STROKES, *_OF_TRANSMISSION):
        raise _no_cycle(chain, travel, units)
    calculate_cycle(mechanism, positions, branch, travel)
    solved.results += cycle_results(mechanism, positions.page)
    # A case without `ask` would always print the class.
    if mechanism.asked and mechanism.has_further_motion and chain.four_bar:
        solved.findings["grashof"] = grashof(positions, chain.four_bar)
    if mechanism.has_further_motion:
        solved.results += (quantity.but(shown=False) for quantity in find_times(positions))
    _draw(solved, mechanism, branch, travel, units)
    if mechanism.asks(*_OF_THE_TIMES):
        find_times(Working(solved.board, chain))
        solved.board.step("")  # so that nothing done afterwards brings the last of those steps with it


def _no_cycle(chain: Chain, travel: Travel, units: Units) -> CaseError:
    need, crank = "what is asked needs a whole turn of the crank", chain.driver.body.name
    if chain.driver.slider:
        return CaseError(f"{need}; drive the chain from that, with `link`", "driver.slider")
    if travel.limits:
        low, high = (position_words(chain, limit, units) for limit in travel.limits)
        return CaseError(f"{need}, but {crank} can only rock from {low} to {high}; check the lengths", "links")
    return CaseError(
        f"{need}, but on the way the chain has a change point, and may go either way; check the lengths", "links"
    )


def _draw(solved: Solved, mechanism: Mechanism, branch: Branch, travel: Travel, units: Units) -> None:
    """Most sheets show neither figure, so they are imported only here."""
    chain = branch.chain
    sides, scale = dict(zip(chain.dyads, branch.sides, strict=True)), space_scale(chain, units)
    outputs = [output for output, ends in travel.ends.items() if _can_be_read(output, ends)]
    is_asked = mechanism.asks(*_OF_THE_STROKES, *_OF_THE_SWINGS)
    whitworths = chain.idle_whitworths if is_asked and travel.turns_fully else []
    if whitworths or (outputs and (is_asked or not mechanism.is_loaded)):
        from polygon.topics.linkage.motion.graphical.extremes import Extremes

        Extremes(chain, sides, solved.board, replace(scale, least_mm=max(scale.least_mm, 80), most_mm=140)).construct(
            outputs, whitworths
        )
    if travel.turns_fully and mechanism.asks(*_OF_TRANSMISSION):
        from polygon.topics.linkage.motion.graphical.transmission import construct_transmission

        for stage in chain.crank_stages:
            construct_transmission(chain, sides, solved.board, scale, stage)


def _can_be_read(output: Output, ends: Ends) -> bool:
    """Two positions of a link do not show a swing of more than half a turn."""
    return not isinstance(output, Body) or abs(ends.places[1] - ends.places[0]) < 179
