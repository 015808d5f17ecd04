"""The answers that can be given in words, with the ways in which people say each."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import KW_ONLY, dataclass

from polygon.working.quantities import Quantity


@dataclass(frozen=True)
class Choice:
    """`pattern` is a regular expression for whole words, in lower case and without punctuation."""

    words: str
    pattern: str
    about: str = ""  # choices about the same thing exclude each other


@dataclass(frozen=True)
class Finding:
    """An answer that is words. Asking for it shows the working of the quantities on which it rests."""

    words: str
    rests_on: Sequence[Quantity] = ()
    reason: str = ""  # a sentence more, for the sheet
    _: KW_ONLY
    question: str  # what an answer box calls it
    choices: Sequence[Choice]
    right: Sequence[Choice]  # more than one only where the answer has several parts


def denied(pattern: str) -> str:
    """Such as "not undercut", "no undercutting" or "will not be undercut"."""
    return rf"(?:not|no|never|non|\w+n't)(?: \w+){{0,2}}? (?:{pattern})"
