"""An export's manifest: what each file holds, and what to record once it has been filed."""

import json
from collections.abc import Iterable
from dataclasses import dataclass, field
from decimal import Decimal
from pathlib import Path
from typing import Any

from fincrime.exports.extracts import Extract
from fincrime.files import sha256
from fincrime.warehouse.reader import Row, Warehouse


@dataclass
class WrittenFile:
    path: Path
    row_count: int = 0
    unconverted_count: int = 0
    amounts: dict[str, Decimal] = field(default_factory=dict)
    report_hashes: dict[str, str] = field(default_factory=dict)
    # What each hash stands for, so that an amendment can say what changed.
    report_facts: dict[str, dict[str, str]] = field(default_factory=dict)

    def measure(self, warehouse: Warehouse, extract: Extract, rows: str) -> None:
        found = warehouse.one(f"""
            select count(*) as n, count(reporting_amount) as converted, sum(reporting_amount) as total,
                min(reporting_amount) as least, max(reporting_amount) as most
            from ({rows})
        """)
        self.row_count, self.unconverted_count = found["n"], found["n"] - found["converted"]
        if found["converted"]:
            self.amounts = {name: found[name] for name in ("total", "least", "most")}
        if extract.report_type:
            listed = warehouse.stream(f"select {extract.subject} as id, report_hash from ({rows}) order by 1")
            self.report_hashes = {row["id"]: row["report_hash"] for row in listed}

    def add(self, subject: str, row: Row) -> None:
        amount = row["reporting_amount"]
        self.row_count += 1
        self.report_hashes[subject] = row["report_hash"]
        self.amounts = {
            "total": self.amounts.get("total", 0) + amount,
            "least": min(self.amounts.get("least", amount), amount),
            "most": max(self.amounts.get("most", amount), amount),
        }


def write_manifest(target: Path, heading: dict[str, Any], files: Iterable[WrittenFile], currency: str) -> None:
    def money(amount: Decimal) -> dict[str, str]:
        return {"amount": f"{amount:.2f}", "currency_code": currency}

    described = [
        {
            "name": file.path.name,
            "sha256": sha256(file.path),
            "row_count": file.row_count,
            "unconverted_count": file.unconverted_count,
            # Null where no row has a reporting amount, since that is unknown and not zero.
            "total": money(file.amounts.get("total", Decimal(0))) if file.amounts or not file.row_count else None,
            "range": {"min": money(file.amounts["least"]), "max": money(file.amounts["most"])}
            if file.amounts
            else None,
            "report_hashes": file.report_hashes,
            "report_facts": file.report_facts,
        }
        for file in files
    ]
    content = heading | {"files": described}
    target.write_text(json.dumps(content, indent=1, ensure_ascii=False) + "\n", encoding="utf-8")
