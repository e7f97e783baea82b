"""Writes figures as LaTeX."""

from typing import Any

from docutils import nodes

from ._characters import declare_characters
from ._nodes import (
    Visitors,
    figure_with_steps,
    plain_text,
    vesica_element,
    vesica_picture,
    vesica_step,
    write_nothing,
)

# TikZ is set in a box first, so that a picture wider than its column can be scaled down to it.
_PICTURE = r"""
\begingroup\setbox0=\hbox{%%
%s%%
}\leavevmode\ifdim\wd0>\linewidth\resizebox{\linewidth}{!}{\box0}\else\box0\fi\endgroup
"""

# A step is a row: its picture, its number and its words. A page can break only between two rows.
_BEFORE_STEP = r"""
\par\noindent\begin{minipage}[c]{0.54\linewidth}"""
_BEFORE_WORDS = r"""\end{minipage}\hfill\begin{minipage}[c]{0.43\linewidth}
\begin{list}{\textbf{%d.}}{\setlength{\leftmargin}{1.5em}\setlength{\labelwidth}{1em}}
\raggedright\item\leavevmode"""
_AFTER_STEP = r"""
\end{list}\end{minipage}\par\medskip
"""

# Outside a float, \caption must be told what it is the caption of.
_BEFORE_STEPS = r"""
\par\bigskip\begingroup\expandafter\def\csname @captype\endcsname{figure}
\noindent\capstart\par\nobreak\vspace{-\baselineskip}"""
_AFTER_STEPS = r"""
\par\endgroup\bigskip
"""

# TeX's fonts would curl these quotes.
_MARKS = str.maketrans({"'": r"\textquotesingle{}", "`": r"\textasciigrave{}"})


def _enter_element(writer: Any, node: vesica_element) -> None:
    declare_characters(writer, node.parent)


def _enter_steps(writer: Any, _node: figure_with_steps) -> None:
    writer.body.append(_BEFORE_STEPS)


def _leave_steps(writer: Any, _node: figure_with_steps) -> None:
    writer.body.append(_AFTER_STEPS)


def _enter_step(writer: Any, _node: vesica_step) -> None:
    writer.body.append(_BEFORE_STEP)


def _leave_step(writer: Any, node: vesica_step) -> None:
    is_last = node is node.parent[-1]
    writer.body.append(_AFTER_STEP.replace(r"\medskip", r"\nobreak") if is_last else _AFTER_STEP)


def _write_picture(writer: Any, node: vesica_picture) -> None:
    writer.body.append(_PICTURE % node["tikz"].strip())
    if isinstance(step := node.parent, vesica_step):
        writer.body.append(_BEFORE_WORDS % (step.parent.index(step) + 1))
    raise nodes.SkipNode


def _write_plain_text(writer: Any, node: plain_text) -> None:
    writer.body.append(writer.encode(node.astext()).translate(_MARKS))
    raise nodes.SkipNode


FIGURE_WITH_STEPS = (_enter_steps, _leave_steps)
PLAIN_TEXT: Visitors = (_write_plain_text, None)
VISITORS: dict[type, Visitors] = {
    vesica_element: (_enter_element, write_nothing),
    vesica_step: (_enter_step, _leave_step),
    vesica_picture: (_write_picture, None),
}
