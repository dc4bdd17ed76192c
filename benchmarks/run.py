"""The figures in docs/performance.md. Run `make benchmark`, or name some parts to run only those."""

import argparse
import os
import shutil
import time
from pathlib import Path

import history
import inputs
from measure import answer, fincrime, most_rows_through_one_task, show, slowest_models
from pages import time_pages

from fincrime.sql import connect, exact_path, literal
from fincrime.synthetic.generate import Plan, generate_bank

_DAYS, _TTRS, _BATCHES = 365, 50_000, 3650
_A_LITTLE_LATE, _VERY_LATE = (1, 2, 3, 5, 10), (1, 10, 30, 100, 200)
_QUERIES = {
    "volume by month and channel": """select date_trunc('month', business_date), channel, sum(reporting_amount)
        from core.fct_transactions group by all""",
    "one account's transactions": """from core.fct_transactions
        where debit_account_id = 'A1000123' order by transaction_at desc limit 50""",
    "cash by risk rating": """select risk_rating, sum(reporting_cash_amount) from core.fct_transactions
        join core.dim_party on payee_key = party_key where cash_direction = 'RECEIVED' group by all""",
    "one account's daily balances": "from ledger.daily_balances where account_id = 'A1000013'",
}


def _describe(home: Path) -> None:
    print(f"  slowest, two at a time: {slowest_models(home)}")
    sizes = (sum(p.stat().st_size for p in home.glob(pattern)) / 1e9 for pattern in ("landing/*/*/*", "*.duckdb"))
    print("  landing/ {:.1f} GB, warehouse {:.1f} GB".format(*sizes))


class Benchmark:
    def __init__(self, work: Path, rows: int, watchlist: Path | None) -> None:
        self.work, self.rows, self.watchlist = work, rows, watchlist
        self._whole: dict[str, float] = {}

    def bank(self, rows: int, days: int = _DAYS, hub_share: float = 0) -> Path:
        folder = self.work / f"bank_{rows}_{days}_{hub_share}"
        if not (folder / "transactions.csv").exists():
            started = time.perf_counter()
            generate_bank(folder, Plan(rows, days, 1, history.LAST_DAY, hub_share))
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
        _describe(home)

    def day(self) -> None:
        short_bank, long_bank = self.bank(self.rows // 10, _DAYS // 10), self.bank(self.rows)
        (long_home, whole), (short_home, _) = self.whole(long_bank), self.whole(short_bank)
        for days_late in (_A_LITTLE_LATE, _A_LITTLE_LATE, _A_LITTLE_LATE, _VERY_LATE):
            batch = history.next_day(self.work, short_bank, long_bank, days_late)
            short, long = (fincrime(self._copy_of(home), "run", batch).seconds for home in (short_home, long_home))
            self._show_day(f"one more day, with rows up to {max(days_late)} days late", long, short, whole)

    def batches(self) -> None:
        short_bank, long_bank = self.bank(self.rows // 10, _DAYS // 10), self.bank(self.rows)
        batch, seconds = history.next_day(self.work, short_bank, long_bank, _A_LITTLE_LATE), []
        for bank, count in ((short_bank, _BATCHES // 10), (long_bank, _BATCHES)):
            home = self._copy_of(self.whole(bank)[0])
            fincrime(home, "load", inputs.one_row(self.work))
            history.repeat_last_batch(home, count - 1)
            fincrime(home, "build")
            seconds.append(fincrime(home, "run", batch).seconds)
        self._show_day(f"one more day, after {_BATCHES:,} batches", seconds[1], seconds[0], self.whole(long_bank)[1])

    def snapshots(self) -> None:
        """On a bank a tenth the size, since a year of snapshots has six times as many rows as its transactions."""
        short_bank, long_bank = self.bank(self.rows // 100, _DAYS // 10), self.bank(self.rows // 10)
        batch, seconds = history.next_day(self.work, short_bank, long_bank, _A_LITTLE_LATE), []
        for bank, days in ((short_bank, _DAYS // 10), (long_bank, _DAYS)):
            past, following = history.snapshots(self.fresh("snapshots"), bank, days)
            home = self.fresh("day")
            whole = fincrime(home, "load", bank).seconds + fincrime(home, "run", past).seconds
            seconds.append(fincrime(home, "run", batch, following).seconds)
        show("load + whole build, with a year of snapshots", whole)
        self._show_day("one more day, with its snapshots", seconds[1], seconds[0], whole)

    def _copy_of(self, home: Path) -> Path:
        return shutil.copytree(home, self.fresh("day"))

    def _show_day(self, what: str, long: float, short: float, whole: float) -> None:
        show(what, long, f"{long / whole:.2f} x whole (target 0.2), {long / short:.1f} x short (target 1.3)")
        show("  the same on a history a tenth as long", short)
        print(f"  slowest, two at a time: {slowest_models(self.work / 'day')}")

    def large(self) -> None:
        whole, home = self.whole(self.bank(self.rows))[1], self.fresh("large")
        cost = fincrime(home, "run", self.bank(5 * self.rows), "--memory-limit", "8GB")
        note = f"{cost.seconds / whole:.1f} x a fifth (target 6), peak {cost.peak_gb:.1f} GB"
        show(f"{5 * self.rows:,} rows, --memory-limit 8GB", cost.seconds, note)
        _describe(home)
        self.fresh("large")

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
    parts = ["floor", "day", "batches", "snapshots", "reading", "pages", "row"]
    parts += ["messages", "workbook", "screening", "export", "growth", "memory"]
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("parts", nargs="*", help=f"any of {', '.join(parts)} (the default), large and spark")
    parser.add_argument("--rows", type=int, default=10_000_000)
    parser.add_argument("--work", type=Path, default=Path(__file__).parent / "work")
    parser.add_argument("--watchlist", type=Path, help="a list to screen against (default: an invented one)")
    options = parser.parse_args()
    benchmark = Benchmark(options.work.resolve(), options.rows, options.watchlist)
    for part in options.parts or parts:
        getattr(benchmark, part)()
