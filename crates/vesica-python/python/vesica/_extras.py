"""The optional dependencies."""

from importlib.util import find_spec


def require(package: str, feature: str) -> None:
    """Raises an error that says what to install, if the package is missing."""
    if find_spec(package) is None:
        raise ModuleNotFoundError(f"{feature} needs {package}: pip install {package}", name=package)
