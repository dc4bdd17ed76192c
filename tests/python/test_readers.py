"""Files as people save them. These look at the landed text, so they need no build."""

import csv
import gzip
import io
import json
import random
from datetime import datetime
from decimal import Decimal

import duckdb
import openpyxl
import pytest

HEADER = [
    "transaction_id",
    "transaction_at",
    "amount",
    "currency_code",
    "transaction_type",
    "channel",
    "status",
    "reference",
]
ROWS = [
    ["007", "2026-03-25 14:05:00", "1234.50", "AUD", "BPAY", "ATM", "PENDING", 'Café "Zoë", 1; 2'],
    ["NA", "2026-04-03", "-950.25", "EUR", "BPAY", "ATM", "PENDING", "two\nlines"],
    ["12345678901234567890123", "2026-04-13", "80", "JPY", "BPAY", "ATM", "PENDING", "=1+1"],
]


def as_text(rows=ROWS, header=HEADER, **dialect):
    text = io.StringIO()
    csv.writer(text, **{"lineterminator": "\n"} | dialect).writerows([header, *rows])
    return text.getvalue()


def with_column(index, values):
    return [[*row[:index], value, *row[index + 1 :]] for row, value in zip(ROWS, values, strict=True)]


def as_workbook(*sheets):
    book = openpyxl.Workbook()
    for rows in sheets:
        sheet = book.create_sheet()
        for row in rows:
            sheet.append(row)
            sheet.cell(sheet.max_row, len(row)).data_type = "s"
    saved = io.BytesIO()
    book.save(saved)
    return saved.getvalue()


def load(bank, content, *options, name="transactions.csv", expect=0):
    return bank.cli("load", bank.write(name, content), *options, expect=expect)


def exact(rows):
    return [(row[0], datetime.fromisoformat(row[1]), Decimal(row[2]), *row[3:]) for row in rows]


TYPED = [[row[0], when, float(amount), *row[3:]] for row, (_, when, amount, *_) in zip(ROWS, exact(ROWS), strict=True)]
OBJECTS = [dict(zip(HEADER, row, strict=True)) for row in ROWS]
VARIANTS = {
    "plain.csv": as_text(),
    "bom.csv": as_text().encode("utf-8-sig"),
    "utf16.txt": as_text(delimiter="\t", lineterminator="\r\n").encode("utf-16"),
    "utf16_unmarked.csv": as_text().encode("utf-16-be"),
    "windows.csv": as_text(lineterminator="\r\n").encode("cp1252"),
    "old_mac.csv": as_text(lineterminator="\r", quoting=csv.QUOTE_ALL),
    "european.csv": "sep=;\n" + as_text(with_column(2, ["1.234,50", "-950,25 €", "80"]), delimiter=";"),
    "accounting.csv": as_text(with_column(2, ["$1,234.5", "(950.25)", "¥80"])),
    "typeset.csv": as_text(with_column(2, ["AUD 1\u00a0234.50", "\u2212950.25", " 80 "])),
    "padded.csv": as_text([[f"\u00a0{row[0]}\u2003", f"{row[1]}\t", *row[2:]] for row in ROWS]),
    "titled.csv": "Export, all branches\n\n" + as_text([[], *ROWS, [""] * 8]),
    "headers.csv": as_text(header=[f" {name.replace('_', ' ').title()} " for name in HEADER]),
    "reordered.csv": as_text([row[::-1] for row in ROWS], HEADER[::-1]),
    "day_first.csv": as_text(with_column(1, ["25/3/2026 2:05 PM", "03.04.26", "13-Apr-2026"])),
    "month_first.csv": as_text(with_column(1, ["03/25/2026 14:05", "4/3/2026", "Monday, April 13th, 2026"])),
    "compact.csv": as_text(with_column(1, ["20260325T140500", "20260403", "2026/4/13"])),
    "packed.csv.gz": gzip.compress(as_text().encode()),
    "text.xlsx": as_workbook([["Notes"]], [["Title"], HEADER, *ROWS]),
    "typed.xlsx": as_workbook([HEADER, *TYPED]),
    "serials.xlsx": as_workbook([HEADER, *with_column(1, [46106 + 845 / 1440, 46115, 46125])]),
    "array.json": json.dumps(OBJECTS, indent=2).encode("utf-8-sig"),
    "nested.json": json.dumps({"errors": [], "data": {"transactions": OBJECTS}}),
    "trailing_commas.csv": as_text([[*row, ""] for row in ROWS]),
    "paged.csv": as_text([ROWS[0], HEADER, *ROWS[1:]]),
    "unterminated.csv": as_text().rstrip(),
    "wrapped.json": json.dumps({"count": 3, "transactions": OBJECTS}),
    "lines.jsonl": "\r\n\r\n".join(map(json.dumps, OBJECTS)).encode("utf-16"),
}


@pytest.mark.parametrize("name", VARIANTS)
def test_each_way_of_saving_gives_the_same_rows(bank, name):
    load(bank, VARIANTS[name], name=f"transactions_{name}")
    assert exact(bank.landed(*HEADER)) == exact(ROWS)
    assert bank.landed("malformed") == [(None,)] * 3


@pytest.mark.parametrize("kind", ["double", "decimal(18, 2)"])
def test_parquet(bank, kind):
    source, target = bank.write("source.csv", as_text()), bank.folder / "transactions.parquet"
    types = f"{{transaction_id: 'varchar', amount: '{kind}', transaction_at: 'timestamp'}}"
    duckdb.sql(f"copy (from read_csv('{source}', types = {types})) to '{target}'")
    bank.cli("load", target)
    assert exact(bank.landed(*HEADER)) == exact(ROWS)


def test_a_mapping_reads_a_headerless_file_with_debit_and_credit_columns(bank):
    mapping = bank.write("bank.yml", """
feed: transactions
file: {columns: [day, out, in, cents]}
formats: {date: "%m/%d/%y", decimal: ","}
derive_id: true
sides: {account: {file_name: '(\\d+)'}, debit: out, credit: in}
columns:
  transaction_at: day
  fee_amount: {sql: "cents::decimal(18, 0) * 0.01"}
  currency_code: {constant: AUD}
  transaction_type: {constant: BPAY}
  channel: {constant: ATM}
  status: {constant: PENDING}
""")  # fmt: skip
    load(bank, "03/04/26;3.000;;150\n03/05/26;0;1,5;x\n03/06/26;1;1;\n", "--mapping", mapping, name="0042.txt")
    rows = bank.landed("transaction_at", "amount", "debit_account_id", "credit_account_id", "fee_amount", "malformed")
    assert rows[0] == ("2026-03-04", "3000", "0042", None, "1.50", None)
    assert rows[1] == ("2026-03-05", "1.5", None, "0042", None, "the mapping's expression for fee_amount failed on it")
    assert "both a debit and a credit" in rows[2][5]


@pytest.mark.parametrize(
    ("mapping", "cause"),
    [
        ("colums: {}", "did you mean 'columns'"),
        ("columns: {ammount: x}", "did you mean 'amount'"),
        ("columns: {amount: Amout}", "did you mean 'amount'"),
        ("columns: {amount: {sql: 'amount::int / 100'}}", "float"),
        ("columns: {amount: {sql: 'nonsense('}}", "cannot be applied"),
        ("columns: {reference: {sql: \"(select content from read_text('/etc/hostname'))\"}}", "cannot be applied"),
        ("columns: [", "mapping.yml"),
    ],
)
def test_a_bad_mapping_is_explained(bank, mapping, cause):
    assert cause in load(bank, as_text(), "--mapping", bank.write("mapping.yml", mapping), expect=2).err


def test_with_no_clue_it_reads_a_point_and_day_first_and_says_so(bank):
    result = load(bank, as_text([["T", "03/04/2026", "3.000", *ROWS[0][3:]]]))
    assert bank.landed("transaction_at", "amount") == [("2026-04-03", "3.000")]
    assert "decimal point" in result.err and "day first" in result.err


def test_a_zone_may_be_an_offset_or_an_abbreviation(bank):
    load(bank, as_text(with_column(1, ["25/3/2026 2:05 PM AEDT", "2026-03-25T14:05+1000", "25 Mar 2026 14:05 UTC"])))
    assert [text for (text,) in bank.landed("transaction_at")] == [
        f"2026-03-25 14:05:00{zone}" for zone in ("+11:00", "+10:00", "Z")
    ]


def test_another_currencys_symbol_is_not_tidied_away(bank):
    load(bank, as_text(with_column(2, ["€5.00", "USD 5.00", "5-5"])))
    assert bank.landed("amount") == [("€5.00",), ("USD 5.00",), ("5-5",)]


REFUSALS = {
    "in row 2 but a decimal comma in row 3": as_text(with_column(2, ["1.50", "1,50", "1"])).replace("two\n", ""),
    "in row 2 but the month first in row 3": as_text(with_column(1, ["13/04/2026", "04/13/2026", ""])).replace(
        "two\n", ""
    ),
    "amount (did you mean 'amuont'?)": as_text().replace("amount", "amuont"),
    "2 columns named 'amount'": as_text().replace("reference", "Amount"),
    "empty": "",
    "above the header": as_text(ROWS[:1]) + as_text([], [*HEADER, "purpose"]),
    "could be read either way": as_text(with_column(2, ["12,000", "15,000", "10,00"])),
    "--encoding": as_text(with_column(7, ["Перевод"] * 3)).encode("cp1251"),
    "size limit": as_text(with_column(7, ["x" * 2**20, "", ""])),
    "limit of 1,000": as_text(header=HEADER + [f"c{n}" for n in range(1000)]),
    "nested beyond": '[{"a": ' + "[" * 40 + "]" * 40 + "}]",
    "limit of 32": '[{"a": ' + "[" * 10**5,
    "decompressed size": gzip.compress(b"\n" * 2**27, 9),
    "cut short": gzip.compress(as_text().encode())[:-9],
    "not a readable xlsx": as_workbook([HEADER])[:-40],
    "all hold": as_workbook([HEADER, ROWS[0]], [HEADER, ROWS[1]]),
    "several lists": json.dumps({"errors": [], "a": {"transactions": OBJECTS}, "b": OBJECTS}),
    "another header": as_text() + as_text(header=HEADER[::-1]),
    "not valid JSON": json.dumps(OBJECTS)[:-9],
}


@pytest.mark.parametrize("cause", REFUSALS)
def test_a_refusal_names_the_file_and_cause(bank, cause):
    error = load(bank, REFUSALS[cause], expect=2).err
    assert "transactions.csv" in error and cause in error
    assert bank.manifests() == []


@pytest.mark.parametrize("later_quote", ["", '"'])
def test_an_unclosed_quote_swallows_no_row(bank, later_quote):
    lines = [f"T{n},2026-03-02,1,AUD,BPAY,ATM,PENDING,text" for n in range(1, 6)]
    lines[1] = lines[1].replace("text", '"text')
    lines[3] += later_quote
    load(bank, "\n".join([",".join(HEADER), *lines]))
    landed = bank.landed("source_row", "transaction_id", "malformed is not null")
    assert landed == [(n + 1, f"T{n}", n == 2) for n in range(1, 6)]


def test_an_unclosed_quote_does_not_swallow_a_short_row(bank):
    load(bank, ",".join(HEADER) + '\nT1,2026-03-02,1,AUD,BPAY,ATM,PENDING,"abc\nT2,2026-03-02,1,AUD,BPAY,ATM,5"\n')
    assert bank.landed("transaction_id", "malformed is not null") == [("T1", True), ("T2", True)]


def test_letters_are_not_dropped_from_a_number_that_has_no_currency(bank):
    bank.load(accounts="account_id,overdraft_limit\nA,5k\nB,65c\nC,A$5\n")
    assert bank.landed("overdraft_limit") == [("5k",), ("65c",), ("5",)]


@pytest.mark.parametrize(
    ("declared", "text", "plain"),
    [
        ("%d/%m/%Y %T", "03/03/2026 23:30:00", "2026-03-03 23:30:00.000000"),
        ("%Y%m%d %H%MZ", "20260303 2330Z", "2026-03-03 23:30:00.000000Z"),
        ("%d/%m/%Y %H:%M %z", "04/03/2026 09:30 +1000", "2026-03-03 23:30:00.000000Z"),
    ],
)
def test_a_declared_format_keeps_its_time_and_zone(bank, declared, text, plain):
    mapping = bank.write("mapping.yml", f"formats: {{date: '{declared}'}}")
    load(bank, as_text(with_column(1, [text] * 3)), "--mapping", mapping)
    assert set(bank.landed("transaction_at")) == {(plain,)}


@pytest.mark.parametrize(
    ("content", "references"),
    [
        ({"transactions": []}, []),
        (OBJECTS[2] | {"tags": [{"k": "v"}]}, ["=1+1"]),
        ([OBJECTS[2], {key.title(): value for key, value in OBJECTS[2].items()}], ["=1+1", "=1+1"]),
    ],
)
def test_json_may_be_empty_a_single_record_or_spelled_two_ways(bank, content, references):
    load(bank, json.dumps(content), name="transactions.json")
    assert [text for (text,) in bank.landed("reference")] == references


def test_seeded_amounts_survive_every_spelling(bank):
    rng = random.Random(3)
    amounts = [
        Decimal(rng.randrange(-(10 ** rng.randint(1, 17)), 10 ** rng.randint(1, 17))).scaleb(-2) for _ in range(400)
    ]
    for marks in (",.", ".,", " ,", "'."):

        def spell(amount, marks=marks):
            digits = f"{abs(amount):,f}".translate(str.maketrans(",.", marks))
            forms = ["-{}", "({})", "{}-", "-${}", "$-{}", "{} DR"] if amount < 0 else ["{}", "+{}", "A${}", "{} AUD"]
            return rng.choice(forms).format(digits)

        load(bank, as_text([["T", "2026-03-02", spell(amount), *ROWS[0][3:]] for amount in amounts]))
        assert [Decimal(text) for (text,) in bank.landed("amount")] == amounts


@pytest.mark.parametrize("seed", range(40))
def test_a_damaged_file_is_accounted_for_or_refused(bank, seed):
    rng = random.Random(seed)
    rows = [
        [f"ID{n:02}", "2026-03-02", "1", "AUD", "BPAY", "ATM", "PENDING", rng.choice(["a", "b, c"])] for n in range(30)
    ]
    name, clean = [
        ("transactions.csv", as_text(rows).encode()),
        ("transactions.csv", as_text(rows, quoting=csv.QUOTE_ALL).encode()),
        ("transactions.jsonl", "\n".join(json.dumps(dict(zip(HEADER, row, strict=True))) for row in rows).encode()),
        ("transactions.xlsx", as_workbook([HEADER, *rows])),
    ][seed % 4]
    damaged = bytearray(clean)
    for _ in range(rng.randint(1, 6)):
        at = rng.randrange(len(clean) // 8, len(damaged))
        damaged[at : at + rng.randint(0, 2)] = rng.choice([b'"', b",", b"\n", b"\r", b"\0", b"\xff", b"", b"{"])
    result = load(bank, bytes(damaged), name=name, expect=None)
    if result.status:
        assert result.status == 2 and bank.manifests() == []
        return
    landed = bank.landed("transaction_id", "malformed is not null", "raw_row")
    intact = [row[0] for row in rows]
    if not name.endswith("xlsx"):
        lines = bytes(damaged).split(b"\n")
        intact = [
            row[0] for row, line in zip(rows, clean.split(b"\n")[name.endswith("csv") :], strict=False) if line in lines
        ]
    assert set(intact) <= {record for record, is_malformed, _ in landed if not is_malformed}
    assert len(landed) == bank.manifests()[0]["row_count"] >= len(intact)


@pytest.mark.parametrize("seed", range(4))
def test_rows_keep_their_lines_wherever_a_block_ends(bank, monkeypatch, seed):
    chance = random.Random(seed)
    monkeypatch.setattr("fincrime.loading.readers.text._BLOCK_BYTES", chance.randrange(60, 400))
    monkeypatch.setattr("fincrime.loading.readers.delimited._MAX_LINES_IN_A_FIELD", 5)
    monkeypatch.setattr("fincrime.loading.readers.delimited._LINES_IN_A_PART", 50)
    kinds = [("plain", "plain")] * 12 + [('"a, ""b"""', 'a, "b"'), ('"x\ny\nz"', "x\ny\nz"), ("too,many", None)]
    text, expected = ",".join(HEADER) + "\n", []
    for number in range(300):
        text += chance.choice([""] * 20 + ["\n", " , ,,,,,,\n"])
        written, read = chance.choice(kinds)
        expected.append((text.count("\n") + 1, f"T{number}", read))
        text += f"T{number},2026-03-02,1.00,AUD,BPAY,ATM,PENDING,{written}\n"
    load(bank, text)
    assert bank.landed("source_row", "transaction_id", "if(malformed is null, reference, null)") == expected
