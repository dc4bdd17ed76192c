"""Judges a last line that has no line break, which may be whole or may be where a copy stopped."""

import re
from collections.abc import Sequence

_NUMBER = re.compile(r"[^\d]{0,5}\d[\d.,' ]*")
_DECIMALS = re.compile(r"[.,](\d{1,2}|(?<=[.])\d+)\D*$")
_USUAL_DECIMALS = 2
_ROWS_THAT_SHOW_A_SHAPE = 3


def looks_cut(cell: str, cells_above: Sequence[str], *, is_money: bool) -> bool:
    """Whether its last field stops short of the form that the same field has in every line above."""
    above = [other for other in cells_above if other]
    if cell and (is_money or (above and all(map(_decimals, above)))) and _NUMBER.fullmatch(cell):
        return cell[-1] in ".," or _decimals(cell) < min(map(_decimals, above), default=_USUAL_DECIMALS)
    shapes = set(map(_shape, above))
    if len(above) < _ROWS_THAT_SHOW_A_SHAPE or len(shapes) > 1 or "9" not in (usual := shapes.pop()):
        return False
    return 0 < len(cell) < len(usual) and usual.startswith(_shape(cell))


def is_whole_amount(cell: str, cells_above: Sequence[str]) -> bool:
    """Whether no digit or trailing sign can be missing from it."""
    may_lack_a_sign = cell[-1:].isdigit() and any(other and not other[-1].isdigit() for other in cells_above)
    return _decimals(cell) >= max([_USUAL_DECIMALS, *map(_decimals, cells_above)]) and not may_lack_a_sign


def _decimals(cell: str) -> int:
    return len(found[1]) if (found := _DECIMALS.search(cell)) else 0


def _shape(cell: str) -> str:
    return re.sub(r"\d", "9", re.sub(r"[^\W\d]", "a", cell))
