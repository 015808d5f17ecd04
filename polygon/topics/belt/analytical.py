"""The layout of the belt, and the pull on the shaft, by trigonometry."""

from __future__ import annotations

from polygon.topics.belt import relations as r
from polygon.topics.belt.arithmetic import find_lap_and_length, find_radii, find_tensions
from polygon.topics.belt.problem import Belt
from polygon.working.calculation import Calculation


def calculate(belt: Belt) -> Calculation:
    page = Calculation()
    find_radii(page, belt)
    if belt.is_laid_out:
        page.step("A straight run and the line of centres are two sides of a right-angled triangle.")
        page.find(r.SLOPE, r.CROSSED_SLOPE if belt.crossed else r.OPEN_SLOPE)
        page.find(r.RUN, r.STRAIGHT_RUN)
        find_lap_and_length(page, belt)
    if belt.is_loaded:
        find_tensions(page)
        page.step("Add the two tensions as vectors.")
        page.find(r.SHAFT_LOAD, r.PULL_ON_SHAFT)
    return page
