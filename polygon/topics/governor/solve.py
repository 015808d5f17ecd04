"""A governor solved both ways, checked, and set out."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from polygon.reading.quantities import Units
from polygon.reading.units import ENERGY, FORCE, LENGTH, MASS, RATIO, SPEED, STIFFNESS
from polygon.topics.crosscheck import checked
from polygon.topics.governor.analytical import calculate
from polygon.topics.governor.graphical import construct
from polygon.topics.governor.problem import KEYS, Governor, read_governor
from polygon.topics.topic import RPM_FACTOR, RPM_WORDS, Asked, Finding, Mistake, Solved, Topic, solved_instead
from polygon.working.quantities import Quantity


def _results(g: Governor, units: Units) -> Iterator[Quantity]:
    rpm, share = units.written.get(SPEED, SPEED.spellings["rpm"]), RATIO.spellings["%"]
    yield Asked("sleeve", "Mass on the sleeve", MASS, g.ball)
    for k, name in enumerate(g.names):
        where = {"low.": " at the lower position", "high.": " at the upper position", "": ""}[name]
        yield Asked(f"{name}radius", f"Radius{where}", LENGTH, shown=not g.radii or g.rigid)
        yield Asked(f"{name}height", f"Height{where}", LENGTH)
        yield Asked(f"{name}force", f"Controlling force{where}", FORCE)
        yield Asked(f"{name}spring", f"Force of the spring{where}", FORCE)
        yield Asked(
            f"{name}speed",
            {"low.": "Least speed", "high.": "Greatest speed", "": "Speed"}[name],
            SPEED,
            shown=k >= len(g.speeds),
            unit=rpm,
        )
        yield Asked(f"{name}steady_speed", f"Speed without friction{where}", SPEED, shown=False, unit=rpm)
        yield from (
            Asked(f"{name}{way}_speed", f"Speed{where}, sleeve {way}", SPEED, unit=rpm) for way in ("rising", "falling")
        )
        yield Asked(f"{name}insensitiveness", f"Insensitiveness{where}", RATIO, 1, unit=share)
        yield Asked(f"{name}effort", f"Effort{where}", FORCE)
        yield Asked(f"{name}power", f"Power{where}", ENERGY)
    yield Asked("lift", "Lift of the sleeve", LENGTH)
    yield Asked("stiffness", "Stiffness of the spring", STIFFNESS)
    yield Asked("compression", "Initial compression of the spring", LENGTH)
    yield Asked("range", "Range of speed", SPEED, unit=rpm)
    yield Asked("sensitiveness", "Sensitiveness: the range over the mean", RATIO, 1, unit=share)


def solve_governor(governor: Governor, units: Units) -> list[Solved]:
    exact = calculate(governor)
    working = checked(_results(governor, units), exact, construct(governor, units))
    working.notes.append("F is the controlling force without friction, and S the whole load on the sleeve.")
    sought = "spring" if governor.type == "hartnell" and governor.speeds else "speed" if governor.radii else "height"
    working.questions = ["sleeve"] if governor.sleeve is None else [name + sought for name in governor.names]
    if "range" in exact:
        rise = exact["high.steady_speed"] / exact["low.steady_speed"] - 1
        verdict = (
            "isochronous: its speed is the same at both radii"
            if abs(rise) < 1e-4
            else "stable: its speed rises with the radius"
        )
        working.findings["stability"] = Finding(
            f"The governor is {'unstable: its speed falls as the radius grows' if rise <= -1e-4 else verdict}."
        )
    if any(exact.get(f"{name}spring", 0) < 0 for name in governor.names):
        working.warnings.append("The spring would have to pull, for the sleeve alone is too heavy at this speed.")
    return [working]


def typical_mistakes(g: Governor, units: Units) -> list[Mistake]:
    others = {
        RPM_WORDS: replace(g, speeds=tuple(speed * RPM_FACTOR for speed in g.speeds)),
        "the whole load on the sleeve was put on one side": replace(
            g, sleeve=g.sleeve and 2 * g.sleeve, friction=2 * g.friction
        ),
        "friction was taken the wrong way": replace(g, friction=-g.friction),
        "friction was left out": replace(g, friction=0.0),
        "the extension was left out": replace(g, extension=0.0),
    }
    return solved_instead(calculate, others)


TOPIC = Topic(KEYS, read_governor, solve_governor, typical_mistakes)
