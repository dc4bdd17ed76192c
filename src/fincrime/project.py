"""Finds the dbt project: beside the source in a checkout, inside the package in a wheel."""

import csv
import hashlib
from functools import cache
from pathlib import Path

import yaml

_PACKAGE = Path(__file__).resolve().parent
_BUNDLED = _PACKAGE / "dbt_project"
PROJECT = _BUNDLED if _BUNDLED.is_dir() else _PACKAGE.parents[1]
DBT_FOLDERS = ("macros", "models", "seeds", "tests/data", "analyses")


def project_digest() -> str:
    """Changes with any model, macro, seed or data test."""
    digest = hashlib.sha256((PROJECT / "dbt_project.yml").read_bytes())
    for path in sorted(path for folder in DBT_FOLDERS for path in (PROJECT / folder).rglob("*.*")):
        digest.update(str(path.relative_to(PROJECT)).encode() + path.read_bytes())
    return digest.hexdigest()


@cache
def seed(name: str) -> list[dict[str, str]]:
    with next(PROJECT.glob(f"seeds/*/{name}.csv")).open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


def contract_columns(table: str) -> list[str]:
    path = PROJECT / "models" / f"{table.replace('.', '/')}.yml"
    return [column["name"] for column in yaml.safe_load(path.read_bytes())["models"][0]["columns"]]
