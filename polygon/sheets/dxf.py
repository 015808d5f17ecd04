"""A page as DXF, one drawing unit to the millimetre, with a layer for each diagram."""

from __future__ import annotations

import io
from collections.abc import Iterable
from typing import Any

from polygon.basics.errors import CaseError
from polygon.sheets.primitives import PENS, Group, Item, Measurable, Page, Path, Ring

_CAPITALS = 0.66  # a DXF text's height is that of its capitals


def page_dxf(page: Page) -> bytes:
    try:
        import ezdxf
    except ImportError:
        raise CaseError("DXF needs one more package: pip install ezdxf") from None
    library: Any = ezdxf
    library.options.write_fixed_meta_data_for_testing = True  # no dates, so the same input gives the same bytes
    document = library.new("R2010", units=library.units.MM)
    document.styles.add("lettering", font="times.ttf")
    for pen, (_, dashes) in PENS.items():
        if dashes:
            document.linetypes.add(pen, [sum(dashes), *(dash * (-1) ** k for k, dash in enumerate(dashes))])
    space = document.modelspace()

    def up(point: complex) -> tuple[float, float]:
        return round(point.real, 4), round(page.paper.height_mm - point.imag, 4)

    def add(items: Iterable[Item], layer: str) -> None:
        if layer not in document.layers:
            document.layers.add(layer)
        for item in items:
            style: dict[str, object] = {"layer": layer}
            if isinstance(item, Path | Measurable):
                width, dashes = PENS[item.pen]
                style |= {"lineweight": round(100 * width), "linetype": item.pen if dashes else "CONTINUOUS"}
            if isinstance(item, Group):
                add(item.items, item.attributes.get("data-diagram", layer))
            elif isinstance(item, Measurable):
                space.add_line(up(item.tail), up(item.tip), style)
            elif isinstance(item, Ring):
                space.add_circle(up(item.centre), item.radius, style)
            elif not isinstance(item, Path):
                words = item.lettering.text.replace("%%", "%%%%%%")  # two of these begin a control code
                space.add_text(
                    words,
                    height=_CAPITALS * item.size,
                    dxfattribs=style | {"insert": up(item.start), "style": "lettering"},
                )
            elif item.fill == "ink" and len(item.points) == 3:
                space.add_solid([up(point) for point in item.points], style)
            elif item.pen != "none":
                space.add_lwpolyline([up(point) for point in item.points], close=item.closed, dxfattribs=style)

    add(page.items, "0")
    # ezdxf would list these in the order of a set, which changes from run to run.
    for kind in sorted(document.entitydb.dxf_types_in_use()):
        document.classes.add_class(kind)
    output = io.StringIO()
    document.write(output)
    return output.getvalue().encode()
