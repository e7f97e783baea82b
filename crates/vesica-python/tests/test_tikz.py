"""What each TeX engine prints of a TikZ picture."""

import html
import re
import unicodedata

import pytest
from formulas import FORMULAS
from programs import needs, run

from vesica import Ellipse, Scene

PACKAGES = ("tikz", "lmodern")
PDFLATEX = pytest.param("pdflatex", marks=needs("pdflatex", "pdftotext", packages=PACKAGES))
UNICODE_ENGINES = [
    pytest.param("xelatex", marks=needs("xelatex", "pdftotext", packages=PACKAGES)),
    pytest.param(
        "lualatex", marks=needs("lualatex", "pdftotext", packages=(*PACKAGES, "luaotfload"))
    ),
]
ENGINES = [PDFLATEX, *UNICODE_ENGINES]
T1 = r"\usepackage[T1]{fontenc}\usepackage{lmodern}"


def labelled(*labels):
    ellipses = [Ellipse(0, 3 * row, 2, 1, label=label) for row, label in enumerate(labels)]
    return Scene(ellipses, layers="ellipses labels")


def typeset(folder, engine, body, preamble="", document_class="article"):
    """Each word of the PDF, with its left and right ends in PostScript points."""
    source = rf"""\documentclass{{{document_class}}}\usepackage{{tikz}}{preamble}\pagestyle{{empty}}
\begin{{document}}{body}\end{{document}}"""
    (folder / "notes.tex").write_text(source, encoding="utf-8")
    run(engine, "-interaction=nonstopmode", "-halt-on-error", "notes", cwd=folder)
    assert "Missing character" not in (folder / "notes.log").read_text("utf-8", "replace")
    boxes = run("pdftotext", "-bbox", "notes.pdf", "-", cwd=folder)
    words = re.findall(r'<word xMin="(\S+)" \S+ xMax="(\S+)" \S+>(.*?)</word>', boxes)
    return [(unicodedata.normalize("NFC", word), float(a), float(b)) for a, b, word in words]


@pytest.mark.parametrize("preamble", [r"\usepackage{lmodern}", T1], ids=["default", "T1"])
@pytest.mark.parametrize("engine", ENGINES)
def test_latin_letters_are_printed_as_typed(tmp_path, engine, preamble):
    words = typeset(tmp_path, engine, labelled("Będzin «A» „Þą").to_tikz(), preamble)
    assert [word for word, _, _ in words] == ["Będzin", "«A»", "„Þą"]


@pytest.mark.parametrize("preamble", ["", T1], ids=["default", "T1"])
@pytest.mark.parametrize("engine", ENGINES)
def test_no_letter_is_dropped(tmp_path, engine, preamble):
    letters = "".join(map(chr, [*range(0x21, 0x250), *range(0x390, 0x420), *range(0x2000, 0x2090)]))
    pictures = [labelled(letters[at : at + 30]).to_tikz() for at in range(0, len(letters), 30)]
    words = typeset(tmp_path, engine, "\n".join([*pictures, labelled("円").to_tikz()]), preamble)
    assert words[-1][0] == "[U+5186]"


@pytest.mark.parametrize("engine", UNICODE_ENGINES)
def test_a_letter_that_the_font_has_is_printed_and_not_its_code(tmp_path, engine):
    assert "vesicaletter" in (picture := labelled("Hà Nội").to_tikz())
    assert [word for word, _, _ in typeset(tmp_path, engine, picture)] == ["Hà", "Nội"]


@needs(packages=["beamerbasefont"])
@pytest.mark.parametrize("engine", ENGINES)
def test_a_picture_stands_in_a_beamer_frame(tmp_path, engine):
    frame = rf"\begin{{frame}}{labelled('円 #1 ' + 'W' * 30).to_tikz()}\end{{frame}}"
    words = typeset(tmp_path, engine, frame, document_class="beamer")
    assert [word for word, _, _ in words][:2] == ["[U+5186]", "#1"]


@pytest.mark.parametrize("engine", ENGINES)
def test_long_labels_stay_inside_the_picture(tmp_path, engine):
    labels = ["W" * 40, "M" * 20, "Мачта" * 3]
    points = [(x, 1.5 * row - 4, it) for row, (x, it) in enumerate(_at_each_side(labels))]
    picture = labelled(*labels).replace(points=points, view=(0, 2, 7)).to_tikz()
    words = typeset(tmp_path, engine, rf"\noindent\rlap{{a}}\\{picture}\rlap{{z}}")
    [(_, left, _)], [(_, right, _)] = ([it for it in words if it[0] == mark] for mark in "az")
    assert sum(len(word) > 15 for word, _, _ in words) == picture.count(r"\node") > 9
    for word, start, end in words:
        assert word == "z" or left - 0.5 <= start < end <= right + 0.5, word


def _at_each_side(labels):
    return [(x, label) for label in labels for x in (-10, 0, 10)]


@pytest.mark.parametrize("document_class", ["article", "beamer"])
@pytest.mark.parametrize("engine", ENGINES)
def test_every_formula_of_the_subset_is_set_with_no_package(tmp_path, engine, document_class):
    def picture(formulas):
        ellipses = [Ellipse(0, row, 2, 0.2, tex=tex) for row, tex in enumerate(formulas)]
        tikz = Scene(ellipses, layers="ellipses labels").to_tikz(900, 1400)
        assert tikz.count("{$") == len(formulas)
        return rf"\begin{{frame}}{tikz}\end{{frame}}" if document_class == "beamer" else tikz

    pictures = [picture(FORMULAS[at : at + 30]) for at in range(0, len(FORMULAS), 30)]
    words = typeset(tmp_path, engine, "\n\n".join(pictures), "", document_class)
    # NFKC takes a ligature apart.
    assert "well-fit" in unicodedata.normalize("NFKC", "".join(word for word, _, _ in words))


@pytest.mark.parametrize("engine", [PDFLATEX])
def test_a_caption_is_printed_as_typed(tmp_path, engine):
    caption = "Zoë has 5% of A & B, in #1. " * 6
    picture = Scene([Ellipse(0, 0, 2, 1)], layers="ellipses").to_tikz(caption=caption)
    words = typeset(tmp_path, engine, picture, T1)
    assert [html.unescape(word) for word, _, _ in words] == caption.split()
