"""What each report says, read back out of schema-valid XML or the extract, and that each is sent once."""

import csv
import json

import pytest
from support import FAULTS, cash, public_file, transaction
from test_exports import export, reports

CASES = FAULTS / "reports"
DAY = "2026-12-15 10:00:00"
IBAN = "DE89 3704 0044 0532 0130 00"


def _rows():
    def counter(name, **changes):
        return cash(name, "15000.00", DAY, branch_id="B1", **changes)

    def wire(name, **changes):
        return transaction(name, "500.00", DAY, **{"transaction_type": "WIRE_TRANSFER"} | changes)

    far = {"payee_name": "Hans Fern", "payee_address": "1 Ring, Berlin", "debit_account_id": "A1"}
    near = {"payer_name": "Ben Abroad", "payer_address": "9 King St, London", "credit_account_id": "A1"}
    cheque = {"transaction_type": "CHEQUE", "cash_amount": "15000.00", "designated_service": "CHQACCSS"}
    return [
        counter("signer", credit_account_id="AS", conductor_id="P3"),
        counter("courier", credit_account_id="AC", conductor_id="P3", conductor_authority="None"),
        counter("post-office", credit_account_id="A1", channel="THIRD_PARTY", other_provider_name="Corner Post"),
        counter("contradicted", credit_account_id="A1", cash_direction="PROVIDED"),
        counter("either-way", payer_id="P1", payee_id="P3", **cheque),
        counter("stated-way", payer_id="P1", payee_id="P3", cash_direction="provided", **cheque),
        wire("by-bic", payee_bic="cobadeffxxx", payee_account=IBAN, uetr="U-1", **far),
        wire("same-iban", payee_country="DE", payee_account=IBAN.replace(" ", ""), **far),
        wire("home-bic", payee_bic="CTBAAU2S", payee_account="55", **far),
        wire("filler-bic", payee_bic="NOTPROVIDED", **far),
        wire("bic-disagrees", payee_country="AU", payee_bic="COBADEFF", **far),
        wire("iban-alone", transaction_type="NPP", payee_account=IBAN, **far),
        wire("instant", transaction_type="NPP", payee_account="062000 123", **far),
        wire("in-whole", payer_bic="BARCGB22", payer_account="123", **near),
        wire("in-untraced", payer_bic="BARCGB22", **near),
        wire("in-born", payer_country="GB", payer_id="BORN", uetr="U-2", credit_account_id="A1"),
    ]


def _prepare(bank):
    bank.cli("load", FAULTS / "bank")
    for case in ("ttr-content", "cash-direction", "smr-content", "travel-rule"):
        bank.cli("load", CASES / case)
    said = bank.cli("load", CASES / "amendment/suspicions.csv")
    bank.load(
        settings="name,value\ninstitution_bic,TESTAU2S\n",
        parties="party_id,legal_name,birth_date,birth_place\nBORN,Bea Born,1960-01-01,Leeds\n",
        transactions=_rows(),
    )
    built = bank.cli("build")
    bank.write("log.txt", said.out + said.err + built.out + built.err)
    for extract, schema in (("ttr", "TTR-1-0"), ("smr", "SMR-2-0")):
        schema = public_file(f"schemas/{schema}.xsd")
        bank.cli("export", extract, "--format", "xml", "--schema", schema, "--out", bank.folder / extract, expect=None)


@pytest.fixture(scope="module")
def told(shared):
    return shared("told", _prepare)


@pytest.fixture(scope="module")
def ttr(told):
    return reports(next(told.folder.glob("ttr/*.xml")), "transaction/txnRefNo")


def read(report, path):
    """The texts at a path. A reference reads as the name of whoever it points to."""
    parties = {element.get("id"): element for element in report.iter()}

    def said(element):
        if element.text or not element.get("refId"):
            return element.text
        party = parties[element.get("refId")]
        return party.findtext(".//fullName") or party.findtext(".//fullLegalName")

    return [said(element) for element in report.findall(path)]


IN, OUT = "transaction/moneyReceived", "transaction/moneyProvided"
WAY, WHO = "transaction/physicalCurrencyDirection", "customer/individualDetails/fullName"
AT_COUNTER, OTHER = "otherPerson/sameAsCustomer", "otherPerson/individualDetails/fullName"
TTR_CASES = {
    "plain": {AT_COUNTER: ["Ann Lee"], "methodOfConductingTxn": [], "isOtherDsProviderInvolved": ["N"]},
    "joint": {AT_COUNTER: ["José Müller-Ñúñez & Søn"]},
    "company": {"otherPerson": [], ".//businessStructure": ["C"]},
    "company-self": {"otherPerson": [], "recipient/*": ["Acme Pty Ltd"]},
    "company-employee": {
        OTHER: ["Tom Third"], ".//representsOrganisation": ["Acme Pty Ltd"], ".//isAuthorisationUsed": ["Y"],
    },
    "withdrawal-agent": {".//isRepresentingOrganisation": ["Y"], "recipient/sameAsOtherPerson": ["Tom Third"]},
    "courier": {".//isRepresentingOrganisation": ["N"], ".//isAuthorisationUsed": ["N"]},
    "third-party": {OTHER: ["Tom Third"], ".//isAuthorisationUsed": ["N"], "recipient/*": ["Ann Lee"]},
    "third-name": {OTHER: ["Joe Stranger"]},
    "trust": {".//businessStructure": ["T"], ".//isExpressTrust": ["Y"], ".//trustName": ["Lee Family Trust"]},
    "trust-as-company": {".//businessStructure": [], ".//fullLegalName": ["Smith Family Trust"]},
    "sole-trader": {".//isSoleTrader": ["Y"], ".//abn": ["51824753556"]},
    "signatory": {WHO: ["Ann Lee"], "customer/account/title": ["Ann Lee"]},
    "signer": {WHO: ["Ann Lee"], OTHER: ["Tom Third"], ".//agencyAuthorisation": ["Signatory on the account"]},
    "atm": {".//method": ["A"], "otherPerson": []},
    "atm-branch-channel": {".//method": ["A"], "otherPerson": []},
    "agent": {"otherPerson": []},
    "post-office": {"isOtherDsProviderInvolved": ["Y"], "otherDsProvider/fullName": ["Corner Post"]},
    "foreign-converted": {f"{IN}/cash/foreignCash/*": ["USD", "9000.00", "1.5"], ".//ausCash": []},
    "fx-no-account": {
        WHO: ["Tom Third"], f"{IN}/cash/foreignCash/amount": ["9000.00"], f"{OUT}/cash/ausCash/amount": ["13636.36"],
    },
    "fx-sell-notes": {f"{OUT}/cash/foreignCash/amount": ["9000.00"], f"{IN}/cash/ausCash/amount": ["13636.36"]},
    "swift-in-paid-in-cash": {WAY: ["PROVIDED"], WHO: ["Tom Third"], AT_COUNTER: ["Tom Third"]},
    "swift-out-walk-in": {WAY: ["RECEIVED"], WHO: ["Tom Third"], "recipient//fullName": ["Ben Beneficiary"]},
    "swift-out-walk-in-name": {WHO: ["Tom Third"], "recipient//fullName": ["Ben Abroad"]},
    "swift-out-cash-topup": {
        WAY: ["RECEIVED"], WHO: ["Ann Lee"], f"{IN}//amount": ["12000.00", "8000.00"], f"{OUT}//amount": ["20000.00"],
        f"{IN}//description": ["Debit to the account"],
    },
    "cheque-cashed": {WAY: ["PROVIDED"], WHO: ["Tom Third"], f"{IN}//description": ["Cheque"]},
    "stated-way": {WAY: ["PROVIDED"], WHO: ["Tom Third"]},
}  # fmt: skip


@pytest.mark.parametrize("name", TTR_CASES)
def test_a_ttr_says_what_happened(ttr, name):
    assert {path: read(ttr[name], path) for path in TTR_CASES[name]} == TTR_CASES[name]


def test_only_a_report_that_would_guess_is_held_back(told):
    assert json.loads(next(told.folder.glob("ttr/manifest*")).read_text())["held_back"] == {
        "po-box": "missing customer street address (not a PO box) (P4)",
        "care-of-box": "missing customer street address (not a PO box) (P7)",
        "no-country": "missing customer country (P9)",
        "fx-name-only": "missing customer address",
        "either-way": "missing cash_direction",
        "contradicted": "missing cash_direction",
    }


def test_an_smr_codes_each_transaction_and_names_its_sides(told):
    written = reports(next(told.folder.glob("smr/*.xml")), "header/reReportRef")
    details = {d.findtext("txnRefNo"): d for report in written.values() for d in report.findall("txnDetail")}
    codes = {name: detail.findtext("txnType") for name, detail in details.items()}
    assert codes == {"s-out": "IT", "s-internal-in": "DA", "s-cash-cleared": "AD", "s-fx": "EF"}
    assert details["s-cash-cleared"].findtext("txnCompleted") == "Y"
    assert read(details["s-internal-in"], "*/fullName") == ["Acme Pty Ltd", "Ann Lee"]
    assert read(details["s-internal-in"], "*/account/number") == ["102", "100"]
    assert read(details["s-out"], "payee/fullName") == ["Ben Abroad"]
    assert read(written["S1"], "suspPerson/identification/*") == ["P", "PA123", "DFAT", "Australia"]
    assert read(written["S2"], "txnDetail/senderDrawerIssuer/*") == ["Tom Third"]
    assert read(written["S2"], "smDetails/designatedSvc") == ["CUR_EXCH"]
    assert read(written["S2"], "suspPerson/account/acctSigName") == ["Tom Third"]
    assert read(written["S3"], ".//businessStruct") == []
    assert read(written["S9"], "unidentPerson/*") == ["Unidentified man tried to send money and left"]


def test_an_ifti_names_both_people_addresses_accounts_and_institutions(told, tmp_path):
    [file], *_ = export(told, tmp_path, "ifti")
    [row] = [row for row in csv.DictReader(file.read_text().splitlines()) if row["transaction_id"] == "by-bic"]
    details = ("name", "address", "account", "bic", "institution", "country")
    ours = ["Ann Lee", "1 High St, Parramatta, NSW, 2150, AU", "100", "TESTAU2S", "Test Bank", "AU"]
    assert [row[f"payer_{name}"] for name in details] == ours
    assert [row[f"payee_{name}"] for name in details] == [
        "Hans Fern",
        "1 Ring, Berlin",
        IBAN,
        *["COBADEFFXXX"] * 2,
        "DE",
    ]
    assert (row["uetr"], row["missing_details"]) == ("U-1", "")


def test_a_bic_or_an_iban_places_the_other_side(told):
    names = ("by-bic", "home-bic", "filler-bic", "bic-disagrees", "iban-alone", "instant")
    assert [[outcome for outcome, _ in told.coverage(name, "IFTI")] for name in names] == [
        ["REPORTABLE"], ["NOT_REPORTABLE"], ["UNRESOLVED"], ["UNRESOLVED"], ["REPORTABLE"], [],
    ]  # fmt: skip


def test_one_account_elsewhere_is_one_counterparty(told):
    sql = "select bic, country, transaction_count from core.dim_counterparty where counterparty_key = ?"
    assert told.one(sql, told.fact("same-iban", "payee_counterparty_key")) == ("COBADEFFXXX", "DE", 3)
    sql = "select count(distinct payee) from internal.int_transfers where transaction_id in ('by-bic', 'home-bic')"
    assert told.one(sql) == 2
    assert told.column("select count(*) from ledger.fct_postings where transaction_id = 'instant'") == [2]


def test_the_travel_rule(told):
    gaps = dict(told.rows("select transaction_id, travel_rule_gaps from regulatory.ifti"))
    assert all("payer street address" in gaps[f"tr-{n}"] for n in ("pobox", "name-only", "unknown-id", "dob", "none"))
    assert [gaps[name] for name in ("in-whole", "in-born", "in-untraced")] == [None, None, "both accounts, or a UETR"]


def test_no_log_shows_a_suspicion(told):
    log = (told.folder / "log.txt").read_text().lower()
    assert "ttrs owed" in log and "suspic" not in log and "smr" not in log


def test_a_filing_counts_before_it_is_built_and_an_export_left_unfiled_is_warned_of(told, tmp_path, monkeypatch):
    bank = told.copy(tmp_path)
    *_, again = export(bank, tmp_path / "again", "smr")
    assert "4 reports exported before and never recorded" in again.err
    monkeypatch.setattr("fincrime.exports.filing.build_and_summarise", lambda *_: None)
    waiting = bank.write("home/waiting/alert_decisions_1.csv", "alert_id,decision,decided_at\nAL-1,CLOSED,2026-12-01\n")
    bank.cli("filed", next(told.folder.glob("smr/manifest*")))
    assert [batch["feed"] for batch in bank.manifests()[-2:]] == ["alert_decisions", "filings"] and not waiting.exists()
    _, manifest, result = export(bank, tmp_path / "after", "smr")
    assert manifest["row_count"] == 0 and "never recorded" not in result.err


def test_an_export_clears_what_a_killed_one_left(told, tmp_path):
    told.write(tmp_path / ".exportabcd1234/TTR.xml", "half")
    told.cli("export", "transactions", "--out", tmp_path)
    assert list(tmp_path.glob(".*")) == []


@pytest.mark.slow
def test_only_a_report_that_changed_is_amended(told, tmp_path):
    bank = told.copy(tmp_path)
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr("fincrime.exports.filing.build_and_summarise", lambda *_: None)
        for manifest in told.folder.glob("*/manifest*"):
            bank.cli("filed", manifest, "--at", "2026-12-17")
    columns = "party_id,valid_from,party_type,legal_name,address_line,suburb,state,postcode,country,abn,phone\n"
    bank.load(
        parties=columns
        + "T2,2026-12-01,COMPANY,Smith Family Trust,1 High St,Parramatta,NSW,2150,AU,51824753556,0400 111 222\n"
    )
    bank.cli("run", CASES / "amendment/parties.csv")
    for extract, changed in (("ttr", ["overseas", "trust-as-company"]), ("smr", ["S3"])):
        for is_repeat in (False, True):
            _, manifest, said = export(bank, tmp_path / extract, extract, "--format", "xml", "--amendments")
            assert list(manifest["files"][0]["report_hashes"]) == changed
            assert ("never recorded" in said.err) == is_repeat
    bank.cli("export", "smr", "--include-filed", "--out", tmp_path / "twice")
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr("fincrime.exports.filing.build_and_summarise", lambda *_: None)
        assert "3 reports had been filed already" in bank.cli("filed", *tmp_path.glob("twice/manifest*")).err
