"""Reads back what a PDF shows."""

import re
from unicodedata import normalize

import pypdfium2
import pytest
from pypdf import PdfReader

both_engines = pytest.mark.parametrize("engine", ["weasyprint", "typst"])


def page_texts(pdf):
    """The text of each page, with every run of spaces as one and italics as plain letters."""
    with pypdfium2.PdfDocument(pdf) as document:
        texts = [page.get_textpage().get_text_bounded() for page in document]
    italics = re.compile("[\U0001d400-\U0001d7ff]")
    return [" ".join(italics.sub(_upright, text).replace("\u200b", "").split()) for text in texts]


def _upright(match):
    return normalize("NFKC", match[0])


def text_of(pdf):
    return " ".join(page_texts(pdf))


def page_sizes(pdf):
    with pypdfium2.PdfDocument(pdf) as document:
        return [tuple(map(round, page.get_size())) for page in document]


def page_images(pdf, scale=1):
    with pypdfium2.PdfDocument(pdf) as document:
        return [page.render(scale=scale).to_pil().convert("L") for page in document]


def ink_box(image):
    """Left, top, right and bottom of all that is printed on a page, or None."""
    return image.point(lambda grey: 255 * (grey < 200)).getbbox()


def embedded_fonts(path):
    """The name of every font program in the file."""
    reader = PdfReader(path)
    objects = (reader.get_object(number) for number in range(1, reader.trailer["/Size"]))
    return [
        str(thing["/FontName"])
        for thing in objects
        if isinstance(thing, dict) and "/FontFile2" in thing
    ]


def place_of(words, pdf):
    """Left and bottom, in points from the page's bottom left corner, of their last occurrence."""
    with pypdfium2.PdfDocument(pdf) as document:
        page = document[0].get_textpage()
        search, last = page.search(words, match_case=True), None
        while found := search.get_next():
            last = found
        return page.get_charbox(last[0])[:2]
