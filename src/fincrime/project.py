"""Finds the dbt project: beside the source in a checkout, inside the package in a wheel."""

import csv
from functools import cache
from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent
_BUNDLED = _PACKAGE / "dbt_project"
PROJECT = _BUNDLED if _BUNDLED.is_dir() else _PACKAGE.parents[1]


@cache
def seed(name: str) -> list[dict[str, str]]:
    with next(PROJECT.glob(f"seeds/*/{name}.csv")).open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))
