"""Learns a scorecard from labels or from the bank's own decisions, and says how it does on accounts held out."""

from collections import defaultdict
from importlib.util import find_spec
from pathlib import Path
from typing import TYPE_CHECKING

from fincrime.console import count, say
from fincrime.errors import RefusedError
from fincrime.files import drafting
from fincrime.monitoring.backtest import require_monitoring
from fincrime.monitoring.labels import load_labels
from fincrime.monitoring.ranking import Tie, average_precision
from fincrime.project import seed
from fincrime.sql import Connection
from fincrime.values import csv_writer, table_text
from fincrime.warehouse.reader import open_warehouse
from fincrime.workspace import Workspace

if TYPE_CHECKING:
    from fincrime.monitoring.scorecard import Step

_MOST_ORDINARY_ROWS = 300_000
_FEWEST_EXAMPLES = 10
# An escalated alert's evidence is suspicious. All else, closed or never alerted, is taken to be ordinary.
_DECISIONS = """
    select transaction_id, alert_id from monitoring.alerts join monitoring.alert_transactions using (alert_id)
    where status = 'ESCALATED'"""


def train(workspace: Workspace, labels: Path | None, out: Path, target: str = "duckdb") -> None:
    workspace.require_output(out)
    if not find_spec("sklearn"):
        raise RefusedError("training needs scikit-learn. Install fincrime with its [train] extra.")
    with open_warehouse(workspace, target) as warehouse:
        require_monitoring(warehouse)
        table = "internal.int_recent_features"
        connection = warehouse.copied({table: f"select * from {table}"}).connection
        if labels:
            load_labels(connection, labels)
        else:
            decided = warehouse.rows(_DECISIONS)
            connection.execute(
                """create temp table labels as select unnest(?::varchar[]) as transaction_id,
                    unnest(?::varchar[]) as case_id, null::varchar as account_id, true as label""",
                [[row["transaction_id"] for row in decided], [row["alert_id"] for row in decided]],
            )
        connection.execute((Path(__file__).parent / "examples.sql").read_text())
        steps = _fit(connection, "true")
        if not steps:
            source = f"{labels} marks" if labels else "escalated alerts hold"
            raise RefusedError(
                f"{source} fewer than {_FEWEST_EXAMPLES} of the last year's transfers and cash as suspicious, or as "
                "ordinary, which is too few to learn from"
            )
        verdict = _try_out(connection)
    _write(out, steps, verdict)
    say(f"Wrote {count(len(steps), 'step')}. To use them: fincrime run {out} --feed scorecard")
    print(verdict)


def _fit(connection: Connection, chosen: str) -> list["Step"]:
    from fincrime.monitoring.scorecard import fit

    names = [row["feature"].lower() for row in seed("risk_features") if row["feature"] != "BASE"]
    found = connection.execute(f"""
        select label, {", ".join(f"({name}::decimal(30, 2) * 100)::bigint as {name}" for name in names)} from examples
        where label is not null and {chosen}
        qualify label or row_number() over (partition by label order by md5(transaction_id)) <= {_MOST_ORDINARY_ROWS}
        order by all
    """).fetchnumpy()
    labels = found.pop("label")
    return fit(found, labels) if _FEWEST_EXAMPLES <= labels.sum() <= len(labels) - _FEWEST_EXAMPLES else []


def _try_out(connection: Connection) -> str:
    """A second scorecard, which has seen no transaction of the accounts held out, ranks those accounts."""
    cases: dict[str, str] = defaultdict(str)
    for step in _fit(connection, "not is_payer_held_out and not is_payee_held_out"):
        condition = "true" if step.from_value is None else f"{step.feature} >= {step.from_value}"
        cases[step.feature] = f"when {condition} then {step.points} {cases[step.feature]}"
    points = " + ".join(["0", *(f"case {whens} end" for whens in cases.values())])
    ranking = [
        Tie(*tie)
        for tie in connection.execute(f"""
            select true, count(*), count(*) filter (is_suspect) from (
                select account_id, bool_or(is_suspect) as is_suspect, max(points) as points from (
                    select debit_account_id as account_id, is_payer_suspect as is_suspect, {points} as points
                    from examples where is_payer_held_out
                    union all select credit_account_id, is_payee_suspect, {points} from examples where is_payee_held_out
                ) group by account_id
            ) group by points order by points desc
        """).fetchall()
    ]
    accounts, found = sum(tie.accounts for tie in ranking), sum(tie.found for tie in ranking)
    if not (cases and found):
        return "There are too few cases to hold any out, so this scorecard is untested."
    return (
        f"Average precision {average_precision(ranking):.2f} on {accounts:,} accounts held out of a trial training, "
        f"against a base rate of {found / accounts:.3f}."
    )


def _write(out: Path, steps: list["Step"], verdict: str) -> None:
    words = {row["feature"].lower(): row["description"] for row in seed("risk_features")} | {"base": verdict}
    with drafting(out) as draft, draft.open("w", encoding="utf-8", newline="") as file:
        writer = csv_writer(file)
        writer.writerow(["feature", "from_value", "points", "note"])
        for step in steps:
            note = words[step.feature] if step.from_value is None else ""
            writer.writerow([step.feature, table_text(step.from_value), step.points, note])
