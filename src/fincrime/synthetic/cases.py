"""What the generator plants: laundering patterns, reportable cash of each kind, and bad rows."""

import math
import random
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from datetime import date, datetime, time, timedelta
from itertools import pairwise
from typing import Any

HIGH_RISK_COUNTRY = "KP"


@dataclass(frozen=True)
class Movement:
    """Amounts are in minor units, and accounts are numbers."""

    initiated: datetime
    units: int
    debit: int | None
    credit: int | None
    transaction_type: str = "INTERNAL_TRANSFER"
    channel: str = "ONLINE_BANKING"
    status: str = "SETTLED"
    currency_code: str = "AUD"
    carrier: int | None = None
    branch_id: str | None = None
    far_country: str | None = None
    far_name: str | None = None
    stated_amount: str | None = None
    minutes_to_settle: int | None = None


@dataclass
class Case:
    typology: str
    account: int
    movements: list[Movement] = field(default_factory=list)


def _deposit(when: datetime, units: int, account: int) -> Movement:
    return Movement(when, units, None, account, "CASH_DEPOSIT", "BRANCH")


class Planter:
    """Cases run through ordinary customers' accounts, amid their everyday activity."""

    TYPOLOGIES = (
        "STRUCTURING", "THIRD_PARTY_CASH", "RAPID_MOVEMENT", "FAN_IN", "FAN_OUT", "SCATTER_GATHER",
        "GATHER_SCATTER", "CYCLE", "SPLIT_PAYMENT", "FAILED_ATTEMPTS", "HIGH_RISK_COUNTRY",
        "DORMANT_ACCOUNT", "SANCTIONED_PARTY", "RESTRICTED_ACCOUNT",
    )  # fmt: skip
    # These need an account in a special state, so each gets a spare one.
    ON_SPARE_ACCOUNTS = TYPOLOGIES[-3:]

    def __init__(self, seed: int, accounts: int, first_day: date, days: int) -> None:
        self._random = random.Random(seed)
        self._start = datetime.combine(first_day, time(9))
        self._days = days
        self._accounts = accounts
        # Companies and landlords are the innocent look-alikes, and are left out of every case.
        self._people = [n for n in range(accounts) if n % 25 and n % 40 != 1]
        self.spare_accounts = 0

    def case(self, typology: str) -> Case:
        if typology in self.ON_SPARE_ACCOUNTS:
            account = self._accounts + self.spare_accounts
            self.spare_accounts += 1
        else:
            account = self._random.choice(self._people)
        size = self._random.randint(5, 12 if typology == "CYCLE" else 30)
        others = [n for n in self._random.sample(self._people, size + 1) if n != account][:size]
        plant = getattr(self, f"_{typology.lower()}", self._payments)
        return Case(typology, account, list(plant(account, others, self._times(size))))

    def reportable_cash(self) -> Case:
        """One of each kind that the TTR form tells apart, on the last day."""
        when = self._start + timedelta(days=self._days - 1)
        deposit = _deposit(when, 1_000_000, 3)
        withdrawal = Movement(when, 1_850_000, 4, None, "CASH_WITHDRAWAL", "BRANCH")
        return Case("THRESHOLD_CASH", 3, [
            deposit,
            withdrawal,
            replace(withdrawal, debit=25),
            replace(deposit, units=1_275_050, credit=12),
            replace(deposit, units=2_400_000, credit=5, carrier=9),
            replace(deposit, units=1_100_000, credit=6, transaction_type="ATM_DEPOSIT", channel="ATM"),
            replace(deposit, units=900_000, credit=8, currency_code="USD"),
            replace(deposit, units=2_500_125, credit=11, currency_code="KWD"),
        ])  # fmt: skip

    def bad_rows(self, count: int) -> Case:
        faults: tuple[dict[str, Any], ...] = (
            {"stated_amount": "12.345"},
            {"stated_amount": "n/a"},
            {"stated_amount": "-40.00"},
            {"currency_code": "AUS"},
            {"minutes_to_settle": -600},
            {"transaction_type": "IDM_DEPOSIT", "channel": "ATM", "units": 1_500_000},
        )
        good = (Movement(when, 4200, 3, None, "BPAY") for when in self._times(count, self._days * 24))
        rows = [replace(row, **faults[n % len(faults)]) for n, row in enumerate(good)]
        return Case("BAD_ROW", 3, rows)

    def _times(self, count: int, hours: float | None = None) -> list[datetime]:
        """From four hours to four weeks, evenly on a log scale."""
        available = (self._days - 1) * 24 + 8
        hours = min(hours or 4 * 168 ** self._random.random(), available)
        start = self._random.uniform(0, available - hours)
        offsets = sorted(self._random.uniform(start, start + hours) for _ in range(count))
        return [self._start + timedelta(seconds=int(offset * 3600)) for offset in offsets]

    def _cents(self, least: int, most: int) -> int:
        return int(100 * math.exp(self._random.uniform(math.log(least), math.log(most))))

    def _less_a_cut(self, cents: int) -> int:
        return cents * self._random.randint(90, 99) // 100

    def _structuring(self, account: int, _: list[int], times: list[datetime]) -> Iterator[Movement]:
        for when in times:
            deposit = _deposit(when, self._cents(6000, 9950) // 5000 * 5000, account)
            yield replace(deposit, branch_id=f"B0{self._random.randrange(4)}")

    def _third_party_cash(self, account: int, others: list[int], times: list[datetime]) -> Iterator[Movement]:
        for other, when in zip(others, times, strict=True):
            yield replace(_deposit(when, self._cents(400, 5000), account), carrier=other)

    def _rapid_movement(self, account: int, _: list[int], times: list[datetime]) -> Iterator[Movement]:
        wire = Movement(times[0], 0, None, None, "WIRE_TRANSFER", far_country="AU")
        for when in times[::2]:
            cents = self._cents(6000, 40_000)
            yield replace(wire, initiated=when, units=cents, credit=account, far_name="Apex Ventures")
            later = when + timedelta(minutes=self._random.randint(10, 300))
            yield replace(
                wire, initiated=later, units=self._less_a_cut(cents), debit=account, far_name="Zenith Imports"
            )

    def _fan_in(self, account: int, others: list[int], times: list[datetime]) -> Iterator[Movement]:
        for other, when in zip(others, times, strict=True):
            yield Movement(when, self._cents(200, 9000), other, account)

    def _fan_out(self, account: int, others: list[int], times: list[datetime]) -> Iterator[Movement]:
        for movement in self._fan_in(account, others, times):
            yield replace(movement, debit=account, credit=movement.debit)

    def _scatter_gather(self, account: int, others: list[int], times: list[datetime]) -> Iterator[Movement]:
        middles = others[1 : 1 + max(3, len(others) // 2)]
        for middle, out, on in zip(middles, times, times[-len(middles) :], strict=False):
            cents = self._cents(1000, 9000)
            yield Movement(out, cents, account, middle)
            yield Movement(on, self._less_a_cut(cents), middle, others[0])

    def _gather_scatter(self, account: int, others: list[int], times: list[datetime]) -> Iterator[Movement]:
        half = len(others) // 2
        gathered = list(self._fan_in(account, others[:half], times[:half]))
        yield from gathered
        share = sum(movement.units for movement in gathered) // (len(others) - half)
        for other, when in zip(others[half:], times[half:], strict=True):
            yield Movement(when, self._less_a_cut(share), account, other)

    def _cycle(self, account: int, others: list[int], times: list[datetime]) -> Iterator[Movement]:
        cents = self._cents(2000, 60_000)
        for (payer, payee), when in zip(pairwise([account, *others[1:], account]), times, strict=True):
            yield Movement(when, cents, payer, payee)
            cents = self._less_a_cut(cents)

    def _split_payment(self, account: int, others: list[int], _: list[datetime]) -> Iterator[Movement]:
        for when in self._times(len(others), self._random.uniform(2, 72)):
            yield Movement(when, self._cents(2500, 4900), account, others[0])

    def _failed_attempts(self, account: int, others: list[int], times: list[datetime]) -> Iterator[Movement]:
        return (replace(movement, status="FAILED") for movement in self._payments(account, others, times))

    def _high_risk_country(self, account: int, others: list[int], times: list[datetime]) -> Iterator[Movement]:
        for movement in self._payments(account, others, times):
            yield replace(movement, transaction_type="SWIFT_TRANSFER", channel="SWIFT", far_country=HIGH_RISK_COUNTRY)

    def _payments(self, account: int, _: list[int], times: list[datetime]) -> Iterator[Movement]:
        for when in times:
            yield Movement(when, self._cents(800, 12_000), account, None, "RTGS", far_name="Meridian Supply")
