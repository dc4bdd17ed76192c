"""One bank that holds every way in which real extracts of customers and books differ from whole, dated rows."""

from support import EXAMPLES, FAULTS, cash

CUSTOMERS, BOOKS = FAULTS / "customers", FAULTS / "books"
HOME = {"address_line": "4 Quandong St", "suburb": "Sydney", "state": "NSW", "postcode": "2000", "country": "AU"}


def person(name, legal_name, **more):
    return {"party_id": name, "party_type": "PERSON", "legal_name": legal_name} | HOME | more


def deposit(name, account, amount, at):
    return cash(name, amount, at, credit_account_id=account, branch_id="SYD")


def _mapped(bank, folder, prefix):
    for mapping in sorted(folder.glob(f"{prefix}*.yml")):
        bank.cli("load", folder / f"{mapping.name.split('.')[0]}.csv", "--mapping", mapping)


def first_day(bank):
    bank.cli("load", FAULTS / "two-branches")
    bank.load(parties_before=[person("DZS", "Tamsin Earlier", birth_date="1980-01-02")])
    for case in sorted([*CUSTOMERS.iterdir(), *BOOKS.iterdir()]):
        if case.name not in ("ofx-qif-bai2", "paypal-refund"):
            bank.cli("load", case / "1")
    _mapped(bank, BOOKS / "card-signs/1", "card")
    for file, name in (("wise-conversion/1/statement_AUD", "wise"), ("wise-conversion/1/statement_USD", "wise"),
                       ("paypal-refund/1/Download", "paypal")):  # fmt: skip
        for mapping in (name, f"{name}_balances"):
            bank.cli("load", BOOKS / f"{file}.csv", "--mapping", EXAMPLES / f"payment_exports/{mapping}.yml")
    bank.load(
        accounts_own="account_id,account_type,account_status\nICE,SAVINGS,FROZEN\nBOTH,SAVINGS,\nMOVED,SAVINGS,\n"
        "TWICE,SAVINGS,\n",
        parties_own=[person("AGAIN", "Ada First", birth_date="1970-01-01", valid_from="2020-01-01")],
        account_holders_own="account_id,party_id,holder_type,valid_from,valid_to\nBOTH,B1,PRIMARY,,\nBOTH,B2,JOINT,,\n"
        "MOVED,M1,,,2026-12-09\nMOVED,M2,,2026-12-09,\n",
        transactions_own=[
            *(deposit(f"BOTH-{day}", "BOTH", "9000.00", f"2026-12-0{day} 10:00") for day in (7, 8)),
            *(deposit(f"MOVED-{day}", "MOVED", "9000.00", f"2026-12-0{day} 10:00") for day in (8, 9)),
            deposit("PUT-BACK", "BOTH", "31000.00", "2026-12-01 10:00"),
            deposit("BY-KEY", "BOTH", "32000.00", "2026-12-01 11:00"),
            deposit("TWICE", "TWICE", "80.00", "2026-12-11 18:00") | {"settled_at": "2026-12-14 03:00"},
        ],
        balances_own="balance_id,balance_date,balance_type,currency_code,balance\nTWICE,2026-12-10,DEPOSIT,AUD,0\n"
        "TWICE,2026-12-11,DEPOSIT,AUD,80\nTWICE,2026-12-14,DEPOSIT,AUD,160\n",
    )
    bank.cli("build")


def second_day(bank):
    for step in sorted(CUSTOMERS.glob("*/2")):
        bank.cli("load", step)
    back = deposit("PUT-BACK", "BOTH", "31000.00", "2026-12-01 10:00")
    bank.load(
        accounts_limits="account_id,overdraft_limit\nICE,500.00\n",
        parties_again=[person("AGAIN", "Bo Second", birth_date="1999-09-09", valid_from="2026-01-01")],
        transactions_changes=[back | {"Op": "D"}, back | {"Op": "I"}, {"Op": "D", "transaction_id": "BY-KEY"}],
        exchange_rates_changes="Op,base_currency_code,quote_currency_code,rate,rate_at\nD,USD,AUD,1.5,2026-12-14\n",
    )
    bank.cli("build")
