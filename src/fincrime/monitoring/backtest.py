"""Scores the monitoring rules against labels, as published and with one parameter swept."""

import json
import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from fincrime import console
from fincrime.errors import FincrimeError, RefusedError
from fincrime.feeds import upper_snake
from fincrime.landing.store import Landing
from fincrime.loading.discovery import LoadRequest, discover
from fincrime.loading.load import load
from fincrime.monitoring.labels import load_labels
from fincrime.warehouse.build import BuildRequest, build
from fincrime.warehouse.reader import Row, open_warehouse
from fincrime.warehouse.trial import trial_workspace
from fincrime.workspace import Workspace


def run_backtest(workspace: Workspace, labels: Path, sweep: str | None, form: str, target: str = "duckdb") -> None:
    swept = re.fullmatch(r"(\w+)\.(\w+)=([\d.]+(?:,[\d.]+)*)", sweep or "")
    if sweep and not swept:
        raise RefusedError("--sweep must look like FAN_IN.min_count=4,5,6")
    with open_warehouse(workspace) as warehouse:
        warehouse.require_whole_build()
        if warehouse.built_through("account_risk") < warehouse.built_through("batches"):
            raise FincrimeError("the monitoring is behind. See `fincrime status`.")
    result = _score(workspace, labels)
    if swept:
        rule, parameter = upper_snake(swept[1]), swept[2].lower()
        result["sweep"] = list(_sweep(workspace, labels, rule, parameter, swept[3].split(",")))
    if form == "json":
        print(json.dumps(result, indent=2))
    else:
        _print(result)


def _score(workspace: Workspace, labels: Path) -> dict[str, Any]:
    with open_warehouse(workspace) as warehouse:
        connection = warehouse.connection
        load_labels(connection, labels)
        connection.execute((Path(__file__).parent / "scores.sql").read_text())
        [(accounts, suspicious)] = connection.execute("from totals").fetchall()
        [(ranked, found_in_top)] = connection.execute("from top_accounts").fetchall()
        rules = connection.execute("from rule_scores").fetchall()
        cases = connection.execute("from case_scores").fetchall()
    return {
        "accounts": accounts,
        "base_rate": _share(suspicious, accounts),
        "top_5_percent": {"accounts": ranked, "precision": _share(found_in_top, ranked)},
        "rules": [
            {
                "rule_code": rule,
                "alerts": alerts,
                "alerts_per_1000_accounts": round(1000 * alerts / max(accounts, 1), 1),
                "precision": _share(found, alerted),
                "recall": _share(found, suspicious),
            }
            for rule, alerts, alerted, found in rules
        ],
        "cases": [dict(zip(("typology", "suspicious", "cases", "alerted"), row, strict=True)) for row in cases],
    }


def _sweep(workspace: Workspace, labels: Path, rule: str, parameter: str, values: list[str]) -> Iterator[Row]:
    is_demo = Landing(workspace).is_demo
    with open_warehouse(workspace) as warehouse:
        # The value must also replace each dated or segmented one, or those would override it.
        scopes = warehouse.rows(
            """
            select '' as effective_from, '' as transaction_type, '' as channel union
            select coalesce(effective_from::varchar, ''), coalesce(transaction_type, ''), coalesce(channel, '')
            from staging.stg_monitoring_parameters where rule_code = ? and parameter = upper(?)
            """,
            [rule, parameter],
        )
    with trial_workspace(workspace) as trial:
        for value in values:
            console.say(f"Trying {rule}.{parameter} = {value} on a copy.")
            file = trial.home / "monitoring_parameters.csv"
            lines = [",".join([rule, parameter, value, *scope.values()]) for scope in scopes]
            file.write_text("\n".join([",".join(["rule_code,parameter,value", *scopes[0]]), *lines, ""]))
            load(trial, discover(LoadRequest([file]), trial.home), is_demo=is_demo)
            build(trial, BuildRequest(selector="monitoring", is_audited=False))
            scores = {row["rule_code"]: row for row in _score(trial, labels)["rules"]}
            silent = dict.fromkeys(scores["ALL"], 0) | {"rule_code": rule, "precision": None}
            yield from ({parameter: value, **row} for row in (scores.get(rule, silent), scores["ALL"]))


def _share(part: int, whole: int) -> float | None:
    return round(part / whole, 4) if whole else None


def _percent(share: float | None) -> str:
    return "" if share is None else f"{share:.1%}"


def _print(result: dict[str, Any]) -> None:
    top = result["top_5_percent"]
    print(f"{result['accounts']:,} accounts, with a base rate of {_percent(result['base_rate'])} labelled.")
    print(f"Top 5% by risk: {top['accounts']:,} accounts, {_percent(top['precision']) or 'none'} labelled.")
    for rows in filter(None, (result["rules"], result["cases"], result.get("sweep"))):
        cells = ([_percent(v) if k in ("precision", "recall") else str(v) for k, v in row.items()] for row in rows)
        print("", console.table(list(rows[0]), cells), sep="\n")
