"""Reading a turning-moment diagram: its curves, or its areas and their scales."""

from __future__ import annotations

import re
from dataclasses import replace
from itertools import pairwise, zip_longest

from polygon.reading.quantities import Stated
from polygon.reading.table import Table
from polygon.reading.units import ANGLE, AREA, COUPLE, ENERGY, LENGTH, Dimension, Unit
from polygon.topics.flywheel import relations as r
from polygon.topics.flywheel.keys import MAX_CYLINDERS
from polygon.topics.flywheel.problem import STROKE_ANGLE, Areas, Curve, Harmonic, stroke_names
from polygon.working.quantities import Quantity

LOOP_KEYS = ("areas", "energies")
STROKE_KEYS = ("strokes", "works", "work_ratios", "power_stroke")
_SCALE_KEYS = ("torque_scale", "angle_scale", "area_scale")
_WITHOUT_SCALE = {"energies": r.LOOP, "works": r.STROKE_WORK, "work_ratios": r.PROPORTIONAL_WORK}


def read_curves(case: Table, cycle: float) -> tuple[Curve | None, Curve | None, float]:
    """The drive, the load, and the angle that they span."""
    torque = case.table("torque")
    drive, load = _read_curve(torque, cycle), _read_curve(case.table("load"), cycle)
    curves = [curve for curve in (drive, load) if curve]
    spans = {_span(curve) for curve in curves if curve.has_segments}
    if "cycle" in case:
        spans.add(cycle)
    if len(spans) > 1:
        raise case.error("the torque, the load and `cycle` must all span the same angle; correct one", "load")
    cycle = spans.pop() if spans else cycle

    periods = [harmonic.order * cycle / 360 for curve in curves for harmonic in curve.harmonics]
    if any(abs(count - round(count)) > 1e-9 for count in periods):
        raise case.error("the harmonics do not repeat in this cycle; give a whole number of their periods", "cycle")
    if drive:
        drive = replace(drive, phases=_read_phases(torque, cycle))
    return drive, load, cycle


def _span(curve: Curve) -> float:
    if curve.strokes:
        return STROKE_ANGLE * len(stroke_names(curve.strokes))
    return curve.corners[-1][0]


def _read_phases(torque: Table, cycle: float) -> tuple[float, ...]:
    if torque.one_of("cylinders", "phases") == "phases":
        return tuple(torque.amounts("phases")) or (0.0,)
    count = torque.count("cylinders", 1, MAX_CYLINDERS)
    return tuple(cycle * number / count for number in range(count))


def _read_curve(table: Table, cycle: float) -> Curve | None:
    if not len(table):
        return None
    curve = Curve()
    if key := table.one_of(*STROKE_KEYS):
        curve = Curve(strokes=_read_strokes(table, key))
    elif "values" in table or "angles" in table:
        curve = Curve(corners=_read_corners(table, cycle))
    curve = replace(curve, harmonics=_read_harmonics(table), mean=table.amount("mean", 0.0))
    if not (curve.has_terms or curve.strokes or any(torque for _, torque in curve.corners)):
        raise table.error("this gives no torque; give angles and values, or mean, sin and cos")
    return curve


def _read_corners(table: Table, cycle: float) -> tuple[tuple[float, float], ...]:
    values = table.amounts("values")
    if "angles" in table:
        angles = table.amounts("angles")
    else:
        angles = [cycle * number / max(len(values) - 1, 1) for number in range(len(values))]
    is_rising = all(earlier <= later for earlier, later in pairwise(angles))
    if not (len(angles) == len(values) >= 2 and is_rising and angles[0] == 0 and 1 <= angles[-1] <= 36_000):
        raise table.error("give an angle for each value, rising from 0 to the end of the cycle", "angles")
    return tuple(zip(angles, values, strict=True))


def _read_harmonics(table: Table) -> tuple[Harmonic, ...]:
    sines = table.amounts("sin") if "sin" in table else []
    cosines = table.amounts("cos") if "cos" in table else []
    terms = enumerate(zip_longest(sines, cosines, fillvalue=0.0), 1)
    return tuple(Harmonic(order, sine, cosine) for order, (sine, cosine) in terms if sine or cosine)


def _read_strokes(table: Table, key: str) -> Areas:
    if key in ("work_ratios", "power_stroke"):
        table.refuse("mean", "sin", "cos", *_SCALE_KEYS, because=f"with {key}")
    if key == "power_stroke":
        return Areas((table.bounded(key, 1, 10),), r.POWER_STROKE)
    strokes = read_areas(table, key)
    if key == "work_ratios" and sum(strokes.values) <= 1e-9 * max(map(abs, strokes.values)):
        raise table.error("these must add up to more than zero, with a minus sign for work done on the gas", key)
    return strokes


def read_areas(table: Table, key: str) -> Areas:
    values = tuple(table.amounts(key))
    if len(values) < 2 or not any(values):
        raise table.error(f"give at least two {'values' if key in _WITHOUT_SCALE else 'areas'}", key)
    if key in _WITHOUT_SCALE:
        table.refuse(*_SCALE_KEYS, because=f"with {key}")
        return Areas(values, _WITHOUT_SCALE[key])
    if key == "areas" and table.does_without(*_SCALE_KEYS):
        return Areas(values)
    if table.one_of("area_scale", "torque_scale") == "area_scale":
        scales = read_energy_per_area(table, "area_scale", r.AREA_SCALE)
        (area_scale,) = scales
    else:
        height, torque = _sides(table, "torque_scale", LENGTH, COUPLE)
        width, angle = _sides(table, "angle_scale", LENGTH, ANGLE)
        scales = {
            r.ORDINATE.but(unit=height.unit): height.value,
            r.ORDINATE_TORQUE.but(unit=torque.unit): torque.value,
            r.ABSCISSA.but(unit=width.unit): width.value,
            r.ABSCISSA_ANGLE: angle.value,
        }
        area_scale = r.AREA_SCALE.but(unit=_per(table.units.of(ENERGY), height.unit.squared()))
    return Areas(values, r.AREA, scales, area_scale)


def read_energy_per_area(table: Table, key: str, quantity: Quantity) -> dict[Quantity, float]:
    area, energy = _sides(table, key, AREA, ENERGY)
    return {quantity.but(unit=_per(energy.unit, area.unit)): energy.value / area.value}


def _sides(table: Table, key: str, each: Dimension, of: Dimension) -> tuple[Stated, Stated]:
    """The two sides of "1 cm = 700 N m", or of "700 N m/cm", each with its unit."""
    if rate := re.fullmatch(r"([^=]+)(?:/| per )([^=/]+)", table.words(key)):
        with table.at(key):
            below, above = table.units.parse(f"1 {rate[2].strip()}", each), table.units.parse(rate[1].strip(), of)
        if above.value <= 0:
            raise table.error("this must be more than zero; correct it", key)
        return below, above
    table.rate(key, each, of)  # refuses any other form
    left, right = table.words(key).split("=")
    return table.units.parse(left, each), table.units.parse(right, of)


def _per(above: Unit, below: Unit) -> Unit:
    return Unit(f"{above.symbol}/{below.symbol}", above.factor / below.factor)
