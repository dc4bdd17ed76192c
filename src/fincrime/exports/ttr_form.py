"""AUSTRAC's threshold transaction report, version 1.0."""

import re
from decimal import Decimal

from fincrime.exports.austrac import Form
from fincrime.exports.xml import Report, UnfitError, digits, optional, reference, shortened, text, wrap, yes_no
from fincrime.warehouse.reader import Row

_FIRST_YEAR, _FIRST_BIRTH_YEAR = 2000, 1870
_PHONE = r"(?=.{0,20}$)(\+\d{1,3}[- ]?)?(\(\d{1,4}\)|\d{1,4})[- ]?(\d{2,4}[- ]?)+\d{2,4}"
_EMAIL = r"(?=.{0,320}$)[\w.%+-]+@[a-zA-Z0-9.-]+\.[a-zA-Z]{2,}"


def _render(report: Report, row: Row) -> str:
    if row["business_date"].year < _FIRST_YEAR:
        raise UnfitError(f"the form takes no date before {_FIRST_YEAR}")
    parties = {report.new_id(): party for party in row["parties"]}
    customers = {key: party for key, party in parties.items() if party["role"] == "CUSTOMER"}
    conductors = [_conductor(report, key, party, customers) for key, party in parties.items() if party["is_conductor"]]
    provider = text("fullName", row["other_provider_name"], 140)
    return report.group(
        "ttr",
        wrap("lppDetails", yes_no("lppFlag", False)),
        *(
            report.group("customer", _details(report, party), _account(report, row, party), id=key)
            for key, party in customers.items()
        ),
        *(conductors or [_method(report, row)]),
        _transaction(report, row),
        *(_recipient(report, key, party) for key, party in parties.items() if party["is_recipient"]),
        yes_no("isOtherDsProviderInvolved", bool(provider)),
        provider and report.group("otherDsProvider", provider),
    )


def _method(report: Report, row: Row) -> str:
    method = text("method", row["conduct_method"]) or text("otherMethod", row["conduct_description"], 500)
    return report.group("methodOfConductingTxn", method)


def _conductor(report: Report, key: str, party: Row, customers: dict[str, Row]) -> str:
    if key in customers:
        return report.group("otherPerson", reference("sameAsCustomer", key))
    represented = [k for k, c in customers.items() if c["party_id"] and c["party_id"] == party["represented_party_id"]]
    return report.group(
        "otherPerson",
        _details(report, party),
        yes_no("isRepresentingOrganisation", bool(represented)),
        *(reference("representsOrganisation", customer) for customer in represented),
        yes_no("isAuthorisationUsed", bool(party["authority"])),
        *(text("agencyAuthorisation", party["authority"], 500, about=customer) for customer in customers),
        id=key,
    )


def _recipient(report: Report, key: str, party: Row) -> str:
    if party["role"] == "RECIPIENT":
        return report.group("recipient", _details(report, party))
    same_as = "sameAsCustomer" if party["role"] == "CUSTOMER" else "sameAsOtherPerson"
    return report.group("recipient", reference(same_as, key))


def _details(report: Report, party: Row) -> str:
    address = ""
    if party["has_street_address"]:
        address = _address(report, "residentialAddress" if party["is_individual"] else "businessAddress", party)
    contact = (
        address,
        optional("phone", party["phone"], _PHONE),
        optional("email", party["email"], _EMAIL),
        text("occupationBusinessActivity", party["occupation"], 500),
    )
    abn = digits("abn", party["abn"], 11)
    if not party["is_individual"]:
        return wrap(
            "organisationDetails",
            text("fullLegalName", party["legal_name"], 140),
            abn,
            digits("acn", party["acn"], 9),
            *contact,
            text("businessStructure", party["business_structure"]),
            _trust(report, party),
            _identification(report, party),
        )
    if party["birth_date"] and party["birth_date"].year < _FIRST_BIRTH_YEAR:
        raise UnfitError(f"the birth date of {party['party_id']} is before {_FIRST_BIRTH_YEAR}")
    return wrap(
        "individualDetails",
        text("fullName", party["legal_name"], 140),
        text("birthDate", party["birth_date"]),
        text("citizenshipCountryCode", party["citizenship_country"]),
        abn and yes_no("isSoleTrader", party["is_sole_trader"]) + yes_no("isAbnHolder", True) + abn,
        *contact,
        _identification(report, party),
    )


def _trust(report: Report, party: Row) -> str:
    if party["is_express_trust"] is None:
        return ""
    details = text("trustTypeOther", party["trust_type"], 500), text("trustName", party["legal_name"], 140)
    stated = yes_no("isExpressTrust", party["is_express_trust"])
    return stated + report.group("trustDetails", *details) if party["is_express_trust"] else stated


def _identification(report: Report, party: Row) -> str:
    if not all(party[name] for name in ("id_type_code", "id_number", "id_issuer", "id_country")):
        return ""
    return yes_no("isIdentityVerified", True) + report.group(
        "identification",
        text("type", party["id_type_code"]),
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
    kind = row["ttr_account_type"]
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
    total = row["reporting_total_amount"]
    if row["rest_description"]:
        cash_side.append(_other_money(report, is_deposit, total - row["reporting_amount"], row["rest_description"]))
    if row["is_exchange"]:
        other_side.append(wrap("cash", _dollars(report, "ausCash", total)))
    elif row["other_side_description"]:
        other_side.append(_other_money(report, not is_deposit, total, row["other_side_description"]))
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
    if row["notes_rate"] is None:
        return wrap("cash", _dollars(report, "ausCash", row["notes_amount"]))
    code = row["notes_currency_code"]
    foreign = report.group(
        "foreignCash",
        text("currencyCode" if re.fullmatch("[A-Z]{3}", code) else "currencyOther", code),
        report.amount("amount", row["notes_amount"]),
        report.rate("exchangeRate", row["notes_rate"]),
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
    subject="subject_id",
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
    details=("regulatory.report_parties",),
)
