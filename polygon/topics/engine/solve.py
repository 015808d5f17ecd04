"""Engine forces solved both ways, and checked."""

from __future__ import annotations

from polygon.reading.quantities import Units
from polygon.topics.crank_relations import CRANK, ROD
from polygon.topics.crosscheck import checked
from polygon.topics.engine import relations as r
from polygon.topics.engine.analytical import calculate
from polygon.topics.engine.forms import FORMS
from polygon.topics.engine.graphical import construct
from polygon.topics.engine.mistakes import typical_mistakes
from polygon.topics.engine.problem import KEYS, Engine
from polygon.topics.engine.reader import read_engine
from polygon.topics.engine.sweep import sweep_engine
from polygon.topics.topic import Solved, Topic, equations_of
from polygon.working.calculation import Calculation
from polygon.working.quantities import Quantity

_AT_PISTON = (r.ANGLE, r.TRAVEL, r.OBLIQUITY, r.VELOCITY, r.ACCELERATION, r.ROD_OMEGA, r.ROD_ALPHA)
_LOADS = (r.PEAK_PRESSURE, r.PRESSURE, r.GAS_FORCE, r.INERTIA_FORCE, r.EFFORT)
_THRUSTS = (r.WALL_THRUST, r.CRANK_EFFORT, r.BEARING_THRUST)
# A heavy rod has no one thrust, for the force in it differs from end to end.
_OF_LIGHT_ROD = (r.ROD_THRUST, *_THRUSTS)
_OF_HEAVY_ROD = (
    *(r.ROD_INERTIA, r.SMALL_END_MASS, r.BIG_END_MASS, r.EQUIVALENT_LENGTH, r.SECOND_DISTANCE, r.FIRST_MASS),
    *(r.SECOND_MASS, r.CORRECTION, r.CORRECTION_TORQUE, r.WEIGHT_TORQUE, r.INERTIA_TORQUE),
    *(thrust.but(shown=False) for thrust in _THRUSTS),
    *(r.PISTON_PIN_FORCE, r.CRANK_PIN_FORCE, r.INCLINATION),
)
_AT_SHAFT = (r.TORQUE, r.REVERSAL_SPEED, r.WHEEL_ALPHA)
_USUALLY_ASKED = (r.EFFORT, r.ROD_THRUST, r.WALL_THRUST, r.BEARING_THRUST, r.TORQUE)
_SIGNS = "Forces are positive towards the shaft, and torques in the sense of rotation."


def solve_engine(engine: Engine, units: Units) -> list[Solved]:
    (board, layout), analysis = construct(engine, units), calculate(engine)
    of_rod = _OF_HEAVY_ROD if engine.has_heavy_rod else _OF_LIGHT_ROD
    sizes = _sizes(analysis)
    offered = [each for each in (*_AT_PISTON, *_LOADS, *of_rod, *_AT_SHAFT) if each in analysis]
    if not engine.has_cycle:
        offered = [each for each in offered if each != r.PRESSURE]
    results = [each.but(size=sizes.get(each, each.size)) for each in offered]
    questions = [quantity.name for quantity in results if quantity.shown and quantity in _USUALLY_ASKED]
    notes = [_SIGNS] if r.EFFORT in analysis else []
    solved = checked(results, analysis, board, notes=notes, warnings=_warnings(engine, analysis), questions=questions)
    if layout and r.ANGLE in engine.data:  # otherwise the picture would give the angle away
        solved.given = lambda: [layout.picture()]
    return [solved]


def _warnings(engine: Engine, analysis: Calculation) -> list[str]:
    if r.FROM_CRANK_PIN in engine.data and ROD in analysis and analysis[r.FROM_CRANK_PIN] > 0.55 * analysis[ROD]:
        return [
            "heavy_rod.centre is measured from the crank pin, which puts the centre of mass nearer the small end. "
            "If the distance is from the small end, give it as small_end."
        ]
    return []


def _sizes(analysis: Calculation) -> dict[Quantity, float]:
    """What is large in this engine, so that a result of nil has something to be judged against."""

    def known(quantity: Quantity) -> float:
        return abs(float(analysis.results.get(quantity.name, 0.0)))

    acceleration = known(r.SPEED) ** 2 * known(CRANK)
    force = known(r.GAS_FORCE) + known(r.WEIGHT) + known(r.FRICTION)
    force += (known(r.MASS) + known(r.ROD_MASS)) * acceleration
    return {
        r.TRAVEL: known(CRANK),
        r.VELOCITY: known(r.SPEED) * known(CRANK),
        r.ROD_OMEGA: known(r.SPEED),
        r.ROD_ALPHA: known(r.SPEED) ** 2,
        r.ACCELERATION: acceleration,
        r.GAS_FORCE: force,
        r.TORQUE: force * known(CRANK),
        r.WHEEL_ALPHA: force * known(CRANK) / (known(r.WHEEL_INERTIA) or 1),
    }


TOPIC = Topic(
    KEYS, read_engine, solve_engine, equations_of(calculate), typical_mistakes, sweep=sweep_engine, forms=FORMS
)
