"""AUSTRAC's suspicious matter report, version 2.0."""

import re

from fincrime.exports.austrac import Form
from fincrime.exports.xml import Report, UnfitError, digits, optional, shortened, text, wrap, yes_no
from fincrime.warehouse.reader import Row

_YEARS, _BIRTH_YEARS = range(2000, 2036), range(1870, 2036)
_REASONS = "AF AT AV CB CC CF CI CL CR DW FN IC IF IR NS OW PH RI SB SC SS UA UC UF UG UN UT UU UX"
_SERVICES = (
    "ACC_DEP AFSL_ARR BET_ACC BULSER BUS_LOAN BUS_RSA CHQACCSS CRDACCSS CUR_EXCH CUST_DEP DCE DEBTINST "
    "FIN_EFT GAMCHSKL GAM_BETT GAM_EXCH GAM_MACH LEASING LIFE_INS PAYORDRS PAYROLL PENSIONS RS SECURITY "
    "SUPERANN TRAVLCHQ VALCARDS"
)
_CASH_TYPES = {"CASH_DEPOSIT": "AD", "ATM_DEPOSIT": "AD", "CASH_WITHDRAWAL": "CW", "ATM_WITHDRAWAL": "CW"}


def _render(report: Report, row: Row) -> str:
    services = row["designated_services"].split()
    if unknown := set(services) - set(_SERVICES.split()):
        raise UnfitError(f"the form has no designated service {min(unknown)}")
    branch = report.group(
        "reportingBranch",
        optional("branchId", row["branch_id"], ".{1,35}"),
        text("name", row["reporting_branch_name"], 120),
    )
    return report.group(
        "smr",
        report.group("header", text("reReportRef", row["suspicion_id"], 40), branch),
        report.group(
            "smDetails",
            *(text("designatedSvc", service) for service in services),
            _reasons(row),
            report.amount("grandTotal", row["reporting_amount"]),
        ),
        report.group("suspGrounds", text("groundsForSuspicion", row["grounds"])),
        _person(report, row),
        *(_transaction(report, transaction) for transaction in row["transactions"] or ()),
        report.group("additionalDetails", text("offence", row["offence"])),
    )


def _reasons(row: Row) -> str:
    codes = re.split(r"[\s,;]+", (row["reason"] or "").upper())
    if set(codes) <= set(_REASONS.split()):
        return "".join(text("suspReason", code) for code in dict.fromkeys(codes))
    # With no reason of its own, the report gives the start of its grounds.
    return text("suspReasonOther", row["reason"] or shortened(row["grounds"], 200), 200)


def _person(report: Report, row: Row) -> str:
    if row["birth_date"] and row["birth_date"].year not in _BIRTH_YEARS:
        raise UnfitError(f"the birth date of {row['party_id']} is outside the years that the form allows")
    address = "".join(
        [
            text("addr", row["address_line"], 140),
            text("suburb", row["suburb"], 35),
            text("state", row["state"], 35),
            text("postcode", row["postcode"], 15),
            text("country", row["country_name"], 35),
        ]
    )
    occupation = text("description", row["occupation"], 150)
    return report.group(
        "suspPerson",
        text("fullName", row["legal_name"], 140),
        address and report.group("mainAddress", address),
        optional("phone", row["phone"], ".{1,20}"),
        optional("email", row["email"], "(?=.{0,250}$)[^@]+@[^@]+"),
        *(_account(report, account) for account in row["accounts"] or ()),
        occupation and report.group("indOcc", occupation),
        digits("abn", row["abn"], 11),
        digits("acn", row["acn"], 9),
        wrap("businessDetails", text("businessStruct", "C")) if row["party_type"] == "COMPANY" else "",
        wrap("individualDetails", text("dob", row["birth_date"])) if row["birth_date"] else "",
        yes_no("personIsCustomer", True) if row["accounts"] else "",
    )


def _account(report: Report, account: Row) -> str:
    return report.group(
        "account",
        text("title", shortened(account["account_title"], 140)),
        digits("bsb", account["bsb"], 6),
        text("number", account["account_number"], 34),
        text("type", account["smr_account_type"]),
    )


def _transaction(report: Report, row: Row) -> str:
    if row["business_date"].year not in _YEARS:
        raise UnfitError(f"the date of {row['transaction_id']} is outside the years that the form allows")
    kind = text("txnType", _CASH_TYPES.get(row["transaction_type"])) or wrap(
        "txnTypeOther",
        text("txnType", "OI" if row["is_incoming"] else "OO"),
        text("txnTypeDesc", row["transaction_type"].replace("_", " ").capitalize()),
    )
    foreign = ""
    if row["currency_code"] != row["reporting_currency_code"]:
        amount = report.amount("amount", row["amount"])
        foreign = report.group("foreignCurr", text("currency", row["currency_code"], 3), amount)
    return report.group(
        "txnDetail",
        text("txnDate", row["business_date"]),
        kind,
        yes_no("txnCompleted", row["has_moved_funds"]),
        text("txnRefNo", row["transaction_id"], 40),
        report.amount("txnAmount", row["reporting_amount"]),
        report.amount("cashAmount", row["reporting_cash_amount"]),
        foreign,
    )


SMR_FORM = Form(
    name="smr",
    version="2-0",
    subject="suspicion_id",
    setting="austrac_re_number",
    header=("reNumber",),
    sequence_digits=2,
    query="""
        select * from ({rows})
        left join (
            select suspicion_id, list(named order by business_date, transaction_id) as transactions
            from restricted.smr_transactions as named group by suspicion_id
        ) using (suspicion_id)
        left join (
            select suspicion_id, list(held order by account_id) as accounts
            from restricted.smr_accounts as held group by suspicion_id
        ) using (suspicion_id)
        order by due_at, suspicion_id
    """,
    render=_render,
)
