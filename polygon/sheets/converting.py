"""SVG to PDF and PNG: with CairoSVG, or where its system library is missing, with svglib and resvg."""

from __future__ import annotations

import io
import warnings
from functools import cache
from typing import Any

from polygon.basics.errors import CaseError

_MEND = "PDF and PNG need the Cairo library, or these in its place: pip install svglib resvg-py"


@cache
def _cairosvg() -> Any:
    try:
        import cairosvg
    except OSError:
        return None
    return cairosvg


def svg_to_pdf(svg: str) -> bytes:
    if cairosvg := _cairosvg():
        return bytes(cairosvg.svg2pdf(bytestring=svg.encode()))
    try:
        from reportlab.graphics import renderPDF
        from svglib.svglib import svg2rlg
    except ImportError:
        raise CaseError(_MEND) from None
    return bytes(renderPDF.drawToString(svg2rlg(io.BytesIO(svg.encode()))))


def svg_to_png(svg: str, dpi: int, comment: str) -> bytes:
    """An opaque picture that records its resolution, so that it prints at true size."""
    from PIL import Image, PngImagePlugin

    notes, output = PngImagePlugin.PngInfo(), io.BytesIO()
    notes.add_text("Comment", comment)
    try:
        with warnings.catch_warnings(action="ignore", category=Image.DecompressionBombWarning):
            drawn = Image.open(io.BytesIO(_rendered(svg, dpi))).convert("RGBA")
        picture = Image.new("RGB", drawn.size, "white")
        picture.paste(drawn, mask=drawn)
        picture.save(output, "png", dpi=(dpi, dpi), pnginfo=notes)
    except (MemoryError, OSError, Image.DecompressionBombError):  # Pillow's coders report no memory as an OSError
        raise CaseError(f"at {dpi} dpi the picture is too large for the memory; lower --dpi, or write a PDF") from None
    return output.getvalue()


def _rendered(svg: str, dpi: int) -> bytes:
    if cairosvg := _cairosvg():
        return bytes(cairosvg.svg2png(bytestring=svg.encode(), dpi=dpi))
    try:
        import resvg_py
    except ImportError:
        raise CaseError(_MEND) from None
    return bytes(resvg_py.svg_to_bytes(svg_string=svg, dpi=dpi, skip_system_fonts=True))
