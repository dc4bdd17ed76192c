"""What a generated bank is sent later: its next day, its daily snapshots, and years of small batches."""

import shutil
from dataclasses import replace
from datetime import date, timedelta
from pathlib import Path

from fincrime.landing.store import ROWS, Landing
from fincrime.sql import connect, exact_path, literal
from fincrime.workspace import Workspace

LAST_DAY = date(2026, 11, 30)


def _text_of(path: Path) -> str:
    return f"read_csv({exact_path(path)}, all_varchar = true)"


def next_day(work: Path, short_bank: Path, long_bank: Path, days_late: tuple[int, ...]) -> Path:
    """The last day again under new ids, some late rows, and five old reversals."""
    path = work / f"transactions_after_{long_bank.name}_{max(days_late)}.csv"
    if path.exists():
        return path
    with connect() as connection:
        connection.execute(f"""
            create view recent as from {_text_of(short_bank / "transactions.csv")};
            create view old as from {_text_of(long_bank / "transactions.csv")};
            copy (
                select * replace (
                    'N' || transaction_id as transaction_id, null as recorded_at,
                    transaction_at::timestamp + interval 1 day as transaction_at,
                    settled_at::timestamp + interval 1 day as settled_at)
                from recent where transaction_at >= '{LAST_DAY}' and status <> 'REVERSED'
                union all by name (
                    select distinct on (transaction_at::date) * replace ('L' || transaction_id as transaction_id)
                    from old where date '{LAST_DAY}' - transaction_at::date in {days_late}
                        and transaction_type = 'INTERNAL_TRANSFER' and status = 'SETTLED')
                union all by name (
                    select distinct on (transaction_at::date) * replace (
                        'V' || transaction_id as transaction_id, transaction_id as reference, 'REVERSED' as status,
                        '{LAST_DAY} 23:00:00' as transaction_at, null as settled_at)
                    from old where date '{LAST_DAY}' - transaction_at::date in (20, 90, 180, 270, 360)
                        and transaction_type = 'BPAY' and status = 'SETTLED')
            ) to {literal(path)}
        """)
    return path


def snapshots(folder: Path, bank: Path, days: int) -> tuple[Path, Path]:
    """Every account and its balance on each day: a folder for the days so far, and one for the next."""
    past, following = folder / "past", folder / "next"
    with connect() as connection:
        connection.execute(f"""
            create table accounts as
                select distinct on (account_id) * exclude (valid_from) from {_text_of(bank / "accounts.csv")}
                order by account_id, valid_from desc nulls last;
            create table days as
                select date '{LAST_DAY + timedelta(days=1)}' - back::int as day from range({days} + 1) as r (back);
            create table moved as
                select account_id, try_cast(transaction_at as date) as day,
                    sum(try_cast(amount as decimal(18, 2)) * if(side = 'credit_account_id', 1, -1)) as net
                from (unpivot {_text_of(bank / "transactions.csv")} on debit_account_id, credit_account_id
                    into name side value account_id)
                where status in ('SETTLED', 'REVERSED') and currency_code = 'AUD' group by all;
            create table balances as
                select 'S' || account_id as balance_id, account_id, day as balance_date, 'DEPOSIT' as balance_type,
                    'AUD' as currency_code, coalesce(sum(net) over (partition by account_id order by day), 0) as balance
                from accounts cross join days left join moved using (account_id, day)
        """)
        for place, test in ((past, "<="), (following, ">")):
            place.mkdir(parents=True)
            connection.execute(f"""
                copy (select accounts.* from accounts, days where day {test} '{LAST_DAY}' order by day)
                    to {literal(place / "accounts_daily.csv")};
                copy (from balances where balance_date {test} '{LAST_DAY}' order by balance_date)
                    to {literal(place / "balances_daily.csv")}
            """)
    return past, following


def repeat_last_batch(home: Path, times: int) -> None:
    """Land it again under new ids. This goes around the loader, which would take many minutes."""
    landing = Landing(Workspace(home))
    last = landing.batches[-1]
    with landing.incoming(), connect() as connection:
        connection.execute(f"create table last as from {exact_path(landing.folder(last) / ROWS)}")
        for batch_id in range(last.batch_id + 1, last.batch_id + times + 1):
            draft = landing.new_draft(batch_id)
            shutil.copy(next(landing.folder(last).glob("original*")), draft)
            connection.execute(f"""
                copy (
                    select * replace (
                        row_id + {(batch_id - last.batch_id) * 10**12} as row_id, {batch_id}::bigint as batch_id,
                        transaction_id || '-{batch_id}' as transaction_id)
                    from last
                ) to {literal(draft / ROWS)}
            """)
            landing.append(replace(last, batch_id=batch_id), draft)
