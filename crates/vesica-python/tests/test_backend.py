"""The build says what it lacks before it starts."""

import importlib
from pathlib import Path

import pytest


@pytest.fixture
def backend(monkeypatch):
    monkeypatch.delenv("VESICA_SCRIPT", raising=False)
    monkeypatch.syspath_prepend(Path(__file__).parents[1] / "backend")
    return importlib.import_module("build_backend")


def test_missing_tools_are_named(backend, monkeypatch, tmp_path):
    monkeypatch.setenv("PATH", str(tmp_path))
    with pytest.raises(SystemExit, match=r"(?s)Rust 1\.88.*Node 20\.19"):
        backend.get_requires_for_build_wheel()


def test_a_named_script_must_exist(backend, monkeypatch, tmp_path):
    monkeypatch.setenv("VESICA_SCRIPT", str(tmp_path / "missing.js"))
    with pytest.raises(SystemExit, match="VESICA_SCRIPT must be"):
        backend.build_wheel(str(tmp_path))
