"""Write the reference seeds. Run `make seeds` after upgrading the packages that supply the facts.

Sources: ISO 4217 through `iso4217`, withdrawn currencies from Unicode CLDR through `babel`,
ISO 3166 through `pycountry`, the IANA zone database through `tzdata`, `holidays`, and Latin spellings from `anyascii`.
"""

import calendar
import csv
import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterable, Iterator
from datetime import date, timedelta
from importlib.resources import files
from pathlib import Path

import holidays
import iso4217
import pycountry
from anyascii import anyascii
from babel import Locale
from babel.core import get_global
from babel.numbers import get_currency_precision

SEEDS = Path(__file__).parents[1] / "seeds" / "reference"
YEARS = range(1970, 2071)
STATES = ("ACT", "NSW", "NT", "QLD", "SA", "TAS", "VIC", "WA")
# CLDR has these for local use. ISO 4217 never assigned them.
NEVER_ISO = {"ARL", "ARM", "BAN", "BGM", "BGO", "BOL", "BRZ", "CLE", "CNH", "CNX", "KRH", "KRO",
             "MAF", "MCF", "MDC", "MKN", "MVP", "VNN", "YUR"}  # fmt: skip
# ISO 4217's list of historic codes has these, and CLDR lacks them or ends them earlier.
WITHDRAWN_IN = {
    "ARY": (1990, 12), "AYM": (2005, 10), "BGJ": (1990, 12), "BGK": (1990, 12), "CHC": (2004, 11),
    "CSJ": (1990, 12), "EEK": (2011, 1), "GHC": (2008, 1), "GHP": (2007, 6), "GNE": (1989, 12),
    "LAJ": (1979, 12), "LSM": (1985, 5), "LVL": (2014, 1), "MVQ": (1989, 12), "PEH": (1990, 12),
    "ROK": (1990, 12), "UGW": (1990, 12), "UYN": (1989, 12), "VNC": (1990, 12), "ZWC": (1989, 12),
    "ZWL": (2024, 9), "ZWN": (2006, 9), "ZWR": (2009, 6),
}  # fmt: skip

# Alphabets, then kana, Chinese characters, Arabic's joined forms and full-width letters. Korean is computed in SQL.
SCRIPTS = ((0x80, 0x2070), (0x3040, 0x3100), (0x4E00, 0xA000), (0xFB00, 0xFF5F))

Row = tuple[object, ...]


def currencies() -> Iterator[Row]:
    current = {c.code: c for c in iso4217.Currency if c.code}
    for code, currency in current.items():
        yield code, f"{currency.number:03}", currency.currency_name, currency.exponent, None

    last_used = {code: date(*month, 1) for code, month in WITHDRAWN_IN.items()}
    for uses in get_global("territory_currencies").values():
        for code, _, end, _ in uses:
            if end:
                last_used[code] = max(date(*end), last_used.get(code, date.min))
    names = Locale("en").currencies
    for code in {*names, *WITHDRAWN_IN} - current.keys() - NEVER_ISO:
        end = last_used.get(code)
        # ISO dates a withdrawal by its month, so the code stays valid to that month's end.
        month_end = end and end.replace(day=calendar.monthrange(end.year, end.month)[1])
        minor_unit = get_currency_precision(code) if end else None
        yield code, None, names.get(code, code), minor_unit, month_end


def countries() -> Iterator[Row]:
    everyday_names = Locale("en").territories
    for country in pycountry.countries:
        yield country.alpha_2, country.alpha_3, everyday_names[country.alpha_2], country.name
    yield "XK", "XKX", "Kosovo", "Kosovo"


def time_zones() -> Iterator[Row]:
    for zone in files("tzdata").joinpath("zones").read_text().split():
        # Signs are ignored when codes are matched, which would confuse Etc/GMT+1 with Etc/GMT-1.
        if zone in ("UTC", "Etc/UTC") or ("/" in zone and not zone.startswith("Etc/")):
            yield (zone,)


def new_zealand_summer_break(year: int) -> Iterator[date]:
    """25 December to 2 January, lengthened when 1 January is a Friday, Saturday or Sunday."""
    new_year = date(year, 1, 1)
    yield from (new_year + timedelta(days) for days in range(-7, 2))
    extra_days = {calendar.FRIDAY: (3,), calendar.SATURDAY: (2, 3), calendar.SUNDAY: (2,)}
    yield from (new_year + timedelta(days) for days in extra_days.get(new_year.weekday(), ()))


def closed_weekdays() -> Iterator[Row]:
    closed: dict[date, set[str]] = defaultdict(set)
    for state in STATES:
        for day in holidays.country_holidays("AU", state, YEARS, categories=("public", "bank")):
            closed[day].add(state)
    summer_breaks = [day for year in YEARS for day in new_zealand_summer_break(year)]
    for day in [*holidays.country_holidays("NZ", years=YEARS), *summer_breaks]:
        closed[day].add("NZ")
    for day, regions in closed.items():
        if day.weekday() < calendar.SATURDAY and day.year in YEARS:
            yield day, " ".join(sorted(regions))


def transliterations() -> Iterator[Row]:
    """The characters of each Latin spelling. An underscore stands for a space, which a seed would trim."""
    spelt: dict[str, str] = defaultdict(str)
    for character in (chr(number) for first, last in SCRIPTS for number in range(first, last)):
        category, latin = unicodedata.category(character), anyascii(character).lower()
        if category[0] in "LM" or category in ("Nd", "Cf") or latin in ("'", "`"):
            latin = re.sub("[^a-z0-9_]", "", latin.replace(" ", "_"))
            spelt[f"_{latin}_" if unicodedata.name(character, "").startswith("CJK") else latin] += character
    yield from spelt.items()


def write(name: str, header: str, rows: Iterable[Row]) -> None:
    with (SEEDS / f"{name}.csv").open("w", newline="", encoding="utf-8") as file:
        writer = csv.writer(file, lineterminator="\n")
        writer.writerow(header.split())
        in_order: list[Row] = sorted(rows, key=lambda row: str(row[0]))
        writer.writerows(in_order)


if __name__ == "__main__":
    write("iso_currencies", "currency_code numeric_code currency_name minor_unit withdrawn_date", currencies())
    write("iso_countries", "country_code alpha_3_code country_name iso_name", countries())
    write("time_zones", "time_zone", time_zones())
    write("holidays", "holiday_date regions", closed_weekdays())
    write("transliterations", "latin characters", transliterations())
