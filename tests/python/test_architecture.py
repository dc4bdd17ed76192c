"""The house rules: one direction of flow, plain models, and names that users rely on."""

import ast
import importlib
import re
from functools import cache
from graphlib import TopologicalSorter

import pytest
from support import RELEASES, ROOT, released_source

FOLDERS = ["identity/rows", "staging", "identity/sightings", "identity/casework", "changes", "judged"]
FOLDERS += ["identity/payments", "identity/duplicates", "core", "regulatory", "restricted", "ledger", "reconciliation"]
FOLDERS += ["monitoring", "quality", "status"]
PACKAGES = ["landing", "loading", "runner", "engines", "warehouse", "building", "exports", "monitoring", "compliance"]
PACKAGES += ["workbench", "synthetic", "commands", "cli", "__main__"]


def models(bank):
    return {node["unique_id"]: node for node in bank.dbt_nodes() if node["resource_type"] == "model"}


def test_a_folder_reads_only_those_before_it(demo):
    nodes = models(demo)
    place = {name: [node["path"].startswith(f) for f in FOLDERS].index(True) for name, node in nodes.items()}
    edges = [
        (parent, name) for name, node in nodes.items() for parent in node["depends_on"]["nodes"] if parent in nodes
    ]
    assert len(edges) > 300
    assert [(parent, name) for parent, name in edges if place[parent] > place[name]] == []


def test_only_identity_reads_casework_as_it_was_loaded(demo):
    casework = {"model.fincrime.stg_reviews", "model.fincrime.stg_filings"}
    readers = {node["fqn"][1] for node in models(demo).values() if casework & {*node["depends_on"]["nodes"]}}
    assert readers == {"identity", "staging"}


def test_no_view_reads_landing_which_a_published_warehouse_lacks(demo):
    views = [node for node in models(demo).values() if node["config"]["materialized"] == "view"]
    assert len(views) > 30 and [node["name"] for node in views if node["sources"]] == []


def test_no_duty_waits_for_analytics(demo):
    nodes = models(demo)
    waiting, needed = [name for name, node in nodes.items() if "duty" in node["tags"]], set()
    while waiting:
        if (name := waiting.pop()) in nodes and name not in needed:
            needed.add(name)
            waiting += nodes[name]["depends_on"]["nodes"]
    assert {"model.fincrime.ttr", "model.fincrime.smr", "model.fincrime.int_report_items"} <= needed
    assert [name for name in needed if nodes[name]["fqn"][1] in ("ledger", "reconciliation", "monitoring")] == []


def test_fewer_than_a_tenth_of_the_business_models_loop(demo):
    business = [node for node in models(demo).values() if node["fqn"][1] != "staging"]
    looping = [node["name"] for node in business if re.search(r"{%-? *for ", node["raw_code"])]
    assert 0 < len(looping) < len(business) / 10, looping


def test_no_model_with_a_lookback_reads_is_reversed(demo):
    nodes = models(demo)

    def looks_back(name):
        node = nodes.get(name)
        return node and (
            node["config"]["meta"].get("lookback_days") or any(map(looks_back, node["depends_on"]["nodes"]))
        )

    looks_back = cache(looks_back)
    windowed = [node for name, node in nodes.items() if node["config"]["meta"].get("restate_by") and looks_back(name)]
    assert len(windowed) > 8
    assert [node["name"] for node in windowed if re.search(r"\bis_reversed\b", node["raw_code"])] == []


def test_every_published_table_and_column_has_its_description_as_a_comment(demo):
    sql = """select schema_name, table_name, column_name, comment from duckdb_columns()
        union all select schema_name, table_name, null, comment from duckdb_tables()
        union all select schema_name, view_name, null, comment from duckdb_views()"""
    comments = {row[:3]: row[3] for row in demo.rows(sql)}
    expected = {
        (node["schema"], node["alias"], column): described["description"]
        for node in models(demo).values()
        if node["access"] == "public"
        for column, described in [(None, node), *node["columns"].items()]
    }
    assert len(expected) > 500
    assert {key: comments[key] for key in expected} == expected


def _modules(source):
    for path in sorted((source / "fincrime").rglob("*.py")):
        yield ".".join(path.relative_to(source).with_suffix("").parts), ast.parse(path.read_text("utf-8"))


def test_python_imports_run_one_way():
    trees = dict(_modules(ROOT / "src"))
    by_name = [name for name, tree in trees.items() if re.search(r"import_module\(f?'fincrime", ast.unparse(tree))]
    assert by_name == ["fincrime.moved"]
    imports = {
        module: {
            imported
            for node in ast.walk(tree)
            if isinstance(node, ast.ImportFrom)
            for imported in (node.module, *(f"{node.module}.{alias.name}" for alias in node.names))
            if imported in trees
        }
        for module, tree in trees.items()
    }
    assert len(list(TopologicalSorter(imports).static_order())) > 60

    def place(module):
        package = module.split(".")[1]
        return PACKAGES.index(package) if package in PACKAGES else -1

    assert [(a, b) for a in imports for b in imports[a] if place(b) > place(a)] == []


def _public_names(body):
    for node in body:
        if isinstance(node, ast.FunctionDef | ast.ClassDef):
            yield node.name, node
        elif isinstance(node, ast.Assign) and isinstance(node.targets[0], ast.Name):
            yield node.targets[0].id, node


@pytest.mark.parametrize("release", RELEASES)
def test_every_released_python_name_is_still_there(tmp_path, release):
    missing, checked = [], 0
    for name, tree in _modules(released_source(tmp_path, release) / "src"):
        if name.endswith("__"):
            continue
        module = importlib.import_module(name)
        for public, node in _public_names(tree.body):
            if public.startswith("_"):
                continue
            checked += 1
            found = getattr(module, public, missing)
            members = [m for m, _ in _public_names(node.body) if m[0] != "_"] if isinstance(node, ast.ClassDef) else []
            missing += [f"{name}.{public}"] * (found is missing)
            missing += [f"{name}.{public}.{member}" for member in members if not hasattr(found, member)]
    assert checked > 150
    assert missing == []
