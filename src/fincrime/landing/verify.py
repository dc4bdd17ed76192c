"""Keeps a released name importable. It is looked up on use, so that landing does not depend on warehouse."""

from importlib import import_module
from typing import Any


def __getattr__(name: str) -> Any:
    if name != "verify_workspace":
        raise AttributeError(name)
    return import_module("fincrime.warehouse.verify").verify_workspace
