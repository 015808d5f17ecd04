"""A question paper, its overlay, and its part of the key."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from polygon.basics.notation import Grid, bold, counted, figures, listing
from polygon.drafting.marks import Figure, Mark, Vector
from polygon.drafting.replay import scatter
from polygon.drafting.symbols import arc
from polygon.exams.rooms import Room
from polygon.marking.marker import Marker
from polygon.marking.verdicts import is_bearing
from polygon.presenting.contents import solved_sheet
from polygon.presenting.wording import data_blocks, statement_of
from polygon.presenting.working import part_words
from polygon.questions.case import Case
from polygon.questions.parts import letter_of, part_of
from polygon.questions.scheme import read_marks
from polygon.sheets.blocks import Paragraph, Strip
from polygon.sheets.fitting import choose_scales
from polygon.sheets.layout import Block
from polygon.sheets.lettering import wrapped
from polygon.sheets.pages import compose
from polygon.sheets.panel import Panel
from polygon.sheets.paper import LEFT_MM, RIGHT_MM, Paper
from polygon.sheets.primitives import SMALL_MM, TEXT_MM, Group, Item, Page, Path, Ring, rectangle, text_at
from polygon.solving.answers import Answer
from polygon.solving.solver import drafts_of, given_scales, sheet_scales
from polygon.topics.topic import Solved

CORNER_MM = 12.2  # of each corner mark, from both edges of the paper
_HEAD_MM = 17.0
_ROOMIER = 1.35  # a hand needs a larger diagram than a printer does


@dataclass(frozen=True)
class Head:
    course: str = ""
    variant: int | None = None
    marks: float = 0.0


class Question:
    """A case set as a question. Its tolerances are those of the scales that the paper suggests."""

    def __init__(
        self,
        case: Case,
        scales: Mapping[str, float] | None = None,
        number: int | None = None,
        asked: Mapping[str, float] | None = None,
    ) -> None:
        self.number = number
        if asked is not None:
            case = replace(case, _scheme=replace(case._scheme, marks=read_marks(asked, case._units)))
        self.asked = Marker(case, drafts := drafts_of(case)).questions
        self.case, self._draft = case, drafts[0]
        self.solutions: list[Solved] = [draft._solved for draft in drafts]
        self.paper = replace(case._paper, head_mm=_HEAD_MM)
        every_figure = [figure for solved in self.solutions for figure in solved.figures]
        if scales is None:
            given = given_scales(case._scales, drafts, case._units, "sheet.scales")
            scales = choose_scales(self._blocks(), self.paper, given, every_figure)
        # A later release may draw a diagram that an older manifest has no scale for.
        if any(figure.scale and figure.scale.key not in scales for figure in every_figure):
            scales = sheet_scales(case, drafts[0], {}) | dict(scales)
        self.scales = dict(scales)
        self.answers = tuple(draft._at(self.scales) for draft in drafts)
        # The paper's boxes are what is asked, whatever the case says.
        self.marker = Marker(replace(case, _scheme=replace(case._scheme, marks=self.asked)), self.answers)

    def _to_draw(self, given: Sequence[Figure]) -> list[Figure]:
        """The drawings that are asked, and the figures on which the asked results depend."""
        solved = self.solutions[0]
        board, printed = solved.board, {figure.name for figure in given}
        # An unknown is found from the drawings of the results that are given for it.
        names = [*self.asked, *(given for name in self.asked for given in solved.leverage.get(name, ()))]
        needed = board.leading_to(board.keys[name] for name in names if name in board.keys)
        used = {board.moves[index].figure for index in needed}
        used |= {solved.diagrams.get(name) for name in self._draft.asked if name not in self._draft.results}
        figures = [figure for figure in solved.figures if figure in used]
        figures = figures or [figure for figure in self._draft._shown.figures if figure in board.figures]
        # A given diagram on which nothing more is constructed needs no second copy.
        return [f for f in figures if f.scale and (f.name not in printed or f.task)]

    def _blocks(self, grid: bool = False, overlay: bool = False) -> list[Block]:
        case, given = self.case, self.solutions[0].given()
        title = f"{f'Question {self.number}. ' if self.number else ''}{case.title}"
        marks = f"[{figures(total := sum(self.asked.values()))} mark{'s' * (total != 1)}]"
        blocks: list[Block] = [
            Paragraph(f"{bold(title)} {marks}", 4.2),
            Paragraph(statement_of(case, [self.solutions[0].words_for(name) for name in self.asked])),
            *data_blocks(case),
            *(Paragraph(self._part_words(part.number)) for part in case._parts),
        ]
        blocks.append(
            Paragraph("Begin each diagram at its cross, to the scale beneath it. Write your answers in the boxes.")
        )
        if any(is_bearing(result._quantity) for name, result in self._draft.results.items() if name in self.asked):
            blocks.append(Paragraph("Give angles anticlockwise (ccw) from +x, which points to the right."))
        if any(result._quantity.coordinate for name, result in self._draft.results.items() if name in self.asked):
            blocks.append(
                Paragraph("Give each position or component its sign: to the right, and upwards, are positive.")
            )
        blocks += [*self._answer_boxes(), *(Panel(figure, figure.caption) for figure in given)]
        for figure in self._to_draw(given):
            assert figure.scale is not None
            place = self.solutions[0].figures.index(figure)
            others = [
                w.figures[place]
                for w in self.solutions[1:]
                if place < len(w.figures) and w.figures[place].name == figure.name
            ]
            least_mm = _ROOMIER * figure.scale.least_mm
            scale = replace(figure.scale, least_mm=least_mm, most_mm=max(figure.scale.most_mm, 2 * least_mm))
            caption = self._task(figure)
            marked = self._ringed(figure) if overlay else None
            blocks.append(Room(replace(figure, scale=scale), caption, alternatives=others, grid=grid, overlay=marked))
        return blocks

    def _part_words(self, part: int) -> str:
        words = part_words(self._draft, part)
        if len(self.case._parts) == 1:
            return words
        return f"{bold(letter_of(part))} {words or 'Take the data as they stand.'}"

    def _task(self, figure: Figure) -> str:
        part, name = part_of(figure.name)
        words = name.replace("-", " ").capitalize()
        task = figure.task or (words if "polygon" in name else f"{words} diagram")
        return f"{task} {letter_of(part)}" if len(self.case._parts) > 1 else task

    def _ringed(self, figure: Figure) -> list[Mark]:
        """The construction, with a ring about each end of a vector: a careful hand lands inside it."""
        board, marks = self.solutions[0].board, [mark for _, mark in figure.marks]
        ends = {end for mark in marks if isinstance(mark, Vector) for end in (mark.tail, mark.tip)}
        points = {
            board.outcomes[k]: k
            for k, move in enumerate(board.moves)
            if move.figure is figure and isinstance(board.outcomes[k], complex) and board.outcomes[k] in ends
        }
        radii = scatter(board, points.values(), self.scales, self.case._scheme.hand)
        limit = 9 * self.scales[figure.scale.key] if figure.scale else 0
        return [*marks, *(arc(complex(at), min(radii[k], limit)) for at, k in points.items() if radii[k])]

    def _answer_boxes(self) -> list[Strip]:
        width = self.paper.room_mm[0]
        across = int(width // 90)
        names, strips = list(self.asked), []
        for first in range(0, len(names), across):
            strip = Strip(width, 11.0, prose=True)
            for k, name in enumerate(names[first : first + across]):
                left, right = k * width / across, (k + 1) * width / across - 3
                words, unit = self._box_words(name)
                lines = wrapped(f"{words} [{figures(self.asked[name])}]", SMALL_MM, right - left - 48)[:3]
                strip.items += [
                    text_at(complex(left, 6.8 + 3.3 * (n - (len(lines) - 1) / 2)), line, SMALL_MM)
                    for n, line in enumerate(lines)
                ]
                strip.items += [
                    rectangle((right - 46, 1.5, right, 10.3), "medium"),
                    text_at(complex(right - 1.2, 9), unit, SMALL_MM, 1),
                ]
            strips.append(strip)
        return strips

    def _box_words(self, name: str) -> tuple[str, str]:
        """What stands beside a box, and in its corner."""
        words, result = self.solutions[0].words_for(name), self._draft.results.get(name)
        if result is None:
            return words, "in words"
        if is_bearing(result._quantity):
            return words, f"{result.shown_unit}, ccw from +x"
        if result._quantity.has_sense and self.case._scheme.sense:
            return words, f"{result.shown_unit}, cw or ccw"
        return words, result.shown_unit

    def pages(self, head: Head, grid: bool = False, overlay: bool = False) -> list[Page]:
        pages = compose(
            self._blocks(grid, overlay),
            self.scales,
            self.paper,
            "Overlay" if overlay else "Question paper",
            Room if overlay else object,
        )
        for page in pages:
            page.items.extend([*_corner_marks(self.paper), *_head(head, self.paper, overlay, self.number)])
        return pages

    def key(self, head: Head) -> list[Page]:
        answer = self.answers[0]
        parts = ["Key", *(f"{what} {n}" for what, n in (("variant", head.variant), ("question", self.number)) if n)]
        title = f"{', '.join(parts)}: {self.case.title}"
        blocks = solved_sheet(replace(self.case, title=title), self.answers, 1, ())
        return compose([*blocks, *self._scheme(answer)], self.scales, self.case._paper, "Key")

    def _scheme(self, answer: Answer) -> list[Block]:
        scheme, rows = self.case._scheme, []
        for name, marks in self.asked.items():
            if name not in answer.results:
                rows.append(
                    [
                        name,
                        listing(choice.words for choice in answer._solved.findings[name].right),
                        figures(marks),
                        "",
                        "",
                    ]
                )
                continue
            result, limits = answer[name], self.marker.limits(answer, name)
            within = [result.show_band(limits.band), result.show_band(limits.far)]
            rows.append([name, result.show(result.analytical, 4), figures(marks), *within])
        header = ["Result", "Answer", "Marks", "Full marks within", f"{100 * scheme.imprecise:g}\u00a0% within"]
        words = (
            f"Following through from an earlier wrong value earns {100 * scheme.follow_through:g}\u00a0% of its marks."
        )
        if any(map(self.marker.asks_sense, self.asked)):
            words += f" A sense, cw or ccw, carries {100 * scheme.sense:g}\u00a0% of the marks of its result."
        if len(self.solutions) > 1:
            words += f" Any of the {counted(len(self.solutions), 'solution')} is right."
        return [Grid("Marking scheme", header, rows, wide=True), Paragraph(words, SMALL_MM)]


def _corner_marks(paper: Paper) -> list[Item]:
    marks: list[Item] = []
    for x in (CORNER_MM, paper.width_mm - CORNER_MM):
        for y in (CORNER_MM, paper.height_mm - CORNER_MM):
            at = complex(x, y)
            cross = [Path((at - 2 * way, at + 2 * way), "medium") for way in (1, 1j)]
            marks.append(Group({"data-corner": f"{x:g} {y:g}"}, [Ring(at, 1.4, "none"), *cross]))
    return marks


def _head(head: Head, paper: Paper, overlay: bool, question: int | None = None) -> list[Item]:
    left, right = LEFT_MM + 1, paper.width_mm - RIGHT_MM - 6
    facts = [f"Variant {head.variant}"] * bool(head.variant) + [f"Marks: ______ / {figures(head.marks)}"] * (
        not overlay
    )
    facts[:0] = [f"Question {question}"] * bool(question)
    course = wrapped(bold(head.course), TEXT_MM, right - left - 88)[:1]
    items: list[Item] = [text_at(complex(left, 14), line) for line in course]
    items += [
        text_at(complex(right, 14), "    ".join(facts), align=1),
        Path((complex(LEFT_MM, 25.5), complex(right + 6, 25.5)), "medium"),
    ]
    if overlay:
        return [
            *items,
            text_at(
                complex(left, 22), "Overlay: lay each cross on the student's. A careful hand lands inside the rings."
            ),
        ]
    split = left + 0.6 * (right - left)
    for words, start, blank, end in (("Name", left, 10, split - 4), ("Roll number", split, 19, right)):
        items += [text_at(complex(start, 22), words), Path((complex(start + blank, 22.5), complex(end, 22.5)))]
    return items


def blank_page(paper: Paper, head: Head) -> Page:
    """Fills a paper out to an even number of pages, so that two students never share a sheet."""
    paper = replace(paper, head_mm=_HEAD_MM)
    return Page(paper, "Question paper", [*_head(head, paper, False), text_at(complex(LEFT_MM, 32), "For rough work.")])
