import re

import pytest


@pytest.mark.parametrize(
    ("name", "phrases"),
    [
        ("RU2", ["transactions.csv line 2", "line 3", "id_reused", "AUD 14000.00", "is OWED, due 2026-11-16"]),
        ("rba-lookahead", ["USD 6650.00 is AUD 10075.76", "RBA", "2026-12-15 16:00 AEDT", "DEBIT", "CREDIT"]),
        ("QR1", ["quarantined", "2026-11-31", "UNRESOLVED (QUARANTINED)"]),
        ("NOT-NEAR", ["BELOW_THRESHOLD", "AUD 9699.98 against a threshold of AUD 10000.00"]),
        ("TIP", ["accepted into its history", "no sign of cash", "no sign of a border"]),
        ("TWO", ["TTR for TWO filed on 2026-12-18, with receipt R-7", "FILED_BY_HAND"]),
        ("PND-1", ["seen_twice", "STRUCK_OUT", "CO reviewed PND-1 on 2026-12-18"]),
        ("WE-CARD", ["For: the payee's BIC is foreign; the payee's account is a", "Against: it is a card payment."]),
        ("HN-ATM", ["ordinary (ATM_USED_ABROAD)", "two amounts imply 1.7634"]),
        ("VOIDED", ["voided", "From the test system"]),
    ],
)
def test_a_trace_tells_the_story_and_shows_no_suspicion(reviewed, name, phrases):
    story = reviewed.cli("trace", name).out
    assert [phrase for phrase in phrases if phrase not in story] == []
    assert not re.search(r"zebra|smr|suspic|alert", story, re.IGNORECASE)


def test_a_row_with_no_id_is_traced_by_its_place(reviewed):
    place = reviewed.one("select min(subject_id) from regulatory.coverage where detail = 'transaction_id is empty'")
    assert "transaction_id is empty" in reviewed.cli("trace", place).out


def test_an_unknown_id_is_refused_and_so_is_a_suspicions(reviewed):
    place = reviewed.one("select 'batch ' || batch_id || ' row 2' from quality.batches where feed = 'suspicions'")
    for name in ("NOPE", "' or 1=1 --", "ZEBRA", place):
        assert "no transaction row" in reviewed.cli("trace", name, expect=2).err


def test_every_kind_of_row_can_be_traced(after):
    names = after.column("""select min(coalesce(record_id, subject_id)) from quality.quarantine
        where feed = 'transactions' group by rule_codes
        union select min(subject_id) from regulatory.coverage group by reason""")
    assert len(names) > 20
    assert all("Reports" in after.cli("trace", name).out for name in names)
