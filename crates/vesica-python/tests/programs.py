"""Large programs that some tests need, and that they skip without."""

import shutil
import subprocess

import pytest


def needs(*programs, packages=()):
    """Skips a test unless these programs and LaTeX packages are installed."""
    missing = [it for it in programs if not shutil.which(it)]
    missing += [it for it in packages if not _has_latex_package(it)]
    return pytest.mark.skipif(bool(missing), reason=f"needs {', '.join(missing)}")


def run(*command, cwd):
    """What the command prints. It must succeed."""
    done = subprocess.run(command, cwd=cwd, capture_output=True, encoding="utf-8", errors="replace")
    assert done.returncode == 0, done.stdout[-2000:] + done.stderr[-2000:]
    return done.stdout


def _has_latex_package(name):
    return shutil.which("kpsewhich") and subprocess.getoutput(f"kpsewhich {name}.sty")
