"""Reading a written SVG as a ruler would, with none of the product's own geometry."""

import cmath
import math
import re
from functools import cache
from xml.etree import ElementTree

import shapely

SVG = "{http://www.w3.org/2000/svg}"
HREF = "{http://www.w3.org/1999/xlink}href"


def numbers(text):
    return [float(part) for part in re.findall(r"-?\d+\.?\d*(?:e-?\d+)?", text)]


@cache
def _bounds(outline):
    parts = numbers(outline)
    return min(parts[::2]), min(parts[1::2]), max(parts[::2]), max(parts[1::2])


def _ends(line):
    return [(float(line.get(f"x{k}")), float(line.get(f"y{k}"))) for k in (1, 2)]


class Printed:
    def __init__(self, svg):
        self.root = ElementTree.fromstring(svg)
        self.width, self.height = numbers(self.root.get("viewBox"))[2:]
        self.diagrams = [g for g in self.root.iter(f"{SVG}g") if g.get("data-diagram")]

    def diagram(self, name):
        return next(g for g in self.diagrams if g.get("data-diagram") == name)

    def scale(self, name):
        return float(self.diagram(name).get("data-scale"))

    def vectors(self, name):
        """Each vector of a diagram in paper millimetres, y up."""
        found = {}
        for line in self.diagram(name).iter(f"{SVG}line"):
            (x1, y1), (x2, y2) = _ends(line)
            found[line.get("data-vector")] = complex(x2 - x1, y1 - y2)
        return found

    @property
    def texts(self):
        return [g.get("data-label") for g in self.root.iter(f"{SVG}g") if g.get("data-label")]

    def label_boxes(self):
        outlines = {f"#{path.get('id')}": path.get("d") for path in self.root.iter(f"{SVG}path")}
        boxes = []
        for group in self.root.iter(f"{SVG}g"):
            if group.get("data-label") and len(group):
                x, y, sx, sy = numbers(group.get("transform"))
                xs, ys = [], []
                for use in group:
                    u, v, size = numbers(use.get("transform") or f"{use.get('x')} 0 1")
                    left, low, right, high = _bounds(outlines[use.get(HREF)])
                    xs += [x + sx * (u + size * left), x + sx * (u + size * right)]
                    ys += [y + sy * (v + size * low), y + sy * (v + size * high)]
                boxes.append((group.get("data-label"), shapely.box(min(xs), min(ys), max(xs), max(ys))))
        return boxes

    def linework(self):
        """Every line with its width; solid shapes count as heavy."""
        for shape in self.root.iter():
            tag, width = shape.tag.removeprefix(SVG), float(shape.get("stroke-width", 0))
            if shape.get("fill") not in (None, "none", "#ffffff", "#e2e2e2"):
                width = max(width, 0.3)
            if tag == "line":
                yield shapely.LineString(_ends(shape)), width
            elif tag == "circle":
                yield (
                    shapely.Point(float(shape.get("cx")), float(shape.get("cy"))).buffer(float(shape.get("r"))),
                    width,
                )
            elif tag in ("polyline", "polygon"):
                parts = numbers(shape.get("points"))
                points = list(zip(parts[::2], parts[1::2], strict=True))
                yield shapely.LineString(points + points[:1] * (tag == "polygon" or len(points) == 1)), width

    def faults(self):
        """Labels on each other or on heavy lines, and anything outside the margins."""
        texts, boxes = zip(*self.label_boxes(), strict=True)
        lines = list(self.linework())
        labels, page = shapely.STRtree(boxes), shapely.box(10, 10, self.width - 10, self.height - 10)
        faults = [f"{texts[a]} on {texts[b]}" for a, b in labels.query(boxes, "intersects").T if a < b]
        heavy = [line for line, width in lines if width >= 0.3]
        faults += [f"{texts[b]} on a line" for _, b in labels.query(heavy, "dwithin", 0.2).T]
        faults += [f"{text} off the page" for text, box in zip(texts, boxes, strict=True) if not page.covers(box)]
        return faults + [f"{line.bounds} off the page" for line, _ in lines if not page.covers(line)]


def pages(sheet):
    return [Printed(sheet.svg(number)) for number in range(1, len(sheet) + 1)]


def faults(sheet):
    return [fault for page in pages(sheet) for fault in page.faults()]


def polar(size, degrees):
    return cmath.rect(size, math.radians(degrees))


def apart(first, second):
    """Degrees between two directions."""
    return abs((first - second + 180) % 360 - 180)


def pdf_segments(page):
    """Every straight line of a PDF page, in millimetres with y up."""
    segments, last = [], 0j

    def visit(operator, operands, matrix, _):
        nonlocal last
        if operator in (b"m", b"l"):
            x, y = map(float, operands)
            a, b, c, d, e, f = matrix
            point = complex(a * x + c * y + e, b * x + d * y + f) * 25.4 / 72
            if operator == b"l":
                segments.append(point - last)
            last = point

    page.extract_text(visitor_operand_before=visit)
    return segments
