"""AUSTRAC's threshold transaction report, version 1.0."""

import re
from decimal import Decimal

from fincrime.exports.austrac import Form
from fincrime.exports.xml import Report, UnfitError, digits, optional, shortened, text, wrap, yes_no
from fincrime.warehouse.reader import Row

_FIRST_YEAR, _FIRST_BIRTH_YEAR = 2000, 1870
_PHONE = r"(?=.{0,20}$)(\+\d{1,3}[- ]?)?(\(\d{1,4}\)|\d{1,4})[- ]?(\d{2,4}[- ]?)+\d{2,4}"
_EMAIL = r"(?=.{0,320}$)[\w.%+-]+@[a-zA-Z0-9.-]+\.[a-zA-Z]{2,}"
_ID_TYPES = {
    "DRIVER_LICENCE": "D",
    "PASSPORT": "P",
    "PHOTO_ID": "PHOT",
    "BIRTH_CERTIFICATE": "BCNO",
    "BUSINESS_REGISTRATION": "BUSR",
}


def _render(report: Report, row: Row) -> str:
    if row["business_date"].year < _FIRST_YEAR:
        raise UnfitError(f"the form takes no date before {_FIRST_YEAR}")
    customers = {report.new_id(): party for party in row["parties"] if party["role"] == "CUSTOMER"}
    conductor = next((party for party in row["parties"] if party["role"] == "CONDUCTOR"), None)
    conducted, taken_by = _conducted(report, row, conductor, customers)
    recipients = [f'<sameAsCustomer refId="{customer}"/>' for customer in customers]
    if row["direction"] == "PROVIDED" and taken_by:
        recipients = [taken_by]
    return report.group(
        "ttr",
        wrap("lppDetails", yes_no("lppFlag", False)),
        *(
            report.group("customer", _details(report, party), _account(report, row, party), id=key)
            for key, party in customers.items()
        ),
        conducted,
        _transaction(report, row),
        *(report.group("recipient", recipient) for recipient in recipients),
        yes_no("isOtherDsProviderInvolved", False),
    )


def _conducted(report: Report, row: Row, conductor: Row | None, customers: dict[str, Row]) -> tuple[str, str | None]:
    """Who conducted it, or else how it was conducted; and a reference to that person."""
    if conductor is None:
        if row["channel"] == "ATM" and row["direction"] == "RECEIVED":
            method = text("method", "A")
        else:
            kind = "Deposit" if row["direction"] == "RECEIVED" else "Withdrawal"
            method = text("otherMethod", f"{kind} by channel {row['channel']}")
        return report.group("methodOfConductingTxn", method), None
    for key, customer in customers.items():
        same_id = conductor["party_id"] and conductor["party_id"] == customer["party_id"]
        if same_id or (not conductor["party_id"] and conductor["legal_name"] == customer["legal_name"]):
            reference = f'<sameAsCustomer refId="{key}"/>'
            return report.group("otherPerson", reference), reference
    if conductor["party_type"] == "COMPANY":
        # The form's other person must be an individual.
        method = text("otherMethod", f"Conducted for {conductor['legal_name']}", 500)
        return report.group("methodOfConductingTxn", method), None
    key = report.new_id()
    person = report.group(
        "otherPerson",
        _details(report, conductor),
        yes_no("isRepresentingOrganisation", False),
        yes_no("isAuthorisationUsed", False),
        id=key,
    )
    return person, f'<sameAsOtherPerson refId="{key}"/>'


def _details(report: Report, party: Row) -> str:
    is_company = party["party_type"] == "COMPANY"
    address = ""
    if party["has_street_address"]:
        address = _address(report, "businessAddress" if is_company else "residentialAddress", party)
    rest = (
        address,
        optional("phone", party["phone"], _PHONE),
        optional("email", party["email"], _EMAIL),
        text("occupationBusinessActivity", party["occupation"], 500),
        _identification(report, party),
    )
    if is_company:
        name = text("fullLegalName", party["legal_name"], 140)
        numbers = digits("abn", party["abn"], 11), digits("acn", party["acn"], 9)
        return wrap("organisationDetails", name, *numbers, *rest)
    if party["birth_date"] and party["birth_date"].year < _FIRST_BIRTH_YEAR:
        raise UnfitError(f"the birth date of {party['party_id']} is before {_FIRST_BIRTH_YEAR}")
    return wrap(
        "individualDetails",
        text("fullName", party["legal_name"], 140),
        text("birthDate", party["birth_date"]),
        text("citizenshipCountryCode", party["citizenship_country"]),
        *rest,
    )


def _identification(report: Report, party: Row) -> str:
    if not all(party[name] for name in ("id_type", "id_number", "id_issuer", "id_country")):
        return ""
    return yes_no("isIdentityVerified", True) + report.group(
        "identification",
        text("type", _ID_TYPES[party["id_type"]]),
        text("number", party["id_number"], 100),
        text("issuer", party["id_issuer"], 100),
        text("countryCode", party["id_country"]),
    )


def _address(report: Report, name: str, place: Row, prefix: str = "") -> str:
    return report.group(
        name,
        text("addr", place[f"{prefix}address_line"], 140),
        text("suburb", place[f"{prefix}suburb"], 35),
        text("state", place[f"{prefix}state"], 35),
        text("postcode", place[f"{prefix}postcode"], 15),
        text("countryCode", place[f"{prefix}country"]),
    )


def _account(report: Report, row: Row, holder: Row) -> str:
    if not row["account_id"]:
        return yes_no("isAccountInvolved", False)
    if not (kind := row["ttr_account_type"]):
        raise UnfitError(f"missing account type ({row['account_id']})")
    return yes_no("isAccountInvolved", True) + report.group(
        "account",
        text("type", kind),
        text("title", shortened(row["account_title"], 140)),
        digits("bsb", row["bsb"], 6) if kind != "CARD" else "",
        text("number", row["account_number"], 50),
        yes_no("isAccountProvider", True),
        yes_no("isAccountHolder", True),
        yes_no("isAccountSignatory", holder["is_signatory"]),
    )


def _transaction(report: Report, row: Row) -> str:
    is_deposit = row["direction"] == "RECEIVED"
    cash_side, other_side = [_cash(report, row)], []
    if rest := row["reporting_total_amount"] - row["reporting_amount"]:
        cash_side.append(_other_money(report, is_deposit, rest, "Part that was not cash"))
    if row["account_id"]:
        entry = "Credit to the account" if is_deposit else "Debit to the account"
        other_side.append(_other_money(report, not is_deposit, row["reporting_total_amount"], entry))
    return report.group(
        "transaction",
        text("designatedService", row["designated_service"]),
        _address(report, "txnLocation", row, "location_"),
        text("txnDate", row["business_date"]),
        text("txnTime", row["local_time"] and f"{row['local_time']:%H:%M:%S}"),
        text("txnRefNo", row["transaction_id"], 60),
        text("physicalCurrencyDirection", row["direction"]),
        report.group("moneyReceived", *(cash_side if is_deposit else other_side)),
        report.group("moneyProvided", *(other_side if is_deposit else cash_side)),
        _dollars(report, "totalAmount", row["reporting_total_amount"]),
    )


def _cash(report: Report, row: Row) -> str:
    if row["exchange_rate"] is None:
        return wrap("cash", _dollars(report, "ausCash", row["cash_amount"]))
    code = row["currency_code"]
    foreign = report.group(
        "foreignCash",
        text("currencyCode" if re.fullmatch("[A-Z]{3}", code) else "currencyOther", code),
        report.amount("amount", row["cash_amount"]),
        report.rate("exchangeRate", row["exchange_rate"]),
    )
    return wrap("cash", foreign)


def _other_money(report: Report, is_received: bool, amount: Decimal, description: str) -> str:
    outer, inner = ("otherMoneyReceived", "oti") if is_received else ("otherMoneyProvided", "oto")
    return wrap(outer, _dollars(report, inner, amount, text("description", description)))


def _dollars(report: Report, name: str, amount: Decimal, *more: str) -> str:
    return report.group(name, text("currencyCode", "AUD"), report.amount("amount", amount), *more)


TTR_FORM = Form(
    name="ttr",
    version="1-0",
    subject="transaction_id",
    setting="austrac_account_number",
    header=("reAustracAccountNumber", "submitterAustracAccountNumber"),
    sequence_digits=4,
    query="""
        select * from ({rows})
        left join (
            select transaction_id, list(party order by role, party_id) as parties
            from regulatory.report_parties as party where report_type = 'TTR' group by transaction_id
        ) using (transaction_id)
        order by business_date, transaction_id
    """,
    render=_render,
)
