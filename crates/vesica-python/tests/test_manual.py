"""The manual's examples print what their comments say, and the stubs match the extension."""

import ast
import inspect
import re
from pathlib import Path

import matplotlib
import pytest
from scenes import REPOSITORY

from vesica import _native


@pytest.mark.parametrize("page", ["python.md", "ranges.md"])
def test_the_examples_in_the_manual(page, capsys, monkeypatch, tmp_path):
    matplotlib.use("agg")
    monkeypatch.chdir(tmp_path)
    manual = (REPOSITORY / "docs" / page).read_text(encoding="utf-8")
    examples = re.findall(r"^```python\n(.*?)^```", manual, re.M | re.S)
    assert examples
    names = {}
    for example in examples:
        exec(example, names)
        assert capsys.readouterr().out.splitlines() == re.findall(r"print\(.*  # (.*)", example)


def test_the_stubs_declare_each_function_of_the_extension():
    stubs = ast.parse(Path(_native.__file__).with_name("_native.pyi").read_text(encoding="utf-8"))
    functions = [node for node in stubs.body if isinstance(node, ast.FunctionDef)]
    assert {it.name: [argument.arg for argument in it.args.args] for it in functions} == {
        name: list(inspect.signature(function).parameters)
        for name, function in inspect.getmembers(_native, inspect.isbuiltin)
    }
