"""A row is the row that it was, and what people decided about it holds."""

import json
import re

import duckdb
import pytest
import record
from support import FAULTS, RELEASES, differences, released
from test_incremental import assert_equals_rebuild

from fincrime.building.build import BuildRequest, build
from fincrime.workspace import Workspace

pytestmark = pytest.mark.slow
TTR = ("REPORTABLE", "CASH_AT_OR_ABOVE_THRESHOLD")
UNDER = ("NOT_REPORTABLE", "BELOW_THRESHOLD")


@pytest.fixture(scope="module")
def first(shared):
    return shared("record", record.first_loaded)


@pytest.fixture(scope="module")
def corrected(shared, first):
    return shared("record corrected", lambda bank: record.corrected(first.copy(bank.folder), first))


@pytest.fixture(scope="module")
def answered(shared, corrected):
    return shared("record answered", lambda bank: record.answered(corrected.copy(bank.folder)))


def obligation(bank, name, columns="status"):
    return bank.one(f"select {columns} from regulatory.obligations where subject_id = ?", name)


@pytest.mark.parametrize(
    "rows",
    [
        "transaction_id, subject_id, report_type, outcome, reason from regulatory.coverage"
        " where business_date < '2026-12-01'",
        "subject_id, report_type, status, amendment_reason, report_hash from regulatory.obligations"
        " where subject_id ~ '(batch|H[0-9]).*' and coalesce(business_date < '2026-12-01', true)",
        "record_id, subject_id, rule_codes, is_resolved, is_corrected, is_reviewed_not_reportable"
        " from quality.quarantine where coalesce(record_id, 'H0') ~ 'H[0-9]+'",
        "transaction_id, * exclude (batch_id, source_row) from core.fct_transactions where transaction_id ~ 'H[0-9]+'",
    ],
    ids=["coverage", "obligations", "quarantine", "fact"],
)
def test_voiding_and_reloading_a_random_history_changes_only_the_changed_rows(first, corrected, rows):
    sql = "select subject_id from regulatory.coverage where list_contains(?, transaction_id)"
    changed = record.RETYPED | {*first.column(sql, [*record.RETYPED]), *corrected.column(sql, [*record.RETYPED])}
    before, after = (
        {row for row in bank.rows(f"select {rows}") if row[0] not in changed} for bank in (first, corrected)
    )
    assert len(before) > 40
    assert before == after


def test_a_corrected_row_keeps_its_place_in_time(first, corrected):
    sql = "select transaction_id, status, amount from core.fct_transactions where transaction_id ~ '(H[0-9]|RO-).*'"
    before, after = ({row[0]: row[1:] for row in bank.rows(sql)} for bank in (first, corrected))
    assert len(record.RETYPED & before.keys()) > 30 and before == after
    assert corrected.coverage("RO-WIRE", "IFTI") == [("REPORTABLE", "CROSS_BORDER")]
    assert corrected.coverage("RO-CANC") == [("NOT_REPORTABLE", "NOT_COMPLETED")]
    assert corrected.fact("RO-FIX", "reference") == "fixed"
    assert "It corrects batch" in corrected.cli("trace", "RO-FIX").out


def test_casework_holds_through_a_reload(first, corrected):
    sql = "select transaction_id, reason from regulatory.coverage where transaction_id like 'RC-%' order by 1"
    assert corrected.rows(sql) == first.rows(sql)
    assert {"REVIEWED", "STRUCK_OUT"} <= {reason for _, reason in corrected.rows(sql)}
    assert [obligation(corrected, name) for name in ("RC-HANDFILED", "RC-FIX", "HAND-RETYPED")] == ["FILED"] * 3
    assert corrected.column("select is_corrected from quality.quarantine where record_id = 'RC-CORRECTED'") == [True]


def test_reloaded_reference_rows_do_not_undo_later_ones(corrected):
    sql = "select legal_name, address_line from core.dim_party where party_id in ('MOVER', 'TYPO') order by 1"
    assert corrected.rows(sql) == [("Moe Mover", "2 New St"), ("Typo", None)]
    assert obligation(corrected, "MOVES") == "FILED"
    assert corrected.fact("RATE-FIXED-FIRST", "reporting_amount") == 9500


def test_a_retry_is_not_taken_for_a_row_that_was_voided_for_good(corrected):
    assert corrected.coverage("RETRIED") == [TTR]


def test_a_void_says_what_it_withdraws_and_raises_no_doubt(corrected):
    said = (corrected.folder / "void_transactions_for_good.txt").read_text()
    assert re.search(r"withdraws 1 report:\n  TTR GONE \(OWED\)\n.*other rows remain:\n  TTR RETRIED", said)
    assert "TTR LATE-RATE" in (corrected.folder / "void_exchange_rates_monday.txt").read_text()
    assert corrected.coverage("SHRUNK-BY-VOID") == [UNDER]


def test_a_report_that_a_later_rate_takes_away_is_in_doubt_until_reviewed(corrected, answered):
    for name in ("R-1", "LATE-RATE"):
        assert corrected.coverage(name) == [("UNRESOLVED", "RATE_CORRECTED")]
    assert re.search(r"10790.* 1\.66 .*9490.* 1\.46 ", corrected.cli("trace", "R-1").out)
    assert corrected.coverage("RATE-FIXED-FIRST") == [UNDER]
    assert answered.coverage("R-1") == [("NOT_REPORTABLE", "REVIEWED")]


def test_an_unreadable_amount_is_corrected_only_by_one_of_its_size(corrected):
    for name in ("U-1", "U-2"):
        assert "UNRESOLVED" in [outcome for outcome, _ in corrected.coverage(name)]
    assert corrected.coverage("RC-CORRECTED") == [UNDER]


def test_a_settled_row_stands_until_its_correction_is_accepted(corrected, answered):
    assert corrected.fact("MISKEYED", "amount") == 18003
    assert answered.fact("MISKEYED", "amount, payer_name") == (18300, None)
    assert answered.fact("NOT-ACCEPTED", "amount") == 18005
    assert answered.findings("MISKEYED") == set() and answered.coverage("MISKEYED") == [TTR]
    assert answered.coverage("MISKEYED-SMALL") == [("UNRESOLVED", "FACTS_CHANGED")]
    told = answered.cli("trace", "MISKEYED").out
    assert "18003.00" in told and "18300.00" in told and "replaced by a correction" in told
    answered.cli("verify")


def test_an_amendment_says_what_changed(corrected, answered):
    assert 'amount was "18003.00", and is "18300.00"' in obligation(answered, "MISKEYED", "changed_facts")
    moved = 'customer MOVER address_line was "2 New St", and is "3 Newer St"'
    assert moved in obligation(answered, "MOVES", "changed_facts")
    assert obligation(corrected, "HAND-RELOADED", "changed_facts") == 'amount was "18008.00", and is "18108.00"'
    assert 'legal_name was empty, and is "Test Holder HF"' in obligation(corrected, "H-1", "changed_facts")


def test_a_review_can_say_that_a_filing_stands(corrected, answered):
    assert [obligation(bank, "H-1") for bank in (corrected, answered)] == ["NEEDS_AMENDMENT", "FILED"]
    assert obligation(answered, "MISKEYED") == "NEEDS_AMENDMENT"


def test_a_report_that_is_turned_back_is_owed_again(answered, tmp_path):
    assert obligation(answered, "TURNED-BACK", "status, rejection_reason") == ("OWED", 'Line 1, "branch"')
    assert "turned it back" in answered.cli("trace", "TURNED-BACK").out
    bank = answered.copy(tmp_path)
    assert "stands as filed" in bank.cli("rejected", "ttr", "TURNED-BACK", "--reason", "Again", expect=2).err
    said = bank.cli("export", "ttr", "--from", "2026-12-14", "--to", "2026-12-14", "--out", tmp_path / "out").err
    [manifest] = tmp_path.glob("out/manifest*")
    assert "TURNED-BACK" in json.loads(manifest.read_text())["files"][0]["report_hashes"]
    assert "never recorded" not in said
    bank.cli("filed", manifest, "--at", "2026-12-17")
    assert obligation(bank, "TURNED-BACK", "status, rejection_reason") == ("FILED", None)


def test_a_decision_covers_what_its_maker_saw_and_no_more(answered, corrected, tmp_path):
    bank, deposit, review = answered.copy(tmp_path), record.deposit, record.review
    rates = record.RATES + "EUR,AUD,1.6,2026-12-14\nSGD,AUD,1.6,2026-12-14\n"
    near = [deposit(name, "6200.00", currency_code=name) for name in ("EUR", "SGD")]
    bank.load(exchange_rates_near=rates, transactions_near=[*near, deposit("REVIEWED-ALONE", "19000.00")])
    ruled_out = [review(name, not_reportable="yes") for name in ("EUR", "SGD", "REVIEWED-ALONE")]
    bank.load(reviews_near=[*ruled_out, review("LATE-RATE", filing_stands="yes")])
    bank.void("transactions_own.csv")
    bank.load(
        settings_harmless="name,value\nalert_capacity,5\n",
        exchange_rates_nearer=record.RATES + "EUR,AUD,1.612,2026-12-14\n",
        transactions_own=(corrected.folder / "transactions_own.csv").read_text().replace("18003.00", "25000.00"),
    )
    bank.load(transactions_twin=[deposit("CAME-AFTER", "19000.00")])
    bank.cli("build")
    assert [obligation(bank, name) for name in ("REVIEWED-ALONE", "CAME-AFTER")] == ["OWED", "OWED"]
    assert "CAME-AFTER may be the same as" in bank.cli("export", "ttr", "--out", tmp_path / "out").err
    assert bank.coverage("EUR") == [("UNRESOLVED", "NEAR_THRESHOLD")]
    assert bank.coverage("SGD") == [("NOT_REPORTABLE", "REVIEWED")]
    assert bank.fact("MISKEYED", "amount") == 25000 and "settled_is_final" in bank.findings("MISKEYED")
    assert [obligation(bank, name) for name in ("H-1", "LATE-RATE")] == ["FILED", "FILED"]
    assert bank.coverage("LATE-RATE") == [("REPORTABLE", "FILED_BY_HAND")]


def test_a_filed_name_stays_with_its_transaction(corrected, tmp_path):
    sql = "select subject_id, reason from regulatory.coverage where transaction_id = 'NAMESAKE' order by 1"
    [filed, (subject, reason)] = corrected.rows(sql)
    assert (filed, reason) == (("NAMESAKE", "FILED_BY_HAND"), TTR[1]) and obligation(corrected, subject) == "OWED"
    corrected.copy(tmp_path).cli("export", "ttr", "--format", "xml", "--from", "2026-12-18", "--out", tmp_path / "out")
    assert list(json.loads(next(tmp_path.glob("out/manifest*")).read_text())["files"][0]["report_hashes"]) == [subject]


def test_history_before_the_cut_over_owes_nothing(first):
    assert first.coverage("HISTORY") == [("NOT_REPORTABLE", "BEFORE_CUTOVER")] and first.coverage("FIRST-DAY") == [TTR]
    assert obligation(first, "HISTORY") == "FILED"
    assert first.rows("from monitoring.attempts where transaction_id = 'HISTORY'")
    assert "2026-02-30" in first.load(settings="name,value\nreporting_from,2026-02-30\n", expect=2).err


def test_the_jurisdiction_cannot_change(first):
    batches = len(first.manifests())
    assert "settings.csv, row 2" in first.cli("load", FAULTS / "record/jurisdiction-flips/2", expect=2).err
    assert len(first.manifests()) == batches


def test_it_all_equals_a_rebuild(answered, tmp_path):
    assert_equals_rebuild(answered, tmp_path / "rebuilt")


def test_a_reload_after_the_voids_build_and_a_decision_that_reaches_little(answered, tmp_path):
    bank = answered.copy(tmp_path / "bank")
    bank.void("transactions_day5.csv")
    bank.void("parties_tuesday.csv")
    bank.cli("build")
    bank.load(transactions_day5=record.HISTORY[5], parties_tuesday=record.PARTIES + record.MOVER("2 New"))
    bank.cli("build")
    homes = (bank.home / "warehouse.duckdb", answered.home / "warehouse.duckdb")
    tables = ["core.fct_transactions", "core.dim_party", "regulatory.obligations", "regulatory.coverage"]
    assert differences(*homes, tables, ignoring=["batch_id", "source_row", "detail"]) == {}

    alert = bank.one("select min(alert_id) from monitoring.alerts")
    bank.load(alert_decisions=f"alert_id,decision,decided_at\n{alert},CLOSED,2026-12-20\n")
    bank.cli("build")
    [results] = (json.loads(path.read_text())["results"] for path in bank.home.glob(".fincrime/dbt/*/run_results.json"))
    assert len(results) < 70
    assert bank.one("select status from monitoring.alerts where alert_id = ?", alert) == "CLOSED"
    assert "not_built" not in bank.status()


def test_a_million_rows_come_back_as_they_were(bank):
    def duties():
        with (workspace := Workspace(bank.home)).writing():
            build(workspace, BuildRequest(selector="duties"))
        return set(bank.rows("select report_type, subject_id, status from regulatory.obligations"))

    folder = bank.folder / "generated"
    bank.cli("generate", folder, "--transactions", 1_000_000)
    rows = f"read_csv('{folder}/transactions.csv', all_varchar = true)"
    duckdb.sql(f"""copy (
        select distinct 'IFTI' as report_type, transaction_id as subject_id, '2026-12-01' as filed_at from {rows}
        where transaction_type = 'SWIFT_TRANSFER' and status = 'SETTLED'
    ) to '{folder}/filings.csv'""")
    bank.cli("load", folder)
    before = duties()
    duckdb.sql(f"""copy (
        select * replace (if(hash(transaction_id) % 1000 = 0 and status = 'SETTLED', 'New', reference) as reference)
        from {rows} order by hash(transaction_id, status)
    ) to '{bank.folder}/transactions_fixed.csv'""")
    bank.void("transactions.csv")
    bank.cli("load", bank.folder / "transactions_fixed.csv")
    assert duties() == before and sum(status == "FILED" for *_, status in before) > 1000


def test_a_workspace_of_the_second_release_keeps_its_casework_and_names(bank):
    def run(*arguments):
        released(bank, *arguments, release=RELEASES[1])

    case = FAULTS / "record/reload-reopens-casework"
    nameless = bank.write("transactions_nameless.csv", [record.deposit("", f"{n}5000.00") for n in (1, 2, 3)])
    run("load", FAULTS / "small-bank", case / "1", FAULTS / "record/hand-filing-stuck/1", nameless)
    run("void", next(m["batch_id"] for m in bank.manifests() if m["file_name"] == nameless.name), "--reason", "Test")
    run("load", nameless)
    place = f"batch {len(bank.manifests())} row {{}}".format
    filings = bank.write("filings.csv", f"report_type,subject_id,filed_at\nTTR,{place(2)},2026-12-16\n")
    reviews = bank.write("reviews.csv", [record.review(place(3), not_reportable="yes"), record.review("H-1")])
    run("run", filings, reviews, FAULTS / "record/hand-filing-stuck/2")
    run("export", "ttr", "--out", bank.folder / "out")
    queries = [
        "select subject_id, status, filed_at, report_hash from regulatory.obligations order by 1",
        "select subject_id, reason, batch_id, source_row from regulatory.coverage order by 1",
        "select subject_id, is_resolved from quality.quarantine order by 1",
    ]
    before = [bank.rows(sql) for sql in queries]
    assert {"FILED", "NEEDS_AMENDMENT", "OWED"} == {row[1] for row in before[0]}
    bank.cli("build")
    assert [bank.rows(sql) for sql in queries] == before
    bank.void(nameless.name)
    bank.cli("load", nameless)
    bank.cli("filed", *bank.folder.glob("out/manifest*"), "--at", "2026-12-18")
    assert [row[:2] for row in bank.rows(queries[1])] == [row[:2] for row in before[1]]
    assert obligation(bank, "RC-BK") == obligation(bank, place(2)) == "FILED"
