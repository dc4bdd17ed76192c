"""Scores the ranking and the rules against labels, as published and with one parameter swept."""

import json
import re
from collections import defaultdict
from collections.abc import Iterator
from datetime import date
from pathlib import Path
from typing import Any

from fincrime import console
from fincrime.building.build import BuildRequest, build
from fincrime.building.trial import trial_workspace
from fincrime.errors import FincrimeError, RefusedError
from fincrime.feeds import upper_snake
from fincrime.landing.store import Landing
from fincrime.loading.discovery import LoadRequest, discover
from fincrime.loading.load import load
from fincrime.monitoring.labels import load_labels
from fincrime.monitoring.ranking import Tie, measure, share
from fincrime.warehouse.reader import Row, Warehouse, open_warehouse
from fincrime.workspace import Workspace

_READ = {
    "core.fct_transactions": "transaction_id, business_date, debit_account_id, credit_account_id",
    "monitoring.alerts": "alert_id, rule_code, account_id",
    "monitoring.alert_transactions": "alert_id, transaction_id",
    "monitoring.account_risk": "account_id, score",
    "internal.int_account_signals": "account_id, business_date, strength",
}


def run_backtest(
    workspace: Workspace,
    labels: Path,
    sweep: str | None,
    form: str,
    target: str = "duckdb",
    recall: float = 0.8,
    split: date | None = None,
) -> None:
    swept = re.fullmatch(r"(\w+)\.(\w+)=([\d.]+(?:,[\d.]+)*)", sweep or "")
    if sweep and not swept:
        raise RefusedError("--sweep must look like FAN_IN.min_count=4,5,6")
    with open_warehouse(workspace, target) as warehouse:
        require_monitoring(warehouse)
        result = _score(warehouse, labels, recall, split)
        if swept:
            rule, parameter = upper_snake(swept[1]), swept[2].lower()
            result["sweep"] = list(_sweep(workspace, warehouse, labels, rule, parameter, swept[3].split(",")))
    if form == "json":
        print(json.dumps(result, indent=2))
    else:
        _print(result)


def require_monitoring(warehouse: Warehouse) -> None:
    warehouse.require_whole_build()
    warehouse.require_this_release()
    if warehouse.built_through("account_risk") < warehouse.built_through("batches"):
        raise FincrimeError("the monitoring is behind. See `fincrime status`.")


def _score(warehouse: Warehouse, labels: Path, recall: float = 0.8, split: date | None = None) -> dict[str, Any]:
    connection = warehouse.copied({table: f"select {names} from {table}" for table, names in _READ.items()}).connection
    load_labels(connection, labels)
    [(middle,)] = connection.execute("select quantile_disc(business_date, 0.5) from core.fct_transactions").fetchall()
    connection.execute("set variable split = ?::date", [split := split or middle])
    connection.execute((Path(__file__).parent / "scores.sql").read_text())
    [(accounts, suspicious)] = connection.execute("from totals").fetchall()
    rankings = defaultdict(list)
    for period, *tie in connection.execute("from ties").fetchall():
        rankings[period].append(Tie(*tie))
    rules = connection.execute("from rule_scores").fetchall()
    cases = connection.execute("from case_scores").fetchall()
    return {
        **measure(rankings["all"], recall),
        "periods": [{"period": f"{part} {split}"} | measure(rankings[part], recall) for part in ("before", "from")],
        "rules": [
            {
                "rule_code": rule,
                "alerts": alerts,
                "alerts_per_1000_accounts": round(1000 * alerts / max(accounts, 1), 1),
                "precision": share(found, alerted),
                "recall": share(found, suspicious),
            }
            for rule, alerts, alerted, found in rules
        ],
        "cases": [dict(zip(("typology", "suspicious", "cases", "alerted"), row, strict=True)) for row in cases],
    }


def _sweep(
    workspace: Workspace, warehouse: Warehouse, labels: Path, rule: str, parameter: str, values: list[str]
) -> Iterator[Row]:
    is_demo = Landing(workspace).is_demo
    # The value must also replace each dated or segmented one, or those would override it.
    scopes = warehouse.rows(
        """
        select '' as effective_from, '' as transaction_type, '' as channel union
        select coalesce(cast(effective_from as string), ''), coalesce(transaction_type, ''), coalesce(channel, '')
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
            with open_warehouse(trial) as tried:
                result = _score(tried, labels)
            scores = {row["rule_code"]: row for row in result["rules"]}
            silent = dict.fromkeys(scores["ALL"], 0) | {"rule_code": rule, "precision": None}
            yield from (
                {parameter: value, **row, "average_precision": result["average_precision"]}
                for row in (scores.get(rule, silent), scores["ALL"])
            )


def _percent(share: float | None) -> str:
    return "" if share is None else f"{share:.1%}"


def _print(result: dict[str, Any]) -> None:
    print(f"{result['accounts']:,} accounts, with a base rate of {_percent(result['base_rate'])} labelled.\n")
    recall = _percent(result["to_review"]["recall"])
    header = ["ranked by risk", "base rate", "average precision", "top 1%", "top 5%", f"to review for {recall} recall"]
    periods = (
        [
            row.get("period", "all"),
            _percent(row["base_rate"]),
            "" if row["average_precision"] is None else f"{row['average_precision']:.2f}",
            *(_percent(row[top]["precision"]) for top in ("top_1_percent", "top_5_percent")),
            f"{row['to_review']['accounts'] or 0:,}",
        ]
        for row in (result, *result["periods"])
    )
    print(console.table(header, periods))
    for rows in filter(None, (result["rules"], result["cases"], result.get("sweep"))):
        cells = ([_percent(v) if k in ("precision", "recall") else str(v) for k, v in row.items()] for row in rows)
        print("", console.table(list(rows[0]), cells), sep="\n")
