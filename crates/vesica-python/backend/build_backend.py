"""The package's build backend: maturin, after a build of the elements' scripts.

They are in the source tree only while maturin packs them, so no build can pick up an old one.
"""

import os
import shutil
import subprocess
import sys
from collections.abc import Mapping
from pathlib import Path
from typing import IO, Any

import maturin

PACKAGE = Path(__file__).resolve().parents[1]
REPOSITORY = PACKAGE.parents[1]
STATIC = PACKAGE / "python/vesica/static"
DIST = REPOSITORY / "dist"
DEMOS = "vesica-demos.js"
TOOLS = REPOSITORY / "tools/scripts"

Settings = Mapping[str, Any] | None


class UnsupportedOperation(Exception):
    """Tells a build frontend that there is no source distribution."""


def get_requires_for_build_wheel(config_settings: Settings = None) -> list[str]:
    """The first hook that pip calls, and so the place to say what is missing."""
    _check_tools()
    return []


def prepare_metadata_for_build_wheel(
    metadata_directory: str, config_settings: Settings = None
) -> str:
    _check_tools()
    return maturin.prepare_metadata_for_build_wheel(metadata_directory, config_settings)


def build_wheel(
    wheel_directory: str, config_settings: Settings = None, metadata_directory: str | None = None
) -> str:
    _check_tools()
    script, demos = _scripts()
    shutil.rmtree(STATIC, ignore_errors=True)
    STATIC.mkdir()
    try:
        shutil.copyfile(script, STATIC / "vesica.js")
        shutil.copyfile(demos, STATIC / DEMOS)
        for licence in [*REPOSITORY.glob("LICENSE-*"), *script.parent.glob("NOTICES.txt")]:
            shutil.copyfile(licence, STATIC / licence.name)
        with (STATIC / "NOTICES-extension.txt").open("wb") as notices:
            _run_tool("extension-notices.js", stdout=notices)
        return maturin.build_wheel(wheel_directory, config_settings, metadata_directory)
    finally:
        shutil.rmtree(STATIC)


def build_sdist(sdist_directory: str, config_settings: Settings = None) -> str:
    raise UnsupportedOperation(
        "Vesica builds from its whole repository, and has no source distribution. "
        "Build the wheel: pip wheel --no-deps ./crates/vesica-python"
    )


def _check_tools() -> None:
    missing = []
    if not TOOLS.exists():
        missing.append("the rest of its repository, around crates/vesica-python")
    if not shutil.which("cargo"):
        missing.append("Rust 1.88 or later, from https://rustup.rs: cargo is not on the PATH")
    if not shutil.which("node"):
        missing.append("Node 20.19 or later, from https://nodejs.org: node is not on the PATH")
    if missing:
        needs = "".join(f"\n- {need}" for need in missing)
        sys.exit(f"Building Vesica needs:{needs}\nA wheel that is already built needs none of it.")


def _scripts() -> tuple[Path, Path]:
    """New release builds of `vesica.js` and `vesica-demos.js`, unless the caller names a file."""
    if not (named := os.environ.get("VESICA_SCRIPT")):
        _run_tool("build.js", "script", "demos")
        return DIST / "vesica.js", DIST / DEMOS
    script = Path(named)
    if not (script.is_absolute() and script.is_file()):
        sys.exit(f"VESICA_SCRIPT must be the absolute path of a vesica.js, but is {named}")
    print(f"VESICA_SCRIPT is set: packing {script} as it is.", file=sys.stderr)
    if script.with_name(DEMOS).is_file():
        return script, script.with_name(DEMOS)
    _run_tool("build.js", "demos")
    return script, DIST / DEMOS


def _run_tool(name: str, *arguments: str, stdout: IO[bytes] | None = None) -> None:
    if subprocess.run(["node", TOOLS / name, *arguments], stdout=stdout).returncode != 0:
        sys.exit(f"Vesica could not be built: {name} failed, for the reason given above.")
