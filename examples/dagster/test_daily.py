"""Runs the daily job on a generated bank. It needs Dagster, so `.ci/dagster` runs it in an environment of its own."""

import runpy
from pathlib import Path

from fincrime.cli import main


def test_the_job_loads_builds_checks_exports_and_raises_the_alarm(tmp_path, monkeypatch):
    for name in ("HOME", "INBOX", "OUTBOX"):
        monkeypatch.setenv(f"FINCRIME_{name}", str(tmp_path / name))
    assert main(["generate", str(tmp_path / "INBOX"), "--transactions", "3000", "--end", "2026-03-31"]) == 0
    job = runpy.run_path(str(Path(__file__).with_name("definitions.py")))["defs"].resolve_job_def("daily")
    result = job.execute_in_process(raise_on_error=False)

    # Nothing has been filed, so the bank's reports are overdue.
    [failure] = result.get_step_failure_events()
    assert failure.step_key == "urgent_alarm" and "overdue" in failure.event_specific_data.error.message
    built = {event.asset_key.path[-1] for event in result.get_asset_materialization_events()}
    assert {"transactions", "fct_transactions", "ttr", "account_risk", "reports"} <= built
    checks = {check.check_name: check.passed for check in result.get_asset_check_evaluations()}
    assert len(checks) > 50
    assert {name for name, passed in checks.items() if not passed} <= {"none_was_held_back"}
    assert "<ttr " in next((tmp_path / "OUTBOX").glob("TTR*.xml")).read_text()
