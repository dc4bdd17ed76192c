"""Plain dbt, as an orchestrator runs it."""

import json
import subprocess
import sys
from graphlib import TopologicalSorter
from itertools import groupby

import duckdb
import pytest
from support import PARSE, ROOT, cash, differences

from fincrime.runner.request import BuildRequest

pytestmark = pytest.mark.slow
# Airflow's integrations start dbt once for each model. This does so in one process, which parses the project once.
ONE_AT_A_TIME = """
import gc, sys
gc.set_threshold(200_000, 50, 100)
from dbt.cli.main import dbtRunner
options = ["--project-dir", sys.argv[1], "--profiles-dir", sys.argv[1] + "/profiles", "--target-path", sys.argv[2],
    "--log-path", sys.argv[2], "--log-level", "error", "--log-level-file", "none", "--no-write-json"]
runner = dbtRunner(dbtRunner().invoke(["parse", *options]).result)
for names in sys.argv[3:]:
    assert runner.invoke(["run", "--select", names, *options]).success, names
"""


def test_nothing_is_exported_while_a_test_fails(before, tmp_path):
    bank, out = before.copy(tmp_path), tmp_path / "out"

    def negate():
        with duckdb.connect(bank.home / "warehouse.duckdb") as connection:
            connection.execute("update core.fct_transactions set amount = -amount where transaction_id = 'BARE'")

    negate()
    assert bank.dbt("run", "--select", "fct_transactions").returncode == 0
    assert "assert_amounts_are_positive" in bank.cli("export", "ttr", "--out", out, expect=1).err
    assert bank.dbt("test", "--select", "assert_amounts_are_positive").returncode == 1
    assert not out.exists() and "cannot be trusted" in bank.cli("status", expect=1).err
    negate()
    bank.cli("export", "ttr", "--out", out)


def test_the_callers_dbt_options_do_not_reach_a_build(before, tmp_path, monkeypatch):
    options = {"DBT_RESOURCE_TYPES": "model seed", "DBT_PROFILE": "theirs", "DBT_ENGINE_EMPTY": "true"}
    for name, value in (options | {"DBT_ENV_CUSTOM_ENV_RUN": "7"}).items():
        monkeypatch.setenv(name, value)
    bank = before.copy(tmp_path)
    (bank.home / ".env").write_text("DBT_RESOURCE_TYPES=model\n")
    bank.load(transactions=[cash("NEW")])
    bank.cli("build")
    [results] = (json.loads(path.read_text()) for path in bank.home.glob(".fincrime/dbt/*/run_results.json"))
    assert results["metadata"]["env"] == {"RUN": "7"}
    assert "test.fincrime.assert_ttr_misses_nothing" in {result["unique_id"] for result in results["results"]}


def test_a_build_whose_tests_did_not_run_publishes_nothing(before, tmp_path, monkeypatch):
    monkeypatch.setattr(BuildRequest, "arguments", lambda *_: ["run", "--select", "fct_transactions"])
    bank = before.copy(tmp_path)
    (bank.home / "warehouse.duckdb").touch()
    assert "did not run" in bank.cli("build", expect=1).err
    assert (bank.home / "warehouse.duckdb").read_bytes() == (before.home / "warehouse.duckdb").read_bytes()


@pytest.mark.thorough
def test_one_model_at_a_time_gives_the_same_tables(before, tmp_path):
    """Models that pass work to each other run in a dbt each, and those between them in groups."""
    bank = before.copy(tmp_path / "singly")
    bank.load(transactions=[cash(f"NEW-{n}", f"{9000 + 300 * n}.00", credit_account_id="JOINT") for n in range(5)])
    together = bank.copy(tmp_path / "together")
    together.cli("build")
    nodes = {node["unique_id"]: node for node in together.dbt_nodes() if node["resource_type"] == "model"}
    reached = {"source.fincrime.landing.transactions", "model.fincrime.stg_batches"}
    while new := {name for name, node in nodes.items() if reached & {*node["depends_on"]["nodes"]}} - reached:
        reached |= new
    alone = {"int_typed_transactions", "int_changed_days", "int_merged_states", "fct_transactions", "int_reports"}
    order = TopologicalSorter({name: node["depends_on"]["nodes"] for name, node in nodes.items()}).static_order()
    models = [nodes[name]["name"] for name in order if name in reached & nodes.keys()]
    names = [" ".join(group) for _, group in groupby(models, lambda name: name if name in alone else "")]
    assert alone < set(names)
    result = subprocess.run(
        [sys.executable, "-c", ONE_AT_A_TIME, ROOT, bank.home / PARSE.parent, *names],
        env={"FINCRIME_HOME": "."},
        cwd=bank.home,
        capture_output=True,
        text=True,
    )
    assert result.returncode == 0, result.stdout + result.stderr
    homes = (bank.home / "warehouse.duckdb", together.home / "warehouse.duckdb")
    assert differences(*homes, together.published_tables()) == {}
    assert bank.status() == together.status()
