"""Every line of a file is loaded, quarantined, or counted and named. These look at the landed text."""

import io
import random
import resource
import subprocess
import zipfile
from datetime import date
from decimal import Decimal

import duckdb
import openpyxl
import pytest
from support import FAULTS, FINCRIME, Bank, transaction

CASES = FAULTS / "files"
STATEMENT = (CASES / "cut-last-line/m.yml").read_text()
HEADER = ["Account", "Date", "Code", "Details", "Amount"]


def load(bank, case, name="", mapping="m.yml", more="", expect=0):
    options = []
    if (CASES / case / mapping).exists():
        options = ["--mapping", bank.write("mapping.yml", (CASES / case / mapping).read_text() + more)]
    return bank.cli("load", CASES / case / name, *options, expect=expect)


def statement(bank, content, mapping=STATEMENT, name="statement.csv", expect=0):
    return bank.cli("load", bank.write(name, content), "--mapping", bank.write("m.yml", mapping), expect=expect)


def workbook(*sheets, edit=lambda sheet: None):
    book = openpyxl.Workbook()
    for rows in sheets:
        sheet = book.create_sheet()
        for row in rows:
            sheet.append(row)
    edit(book.worksheets[1])
    saved = io.BytesIO()
    book.save(saved)
    return saved.getvalue()


def good_amounts(bank):
    return [amount for amount, malformed in bank.landed("amount", "malformed") if not malformed]


def test_a_field_too_many_is_malformed_even_when_it_is_empty(bank):
    load(bank, "trailing-field-shift")
    assert bank.landed("malformed") == [("it has 7 fields where the header has 6",), (None,)]
    # The same, once a spreadsheet has padded the other lines.
    statement(bank, "Account,Date,Code,Details,Amount,\nA,02/11/2026,DEP,x,12,500.00\nA,03/11/2026,DEP,x,5.00,\n")
    assert good_amounts(bank) == ["5.00"]


def test_another_sheet_loads_and_another_reading_of_the_same_lines_is_refused(bank):
    assert "the sheet 'Nov' (2 rows)" in load(bank, "second-sheet-skipped", mapping="oct.yml").err
    load(bank, "second-sheet-skipped", mapping="nov.yml")
    assert good_amounts(bank) == ["15000"]
    assert "already loaded as batch 1" in load(bank, "second-sheet-skipped", mapping="oct.yml", more="# Same\n").err
    corrected = "formats: {date: '%m/%d/%Y'}\n"
    assert "fincrime void 2" in load(bank, "second-sheet-skipped", mapping="nov.yml", more=corrected, expect=2).err
    bank.cli("void", 2, "--reason", "Misread")
    load(bank, "second-sheet-skipped", mapping="nov.yml", more=corrected)
    assert bank.landed("transaction_at") == [("2026-02-11",)]


def test_the_same_bytes_are_two_files_where_the_name_gives_the_account(bank):
    mapping = STATEMENT.replace("account: Account", "account: {file_name: '(\\d+)'}")
    for name in ("1.csv", "2.csv", "copy of 2.csv"):
        statement(bank, "Date,Code,Details,Amount\n02/11/2026,DEP,x,5.00\n", mapping, name)
    assert [manifest["file_name"] for manifest in bank.manifests()] == ["1.csv", "2.csv"]


def test_a_table_that_runs_on_to_another_sheet_is_refused(bank):
    assert "run on to 'Sheet2' (2 rows)" in load(bank, "overflow-sheet", expect=2).err


def test_each_block_takes_its_own_title(bank):
    load(bank, "two-accounts-one-file")
    assert bank.landed("credit_account_id", "amount", "malformed") == [
        ("S1", "11000.00", None),
        ("S2", "15000.00", None),
    ]
    assert bank.manifests()[0]["passed_over_count"] == 4
    text = (CASES / "two-accounts-one-file/stmt.csv").read_text().replace("Account S2", "Loan S2")
    mapping = (CASES / "two-accounts-one-file/m.yml").read_text()
    assert "no title pattern matches" in statement(bank, text, mapping, expect=2).err


def test_an_unfinished_file_is_passed_over_and_a_cut_line_is_malformed(bank):
    assert "Skipped stmt.csv.part" in load(bank, "cut-last-line").err
    assert good_amounts(bank) == ["500.00", "12000.00"]
    load(bank, "cut-last-line", "stmt.csv.part")
    assert good_amounts(bank) == ["500.00"]


def test_a_mapping_passes_over_balances_and_flips_a_cards_signs(bank):
    result = load(bank, "balance-rows", more="pass_over: {Details: '(opening|closing) balance'}\n")
    assert "2 lines that the mapping names (lines 2, 4)" in result.err
    assert good_amounts(bank) == ["6000.00"]
    card = STATEMENT.replace("signed: Amount", "signed: Amount, debits_are_positive: true")
    statement(bank, "Account,Date,Code,Details,Amount\nC,02/11/2026,POS,x,5.00\nC,02/11/2026,POS,x,-6.00\n", card)
    assert bank.landed("amount", "debit_account_id") == [("5.00", "C"), ("6.00", None)]


def test_int96_is_utc(bank):
    load(bank, "parquet-int96", "transactions_int96.parquet")
    assert bank.landed("transaction_at") == [("2026-11-01 22:30:00Z",)]


def test_everyday_spellings(bank):
    load(bank, "everyday-spellings", "sept.csv", "sept.yml")
    assert bank.landed("transaction_at") == [("2026-08-31",), ("2026-09-06",)]
    mapping = bank.write("exact.yml", "formats: {scientific: true}")
    bank.cli("load", CASES / "everyday-spellings/transactions.csv", "--mapping", mapping)
    assert good_amounts(bank) == ["10000000", "5.00", "5.00"]


def test_a_zip_loads_like_a_folder(bank):
    load(bank, "zip")
    assert "already loaded" in load(bank, "zip").err
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("../accounts.csv", "account_id\nA\n")
        archive.writestr("notes.txt", "Hello")
    assert "Skipped notes.txt" in bank.cli("load", bank.write("export.zip", packed.getvalue())).err
    assert [manifest["file_name"] for manifest in bank.manifests()] == ["transactions_a.csv", "accounts.csv"]
    with zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("transactions.csv", b"\n" * 2**27)
    assert "decompressed size" in bank.cli("load", bank.write("large.zip", packed.getvalue()), expect=2).err


def test_a_formatted_empty_cell_is_no_column(bank):
    load(bank, "xlsx-last-column")
    assert good_amounts(bank) == ["101.25"]


def test_a_macs_code_page_is_not_guessed(bank):
    assert "--encoding" in load(bank, "mac-roman", expect=2).err
    bank.cli("load", CASES / "mac-roman", "--encoding", "mac_roman")
    assert bank.landed("legal_name") == [("José García",), ("Zoë Lee",)]


def test_a_cell_with_no_usable_value_is_not_empty(bank):
    rows = [["A", "02/11/2026", "DEP", "x", 5] for _ in range(5)]
    rows[1][3], rows[4][0] = "=A1&B1", date(2026, 3, 1)
    statement(bank, workbook([HEADER, *rows], edit=lambda sheet: sheet.merge_cells("A4:A5")), name="book.xlsx")
    assert [cause for (cause,) in bank.landed("malformed")] == [
        None,
        "Details is a formula with no saved result",
        None,
        "Account is merged with another cell",
        "Account is an id that the spreadsheet has turned into a date",
    ]
    source, target = bank.write("source.csv", [transaction("T")]), bank.folder / "transactions.parquet"
    duckdb.sql(
        f"copy (select *, 'NaN'::double as cash_amount from read_csv('{source}', all_varchar = 1)) to '{target}'"
    )
    bank.cli("load", target)
    assert bank.landed("cash_amount") == [("NaN",)]


def test_load_says_at_once_when_most_rows_look_unreadable(bank):
    good, bad = [transaction("G")], [transaction(f"B{n}", status="Done") for n in range(2)]
    assert "fincrime void" not in bank.load(transactions=good * 2 + bad).err
    assert "status is not a known code" in (warning := bank.load(transactions=good + bad).err)
    assert "fincrime void 2" in warning
    assert (
        "fincrime void"
        not in bank.load(code_aliases="dimension,source_code,code\nstatus,Done,SETTLED\n", transactions=bad).err
    )


def test_a_full_disk_is_not_the_workbooks_fault(bank):
    path = bank.write("book.xlsx", workbook([HEADER, *[["A", "02/11/2026", "DEP", "x" * 200, 5]] * 1000]))
    command = [*FINCRIME, "load", path, "--mapping", bank.write("m.yml", STATEMENT), "--home", bank.home]
    limit = resource.RLIMIT_FSIZE, (100_000, 100_000)
    result = subprocess.run(command, preexec_fn=lambda: resource.setrlimit(*limit), capture_output=True, text=True)
    assert (result.returncode, "Traceback" in result.stderr) == (1, False)


def test_a_home_may_hold_a_globs_characters(tmp_path):
    bank = Bank(tmp_path / "a[1]*?")
    assert bank.load(transactions=[transaction("T")]).out == "batch 1\ttransactions\t1\ttransactions.csv\n"


@pytest.mark.slow
def test_such_a_home_builds_and_verifies(tmp_path):
    bank = Bank(tmp_path / "a[1]*?")
    bank.cli("run", bank.write("transactions.csv", [transaction("T")]))
    assert "all 1 row" in bank.cli("verify").out


@pytest.mark.parametrize("seed", range(45))
def test_no_amount_changes_unnoticed_in_a_cut_shifted_or_split_file(bank, seed):
    rng = random.Random(seed)
    amounts = [Decimal(rng.randrange(100_000, 9_000_000)).scaleb(-2) for _ in range(6)]
    rows = [["A", "02/11/2026", "DEP", f"Line {n}", f"{amount}"] for n, amount in enumerate(amounts)]
    if seed % 3 == 0:
        if seed % 2:
            rows = [[*row[:4], f"{Decimal(row[4]).normalize():f}"] for row in rows]
        text = "".join(",".join(row) + "\n" for row in [HEADER, *rows])
        content = text[: len(text) - rng.randrange(1, rng.choice([9, len(text)]))]
        expected = len(content.splitlines()) - 1
    elif seed % 3 == 1:
        spare = rng.randint(0, 2)
        for row in rng.sample(rows, rng.randint(1, 6)):
            row[4] = f"{Decimal(row[4]):,}"
        padding = "," * spare
        header = ",".join(HEADER) + rng.choice(["", padding, padding.replace(",", ",Serial", 1)])
        content, expected = header + "\n" + "".join(",".join(row) + padding + "\n" for row in rows), 6
    else:
        at = rng.randint(0, 5)
        content, expected = workbook([HEADER, *rows[:at]], [*[HEADER] * (seed % 2), *rows[at:]]), 6
    if statement(bank, content, expect=None).status:
        assert bank.manifests() == []
        return
    landed = bank.landed("source_row", "amount", "malformed")
    assert len(landed) == expected
    for line, amount, malformed in landed:
        is_noticed = malformed or amount is None or line == bank.manifests()[0].get("doubtful_row")
        assert is_noticed or Decimal(amount) == amounts[line - 2]
