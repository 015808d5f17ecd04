"""Judged readings in words and tables."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import TYPE_CHECKING

from polygon.basics.notation import Grid, bold, figures, listing, lower_first
from polygon.marking.verdicts import GOING_ON, NEAR_BUT_OTHER_SENSE, OTHER_SENSE, Reading
from polygon.solving.answers import Answer, Result

if TYPE_CHECKING:
    from polygon.marking.scripts import Script

# What to call a result, given the reading that is being spoken of and the result's name.
Naming = Callable[[Reading, str], str]

_REVERSED = (OTHER_SENSE, NEAR_BUT_OTHER_SENSE)


def by_name(reading: Reading, name: str) -> str:
    return reading.name.removesuffix(reading.result) + name


def by_words(answer_of: Callable[[Reading], Answer]) -> Naming:
    """As the question has them, for a student."""
    return lambda reading, name: answer_of(reading)._solved.words_for(name)


def remarks_on(reading: Reading, naming: Naming) -> list[str]:
    diagnosis = reading.diagnosis
    if reading._slipped and naming is not by_name:
        diagnosis = GOING_ON + listing(lower_first(naming(reading, name)) for name in reading._slipped)
    advice = f"to be reviewed: {reading.advice}" if reading.review else reading.advice
    return [words for words in (diagnosis, advice) if words]


def comments(readings: Sequence[Reading], naming: Naming = by_name) -> list[str]:
    """A sentence for each mistake and each piece of advice, naming the readings that it concerns."""
    concerned: dict[str, list[str]] = {}
    for reading in readings:
        for words in remarks_on(reading, naming):
            concerned.setdefault(words, []).append(naming(reading, reading.result))
    return [f"{bold(listing(names))}: {words}." for words, names in concerned.items()]


def verdict_words(reading: Reading) -> str:
    if reading.follows_through:
        return f"{reading.verdict}, follows through"
    if reading.review:
        return f"{reading.verdict}, to review"
    if is_only_reversed(reading):
        return "wrong sense"
    return reading.verdict


def is_only_reversed(reading: Reading) -> bool:
    """Its size earns marks, though its sense is wrong."""
    return not reading.follows_through and any(words in (reading.advice or "") for words in _REVERSED)


def right_answer(answer: Answer, name: str) -> str:
    if name in answer.results:
        return answer[name].show(answer[name].analytical, 4)
    return listing(choice.words for choice in answer._solved.findings[name].right)


def shown_values(answer: Answer, reading: Reading) -> list[str]:
    """The reading, the right answer, the error and the band, in the case's units."""
    if reading._is_words:
        return [reading.value, reading.exact, "", ""]
    result = answer[reading.result]
    return [
        as_read(result, reading),
        result.show(reading.exact),
        error_words(result, reading),
        result.show_band(reading.band),
    ]


def as_read(result: Result, reading: Reading) -> str:
    """Without a sense that the student did not give."""
    if result._quantity.has_sense and not reading._has_sense:
        return result._shown_in.show(abs(reading.value), 5)
    return result.show(reading.value, trim=True)


def readings_grid(title: str, script: Script, readings: Sequence[Reading], naming: Naming = by_name) -> Grid:
    rows = []
    for reading in readings:
        values = shown_values(script._answer_of(reading), reading)
        marks = f"{figures(reading.marks)}/{figures(script._marker_of(reading).worth(reading.result))}"
        rows.append([naming(reading, reading.result), *values, verdict_words(reading), marks])
    return Grid(title, ["Result", "Reading", "Exact", "Error", "Band", "Verdict", "Marks"], rows, "lrrrrlr", wide=True)


def error_words(result: Result, reading: Reading) -> str:
    quantity, error = result._quantity, reading.error
    if is_only_reversed(reading):
        error = -reading.value - reading.exact
    # A share of a percentage would be taken for points, as its band is.
    is_relative = reading.exact and not quantity.coordinate and result.shown_unit != "%"
    if quantity.direction:
        words = f"{error:+z.1f}°"
    elif is_relative and abs(error / reading.exact) < 10:
        words = f"{100 * error / reading.exact:+z.1f}\u00a0%"
    else:
        words = ("+" if error > 0 else "") + result._shown_in.show(error, 2)
    return words.replace("-", "−")
