"""Behaviour that dbt does not document and that fincrime relies on. A new dbt must pass these first."""

import json
import os
import subprocess
import sys

import pytest
from support import ROOT, START_DBT

from fincrime.runner import dbt as running

PROJECT = {
    "dbt_project.yml": """
name: probe
profile: probe
flags: {send_anonymous_usage_stats: false}
on-run-start: ["{{ before() }}"]
""",
    "profiles.yml": "probe: {target: t, outputs: {t: {type: duckdb, path: probe.duckdb}}}",
    "macros/before.sql": """
{% macro before() %}{% if execute %}
    {% do graph.update({'shared': 'from the hook'}) %}
    {% do log('SEEN ' ~ tojson({
        'which': flags.WHICH,
        'empty': invocation_args_dict.get('empty'),
        'vars': invocation_args_dict.get('vars'),
        'selected': selected_resources | sort,
        'macro_sql': context.get('probe').before.macro.macro_sql[:20],
        'checksums': [graph.nodes['seed.probe.small'].checksum.name, graph.nodes['seed.probe.large'].checksum.name],
    }), info=true) %}
{% endif %}{% endmacro %}""",
    "models/sound.sql": "select '{{ graph.get('shared') if execute }}' as shared",
    "models/broken.sql": "select nothing",
    "seeds/small.csv": "n\n1\n",
    "seeds/large.csv": "n\n" + "1234567\n" * 2**17,
}


@pytest.fixture(scope="module")
def probe(shared):
    def prepare(bank):
        for name, text in PROJECT.items():
            bank.write(name, text)
        command = ["build", "--select", "sound", "broken", "--empty", "--vars", "{a: 1}", "--no-use-colors"]
        result = subprocess.run(
            [sys.executable, "-c", START_DBT, *command, "--log-format", "text", "--profiles-dir", "."],
            cwd=bank.folder,
            env=os.environ | {"DO_NOT_TRACK": "1"},
            capture_output=True,
            text=True,
        )
        bank.write("output.txt", result.stdout)

    return shared("probe", prepare).folder


def seen(probe):
    return json.loads((probe / "output.txt").read_text().split("SEEN ")[1].splitlines()[0])


def test_a_hook_can_hand_a_plan_to_the_models_through_graph(probe):
    assert "from the hook" in (probe / "target/compiled/probe/models/sound.sql").read_text()


def test_a_hook_sees_the_command_its_arguments_and_its_selection(probe):
    found = seen(probe)
    assert (found["which"], found["empty"], found["vars"]) == ("build", True, {"a": 1})
    assert found["selected"] == ["model.probe.broken", "model.probe.sound"]


def test_a_hook_can_read_the_source_of_a_macro(probe):
    assert seen(probe)["macro_sql"] == "{% macro before() %}"


def test_only_a_seed_over_a_mebibyte_has_no_checksum_and_ours_are_smaller(probe):
    assert seen(probe)["checksums"] == ["sha256", "path"]
    assert 0 < max(path.stat().st_size for path in ROOT.glob("seeds/**/*.csv")) < 2**20


def test_the_text_log_shows_each_step_and_the_closing_account(probe):
    lines = [running._TIME_STAMP.sub("", line).strip() for line in (probe / "output.txt").read_text().splitlines()]
    assert sorted(step[2] for step in map(running._STEP.match, lines) if step) == ["main.broken", "main.sound"]
    assert any(running._ACCOUNT_START.match(line) and "broken" in line for line in lines)
