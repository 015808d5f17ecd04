"""A cam solved both ways, checked, and set out."""

from __future__ import annotations

from dataclasses import replace

from polygon.reading.quantities import Units
from polygon.reading.units import ACCELERATION, ANGLE, LENGTH, VELOCITY
from polygon.topics.cam.analytical import calculate
from polygon.topics.cam.graphical import construct
from polygon.topics.cam.problem import KEYS, LAWS, Cam, read_cam
from polygon.topics.crosscheck import checked
from polygon.topics.topic import RPM_FACTOR, RPM_WORDS, Asked, Finding, Mistake, Solved, Topic, solved_instead

_PLOTTED = 3e-3  # the agreement asked of slopes and bends taken between 1,200 plotted points


def solve_cam(cam: Cam, units: Units) -> list[Solved]:
    results = [
        Asked(
            f"{phase.name}.{name}", f"Greatest {name.replace('_', ' ')} in the {phase.name}", kind, agreement=_PLOTTED
        )
        for name, kind in (("velocity", VELOCITY), ("acceleration", ACCELERATION), ("pressure_angle", ANGLE))
        for phase in cam.phases
    ]
    size = cam.base + max(phase.level + phase.lift for phase in cam.phases)
    results.append(Asked("face_width", "Least width of the face", LENGTH, agreement=_PLOTTED))
    results.append(
        Asked("least_curvature", "Least radius of curvature of the profile", LENGTH, size, agreement=_PLOTTED)
    )
    exact = calculate(cam)
    working = checked(results, exact, construct(cam, units))
    working.questions = [name for name in exact if name.endswith(("acceleration", "angle", "width"))]
    undercut = cam.follower != "knife-edge" and exact.get("least_curvature", 0) <= 0
    working.findings["undercut"] = Finding("The cam is undercut." if undercut else "The cam is not undercut.")
    if undercut:
        mend = (
            "enlarge the base circle" + ", or use a smaller roller" * bool(cam.roller)
            if "least_curvature" in exact
            else "round off the uniform velocity"
        )
        working.warnings.append(f"The cam is undercut, so the follower cannot keep to this motion; {mend}.")
    return [working]


def typical_mistakes(cam: Cam, units: Units) -> list[Mistake]:
    others = {
        RPM_WORDS: replace(cam, speed=cam.speed * RPM_FACTOR),
        "the follower was carried round the same way as the cam turns": replace(cam, sense=-cam.sense),
    }
    for law in LAWS:
        others[f"the motion was taken as {law}"] = replace(
            cam, phases=tuple(replace(phase, law=law) for phase in cam.phases)
        )
    return solved_instead(calculate, others)


TOPIC = Topic(KEYS, read_cam, solve_cam, typical_mistakes)
