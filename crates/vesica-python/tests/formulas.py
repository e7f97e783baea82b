"""Formulas that between them use all that the manual lists."""

import re
from pathlib import Path

_MANUAL = (Path(__file__).parents[3] / "docs/formats.md").read_text("utf-8")
_TABLE = _MANUAL.partition("### Formulas")[2].partition("\n## ")[0]
_COMMANDS = sorted(set(re.findall(r"\\[A-Za-z]+", _TABLE)))

FORMULAS = [
    *(f"x {command}{{R}}{{2}}_{{{command}{{R}}{{2}}}}" for command in _COMMANDS),
    *(rf"\boldsymbol{{x {command}{{R}}{{2}}}}" for command in _COMMANDS),
    r"\{|x|, \|y\|; z!\} \, \: \; \! \ ~ a*b/c. [d] < e > f'' = g'^2",
    r"{}^2 x_{} \hat{} \sqrt{} \frac{}{} \mathbf{\Sigma 1 \mu \ell} \operatorname{E}_i x",
    r"E_{\text{well-fit: 1, (α)}_{\mathbb{R}_{\boldsymbol{\mu}}}} \max_i \hat{\bar x}_i^2",
]
