"""Who a row of a class file is: the columns that name a student, and the rows that are nobody."""

from __future__ import annotations

import re
from collections.abc import Sequence

STUDENT, NAMED, FIRST, LAST, NUMBER, EMAIL = "student", "named", "first", "last", "number", "email"

_NUMBER = "(no|nr|num|number|id|code)"
# In order of preference, for the name by which a script is known. They match headings without spaces or stops.
_HEADINGS = {
    STUDENT: "student",
    NAMED: f"(student|candidate)s?(fullname|name|{_NUMBER})?|(full|your)?name|nameof(the)?(student|candidate)|roll{_NUMBER}?",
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
    r"|(total )?(no|number|count|percentage|%) of .*|(total )?(students|candidates)( \w+)?|pass (rate|percentage|%)"
)
# A form asks for things: "2. What is your roll number?"
_ASKING = re.compile(r"^(q?\d+[.):]? )?(please )?((what is|what's|enter|write|type|give) )?(your )?")
_ABOUT_MARKS = re.compile(r"\b(scores?|points|feedback|marks|grade|verdict|comments?|remarks?)\b")
_BOOKKEEPING = re.compile(
    r"(s|sl|sr|ser|serial)\.? ?no\.?|#|no\.?|timestamp|(start|completion|last modified) time|time taken|duration"
    r"|started( on)?|completed|date|attempt|section|group|batch|class|year|semester|(q\.? ?)?total( .*)?|out of"
)
# Each of these is also somebody's name.
_PERHAPS_SUMMARY = ("max", "min", "count", "key", "mode", "range", "sd")


def role_of(heading: str) -> str | None:
    """What a column tells of the student, if anything."""
    squeezed = re.sub(r"[\W_]+", "", _asked_for(heading))
    return next((role for role, pattern in _HEADINGS.items() if re.fullmatch(pattern, squeezed)), None)


def _asked_for(heading: str) -> str:
    return _ASKING.sub("", heading.lower())


def is_about_marks(heading: str) -> bool:
    """A quiz exports such columns beside each answer: "Points - Mass of X", "Mass of X [Feedback]"."""
    return _ABOUT_MARKS.search(heading.lower()) is not None


def is_bookkeeping(heading: str) -> bool:
    return is_about_marks(heading) or _BOOKKEEPING.fullmatch(heading.lower()) is not None


def names_the_variant(heading: str) -> bool:
    return re.search(r"(?<![a-z])variant", heading.lower()) is not None and not is_about_marks(heading)


def names_a_set(heading: str) -> bool:
    """What else teachers call a variant."""
    squeezed = re.sub(r"[\W_]+", "", _asked_for(heading))
    return re.fullmatch(f"(question|exam)?(set|version|paper|paperset|paperversion){_NUMBER}?", squeezed) is not None


def particulars(identity: Sequence[tuple[str, str]]) -> dict[str, str]:
    """What a row says of its student, in a form that can be compared from sheet to sheet."""
    found = {}
    for heading, text in identity:
        role = role_of(heading) or ""
        if role in (FIRST, LAST):
            text = label_of([pair for pair in identity if role_of(pair[0]) in (FIRST, LAST)])
        if role == NUMBER:  # a student may have several
            key = re.sub(rf"[\W_]+|{_NUMBER}\W*$", "", _asked_for(heading))
        elif role == EMAIL:
            key = EMAIL
        else:
            key = NUMBER if re.search(r"\d", text) else NAMED
        found[key] = text.casefold()
    return found


def name_in(identity: Sequence[tuple[str, str]]) -> str:
    """The student's name, as against a number or an address."""
    return label_of([(heading, text) for heading, text in identity if not re.search(r"[\d@]", text)])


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
