"""Defines a figure's characters for pdflatex, and warns of those that it cannot print."""

import re
import unicodedata
from typing import Any

from docutils import nodes

from .. import _native
from ._nodes import vesica_picture, warn

# pdflatex stops at a character that no package has defined. The other engines lack this command.
_DECLARATION = r"""
\ifdefined\DeclareUnicodeCharacter\ifcsname u8:\detokenize{%s}\endcsname\else
\DeclareUnicodeCharacter{%04X}{%s}\fi\fi
"""

_IN_LATEX = re.compile(
    "[\xa0-ĥĨ-ķĹ-ľŁ-ňŊ-ťŨ-žƒǄ-ǔǢǣǦ-ǫǰǴǵȘ-țȲȳȷˆˇ˘˙˛˜˝฿ḂḃḍḞ-ḡḥḰḱḷṃṅṇṛṣṭẎ-ẑẞỲỳ"
    "\u200c\u2010-\u2016\u2018-\u201a“-„†-•…‰‱\u2039-※‽\u2044\u204e⁒"
    "₡₤₦₩₫€₱℃№℗℞℠™\u2126℧\u212e←-↓\u2329\u232a␢␣◦◯♪⟨⟩\u3008\u3009ﬀ-ﬆ\ufeff]"
)
"""What LaTeX itself defines for the encodings T1 and TS1, which Sphinx loads."""
_IN_ENCODING = {"CYRILLIC": re.compile(r"\b(T2[ABC]|X2)\b"), "GREEK": re.compile(r"\bLGR\b")}
"""The font encodings that define a script."""
_IN_PICTURE = re.compile(r"\\vesicaletter\{(.)\}")
"""How TikZ from Vesica sets a character that LaTeX's own fonts lack."""


def declare_characters(writer: Any, figure: nodes.Element) -> None:
    """The definitions go in the preamble, since a reference may repeat the caption anywhere."""
    texts = (it for it in figure.findall(nodes.Text) if not isinstance(it.parent, nodes.Invisible))
    characters = [it for it in dict.fromkeys("".join(texts)) if not it.isascii()]
    for it in characters:
        declaration = _DECLARATION % (it, ord(it), _native.pdflatex_spelling(it))
        if declaration not in writer.elements["preamble"]:
            writer.elements["preamble"] += declaration
    # The other engines take characters from fonts, and only they know what those hold.
    if writer.config.latex_engine != "pdflatex":
        return

    for it in characters:
        if not _is_printable(it, writer):
            _warn(it, "in the text of this figure", "mathematics with :markup:", figure)
    if r"\vesicaletter" not in _own_preamble(writer):
        tikz = "".join(picture["tikz"] for picture in figure.findall(vesica_picture))
        for it in dict.fromkeys(_IN_PICTURE.findall(tikz)):
            _warn(it, "in the picture", "tex in place of a label", figure)


def _is_printable(character: str, writer: Any) -> bool:
    code, preamble = f"{ord(character):04X}", _own_preamble(writer)
    encodings = _IN_ENCODING.get(unicodedata.name(character, "").split(" ")[0])
    return bool(
        f"U+{code}" not in _native.pdflatex_spelling(character)
        or _IN_LATEX.match(character)
        or writer.encode(character).isascii()
        or (encodings and encodings.search(writer.elements["fontenc"] + preamble))
        or f"{{{code}}}" in (writer.elements["utf8extra"] + preamble).upper()
        or character in preamble
    )


def _own_preamble(writer: Any) -> str:
    """All the LaTeX in the project's settings, where it may define characters."""
    return " ".join(map(str, writer.config.latex_elements.values()))


def _warn(character: str, place: str, remedy: str, figure: nodes.Element) -> None:
    code = f"U+{ord(character):04X}"
    warn(
        f'pdflatex cannot print "{character}" ({code}) {place}, and prints [{code}] instead. '
        f'Use {remedy}, or latex_engine = "xelatex"',
        "character",
        figure,
    )
