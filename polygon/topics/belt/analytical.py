"""The layout of the belt, and the pull on the shaft, by trigonometry."""

from __future__ import annotations

from polygon.topics.belt import arithmetic
from polygon.topics.belt import relations as r
from polygon.topics.belt.problem import Belt
from polygon.working.calculation import Calculation


def calculate(belt: Belt) -> Calculation:
    page = Calculation()
    arithmetic.find_sizes_and_speeds(page, belt)
    if belt.is_laid_out:
        _lay_out(page, belt)
    arithmetic.find_tensions(page, belt)
    arithmetic.find_greatest_power(page, belt)
    if r.SLACK in page and r.TIGHT in page and r.LAP in page:
        page.step("Add the two tensions as vectors.")
        pull = arithmetic.pull_of_one(belt)
        page.find(pull, r.PULL_ON_SHAFT.where({r.SHAFT_LOAD: pull}))
        arithmetic.find_pull_of_all(page, belt)
    if r.LOST_POWER in page:
        page.step("The efficiency compares the power at the two pulleys.")
        page.find(r.EFFICIENCY, r.POWER_OUT_OVER_IN)
    if belt.count and r.SHARES in page:
        page.step("Take the next whole number.")
        page.find(belt.count, r.ENOUGH_BELTS.where({r.BELTS: belt.count}))
    return page


def _lay_out(page: Calculation, belt: Belt) -> None:
    page.step("A straight run and the line of centres are two sides of a right-angled triangle.")
    page.find(r.SLOPE, r.CROSSED_SLOPE if belt.crossed else r.OPEN_SLOPE)
    page.find(r.RUN, r.STRAIGHT_RUN)
    page.find(r.ROUGH_LENGTH, r.ROUGH_CROSSED if belt.crossed else r.ROUGH_OPEN)
    arithmetic.find_lap_and_length(page, belt)
    # Books answer by the approximation, so it is shown wherever the length is.
    page.report(r.LENGTH, page[r.LENGTH], using=[r.LENGTH, r.ROUGH_LENGTH])
