"""The keys that a case may hold. Each kind declares its own, and the reader refuses all others."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Literal

from polygon.reading.units import Dimension


@dataclass(frozen=True)
class Amount:
    dimension: Dimension
    help: str
    # For a count, how one that is sought is made whole: teeth to the nearest, ropes up to enough.
    whole: Literal["", "nearest", "up"] = ""
    beside: tuple[str, Dimension] | None = None  # where its table has this key, it is of this dimension instead


@dataclass(frozen=True)
class Words:
    help: str
    choices: tuple[str, ...] = ()


@dataclass(frozen=True)
class Flag:
    help: str


@dataclass(frozen=True)
class Record:
    """A table of fixed keys. A lone value in its place stands for the key `short`."""

    keys: Mapping[str, Shape]
    help: str = ""
    short: str = ""


@dataclass(frozen=True)
class Named:
    """A table whose keys are the user's own names."""

    item: Shape
    help: str
    most: int = 100
    longest_name: int = 24


@dataclass(frozen=True)
class Listed:
    item: Shape
    help: str
    most: int = 100


Shape = Amount | Words | Flag | Record | Named | Listed
