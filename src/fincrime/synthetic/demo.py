"""A small bank, run from its files to the morning page."""

import os
import shlex
from datetime import date, timedelta
from pathlib import Path

from fincrime.compliance.report import write_report
from fincrime.console import say
from fincrime.landing.store import Landing
from fincrime.loading.discovery import LoadRequest, discover
from fincrime.loading.load import load, require_same_kind
from fincrime.sql import connect, exact_path, literal
from fincrime.synthetic.generate import Plan, generate_bank
from fincrime.warehouse.build import BuildRequest, build
from fincrime.warehouse.summary import print_summary
from fincrime.workspace import Workspace

PLAN = Plan(transactions=30_000, days=90, seed=1, last_day=date(2026, 11, 30))
_NEXT_MORNING = PLAN.last_day + timedelta(days=1)


def run_demo(workspace: Workspace) -> None:
    folder, page = workspace.home / "demo_files", workspace.home / "report.html"
    with workspace.writing():
        require_same_kind(Landing(workspace), is_demo=True)
        say(f"Generating a bank with {PLAN.transactions:,} transactions.")
        generate_bank(folder, PLAN)
        _write_casework(folder)
        feeds = [path for path in sorted(folder.glob("*.csv")) if path.name != "planted.csv"]
        result = load(workspace, discover(LoadRequest(feeds), workspace.home), is_demo=True)
        build(workspace, BuildRequest())
        print_summary(workspace, result.landed + result.skipped, "loaded")
    write_report(workspace, page, _NEXT_MORNING)

    home = "" if workspace.home == Workspace().home else f" --home {_shown(workspace.home)}"
    print(f"""
Open {_shown(page)} in a browser, or try:
  fincrime status --as-of {_NEXT_MORNING}{home}
  fincrime query "select rule_code, priority, reason from monitoring.alerts order by queue_position limit 5"{home}
  fincrime export ttr --format xml --out {_shown(workspace.home / "outbox")}{home}
The bank's own files are in {_shown(folder)}. Give your real files another --home.

To work its alerts in a browser:
  fincrime serve{home}""")


def _shown(path: Path) -> str:
    return shlex.quote(os.path.relpath(path) if path.is_relative_to(Path.cwd()) else str(path))


def _write_casework(folder: Path) -> None:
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
                where status = 'SETTLED' and transaction_at::date < date '{PLAN.last_day}' - 14
                    and (transaction_type = 'SWIFT_TRANSFER' or (
                        regexp_matches(transaction_type, '^(CASH|ATM)_') and currency_code = 'AUD'
                        and try_cast(amount as decimal(18, 2)) >= 10000))
                order by all
            ) to {literal(folder / "filings.csv")};
            copy (
                select 'S1' as suspicion_id, min(payer_id) as party_id,
                    '{PLAN.last_day} 15:00:00' as formed_at, 'ML' as offence, 'AT' as reason,
                    'Repeated cash deposits just under the threshold, at several branches.' as grounds,
                    string_agg(transaction_id, ' ' order by transaction_id) as transaction_ids
                from transactions join planted using (transaction_id)
                where case_id = (select min(case_id) from planted where typology = 'STRUCTURING')
            ) to {literal(folder / "suspicions.csv")};
            copy (
                select 'DEMO' as list_name, *, date '{PLAN.last_day}' as list_date from (values
                    ('1', 'Zorvan Kellistrade', 'INDIVIDUAL', '1961-05-14'),
                    ('2', 'Umbrafen Maritime Holdings', 'ENTITY', null)
                ) as invented (entry_id, name, entry_type, birth_date)
            ) to {literal(folder / "watchlist.csv")};
            copy (
                select 'P9000001' as party_id, 'PERSON' as party_type, 'Mr Zorwan KELISTRADE' as legal_name,
                    '1961-05-14' as birth_date
            ) to {literal(folder / "parties_new.csv")};
        """)
