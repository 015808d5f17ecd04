"""Converting SVG with CairoSVG, which needs a system library that may be missing."""

from __future__ import annotations

import io
from typing import Any

from polygon.errors import CaseError


def _cairosvg() -> Any:
    try:
        import cairosvg
    except OSError:
        raise CaseError(
            "PDF and PNG need the Cairo library, which is not installed; save as .svg, or install it "
            "(apt install libcairo2, brew install cairo, or conda install cairo)"
        ) from None
    return cairosvg


def svg_to_pdf(svg: str) -> bytes:
    return bytes(_cairosvg().svg2pdf(bytestring=svg.encode()))


def svg_to_png(svg: str, dpi: int) -> bytes:
    """An opaque picture that records its resolution, so that it prints at true size."""
    from PIL import Image

    drawn = Image.open(io.BytesIO(_cairosvg().svg2png(bytestring=svg.encode(), dpi=dpi))).convert("RGBA")
    picture, output = Image.new("RGB", drawn.size, "white"), io.BytesIO()
    picture.paste(drawn, mask=drawn)
    picture.save(output, "png", dpi=(dpi, dpi))
    return output.getvalue()
