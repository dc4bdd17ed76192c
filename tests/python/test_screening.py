import csv
import json
from collections import Counter

import pytest
from names import NAME, altered_names, listed_rows
from support import public_file, transaction

LIST = """list_name,entry_id,name,name_type,entry_type,birth_date,country,list_date
OURS,1,Yevgeniy Borisovich Tarkhanov,,INDIVIDUAL,1961-05-14,Russia,2026-03-01
OURS,1,Zhenya,WEAK_ALIAS,INDIVIDUAL,,,2026-03-01
OURS,2,Umbrafen Maritime Holdings LLC,,ENTITY,,,2026-03-01
OURS,3,Abdul Rahman al-Qorvani,,INDIVIDUAL,1970,,2026-03-01
OURS,4,Vostrakol,,ENTITY,,,2026-03-01
"""
# Each party's name, birth date, and the entry that it must match.
PARTIES = {
    "ORDER": ("TARKHANOV, Yevgeniy Borisovich", "", "1"),
    "NO-MIDDLE": ("Dr Yevgeniy Tarkhanov", "", "1"),
    "INITIALS": ("Y. B. Tarkhanov", "", "1"),
    "RESPELT": ("Evgeny Borisovich Tarhanov", "", "1"),
    "SCRIPT": ("Евгений Борисович Тарханов", "", "1"),
    "SAME-BIRTH": ("Yevgeniy Tarkhanov", "1961-05-14", "1"),
    "OTHER-BIRTH": ("Y Tarkhanov", "1999-01-01", None),
    "BROTHER": ("Maxim Borisovich Tarkhanov", "", None),
    "WEAK": ("Zhenya", "", None),
    "WEAK-AND-BORN": ("Zhenya", "1961-05-14", "1"),
    "LEGAL-FORM": ("Umbrafen Maritime Holdings Pty Ltd", "", "2"),
    "JOINED": ("Abdulrahman Qorvani", "", "3"),
    "ONE-WORD": ("VOSTRAKOL", "", "4"),
    "ONE-WORD-SLIP": ("Vostrekal", "", None),
}
MATCHES = "select party_id, entry_id from monitoring.name_matches where party_id is not null"


def party(party_id, name, born=""):
    return {"party_id": party_id, "party_type": "PERSON", "legal_name": name, "birth_date": born}


@pytest.fixture(scope="module")
def screened(shared):
    def prepare(bank):
        payments = [transaction(f"PAY-{n}", payee_name="Umbrafen Maritme Holdings", payer_name="Ann Lee") for n in "12"]
        parties = [party(party_id, name, born) for party_id, (name, born, _) in PARTIES.items()]
        bank.load(watchlist=LIST, parties=parties, transactions=payments)
        bank.cli("build")

    return shared("screened", prepare)


def test_each_kind_of_variation_matches_and_other_people_do_not(screened):
    assert dict(screened.rows(MATCHES)) == {party_id: case[2] for party_id, case in PARTIES.items() if case[2]}
    scores = dict(screened.rows("select party_id, score from monitoring.name_matches"))
    assert scores["SAME-BIRTH"] > scores["NO-MIDDLE"]


def test_a_name_on_several_payments_is_one_alert_that_gives_both_names(screened):
    alert_id, reason, payments = screened.one("""
        select alert_id, any_value(reason), list(transaction_id order by transaction_id)
        from monitoring.alerts join monitoring.alert_transactions using (alert_id)
        where rule_code = 'NAME_MATCH' group by alert_id""")
    assert payments == ["PAY-1", "PAY-2"]
    assert "Umbrafen Maritme Holdings" in reason and "Umbrafen Maritime Holdings LLC" in reason
    assert screened.column("select party_id from monitoring.name_matches where alert_id = ?", alert_id) == [None] * 2


def test_status_shows_matches_and_an_old_list_and_only_notes_having_none(screened, before):
    assert screened.status("--as-of", "2026-03-31")["name_matches"] == 11
    assert ["old_list" in screened.status("--as-of", day) for day in ("2026-03-31", "2026-04-01")] == [False, True]
    items = json.loads(before.cli("status", "--format", "json").out)["items"]
    assert [item["needs_a_person"] for item in items if item["code"] == "no_list"] == [False]


@pytest.mark.slow
def test_a_decision_holds_until_either_side_changes(screened, tmp_path):
    bank = screened.copy(tmp_path)
    alerts = bank.column("select alert_id from monitoring.alerts where rule_code = 'NAME_MATCH'")
    newer = LIST.replace("03-01", "04-01").replace("1970", "1971").replace("Vostrakol", "Ann Lee")
    bank.load(
        watchlist=newer,
        parties=[party("ORDER", PARTIES["ORDER"][0], "1961-05-14")],
        transactions=[transaction("PAY-3", at="2026-04-09", payee_name="Umbrafen Maritme Holdings")],
        alert_decisions=[{"alert_id": name, "decision": "CLOSED", "decided_at": "2026-03-05"} for name in alerts],
    )
    bank.cli("build")
    sql = """select distinct screened_name from monitoring.name_matches join monitoring.alerts using (alert_id)
        where queue_position is not null"""
    assert set(bank.column(sql)) == {PARTIES["ORDER"][0], PARTIES["JOINED"][0], "Ann Lee"}
    on_a_day = "select name from monitoring.watchlist_entries where entry_id = '4' and valid_from <= ? and ? < valid_to"
    assert [bank.one(on_a_day, day, day) for day in ("2026-03-31", "2026-04-01")] == ["Vostrakol", "Ann Lee"]


@pytest.mark.parametrize(
    ("name", "entries"),
    [("dfat_2024.xlsx", 3062), ("dfat_2026.xlsx", 3811), ("un_2026_consolidated.xml", 1003), ("ofac/sdn.csv", 7379)],
)
def test_a_published_list_loads_whatever_its_name(bank, name, entries):
    path = public_file(f"data/sanctions/{name}")
    bank.cli("load", bank.write(f"download{path.suffix}", path.read_bytes()))
    landed = bank.landed("entry_id", "malformed")
    assert (len({entry for entry, _ in landed}), {fault for _, fault in landed}) == (entries, {None})


@pytest.mark.slow
def test_the_figures_in_the_docs(bank):
    def sample(name):
        return list(csv.DictReader(public_file(f"data/sanctions/{name}.csv").read_text("utf-8").splitlines()))

    path, pairs = public_file("data/sanctions/dfat_2026.xlsx"), sample("name_pairs")
    listed = listed_rows(path)
    groups = {
        "listed": [(str(row[NAME]), row["entry"]) for row in listed if row.get("Alias Strength") != "Weak"],
        "altered": list(altered_names(listed, 3000, seed=20)),
        "respelt": [(row["name"], row["entry_id"]) for row in sample("respelt_names")],
        "unlisted": [(row["full_name"], None) for row in sample("unlisted_people")],
        "pair": [(row["name1"], str(n)) for n, row in enumerate(pairs)],
    }
    bank.cli("load", path)
    bank.load(
        parties=[party(f"{kind} {n}", name) for kind, cases in groups.items() for n, (name, _) in enumerate(cases)],
        watchlist=[{"list_name": "PAIRS", "entry_id": n, "name": row["name2"]} for n, row in enumerate(pairs)],
    )
    bank.cli("build")
    on_list, paired = (set(bank.rows(f"{MATCHES} and list_name = ?", name)) for name in ("DFAT", "PAIRS"))
    on_list |= {(party_id, None) for party_id, _ in on_list}
    found = {
        kind: sum((f"{kind} {n}", entry) in on_list for n, (_, entry) in enumerate(cases)) / len(cases)
        for kind, cases in groups.items()
    }
    tally = Counter(((f"pair {n}", str(n)) in paired, row["is_match"] == "true") for n, row in enumerate(pairs))
    f1 = 2 * tally[True, True] / (2 * tally[True, True] + tally[True, False] + tally[False, True])
    print(found, f1)
    assert found["listed"] == 1 and found["altered"] >= 0.97 and found["respelt"] >= 0.95
    assert found["unlisted"] <= 0.005 and f1 >= 0.8
