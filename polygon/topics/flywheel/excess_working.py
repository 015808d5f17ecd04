"""The working of the excess torque: where it is nil, the area between its extremes of energy, and its peaks."""

from __future__ import annotations

from polygon.basics.errors import CaseError
from polygon.reading.quantities import Units
from polygon.reading.units import ANGLE
from polygon.topics.flywheel import relations as r
from polygon.topics.flywheel.arithmetic import of_strokes
from polygon.topics.flywheel.harmonic_working import Harmonics
from polygon.topics.flywheel.integrals import Excess
from polygon.topics.flywheel.problem import (
    MOST_CROSSINGS,
    NO_LOOPS,
    STROKE_ANGLE,
    Duty,
    crossing,
    crossing_angles,
    lowest_and_highest,
    stroke_names,
)
from polygon.topics.flywheel.segment_working import Segments
from polygon.working.calculation import Calculation
from polygon.working.quantities import Quantity

_EXCESS = r.EXCESS.symbol
_BY_TRIAL = f"a root of {_EXCESS} = 0, by trial"
_OF_HARMONICS = r.LOOP.of("h", words="Integral of the harmonics")


def level_at(point: int) -> Quantity:
    """The energy at a crossing, above that at the start of the cycle."""
    return r.LOOP.of(crossing(point), name=f"{crossing(point)}.level")


class ExcessWorking:
    """The excess of the drive over the load is a part of straight segments, or of harmonics, or the sum of both."""

    def __init__(self, page: Calculation, duty: Duty, units: Units) -> None:
        self.page, self.duty = page, duty
        self.excess = Excess(duty.drive, duty.load, page[r.CYCLE])
        self.starts, starts_at_one = self.excess.loop_starts()
        if len(self.starts) < 2:
            raise CaseError(NO_LOOPS, "torque")
        self.angles = crossing_angles(len(self.starts), starts_at_one)
        energies = self.excess.energies_at(self.starts)
        self.levels = {point: energies[point] for point in self.angles}
        self.lowest, self.highest = (tied[0] for tied in lowest_and_highest(self.levels, duty.tie))
        if len(self.angles) > MOST_CROSSINGS:
            self.angles = {point: self.angles[point] for point in sorted((self.lowest, self.highest))}

        self.harmonics = Harmonics(page, duty, units)
        self.segments = None
        if any(curve.has_segments for curve in duty.curves):
            crossings = {angle: self.starts[point] for point, angle in self.angles.items()}
            self.segments = Segments(page, self.excess, crossings, units, is_whole=not self.harmonics.terms)

    def work(self) -> None:
        self._find_crossings()
        self._find_energy()
        self._find_peaks()
        if r.ANGLE in self.page:
            self._find_at_angle()

    def _find_crossings(self) -> None:
        page = self.page
        page.step(f"The drive crosses the load where {_EXCESS} = 0.")
        page.remark(self.harmonics.how_to_solve() if not self.segments else self.segments.how_to_solve())
        for point, angle in self.angles.items():
            if not (self.segments or self.harmonics).find_crossing(angle, self.starts[point]):
                page.searched(angle, self.starts[point], _BY_TRIAL, using=self.harmonics.coefficients)
        for point, level in self.levels.items():
            page.report(level_at(point), level)
        page.report(r.LEAST_ENERGY, self.levels[self.lowest])
        page.report(r.MOST_ENERGY, self.levels[self.highest])
        for extreme, point in ((r.SLOWEST_AT, self.lowest), (r.FASTEST_AT, self.highest)):
            page.report(extreme, page[self.angles[point]], using=[self.angles[point]])

    def _find_energy(self) -> None:
        page, slowest, fastest = self.page, self.angles[self.lowest], self.angles[self.highest]
        page.step(
            f"The energy is least at {crossing(self.lowest)} and greatest at {crossing(self.highest)}, "
            f"so {r.ENERGY.symbol} is the net area between the drive and the load, from one to the other."
        )
        if self._find_tip_of_stroke():
            return
        if not self.segments:
            self.harmonics.integrate(r.ENERGY, slowest, fastest)
            return
        areas = self.segments.find_areas(slowest, fastest)
        if self.harmonics.terms:
            self.harmonics.integrate(_OF_HARMONICS, slowest, fastest)
            areas.append(_OF_HARMONICS)
        page.find(r.ENERGY, r.ENERGIES_ADDED.over([{r.LOOP: area} for area in areas]))

    def _find_tip_of_stroke(self) -> bool:
        """Whether the fluctuation is just the part of one stroke's triangle that stands above the mean line."""
        drive, page = self.duty.drive, self.page
        if not (drive and drive.strokes) or self.duty.load or drive.has_terms or drive.phases != (0.0,):
            return False
        start, end = self.starts[self.lowest], self.starts[self.highest]
        stroke = int(start // STROKE_ANGLE)
        if not (start < end < STROKE_ANGLE * (stroke + 1) and page[r.MEAN_TORQUE] > 0):
            return False
        page.remark(
            f"That is the tip of the triangle of {stroke_names(drive.strokes)[stroke]}, above the mean line. "
            "The areas of similar triangles are as the squares of their heights."
        )
        own = {each: of_strokes(each, drive.strokes)[stroke] for each in (r.STROKE_WORK, r.PEAK)}
        page.find(r.ENERGY, r.TIP_OF_TRIANGLE.where(own))
        return True

    def _find_peaks(self) -> None:
        page = self.page
        page.step(f"Find where {_EXCESS} is greatest, and where it is least.")
        peaks = [(1, r.MOST_EXCESS, r.MOST_EXCESS_AT)]
        is_whole_cycle_known = r.POWER_STROKE not in page
        if is_whole_cycle_known:
            peaks.append((-1, r.MOST_LACK, r.MOST_LACK_AT))
        for sign, torque, angle in peaks:
            at, size = self.excess.peak(sign)
            if not self.segments:
                self.harmonics.find_peak(torque, angle, at, sign)
                continue
            which = "greatest" if sign > 0 else "least"
            page.searched(angle, at, f"the first angle at which {_EXCESS} is {which}", using=self.segments.used)
            page.searched(torque, size, f"the size of {_EXCESS} there", using=[angle])
        lack = r.MOST_LACK if is_whole_cycle_known else r.MOST_EXCESS
        if not self.segments and len(self.harmonics.terms) == 1:
            self.harmonics.find_amplitude(r.GREATEST_EXCESS)
            page.given(r.ORDER, next(iter(self.harmonics.terms)))
        else:
            page.find(r.GREATEST_EXCESS, r.LARGER_PEAK.where({r.MOST_LACK: lack}))

    def _find_at_angle(self) -> None:
        page, angle = self.page, self.page[r.ANGLE]
        page.step(f"Find {_EXCESS} at {ANGLE.default.show(angle)}.")
        if not self.segments:
            self.harmonics.find_excess()
        elif not self.segments.find_excess(angle):
            page.searched(r.EXCESS, self.excess.torque_at(angle), "the drive less the load there")
