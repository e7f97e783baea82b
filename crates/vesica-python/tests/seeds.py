"""The seed of every property test. Each test has a fixed one, which `VESICA_SEED` replaces.

`tools/seed` does the same for Rust.
"""

import os

import pytest

MAX_SEED = 2**32 - 1


def chosen_seed(default):
    """The value of `VESICA_SEED`, or `default` if that is unset or empty.

    It prints the seed, which pytest shows only if the test fails.
    """
    text = os.environ.get("VESICA_SEED") or str(default)
    if not (text.isascii() and text.isdigit() and int(text) <= MAX_SEED):
        message = f"VESICA_SEED must be a whole number from 0 to {MAX_SEED}, not {text!r}"
        pytest.exit(message, pytest.ExitCode.USAGE_ERROR)
    print(f"To repeat this test, set VESICA_SEED={text}")
    return int(text)


def seeds(count):
    """`count` consecutive seeds for a loop. They start at 0, or at `count` times `VESICA_SEED`."""
    first = chosen_seed(0) * count
    return range(first, first + count)
