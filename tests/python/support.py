"""Drives fincrime as a user does, on workspaces of the tests' own."""

import csv
import io
import json
import os
import shutil
import subprocess
import sys
import tarfile
from contextlib import contextmanager, redirect_stderr, redirect_stdout
from dataclasses import dataclass
from pathlib import Path

import duckdb
import pytest

from fincrime.cli import main
from fincrime.project import DBT_FOLDERS

ROOT = Path(__file__).parents[2]
EXAMPLES = ROOT / "examples"
FAULTS = Path(__file__).parent / "faults"
RELEASES = ["edc9a5ed55111fad9509d9008163e746fd605369", "c30a9873bafdeb7553db386898af0bca9e62f6e6"]
FINCRIME = [sys.executable, "-m", "fincrime"]
START_DBT = "import gc; gc.set_threshold(200_000, 50, 100); from dbt.cli.main import cli; cli()"
PARSE = Path(".fincrime/dbt") / f"{ROOT.name}-duckdb" / "partial_parse.msgpack"


def public_file(name):
    """Public data that cannot be shipped. CI keeps it beside the checkout."""
    path = Path(os.environ.get("FINCRIME_TEST_DATA", ROOT.parent / "shared")) / name
    if not path.exists():
        (pytest.fail if os.environ.get("CI") else pytest.skip)(f"needs the public file {path}")
    return path


def released_source(folder, release=RELEASES[0]):
    """The source of a release, from git."""
    source = folder / "released"
    if not source.exists():
        archive = subprocess.run(["git", "-C", ROOT, "archive", release], capture_output=True)
        if archive.returncode:
            (pytest.fail if os.environ.get("CI") else pytest.skip)("needs the project's git history")
        with tarfile.open(fileobj=io.BytesIO(archive.stdout)) as files:
            files.extractall(source, filter="data")
    return source


def plain_dbt(folder, *arguments, **variables):
    """dbt as somebody types it, in this folder."""
    command = [sys.executable, "-c", START_DBT, *map(str, arguments), "--no-use-colors"]
    return subprocess.run(command, cwd=folder, env=os.environ | variables, capture_output=True, text=True)


def fresh_checkout(folder):
    """The dbt project as git holds it, with an empty workspace of its own."""
    for name in [
        *DBT_FOLDERS[:3],
        "analyses",
        "docs",
        "profiles",
        "sample",
        "tests",
        *(p.name for p in ROOT.glob("*.yml")),
    ]:
        (folder / name).symlink_to(ROOT / name)
    (folder / "workspace").mkdir()
    shutil.copy(ROOT / "workspace/.gitignore", folder / "workspace")


def released(bank, *arguments, release=RELEASES[0]):
    """A command, as an earlier release runs it."""
    source = released_source(bank.folder, release)
    command = [*FINCRIME, *map(str, arguments), "--home", bank.home]
    environment = os.environ | {"PYTHONPATH": str(source / "src")}
    result = subprocess.run(command, env=environment, capture_output=True, text=True)
    assert result.returncode == 0, result.stderr


def transaction(transaction_id, amount="100.00", at="2026-03-02 10:00:00", **changes):
    row = {
        "transaction_id": transaction_id,
        "transaction_at": at,
        "amount": amount,
        "currency_code": "AUD",
        "transaction_type": "DIRECT_CREDIT",
        "channel": "BRANCH",
        "status": "SETTLED",
        "source_system": "CORE",
        "capture_method": "API",
    } | changes
    return {"settled_at": at if row["status"].upper() == "SETTLED" else ""} | row


def cash(transaction_id, amount="10000.00", at="2026-03-02 10:00:00", **changes):
    return transaction(transaction_id, amount, at, **{"transaction_type": "CASH_DEPOSIT"} | changes)


@dataclass
class Result:
    status: int
    out: str
    err: str


class Bank:
    # Any workspace's partial parse suits any other, and saves several seconds a build.
    warm_parse = None

    def __init__(self, folder, home="home"):
        self.folder = Path(folder)
        self.home = self.folder / home
        self.folder.mkdir(parents=True, exist_ok=True)

    def cli(self, *arguments, expect=0):
        self.warm_up()
        out, err = io.StringIO(), io.StringIO()
        with redirect_stdout(out), redirect_stderr(err):
            status = main([*map(str, arguments), "--home", str(self.home)])
        assert expect in (None, status), f"exit {status}\n{out.getvalue()}\n{err.getvalue()}"
        if Bank.warm_parse and not Bank.warm_parse.exists() and (self.home / PARSE).exists():
            Bank.warm_parse.with_suffix(f".{os.getpid()}").hardlink_to(self.home / PARSE)
            Bank.warm_parse.with_suffix(f".{os.getpid()}").replace(Bank.warm_parse)
        return Result(status, out.getvalue(), err.getvalue())

    def warm_up(self):
        is_cold = (self.home / "landing").exists() and not (self.home / PARSE).exists()
        if is_cold and Bank.warm_parse and Bank.warm_parse.exists():
            (self.home / PARSE).parent.mkdir(parents=True, exist_ok=True)
            shutil.copyfile(Bank.warm_parse, self.home / PARSE)

    def write(self, name, content):
        """Write text, bytes, or dicts as CSV."""
        path = self.folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        if isinstance(content, list):
            text = io.StringIO()
            writer = csv.DictWriter(text, list({key: None for row in content for key in row}))
            writer.writeheader()
            writer.writerows(content)
            content = text.getvalue()
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return path

    def load(self, *options, expect=0, **feeds):
        paths = [self.write(f"{name}.csv", content) for name, content in feeds.items()]
        return self.cli("load", *paths, *options, expect=expect)

    def rows(self, sql, *parameters):
        with duckdb.connect(self.home / "warehouse.duckdb", read_only=True) as connection:
            return connection.execute(sql, parameters).fetchall()

    def column(self, sql, *parameters):
        return [value for (value,) in self.rows(sql, *parameters)]

    def one(self, sql, *parameters):
        [row] = self.rows(sql, *parameters)
        return row if len(row) > 1 else row[0]

    def fact(self, transaction_id, columns):
        return self.one(f"select {columns} from core.fct_transactions where transaction_id = ?", transaction_id)

    def findings(self, record_id, severity="REJECT"):
        sql = "select rule_code from quality.findings where record_id = ? and severity = ?"
        return set(self.column(sql, record_id, severity))

    def coverage(self, transaction_id, report_type="TTR"):
        sql = (
            "select outcome, reason from regulatory.coverage where transaction_id = ? and report_type = ? order by all"
        )
        return self.rows(sql, transaction_id, report_type)

    def status(self, *options):
        found = json.loads(self.cli("status", "--format", "json", *options, expect=None).out)
        return {item["code"]: item["count"] for item in found["items"]}

    def manifests(self):
        found = [json.loads(path.read_text()) for path in self.home.glob("landing/*/*/manifest.json")]
        return sorted(found, key=lambda manifest: manifest["batch_id"])

    @contextmanager
    def not_building(self):
        """`filed` then only lands its rows, for a later build to read with others."""
        with pytest.MonkeyPatch.context() as patch:
            patch.setattr("fincrime.exports.filing.build_and_summarise", lambda *_: None)
            yield

    def void(self, file_name):
        """Voids the last batch of this name."""
        [*_, batch] = (m["batch_id"] for m in self.manifests() if m["file_name"] == file_name)
        return self.cli("void", batch, "--reason", "To be loaded again")

    def landed(self, *columns):
        """The last batch's rows, before dbt has read them."""
        last = self.manifests()[-1]
        path = self.home / "landing" / last["feed"] / f"{last['batch_id']:06}" / "rows.parquet"
        return duckdb.sql(f"select {', '.join(columns)} from '{path}' order by row_id").fetchall()

    def copy(self, folder, *, landing_only=False):
        other = Bank(folder)
        part = "landing" if landing_only else ""
        shutil.copytree(self.home / part, other.home / part)
        return other

    def dbt(self, *arguments, project=ROOT):
        """Plain dbt, as an orchestrator runs it."""
        self.warm_up()
        artifacts = self.home / PARSE.parent
        return subprocess.run(
            [
                *(sys.executable, "-c", START_DBT, *arguments, "--no-use-colors"),
                *("--project-dir", project, "--profiles-dir", project / "profiles"),
                *("--target-path", artifacts, "--log-path", artifacts),
            ],
            cwd=self.home,
            env=os.environ | {"FINCRIME_HOME": "."},
            capture_output=True,
            text=True,
        )

    def dbt_nodes(self):
        [manifest] = self.home.glob(".fincrime/dbt/*-duckdb/manifest.json")
        return json.loads(manifest.read_text())["nodes"].values()

    def published_tables(self):
        """From dbt's manifest, so that a new model is covered without being listed."""
        nodes = [n for n in self.dbt_nodes() if n["resource_type"] == "model" and n["access"] == "public"]
        return sorted(f"{node['schema']}.{node['alias']}" for node in nodes)


def differences(first, second, tables, ignoring=()):
    """The tables whose rows differ between two warehouse files, each with an example."""
    found = {}
    with duckdb.connect() as connection:
        connection.execute(f"attach '{first}' as a (read_only); attach '{second}' as b (read_only)")
        for table in tables:
            names = [row[0] for row in connection.execute(f"describe a.{table}").fetchall()]
            columns = ", ".join(f'"{name}"' for name in names if name not in ignoring)
            a, b = (f"select {columns} from {side}.{table}" for side in "ab")
            if rows := connection.execute(
                f"(select 'first', * from ({a} except all {b}) limit 2) "
                f"union all (select 'second', * from ({b} except all {a}) limit 2)"
            ).fetchall():
                found[table] = rows
    return found
