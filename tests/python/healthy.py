"""Four months of an honest bank, as its core system would export them. It shares nothing with the models."""

import random
from datetime import date, datetime, time, timedelta
from decimal import Decimal

FIRST_DAY, DAYS = date(2026, 3, 1), 122
HOLIDAYS = {date(2026, 4, 3), date(2026, 4, 6), date(2026, 4, 27), date(2026, 6, 8)}
RATES = {"USD": Decimal("1.52"), "EUR": Decimal("1.66"), "NZD": Decimal("0.91")}
# The bank publishes no rate for the last two: its card scheme converts them.
TRIPS = [("US", "USD", RATES["USD"]), ("FR", "EUR", RATES["EUR"]), ("NZ", "NZD", RATES["NZD"])]
TRIPS += [("JP", "JPY", Decimal("0.0101")), ("ID", "IDR", Decimal("0.000094"))]
HOME = {"address_line": "1 Test St", "suburb": "Sydney", "state": "NSW", "postcode": "2000", "country": "AU"}
CARD = {"transaction_type": "EFTPOS", "channel": "EFTPOS_TERMINAL", "payment_method": "CARD"}
ATM = {"transaction_type": "ATM_WITHDRAWAL", "channel": "ATM", "payment_method": "CARD"}
COUNTER = {"channel": "BRANCH", "branch_id": "HB"}
ONLINE = {"channel": "ONLINE_BANKING"}
BULK = {"channel": "DIRECT_ENTRY"}
SYSTEM = {"channel": "INTERNAL_SYSTEM"}


def is_working_day(day):
    return day.weekday() < 5 and day not in HOLIDAYS


def next_working_day(day):
    day += timedelta(1)
    return day if is_working_day(day) else next_working_day(day)


class HealthyBank:
    def __init__(self, seed, customers):
        self.rng, self.customers = random.Random(seed), customers
        self.days = [FIRST_DAY + timedelta(n) for n in range(DAYS)]
        self.rows, self.parties, self.accounts, self.holders, self.planted = [], [], [], [], set()
        for n in range(customers):
            (self._shop if n % 20 == 0 else self._person)(f"H{n:05}")
        self.rows.sort(key=lambda row: row["recorded_at"])

    def files(self):
        rates = [
            {"base_currency_code": currency, "quote_currency_code": "AUD", "rate": rate, "rate_at": day}
            for day in (FIRST_DAY - timedelta(2), *filter(is_working_day, self.days))
            for currency, rate in RATES.items()
        ]
        months = {f"transactions_{month}": [] for month in sorted({row["recorded_at"][:7] for row in self.rows})}
        for row in self.rows:
            months[f"transactions_{row['recorded_at'][:7]}"].append(row)
        branches = [{"branch_id": "HB", "branch_name": "Sydney"} | HOME]
        reference = {"parties": self.parties, "accounts": self.accounts, "account_holders": self.holders}
        return reference | {"branches": branches, "exchange_rates": rates} | months

    def _open(self, party, account, **details):
        usual = {"account_type": "SAVINGS", "account_status": "ACTIVE", "currency_code": "AUD", "branch_id": "HB"}
        self.accounts.append({"account_id": account, "opened_date": "2019-05-06"} | usual | details)
        self.holders.append({"account_id": account, "party_id": party})
        return account

    def _money(self, least, most, step=1):
        return Decimal(self.rng.randrange(least * 100, most * 100, step)).scaleb(-2)

    def _some_days(self, each_month, working=False):
        days = [day for day in self.days if is_working_day(day) or not working]
        return [day for day in days if self.rng.random() < each_month * 4 / len(days)]

    def _post(self, day, amount, kind, status="SETTLED", settles=None, report=None, **facts):
        if day > self.days[-1]:
            return None
        at = datetime.combine(day, time(9)) + timedelta(seconds=self.rng.randrange(8 * 3600))
        name, settled_at = f"T{len(self.rows):07}", datetime.combine(settles, time(18)) if settles else at
        row = {"transaction_id": name, "transaction_at": at, "amount": amount, "currency_code": "AUD"}
        row |= kind | facts | {"source_system": "CORE", "capture_method": "API", "status": status}
        if settles:
            self.rows.append(row | {"status": "AUTHORISED", "recorded_at": str(at)})
        if not settles or settles <= self.days[-1]:
            self.rows.append(
                row | {"recorded_at": str(settled_at), "settled_at": settled_at if status == "SETTLED" else ""}
            )
        self.planted |= {(report, name)} if report else set()
        return name

    def _person(self, party):
        rng, account = self.rng, self._open(party, f"A{party}")
        self.parties.append({"party_id": party, "party_type": "PERSON", "legal_name": f"Test Person {party}"} | HOME)
        wage, employer = self._money(1_500, 4_500), {"payer_name": f"Employer {rng.randrange(60)} Pty Ltd"}
        paydays = [next_working_day(day) for day in self.days[rng.randrange(14) :: 14]]
        closed = rng.random() < 0.03 and self._open(
            party, f"C{party}", account_status="CLOSED", closed_date="2026-02-20"
        )
        pay = BULK | {"transaction_type": "DIRECT_CREDIT"} | employer
        for day in paydays[:2] if closed else ():
            if rng.random() < 0.5:
                self._post(day, wage, pay, "FAILED", credit_account_id=closed)
            else:
                sent = self._post(day, wage, pay, credit_account_id=closed)
                back = {"debit_account_id": closed, "reverses_transaction_id": sent, "reference": "Account closed"}
                self._post(next_working_day(day), wage, BULK | {"transaction_type": "DIRECT_CREDIT"}, **back)
        for day in paydays:
            self._post(day, wage, pay, credit_account_id=account)
        is_short_of_money = rng.random() < 0.06
        self._cards(account, is_short_of_money)
        self._bills(account, is_short_of_money)
        self._counter(account)
        if rng.random() < 0.12:
            self._trip(account)
        if rng.random() < 0.04:
            self._currency_account(party, account)

    def _cards(self, account, is_short_of_money):
        rng, mine = self.rng, {"debit_account_id": account}
        for day in self._some_days(rng.randint(2, 14)):
            amount, shop = self._money(3, 180), {"merchant_id": f"M{rng.randrange(400)}"}
            code = {"authorisation_reference": f"{rng.randrange(10**6):06}"}
            while rng.random() < (0.45 if is_short_of_money else 0.02):
                self._post(day, amount, CARD, "FAILED", **mine, **shop)
            if rng.random() < 0.03:
                self._post(day, "0.00", CARD, rng.choice(["AUTHORISED", "CANCELLED"]), **mine, **shop)
            settles = next_working_day(day) if rng.random() < 0.3 else None
            bought = self._post(day, amount, CARD, settles=settles, **mine, **shop, **code)
            if rng.random() < 0.03:
                later = day + timedelta(6)
                refund = CARD | shop | {"purpose": "REFUND", "reference": bought}
                if rng.random() < 0.5:
                    self._post(later, amount, refund, credit_account_id=account)
                else:
                    self._post(later, -amount, refund, **mine)
        for day in self._some_days(0.8):
            self._post(day, self._money(20, 600, 2_000), ATM, **mine)

    def _bills(self, account, is_short_of_money):
        rng, mine = self.rng, {"debit_account_id": account}
        for biller in rng.sample(range(40), 2):
            amount, debit = self._money(20, 250), BULK | {"transaction_type": "DIRECT_DEBIT"}
            for day in self.days[rng.randrange(14) :: rng.choice([14, 30])]:
                drawn = self._post(day := next_working_day(day), amount, debit, payee_name=f"Biller {biller}", **mine)
                if rng.random() < (0.4 if is_short_of_money else 0.005):
                    back = {"credit_account_id": account, "reverses_transaction_id": drawn, "reference": "Dishonour"}
                    self._post(next_working_day(day), amount, debit, "REVERSED", **back)
                    self._post(next_working_day(day), "10.00", SYSTEM | {"transaction_type": "FEE"}, **mine)
        friends = [f"Friend {rng.randrange(10**5)}" for _ in range(3)]
        for day in self._some_days(1):
            self._post(
                day, self._money(10, 400), ONLINE | {"transaction_type": "NPP"}, payee_name=rng.choice(friends), **mine
            )
        for day in self._some_days(0.02, working=True):
            wire = {"transaction_type": rng.choice(["WIRE_TRANSFER", "RTGS"]), "payee_name": "Builder Pty Ltd"}
            bank = rng.choice([{"payee_country": "AU"}, {"payee_bic": "TESTAU2S"}])
            place = {"payee_address": rng.choice(["12 Smith St", "4 Bay Rd, Glenelg, SA", "Dubbo New South Wales"])}
            self._post(day, self._money(2_000, 60_000), COUNTER | wire | bank | place, **mine)
        for day in self._some_days(0.02, working=True):
            abroad = {"transaction_type": "SWIFT_TRANSFER", "channel": "SWIFT", "payee_country": "GB"}
            self._post(day, self._money(200, 9_000), abroad, report="IFTI", payee_name="Far Payee", **mine)
            self._post(day, "20.00", {"transaction_type": "FEE", "channel": "SWIFT"}, **mine)
        for day in self.days[30::30]:
            self._post(day, self._money(1, 30), SYSTEM | {"transaction_type": "INTEREST"}, credit_account_id=account)

    def _counter(self, account):
        drawn = COUNTER | {"transaction_type": "CASH_WITHDRAWAL", "debit_account_id": account}
        paid_in = COUNTER | {"transaction_type": "CASH_DEPOSIT", "credit_account_id": account}
        for day in self._some_days(0.15, working=True):
            self._post(day, self._money(50, 2_500, 1_000), self.rng.choice([drawn, paid_in]), payment_method="CASH")
        for day in self._some_days(0.01, working=True):
            self._post(day, self._money(10_000, 30_000, 5_000), self.rng.choice([drawn, paid_in]), report="TTR")
        for day in self._some_days(0.02, working=True):
            notes = self._money(100, 2_000, 5_000)
            self._post(day, notes, drawn, currency_code="USD")
        for day in self._some_days(0.02, working=True):
            notes = self._money(100, 2_000, 5_000)
            self._post(
                day, round(notes * Decimal("1.59"), 2), paid_in, original_amount=notes, original_currency_code="EUR"
            )
        for day in self._some_days(0.04, working=True):
            self._post(
                day, self._money(100, 15_000), COUNTER | {"transaction_type": "CHEQUE"}, credit_account_id=account
            )

    def _trip(self, account):
        rng, (country, currency, rate) = self.rng, self.rng.choice(TRIPS)
        start, mine = rng.randrange(DAYS - 14), {"debit_account_id": account}
        for day in rng.choices(self.days[start : start + 14], k=14):
            kind = rng.choice([ATM, *[CARD | {"merchant_id": f"{country}{rng.randrange(99)}"}] * 4])
            original = round(self._money(10, 500) / rate)
            amount = round(original * rate * Decimal("1.01"), 2)
            self._post(
                day,
                amount,
                kind,
                original_amount=original,
                original_currency_code=currency,
                payee_country=country,
                **mine,
            )
            self._post(
                day,
                round(amount * Decimal("0.03"), 2),
                kind | {"transaction_type": "FEE"},
                payee_country=country,
                **mine,
            )

    def _currency_account(self, party, account):
        dollars = self._open(party, f"U{party}", account_type="FOREIGN_CURRENCY", currency_code="USD")
        own = ONLINE | {"transaction_type": "INTERNAL_TRANSFER"}
        for day in self._some_days(1):
            amount = self._money(100, 4_000)
            sides = self.rng.sample(["debit_account_id", "credit_account_id"], 2)
            self._post(day, round(amount * RATES["USD"], 2), own, **{sides[0]: account})
            self._post(day, amount, own, currency_code="USD", **{sides[1]: dollars})

    def _shop(self, party):
        rng, account = self.rng, self._open(party, f"A{party}", account_type="CURRENT")
        self.parties.append({"party_id": party, "party_type": "COMPANY", "legal_name": f"Shop {party} Pty Ltd"} | HOME)
        size, takings = rng.choice([1, 1, 2, 3, 4]), COUNTER | {"transaction_type": "CASH_DEPOSIT"}
        suppliers = [f"Supplier {rng.randrange(300)} Pty Ltd" for _ in range(4)]
        for day in filter(is_working_day, self.days):
            settlement = BULK | {"transaction_type": "DIRECT_CREDIT", "payer_name": "Card Settlements Ltd"}
            self._post(day, self._money(300, 1_500) * size, settlement, credit_account_id=account)
            if day.weekday() in (0, 3):
                is_a_big_week = rng.random() < 0.01
                cash = self._money(10_000, 16_000, 5) if is_a_big_week else self._money(300, 2_400, 5) * size
                cheques = self._money(100, 9_000) if rng.random() < 0.6 else 0
                report = "TTR" if is_a_big_week else None
                self._post(day, cash + cheques, takings, report=report, cash_amount=cash, credit_account_id=account)
            if rng.random() < 0.4:
                paid = ONLINE | {"transaction_type": "DIRECT_CREDIT", "payee_name": rng.choice(suppliers)}
                self._post(day, self._money(500, 5_000) * size, paid, debit_account_id=account)


def noise(bank, healthy):
    """What the bank raised that it should not have, in the units of its limits."""

    def in_ten_thousand(sql):
        return Decimal(10_000 * bank.one(sql)) / len(healthy.rows)

    worst_month = bank.one("""select coalesce(max(customers), 0) from (
        select count(distinct coalesce(alerts.party_id, holders.party_id)) as customers
        from monitoring.alerts
        join monitoring.alert_transactions using (alert_id) join core.fct_transactions as facts using (transaction_id)
        left join core.bridge_account_holder as holders on alerts.account_id = holders.account_id
        group by month(facts.business_date))""")
    return {
        "doubts": in_ten_thousand("select count(*) from regulatory.coverage where outcome = 'UNRESOLVED'"),
        "flags": in_ten_thousand(
            "select count(*) from quality.findings where severity = 'FLAG' and rule_code <> 'amount_outlier'"
        ),
        "quarantined": in_ten_thousand("select count(*) from quality.quarantine"),
        "percent_alerting": Decimal(100 * worst_month) / healthy.customers,
    }
