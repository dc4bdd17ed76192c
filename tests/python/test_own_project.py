"""A user's own dbt project, with fincrime as a package: its rules, its parameters, and what happens when it fails."""

import hashlib
import shutil

import pytest
from support import cash, transaction

pytestmark = pytest.mark.slow
RULE = """
select rule_code, business_date, cast(null as string) as party_id, credit_account_id as account_id, transaction_id,
    40 as score, 'Because.' as reason
from ({{{{ fincrime.monitored('{}', ref('attempts')) }}}}) as monitored where {}
""".format
MODELS = {
    "custom_own_parameter": RULE("CUSTOM_OWN", "reporting_amount = exactly"),
    "custom_no_parameters": RULE("CUSTOM_BARE", "transaction_id = '{{ var(\"watched\") }}'"),
    "payer_names": """
        {{ config(materialized='restated', meta={'restate_by': 'business_date'}) }}
        select business_date, legal_name from {{ ref('fct_transactions') }}
        join {{ ref('dim_party') }} on payer_id = party_id and is_current where {{ fincrime.restating() }}
    """,
}
ALERTS = "select rule_code, account_id, status from monitoring.alerts order by 1, 2"


def edit(path, old, new):
    assert old in path.read_text()
    path.write_text(path.read_text().replace(old, new))


def _prepare(bank):
    project = bank.folder / "ours"
    bank.cli("init", project)
    for name, sql in MODELS.items():
        bank.write(f"ours/models/{name}.sql", sql)
    rules = "[custom_large_cheque, custom_own_parameter, custom_no_parameters]\n  watched: A"
    edit(project / "dbt_project.yml", "[custom_large_cheque]", rules)
    amounts = {"A": "50000.00", "B": "50000.00", "C": "49999.99"}
    # docs/monitoring.md says how an alert's id is made.
    alert_id = "AL-" + hashlib.md5(b"CUSTOM_LARGE_CHEQUE|account A|2026-03-02").hexdigest()[:16].upper()
    bank.load(
        transactions=[
            *(transaction(n, amount, transaction_type="CHEQUE", credit_account_id=n) for n, amount in amounts.items()),
            cash("CASH", credit_account_id="D", payer_id="P"),
        ],
        parties="party_id,party_type,legal_name\nP,PERSON,Old Name\n",
        alert_decisions=f"alert_id,decision,decided_at\n{alert_id},close,2026-03-03\n",
        monitoring_parameters="rule_code,parameter,value\nCUSTOM_OWN,exactly,49999.99\n",
    )
    bank.write("build.txt", bank.cli("build", "--project", project).err)


@pytest.fixture(scope="module")
def extended(shared):
    return shared("extended", _prepare)


@pytest.fixture
def own(extended, tmp_path):
    """A copy of the workspace and of its project."""
    bank = extended.copy(tmp_path)
    shutil.copytree(extended.folder / "ours", tmp_path / "ours", symlinks=True)
    (bank.home / "project.txt").write_text(str(tmp_path / "ours"))
    return bank


def test_own_models_and_rules_join_the_build(extended):
    assert extended.rows(ALERTS) == [
        ("CUSTOM_BARE", "A", "OPEN"),
        ("CUSTOM_LARGE_CHEQUE", "A", "CLOSED"),
        ("CUSTOM_LARGE_CHEQUE", "B", "OPEN"),
        ("CUSTOM_OWN", "C", "OPEN"),
    ]
    assert extended.column("select reporting_cash_amount from our_bank.cash_by_branch") == [10000]
    assert "3 alerts open" in extended.cli("status", "--check", expect=3).out


def test_only_a_rule_with_no_parameters_is_warned_about(extended):
    [warning] = [line for line in (extended.folder / "build.txt").read_text().splitlines() if "Warning" in line]
    assert "CUSTOM_BARE has no parameters" in warning


@pytest.mark.thorough
def test_the_project_is_remembered_and_gives_a_rebuilds_result(own):
    edit(own.folder / "ours/dbt_project.yml", "watched: A", "watched: B")
    own.cli("export", "ttr", "--format", "csv", "--out", own.folder / "out")
    own.load(parties="party_id,party_type,legal_name,valid_from\nP,PERSON,New Name,2026-06-01\n")
    own.cli("filed", *own.folder.glob("out/manifest*"), "--at", "2026-03-04")
    assert own.rows(ALERTS)[:2] == [("CUSTOM_BARE", "B", "OPEN"), ("CUSTOM_LARGE_CHEQUE", "A", "CLOSED")]
    assert own.column("select legal_name from our_bank.payer_names") == ["New Name"]
    own.cli("build", "--no-project")
    assert own.rows(ALERTS) == []
    assert "up to date" in own.cli("build").err


@pytest.mark.parametrize(
    ("path", "sql", "named"),
    [
        ("models/custom_own_parameter.sql", "select nothing", "custom_own_parameter"),
        ("models/custom_own_parameter.sql", RULE("CUSTOM_OWN", "true").replace("40 as", "400 as"), "is not from 0"),
        ("models/unreadable.sql", "{{ ref('nothing') }}", "the project"),
        ("tests/no_cash.sql", "select transaction_id from {{ ref('fct_transactions') }} where amount = 25000", "NEW"),
    ],
    ids=["model", "output", "parse", "test on the star"],
)
def test_a_failure_of_ones_own_holds_up_no_report(own, extended, path, sql, named):
    own.write(f"ours/{path}", sql)
    own.load(transactions=[cash("NEW", "25000.00", credit_account_id="D")])
    assert named in own.cli("build", expect=1).err
    assert own.column("select subject_id from regulatory.obligations order by 1") == ["CASH", "NEW"]
    assert own.rows(ALERTS) == extended.rows(ALERTS)
    assert "monitoring" in own.cli("status", "--check", expect=3).out
    own.cli("export", "ttr", "--format", "csv", "--out", own.folder / "out")
