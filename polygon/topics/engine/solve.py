"""Engine forces solved both ways, and checked."""

from __future__ import annotations

from polygon.reading.quantities import Units
from polygon.topics.crank_relations import CRANK
from polygon.topics.crosscheck import checked
from polygon.topics.engine import relations as r
from polygon.topics.engine.analytical import calculate
from polygon.topics.engine.graphical import construct
from polygon.topics.engine.mistakes import typical_mistakes
from polygon.topics.engine.problem import KEYS, Engine, read_engine
from polygon.topics.topic import Solved, Topic, equations_of
from polygon.working.calculation import Calculation
from polygon.working.quantities import Quantity

_AT_PISTON = (r.ANGLE, r.TRAVEL, r.OBLIQUITY, r.ACCELERATION, r.GAS_FORCE, r.INERTIA_FORCE, r.EFFORT)
# With a heavy rod these are only the parts that come from the piston effort, so they are not offered as answers.
_OF_LIGHT_ROD = (r.ROD_THRUST, r.WALL_THRUST, r.CRANK_EFFORT, r.BEARING_THRUST)
_OF_HEAVY_ROD = (r.EQUIVALENT_LENGTH, r.CORRECTION_TORQUE, r.WEIGHT_TORQUE, r.INERTIA_TORQUE)
_AT_SHAFT = (r.TORQUE, r.REVERSAL_SPEED, r.WHEEL_ALPHA)
_USUALLY_ASKED = (r.EFFORT, r.ROD_THRUST, r.WALL_THRUST, r.BEARING_THRUST, r.TORQUE)
_SIGNS = "Forces are positive towards the shaft, and torques in the sense of rotation."


def solve_engine(engine: Engine, units: Units) -> list[Solved]:
    layout, analysis = construct(engine, units), calculate(engine)
    of_rod = _OF_HEAVY_ROD if engine.has_heavy_rod else _OF_LIGHT_ROD
    sizes = _sizes(analysis)
    results = [each.but(size=sizes.get(each, each.size)) for each in (*_AT_PISTON, *of_rod, *_AT_SHAFT)]
    questions = [quantity.name for quantity in _USUALLY_ASKED if quantity in results]
    solved = checked(results, analysis, layout.board, notes=[_SIGNS], questions=questions)
    solved.given = lambda: [layout.picture()]
    return [solved]


def _sizes(analysis: Calculation) -> dict[Quantity, float]:
    """What is large in this engine, so that a result of nil has something to be judged against."""

    def known(quantity: Quantity) -> float:
        return abs(float(analysis.results.get(quantity.name, 0.0)))

    acceleration = known(r.SPEED) ** 2 * known(CRANK)
    force = known(r.GAS_FORCE) + known(r.WEIGHT) + known(r.FRICTION)
    force += (known(r.MASS) + known(r.ROD_MASS)) * acceleration
    return {
        r.TRAVEL: known(CRANK),
        r.ACCELERATION: acceleration,
        r.GAS_FORCE: force,
        r.TORQUE: force * known(CRANK),
        r.WHEEL_ALPHA: force * known(CRANK) / (known(r.WHEEL_INERTIA) or 1),
    }


TOPIC = Topic(KEYS, read_engine, solve_engine, equations_of(calculate), typical_mistakes)
