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
from polygon.sheets import converting, glyphs, lettering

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


@pytest.mark.parametrize("has_cairo", [True, False])
def test_pdf_and_png_are_sound_with_or_without_cairo(sheet, monkeypatch, has_cairo):
    if not has_cairo:
        monkeypatch.setattr(converting, "_cairosvg", lambda: None)
    data = sheet.pdf()
    assert data == sheet.pdf() and b"CreationDate" not in data
    read = PdfReader(io.BytesIO(data), strict=True).pages
    assert len(read) == len(sheet)
    for page in read:
        assert float(page.mediabox.width) * 25.4 / 72 == pytest.approx(210, abs=0.01)
        for operator, kind in ((b"Tf", "/Font"), (b"gs", "/ExtGState"), (b"Do", "/XObject")):
            used = {operands[0] for operands, each in page.get_contents().operations if each == operator}
            assert used <= set(page["/Resources"].get(kind, ()))
    assert "352.97" in "".join(page.extract_text() for page in read)
    for wanted in (X_MR / pages(sheet)[0].scale("force-polygon"), 100, 100j):
        assert min(abs(segment - wanted) for segment in pdf_segments(read[0])) < 0.05
    picture = Image.open(io.BytesIO(sheet.png(dpi=100)))
    assert picture.width == pytest.approx(210 / 25.4 * 100, abs=1)
    assert (picture.mode, picture.convert("L").getextrema()) == ("RGB", (0, 255))
    assert picture.info["dpi"] == pytest.approx((100, 100), abs=0.05)


def test_without_cairo_or_its_stand_in_the_mend_is_named(sheet, monkeypatch):
    monkeypatch.setattr(converting, "_cairosvg", lambda: None)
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


def test_the_table_of_glyphs_is_that_of_the_font():
    assert len(glyphs._common()) > 200
    for character in glyphs._common():
        assert vars(glyphs.glyph_of(character)) == vars(glyphs.traced(character)), "run tests/glyph_table.py"
