"""The figures in docs/performance.md. Run `make benchmark`, or name some parts to run only those."""

import argparse
import os
import shutil
import time
from datetime import date
from pathlib import Path

import inputs
from measure import answer, fincrime, most_rows_through_one_task, show, slowest_models
from pages import time_pages

from fincrime.sql import connect, exact_path, literal
from fincrime.synthetic.generate import Plan, generate_bank

_LAST_DAY, _DAYS, _TTRS = date(2026, 11, 30), 365, 50_000
_QUERIES = {
    "volume by month and channel": """select date_trunc('month', business_date), channel, sum(reporting_amount)
        from core.fct_transactions group by all""",
    "one account's transactions": """from core.fct_transactions
        where debit_account_id = 'A1000123' order by transaction_at desc limit 50""",
    "cash by risk rating": """select risk_rating, sum(reporting_cash_amount) from core.fct_transactions
        join core.dim_party on payee_key = party_key where cash_direction = 'RECEIVED' group by all""",
    "one account's daily balances": "from ledger.daily_balances where account_id = 'A1000013'",
}


class Benchmark:
    def __init__(self, work: Path, rows: int, watchlist: Path | None) -> None:
        self.work, self.rows, self.watchlist = work, rows, watchlist
        self._whole: dict[str, float] = {}

    def bank(self, rows: int, days: int = _DAYS, hub_share: float = 0) -> Path:
        folder = self.work / f"bank_{rows}_{days}_{hub_share}"
        if not (folder / "transactions.csv").exists():
            started = time.perf_counter()
            generate_bank(folder, Plan(rows, days, 1, _LAST_DAY, hub_share))
            show(f"generate {rows:,} rows", time.perf_counter() - started)
        return folder

    def fresh(self, name: str) -> Path:
        shutil.rmtree(self.work / name, ignore_errors=True)
        return self.work / name

    def whole(self, bank: Path) -> tuple[Path, float]:
        """A workspace with this bank loaded and built, and the time that took."""
        name = f"home_{bank.name}"
        if name not in self._whole:
            self._whole[name] = fincrime(self.fresh(name), "run", bank).seconds
        return self.work / name, self._whole[name]

    def _plain_load(self, bank: Path) -> float:
        folder = self.fresh("floor")
        folder.mkdir()
        os.sync()
        started = time.perf_counter()
        with connect(folder / "floor.duckdb") as connection:
            connection.execute(f"""
                create table transactions as from read_csv(
                    {exact_path(bank / "transactions.csv")}, ignore_errors = true, types = {{amount: 'decimal(18, 3)'}})
            """)
        return time.perf_counter() - started

    def floor(self) -> None:
        bank, home = self.bank(self.rows), self.fresh("core")
        # A shared machine's speed drifts, so the floor is taken before, between and after the builds.
        floors = [self._plain_load(bank)]
        load, core = fincrime(home, "load", bank).seconds, fincrime(home, "build", "--core").seconds
        self.fresh("core")
        floors.append(self._plain_load(bank))
        home, whole = self.whole(bank)
        least, floor, most = sorted([*floors, self._plain_load(bank)])
        show("floor: DuckDB loads the CSV into a typed table", floor, f"median of {least:.1f} to {most:.1f} s")
        show("load", load)
        show("load + build --core", load + core, f"{(load + core) / floor:.1f} x floor (target 5)")
        show("load + whole build", whole, f"{whole / floor:.1f} x floor (target 12)")
        print(f"  slowest, two at a time: {slowest_models(home)}")
        sizes = (sum(p.stat().st_size for p in home.glob(pattern)) / 1e9 for pattern in ("landing/*/*/*", "*.duckdb"))
        print("  landing/ {:.1f} GB, warehouse {:.1f} GB".format(*sizes))

    def day(self) -> None:
        short_bank, long_bank = self.bank(self.rows // 10, _DAYS // 10), self.bank(self.rows)
        (long_home, whole), (short_home, _) = self.whole(long_bank), self.whole(short_bank)
        for days_late in ((1, 2, 3, 5, 10), (1, 10, 30, 100, 200)):
            batch = self._next_day(short_bank, long_bank, days_late)
            short, long = (self._run_on_a_copy(home, batch) for home in (short_home, long_home))
            ratios = f"{long / whole:.2f} x whole (target 0.2), {long / short:.1f} x short (target 1.3)"
            show(f"one more day, with rows up to {max(days_late)} days late", long, ratios)
            show("  the same on a history a tenth as long", short)
            print(f"  slowest, two at a time: {slowest_models(self.work / 'day')}")

    def _run_on_a_copy(self, home: Path, batch: Path) -> float:
        return fincrime(shutil.copytree(home, self.fresh("day")), "run", batch).seconds

    def _next_day(self, short_bank: Path, long_bank: Path, days_late: tuple[int, ...]) -> Path:
        """The last day again under new ids, some late rows, and five old reversals."""
        path = self.work / "transactions_next_day.csv"
        with connect() as connection:
            connection.execute(f"""
                create view recent as from read_csv({exact_path(short_bank / "transactions.csv")}, all_varchar = true);
                create view old as from read_csv({exact_path(long_bank / "transactions.csv")}, all_varchar = true);
                copy (
                    select * replace (
                        'N' || transaction_id as transaction_id, null as recorded_at,
                        transaction_at::timestamp + interval 1 day as transaction_at,
                        settled_at::timestamp + interval 1 day as settled_at)
                    from recent where transaction_at >= '{_LAST_DAY}' and status <> 'REVERSED'
                    union all by name (
                        select distinct on (transaction_at::date) * replace ('L' || transaction_id as transaction_id)
                        from old where date '{_LAST_DAY}' - transaction_at::date in {days_late}
                            and transaction_type = 'INTERNAL_TRANSFER' and status = 'SETTLED')
                    union all by name (
                        select distinct on (transaction_at::date) * replace (
                            'V' || transaction_id as transaction_id, transaction_id as reference, 'REVERSED' as status,
                            '{_LAST_DAY} 23:00:00' as transaction_at, null as settled_at)
                        from old where date '{_LAST_DAY}' - transaction_at::date in (20, 90, 180, 270, 360)
                            and transaction_type = 'BPAY' and status = 'SETTLED')
                ) to {literal(path)}
            """)
        return path

    def growth(self) -> None:
        for hub_share in (0, 0.25):
            # A quarter of the everyday rows is a fifth of them all.
            small, large = (self.whole(self.bank(n, hub_share=hub_share))[1] for n in (self.rows // 10, self.rows))
            label = ", one account on a fifth of rows" if hub_share else ""
            show(f"a tenth of the rows{label}", small)
            show(f"all the rows{label}", large, f"{large / small:.1f} x a tenth (target 12)")

    def memory(self) -> None:
        cost = fincrime(self.fresh("limited"), "run", self.bank(self.rows), "--memory-limit", "4GB")
        show("load + whole build, --memory-limit 4GB", cost.seconds, f"peak {cost.peak_gb:.1f} GB (target 6)")
        self.fresh("limited")

    def reading(self) -> None:
        home, _ = self.whole(self.bank(self.rows))
        show("--help", fincrime(home, "--help").seconds)
        show("status", fincrime(home, "status").seconds)
        for name, sql in _QUERIES.items():
            show(f"query: {name}", fincrime(home, "query", sql).seconds)

    def export(self) -> None:
        bank, home = self.bank(self.rows // 10, _DAYS // 10), self.fresh("export")
        cash = self.work / "transactions_cash.csv"
        with connect() as connection:
            connection.execute(f"""
                copy (
                    select * replace ('12500.00' as amount)
                    from read_csv({exact_path(bank / "transactions.csv")}, all_varchar = true)
                    where regexp_matches(transaction_type, '^(CASH|ATM)_')
                        and status = 'SETTLED' and currency_code = 'AUD'
                    limit {_TTRS}
                ) to {literal(cash)}
            """)
        fincrime(home, "run", cash, *(p for p in bank.glob("*.csv") if p.stem not in ("transactions", "planted")))
        with connect(home / "warehouse.duckdb", read_only=True) as connection:
            [(reports,)] = connection.execute("select count(*) from regulatory.ttr").fetchall()
        cost = fincrime(home, "export", "ttr", "--format", "xml", "--out", self.fresh("outbox"))
        show(f"export {reports:,} TTRs as XML", cost.seconds, "(target 30 s)")

    def pages(self) -> None:
        time_pages(self.whole(self.bank(self.rows))[0])

    def row(self) -> None:
        home = self.fresh("row")
        fincrime(home, "run", self.bank(30_000, 90))
        floor = inputs.one_model_build(self.fresh("one_model"))
        cost = fincrime(home, "run", inputs.one_row(self.work))
        show("a warm dbt build of one model", floor)
        show("one more row, loaded and built", cost.seconds, f"{cost.seconds / floor:.1f} x that (target 3)")

    def messages(self) -> None:
        for count in (10_000, 100_000):
            cost = fincrime(self.fresh("messages"), "load", inputs.payments(self.work, count))
            note = f"{count / cost.seconds:,.0f} a second (target 5,000), peak {cost.peak_gb:.2f} GB"
            show(f"load {count:,} pacs.008 payments", cost.seconds, note)

    def workbook(self) -> None:
        path = inputs.workbook(self.work, self.bank(self.rows // 10, _DAYS // 10), 100_000)
        show("load 100,000 rows of xlsx", fincrime(self.fresh("workbook"), "load", path).seconds)

    def screening(self) -> None:
        home, count = self.fresh("screening"), self.rows // 10
        parties, invented = inputs.names(self.work, count)
        cost = fincrime(home, "run", parties, self.watchlist or invented)
        show(
            f"load, build and screen {count:,} names",
            cost.seconds,
            f"{count / cost.seconds:,.0f} a second (target 5,000)",
        )
        print(f"  slowest, two at a time: {slowest_models(home)}")

    def spark(self) -> None:
        home = self.fresh("spark")
        fincrime(home, "load", self.bank(self.rows // 10))
        (events := home / "events").mkdir()
        logging = ("enabled=true", f"dir={events}", "compress=false", "rolling.enabled=false")
        os.environ["PYSPARK_SUBMIT_ARGS"] = "".join(f"--conf spark.eventLog.{s} " for s in logging) + "pyspark-shell"
        for target in ("duckdb", "spark"):
            show(f"build {self.rows // 10:,} rows on {target}", fincrime(home, "build", "--target", target).seconds)
            print(f"  slowest, two at a time: {slowest_models(home, target)}")
        print(f"  most rows read by a stage of one task: {most_rows_through_one_task(events):,}")
        totals = "select count(*) as n, sum(reporting_amount) as total from core.fct_transactions"
        for target in ("duckdb", "spark"):
            print(f"  the fact's rows and total on {target}: {answer(home, totals, target)}")


if __name__ == "__main__":
    parts = [
        "floor",
        "day",
        "reading",
        "pages",
        "row",
        "messages",
        "workbook",
        "screening",
        "export",
        "growth",
        "memory",
    ]
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("parts", nargs="*", help=f"any of {', '.join(parts)} (the default) and spark")
    parser.add_argument("--rows", type=int, default=10_000_000)
    parser.add_argument("--work", type=Path, default=Path(__file__).parent / "work")
    parser.add_argument("--watchlist", type=Path, help="a list to screen against (default: an invented one)")
    options = parser.parse_args()
    benchmark = Benchmark(options.work.resolve(), options.rows, options.watchlist)
    for part in options.parts or parts:
        getattr(benchmark, part)()
