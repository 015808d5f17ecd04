"""The names of points and links, however a case spells them."""

from __future__ import annotations

import re
from collections.abc import Sequence

from polygon.reading.entries import dotted
from polygon.reading.table import Table, find_name
from polygon.topics.linkage.chain import Body

_POINT = r"[A-Z]\d*'*"


def spelt(name: str) -> str:
    return re.sub("[′’]", "'", name).replace("″", "''").replace(" ", "").upper()


def points_in(table: Table, name: str, count: int) -> tuple[str, ...]:
    if not (found := re.fullmatch("-?".join([f"({_POINT})"] * count), spelt(name))) or len(set(found.groups())) < count:
        what = "a link is named by its two points, as AB or O2B" if count == 2 else "name a point as A, O2 or B'"
        raise table.error(f"{what}; rename it", name)
    return found.groups()


def two_points(name: str) -> tuple[str, ...]:
    """The ends of the link that this would name; none if it is not the name of a link."""
    found = re.fullmatch(f"({_POINT})-?({_POINT})", spelt(name))
    return found.groups() if found and found[1] != found[2] else ()


def named_keys(table: Table, count: int = 1) -> dict[str, str]:
    """The keys of a table of points or links, by their proper spelling."""
    names: dict[str, str] = {}
    for key in table:
        points = points_in(table, key, count)
        if "".join(points) in names or "".join(reversed(points)) in names:
            raise table.error("this is given twice; remove one", key)
        names["".join(points)] = key
    return names


def names_asked(case: Table) -> frozenset[str]:
    """In lower case, the results that any part of a case asks for or is given."""
    parts = [case, *case.tables("then")]
    names = [name for part in parts for name in (*part.items("ask"), *dotted(part.table("given")))]
    return frozenset(str(name).strip().lower() for name in names)


def link_named(
    table: Table, key: str, links: Sequence[Body], others: Sequence[str] = ()
) -> tuple[Body, complex, complex]:
    """A link named from either end: it, and the origin and direction that this name means in its own axes."""
    ways = {link.name: (link, 0j, 1 + 0j) for link in links}
    written = spelt(table.words(key)).replace("-", "")
    for link in links:
        if written == "".join(reversed(link.ends)):
            return link, complex(link.length), -1 + 0j
    with table.at(key):
        return ways[find_name(written, [*ways, *others], "one of the links")]


def point_named(table: Table, key: str, points: Sequence[str], what: str = "one of the points") -> str:
    with table.at(key):
        return find_name(spelt(table.words(key)), points, what)
