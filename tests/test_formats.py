"""DXF, cropped diagrams, the JSON Schema, other fonts, and a machine without Cairo."""

import io
import json
import sys

import ezdxf
import jsonschema
import pytest
from fontTools.fontBuilder import FontBuilder
from fontTools.pens.ttGlyphPen import TTGlyphPen
from PIL import Image
from printed import Printed, pages, pdf_segments, polar
from pypdf import PdfReader
from references import bundled

import polygon
from polygon.sheets import converting, lettering

TWO_PLANE, X_MR = polygon.example("two-plane"), polar(35.297, 213.37)


@pytest.fixture(scope="module")
def sheet():
    return polygon.draw(TWO_PLANE)


def test_dxf_is_at_true_size(sheet, tmp_path):
    document = ezdxf.readfile(sheet.save(tmp_path / "sheet.dxf")[0])
    lines = [line.dxf.end - line.dxf.start for line in document.modelspace().query('LINE[layer=="force-polygon"]')]
    assert min(abs(complex(line.x, line.y) - X_MR / pages(sheet)[0].scale("force-polygon")) for line in lines) < 0.05
    assert (document.units, document.audit().errors) == (ezdxf.units.MM, [])


def test_one_diagram_is_cropped_at_true_scale():
    cropped = polygon.draw(TWO_PLANE, diagram="force-polygon")
    page = Printed(cropped.svg())
    assert len(page.diagrams) == 1 and page.width < 140
    (pdf,) = PdfReader(io.BytesIO(cropped.pdf())).pages
    assert float(pdf.mediabox.width) * 25.4 / 72 == pytest.approx(page.width, abs=0.01)
    assert min(abs(segment - X_MR / page.scale("force-polygon")) for segment in pdf_segments(pdf)) < 0.05


def test_the_schema_takes_every_bundled_case_and_no_stray_key(run):
    validator = jsonschema.Draft202012Validator(json.loads(run("schema").stdout))
    validator.check_schema(validator.schema)
    for name in polygon.examples():
        validator.validate(bundled(name))
    assert not validator.is_valid(bundled("two-plane", masses={"A": {"raduis": 1}}))


def test_without_cairo_the_scale_is_still_true(sheet, monkeypatch):
    monkeypatch.setattr(converting, "_cairosvg", lambda: None)
    (page,) = PdfReader(io.BytesIO(sheet.pdf())).pages
    assert float(page.mediabox.width) * 25.4 / 72 == pytest.approx(210, abs=0.01)
    assert min(abs(segment - X_MR / pages(sheet)[0].scale("force-polygon")) for segment in pdf_segments(page)) < 0.05
    assert Image.open(io.BytesIO(sheet.png(dpi=100))).width == pytest.approx(210 / 25.4 * 100, abs=1)
    monkeypatch.setitem(sys.modules, "resvg_py", None)
    with pytest.raises(polygon.CaseError, match="pip install svglib resvg-py"):
        sheet.png()


def test_a_missing_character_gets_a_warning_and_another_font_mends_it(run, tmp_path):
    (tmp_path / "case.toml").write_text(
        TWO_PLANE.read_text(encoding="utf-8").replace("Four masses", "力"), encoding="utf-8"
    )
    assert "The fonts lack 力" in run("draw", "case.toml").stderr
    pen, font = TTGlyphPen(None), FontBuilder(1000)
    pen.moveTo((0, 0)), pen.lineTo((777, 0)), pen.lineTo((0, 555)), pen.closePath()
    font.setupGlyphOrder([".notdef", "force"])
    font.setupCharacterMap({ord("力"): "force"})
    font.setupGlyf(dict.fromkeys([".notdef", "force"], pen.glyph()))
    font.setupHorizontalMetrics(dict.fromkeys([".notdef", "force"], (800, 0)))
    font.setupHorizontalHeader()
    font.save("mine.ttf")
    try:
        assert run("draw", "case.toml", "--font", "mine.ttf").stderr == ""
        assert "777 0" in (tmp_path / "case.svg").read_text(encoding="utf-8")
        assert "cannot be read as a font" in run("draw", "case.toml", "--font", "case.toml").stderr
    finally:
        lettering.use_font("")
