"""Plain dbt, as an orchestrator runs it."""

import subprocess
import sys

import duckdb
import pytest
from support import ROOT, cash, differences

pytestmark = pytest.mark.slow
# Airflow's integrations start dbt once for each model. This does so in one process, which parses the project once.
ONE_AT_A_TIME = """
import gc, graphlib, sys
gc.set_threshold(200_000, 50, 100)
from dbt.cli.main import dbtRunner
options = ["--project-dir", sys.argv[1], "--profiles-dir", sys.argv[1] + "/profiles", "--target-path", sys.argv[2],
    "--log-path", sys.argv[2], "--log-level", "error", "--log-level-file", "none", "--no-write-json",
    "--no-populate-cache"]
manifest = dbtRunner().invoke(["parse", *options]).result
models = {name: node for name, node in manifest.nodes.items() if node.resource_type == "model"}
runner = dbtRunner(manifest)
for name in graphlib.TopologicalSorter({name: node.depends_on.nodes for name, node in models.items()}).static_order():
    if name in models and models[name].name in sys.argv[3:]:
        assert runner.invoke(["run", "--select", models[name].name, *options]).success, name
"""


def test_dbt_run_on_a_new_workspace_says_to_seed(bank):
    bank.load(transactions=[cash("T")])
    result = bank.dbt("run", "--select", "int_codes")
    assert result.returncode and "Run `dbt seed` first" in result.stdout


def test_nothing_is_exported_after_a_failed_test_until_it_passes(before, tmp_path):
    bank = before.copy(tmp_path)

    def negate_and_test():
        with duckdb.connect(bank.home / "warehouse.duckdb") as connection:
            connection.execute("update core.fct_transactions set amount = -amount where transaction_id = 'BARE'")
        return bank.dbt("test", "--select", "assert_amounts_are_positive").returncode

    assert negate_and_test() == 1
    assert "assert_amounts_are_positive" in bank.cli("export", "ttr", "--out", tmp_path / "out", expect=1).err
    assert negate_and_test() == 0
    bank.cli("export", "ttr", "--out", tmp_path / "out")


@pytest.mark.thorough
def test_one_model_at_a_time_gives_the_same_tables(before, tmp_path):
    """Each model that a day's rows reach runs in a dbt of its own."""
    bank = before.copy(tmp_path / "singly")
    bank.load(transactions=[cash(f"NEW-{n}", f"{9000 + 300 * n}.00", credit_account_id="JOINT") for n in range(5)])
    together = bank.copy(tmp_path / "together")
    together.cli("build")
    nodes = {node["unique_id"]: node for node in together.dbt_nodes() if node["resource_type"] == "model"}
    reached = {"source.fincrime.landing.transactions", "model.fincrime.stg_batches"}
    while new := {name for name, node in nodes.items() if reached & {*node["depends_on"]["nodes"]}} - reached:
        reached |= new
    names = [nodes[name]["name"] for name in reached & nodes.keys()]
    result = subprocess.run(
        [sys.executable, "-c", ONE_AT_A_TIME, ROOT, tmp_path / "target", *names],
        env={"FINCRIME_HOME": "."},
        cwd=bank.home,
        capture_output=True,
        text=True,
    )
    assert result.returncode == 0, result.stdout + result.stderr
    homes = (bank.home / "warehouse.duckdb", together.home / "warehouse.duckdb")
    assert differences(*homes, together.published_tables()) == {}
    assert bank.status() == together.status()
