import pytest
from pypdf import PdfReader
from PySide6.QtGui import QColor, QImage, QPainter

from fieldkit.documents.fonts import ensure_application
from fieldkit.documents.paper.images import scaled_image
from fieldkit.documents.paper.lines import MM
from fieldkit.documents.paper.model import (
    Cell,
    Document,
    EndMark,
    Heading,
    OnePage,
    Paragraph,
    Photo,
    Photos,
    Run,
    Signature,
    Signatures,
    Space,
    Table,
    Tick,
)
from fieldkit.documents.paper.render import SHEET, Pages, write_pdf
from fieldkit.engine.files import CannotWrite
from tests.printed import photo, read_pages, squeezed


@pytest.fixture
def pdf(tmp_path):
    def write(*blocks, **more):
        write_pdf(tmp_path / "页.pdf", Document("题", blocks, number="N-7", language="zh", **more))
        return read_pages(tmp_path / "页.pdf")

    return write


def drawn(*blocks):
    """The first page at a pixel to the point."""
    pages = Pages(Document("", blocks))
    image = QImage((SHEET / 10).toSize(), QImage.Format.Format_Grayscale8)
    image.fill(QColor("white"))
    with QPainter(image) as painter:
        painter.scale(0.1, 0.1)
        pages.draw(painter, 0)
    return image


def ink(image, left, top, right, bottom):
    """Dark pixels in a part of the page, which is given in millimetres."""
    across, down = (range(round(a * MM / 10), round(b * MM / 10)) for a, b in ((left, right), (top, bottom)))
    return sum(image.pixelColor(x, y).value() < 160 for x in across for y in down)


@pytest.mark.parametrize("style", [{}, {"bold": True}, {"small": True}, {"struck": True}])
def test_chinese_is_stored_once_and_as_the_characters_that_people_search_for(pdf, style):
    words = "用户项目人工长高车行金色 office 95 dB(A) r/min"
    (page,) = pdf(Paragraph([Run(words, **style), Tick(True, "单人手提式"), Tick(False, "双人")]))
    assert squeezed(words) + "✓单人手提式□双人" in page


def test_pages_are_a4_with_their_fonts_embedded(pdf, tmp_path):
    pdf(Heading("标题"), Paragraph("正文"))
    (page,) = PdfReader(tmp_path / "页.pdf").pages
    assert (round(page.mediabox.width), round(page.mediabox.height)) == (595, 842)
    fonts = [font.get_object()["/DescendantFonts"][0] for font in page["/Resources"]["/Font"].values()]
    assert fonts and all("/FontFile2" in font.get_object()["/FontDescriptor"] for font in fonts)


def test_what_people_type_stays_text(pdf):
    (page,) = pdf(Paragraph("<b>甲</b> &amp; {x} %1 \x00\x1b\u202e\ud800乙"))
    assert "<b>甲</b>&amp;{x}%1乙" in page


def test_a_header_repeats_and_no_row_is_cut(pdf):
    rows = [[f"首{n}。\n中\n尾{n}。", "x"] for n in range(50)]
    pages = pdf(Table([1, 1], rows, header=[["项目", "结果"]]), draft=True)
    assert len(pages) > 2
    for number, page in enumerate(pages, 1):
        assert page.count("项目结果") == 1
        assert "N-7" in page and "草稿" in page and f"第{number}页共{len(pages)}页" in page
    for n in range(50):
        assert sum(f"首{n}。中尾{n}。" in page for page in pages) == 1


def test_a_row_taller_than_a_page_loses_nothing(pdf):
    pages = pdf(Table([1, 4], [["备注", "\n".join(f"行{n}。" for n in range(150))]]))
    assert [n for n in range(150) if sum(page.count(f"行{n}。") for page in pages) != 1] == []


def test_a_label_that_spans_a_page_break_is_said_again(pdf):
    pages = pdf(Table([1, 4], [[Cell("喷雾装置", rows=50), "x"], *[["x"]] * 49]))
    assert [page.count("喷雾装置") for page in pages] == [1, 1]


@pytest.mark.parametrize("filled", range(222, 253, 6))
def test_no_heading_signature_or_end_mark_is_left_by_itself(pdf, filled):
    top = Table([1], [["上"]], min_height=filled)
    pages = pdf(top, Heading("标题"), Paragraph("正文"), Signatures([Signature("检验")]), EndMark())
    assert all(word in pages[-1] for word in ("标题", "正文", "检验", "以下空白"))


def test_one_page_shrinks_but_only_as_far_as_it_may(pdf):
    def rows(count):
        return [Table([1], [["x"]] * count, min_height=10)]

    assert len(pdf(OnePage(rows(80)))) == 1
    assert len(pdf(OnePage(rows(28), 0.8))) == 1
    assert len(pdf(OnePage(rows(40), 0.8))) == 2


def test_a_narrow_column_widens_rather_than_break_a_word(pdf, tmp_path):
    pdf(Table([1, 30], [["2026-05-07", "x"], ["Maintenance", "x"]]))
    text = PdfReader(tmp_path / "页.pdf").pages[0].extract_text()
    assert "2026-05-07" in text and "Maintenance" in text


@pytest.mark.parametrize("whole", ["（min）", "250 mm"])
def test_a_unit_keeps_its_number_and_its_brackets(pdf, tmp_path, whole):
    pdf(Table([1, 30], [[f"长{whole}", "x"]]))
    lines = PdfReader(tmp_path / "页.pdf").pages[0].extract_text().splitlines()
    assert any(squeezed(whole) in squeezed(line) for line in lines)


def test_a_struck_value_has_a_line_through_it():
    plain, struck = (drawn(Paragraph(Run("1" + "\u3000" * 9 + "1", struck=each))) for each in (False, True))
    assert ink(plain, 35, 25, 55, 31) == 0
    assert ink(struck, 35, 25, 55, 31) > 40


def test_nothing_is_drawn_in_the_side_margins():
    image = drawn(Table([1, 1], [["长" * 300, "W" * 300]]), Space(4), Paragraph("9" * 400))
    assert ink(image, 0, 0, 24, 296) == ink(image, 186, 0, 209, 296) == 0
    assert ink(image, 24, 25, 26, 60) > 0


def test_a_photo_is_scaled_down_and_turned_upright():
    ensure_application()
    image = scaled_image(photo(1600, 1200, turned=True), 60, 40)
    assert (image.width(), image.height()) == (300, 400)
    # Its left half, which is red, is now at the top.
    assert image.pixelColor(250, 20).red() > 200 > image.pixelColor(50, 380).red()


def test_an_image_that_cannot_be_read_says_so(pdf, tmp_path):
    (page,) = pdf(Photos([Photo(b"not a picture", "甲"), Photo(tmp_path / "gone.jpg", "乙")]))
    assert page.count("无法") == 2


def test_a_folder_that_cannot_be_written_gives_a_message(tmp_path):
    (tmp_path / "file").write_text("")
    with pytest.raises(CannotWrite):
        write_pdf(tmp_path / "file" / "a.pdf", Document("题", []))
