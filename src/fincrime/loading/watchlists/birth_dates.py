"""Lists write birth dates in dozens of ways. Each becomes a date, or else a year."""

import re

_MONTHS = ("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec")
_YEAR = r"(?:19|20)\d\d"
_SHAPES = re.compile(
    rf"(?P<iso>{_YEAR}-\d\d-\d\d)"
    rf"|(?P<day>\d\d?)[/. ]+(?P<month>\d\d?|[a-z]{{3}})[a-z]*[/. ]+(?P<its_year>{_YEAR})"
    rf"|(?P<first>{_YEAR})\s*(?:-|to|and)\s*(?:\d\d? )?(?:[a-z]{{3}} )?(?P<last>{_YEAR})"
    rf"|(?P<year>{_YEAR})"
)


def birth_dates(text: str) -> str:
    """In order, with a space between. A span gives each of its years."""
    found = set()
    for shape in _SHAPES.finditer(text.lower()):
        if shape["first"]:
            found |= {shape["first"], *map(str, range(int(shape["first"]), int(shape["last"]) + 1)), shape["last"]}
        elif (month := shape["month"]) and (month.isdecimal() or month in _MONTHS):
            number = int(month) if month.isdecimal() else _MONTHS.index(month) + 1
            found.add(f"{shape['its_year']}-{number:02}-{int(shape['day']):02}")
        else:
            found.add(shape["iso"] or shape["its_year"] or shape["year"])
    return " ".join(sorted(found))
