"""Seeded amounts and rates, with what Python's fractions say that they convert to."""

import random
from datetime import date, timedelta
from decimal import Decimal
from fractions import Fraction

from support import transaction

PLACES = {"JPY": 0, "USD": 2, "KWD": 3, "BTC": 8}
_ROUTES = ("direct", "inverse", "cross", "inverse cross")


def conversion_cases(seed, home, rounding):
    """Returns rates, transactions and the expected amounts, with how many are exact half cents."""
    rng = random.Random(seed)
    rates, rows, expected, ties = [], [], {}, 0

    def quote(base, counter, day, is_round):
        digits = rng.choice(["0.5", "2", "1.25", "0.125", "8"]) if is_round else None
        value = Decimal(digits or rng.randrange(10**3, 10 ** rng.randint(4, 16)))
        value = value if digits else value.scaleb(rng.randint(-1, 1) - value.adjusted())
        rates.append({"base_currency_code": base, "quote_currency_code": counter, "rate": f"{value:f}", "rate_at": day})
        return Fraction(value)

    for period in range(64):
        # Far enough apart that no period sees another's rates.
        day = date(2015, 1, 1) + timedelta(days=10 * period)
        currency, route = [*PLACES][period % 4], _ROUTES[period // 4 % 4]
        is_round = period // 16 % 2 == 0
        target = home if route in ("direct", "inverse") else "EUR"
        if route.startswith("inverse"):
            factor = 1 / quote(target, currency, day, is_round)
        else:
            factor = quote(currency, target, day, is_round)
        if target == "EUR":
            factor *= quote("EUR", home, day, is_round) if period % 3 else 1 / quote(home, "EUR", day, is_round)
        for number in range(25):
            units = rng.randrange(1, 10 ** rng.randint(1, 15 + PLACES[currency]))
            amount = Decimal(units).scaleb(-PLACES[currency])
            cents = Fraction(amount) * factor * 100
            ties += cents.denominator == 2
            whole = round(cents) if rounding == "HALF_EVEN" else int(cents + Fraction(1, 2))
            name = f"FX-{period}-{number}"
            rows.append(transaction(name, f"{amount:f}", str(day), currency_code=currency))
            expected[name] = Decimal(whole).scaleb(-2)
    return rates, rows, expected, ties
