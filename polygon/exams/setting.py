"""Setting an exam: drawing fair variants, and printing their papers and key."""

from __future__ import annotations

import itertools
import os
import signal
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from concurrent.futures import ProcessPoolExecutor
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from polygon.basics.errors import CaseError, located
from polygon.basics.notation import listing
from polygon.exams import manifest
from polygon.exams.papers import Head, Question, blank_page
from polygon.presenting.wording import stale_values
from polygon.questions.case import Case, Source, as_case, read_case
from polygon.questions.varying import combinations, draws
from polygon.reading.entries import changed
from polygon.reading.files import printable
from polygon.sheets.lettering import lacking
from polygon.sheets.pdf import PdfPage, pdf_document, pdf_page
from polygon.writing.saving import CLASS_FILE, EXAM_FILES, cannot_write, write_files
from polygon.writing.spreadsheets import csv_text, headed

MAX_VARIANTS, MAX_QUESTIONS = 2000, 12
_SPREADSHEETS = (".csv", ".tsv", ".xlsx", ".xls", ".ods")
# A variant is unfair if a careful hand cannot come this near, unless the case itself is no better.
FAIR_SHARE, FAIR_DEGREES = 0.10, 6.0
_PATIENCE, _LEAST_YIELD = 100, 0.05

Entry = dict[str, Any]  # one question of one variant, as the manifest holds it
Mapper = Callable[[Callable[[Any], Any], Iterable[Any]], Iterator[Any]]


@dataclass(frozen=True, eq=False)
class Exam:
    """`files` holds the papers, the key, the manifest and an empty class file, by name."""

    files: Mapping[str, bytes] = field(repr=False)
    warnings: tuple[str, ...]
    _inputs: Sequence[Path] = field(repr=False)

    def save(self, folder: str | os.PathLike[str], *, overwrite: bool = False) -> list[Path]:
        """An earlier exam is replaced only with `overwrite`. It may have been sat, so it is kept in earlier-1/."""
        place = Path(folder)
        if not overwrite:
            refuse_earlier_exam(place)
        files = {place / name: data for name, data in self.files.items()}
        earlier = _earlier_exam(place)
        if earlier.get(manifest.NAME) == self.files[manifest.NAME]:  # the same exam, so the readings still belong
            if len(earlier.get(CLASS_FILE, b"").strip().splitlines()) > 1:
                del files[place / CLASS_FILE]
        elif earlier:
            kept = next(
                place / f"earlier-{k}" for k in itertools.count(1) if not os.path.exists(place / f"earlier-{k}")
            )
            files = {kept / name: data for name, data in earlier.items()} | files
        return write_files(files, self._inputs, is_exam=True)


def _earlier_exam(folder: Path) -> dict[str, bytes]:
    try:
        return {name: (folder / name).read_bytes() for name in EXAM_FILES if os.path.isfile(folder / name)}
    except OSError as error:
        raise cannot_write(error, str(error.filename)) from None


def spreadsheets_beside(folder: Path) -> list[str]:
    """The names of those that a teacher has saved in an exam's folder."""
    paths = sorted(folder.iterdir())
    return [path.name for path in paths if path.name not in EXAM_FILES and path.suffix.lower() in _SPREADSHEETS]


def refuse_earlier_exam(folder: Path) -> None:
    if any(os.path.exists(folder / name) for name in EXAM_FILES):
        raise CaseError("an exam is here already; choose another folder, or replace it with --force", file=str(folder))


def _looseness(question: Question) -> dict[str, float]:
    """Each asked result's hand tolerance, as a multiple of what is fair."""
    looseness = {}
    for name in question.asked:
        result = question.answers[0].results.get(name)
        if result is None:  # words
            continue
        fair = FAIR_DEGREES if result._quantity.direction else FAIR_SHARE * abs(result.analytical)
        looseness[name] = (result.tolerance or 0) / fair if fair else float(bool(result.tolerance)) * 1e9
    return looseness


def _try_variant(job: tuple[dict[str, Any], str, dict[str, float], dict[str, float]]) -> Entry | str:
    """The manifest's entry, or why this variant will not do."""
    data, source, asked, allowed = job
    try:
        question = Question(read_case(data, source), asked=asked)
    except CaseError as error:
        return f"{error.place}: {error.message}"
    if loose := next((name for name, value in _looseness(question).items() if value > allowed[name]), None):
        return f"{loose} is too small, or its lines meet too finely, to be measured fairly"
    return {"case": data, "scales": question.scales, "asked": asked}


def _variants(case: Case, count: int, seed: str, mapper: Mapper, warnings: list[str]) -> Iterator[Entry]:
    data = {str(key).strip().lower(): value for key, value in case._data.items()}
    base = Question(case)
    dropped = {"vary", "measured"}
    if stale := stale_values(case):
        dropped.add("statement")
        warnings.append(
            f"{case.source or case.title}: the statement has the figures of {listing(stale)} typed in, so one written "
            f"from the data is used. To keep yours, write {{{stale[0]}}} in place of the figure."
        )
    sheet = {str(key).strip().lower(): value for key, value in dict(data.get("sheet", {})).items()}
    sheet |= {"paper": case._paper.name, "orientation": "landscape" if case._paper.landscape else "portrait"}

    def written(values: Mapping[Any, Any]) -> dict[str, Any]:
        varied = {str(key).strip().lower(): value for key, value in changed(case._data, values).items()}
        return {key: value for key, value in varied.items() if key not in dropped} | {"sheet": sheet}

    if not case._vary:
        if count > 1:
            warnings.append(f"{case.source or case.title}: it has no [vary] table, so it is the same in every variant.")
        yield from [{"case": written({}), "scales": base.scales, "asked": base.asked}] * count
        return
    if combinations(case._vary) < count:
        raise CaseError(
            f"these ranges give only {combinations(case._vary)} different variants; widen them, or ask for fewer",
            "vary",
        )
    allowed = {name: max(1.0, 1.5 * value) for name, value in _looseness(base).items()}
    jobs = ((written(values), case.source, base.asked, allowed) for values in draws(case._vary, seed))
    found, reasons = 0, Counter[str]()
    while found < count:
        tried = found + reasons.total()
        batch = list(itertools.islice(jobs, min(count - found + 3, _PATIENCE)))
        if not batch or (tried >= _PATIENCE and found < _LEAST_YIELD * tried):
            raise CaseError(
                f"only {found} of the {tried} variants tried will do, and {count} are needed; change the ranges. "
                f"For one of the others, {reasons.most_common(1)[0][0]}",
                "vary",
            )
        for outcome in mapper(_try_variant, batch):
            if isinstance(outcome, str):
                reasons[outcome] += 1
            elif found < count:
                found += 1
                yield outcome


def _print_variant(job: tuple[int, Sequence[Entry], Sequence[str], str, bool]) -> tuple[list[PdfPage], list[PdfPage]]:
    number, entries, sources, course, grid = job
    head = Head(course, number, sum(sum(entry["asked"].values()) for entry in entries))
    papers, keys = [], []
    for k, (entry, source) in enumerate(zip(entries, sources, strict=True), 1):
        with located(file=source):
            question = Question(
                read_case(entry["case"], source), entry["scales"], k if len(entries) > 1 else None, entry["asked"]
            )
            papers += question.pages(head, grid)
            keys += question.key(head)
    papers += [blank_page(papers[-1].paper, head)] * (len(papers) % 2)
    return [pdf_page(page) for page in papers], [pdf_page(page) for page in keys]


@contextmanager
def _workers(count: int) -> Iterator[Mapper]:
    if count < 2:
        yield map
        return
    # Ctrl-C is the parent's to handle.
    pool = ProcessPoolExecutor(count, initializer=signal.signal, initargs=(signal.SIGINT, signal.SIG_IGN))
    try:
        yield pool.map
    finally:
        pool.shutdown(cancel_futures=True)


def exam(
    cases: Case | Source | Sequence[Case | Source],
    variants: int = 1,
    seed: int = 1,
    *,
    course: str = "",
    grid: bool = False,
    paper: str | None = None,
    workers: int = 1,
    progress: Callable[[float], None] | None = None,
) -> Exam:
    """Papers and a key, with each case as one question. `progress` is told the share that is done."""
    sources: Any = cases if isinstance(cases, list | tuple) else [cases]
    listed = [as_case(source, paper) for source in sources]
    if not (1 <= variants <= MAX_VARIANTS and 1 <= len(listed) <= MAX_QUESTIONS):
        raise CaseError(
            f"an exam has 1 to {MAX_VARIANTS} variants of 1 to {MAX_QUESTIONS} cases; ask for a number in that range"
        )
    course, tell = " ".join(printable(course).split())[:200], progress or (lambda share: None)
    warnings: list[str] = []
    rows: list[list[Entry]] = [[] for _ in range(variants)]
    papers: list[PdfPage] = []
    keys: list[PdfPage] = []
    with _workers(min(workers, variants // 3)) as mapper:
        for k, case in enumerate(listed):
            with located(file=case.source):
                for done, entry in enumerate(_variants(case, variants, f"{seed} {k}", mapper, warnings)):
                    rows[done].append(entry)
                    tell(0.2 * (k + (done + 1) / variants) / len(listed))
        jobs = [(number, row, [case.source for case in listed], course, grid) for number, row in enumerate(rows, 1)]
        for done, (own_papers, own_keys) in enumerate(mapper(_print_variant, jobs), 1):
            papers += own_papers
            keys += own_keys
            tell(0.2 + 0.8 * done / variants)
    warnings += lacking([course, *(case.title + case.statement for case in listed)])
    header = ["student", "variant"]
    for k, (entry, case) in enumerate(zip(rows[0], listed, strict=True), 1):
        answer = Question(read_case(entry["case"], case.source), entry["scales"], asked=entry["asked"]).answers[0]
        for name in entry["asked"]:
            heading = f"Q{k}.{name}" if len(listed) > 1 else name
            header.append(headed(heading, answer[name]._shown_in) if name in answer.results else heading)
    contents = (
        pdf_document(papers, course or "Question papers"),
        pdf_document(keys, "Key"),
        manifest.manifest_bytes(course, seed, rows),
        csv_text([header]).encode(),
    )
    return Exam(
        dict(zip(EXAM_FILES, contents, strict=True)), tuple(warnings), [path for case in listed for path in case._files]
    )
