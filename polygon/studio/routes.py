"""What the page may ask for. Cases and files arrive in the request; no path is ever taken from one."""

from __future__ import annotations

import base64
import io
import json
import re
import zipfile
from collections.abc import Mapping
from contextlib import suppress
from functools import cache
from typing import Any, TypeVar

from flask import Blueprint, Response, request

import polygon
from polygon.basics.errors import CaseError
from polygon.basics.notation import plain
from polygon.presenting.comments import shown_values
from polygon.questions.case import parse_case
from polygon.reading.files import decode
from polygon.studio.editing import rewritten
from polygon.topics import KINDS

MAX_VARIANTS, MAX_FEEDBACK = 200, 300
_TYPES = {"svg": "image/svg+xml", "pdf": "application/pdf", "png": "image/png", "zip": "application/zip"}

T = TypeVar("T")
api = Blueprint("api", __name__, url_prefix="/api")


def _field(name: str, kind: type[T], default: T) -> T:
    body = request.get_json()
    value = body.get(name) if isinstance(body, dict) else None
    if value is not None and not isinstance(value, kind):
        raise CaseError(f"the request's {name} is malformed; reload the page")
    return default if value is None else value


def _case() -> polygon.Case:
    return polygon.loads(_field("text", str, ""))


def _drawn(solution: polygon.Solution | polygon.Case) -> polygon.Sheet:
    mode = _field("mode", str, "solution")
    if mode in ("question", "overlay"):
        return polygon.draw(solution, mode=mode)
    number = _field("number", int, 1)
    return polygon.draw(solution, steps=mode == "steps", number=number, everything=mode == "all")


def _zipped(files: Mapping[str, bytes]) -> Response:
    output = io.BytesIO()
    with zipfile.ZipFile(output, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, data in files.items():
            archive.writestr(name, data)
    return Response(output.getvalue(), mimetype=_TYPES["zip"])


@api.get("/start")
@cache
def start() -> dict[str, Any]:
    examples = [
        {
            "name": name,
            "group": path.parent.name,
            "title": polygon.load(path).title,
            "text": path.read_text(encoding="utf-8"),
        }
        for name, path in polygon.examples().items()
    ]
    return {"examples": examples, "schemas": {kind: polygon.schema(kind) for kind in KINDS}}


@cache
def _thumbnail(name: str) -> str:
    solution = polygon.solve(polygon.examples()[name])
    names = solution.answers[0].diagrams
    if not names:
        return polygon.draw(solution).svg()
    dull = ("planes", "layout", "primary-cranks", "secondary-cranks", *["space"] * (solution.case.kind == "balance"))
    return polygon.draw(solution, diagram=next((each for each in names if each not in dull), names[0])).svg()


@api.get("/thumbnail/<name>")
def thumbnail(name: str) -> Response:
    if name not in polygon.examples():
        raise CaseError("there is no such bundled case")
    return Response(_thumbnail(name), mimetype=_TYPES["svg"])


@api.post("/open")
def open_file() -> dict[str, Any]:
    return {"text": decode(request.get_data())}


@api.post("/sheet")
def sheet() -> dict[str, Any]:
    """The case as text and as data, and its sheet or its error."""
    reply: dict[str, Any] = {"text": _field("text", str, "")}
    try:
        if edited := _field("data", dict, {}):
            parse_case(reply["text"])  # for its limits
            reply["text"] = rewritten(reply["text"], edited)
        data = parse_case(reply["text"])
        reply["data"] = json.loads(json.dumps(data, default=str), parse_constant=str)
        held = _field("scales", dict, {})
        if not all(isinstance(scale, int | float) for scale in held.values()):
            raise CaseError("the request's scales are malformed; reload the page")
        solution = polygon.solve(data, scales=held)
        answer = solution.answers[min(max(_field("number", int, 1), 1), len(solution.answers)) - 1]
        step = _field("step", int, -1)
        if _field("mode", str, "solution") == "solution":
            drawn = polygon.draw(
                solution, number=answer.number, after_step=min(step, len(answer.method)) if step >= 0 else None
            )
        else:
            drawn = _drawn(solution)
    except polygon.PolygonError as error:
        return reply | {"error": {"place": error.place, "message": error.message}}
    return reply | {
        "title": solution.case.title,
        "pages": [drawn.svg(page) for page in range(1, len(drawn) + 1)],
        "method": answer.method,
        "solutions": [each.remark for each in solution.answers],
        "results": _boxes(answer),
        "warnings": drawn.warnings,
    }


def _boxes(answer: polygon.Answer) -> list[dict[str, str]]:
    """All that can be checked. An answer in words has no unit."""
    units = dict.fromkeys(answer.findings, "words") | {name: each.shown_unit for name, each in answer.results.items()}
    names = dict.fromkeys([*answer.results, *answer.findings])
    return [{"name": name, "words": plain(answer._solved.words_for(name)), "unit": units[name]} for name in names]


@api.post("/diagram")
def diagram() -> dict[str, Any]:
    """Where a result is read as a length, for measuring a hand drawing."""
    return {"diagram": polygon.solve(_case()).answers[0].diagram_of(_field("name", str, ""))}


@api.post("/steady")
def steady() -> dict[str, float]:
    """Scales at which the diagrams fit all round the turn of the crank."""
    data, route = parse_case(_field("text", str, "")), _field("route", list, [])
    here = polygon.solve(data).answers[0].scales
    scales, holder = dict(here), data
    try:
        for key in route[:-1]:
            holder = holder[key]
        for angle in range(0, 360, 30):
            holder[route[-1]] = f"{angle} deg"
            with suppress(CaseError):
                for key, scale in polygon.solve(data).answers[0].scales.items():
                    # Near a dead point a diagram grows without bound; the rest of the turn should not pay for that.
                    if key in here and scale <= 5 * here[key]:
                        scales[key] = max(scales[key], scale)
    except (KeyError, TypeError, IndexError):
        raise CaseError("this case has no crank to turn") from None
    return scales


@api.post("/check")
def check() -> dict[str, Any]:
    solution = polygon.solve(_case())
    rows = []
    for reading in polygon.check(solution, _field("readings", dict, {})).readings:
        value, exact, _, band = shown_values(solution.answers[reading.solution - 1], reading)
        rows.append(reading.to_dict() | {"value": value, "exact": exact, "band": band})
    return {"readings": rows}


@api.post("/download")
def download() -> Response:
    drawn, kind = _drawn(_case()), _field("format", str, "pdf")
    if kind not in ("svg", "pdf", "png"):
        raise CaseError("choose svg, pdf or png")
    numbers = range(1, len(drawn) + 1)
    files = (
        [drawn.pdf()] if kind == "pdf" else [drawn.svg(k).encode() if kind == "svg" else drawn.png(k) for k in numbers]
    )
    if len(files) > 1:
        return _zipped({f"sheet-{k}.{kind}": data for k, data in enumerate(files, 1)})
    return Response(files[0], mimetype=_TYPES[kind])


@api.post("/exam")
def exam() -> Response:
    variants = _field("variants", int, 1)
    if variants > MAX_VARIANTS:
        raise CaseError(f"the studio makes up to {MAX_VARIANTS} variants; for more, use the command polygon exam")
    made = polygon.exam(
        _case(), variants, _field("seed", int, 1), course=_field("course", str, ""), grid=_field("grid", bool, False)
    )
    response = _zipped(made.files)
    response.headers["X-Warnings"] = json.dumps(made.warnings)
    return response


@api.post("/marks")
def marks() -> dict[str, Any]:
    source: Any
    if "manifest" in request.files:
        try:
            source = {"variants": None} | json.loads(decode(request.files["manifest"].read()))
        except (ValueError, TypeError, RecursionError):
            raise CaseError(
                "this is not an exam manifest; choose the manifest.json that came with the papers"
            ) from None
    else:
        source = polygon.loads(request.form.get("text", ""))
    marking = polygon.check(source, request.files["readings"].read())
    problems = list(marking.problems)
    files = {"marks.csv": marking.csv().encode("utf-8-sig"), "marks.xlsx": marking.xlsx()}
    if request.form.get("feedback"):
        if len(marking.scripts) > MAX_FEEDBACK:
            raise CaseError(
                f"the studio draws feedback for up to {MAX_FEEDBACK} students; for more, use the command polygon check"
            )
        files["feedback.pdf"] = marking.feedback().pdf()
        problems += marking._feedback_warnings
    summary = re.sub(r"\A.*?\n\n", "", str(marking), flags=re.DOTALL)
    encoded = {name: base64.b64encode(data).decode() for name, data in files.items()}
    return {"summary": summary, "problems": problems, "files": encoded}
