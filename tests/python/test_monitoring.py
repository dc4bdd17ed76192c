import json

import pytest
from support import Bank


def backtest(bank, labels, *options):
    return json.loads(bank.cli("backtest", "--labels", labels, "--format", "json", *options).out)


def test_planted_cases_are_found(demo):
    cases = backtest(demo, demo.home / "demo_files/planted.csv")["cases"]
    planted = [row for row in cases if row["suspicious"]]
    assert len(planted) == 14
    assert sum(row["alerted"] for row in planted) >= 0.95 * sum(row["cases"] for row in planted)


def test_employers_landlords_and_shops_are_left_alone(demo):
    cases = backtest(demo, demo.home / "demo_files/planted.csv")["cases"]
    innocent = {row["typology"]: row["alerted"] for row in cases if row["typology"] in ("WAGES", "RENT", "TAKINGS")}
    assert innocent == {"WAGES": 0, "RENT": 0, "TAKINGS": 0}


def test_wages_rent_and_takings_do_not_alert(demo):
    """An alert rests on them if they are most of its evidence."""
    assert demo.one("select count(*) from core.fct_transactions where reference in ('Wages', 'Rent', 'Takings')") > 3000
    assert (
        demo.rows("""
        select alert_id from monitoring.alert_transactions join core.fct_transactions using (transaction_id)
        group by all having 2 * count(*) filter (reference in ('Wages', 'Rent', 'Takings')) > count(*)""")
        == []
    )


def test_an_episode_is_one_alert_with_all_its_evidence(demo):
    found = demo.rows(f"""
        select count(distinct alert_id), count(distinct planted.transaction_id) = count(alert_id)
        from '{demo.home}/demo_files/planted.csv' as planted
        left join (
            from monitoring.alert_transactions join monitoring.alerts using (alert_id) where rule_code = 'FAN_IN'
        ) using (transaction_id)
        where typology = 'FAN_IN' group by case_id""")
    assert found == [(1, True)] * 2


def test_backtest_arithmetic(demo, tmp_path):
    [alerted, _] = demo.column("select account_id from monitoring.alerts where rule_code = 'SANCTIONED_PARTY'")
    scores = backtest(demo, Bank(tmp_path).write("labels.csv", f"Account ID,label\n{alerted},1\nQUIET,1\nOTHER,0\n"))
    [rule] = [row for row in scores["rules"] if row["rule_code"] == "SANCTIONED_PARTY"]
    assert (rule["precision"], rule["recall"]) == (0.5, 0.5)
    assert rule["alerts_per_1000_accounts"] == round(2000 / scores["accounts"], 1)


@pytest.mark.slow
def test_a_sweep_leaves_the_warehouse_alone(demo):
    state = (demo.manifests(), (demo.home / "warehouse.duckdb").read_bytes())
    scores = backtest(demo, demo.home / "demo_files/planted.csv", "--sweep", "structuring.enabled=0")
    assert any(row["rule_code"] == "STRUCTURING" for row in scores["rules"])
    assert (scores["sweep"][0]["rule_code"], scores["sweep"][0]["alerts"]) == ("STRUCTURING", 0)
    assert state == (demo.manifests(), (demo.home / "warehouse.duckdb").read_bytes())


@pytest.mark.parametrize("labels", ["name,label\nA,1\n", "account_id,label\nA,maybe\n"])
def test_bad_labels_are_refused(demo, tmp_path, labels):
    assert "labels.csv" in demo.cli("backtest", "--labels", Bank(tmp_path).write("labels.csv", labels), expect=2).err


@pytest.mark.parametrize(("rows", "days"), [(1, 1), (150, 400), (2500, 2)])
def test_the_generator_writes_the_rows_asked_for_and_repeats_itself(bank, rows, days):
    for folder, seed in (("a", 5), ("b", 5), ("c", 6)):
        bank.cli("generate", bank.folder / folder, "--transactions", rows, "--days", days, "--seed", seed)
    a, b, c = ({path.name: path.read_bytes() for path in (bank.folder / name).iterdir()} for name in "abc")
    assert a == b != c
    assert a["transactions.csv"].count(b"\n") == rows + 1
