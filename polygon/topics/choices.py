"""The answers that can be given in words, with the ways in which people say each."""

from __future__ import annotations

from dataclasses import dataclass


@dataclass(frozen=True)
class Choice:
    """`pattern` is a regular expression for whole words, in lower case and without punctuation."""

    words: str
    pattern: str
    about: str = ""  # choices about the same thing exclude each other


def denied(pattern: str) -> str:
    """Such as "not undercut", "no undercutting" or "will not be undercut"."""
    return rf"(?:not|no|never|non|\w+n't)(?: \w+){{0,2}}? (?:{pattern})"
