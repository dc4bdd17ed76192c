"""A user's own dbt project, with fincrime as a package, and decisions on the alerts that it raises."""

import hashlib

from support import transaction


def test_own_models_and_rules_join_the_build(bank):
    project = bank.folder / "ours"
    bank.cli("init", project)
    cheques = [transaction(name, "50000.00", transaction_type="CHEQUE", credit_account_id=name) for name in "AB"]
    # docs/monitoring.md says how an alert's id is made.
    alert_id = "AL-" + hashlib.md5(b"CUSTOM_LARGE_CHEQUE|account A|2026-03-02").hexdigest()[:16].upper()
    bank.load(transactions=cheques, alert_decisions=f"alert_id,decision,decided_at\n{alert_id},close,2026-03-03\n")
    bank.cli("build", "--project", project)
    assert bank.rows("select rule_code, account_id, status from monitoring.alerts order by 2") == [
        ("CUSTOM_LARGE_CHEQUE", "A", "CLOSED"),
        ("CUSTOM_LARGE_CHEQUE", "B", "OPEN"),
    ]
    assert bank.column("select account_id from monitoring.account_risk") == ["B"]
    assert bank.rows("from our_bank.cash_by_branch") == []
    assert "1 alert open" in bank.cli("status", "--check", expect=3).out
