"""Finds the data that ships with probgen."""

from pathlib import Path
from typing import Literal


def shipped(folder: Literal["problem_bank", "templates"]) -> Path:
    """A wheel holds the folder inside the package; a clone holds it beside the package."""
    package = Path(__file__).resolve().parent
    inside = package / folder
    return inside if inside.is_dir() else package.parent / folder
