"""AUSTRAC's suspicious matter report, version 2.0."""

from fincrime.exports.austrac import Form
from fincrime.exports.xml import Report, UnfitError, digits, optional, reference, shortened, text, wrap, yes_no
from fincrime.warehouse.reader import Row

_YEARS, _BIRTH_YEARS = range(2000, 2036), range(1870, 2036)
_CODES_THAT_NEED_WORDS = ("OI", "OO")


def _render(report: Report, row: Row) -> str:
    services, person = row["designated_services"].split(), report.new_id()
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
        _person(report, row, person) if row["party_id"] else _unidentified(report, row),
        *(_transaction(report, transaction, person) for transaction in row["transactions"] or ()),
        report.group("additionalDetails", text("offence", row["offence"])),
    )


def _reasons(row: Row) -> str:
    if row["reason_codes"]:
        return "".join(text("suspReason", code) for code in row["reason_codes"].split())
    # With no reason of its own, the report gives the start of its grounds.
    return text("suspReasonOther", row["reason"] or shortened(row["grounds"], 200), 200)


def _unidentified(report: Report, row: Row) -> str:
    return report.group("unidentPerson", text("descOfPerson", row["person_description"], 4000))


def _person(report: Report, row: Row, key: str) -> str:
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
    structure = text("businessStruct", row["business_structure"])
    individual = text("dob", row["birth_date"]) + optional("citizenCountry", row["citizenship_country_name"], ".{1,35}")
    return report.group(
        "suspPerson",
        text("fullName", row["legal_name"], 140),
        address and report.group("mainAddress", address),
        optional("phone", row["phone"], ".{1,20}"),
        optional("email", row["email"], "(?=.{0,250}$)[^@]+@[^@]+"),
        *(_account(report, account, row["legal_name"]) for account in row["accounts"] or ()),
        occupation and report.group("indOcc", occupation),
        digits("abn", row["abn"], 11),
        digits("acn", row["acn"], 9),
        structure and wrap("businessDetails", structure),
        individual and wrap("individualDetails", individual),
        _identification(report, row),
        yes_no("personIsCustomer", True) if any(account["is_holder"] for account in row["accounts"] or ()) else "",
        id=key,
    )


def _identification(report: Report, row: Row) -> str:
    if not row["id_type_code"]:
        return ""
    return report.group(
        "identification",
        text("type", row["id_type_code"]),
        optional("number", row["id_number"], ".{1,20}"),
        optional("issuer", row["id_issuer"], ".{1,100}"),
        optional("country", row["id_country_name"], ".{1,35}"),
    )


def _account(report: Report, account: Row, name: str) -> str:
    return report.group(
        "account",
        text("title", shortened(account["account_title"], 140)),
        digits("bsb", account["bsb"], 6),
        text("number", account["account_number"], 34),
        text("type", account["smr_account_type"]),
        "" if account["is_holder"] else text("acctSigName", name, 140),
    )


def _transaction(report: Report, row: Row, suspect: str) -> str:
    if row["business_date"].year not in _YEARS:
        raise UnfitError(f"the date of {row['transaction_id']} is outside the years that the form allows")
    kind = text("txnType", row["form_code"])
    if row["form_code"] in _CODES_THAT_NEED_WORDS:
        kind = wrap("txnTypeOther", kind, text("txnTypeDesc", row["transaction_type"].replace("_", " ").capitalize()))
    foreign = text("currency", row["foreign_currency_code"], 3) + report.amount("amount", row["foreign_amount"])
    return report.group(
        "txnDetail",
        text("txnDate", row["business_date"]),
        kind,
        yes_no("txnCompleted", row["is_completed"]),
        text("txnRefNo", row["transaction_id"], 40),
        report.amount("txnAmount", row["reporting_amount"]),
        report.amount("cashAmount", row["reporting_cash_amount"]),
        foreign and report.group("foreignCurr", foreign),
        _side(report, "senderDrawerIssuer", "payer", row, suspect),
        _side(report, "payee", "payee", row, suspect),
    )


def _side(report: Report, element: str, side: str, row: Row, suspect: str) -> str:
    """A reference to the suspect cannot carry an account, so a side with one is written out."""
    if row[f"is_{side}_suspected"] and not row[f"{side}_account"]:
        return report.group(element, reference("sameAsSuspPerson", suspect))
    address = optional("addr", row[f"{side}_address"], ".{1,140}")
    account = digits("bsb", row[f"{side}_bsb"], 6) + optional("number", row[f"{side}_account"], ".{1,34}")
    details = (
        optional("fullName", row[f"{side}_name"], ".{1,140}"),
        address and report.group("mainAddress", address),
        account and report.group("account", account),
    )
    return report.group(element, *details) if any(details) else ""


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
    details=("restricted.smr_transactions", "restricted.smr_accounts"),
)
