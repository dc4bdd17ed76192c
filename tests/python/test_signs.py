"""Signs are read apart and weighed together, and like doubts are answered together."""

import csv
from decimal import Decimal

import pytest
import yaml
from doubts import DAY, VAGUE
from support import ROOT, transaction

BORDER, CASH = ("UNRESOLVED", "BORDER_SIGNS_DISAGREE"), ("UNRESOLVED", "CASH_SIGNS_DISAGREE")
SIZE, UNDER = ("UNRESOLVED", "AMOUNT_DOUBTFUL"), ("NOT_REPORTABLE", "BELOW_THRESHOLD")


@pytest.mark.parametrize(
    ("name", "ttr", "ifti"),
    [
        *((name, [SIZE], []) for name in ("CD-1", "CP-1", "PT-1", "A-TENTH", "IMPLIED-SLIP", "G-NZCASH-SMALL")),
        *((name, [UNDER], []) for name in ("PT-2", "TAKINGS", "NZD-NOTES")),
        *((name, [], [BORDER]) for name in ("WE-AU", "WE-CARD", "WE-FEE", "G-XFER", "VIA-ABROAD", "SLASHED")),
        ("BALANCING", [], [("REPORTABLE", "CROSS_BORDER")]),
        ("NOT-A-LEG", [], [("UNRESOLVED", "COUNTRY_UNKNOWN")]),
        ("A-LEG", [], [("NOT_REPORTABLE", "DOMESTIC")]),
        ("G-NZCASH", [CASH], []),
        ("HN-WIRE", [], [("UNRESOLVED", "COUNTRY_UNKNOWN")]),
        ("HN-LEG", [], [("NOT_REPORTABLE", "DOMESTIC")]),
        ("HN-CARD", [], []),
        ("HN-ATM", [UNDER], [("NOT_REPORTABLE", "CARD_OR_CASH")]),
    ],
)
def test_each_sign_is_weighed(doubted, name, ttr, ifti):
    assert (doubted.coverage(name), doubted.coverage(name, "IFTI")) == (ttr, ifti)


def test_two_amounts_imply_a_rate_which_is_marked(doubted):
    assert doubted.fact("HN-CARD", "conversion_rate, is_rate_implied") == (Decimal("30.47") / 20, True)
    assert doubted.fact("OWN-RATE-INVERTED", "conversion_rate, is_rate_implied") == (2, False)


def test_a_card_check_is_an_event_and_a_settled_zero_is_quarantined(doubted):
    assert doubted.column("select status from core.fct_transaction_events where transaction_id = 'CHECK'") == [
        "AUTHORISED"
    ]
    assert (doubted.findings("CHECK"), doubted.findings("SETTLED-ZERO")) == (set(), {"amount_sign"})


def test_a_party_is_missing_only_where_one_is_expected(doubted):
    assert ["party_missing" in doubted.findings(name, "FLAG") for name in ("HN-ATM", "HN-LEG", "VAGUE-1")] == [
        False,
        False,
        True,
    ]


def test_a_wrong_year_is_a_finding_that_cannot_wait(doubted, tmp_path):
    assert all("date_implausible" in doubted.findings(name, "FLAG") for name in ("FD-1", "FD-2"))
    assert doubted.status("--urgent")["date_implausible"] >= 2
    warning = doubted.cli("export", "ifti", "--from", "2026-12-14", "--to", "2026-12-14", "--out", tmp_path).err
    assert "FD-2: it is dated 2027-12-14" in warning


@pytest.mark.parametrize("name", ["OLD-1", "NEW-1", "OLD-2", "NEW-2", "W-1", "W-1B"])
def test_a_payment_sent_again_under_new_ids_is_flagged(doubted, name):
    assert "seen_twice" in doubted.findings(name, "FLAG")


def read(path):
    return list(csv.DictReader((ROOT / path).read_text().splitlines()))


def test_every_ordinary_combination_has_a_unit_test_and_names_known_signs():
    rules, signs = read("seeds/reference/ordinary_combinations.csv"), read("seeds/reference/signs.csv")
    known = {(sign["question"], name) for sign in signs for name in [sign["sign"], *sign["kinds"].split()]}
    named = {(r["question"], word.split(":")[-1]) for r in rules for word in f"{r['needs']} {r['excuses']}".split()}
    assert named <= known
    tested = yaml.safe_load((ROOT / "models/regulatory/signs/_unit_tests.yml").read_text())["unit_tests"]
    [weighing] = (test for test in tested if test["model"] == "int_weighings")
    expected = {row["combination"] for row in csv.DictReader(weighing["expect"]["rows"].splitlines())}
    assert expected == {"", *(rule["combination"] for rule in rules)}


def cause_of(bank, name, kind, code):
    sql = "select cause_id from quality.cause_rows where transaction_id = ? and kind = ? and code = ?"
    return bank.one(sql, name, kind, code)


def test_doubts_with_one_cause_are_one_item(doubted):
    cause = cause_of(doubted, "VAGUE-1", "DOUBT", "COUNTRY_UNKNOWN")
    assert f"{cause}  2 doubts  COUNTRY_UNKNOWN" in doubted.cli("review").out
    assert "VAGUE-2" in doubted.cli("review", cause.lower()).out
    assert doubted.one("select sum(row_count) from quality.causes where kind = 'DOUBT'") == doubted.one(
        "select count(distinct (batch_id, source_row)) from regulatory.coverage where outcome = 'UNRESOLVED'"
    )
    assert "no report is owed" in doubted.cli("review", cause, "--note", "Seen", expect=2).err
    assert "list the causes again" in doubted.cli("review", "C-0", expect=2).err


@pytest.mark.slow
def test_one_review_answers_the_rows_that_it_lists_and_no_later_one(doubted, tmp_path):
    bank = doubted.copy(tmp_path)
    cause = cause_of(bank, "VAGUE-1", "DOUBT", "COUNTRY_UNKNOWN")
    ruling = ("--not-reportable", "--note", 'Both "domestic", says payments', "--user", "CO")
    bank.cli("review", cause, *ruling)
    bank.load(transactions_later=[transaction("VAGUE-3", "3.00", DAY, **VAGUE)])
    flag = cause_of(bank, "VAGUE-1", "FLAG", "party_missing")
    assert "loaded since" in bank.cli("review", flag, "--note", "Seen", expect=2).err
    bank.cli("build")
    assert "list the causes again" in bank.cli("review", flag, "--note", "Seen", expect=2).err
    doubts = bank.status()["unresolved_coverage"]
    bank.cli("review", cause_of(bank, "VAGUE-1", "FLAG", "party_missing"), "--note", "Seen")

    reviewed, still_open = [("NOT_REPORTABLE", "REVIEWED")], [("UNRESOLVED", "COUNTRY_UNKNOWN")]
    assert [bank.coverage(f"VAGUE-{n}", "IFTI") for n in (1, 2, 3)] == [reviewed, reviewed, still_open]
    assert bank.status()["unresolved_coverage"] == doubts
    sql = "select transaction_id, kind from quality.cause_rows where transaction_id like 'VAGUE%'"
    assert bank.rows(sql) == [("VAGUE-3", "DOUBT")]
    assert "reviewed its flag party_missing" in bank.cli("trace", "VAGUE-1").out
