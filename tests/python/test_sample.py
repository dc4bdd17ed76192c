"""A fresh clone and plain dbt, with nothing loaded."""

import json
import re
import shutil

import pytest
from support import ROOT, Bank, cash, differences, fresh_checkout, plain_dbt


@pytest.fixture(scope="module")
def sample(shared):
    def prepare(bank):
        fresh_checkout(bank.folder)
        bank.write("build.txt", plain_dbt(bank.folder, "build").stdout)
        shutil.copy(bank.folder / "target/run_results.json", bank.folder)

    return Bank(shared("sample", prepare).folder, "workspace")


@pytest.fixture
def clone(sample, tmp_path):
    shutil.copytree(sample.folder, tmp_path / "clone", symlinks=True)
    return Bank(tmp_path / "clone", "workspace")


def test_a_bare_dbt_build_runs_and_passes_every_model_and_test(sample):
    said = (sample.folder / "build.txt").read_text()
    assert "Completed successfully" in said and "eprecat" not in said and "[WARNING]" not in said, said[-3000:]
    assert len([line for line in said.splitlines() if "the sample" in line]) == 1
    manifest = json.loads((sample.folder / "target/manifest.json").read_text())
    results = json.loads((sample.folder / "run_results.json").read_text())["results"]
    expected = {name for name in [*manifest["nodes"], *manifest["unit_tests"]] if not name.startswith("analysis.")}
    assert len(manifest["unit_tests"]) > 50
    assert {result["unique_id"] for result in results if result["status"] in ("success", "pass")} == expected


def test_it_shows_one_of_each_thing(sample):
    assert sample.rows("select report_type, subject_id from regulatory.obligations order by 2") == [
        ("TTR", "T01"),
        ("IFTI", "T02"),
    ]
    assert sample.fact("T04", "reverses_transaction_id, is_reversal") == ("T03", True)
    assert sample.rows("select record_id, source_row from quality.quarantine") == [("T08", 9)]
    assert sample.column("select rule_code from monitoring.alerts") == ["STRUCTURING"]


def test_the_readme_shows_what_its_query_prints(sample):
    [(sql, shown)] = re.findall(r"```sql\n(.*?)```\s*```text\n(.*?)```", (ROOT / "README.md").read_text(), re.DOTALL)
    assert sample.cli("query", sql).out == shown


def test_the_sample_is_never_exported(sample, tmp_path):
    for command in (["export", "ttr"], ["export", "transactions"], ["publish", "--role", "COMPLIANCE_OFFICER"]):
        assert "sample" in sample.cli(*command, "--out", tmp_path / "out", expect=2).err
    assert not (tmp_path / "out").exists()


def test_the_docs_site_opens_on_our_overview(sample):
    manifest = json.loads((sample.folder / "target/manifest.json").read_text())
    linked = re.findall(r"#!/model/([\w.]+)", manifest["docs"]["doc.fincrime.__overview__"]["block_contents"])
    assert len(linked) > 5 and set(linked) <= manifest["nodes"].keys()


@pytest.mark.slow
def test_seed_run_and_test_in_turn_give_the_same(sample, clone):
    (clone.home / "warehouse.duckdb").unlink()
    assert "Run `dbt seed` first" in plain_dbt(clone.folder, "run").stdout
    for command in (["seed"], ["run"], ["test", "--exclude-resource-type", "unit_test"], ["docs", "generate"]):
        result = plain_dbt(clone.folder, *command, "--profiles-dir", "profiles")
        assert result.returncode == 0, result.stdout
    tables = ["core.fct_transactions", "regulatory.obligations", "monitoring.alerts"]
    assert differences(sample.home / "warehouse.duckdb", clone.home / "warehouse.duckdb", tables) == {}


@pytest.mark.slow
def test_sample_rows_never_stand_beside_a_users(clone):
    clone.load(transactions=[cash("MINE")])
    assert "sample" in clone.cli("query", "select 1", expect=1).err
    assert plain_dbt(clone.folder, "run", "--select", "stg_batches").returncode == 0
    assert clone.rows("from duckdb_tables() where schema_name in ('core', 'regulatory', 'monitoring')") == []
    # Nor does the sample come back over a warehouse that has lost its record.
    shutil.rmtree(clone.home / "landing")
    assert "Nothing has been loaded" in plain_dbt(clone.folder, "run", "--select", "stg_batches").stdout


@pytest.mark.slow
def test_an_empty_workspace_fails_with_one_short_message(clone, tmp_path):
    result = plain_dbt(clone.folder, "run", "--quiet", FINCRIME_HOME=str(tmp_path))
    assert result.returncode and "Nothing has been loaded" in result.stdout
    assert len(result.stdout.splitlines()) <= 4
