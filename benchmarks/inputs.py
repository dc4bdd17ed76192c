"""Invented files for the benchmark to load."""

import csv
import os
import random
import subprocess
import sys
import time
import uuid
from datetime import datetime, timedelta
from itertools import accumulate, islice
from pathlib import Path

import openpyxl

from fincrime.synthetic.pacs008 import message


def one_row(work: Path) -> Path:
    path = work / "transactions_one.csv"
    path.write_text(
        "transaction_id,transaction_at,amount,currency_code,transaction_type,channel,status,settled_at\n"
        "ONE,2026-12-01,12000.00,AUD,CASH_DEPOSIT,BRANCH,SETTLED,2026-12-01\n"
    )
    return path


def one_model_build(folder: Path) -> float:
    """The seconds that the least dbt project takes, on its second build."""
    (folder / "models").mkdir(parents=True)
    (folder / "models/one.sql").write_text("select 1 as one")
    (folder / "dbt_project.yml").write_text("{name: one, profile: one}")
    (folder / "profiles.yml").write_text("one: {target: a, outputs: {a: {type: duckdb, path: one.duckdb}}}")
    for _ in range(2):
        started = time.perf_counter()
        command = [str(Path(sys.executable).with_name("dbt")), "build"]
        subprocess.run(command, cwd=folder, env=os.environ | {"DO_NOT_TRACK": "1"}, capture_output=True, check=True)
    return time.perf_counter() - started


def payments(work: Path, count: int) -> Path:
    path, rng = work / f"payments_{count}.xml", random.Random(1)
    row = {"currency_code": "USD", "debit_account_id": "A", "credit_account_id": None, "name": "Example Payer"}
    row |= {"payer_address": "1 Main Street", "payee_address": "2 Far Road", "payee_bic": "EXMPUS33"}
    with path.open("w", encoding="utf-8") as file:
        file.write("<Messages>\n")
        for n in range(count):
            own = {
                "transaction_id": f"M{n}",
                "transaction_at": datetime(2026, 11, 1) + timedelta(seconds=n),
                "uetr": uuid.UUID(int=rng.getrandbits(128), version=4),
                "amount": f"{rng.randrange(1, 99999)}.50",
                "account_number": rng.randrange(10**8),
                "payee_account": rng.randrange(10**10),
                "payee_name": f"Payee {n}",
                "reference": f"Invoice {n}",
            }
            file.write(message({**row, **own}))
        file.write("</Messages>\n")
    return path


def workbook(work: Path, bank: Path, count: int) -> Path:
    """The first transactions of a bank, with amounts as numbers and times as dates."""

    def typed(name: str, text: str) -> object:
        try:
            return float(text) if name == "amount" else datetime.fromisoformat(text) if name.endswith("_at") else text
        except ValueError:
            return text

    path, book = work / "transactions.xlsx", openpyxl.Workbook(write_only=True)
    if not path.exists():
        sheet = book.create_sheet()
        with (bank / "transactions.csv").open(encoding="utf-8", newline="") as file:
            rows = csv.reader(file)
            sheet.append(header := next(rows))
            for row in islice(rows, count):
                sheet.append([typed(name, text) or None for name, text in zip(header, row, strict=False)])
        book.save(path)
    return path


def names(work: Path, count: int) -> tuple[Path, Path]:
    """Parties and a list of 10,000, from the same invented words. A few are common, as real names are."""
    rng = random.Random(1)
    syllables = [a + b + c for a in "bdghjklmnprstvz" for b in "aeiou" for c in ("", "", "n", "r", "l", "sh")]
    words = ["".join(rng.choices(syllables, k=rng.choice((2, 2, 3, 3, 4)))).title() for _ in range(100_000)]
    weights = list(accumulate(1 / (rank + 50) for rank in range(len(words))))

    def name() -> str:
        return " ".join(rng.choices(words, cum_weights=weights, k=rng.choice((2, 3))))

    parties, watchlist = work / "parties_named.csv", work / "watchlist.csv"
    parties.write_text("party_id,party_type,legal_name\n" + "".join(f"P{n},PERSON,{name()}\n" for n in range(count)))
    watchlist.write_text("entry_id,name\n" + "".join(f"{n},{name()}\n" for n in range(10_000)))
    return parties, watchlist
