"""One history of customers gives the same dimensions and reports, however it is sent."""

import random
from datetime import date, timedelta

import pytest
from extracts import deposit, person
from support import FAULTS, differences

pytestmark = pytest.mark.slow
DAYS = [date(2026, 6, 1) + timedelta(7 * week) for week in range(6)]
KEYS = {"parties": ["party_id"], "accounts": ["account_id"], "account_holders": ["account_id", "party_id"]}
CHANGES = {
    "parties": {"legal_name": ["Ann Old", "Ann New"], "risk_rating": ["", "LOW", "HIGH"], "phone": ["", "0255550000"]},
    "accounts": {"account_status": ["ACTIVE", "FROZEN"], "account_title": ["", "Rainy Day"]},
}


def history(seed, customers=40):
    """For each day, each feed's rows by their key."""
    rng, days = random.Random(seed), []
    state = {feed: {} for feed in KEYS}
    for week in range(len(DAYS)):
        state = {feed: {key: dict(row) for key, row in rows.items()} for feed, rows in state.items()}
        for n in range(customers + 2 * week):
            account, first, second = f"A{n}", f"P{n}", f"P{(n + 1) % customers}"
            state["parties"].setdefault((first,), person(first, "Ann Old", risk_rating="", phone=""))
            details = {"account_type": "SAVINGS", "account_status": "ACTIVE", "account_title": ""}
            state["accounts"].setdefault(
                (account,), {"account_id": account, "branch_id": ["SYD", "PER"][n % 2]} | details
            )
            holders = state["account_holders"]
            holders.setdefault((account, first), {"account_id": account, "party_id": first, "holder_type": "PRIMARY"})
            if rng.random() < 0.15 and not holders.pop((account, second), None):
                holders[account, second] = {"account_id": account, "party_id": second, "holder_type": "JOINT"}
            for feed, key in (("parties", first), ("accounts", account)):
                column = rng.choice(sorted(CHANGES[feed]))
                state[feed][key,][column] = rng.choice(CHANGES[feed][column])
        days.append(state)
    return days


def differences_by_day(days):
    for day, before, now in zip(DAYS, [{feed: {} for feed in KEYS}, *days], days, strict=False):
        for feed in KEYS:
            changed = [(before[feed].get(key), row) for key, row in now[feed].items() if before[feed].get(key) != row]
            yield day, feed, changed, [row for key, row in before[feed].items() if key not in now[feed]]


def as_whole_rows(bank, days):
    for day, feed, changed, ended in differences_by_day(days):
        rows = [row | {"valid_from": day} for _, row in changed] + [row | {"valid_to": day} for row in ended]
        bank.load(**{f"{feed}_{day}": rows})


def as_partial_rows(bank, days):
    for day, feed, changed, ended in differences_by_day(days):
        files = {}
        for old, row in changed:
            part = {name: value for name, value in row.items() if name in KEYS[feed] or not old or old[name] != value}
            files.setdefault(len(part) * "_" + "_".join(part)[-40:], []).append(part | {"valid_from": day})
        files["ended"] = [{name: row[name] for name in KEYS[feed]} | {"valid_to": day} for row in ended]
        bank.load(**{f"{feed}_{day}_{name}": rows for name, rows in files.items() if rows})


def as_change_capture(bank, days):
    for day, feed, changed, ended in differences_by_day(days):
        rows = [row | {"Op": "U" if old else "I"} for old, row in changed]
        rows += [{name: row[name] for name in KEYS[feed]} | {"Op": "D"} for row in ended]
        bank.load(**{f"{feed}_{day}": [row | {"commit_ts": f"{day} 01:00:00"} for row in rows]})


def as_snapshots(bank, days):
    """One comes late, and after a build."""
    for week in (0, 1, 3, 4, None, 2, 5):
        if week is None:
            bank.cli("build", "--core")
        else:
            bank.load("--snapshot", DAYS[week], **{feed: list(rows.values()) for feed, rows in days[week].items()})


@pytest.mark.parametrize("send", [as_whole_rows, as_partial_rows, as_change_capture, as_snapshots])
def test_each_way_of_sending_gives_the_history_that_was_sent(bank, send):
    days = history(seed=1)
    expected, rows = {}, []
    for day, state in zip(DAYS, days, strict=True):
        for (account,), details in state["accounts"].items():
            rows.append(deposit(f"{account}@{day}", account, "10000.00", f"{day + timedelta(1)} 12:00"))
            holders = sorted(party for held, party in state["account_holders"] if held == account)
            party = state["parties"][f"P{account[1:]}",]
            facts = (
                ", ".join(holders),
                *(party[c] for c in CHANGES["parties"]),
                *(details[c] for c in CHANGES["accounts"]),
            )
            expected[f"{account}@{day}"] = tuple(fact or None for fact in facts)
    bank.cli("load", FAULTS / "two-branches")
    bank.load(transactions=rows)
    send(bank, days)
    bank.cli("build", "--core")
    found = bank.rows("""
        select transaction_id, customer_ids, legal_name, risk_rating, phone, account_status, accounts.account_title
        from regulatory.ttr join core.fct_transactions as facts using (transaction_id)
        join core.dim_party on facts.payee_key = party_key
        join core.dim_account as accounts on facts.credit_account_key = accounts.account_key""")
    assert {name: tuple(facts) for name, *facts in found} == expected


@pytest.mark.thorough
def test_a_snapshot_that_drops_much_waits_for_a_person(bank, tmp_path):
    def send(day, kept):
        holders = [{"account_id": f"A{n}", "party_id": f"P{n}"} for n in kept]
        parties = [person(f"P{n}", "Ann Same") for n in kept]
        bank.load("--snapshot", f"2026-06-0{day}", account_holders=holders, parties=parties)

    def gone():
        return bank.one("""select (select count(*) from core.dim_party where is_current and is_removed),
            (select count(*) from core.bridge_account_holder where year(valid_to) < 9999)""")

    bank.load(transactions=[deposit("T", "A199", "10000.00", "2026-06-04 12:00")])
    send(1, range(220))
    send(2, range(200))
    send(3, range(179))
    bank.cli("build")
    assert (gone(), bank.status("--urgent")["snapshot_shrank"]) == ((20, 20), 2)
    assert bank.one("select customer_ids from regulatory.ttr") == "P199"

    [*_, holders] = (m["batch_id"] for m in bank.manifests() if m["feed"] == "account_holders")
    bank.load(reviews=f"subject_id,reviewed_by,reviewed_at,note\nbatch {holders},CO,2026-06-05,A book was sold\n")
    bank.load("--snapshot", "2026-06-05", parties=[person(f"P{n}", "Ann Same") for n in range(199)])
    bank.cli("build")
    assert (gone(), "snapshot_shrank" in bank.status()) == ((21, 41), False)
    assert bank.one("select customer_ids from regulatory.ttr") is None

    rebuilt = bank.copy(tmp_path / "rebuilt", landing_only=True)
    rebuilt.cli("build")
    assert differences(*(side.home / "warehouse.duckdb" for side in (bank, rebuilt)), rebuilt.published_tables()) == {}


def test_late_changes_leave_later_snapshots_and_first_holders_standing(bank):
    def holders(*rows):
        return "account_id,party_id,holder_type\n" + "".join(f"{row}\n" for row in rows)

    days = {"EARLY": "2026-05-20", "MIDDLE": "2026-06-20", "LATE": "2026-07-20"}
    bank.load(transactions=[deposit(f"{a}-{n}", a, "10000.00", day) for a in "ABC" for n, day in days.items()])
    for day in ("2026-06-01", "2026-07-01"):
        parties = [person("P", "Ann Same", valid_from="2020-01-01"), person("Q", "Bo Same")]
        bank.load("--snapshot", day, account_holders=holders("A,P,PRIMARY", "A,Q,JOINT"), parties=parties)
    bank.cli("build", "--core")
    changes = ["D,06-15,A,Q,", "D,07-10,B,P,PRIMARY", "I,07-10,B,Q,PRIMARY", "I,06-15,C,Q,JOINT", "I,07-10,C,P,PRIMARY"]
    bank.load(
        account_holders_changes="Op,commit_ts,account_id,party_id,holder_type\n"
        + "".join(f"{row[:2]}2026-{row[2:]}\n" for row in changes),
        parties_renamed="party_id,valid_from,legal_name\nQ,2026-06-15,Bo Other\n",
    )
    bank.load("--snapshot", "2026-08-01", parties=parties[1:])
    bank.load("--snapshot", "2026-08-02", parties=parties)
    bank.cli("build", "--core")
    named = dict(bank.rows("select transaction_id, customer_ids from regulatory.ttr"))
    assert {account: [named[f"{account}-{day}"] for day in days] for account in "ABC"} == {
        "A": ["P, Q", "P", "P, Q"],
        "B": ["P", "P", "Q"],
        "C": ["P", "P, Q", "P, Q"],
    }
    versions = "select {} from core.dim_party where party_id = ? order by valid_from"
    assert bank.column(versions.format("legal_name"), "Q") == ["Bo Same", "Bo Other", "Bo Same"]
    assert bank.column(versions.format("is_removed"), "P") == [False, True, False]
