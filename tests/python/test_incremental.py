"""Incremental equals rebuild."""

import os
import shutil

import pytest
from history import deal, history_with_late_rows, messy_history
from support import ROOT, Bank, differences, transaction

from fincrime.building.receipt import Receipt
from fincrime.landing.store import Landing
from fincrime.workspace import Workspace

SEEDS = [int(seed) for seed in os.environ.get("FINCRIME_TEST_SEEDS", "5").split()]


def assert_equals_rebuild(bank, folder, also=()):
    """The rebuild starts from landing/ alone, in another place."""
    rebuilt = bank.copy(folder, landing_only=True)
    rebuilt.cli("build")
    tables = [*rebuilt.published_tables(), *also]
    assert len(tables) > 30
    assert differences(bank.home / "warehouse.duckdb", rebuilt.home / "warehouse.duckdb", tables) == {}
    shutil.rmtree(folder)


def plain_dbt(bank, *arguments):
    result = bank.dbt(*arguments)
    assert result.returncode == 0, result.stdout


@pytest.mark.slow
@pytest.mark.parametrize("seed", SEEDS)
def test_a_history_dealt_to_fincrime_and_plain_dbt(bank, tmp_path, seed):
    first, second, third, last = deal(messy_history(bank, seed, days=200), 4, seed)
    bank.load(**first)
    bank.cli("build")
    bank.load(**second)
    # The other layers fall behind here. With a stale parent, the fact must not count itself up to date.
    plain_dbt(
        bank, "run", "--select", "+fct_transactions", "--exclude", "int_party_versions", "int_repeated_transactions"
    )
    assert "fincrime build" in bank.cli("status", expect=1).err
    bank.load(**third)
    plain_dbt(bank, "run")
    bank.load(**last)
    bank.cli("build")
    assert_equals_rebuild(bank, tmp_path / "rebuilt")


@pytest.mark.slow
def test_a_branch_that_moves_and_an_emptied_run(before, tmp_path):
    bank = before.copy(tmp_path / "bank")
    plain_dbt(bank, "run", "--empty", "--select", "ttr", "fct_postings")
    assert "cannot be trusted" in bank.cli("export", "ttr", "--out", tmp_path / "out", expect=1).err
    bank.load(branches="branch_id,time_zone,valid_from\nMEL,Australia/Perth,2026-01-01\n")
    bank.cli("build")
    assert bank.fact("FIRM-OUT", "time_zone") == "Australia/Perth"
    assert_equals_rebuild(bank, tmp_path / "rebuilt")


def test_corrections_policy_and_a_void(after, tmp_path):
    assert_equals_rebuild(after, tmp_path / "rebuilt")


@pytest.mark.slow
def test_shared_ids_doubts_and_reviews(reviewed, tmp_path):
    assert_equals_rebuild(reviewed, tmp_path / "rebuilt")


@pytest.mark.slow
@pytest.mark.parametrize("seed", SEEDS)
def test_late_rows_that_restate_only_their_own_accounts(bank, tmp_path, seed):
    feeds, late = history_with_late_rows(bank, seed)
    bank.load(**feeds)
    bank.cli("build")
    hits = "select * from internal.int_rule_hits"
    hits_before = set(bank.rows(hits))
    bank.load(transactions=late)
    bank.cli("build")
    assert len({hit[0] for hit in hits_before ^ set(bank.rows(hits))}) >= 8
    assert_equals_rebuild(bank, tmp_path / "rebuilt", also=["internal.int_transfers", "internal.int_rule_hits"])


@pytest.fixture(scope="module")
def next_day(shared, demo):
    """The demo, with a reversal of its first payment, a late row, and its parties sent again."""

    def prepare(bank):
        demo.copy(bank.folder)
        oldest = bank.one(
            "select min_by(transaction_id, transaction_at) from core.fct_transactions where status = 'SETTLED'"
        )
        parties = bank.rows("""
            select party_id, party_type, legal_name, birth_date, address_line, suburb, state, postcode, country,
                risk_rating, sanctions_status, abn from core.dim_party where is_current""")
        names = "party_id party_type legal_name birth_date address_line suburb state postcode country"
        names += " risk_rating sanctions_status abn"
        with pytest.MonkeyPatch.context() as patch:
            patch.setattr("fincrime.loading.load.require_same_kind", lambda *_, **__: None)
            bank.load(
                transactions=[
                    transaction("UNDO", at="2026-12-01", reverses_transaction_id=oldest),
                    transaction("LATE", at="2026-11-25"),
                ],
                parties=[dict(zip(names.split(), row, strict=True)) for row in parties],
            )
        bank.cli("build")

    return shared("next_day", prepare)


@pytest.mark.slow
def test_a_day_restates_only_the_days_that_it_touches(next_day, demo):
    sql = """select distinct business_date::varchar, is_mark_only from internal.int_changed_days
        where batch_id = (select max(batch_id) from quality.batches) order by 1"""
    assert next_day.rows(sql) == [("2026-09-02", True), ("2026-11-25", False), ("2026-12-01", False)]
    [fact] = [node for node in next_day.dbt_nodes() if node["name"] == "fct_transactions"]
    assert "between date '2026-11-25' and date '2026-11-25'" in fact["compiled_code"]
    # The listed customer came in a file of fewer columns, so his empty cells are news. They make no new version.
    accepted = "select accepted_count from quality.batches where feed = 'parties' order by batch_id desc limit 1"
    versions = "select count(*) from core.dim_party"
    assert (next_day.one(accepted), next_day.one(versions)) == (1, demo.one(versions))


@pytest.mark.slow
def test_no_window_is_restated_for_the_day_of_a_reversed_payment(next_day):
    code = {node["name"]: node.get("compiled_code") or "" for node in next_day.dbt_nodes()}
    assert "2026-09-02" in code["fct_transactions"]
    # That rule reads 30 days before each date that it restates.
    assert "2026-10-" in code["rule_failed_attempts"] and "2026-08-" not in code["rule_failed_attempts"]
    original = next_day.fact("UNDO", "reverses_transaction_id")
    assert next_day.fact(original, "is_reversed, business_date::varchar") == (True, "2026-09-02")


@pytest.mark.slow
def test_a_column_is_stored_once_a_file_supplies_it(next_day, demo):
    sql = "select column_name from duckdb_columns() where table_name = 'int_typed_transactions'"
    assert set(next_day.column(sql)) - set(demo.column(sql)) == {"reverses_transaction_id"}
    assert demo.column("select distinct reverses_transaction_id from staging.stg_transactions") == [None]


@pytest.mark.slow
def test_a_build_runs_only_what_the_new_batches_affect(next_day):
    [log] = next_day.home.glob(".fincrime/dbt/*/dbt.log")
    assert "stg_parties" in log.read_text() and "assert_ttr_misses_nothing" in log.read_text()
    assert "stg_exchange_rates" not in log.read_text()


def test_a_build_with_nothing_new_does_nothing(demo, tmp_path):
    assert "up to date" in demo.copy(tmp_path).cli("build").err


@pytest.mark.parametrize("change", ["code", "file", "landing"])
def test_the_last_audit_is_not_trusted_after_a_change(demo, tmp_path, monkeypatch, change):
    workspace = Workspace(demo.copy(tmp_path).home)
    landing = Landing(workspace)
    assert Receipt(workspace).batches_since(landing) == []
    if change == "code":
        monkeypatch.setattr("fincrime.building.receipt.project_digest", lambda: "upgraded")
    elif change == "file":
        workspace.warehouse.touch()
    else:
        landing.batches.pop()
    assert Receipt(workspace).batches_since(landing) is None


@pytest.mark.slow
def test_alert_ids_survive_another_day(next_day, demo):
    sql = "select alert_id from monitoring.alerts"
    assert set(demo.column(sql)) <= set(next_day.column(sql))


@pytest.mark.slow
@pytest.mark.thorough
def test_stale_rows_do_not_survive_a_changed_model_or_macro(before, tmp_path):
    bank, project = before.copy(tmp_path), tmp_path / "upgraded"
    shutil.copytree(ROOT, project, ignore=shutil.ignore_patterns(".*", "workspace", "target", "work", "python"))
    model = project / "models/identity/payments/int_current_transactions.sql"
    model.write_text(model.read_text().replace("valid.reference,", "'upgraded' as reference,"))
    assert bank.dbt("run", "--select", "+fct_transactions", project=project).returncode == 0
    assert bank.column("select distinct reference from core.fct_transactions") == ["upgraded"]
    macro = project / "macros/periods.sql"
    macro.write_text(macro.read_text().replace("-{{ fincrime.hash_key(id) }}", "-7 * sign(length({{ id }}))"))
    assert bank.dbt("run", "--select", "+fct_transactions", project=project).returncode == 0
    assert bank.fact("STRANGER", "debit_account_key") == -7


def test_a_workspace_of_format_1_still_opens(tmp_path):
    bank = Bank(tmp_path)
    shutil.copytree(ROOT / "tests/python/fixtures/format_1", bank.home)
    bank.cli("build", "--core")
    assert "unaltered" in bank.cli("verify").out
    assert bank.rows("select transaction_id, reporting_amount from regulatory.ttr") == [("T1", 10000)]
    assert bank.column("select record_id from quality.quarantine") == ["T2"]
    assert bank.column("select batch_id from quality.batches where is_void") == [3]
    assert bank.cli("export", "ttr", "--out", tmp_path / "out").out.count("\n") == 2
