"""A small bank, run from its files to the morning page."""

import os
import shlex
from dataclasses import replace
from datetime import date, datetime, timedelta
from pathlib import Path

import pytz

from fincrime.building.build import BuildRequest, build
from fincrime.building.summary import print_summary
from fincrime.compliance.report import write_report
from fincrime.console import say
from fincrime.errors import RefusedError
from fincrime.landing.store import Landing
from fincrime.loading.discovery import LoadRequest, discover
from fincrime.loading.load import load, require_same_kind
from fincrime.sql import connect, exact_path, literal
from fincrime.synthetic.generate import Plan, generate_bank
from fincrime.workspace import Workspace

PLAN = Plan(transactions=30_000, days=90, seed=1, last_day=date(2026, 11, 30), has_every_balance=True)
# Written last, so it also shows that the files are whole.
_LAST_DAY = ".last_day"


def run_demo(workspace: Workspace, last_day: date | None = None) -> None:
    folder, page = workspace.home / "demo_files", workspace.home / "report.html"
    yesterday = datetime.now(pytz.timezone("Australia/Sydney")).date() - timedelta(days=1)
    with workspace.writing():
        landing = Landing(workspace)
        require_same_kind(landing, is_demo=True)
        if landing.batches:
            last_day = _day_already_loaded(folder, last_day)
        else:
            plan = replace(PLAN, last_day=(last_day := last_day or yesterday))
            say(f"Generating a bank with {plan.transactions:,} transactions, up to {last_day}.")
            generate_bank(folder, plan)
            _write_casework(folder, last_day)
            (folder / _LAST_DAY).write_text(str(last_day))
        feeds = [path for path in sorted(folder.glob("*.csv")) if path.name != "planted.csv"]
        result = load(workspace, discover(LoadRequest(feeds), workspace.home) if feeds else [], is_demo=True)
        build(workspace, BuildRequest())
        print_summary(workspace, result.landed + result.skipped, "loaded")
    next_morning = last_day + timedelta(days=1)
    write_report(workspace, page, next_morning)

    as_of = "" if last_day == yesterday else f" --as-of {next_morning}"
    home = "" if workspace.home == Workspace().home else f" --home {_shown(workspace.home)}"
    print(f"""
Open {_shown(page)} in a browser, or try:
  fincrime status{as_of}{home}
  fincrime query "select rule_code, priority, reason from monitoring.alerts order by queue_position limit 5"{home}
  fincrime export ttr --format xml --out {_shown(workspace.home / "outbox")}{home}
The bank's own files are in {_shown(folder)}. Give your real files another --home.

To work its alerts in a browser:
  fincrime serve{home}""")


def _day_already_loaded(folder: Path, asked: date | None) -> date:
    """A bank with other dates would reuse the first one's ids, so a workspace keeps the demo that it has."""
    marker = folder / _LAST_DAY
    loaded = date.fromisoformat(marker.read_text()) if marker.exists() else PLAN.last_day
    advice = "For other dates, choose another --home, or empty this one."
    if asked not in (None, loaded):
        raise RefusedError(f"this workspace has a demo that ends on {loaded}. {advice}")
    say(f"This workspace has a demo already, which ends on {loaded}. {advice}")
    return loaded


def _shown(path: Path) -> str:
    return shlex.quote(os.path.relpath(path) if path.is_relative_to(Path.cwd()) else str(path))


def _write_casework(folder: Path, last_day: date) -> None:
    """Most reports have been filed and one suspicion formed, and a new customer is on an invented list."""
    with connect() as connection:
        connection.execute(f"""
            create view transactions as from read_csv({exact_path(folder / "transactions.csv")}, all_varchar = true);
            create view planted as from read_csv({exact_path(folder / "planted.csv")});
            copy (
                select distinct
                    if(transaction_type = 'SWIFT_TRANSFER', 'IFTI', 'TTR') as report_type,
                    transaction_id as subject_id,
                    transaction_at::date + 3 as filed_at
                from transactions
                where status = 'SETTLED' and transaction_at::date < date '{last_day}' - 7
                    and (transaction_type = 'SWIFT_TRANSFER' or (
                        regexp_matches(transaction_type, '^(CASH|ATM)_') and currency_code = 'AUD'
                        and try_cast(amount as decimal(18, 2)) >= 10000))
                order by all
            ) to {literal(folder / "filings.csv")};
            copy (
                select 'S1' as suspicion_id, min(payer_id) as party_id,
                    '{last_day} 15:00:00' as formed_at, 'ML' as offence, 'AT' as reason,
                    'Repeated cash deposits just under the threshold, at several branches.' as grounds,
                    string_agg(transaction_id, ' ' order by transaction_id) as transaction_ids
                from transactions join planted using (transaction_id)
                where case_id = (select min(case_id) from planted where typology = 'STRUCTURING')
            ) to {literal(folder / "suspicions.csv")};
            copy (
                select 'DEMO' as list_name, *, date '{last_day}' as list_date from (values
                    ('1', 'Zorvan Kellistrade', 'INDIVIDUAL', '1961-05-14'),
                    ('2', 'Umbrafen Maritime Holdings', 'ENTITY', null)
                ) as invented (entry_id, name, entry_type, birth_date)
            ) to {literal(folder / "watchlist.csv")};
            copy (
                select 'P9000001' as party_id, 'PERSON' as party_type, 'Mr Zorwan KELISTRADE' as legal_name,
                    '1961-05-14' as birth_date
            ) to {literal(folder / "parties_new.csv")};
        """)
