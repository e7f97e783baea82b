"""Reads ellipses from other programs' files and text."""

from __future__ import annotations

import json
import os
import warnings
from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, Any, Literal, TypedDict, get_args, get_origin, get_type_hints

from . import _native
from ._arguments import choice, items, mismatch, naming, number, text
from ._scene import Scene

if TYPE_CHECKING:
    from typing_extensions import Unpack


class ReadWarning(UserWarning):
    """Something in a file was skipped or assumed."""


class ReadOptions(TypedDict, total=False):
    """Those from `layout` on are for tables, and override what the header says."""

    angles: Literal["degrees", "radians"]
    confidence: float
    encoding: str
    layout: str
    columns: Sequence[str]
    axes: Literal["half", "full"]
    angle_zero: Literal["x", "y"]
    angle_sense: Literal["counterclockwise", "clockwise"]
    y: Literal["up", "down"]


_KEYWORDS = {
    name: get_args(hint)
    for name, hint in get_type_hints(ReadOptions).items()
    if get_origin(hint) is Literal
}
_CAMEL_CASE = {"angle_zero": "angleZero", "angle_sense": "angleSense"}


def parse(content: str | bytes, /, **options: Unpack[ReadOptions]) -> Scene:
    """Reads JSON, a link, a table, a printed array, code or SVG.

    What is skipped or assumed is reported as a `ReadWarning`.
    """
    return _with_warnings(*import_content(content, options))


def read(path: str | os.PathLike[str], /, **options: Unpack[ReadOptions]) -> Scene:
    """Reads a file as `parse` does."""
    return _with_warnings(*import_file(path, options))


def import_file(
    path: str | os.PathLike[str], options: Mapping[str, Any]
) -> tuple[Scene, list[str]]:
    """The scene and the warnings."""
    with open(os.fspath(path), "rb") as file:
        # One byte past the limit is enough for the crate to refuse the file.
        content = file.read(_native.MAX_BYTES + 1)
    with naming(os.path.basename(path)):
        return import_content(content, options)


def import_content(content: object, options: Mapping[str, Any]) -> tuple[Scene, list[str]]:
    """The scene and the warnings."""
    given = {name: _option(name, value) for name, value in options.items() if value is not None}
    encoding = given.pop("encoding", None)
    settings = json.dumps({_CAMEL_CASE.get(name, name): value for name, value in given.items()})
    if isinstance(content, bytes | bytearray | memoryview):
        content = decoded(bytes(content), encoding)
    if not isinstance(content, str | bytes):
        raise TypeError(mismatch("the content", "text or bytes (read takes a path)", content))
    try:
        if isinstance(content, str):
            scene, notes = _native.parse_text(content, settings)
        else:
            scene, notes = _native.parse_bytes(content, settings)
    except ValueError as error:
        raise ValueError(_with_python_names(str(error))) from None
    return Scene.from_json(scene), notes


def _with_python_names(message: str) -> str:
    """The crate names the options as JavaScript does."""
    for name, camel_case in _CAMEL_CASE.items():
        message = message.replace(f"`{camel_case}`", f"`{name}`")
    return message.replace("`parseRanges`", "`parse_ranges`")


def decoded(content: bytes, encoding: str | None) -> str | bytes:
    """Without an encoding, the bytes are left for the crate, which detects theirs."""
    try:
        return content if encoding is None else content.decode(encoding)
    except LookupError:
        raise ValueError(mismatch("encoding", "one that Python knows", encoding)) from None


def _option(name: str, value: object) -> Any:
    if name not in ReadOptions.__annotations__:
        known = ", ".join(ReadOptions.__annotations__)
        raise TypeError(f"there is no option {name!r}; the options are {known}")
    if name == "columns":
        return [text("a column", column) for column in items(name, value, "a list of names")]
    if name in _KEYWORDS:
        return choice(name, value, _KEYWORDS[name])
    if name != "confidence":
        return text(name, value)
    if not 0 < (level := number(name, value)) < 1:
        raise ValueError(mismatch(name, "above 0 and below 1, such as 0.95", value))
    return level


def _with_warnings(scene: Scene, notes: list[str]) -> Scene:
    for note in notes:
        warnings.warn(note, ReadWarning, stacklevel=3)
    return scene
