"""An author's table of words, as `docs/words.md` describes it."""

import json
import re
from collections.abc import Mapping
from contextlib import suppress
from typing import Any, TypeAlias

from . import _native
from ._arguments import mismatch, naming, text

Words: TypeAlias = Mapping[str, str]

_PLURAL_COUNTS = 200
"""Rust wants the plural category of so many counts."""
_LANGUAGE_TAG = re.compile(r"[a-z]{2,3}(-[a-z\d]{2,8})*", re.IGNORECASE)


def checked_words(words: object) -> dict[str, str]:
    """A copy of the table. An error names the key at fault."""
    if not isinstance(words, Mapping):
        raise TypeError(mismatch("words", "a dictionary of keys and texts", words))
    table = {text("a key of words", key): text(f"words[{key!r}]", it) for key, it in words.items()}
    if not _LANGUAGE_TAG.fullmatch(lang := table.get("lang", "en")):
        raise ValueError(mismatch("words['lang']", 'a language tag such as "de" or "pt-BR"', lang))
    with naming("words"):
        _native.check_words(json.dumps(translation(table)))
    return table


def translation(words: Words) -> dict[str, Any]:
    """The table and the facts of its language, for a static picture.

    The facts come from Babel, which Sphinx and JupyterLab install. Without it, or for a language
    that it does not know, they are those of English.
    """
    decimal, plurals = ".", ["other", "one"]
    with suppress(ImportError):
        from babel import Locale, UnknownLocaleError, numbers

        with suppress(UnknownLocaleError, ValueError):
            locale = Locale.parse(words.get("lang", "en"), sep="-")
            decimal = numbers.get_decimal_symbol(locale)
            plurals = [locale.plural_form(count) for count in range(_PLURAL_COUNTS)]
    return {"table": json.dumps(dict(words)), "decimal": decimal, "plurals": plurals}
