"""The tables of words of a project and of its figures."""

import json
from pathlib import Path

from sphinx.application import Sphinx
from sphinx.config import Config
from sphinx.errors import ConfigError

from .._words import Words, checked_words


def read_setting(app: Sphinx, config: Config) -> None:
    """Replaces a path in `vesica_words` by the table, so that a change in it rebuilds the pages."""
    try:
        given = config.vesica_words
        is_path = isinstance(given, str | Path)
        config.vesica_words = read_file(app.confdir / given) if is_path else checked_words(given)
    except (OSError, TypeError, ValueError) as error:
        raise ConfigError(f"vesica_words: {error}") from None


def read_file(path: Path) -> dict[str, str]:
    return parse(path.read_text(encoding="utf-8-sig"))


def parse(text: str) -> dict[str, str]:
    try:
        return checked_words(json.loads(text))
    except json.JSONDecodeError as error:
        raise ValueError(f"words must be JSON: {error}") from None
    except TypeError as error:
        raise ValueError(str(error)) from None


def combined(project: Words, figure: Words) -> Words:
    """As in the element, the project's texts do not apply to a figure in another language."""
    lang = project.get("lang")
    return {**project, **figure} if figure.get("lang", lang) == lang else figure
