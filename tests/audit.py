"""An audit of an answer's record: is every label honest, and is every number accounted for?"""

import shapely
from relations import all_relations

from polygon.basics.notation import Grid, plain
from polygon.drafting import actions
from polygon.drafting.board import Datum, Worked
from polygon.drafting.marks import Stroke, Vector, spot
from polygon.solving.basis import source_of
from polygon.solving.selection import UNEXPLAINED, lines_in

TESTED = set(all_relations().values())
LAYING_OFF = (actions.lay_off, actions.step_along)


def line_through(*points):
    return shapely.LineString([(point.real, point.imag) for point in points])


def ink_of(figure):
    """The lines that a figure draws, slightly widened. A dimension line counts as lying on what it dimensions."""
    lines = []
    for _, mark in figure.marks:
        if isinstance(mark, Vector) and mark.pen != "none":
            lines.append(line_through(mark.tail, mark.tip))
        elif isinstance(mark, Stroke) and mark.pen != "none" and len(mark.places) > 1:
            points = [complex(spot(place).at) for place in mark.places]
            lines.append(line_through(*points, *points[:1] if mark.closed else ()))
    ink = shapely.MultiLineString(lines)
    left, low, right, high = ink.bounds if lines else (0, 0, 0, 0)
    width = 5e-4 * max(right - left, high - low)
    return shapely.union_all(shapely.buffer(lines, width, quad_segs=2), grid_size=width / 100 or None), width


def is_drawn(board, move, ink, width):
    def has(start, end):
        return abs(end - start) <= width or ink.covers(line_through(start, end))

    inputs = [board.outcomes[index] for index in move.inputs]
    if move.action in (actions.measure_length, actions.measure_angle):
        return has(*inputs)
    if move.action is actions.measure_along:
        start, end, (_, way) = inputs
        along = way * ((end - start) / way).real
        return has(start, start + along) or has(end - along, end)
    if move.action is actions.measure_offset:
        point, (origin, way) = inputs
        is_on_graph = move.figure.scale.across and ink.covers(shapely.Point(point.real, point.imag))
        return is_on_graph or has(point, origin + way * ((point - origin) / way).real)
    if move.action in (actions.measure_direction, actions.measure_between):
        far = 4000 * width
        lines = [line_through(origin - far * way, origin + far * way) for origin, way in inputs]
        return all(ink.intersection(line).length > 20 * width for line in lines)
    outline = move.action.args[0].boundary  # the planimeter's
    return ink.intersection(outline).length > 0.98 * outline.length


def is_measured_back(board, move):
    """Whether it reads a length, or an angle, that was laid off between the same two points."""
    if move.action not in (actions.measure_length, actions.measure_along, actions.measure_angle):
        return False
    first, second = sorted(move.inputs[:2])
    made = board.moves[second]
    if move.action is actions.measure_angle and made.action is actions.step_along:
        return False  # the line was carried over, and this is the first reading of its direction
    return made.action in LAYING_OFF and made.inputs[0] == first


def dishonest_labels(answer):
    board, shown, inks = answer._solved.board, answer._shown, {}
    for name in shown.results:
        result = answer[name]
        if result.basis not in ("measured", "derived"):
            continue
        if result.analytical and not result.tolerance:
            yield f"{name} is called {result.basis}, but no slip of the hand changes it"
        for index in board.measurements(name):
            move = board.moves[index]
            if not actions.is_reading(move.action):
                yield f"{name} uses a point or a line of {move.figure.name} without measuring it"
            elif move.figure not in shown.figures:
                yield f"{name} is read off {move.figure.name}, which is not on the sheet"
            elif is_measured_back(board, move):
                yield f"{name} is laid off on {move.figure.name} and measured back"
            else:
                if move.figure not in inks:
                    inks[move.figure] = ink_of(shown.figures[move.figure])
                if not is_drawn(board, move, *inks[move.figure]):
                    yield f"{name} is read off a line that {move.figure.name} does not draw"


def is_tabulated(calculation, name):
    step = calculation.reported_at[name]
    return step and any(isinstance(part, Grid) for part in calculation.steps[step - 1].parts)


def hidden_arithmetic(answer):
    solved, shown = answer._solved, answer._shown
    lines = lines_in([*solved.preliminary, *shown.steps, *shown.analysis])
    written = {line.quantity.name for line in lines}
    for line in lines:
        if line.how == UNEXPLAINED:
            yield f"{line.quantity.name} has no line of working"
        if line.relation and line.relation.general not in TESTED:
            yield f"the relation {line.relation.words!r} is not in a relations.py"
    for calculation, steps in ((solved.board, shown.steps), (solved.analysis, shown.analysis)):
        for name in {name for line in lines_in(steps) for name in line.inputs} - written - calculation.givens.keys():
            if calculation is solved.board:
                action = calculation.moves[source_of(calculation, calculation.quantities[name])].action
                if actions.is_reading(action) or isinstance(action, Datum | Worked):
                    continue
            if not is_tabulated(calculation, name):
                yield f"{name} is used, but is not given, measured, tabulated or worked out"


def muddled_symbols(answer):
    meanings = {}
    for part, line in [(step.part, line) for step in answer._shown.steps for line in lines_in([step])]:
        for quantity in line.relation.quantities if line.relation else [line.quantity]:
            value = line.inputs.get(quantity.name, line.value)
            other, earlier = meanings.setdefault((part, quantity.symbol), (quantity.name, value))
            if other != quantity.name and abs(abs(value) - abs(earlier)) > 1e-6 * abs(value) + 1e-9 * max(
                quantity.size, 1e-2
            ):
                yield f"{plain(quantity.symbol)} stands for both {other} and {quantity.name}"


def faults_of(answer):
    return sorted({*dishonest_labels(answer), *hidden_arithmetic(answer), *muddled_symbols(answer)})
