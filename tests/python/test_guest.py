"""fincrime as a package, in a project that had its own models, names and profile first."""

import json

import pytest
from support import ROOT, Bank, cash, plain_dbt

pytestmark = pytest.mark.slow
THEIRS = ["stg_transactions", "dim_date", "fct_transactions", "parameters", "batches"]
FILES = {
    "dbt_project.yml": "{name: theirs, profile: theirs, flags: {send_anonymous_usage_stats: false}}",
    "profiles.yml": "theirs: {target: t, outputs: {t: {type: duckdb, path: home/warehouse.duckdb, threads: 2}}}",
    "seeds/holidays.csv": "on_date\n2026-01-01\n",
    "models/overview.md": "{% docs __overview__ %}Theirs{% enddocs %}",
    "models/models.yml": """
models:
  - name: dim_date
    time_spine: {standard_granularity_column: on_date}
    columns: [{name: on_date, granularity: day, data_tests: [unique]}]
semantic_models:
  - name: transactions
    model: ref('fct_transactions')
    defaults: {agg_time_dimension: on_date}
    entities: [{name: payment, type: primary, expr: on_date}]
    dimensions: [{name: on_date, type: time, type_params: {time_granularity: day}}]
    measures: [{name: volume, agg: sum, expr: "1"}]
metrics: [{name: volume, label: Volume, type: simple, type_params: {measure: volume}}]
""",
    "models/my_model.sql": "select 1 as n",
    "models/both.sql": "select on_date, amount from {{ ref('dim_date') }}, {{ ref('fincrime', 'fct_transactions') }}",
} | {f"models/{name}.sql": "select on_date from {{ ref('holidays') }}" for name in THEIRS}


@pytest.fixture(scope="module")
def host(shared):
    def prepare(bank):
        for name, text in FILES.items():
            bank.write(name, text)
        (bank.folder / "dbt_packages").mkdir()
        (bank.folder / "dbt_packages/fincrime").symlink_to(ROOT)
        bank.home.mkdir()

        def run(name, *arguments):
            bank.write(f"{name}.txt", plain_dbt(bank.folder, *arguments, FINCRIME_HOME="home").stdout)

        run("alone", "build", "--select", "package:theirs", "--exclude", "both")
        bank.write("schemas.json", json.dumps(bank.column("select distinct schema_name from duckdb_tables()")))
        run("seeded", "seed")
        bank.load(transactions=[cash("T1", "12000.00")])
        run("ran", "run")
        bank.write("export.txt", bank.cli("export", "ttr", "--out", bank.folder / "out").err)
        bank.write("again.txt", bank.cli("export", "ttr", "--out", bank.folder / "out").err)
        run("units", "test", "--select", "test_type:unit,fincrime.core", "test_type:unit,rule_structuring")

    return Bank(shared("host", prepare).folder)


def said(host, name):
    return (host.folder / f"{name}.txt").read_text()


@pytest.mark.parametrize("run", ["alone", "seeded", "ran", "units"])
def test_each_run_passes_in_silence(host, run):
    assert "Completed successfully" in said(host, run) and "[WARNING]" not in said(host, run), said(host, run)[-3000:]


def test_their_own_models_need_nothing_loaded_and_get_nothing_of_ours(host):
    assert json.loads((host.folder / "schemas.json").read_text()) == ["main"]


def test_their_names_replace_nothing_of_ours(host):
    manifest = json.loads((host.folder / "target/manifest.json").read_text())
    ours = {name: parents for name, parents in manifest["parent_map"].items() if name.split(".")[1] == "fincrime"}
    assert len(ours) > 300
    assert [(name, parent) for name in ours for parent in ours[name] if parent not in ours] == []
    assert [(str(day), amount) for day, amount in host.rows("from main.both")] == [("2026-01-01", 12000)]
    assert [name for name in manifest["docs"] if "overview" in name and ".dbt." not in name] == [
        "doc.theirs.__overview__"
    ]


def test_after_dbt_run_alone_an_export_runs_the_tests_once(host):
    assert "tests that the reports need" in said(host, "export") and "Wrote 1 report" in said(host, "export")
    assert "tests" not in said(host, "again")
