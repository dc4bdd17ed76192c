"""The risk ranking, the queue and the scorecard."""

import csv
import json
import random
import re
from decimal import Decimal

import duckdb
import pytest
from support import public_file

from fincrime.monitoring.ranking import Tie, average_precision


def precision(bank, labels):
    scores = json.loads(bank.cli("backtest", "--labels", labels, "--format", "json").out)
    print(labels, scores["average_precision"], scores["base_rate"])
    return scores["average_precision"]


def held_out(bank, labels):
    """Trains, and gives the precision and base rate on the accounts held out."""
    out = bank.cli("train", "--labels", labels, "--out", bank.folder / "scorecard.csv").out
    print(out)
    return [float(figure) for figure in re.findall(r"\d\.\d+", out)]


@pytest.mark.parametrize("seed", range(5))
def test_average_precision_is_the_mean_precision_at_each_case(seed):
    rng = random.Random(seed)
    labels = [True, *(rng.random() < 0.2 for _ in range(200))]
    expected = [sum(labels[: n + 1]) / (n + 1) for n, label in enumerate(labels) if label]
    found = average_precision([Tie(True, 1, int(label)) for label in labels])
    assert found == pytest.approx(sum(expected) / len(expected), abs=1e-4)


def test_risk_has_one_scale_and_reasons_and_reaches_beyond_the_alerts(demo):
    sql = "select min(score) >= 0, max(score) <= 100, count(*) = count(reasons), min(alert_count) from {}"
    assert demo.one(sql.format("monitoring.account_risk")) == (True, True, True, 0)
    assert not demo.rows(
        "from monitoring.alerts anti join monitoring.account_risk using (account_id) where account_id > ''"
    )


@pytest.mark.slow
def test_a_scorecard_and_a_capacity_load_like_any_configuration(demo, tmp_path):
    bank = demo.copy(tmp_path)
    found, base = held_out(bank, demo.home / "demo_files/planted.csv")
    assert found > 3 * base
    steps = list(csv.DictReader((tmp_path / "scorecard.csv").read_text().splitlines()))
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr("fincrime.loading.load.require_same_kind", lambda *_, **__: None)
        bank.load(scorecard=steps, settings=[{"name": "alert_capacity", "value": "1"}])
    bank.cli("build")
    before, after = (dict(b.rows("select account_id, score from monitoring.account_risk")) for b in (demo, bank))
    assert before != after and all(Decimal(0) <= score <= 100 for score in after.values())
    assert precision(bank, demo.home / "demo_files/planted.csv") > 3 * base
    queued = set(bank.column("select rule_code from monitoring.alerts where is_queued"))
    assert queued == {"SANCTIONED_PARTY", "NAME_MATCH", "RESTRICTED_ACCOUNT", "STRUCTURING"}
    assert bank.status()["open_alerts"] == demo.status()["open_alerts"]


def test_training_with_nothing_to_learn_from_says_so(demo, tmp_path):
    assert "too few" in demo.cli("train", "--out", tmp_path / "scorecard.csv", expect=2).err


@pytest.mark.slow
@pytest.mark.parametrize(("name", "unlabelled", "trained"), [("tide", 0.8, 0.95), ("gentex", 0.25, 0.4)])
def test_a_public_simulation(bank, name, unlabelled, trained):
    folder = public_file(f"data/labelled/{name}")
    bank.cli("run", folder / "transactions.parquet")
    assert precision(bank, folder / "labels.csv") >= unlabelled
    assert held_out(bank, folder / "cases.csv")[0] >= trained


@pytest.mark.slow
def test_nothing_is_learned_once_the_laundering_is_deleted(bank):
    folder = public_file("data/labelled/gentex")
    duckdb.sql(f"""
        copy (from '{folder}/transactions.parquet' anti join '{folder}/cases.csv' using (transaction_id))
        to '{bank.folder}/transactions.parquet'""")
    bank.cli("run", bank.folder / "transactions.parquet")
    found, base = held_out(bank, folder / "labels.csv")
    assert found < 1.5 * base
