import re

import pytest

from probgen.errors import ProbgenError
from probgen.workflow.preview import preview
from tests.support.pdfs import both_engines, page_texts
from tests.support.problems import SAMPLES

# By hand: δ = 0.05 mm, k = 1 + √401 and σ = 105.1 MPa.
FIXED_ROD = SAMPLES / "bank" / "axial-impact" / "fixed-rod.yaml"


@both_engines
def test_pdf_shows_each_problem_with_its_solution_on_a_page_of_its_own(tmp_path, engine):
    output = preview(
        [FIXED_ROD, "uniform-rod-drop"], tmp_path / "a.pdf", language="uk", engine=engine
    )
    first, second = page_texts(output)
    assert "Q = 1 кН" in first
    assert "105,1 МПа" in first
    assert "uniform-rod-drop" in second


def test_web_page_needs_no_other_file(tmp_path):
    page = preview([FIXED_ROD, "uniform-rod-drop"], tmp_path / "a.html").read_text(encoding="utf-8")
    assert "105.1" in page
    assert 'class="drawing"><svg' in page
    assert re.findall(r"url\((\w+):", page) == ["data"]
    assert not re.search(r"\b(src|href)=", page)


@pytest.mark.parametrize(
    ("name", "options", "cause"),
    [
        ("a.docx", {}, "End the name with .pdf or .html"),
        ("a.pdf", {"engine": "typts"}, "Did you mean 'typst'"),
        ("a.pdf", {"language": "de"}, "not a language"),
    ],
)
def test_unusable_request_writes_nothing(tmp_path, name, options, cause):
    with pytest.raises(ProbgenError, match=cause):
        preview([FIXED_ROD], tmp_path / name, **options)
    assert list(tmp_path.iterdir()) == []
