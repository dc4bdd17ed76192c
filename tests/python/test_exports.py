import csv
import hashlib
import json
from decimal import Decimal
from xml.etree import ElementTree

import jsonschema
import pytest
import xmlschema
from scenario import AWKWARD_NAME
from support import ROOT, public_file

from fincrime.exports import austrac


def export(bank, folder, *options, expect=0):
    result = bank.cli("export", *options, "--out", folder, expect=expect)
    *files, manifest = (folder / line.rpartition("/")[2] for line in result.out.splitlines())
    return files, json.loads(manifest.read_text()), result


def reports(path, reference):
    root = ElementTree.parse(path).getroot()
    for element in root.iter():
        element.tag = element.tag.partition("}")[2]
    return {report.findtext(reference): report for report in root if report.get("id")}


@pytest.fixture(scope="module")
def ttr(before, tmp_path_factory):
    [file], manifest, result = export(before, tmp_path_factory.mktemp("ttr"), "ttr", "--format", "xml", expect=3)
    return reports(file, "transaction/txnRefNo"), file, manifest, result


def test_xml_is_schema_valid(before, demo, ttr, tmp_path):
    schemas = {name: public_file(f"schemas/{name}.xsd") for name in ("TTR-1-0", "SMR-2-0")}
    xmlschema.XMLSchema11(schemas["TTR-1-0"]).validate(ttr[1])
    export(before, tmp_path, "smr", "--format", "xml", "--schema", schemas["SMR-2-0"], expect=3)
    export(demo, tmp_path, "smr", "--format", "xml", "--schema", schemas["SMR-2-0"])
    [file], *_ = export(demo, tmp_path, "ttr", "--format", "xml", "--include-filed", "--schema", schemas["TTR-1-0"])
    written = reports(file, "transaction/txnRefNo")
    for kind in (".//organisationDetails", ".//foreignCash", ".//method", "otherPerson/individualDetails",
                 "customer[2]", "transaction/moneyProvided/cash"):  # fmt: skip
        assert any(report.find(kind) is not None for report in written.values()), kind
    totals = {name: Decimal(report.findtext("transaction/totalAmount/amount")) for name, report in written.items()}
    assert totals == dict(demo.rows("select transaction_id, reporting_amount from regulatory.ttr"))


def test_the_wrong_schema_writes_nothing(demo, tmp_path):
    demo.cli(
        "export", "ttr", "--format", "xml", "--schema", public_file("schemas/SMR-2-0.xsd"), "--out", tmp_path, expect=1
    )
    assert list(tmp_path.iterdir()) == []


@pytest.mark.parametrize(
    ("name", "path", "values"),
    [
        ("JOINT", "customer/individualDetails/fullName", ["Ann Aster", "=1+1 Bob"]),
        ("JOINT", "customer/account/number", ["N-JOINT", "N-JOINT"]),
        ("JOINT", "customer/individualDetails/birthDate", ["1984-02-29"]),
        ("JOINT", "transaction/txnTime", ["10:00:00"]),
        ("PART", "transaction/moneyReceived/cash/ausCash/amount", ["12000.00"]),
        ("PART", "transaction/totalAmount/amount", ["30000.00"]),
        ("THIRD-PARTY", "otherPerson/individualDetails/fullName", ["=1+1 Bob"]),
        ("ATM", "methodOfConductingTxn/method", ["A"]),
        ("ATM", "otherPerson", []),
        ("FIRM-OUT", "customer/organisationDetails/fullLegalName", [AWKWARD_NAME]),
        ("FIRM-OUT", "customer/organisationDetails/abn", ["51824753556"]),
        ("FIRM-OUT", "transaction/physicalCurrencyDirection", ["PROVIDED"]),
        ("FIRM-OUT", "transaction/txnLocation/suburb", ["Melbourne"]),
        ("DINAR-CASH", "transaction/moneyReceived/cash/foreignCash/*", ["KWD", "2500.12", "5"]),
        ("DINAR-CASH", "transaction/totalAmount/amount", ["12500.62"]),
        ("DUE-6", "transaction/txnDate", ["2026-11-13"]),
    ],
)
def test_values_read_back_from_a_ttr(ttr, name, path, values):
    assert [element.text for element in ttr[0][name].findall(path)] == values


def test_an_incomplete_report_is_held_back_and_never_padded(ttr):
    written, file, manifest, result = ttr
    assert manifest["held_back"] == {
        "NAMELESS": "missing customer name (NAMELESS)",
        "PO-BOX": "missing customer street address (not a PO box) (BOXED)",
    }
    assert "PO-BOX" in result.err
    assert not written.keys() & manifest["held_back"].keys()
    assert "Unknown" not in file.read_text()


def test_the_manifest_counts_totals_and_hashes(ttr):
    written, file, manifest, _ = ttr
    [listed] = manifest["files"]
    assert listed["sha256"] == hashlib.sha256(file.read_bytes()).hexdigest()
    assert listed["row_count"] == len(written) == len(listed["report_hashes"])
    assert listed["range"]["min"] == {"amount": "10000.00", "currency_code": "AUD"}


def test_an_smr_reads_back_and_never_holds_a_tax_file_number(before, tmp_path):
    [file], manifest, _ = export(before, tmp_path, "smr", "--format", "xml", expect=3)
    report = reports(file, "header/reReportRef")["ZEBRA-ML"]
    assert report.findtext("suspGrounds/groundsForSuspicion") == "Zebra grounds & <more>"
    assert report.findtext("smDetails/grandTotal") == "20600.00"
    assert "tax file number" in manifest["held_back"]["ZEBRA-TFN"]


def test_files_are_split_and_never_overwritten(demo, tmp_path, monkeypatch):
    monkeypatch.setattr(austrac, "REPORTS_IN_A_FILE", 7)
    owed = demo.one("select count(*) from regulatory.obligations where report_type = 'TTR' and status = 'OWED'")
    first, *_ = export(demo, tmp_path, "ttr", "--format", "xml")
    contents = [file.read_bytes() for file in first]
    second, *_ = export(demo, tmp_path, "ttr", "--format", "xml")
    sizes = [len(reports(file, "transaction/txnRefNo")) for file in second]
    assert (sum(sizes), max(sizes)) == (owed, 7)
    assert not set(first) & set(second)
    assert contents == [file.read_bytes() for file in first]


def test_filed_reports_are_left_out_unless_asked_for(after, tmp_path):
    for options, is_there in (((), False), (("--include-filed",), True)):
        [file], *_ = export(after, tmp_path, "ttr", *options)
        assert ("SUNDAY," in file.read_text()) == is_there


def test_an_altered_export_cannot_be_recorded_as_filed(demo, tmp_path):
    [file], *_ = export(demo, tmp_path, "ttr")
    file.write_text("altered")
    assert "has changed" in demo.cli("filed", next(tmp_path.glob("manifest*")), expect=2).err


def test_csv_keeps_each_currencys_decimals_and_cannot_run(before, tmp_path):
    [file], *_ = export(before, tmp_path, "transactions", "--from", "2026-01-01")
    with file.open(newline="") as text:
        rows = {row["transaction_id"]: row for row in csv.DictReader(text)}
    assert (rows["YEN"]["amount"], rows["YEN"]["reference"]) == ("80", "'=1+1")
    assert (rows["DINAR"]["amount"], rows["DINAR"]["reference"]) == ("10.500", "<b>x</b>")


@pytest.mark.parametrize("extract", ["transactions", "ttr", "ifti", "ptr", "smr"])
def test_json_fits_the_published_schema(before, tmp_path, extract):
    schema = json.loads((ROOT / "docs" / "export.schema.json").read_text())
    [file], *_ = export(before, tmp_path, extract, "--format", "json", "--from", "2016-08-01")
    rows = json.loads(file.read_text(), parse_float=pytest.fail)
    jsonschema.validate(rows, schema)
    assert bool(rows) == (extract != "ptr")
    assert not jsonschema.Draft202012Validator(schema).is_valid([{"amount": {"amount": 1.5, "currency_code": "AUD"}}])


def test_json_money_has_a_rate_only_where_converted(before, tmp_path):
    [file], *_ = export(before, tmp_path, "transactions", "--format", "json", "--from", "2026-01-01")
    rows = {row["transaction_id"]: row for row in json.loads(file.read_text())}
    assert rows["JOINT"]["reporting_amount"] == {"amount": "10000.00", "currency_code": "AUD"}
    assert (rows["NO-RATE"]["reporting_amount"], rows["YEN"]["cash_amount"]) == (None, None)
    assert rows["SUNDAY"]["reporting_amount"]["exchange_rate"] == {
        "rate": "1.50000",
        "base_currency_code": "USD",
        "quote_currency_code": "AUD",
        "rate_timestamp": "2026-03-05T13:00:00Z",
        "rate_source": "FRIDAY",
    }
