"""A bank goes from files to filed reports on a real cluster, and everything equals DuckDB's."""

import hashlib
import hmac
import json
import shutil
import subprocess
from contextlib import closing
from types import SimpleNamespace

import duckdb
import pytest
import yaml
from cluster import spark_cluster, tls_front
from conversions import conversion_cases
from history import deal, messy_history
from support import FINCRIME, ROOT, Bank, cash
from test_faults import kill_when

from fincrime.building.build import BuildRequest, build
from fincrime.engines.spark_reader import SparkWarehouse
from fincrime.engines.spark_session import spark_session
from fincrime.landing.store import Landing
from fincrime.runner.dbt import Dbt
from fincrime.workspace import Workspace

pytestmark = pytest.mark.spark
ON = ("--target", "cluster")
AS_OF = ("--as-of", "2026-04-28")


def query(bank, sql):
    return json.loads(bank.cli("query", sql, *ON, "--format", "json").out)


def exported(bank, extract, form, *options):
    folder = bank.folder / f"{extract}_{form}"
    bank.cli("export", extract, "--format", form, "--out", folder, *options, expect=None)
    [manifest] = folder.glob("manifest*")
    return manifest, [path.read_text() for path in sorted(folder.iterdir()) if path != manifest]


@pytest.fixture(scope="module")
def cluster(tmp_path_factory):
    folder = tmp_path_factory.mktemp("cluster")
    with spark_cluster(folder) as port, pytest.MonkeyPatch.context() as patch:
        for name, value in {"HOST": "127.0.0.1", "PORT": port, "PREFIX": "ours_", "THREADS": 3}.items():
            patch.setenv(f"FINCRIME_SPARK_{name}", str(value))
        yield SimpleNamespace(port=port, tables=folder / "tables")


@pytest.fixture(scope="module")
def run(cluster, tmp_path_factory):
    """`twin` is the same landing/ on DuckDB. `bank` never has a DuckDB warehouse."""
    seen = SimpleNamespace(bank=Bank(tmp_path_factory.mktemp("bank")), twin=Bank(tmp_path_factory.mktemp("twin")))
    bank, twin = seen.bank, seen.twin

    def catch_up():
        shutil.copytree(bank.home / "landing", twin.home / "landing", dirs_exist_ok=True)
        twin.cli("build")

    first, second = deal(messy_history(bank, seed=5, days=24), 2, seed=5)
    # These are as near to overflowing as a conversion can be.
    rates, rows, *_ = conversion_cases(9, "AUD", "HALF_EVEN")
    rows = [*rows[::7][60:120], cash("LARGEST", "999999999999999.99"), cash("NO-DAY", at="2026-02-30")]
    rates_2 = {"currencies": "currency_code,minor_unit\nBTC,8\n", "exchange_rates_2": rates}
    bank.load(**first, **rates_2, transactions_2=rows)
    # Rows come back twice, one of them corrected, and a party comes back once.
    for amount in ("13000.00", "13000.00", "13001.00"):
        bank.load(transactions_again=[cash("AGAIN", amount, "2026-04-01"), cash("SAME", at="2026-04-01")])
        if amount == "13000.00":
            bank.void("transactions_again.csv")
    bank.load(parties_again="party_id,legal_name\nAGAIN,Tpyo\n")
    bank.void("parties_again.csv")
    bank.load(parties_again="party_id,legal_name\nAGAIN,Typo\n")
    # A snapshot, then a few columns, a delete, and a snapshot that leaves a branch out.
    places = [{"branch_id": name, "state": "WA", "branch_name": name} for name in ("S1", "S2", "S3")]
    bank.load("--snapshot", "2026-04-01", branches_whole=places)
    bank.load(
        branches_changes="Op,commit_ts,branch_id,branch_name\nU,2026-04-02 00:00:00,S1,\nD,2026-04-03 00:00:00,S2,\n"
    )
    bank.load("--snapshot", "2026-04-05", branches_whole=places[:2])
    bank.load(
        account_holders_changes="Op,commit_ts,account_id,party_id\nI,2026-04-02,X,Y\nD,2026-04-03,X,Y\nI,2026-04-04,X,Y\n"
    )
    bank.cli("build", *ON)
    catch_up()
    (manifest, seen.xml), (_, seen.twins_xml) = exported(bank, "ttr", "xml", *ON), exported(twin, "ttr", "xml")
    counting = "select count(*) as n from core.fct_transactions"
    seen.counts = query(bank, counting)

    mended = [cash("AGAIN", "13002.00", "2026-04-01")]
    review = "subject_id,reviewed_by,reviewed_at,note,accept_correction\nAGAIN,CO,2026-04-22,Slip,yes\n"
    bank.load(**second, transactions_mended=mended, reviews_mended=review)
    process = subprocess.Popen([*FINCRIME, "build", *ON, "--home", bank.home], start_new_session=True)
    kill_when(
        process, lambda: any("OK created" in log.read_text() for log in bank.home.glob(".fincrime/dbt/*-b-*/dbt.log"))
    )
    seen.counts += query(bank, counting)
    seen.after_the_kill = bank.status(*ON)

    # A few models are enough to publish the second slot. The first then takes the increment and the filing.
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(BuildRequest, "arguments", lambda *_: ["build", "--select", "stg_batches", "channels"])
        with (workspace := Workspace(bank.home)).writing():
            build(workspace, BuildRequest(selector="a few", target="cluster"))
    assert query(bank, "select count(*) as n from staging.stg_batches")[0]["n"] == len(Landing(workspace).live) + 3
    bank.cli("filed", manifest, "--at", "2026-04-21", *ON)
    catch_up()
    return seen


def test_the_server_heeds_the_profile_even_as_an_earlier_release_wrote_it(cluster, tmp_path):
    shipped = (ROOT / "profiles/profiles.yml").read_text()
    (tmp_path / "profiles").mkdir()
    (tmp_path / "profiles/profiles.yml").write_text(shipped.replace("set:hiveconf:", ""))
    (tmp_path / "dbt_project.yml").write_text("{name: theirs, profile: fincrime}")
    sql = "select current_timezone(), '${env:HOME}'"
    with spark_session(Dbt(Workspace(tmp_path), tmp_path, "cluster")) as session:
        assert list(session.run(sql)[1]) == [("UTC", "${env:HOME}")]

    from pyhive import hive

    # Plain dbt passes the profile's settings on as they are.
    settings = yaml.safe_load(shipped)["fincrime"]["outputs"]["cluster"]["server_side_parameters"]
    with closing(hive.connect("127.0.0.1", cluster.port, configuration=settings)) as plain:
        cursor = plain.cursor()
        cursor.execute(sql)
        assert cursor.fetchall() == [("UTC", "${env:HOME}")]


def test_a_cluster_that_cannot_see_landing_says_where_it_looked(cluster, bank, monkeypatch):
    monkeypatch.setenv("FINCRIME_SPARK_PREFIX", "blind_")
    monkeypatch.setenv("FINCRIME_LANDING_URI", str(bank.folder / "elsewhere"))
    bank.load(transactions=[cash("T1", "12000.00")])
    assert f"No format.json could be read in {bank.folder}/elsewhere" in bank.cli("build", *ON, expect=1).err


def test_a_killed_build_leaves_the_last_good_tables(run):
    assert run.counts[0] == run.counts[1] and run.counts[0]["n"] > 2000
    assert run.after_the_kill["not_built"] > 0


def test_the_xml_is_duckdbs_and_is_filed(run):
    assert run.xml == run.twins_xml and run.xml[0].count("<ttr ") > 1
    assert not (run.bank.home / "warehouse.duckdb").exists()
    sql = "select count(*) as n from regulatory.obligations where export_file is not null"
    assert query(run.bank, sql) == [{"n": run.xml[0].count("<ttr ")}]


@pytest.mark.parametrize(
    "command",
    [
        ("status", "--restricted", "--format", "json", *AS_OF),
        ("trace", "REMITTED"),
        ("trace", "FIXED-1"),
        ("verify",),
        ("backtest", "--labels", "LABELS", "--format", "json"),
    ],
    ids=lambda command: command[0],
)
def test_a_command_says_the_same_on_both_engines(run, command):
    command = [run.bank.folder / "generated/planted.csv" if part == "LABELS" else part for part in command]
    assert run.bank.cli(*command, *ON).out == run.twin.cli(*command).out


@pytest.mark.parametrize(("extract", "form"), [("ifti", "json"), ("smr", "xml"), ("transactions", "csv")])
def test_an_extract_is_the_same_on_both_engines(run, extract, form):
    assert exported(run.bank, extract, form, *ON)[1] == exported(run.twin, extract, form)[1]


def test_the_morning_page_has_the_same_words(run):
    pages = []
    for bank, options in ((run.bank, ON), (run.twin, ())):
        bank.cli("report", "--out", bank.folder / "page.html", *AS_OF, *options)
        text = (bank.folder / "page.html").read_text()
        pages.append([part.rpartition("</svg>")[2] for part in text.split("<svg")])
    assert pages[0] == pages[1]


def test_every_published_table_is_the_same_on_both_engines(run, cluster):
    twin = run.twin
    seeds = [f"{n['schema']}.{n['alias']}" for n in twin.dbt_nodes() if n["resource_type"] == "seed"]
    views = {n["alias"] for n in twin.dbt_nodes() if n["config"].get("materialized") == "view"}
    tables = twin.published_tables() + seeds
    assert len(tables) > 50
    different, empty = {}, []
    with duckdb.connect(twin.home / "warehouse.duckdb", read_only=True) as connection:
        connection.execute("set TimeZone = 'UTC'")
        for table in tables:
            described = connection.execute(f"describe {table}").fetchall()
            columns = ", ".join(f'"{name}"::{kind}' for name, kind, *_ in described)
            schema, name = table.split(".")
            files = [str(path) for path in (cluster.tables / f"ours_slot_a_{schema}.db" / name).rglob("*.parquet")]
            theirs = f"select {columns} from read_parquet({files})" if files else f"from {table} where false"
            if name in views:  # these have no files
                dump = twin.write("view.json", json.dumps(query(run.bank, f"select * from {table}")))
                as_text = {column: "varchar" for column, *_ in described}
                theirs = f"select {columns} from read_json('{dump}', columns = {as_text})"
            mine = f"from {table}"
            found = connection.execute(
                f"(({mine}) except all ({theirs}) limit 2) union all (({theirs}) except all ({mine}) limit 2)"
            ).fetchall()
            different |= {table: found} if found else {}
            empty += [table] * (connection.execute(f"select count(*) from {table}").fetchall() == [(0,)])
    assert different == {}
    assert empty == ["regulatory.ptr"]
    assert next((cluster.tables / "ours_slot_a_core.db/fct_transactions").glob("business_date=*"))


def test_a_role_gets_views_that_mask_and_hide(run, monkeypatch):
    monkeypatch.setenv("FINCRIME_MASKING_KEY", key := "sixteen characters or more")
    schema = run.bank.cli("publish", "--role", "TRANSACTION_MONITORING_SYSTEM", *ON).out.strip()
    found = query(
        run.bank,
        f"""select legal_name as seen from {schema}.core_dim_party union select feed from {schema}.quality_batches
        union select subject_id from {schema}.regulatory_coverage""",
    )
    seen = {row["seen"] for row in found}
    assert {hmac.new(key.encode(), b"New Name", hashlib.sha256).hexdigest()[:32], "transactions", "REMITTED"} <= seen
    assert not seen & {"New Name", "suspicions"}
    run.bank.cli("query", f"select * from {schema}.restricted_smr", *ON, expect=2)


def test_another_entity_can_neither_read_nor_replace_the_tables(run, bank):
    bank.load(transactions=[cash("THEIRS")])
    for command in ("status", "build"):
        assert "FINCRIME_SPARK_PREFIX" in bank.cli(command, *ON, expect=2).err
    run.bank.cli("query", "drop view ours_core.fct_transactions", *ON, expect=2)


def test_a_password_goes_only_to_a_verified_server(run, cluster, tmp_path, monkeypatch):
    monkeypatch.setenv("FINCRIME_SPARK_AUTH", "LDAP")
    monkeypatch.setenv("DBT_ENV_SECRET_SPARK_PASSWORD", "open-sesame")
    assert query(run.bank, "select 1 as n") == [{"n": 1}]
    with tls_front(tmp_path, cluster.port) as (port, certificate, heard):
        monkeypatch.setenv("FINCRIME_SPARK_PORT", str(port))
        monkeypatch.setenv("FINCRIME_SPARK_SSL", "true")
        monkeypatch.setenv("FINCRIME_SPARK_HOST", "localhost")
        assert "cannot be verified" in run.bank.cli("status", *ON, expect=1).err
        assert "fincrime-dbt" in run.bank.dbt("run", *ON).stdout
        monkeypatch.setenv("FINCRIME_SPARK_CA_FILE", str(certificate))
        monkeypatch.setenv("FINCRIME_SPARK_HOST", "127.0.0.1")
        assert "cannot be verified" in run.bank.cli("status", *ON, expect=1).err
        assert heard == b""
        monkeypatch.setenv("FINCRIME_SPARK_HOST", "localhost")
        assert query(run.bank, "select 1 as n") == [{"n": 1}]
        assert b"open-sesame" in heard
    # This is a loopback address too, but not one that fincrime trusts by name.
    monkeypatch.setenv("FINCRIME_SPARK_HOST", "127.0.0.2")
    monkeypatch.setenv("FINCRIME_SPARK_SSL", "false")
    assert "unencrypted" in run.bank.cli("status", *ON, expect=1).err


def test_local_spark_keeps_text_as_text(tmp_path):
    text = "O'Brien \\ ${env:HOME} ? from core.x é"
    with spark_session(Dbt(Workspace(tmp_path), target="spark")) as session:
        assert SparkWarehouse(session, "x_").rows("select ? as text from range(2)", [text]) == [{"text": text}] * 2
