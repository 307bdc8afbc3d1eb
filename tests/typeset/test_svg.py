import io

import pypdfium2
import pytest

from probgen.formula.parser import parse_formula
from probgen.typeset.fonts import embedded_font_css, font_files
from probgen.typeset.formulas import formula
from probgen.typeset.layout import lay_out
from probgen.typeset.svg import MARGIN, svg_picture

SIZE = 40  # points
BOX = lay_out(formula(parse_formula("sqrt(Q*l^3/(48*E*I_x))*(1 + a/b) + 10"), {}, "en"))


def by_weasyprint():
    from weasyprint import HTML
    from weasyprint.text.fonts import FontConfiguration

    page = f"<style>{embedded_font_css()}</style>{svg_picture(BOX, SIZE)}"
    return HTML(string=page).write_pdf(font_config=FontConfiguration())


def by_typst():
    import typst

    source = f"#image(bytes(`{svg_picture(BOX, SIZE)}`.text))".encode()
    folders = [str(path.parent) for path in font_files().values()]
    return typst.compile(source, font_paths=folders, ignore_system_fonts=True)


@pytest.mark.parametrize("engine", [by_weasyprint, by_typst])
def test_an_engine_inks_the_box_that_was_laid_out_and_keeps_its_text(engine):
    page = pypdfium2.PdfDocument(io.BytesIO(engine()))[0]
    ink = page.render(scale=2).to_pil().convert("L").point(lambda shade: shade < 128)
    left, top, right, bottom = (edge / 2 / SIZE for edge in ink.getbbox())
    assert right - left == pytest.approx(BOX.width, abs=2 * MARGIN)
    assert bottom - top == pytest.approx(BOX.height + BOX.depth, abs=MARGIN)
    assert "48" in page.get_textpage().get_text_bounded()
