"""Writes a synthetic bank's feeds. The SQL beside this file does the bulk, so that it is quick."""

import csv
import tempfile
from dataclasses import astuple, dataclass, fields
from datetime import date, timedelta
from pathlib import Path

from fincrime.console import Progress
from fincrime.errors import RefusedError
from fincrime.files import drafting
from fincrime.sql import Connection, connect, exact_path, literal
from fincrime.synthetic.cases import HIGH_RISK_COUNTRY, Case, Movement, Planter
from fincrime.synthetic.pacs008 import write_pacs008

_DAILY_TRANSACTIONS_AN_ACCOUNT = 0.35
_GIVEN_NAMES = "Amelia Oliver Mia Noah Aroha Wei Priya Mateo Zoë Hamish Linh Tariq Siobhán Jack Ngaio Eleni"
_FAMILY_NAMES = "Smith Nguyễn O'Brien Williams Patel Chen Müller Kelly Singh Tamihana Rossi Haddad Lee Walker-Reid"
_FEEDS = {
    "settings": """from (values ('institution_name', 'Example Mutual Bank'),
        ('austrac_account_number', '123456789'), ('austrac_re_number', '1234567'),
        ('institution_bic', 'EXMBAU2S')) t (name, value)""",
    "high_risk_countries": f"select '{HIGH_RISK_COUNTRY}' as country",
    "branches": "from branches",
    "accounts": "from accounts",
    "parties": "from parties",
    "account_holders": "from account_holders",
    "exchange_rates": "from exchange_rates",
    "balances": "from all_balances",
    "balance_transactions": "from balance_transactions",
    "planted": "from planted_list",
}


@dataclass(frozen=True)
class Plan:
    transactions: int
    days: int
    seed: int
    last_day: date
    # The share of everyday rows that go through one account, for benchmarks.
    hub_share: float = 0
    # Whether to write the cross-border payments as pacs.008 too.
    has_messages: bool = False
    # Whether the accounts that report no weekly balance report their first and last.
    has_every_balance: bool = False

    @property
    def first_day(self) -> date:
        return self.last_day - timedelta(days=self.days - 1)

    @property
    def accounts(self) -> int:
        usual = self.transactions / self.days / _DAILY_TRANSACTIONS_AN_ACCOUNT
        return max(40, min(int(usual), self.transactions // 5))


def generate_bank(folder: Path, plan: Plan) -> None:
    """transactions.csv gets exactly the number of rows planned, restated and bad ones included."""
    if plan.days > 10_000 or not 2000 <= plan.last_day.year <= 2068:
        raise RefusedError("--days can be up to 10000, and --end from 2000 to 2068")
    folder.mkdir(parents=True, exist_ok=True)
    files = {name: folder / f"{name}.csv" for name in (*_FEEDS, "transactions")}
    if not files["planted"].exists() and (taken := [p for p in files.values() if p.exists()]):
        raise RefusedError(f"{taken[0]} is there already, and was not generated. Choose another folder.")

    progress = Progress(every_seconds=2)
    with tempfile.TemporaryDirectory(dir=folder, prefix=".") as scratch, connect() as connection:
        connection.execute(f"set temp_directory = {literal(scratch)}")
        planter = Planter(plan.seed, plan.accounts, plan.first_day, plan.days)
        cases = _cases(planter, plan)
        _set(connection, spare_accounts=planter.spare_accounts, accounts=plan.accounts, days=plan.days)
        _set(connection, seed=plan.seed % 2**31, hub_share=plan.hub_share, has_every_balance=plan.has_every_balance)
        _set(connection, first_day=plan.first_day, last_day=plan.last_day)
        _set(connection, given_names=_GIVEN_NAMES.split(), family_names=_FAMILY_NAMES.split())
        _run(connection, "bank")
        _run(connection, "routine")
        room = plan.transactions - _plant(connection, cases, Path(scratch))
        [(routine,)] = connection.execute(f"""
            create or replace table routine as from routine order by all limit {room // 2};
        """).fetchall()
        _set(connection, everyday=room - routine)
        _run(connection, "planted")
        progress.update(f"making {plan.transactions:,} transactions")
        _run(connection, "transactions")
        _run(connection, "balances")
        progress.update("writing the files")
        in_order = "from transactions order by transaction_at, transaction_id, status <> 'PENDING'"
        queries = {name: f"{query} order by all" for name, query in _FEEDS.items()}
        for name, query in (queries | {"transactions": in_order}).items():
            with drafting(files[name]) as draft:
                connection.execute(f"copy ({query}) to {literal(draft)} (format csv)")
        if plan.has_messages:
            write_pacs008(connection, folder / "payments.xml")


def _cases(planter: Planter, plan: Plan) -> list[Case]:
    if plan.transactions < 100:
        return []
    cases = [planter.reportable_cash(), planter.bad_rows(6 + plan.transactions // 20_000)]
    # Planted rows stay a small part of the bank, and start once there is room for one of each.
    rounds = min(40, (plan.transactions + 18_000) // 20_000)
    return cases + [planter.case(kind) for _ in range(rounds) for kind in Planter.TYPOLOGIES]


def _plant(connection: Connection, cases: list[Case], scratch: Path) -> int:
    path = scratch / "planted.csv"
    rows = [(n, case, movement) for n, case in enumerate(cases, 1) for movement in case.movements]
    with path.open("w", encoding="utf-8", newline="") as file:
        writer = csv.writer(file)
        writer.writerow(["transaction_id", "case_id", "typology", "account", *(f.name for f in fields(Movement))])
        for number, (case_number, case, movement) in enumerate(rows, 100_000_000):
            prefix = "X" if case.typology == "BAD_ROW" else "U"
            writer.writerow([f"{prefix}{number}", case_number, case.typology, case.account, *astuple(movement)])
    numbers = ("case_id", "account", "units", "debit", "credit", "carrier", "minutes_to_settle")
    casts = ", ".join(f"{name}::bigint as {name}" for name in numbers)
    connection.execute(f"""
        create table planted as select * replace (initiated::timestamp as initiated, {casts})
        from read_csv({exact_path(path)}, header = true, all_varchar = true, hive_partitioning = false)
    """)
    return len(rows)


def _set(connection: Connection, **variables: object) -> None:
    for name, value in variables.items():
        connection.execute(f"set variable {name} = ?", [value])


def _run(connection: Connection, script: str) -> None:
    connection.execute((Path(__file__).parent / f"{script}.sql").read_text(encoding="utf-8"))
