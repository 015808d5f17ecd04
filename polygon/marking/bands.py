"""The limits of each result: from the hand tolerance, the rules and the teacher's own bands."""

from __future__ import annotations

from collections.abc import Mapping

from polygon.basics.notation import listing
from polygon.drafting.marks import Figure, Scale
from polygon.drafting.replay import hand_tolerances
from polygon.drafting.scales import notch_for, round_scale, scale_words
from polygon.marking.verdicts import DIRECTIONS, SIZES, Limits
from polygon.questions.parts import letter_of, part_of
from polygon.sheets.panel import Panel
from polygon.solving.answers import ANY_DIRECTION, Answer, Result
from polygon.topics.crosscheck import sizes

# A teacher's band for one result, and whether it is a share of the value.
FixedBands = Mapping[str, tuple[float, bool]]

_ENLARGEMENTS = (1.5, 2, 3, 5, 10, 20, 50)


def limits_of(answer: Answer, name: str, fixed: FixedBands) -> Limits:
    result, scheme = answer[name], answer._case._scheme
    if result._quantity.direction:
        if result.tolerance == ANY_DIRECTION:
            return Limits(ANY_DIRECTION, ANY_DIRECTION, ANY_DIRECTION, 1.0)
        rule, yardstick, whole = DIRECTIONS, 1.0, abs(result.analytical)
        band, is_share = fixed.get(name, (scheme.angle_band or 0.0, False))
    else:
        rule = SIZES
        yardstick = whole = _yardstick(answer, result)
        band, is_share = fixed.get(name, (scheme.band or 0.0, True))
    tolerance = result.tolerance or _tolerance_of_unknown(answer, name, rule.never_wrong * yardstick)
    if scheme.by_calculation:
        tolerance = 0.0
    return Limits.of(rule, yardstick, tolerance, band * whole if is_share else band)


def _tolerance_of_unknown(answer: Answer, name: str, most: float) -> float:
    """A student may find it from the drawing of the given result. If that is too coarse, it is for calculating."""
    leverage = answer._solved.leverage.get(name, {})
    tolerance = sum(each * (answer[given].tolerance or 0.0) for given, each in leverage.items())
    return tolerance if tolerance <= most else 0.0


def _yardstick(answer: Answer, result: Result) -> float:
    """A size is judged against itself. Nil, and a coordinate, are judged against the size of their diagram."""
    quantity = result._quantity
    if result.analytical and not quantity.coordinate:
        return abs(result.analytical)
    for figure in reversed(_read_off(answer, result)):
        is_alike = figure.scale and figure.scale.dimension is quantity.dimension and not figure.scale.across
        if is_alike and (extent := Panel(figure, "").extent):
            return extent
    return sizes(answer._solved.results, answer._solved.exact)[result.name]


def _read_off(answer: Answer, result: Result) -> list[Figure]:
    board = answer._solved.board
    if result._quantity not in board:
        return []
    return [figure for index in board.measurements(result.name) if (figure := board.moves[index].figure)]


def what_would_settle(answer: Answer, name: str, band: float) -> str:
    """For a reading that a careful hand might have made, but that is outside the band."""
    result, board = answer[name], answer._solved.board
    used = [board.moves[index].figure for index in board.leading_to([board.keys[name]])]
    scales = {figure.scale.key: figure.scale for figure in used if figure and figure.scale}
    assert result.tolerance is not None
    doubt = f"at these scales a careful hand is only within {result.show_band(result.tolerance)}"

    def settles(larger: Mapping[str, float]) -> bool:
        tolerances = hand_tolerances(board, [result._quantity], {**answer.scales, **larger}, answer._case._scheme.hand)
        return tolerances[name] <= band

    for times in _ENLARGEMENTS:
        larger = {key: _enlarged(scale, answer.scales[key], times) for key, scale in scales.items()}
        if not settles(larger):
            continue
        for key in scales:  # name only the diagrams that matter
            without = {other: per_mm for other, per_mm in larger.items() if other != key}
            if settles(without):
                larger = without
        wanted = [f"{scale_words(scales[key], per_mm)} for the {_called(key)}" for key, per_mm in larger.items()]
        return f"{doubt}; a scale of {listing(wanted)} would settle it"
    return f"{doubt}; no larger scale would settle it, so look at the drawing, or ask for it by calculation"


def _enlarged(scale: Scale, per_mm: float, times: float) -> float:
    return round_scale(scale, notch_for(scale, per_mm, times))


def _called(key: str) -> str:
    part, name = part_of(key)
    words = name.replace("-", " ")
    if not words.endswith(("polygon", "diagram")):
        words += " diagram"
    return f"{words} of part {letter_of(part)}" if part else words
