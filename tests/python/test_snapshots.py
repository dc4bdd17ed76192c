"""A bank that sends all its accounts and balances each day."""

import pytest
from support import differences, transaction

pytestmark = pytest.mark.slow


def accounts(**titles):
    return [{"account_id": name, "account_title": titles.get(name, "Usual")} for name in "ABCD"]


def holders(holder_type="PRIMARY"):
    return [{"account_id": "A", "party_id": "P", "holder_type": holder_type}]


def balance(name, day, amount, **more):
    row = {"balance_id": name, "balance_date": f"2026-03-{day:02}", "balance": amount}
    return row | {"balance_type": "DEPOSIT", "currency_code": "AUD"} | more


def movement(name, balance_id, day, amount):
    row = {"transaction_id": name, "balance_id": balance_id, "effective_date": f"2026-03-{day:02}", "amount": amount}
    return row | {"type": "CREDIT", "currency_code": "AUD"}


def credit(account, day, amount):
    return transaction(f"{account}{day}", amount, f"2026-03-{day:02}", credit_account_id=account)


IN_PERTH = "2026-03-02T14:00:00Z"
FIRST = {
    "accounts": accounts(),
    "account_holders": holders(),
    "branches": [{"branch_id": "PERTH", "time_zone": "Australia/Perth"}],
    "transactions": [
        *(credit(*facts) for facts in (("A", 10, "10"), ("B", 4, "5"), ("C", 7, "7"), ("D", 22, "1"))),
        # The second state has no branch, so it is read as 3 March, and the first dates it 2 March.
        transaction("W", at=IN_PERTH, status="PENDING", credit_account_id="WEST", branch_id="PERTH"),
        transaction("W", at=IN_PERTH, status="REVERSED", credit_account_id="WEST"),
    ],
    "balances": [
        *(balance("A", day, amount) for day, amount in ((1, 100), (11, 113), (20, 113))),
        *(balance("B", day, amount) for day, amount in ((3, 0), (5, 5), (21, 5))),
        *(balance("C", day, amount) for day, amount in ((6, 0), (8, 7), (20, 7))),
        *(balance("D", day, 0) for day in (1, 20)),
        *(balance("WEST", day, amount) for day, amount in ((1, 0), (2, 100))),
        *(balance("OWN", day, amount) for day, amount in ((1, 0), (20, 30))),
    ],
    "balance_transactions": [movement("M1", "OWN", 2, "10"), movement("M2", "OWN", 15, "20")],
}
# Each reaches back less far than the one before, so that none can repair what an earlier one left stale.
LATER = [
    ("2026-03-02", {"transactions": [transaction("UNDO", at="2026-03-10", reverses_transaction_id="W")]}),
    ("2026-03-03", {"balance_transactions": [movement("M3", "B", 21, "0.01")], "accounts": accounts(A="Changed")}),
    (
        "2026-03-06",
        {
            "balances": [balance("C", 21, 7, account_id="X")],
            "accounts": accounts(A="Changed", B="Late"),
            "account_holders": holders("JOINT"),
        },
    ),
    ("2026-03-09", {"transactions": [credit("A", 9, "3")], "account_holders": holders() * 2}),
    (
        "2026-03-12",
        {
            "balances": [balance("OWN", 12, 10), balance("A", 1, 100)],
            "balance_transactions": [movement("M1", "OWN", 2, "11"), movement("M2", "OWN", 15, "20")],
            "accounts": accounts(B="Late"),
            "account_holders": holders() * 3,
        },
    ),
    ("2026-03-23", {"balances": [balance("D", 23, 1), balance("A", 23, 114)], "accounts": accounts(B="Late")[::-1]}),
]


def test_each_day_restates_only_from_its_first_change_and_ends_as_a_rebuild_does(bank, tmp_path):
    bank.load(**FIRST)
    bank.cli("build")
    assert bank.column("select balance_id from reconciliation.unreconciled_activity") == ["D"]
    for first_date, feeds in LATER:
        bank.load(**feeds)
        reached = [f"+checks,source:landing.{feed}+" for feed in feeds]
        assert bank.dbt("run", "--select", *reached).returncode == 0
        [checks] = [node for node in bank.dbt_nodes() if node["name"] == "checks"]
        assert f"between date '{first_date}' and date '9999-12-31'" in checks["compiled_code"]

    bank.cli("build")
    assert bank.rows("select break_id, difference::varchar from reconciliation.breaks order by 1") == [
        ("A:2026-03-23:balance", "1.00000000"),
        ("B:2026-03-05:balance", "5.00000000"),
        ("B:2026-03-21:balance", "-0.01000000"),
        ("C:2026-03-08:balance", "7.00000000"),
        ("OWN:2026-03-02:id_reused", "11.00000000"),
    ]
    assert bank.column("select balance_id from reconciliation.unreconciled_activity") == ["WEST"]
    titles = "select account_title from core.dim_account where account_id = 'A' order by valid_from"
    assert bank.column(titles) == ["Usual", "Changed", "Usual"]
    accepted = "select accepted_count from quality.batches where feed = ? order by batch_id"
    assert bank.column(accepted, "accounts") == [4, 1, 1, 1, 0]
    assert bank.column(accepted, "account_holders") == [1, 1, 1, 0]

    rebuilt = bank.copy(tmp_path / "rebuilt", landing_only=True)
    rebuilt.cli("build")
    staged = [f"staging.stg_{feed}" for feed in ("accounts", "account_holders", "balances", "balance_transactions")]
    files = (side.home / "warehouse.duckdb" for side in (bank, rebuilt))
    assert differences(*files, [*rebuilt.published_tables(), *staged]) == {}
