"""Who a row of a class file is: the columns that name a student, and the rows that are nobody."""

from __future__ import annotations

import re
from collections.abc import Sequence

STUDENT, NAMED, FIRST, LAST, NUMBER, EMAIL = "student", "named", "first", "last", "number", "email"

_NUMBER = "(no|nr|num|number|id|code)"
# In order of preference, for the name by which a script is known. They match headings without spaces or stops.
_HEADINGS = {
    STUDENT: "student",
    NAMED: f"(student|candidate)s?(name|{_NUMBER})?|(full|your)?name|nameof(the)?(student|candidate)|roll{_NUMBER}?",
    FIRST: "(first|given|fore)names?",
    LAST: "(last|family|sur)name",
    NUMBER: (
        f"(reg|regd|register|registration|matric|matriculation|enrol+ment|admission|index|seat|hallticket|id){_NUMBER}"
        "|(sis)?(user|login)(id|name)|orgdefinedid|id|usn|prn"
    ),
    EMAIL: "email(address|id)?",
}
_SUMMARY = re.compile(
    r"((overall|class|group|section|grand) )?(totals?|sum|average|avg|mean|median|maximum|minimum|highest|lowest)"
    r"( marks?| scores?)?|st(andar)?d ?dev(iation)?|points possible|out of|max(imum)? (marks|points)"
    r"|(model|correct|right) answers?|answer key"
)
# Each of these is also somebody's name.
_PERHAPS_SUMMARY = ("max", "min", "count", "key", "mode", "range", "sd")


def role_of(heading: str) -> str | None:
    """What a column tells of the student, if anything."""
    squeezed = re.sub(r"[\W_]+", "", heading.lower())
    return next((role for role, pattern in _HEADINGS.items() if re.fullmatch(pattern, squeezed)), None)


def label_of(identity: Sequence[tuple[str, str]]) -> str:
    """The name by which a script is known, from the headings and the filled cells of its identity columns."""
    by_role: dict[str | None, str] = {}
    for heading, text in identity:
        by_role.setdefault(role_of(heading), text)
    by_role[FIRST] = " ".join(by_role[part] for part in (FIRST, LAST) if part in by_role)
    return next((by_role[role] for role in _HEADINGS if by_role.get(role)), "")


def _bare(label: str) -> str:
    return re.sub(r"[.:]|\(.*\)", "", label.lower()).strip()


def is_summary(label: str) -> bool:
    return _SUMMARY.fullmatch(_bare(label)) is not None


def may_be_summary(label: str) -> bool:
    return _bare(label) in _PERHAPS_SUMMARY
