"""Customers, accounts and books as real extracts send them."""

from datetime import date

import pytest
from support import differences

pytestmark = pytest.mark.slow


def current(bank, party, columns):
    return bank.one(f"select {columns} from core.dim_party where party_id = ? and is_current", party)


def customers(bank, name):
    return bank.one("select customer_ids from regulatory.ttr where transaction_id = ?", name)


def alerted(bank, rule):
    sql = """select transaction_id from monitoring.alert_transactions join monitoring.alerts using (alert_id)
        where rule_code = ?"""
    return set(bank.column(sql, rule))


def test_a_column_that_a_file_lacks_keeps_its_value(extracted):
    assert current(extracted, "PUP", "legal_name, sanctions_status, risk_rating") == (
        "Ottoline Varnshaw", "CONFIRMED_MATCH", "HIGH",
    )  # fmt: skip
    assert "PU2" in alerted(extracted, "SANCTIONED_PARTY")
    sql = "select account_status, overdraft_limit from core.dim_account where account_id = 'ICE' and is_current"
    assert extracted.one(sql) == ("FROZEN", 500)


def test_debezium_dates_are_read_and_its_placeholder_is_no_value(extracted):
    assert current(extracted, "DZS", "legal_name") == "Tamsin Earlier"
    assert (current(extracted, "DZR", "birth_date") - date(1970, 1, 1)).days == 10112


def test_a_delete_erases_nothing(extracted):
    assert current(extracted, "CDQ", "legal_name, is_removed") == ("Maribel Oakenshott", True)
    assert customers(extracted, "CD1") == "CDP"
    deleted = [("UNRESOLVED", "DELETED_AT_SOURCE")]
    assert [extracted.coverage(name) for name in ("CD2", "BY-KEY")] == [deleted, deleted]
    assert extracted.coverage("BY-KEY", "IFTI") == []
    assert extracted.coverage("PUT-BACK") == [("REPORTABLE", "CASH_AT_OR_ABOVE_THRESHOLD")]
    assert "it is a delete" in extracted.one("select reasons from quality.quarantine where feed = 'exchange_rates'")


def test_every_name_is_screened_and_a_future_version_is_not_current(extracted):
    assert current(extracted, "FDP", "legal_name") == "Evander Muskgrove" or date.today() >= date(2027, 3, 1)
    matched = extracted.column("select party_id from monitoring.name_matches")
    assert sorted(matched) == ["CDQ", "DKP", "FDP", "PUP"]


def test_rows_at_odds_are_findings(extracted):
    sql = "select record_id, rule_code from quality.findings where feed in ('parties', 'accounts') order by all"
    assert extracted.rows(sql) == [
        ("AGAIN", "another_person"), ("DKP", "another_person"), ("DKP", "rows_conflict"), ("TCA", "rows_conflict"),
    ]  # fmt: skip


def test_a_first_version_reaches_back_and_says_so(extracted, tmp_path):
    assert [customers(extracted, name) for name in ("FV1", "FW1")] == ["FVP", "FWP"]
    assert current(extracted, "FVP", "is_assumed, year(valid_from)") == (True, 1900)
    warning = extracted.cli("export", "ttr", "--out", tmp_path).err
    assert "FV1: its report assumes later details of account FVA and party FVP" in warning and "FW1" not in warning


def test_an_end_alone_ends_the_holding(extracted):
    assert customers(extracted, "HE1") == "HEP"


def test_structuring_follows_the_person_and_the_account_with_one_alert(extracted):
    sql = """select list(transaction_id order by transaction_id), any_value(party_id) from monitoring.alerts
        join monitoring.alert_transactions using (alert_id)
        where rule_code = 'STRUCTURING' group by alert_id order by 1"""
    assert extracted.rows(sql) == [
        (["BOTH-7", "BOTH-8"], "B1"),
        (["JS1", "JS2"], "JSQ"),
        (["MOVED-8", "MOVED-9"], "M1"),
    ]


def test_a_number_links_by_date_and_bsb_or_is_in_doubt(extracted):
    sql = """select message_reference, credit_account_id, transaction_id from core.payment_messages
        join core.fct_transactions using (transaction_id)"""
    links = {reference: link for reference, *link in extracted.rows(sql.replace("credit_", "fct_transactions.credit_"))}
    assert [links[name][0] for name in ("NR-MARCH", "NR-DEC", "NB-BSB")] == ["NRO", "NRN", "NB2"]
    assert links["NB-BARE"][0] not in ("NB1", "NB2")
    assert "account_ambiguous" in extracted.findings(links["NB-BARE"][1], "FLAG")
    assert alerted(extracted, "RESTRICTED_ACCOUNT") == {links["NR-DEC"][1], "CL4", "TD1"}


def test_one_outside_account_is_one_counterparty(extracted):
    sql = "select count(distinct payee_counterparty_key) from core.fct_transactions where debit_account_id = ?"
    assert [extracted.one(sql, account) for account in ("CPA", "CPB")] == [1, 2]


def test_the_only_breaks_are_real(extracted):
    """A source that posts one payment on both its days is not excused by either."""
    assert extracted.rows("select break_id, difference from reconciliation.breaks order by all") == [
        ("TWICE:2026-12-14:balance", 80),
        ("WLT:2026-12-14:balance", 8000),
    ]
    passed = extracted.column("select distinct balance_id from reconciliation.checks where outcome = 'PASSED'")
    assert set(passed) == {"CC1", "CC2", "CC3", "PWA", "PAYPAL", "WISE-AUD", "WLT", "TWICE"}
    assert "the first CC2; in its mapping" in extracted.cli("status").out


def test_awkward_transactions_are_kept(extracted):
    sql = "select record_id from quality.quarantine where feed = 'transactions' and rule_codes <> 'deleted_at_source'"
    assert extracted.column(sql) == []
    assert extracted.one("select count(*) from core.fct_transactions where source_system = 'WISE'") == 4
    assert extracted.fact("PP2BB", "amount, subtotal_amount, fee_amount, debit_account_id") == (98, 100, -2, "PAYPAL")
    assert "pays_itself" in extracted.findings("SF1", "FLAG") and alerted(extracted, "RAPID_MOVEMENT") == set()


@pytest.mark.thorough
def test_it_ends_as_a_rebuild_does(extracted, tmp_path):
    rebuilt = extracted.copy(tmp_path, landing_only=True)
    rebuilt.cli("build")
    files = (bank.home / "warehouse.duckdb" for bank in (extracted, rebuilt))
    assert differences(*files, rebuilt.published_tables()) == {}
