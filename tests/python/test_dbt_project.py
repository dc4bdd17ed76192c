"""The dbt project as an orchestrator and a maintainer meet it."""

import subprocess
import sys
from functools import cache

import duckdb
import pytest
from support import ROOT

FACT = "core.fct_transactions"
ONE = "rowid = (select min(rowid) from {})".format
CORRUPTIONS = [
    ("assert_amounts_are_positive", f"update {FACT} set amount = 0 where {ONE(FACT)}"),
    (
        "assert_settlement_follows_initiation",
        f"update {FACT} set settled_at = transaction_at - interval 1 second where transaction_id = 'JOINT'",
    ),
    (
        "assert_settled_rows_have_a_settlement_time",
        f"update {FACT} set settled_at = null where transaction_id = 'PART'",
    ),
    ("assert_ttr_misses_nothing", "delete from regulatory.ttr where transaction_id = 'SUNDAY'"),
    (
        "assert_ttr_has_nothing_under_the_threshold",
        "update regulatory.ttr set reporting_amount = 9999.99 where transaction_id = 'JOINT'",
    ),
    ("assert_every_row_is_accounted_for", f"delete from quality.quarantine where {ONE('quality.quarantine')}"),
    (
        "assert_every_row_is_accounted_for",
        "update quality.batches set accepted_count = accepted_count - 1 where batch_id = 1",
    ),
    ("assert_the_fact_holds_every_current_event", f"delete from {FACT} where transaction_id = 'YEN'"),
    ("assert_repeated_ids_have_one_current_state", "update internal.int_repeated_transactions set is_current = false"),
    ("assert_rejections_and_quarantine_agree", "delete from quality.findings where record_id = 'EPOCH'"),
    ("unique_fct_transactions_transaction_id", f"insert into {FACT} from {FACT} limit 1"),
    ("complete_fct_transactions", f"update {FACT} set transaction_id = null where transaction_id = 'DINAR'"),
    ("grain_dim_party", "insert into core.dim_party from core.dim_party limit 1"),
    ("periods_do_not_overlap_dim_branch", "update core.dim_branch set valid_to = '9999-12-31'"),
    ("belongs_to_fct_transactions_currency_code", "delete from core.dim_currency where currency_code = 'KWD'"),
    ("belongs_to_fct_transactions_credit_account_key", "delete from core.dim_account where account_id = 'JOINT'"),
    ("assert_coverage_leaves_nothing_out", "delete from regulatory.coverage where transaction_id = 'NOTED'"),
    ("assert_coverage_leaves_nothing_out", "delete from regulatory.coverage where transaction_id = 'WIRE-HOME'"),
    (
        "assert_coverage_leaves_nothing_out",
        "update regulatory.coverage set outcome = 'NOT_REPORTABLE' where transaction_id = 'GREW'",
    ),
    ("assert_coverage_reports_and_obligations_agree", "delete from regulatory.obligations where subject_id = 'IFTI'"),
    (
        "assert_moved_funds_post_in_balance",
        "update ledger.fct_postings set amount = amount + 0.01 where transaction_id = 'SALE' and side = 'DEBIT'",
    ),
    ("assert_moved_funds_post_in_balance", "delete from ledger.fct_postings where transaction_id = 'SALE'"),
    ("assert_the_trial_balance_nets_to_zero", "delete from ledger.trial_balance where ledger_account = 'GST'"),
    ("assert_daily_balances_hold_every_movement", "delete from internal.int_account_days where account_id = 'BOOKS'"),
    ("one_of_findings", f"update quality.findings set severity = null where {ONE('quality.findings')}"),
    ("complete_fct_account_movements", f"update {FACT} set credit_account_key = null where transaction_id = 'JOINT'"),
    ("grain_account_days", "insert into core.dim_date from core.dim_date"),
    ("grain_cross_border_transfers", f"insert into {FACT} from {FACT} where transaction_id = 'IFTI'"),
    ("assert_every_alert_has_evidence", "delete from monitoring.alert_transactions"),
]


@pytest.mark.parametrize(("name", "corruption"), CORRUPTIONS, ids=[name for name, _ in CORRUPTIONS])
def test_each_data_test_fails_on_a_corrupted_warehouse(after, tmp_path, name, corruption):
    [sql] = [
        n["compiled_code"] for n in after.dbt_nodes() if n["resource_type"] == "test" and n["name"].startswith(name)
    ]
    copy = tmp_path / "warehouse.duckdb"
    copy.write_bytes((after.home / "warehouse.duckdb").read_bytes())
    with duckdb.connect(copy) as connection:
        assert connection.execute(sql).fetchall() == []
        connection.execute(corruption)
        assert connection.execute(sql).fetchall() != []


def test_each_data_test_is_selected_by_some_one_model(demo):
    """dbt selects a test with a model if the test reads that model, and otherwise only the model's ancestors."""
    parents = {node["unique_id"]: node["depends_on"].get("nodes", []) for node in demo.dbt_nodes()}

    @cache
    def lineage(name):
        return {name}.union(*map(lineage, parents.get(name, ())))

    tests = [name for name in parents if name.startswith("test.")]
    assert len(tests) > 80
    assert [test for test in tests if not any({*parents[test]} <= lineage(read) for read in parents[test])] == []


def test_every_generic_test_is_one_that_sees_our_ref(demo):
    used = {node["test_metadata"]["name"] for node in demo.dbt_nodes() if "test_metadata" in node}
    assert len(used) > 3
    assert all("with_our_ref()" in (ROOT / f"tests/data/generic/{name}.sql").read_text() for name in used)


def test_every_published_model_has_a_contract_a_grain_descriptions_and_tests(demo):
    nodes = list(demo.dbt_nodes())
    tested = {node.get("attached_node") for node in nodes}
    models = [node for node in nodes if node["resource_type"] == "model" and node["access"] == "public"]
    assert len(models) > 30
    for model in models:
        assert model["config"]["contract"]["enforced"], model["name"]
        assert model["description"].startswith("One row"), model["name"]
        assert model["unique_id"] in tested, model["name"]
        assert {"classification", "retention", "roles", "pii", "compliance_relevance"} <= model["config"][
            "meta"
        ].keys(), model["name"]
        assert all(column["description"] for column in model["columns"].values()), model["name"]


def test_every_rule_is_in_use_and_has_a_unit_test(demo):
    nodes = list(demo.dbt_nodes())
    used = {parent for node in nodes if node["resource_type"] == "model" for parent in node["depends_on"]["nodes"]}
    unit_tests = "".join(path.read_text() for path in ROOT.glob("models/**/_unit_tests.yml"))
    rules = [node for node in nodes if node["resource_type"] == "model" and "rules" in node["fqn"]]
    assert len(rules) >= 30
    assert [r["name"] for r in rules if r["unique_id"] not in used or f"model: {r['name']}\n" not in unit_tests] == []


def test_no_column_is_a_float(demo):
    assert (
        demo.rows("select column_name from duckdb_columns() where data_type in ('FLOAT', 'DOUBLE') and not internal")
        == []
    )


def test_the_reference_pages_are_current():
    assert subprocess.run([sys.executable, ROOT / "scripts" / "make_docs.py", "--check"]).returncode == 0
