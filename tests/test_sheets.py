"""What a ruler finds on the written files."""

import cmath
import io
import math

import pytest
from PIL import Image
from printed import Printed, faults, pages, pdf_segments, polar
from pypdf import PdfReader
from references import bundled

import polygon

X_MR, Y_MRL = polar(35.297, 213.37), polar(184.06 * 0.1 * 0.4, 347.20)


@pytest.fixture(scope="module")
def sheet():
    return polygon.draw(polygon.example("two-plane"))


def test_a_ruler_on_the_svg_reads_the_answers(sheet, tmp_path):
    path = sheet.save(tmp_path / "sheet.svg")[0]
    page = Printed(path.read_bytes())
    assert (page.root.get("width"), page.root.get("height"), page.width) == ("210mm", "297mm", 210)
    assert abs(page.vectors("force-polygon")["X"] - X_MR / page.scale("force-polygon")) < 0.05
    assert abs(page.vectors("couple-polygon")["Y"] - Y_MRL / page.scale("couple-polygon")) < 0.05
    assert abs(page.vectors("space")["B"] - polar(0.07, 45) / page.scale("space")) < 0.05
    assert abs(sum(page.vectors("force-polygon").values())) < 0.05


def test_a_ruler_on_the_pdf_reads_the_answers(sheet, tmp_path):
    page, last = PdfReader(sheet.save(tmp_path / "sheet.pdf")[0]).pages
    assert float(page.mediabox.width) * 25.4 / 72 == pytest.approx(210, abs=0.01)
    segments, printed = pdf_segments(page), pages(sheet)[0]
    for wanted in (X_MR / printed.scale("force-polygon"), Y_MRL / printed.scale("couple-polygon"), 100, 100j):
        assert min(abs(segment - wanted) for segment in segments) < 0.05
    assert "352.97" in last.extract_text()
    assert not page.images


def test_the_png_is_opaque_and_knows_its_size(sheet):
    picture = Image.open(io.BytesIO(sheet.png(dpi=100)))
    assert picture.info["dpi"] == pytest.approx((100, 100), abs=0.05)
    assert picture.width == pytest.approx(210 / 25.4 * 100, abs=1)
    assert picture.convert("RGBA").getchannel("A").getextrema() == (255, 255)
    assert picture.convert("L").getextrema() == (0, 255)


def test_the_same_input_gives_the_same_bytes(sheet):
    again = polygon.draw(polygon.example("two-plane"))
    assert (again.svg(), again.pdf(), again.png(dpi=40)) == (sheet.svg(), sheet.pdf(), sheet.png(dpi=40))
    assert b"CreationDate" not in sheet.pdf()


@pytest.mark.parametrize("name", polygon.examples())
@pytest.mark.parametrize("paper", ["A4", "Letter", "Letter landscape"])
def test_bundled_sheets_are_clean(name, paper):
    assert faults(polygon.draw(polygon.example(name), paper=paper, steps="landscape" not in paper)) == []


@pytest.mark.parametrize(
    ("paper", "size"), [("A3", (297, 420)), ("a3-landscape", (420, 297)), ("Letter", (215.9, 279.4))]
)
def test_papers_and_round_scales(paper, size):
    for page in pages(polygon.draw(polygon.example("two-plane"), paper=paper)):
        assert (page.width, page.height) == size
        assert page.faults() == []
        for diagram in page.diagrams:
            assert f"{float(diagram.get('data-scale')):.2e}"[:4] in ("1.00", "2.00", "2.50", "4.00", "5.00")


def test_larger_paper_draws_larger_and_tightens_the_tolerance():
    small, large = (polygon.solve(bundled("two-plane", sheet={"paper": paper})) for paper in ("A4", "A3"))
    assert large.answers[0].scales["couple-polygon"] < small.answers[0].scales["couple-polygon"]
    assert large["Y.mass"].tolerance < small["Y.mass"].tolerance


@pytest.mark.parametrize("written", ["1 cm = 8 kg m", "8 kg m", "0.8 kg m/mm", "2 cm : 16 kg m", "8 kg-m per cm"])
def test_a_given_scale_is_kept(written):
    case = bundled("two-plane", sheet={"scales": {"force-polygon": written, "space": "1:4"}})
    page = pages(polygon.draw(case))[0]
    assert (page.scale("force-polygon"), page.scale("space")) == (0.8, 0.004)
    assert "1 cm = 8 kg·m" in page.texts


def test_a_scale_too_large_for_the_paper_is_refused_not_shrunk():
    with pytest.raises(polygon.CaseError, match=r"sheet\.scales\.force-polygon: .*does not fit on A4"):
        polygon.draw(bundled("two-plane", sheet={"scales": {"force-polygon": "0.5 kg m"}}))


def test_collinear_vectors_do_not_hide_each_other():
    page = pages(polygon.draw(polygon.example("collinear")))[0]
    lines = page.diagram("force-polygon").iter("{http://www.w3.org/2000/svg}line")
    spans = [(float(line.get("y1")), *sorted(float(line.get(x)) for x in ("x1", "x2"))) for line in lines]
    for k, (y, left, right) in enumerate(spans):
        assert all(abs(y - other[0]) > 2 or min(right, other[2]) - max(left, other[1]) < 1 for other in spans[:k])
    assert abs(math.degrees(cmath.phase(page.vectors("force-polygon")["L"]))) == pytest.approx(180)


def test_steps_build_the_polygon_up(tmp_path):
    solution = polygon.solve(polygon.example("single-plane"))
    assert "oa for A: 40 kg·m" in solution.answers[0].method[1]
    assert list(pages(polygon.draw(solution, after_step=3))[0].vectors("force-polygon")) == ["A", "B"]
    sheet = polygon.draw(solution, steps=True)
    frames = [g for page in pages(sheet) for g in page.diagrams if g.get("data-step")]
    assert [len(g.findall("{*}line")) for g in frames] == [1, 2, 3, 4, 5]
    assert [path.name for path in sheet.save(tmp_path / "s.svg")][:2] == ["s.svg", "s-2.svg"]
    assert len(PdfReader(io.BytesIO(sheet.pdf())).pages) == len(sheet)


def test_a_users_text_stays_text():
    title = '<script>alert("x")</script> & \x01m_1'
    page = pages(polygon.draw(bundled("single-plane", title=title, statement="x" * 300)))[0]
    assert title.replace("\x01", "") in page.texts
    assert not page.root.findall(".//{*}script")
    assert page.faults() == []


def test_a_sheet_shows_itself_in_a_notebook(sheet):
    assert sheet._repr_svg_().startswith("<svg")
