"""Engine forces solved both ways, checked, and set out."""

from __future__ import annotations

from dataclasses import replace

from polygon.reading.quantities import Units
from polygon.reading.units import ACCELERATION, ANGLE, ANGULAR_ACCELERATION, COUPLE, FORCE, LENGTH, SPEED
from polygon.topics.crosscheck import checked
from polygon.topics.engine.analytical import calculate
from polygon.topics.engine.graphical import construct
from polygon.topics.engine.problem import KEYS, Engine, read_engine
from polygon.topics.topic import RPM_FACTOR, RPM_WORDS, Asked, Mistake, Solved, Topic, solved_instead


def solve_engine(engine: Engine, units: Units) -> list[Solved]:
    force = abs(engine.steady_force) + (engine.mass + engine.rod_mass) * engine.speed**2 * engine.crank
    results = [
        Asked("angle", "Crank angle", ANGLE, 90, shown=False),
        Asked("travel", "Travel of the piston", LENGTH, engine.crank),
        Asked("obliquity", "Obliquity of the rod", ANGLE),
        Asked("acceleration", "Acceleration of the piston", ACCELERATION, engine.speed**2 * engine.crank),
        Asked("gas_force", "Force of the gas", FORCE, force),
        Asked("inertia_force", "Inertia force", FORCE),
        Asked("effort", "Piston effort", FORCE),
        Asked("rod_thrust", "Thrust in the connecting rod", FORCE),
        Asked("wall_thrust", "Thrust on the cylinder wall", FORCE),
        Asked("crank_effort", "Crank-pin effort", FORCE),
        Asked("bearing_thrust", "Thrust on the main bearings", FORCE),
        Asked("CP.equivalent_length", "Equivalent length of the rod", LENGTH),
        Asked("correction_torque", "Torque of the correction couple", COUPLE),
        Asked("weight_torque", "Torque of the weight at the crank pin", COUPLE),
        Asked("inertia_torque", "Torque taken by inertia and weight", COUPLE),
        Asked("torque", "Turning moment", COUPLE, force * engine.crank),
        Asked("reversal_speed", "Speed at which the load on the piston pin reverses", SPEED, agreement=1e-5),
        Asked(
            "flywheel_acceleration",
            "Acceleration of the flywheel",
            ANGULAR_ACCELERATION,
            force * engine.crank / (engine.flywheel or 1),
        ),
    ]
    space, exact = construct(engine, units), calculate(engine)
    how = "exact" if engine.exact else "by the two-term series, ω²r (cos θ + cos 2θ / n)"
    notes = [f"The piston's acceleration is {how}."] * bool(engine.speed)
    notes.append("Forces are positive towards the shaft, and torques in the sense of rotation.")
    questions = [name for name in ("effort", "rod_thrust", "wall_thrust", "bearing_thrust", "torque") if name in exact]
    return [
        checked(results, exact, space.board, notes=notes, questions=questions, given=lambda: [space.diagram.figure])
    ]


def typical_mistakes(engine: Engine, units: Units) -> list[Mistake]:
    others = {
        RPM_WORDS: replace(engine, speed=engine.speed * RPM_FACTOR),
        "the inertia force was left out": replace(engine, speed=0.0, exact=False),
        "the inertia force was added where it should be taken away": replace(
            engine, mass=-engine.mass, gravity=-engine.gravity
        ),
        "the weight of the reciprocating parts was left out": replace(engine, gravity=0.0),
        "friction was left out": replace(engine, friction=0.0),
    }
    if engine.rod > 2.02 * engine.crank:
        others["the stroke was taken for the crank radius"] = replace(engine, crank=2 * engine.crank)
    right = calculate(engine)
    mistakes = solved_instead(calculate, others)
    if right.get("wall_thrust"):
        mistakes.append(
            Mistake(
                "the effort was divided by tan φ, not multiplied",
                [{"wall_thrust": right["effort"] ** 2 / right["wall_thrust"]}],
            )
        )
    return mistakes


TOPIC = Topic(KEYS, read_engine, solve_engine, typical_mistakes)
