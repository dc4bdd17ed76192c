"""Control totals and feed health: noticing what never came."""

import csv
import random
from datetime import date, timedelta

import pytest
from support import FAULTS, cash, transaction

CASES = FAULTS / "files"
# Eight weeks over Easter, and the Monday that New South Wales takes for Anzac Day.
DAYS = [date(2026, 3, 9) + timedelta(days=n) for n in range(56)]
HOLIDAYS = {date(2026, 4, 3), date(2026, 4, 6), date(2026, 4, 27)}
NEXT_MORNING = ("--as-of", DAYS[-1] + timedelta(days=1))
TRAILED = "feed: transactions\ntrailer: {starts_with: T, row_count: 2, amount_total: 3}\n"


def eight_weeks():
    rng, rows = random.Random(1), []
    for day in DAYS:
        machine = {"transaction_type": "ATM_DEPOSIT", "channel": "ATM", "source_system": "SWITCH"}
        counts = [(rng.randint(30, 50), machine), (1, {"channel": "THIRD_PARTY", "source_system": "Agent"})]
        if day.weekday() < 5 and day not in HOLIDAYS:
            counts.append((rng.randint(3, 8), {"source_system": "TELLER"}))
        # A source that comes by chance, and one that comes each fortnight.
        counts.append(
            (sum(rng.random() < 0.1 for _ in range(10)), {"channel": "MOBILE_BANKING", "source_system": "APP"})
        )
        counts.append((200 * (day.toordinal() % 14 == 3), {"channel": "DIRECT_ENTRY", "source_system": "PAYROLL"}))
        for n, facts in counts:
            facts = facts if facts["source_system"] in ("SWITCH", "TELLER") else facts | {"transaction_type": "BPAY"}
            rows += [
                cash(f"T{len(rows) + i}", f"{rng.randint(1, 200)}.00", f"{day} 10:00:00", **facts) for i in range(n)
            ]
    return rows


def without(rows, source, *days):
    return [r for r in rows if not (source in (None, r["source_system"]) and r["transaction_at"][5:10] in days)]


def trailed(bank, name, rows, trailer):
    text = bank.write(name, rows).read_text() + trailer
    bank.cli("load", bank.write(name, text), "--mapping", bank.write("trailed.yml", TRAILED))


def _with_gaps(bank):
    rows = without(eight_weeks(), None, "04-15")
    rows = without(rows, "TELLER", "03-27", "03-30", "03-31")
    rows = without(rows, "Agent", "05-01", "05-02", "05-03")
    rows = without(rows, "SWITCH", "04-22") + [r for r in rows if r["transaction_at"][5:10] == "04-22"][:3]
    extra = [
        transaction(f"C{n}", "10.25", "2026-04-16", source_system="APP", channel="MOBILE_BANKING") for n in range(9)
    ]
    bank.load(
        control_totals="file_name,row_count,amount_total\nout/Transactions_A.csv,2,20.50\ntransactions_b.csv,2,20.51\n"
    )
    bank.load(transactions=rows, transactions_a=extra[:2], transactions_b=extra[2:4])
    bank.load(transactions_a=extra[4:5], control_totals="file_name,row_count\ntransactions_a.csv,2\nnever_sent.csv,5\n")
    trailed(bank, "whole.csv", extra[5:7], "T,2,20.50\n")
    trailed(bank, "cut.csv", extra[7:], "")
    bank.load(feed_expectations="stream_type,stream,days,max_silent_days\nsource,Promised,business days,2\n")
    bank.cli("build")


def _mended(bank):
    """The missing rows arrive, and a person reviews the rest."""
    subjects = bank.column("""select 'batch ' || batch_id from quality.batches where control_status = 'MISMATCHED'
        union all select gap_id from quality.feed_health where stream = 'PROMISED'""")
    review = {"reviewed_by": "CO", "reviewed_at": "2026-05-04", "note": "Known"}
    had = set(bank.column("select transaction_id from core.fct_transactions"))
    bank.load(
        transactions_late=[row for row in eight_weeks() if row["transaction_id"] not in had],
        reviews=[review | {"subject_id": subject} for subject in [*subjects, "never_sent.csv"]],
    )
    bank.cli("build")


@pytest.fixture(scope="module")
def gappy(shared):
    return shared("gappy", _with_gaps)


@pytest.fixture(scope="module")
def mended(shared, gappy):
    return shared("mended", lambda bank: _mended(gappy.copy(bank.folder)))


@pytest.mark.slow
def test_each_gap_is_found_on_its_streams_own_calendar(gappy):
    assert set(gappy.column("select gap_id from quality.feed_health")) == {
        "MISSING_DAYS:ALL:TRANSACTIONS:2026-04-15",
        "STALE:ALL:TRANSACTIONS:2026-05-04",
        "SILENT:SOURCE:PROMISED:2026-03-09",
        *(f"SILENT:{stream}:2026-03-27" for stream in ("SOURCE:TELLER", "CHANNEL:BRANCH", "CASH_TYPE:CASH_DEPOSIT")),
        *(f"SILENT:{stream}:2026-05-01" for stream in ("SOURCE:AGENT", "CHANNEL:THIRD_PARTY")),
        *(f"LOW_VOLUME:{stream}:2026-04-22" for stream in ("SOURCE:SWITCH", "CHANNEL:ATM", "CASH_TYPE:ATM_DEPOSIT")),
        "LOW_VOLUME:ALL:TRANSACTIONS:2026-04-22",
    }


@pytest.mark.slow
def test_status_and_the_page_show_them(gappy, tmp_path):
    urgent = {"feed_missing_days": 1, "feed_silent": 6, "control_mismatch": 3, "file_missing": 1}
    assert gappy.status("--urgent", *NEXT_MORNING) == urgent
    assert "feed_low_volume" in gappy.status(*NEXT_MORNING)
    assert "no transactions on 2026-04-15" in gappy.cli("status", "--check", *NEXT_MORNING, expect=3).out
    gappy.cli("report", "--out", tmp_path / "page.html", *NEXT_MORNING)
    assert "no rows from source TELLER from 2026-03-27 to 2026-03-31" in (tmp_path / "page.html").read_text()


@pytest.mark.slow
def test_each_file_is_matched_mismatched_or_unchecked(gappy):
    sql = "select file_name, control_status from quality.batches where feed = 'transactions' order by batch_id"
    assert gappy.rows(sql) == [
        ("transactions.csv", "UNCHECKED"),
        ("transactions_a.csv", "MATCHED"),
        ("transactions_b.csv", "MISMATCHED"),
        ("transactions_a.csv", "MISMATCHED"),
        ("whole.csv", "MATCHED"),
        ("cut.csv", "MISMATCHED"),
    ]


@pytest.mark.slow
def test_healthy_data_raises_nothing_until_it_is_stale(mended):
    assert "nothing needs a person" in mended.cli("status", "--check", *NEXT_MORNING).out
    assert "nothing is urgent" in mended.cli("status", "--urgent", "--as-of", "2026-05-05").out
    assert "no transactions since 2026-05-03" in mended.cli("status", "--urgent", "--as-of", "2026-05-06", expect=3).out


def test_the_generated_bank_has_no_gap(demo):
    assert demo.column("select problem from quality.feed_health where alarm_date <= '2026-12-01'") == []


@pytest.mark.slow
@pytest.mark.thorough
def test_the_generated_bank_with_a_day_and_a_channel_missing(demo, bank):
    with (demo.home / "demo_files/transactions.csv").open(encoding="utf-8") as file:
        rows = [row for row in csv.DictReader(file) if not row["transaction_at"].startswith("2026-10-11")]
    bank.load(
        transactions=[r for r in rows if r["channel"] != "ATM" or not "2026-11-10" < r["transaction_at"] < "2026-11-13"]
    )
    bank.cli("build")
    found = bank.column("select gap_id from quality.feed_health where alarm_date <= '2026-12-01'")
    assert {"MISSING_DAYS:ALL:TRANSACTIONS:2026-10-11", "SILENT:CHANNEL:ATM:2026-11-10"} <= set(found)


@pytest.mark.slow
def test_a_few_days_of_data_are_enough_to_notice(bank):
    bank.cli("run", CASES / "missing-days")
    notes = {"unreconciled", "no_list", "flag_causes"}
    assert bank.status("--as-of", "2026-09-09").keys() - notes == {"feed_missing_days"}
    assert "no transactions since 2026-09-08" in bank.cli("status", "--check", "--as-of", "2026-12-19", expect=3).out


def test_damaged_values_are_quarantined_and_everyday_spellings_are_not(doubted):
    sql = """select count(*) from quality.quarantine join regulatory.coverage using (subject_id)
        where rule_codes = 'value_damaged' and outcome = 'UNRESOLVED'"""
    assert doubted.one(sql) == 3
    assert "scientific: true" in doubted.one("select reasons from quality.quarantine where record_id = 'EXP1'")
    assert [doubted.fact(name, "payee_country") for name in ("TUR1", "UAE1")] == ["TR", "AE"]


@pytest.mark.parametrize(
    "row", ["ALL,CORE,EVERY_DAY", "SOURCE,,EVERY_DAY", "CHANNEL,Fax,NEVER", "CASH_TYPE,BPAY,NEVER"]
)
def test_an_expectation_must_name_a_stream(bank, row):
    assert "stream" in bank.load(feed_expectations=f"stream_type,stream,days\n{row}\n", expect=2).err
