"""What lands from payment messages and statements, before dbt has read it."""

import csv
import gzip
import json
import random
import re
from collections import Counter
from decimal import Decimal

import duckdb
import pytest
from messages import aba, mt, mt940, pacs, pacs_payment
from support import public_file


def landed(bank, columns, feed="transactions", name="%"):
    [batch] = [m for m in bank.manifests() if m["feed"] == feed and name in ("%", m["file_name"])][-1:]
    path = bank.home / "landing" / feed / f"{batch['batch_id']:06}" / "rows.parquet"
    absent = "select null debit_account_id, null credit_account_id, null malformed where false"
    return duckdb.sql(f"select {columns} from (from '{path}' union all by name {absent}) order by row_id").fetchall()


def test_every_sample_matches_to_the_cent(bank):
    folder = public_file("data/messages")
    with (folder / "expected.tsv").open() as file:
        samples = list(csv.DictReader(file, delimiter="\t"))
    assert len(samples) > 50
    for sample in samples:
        name = sample["file"].replace("/", "_")
        bank.cli("load", bank.write(name, (folder / sample["file"]).read_bytes()))
        side = """case when message_type = 'ABA' then if(transaction_type = 'DIRECT_DEBIT', 'debits', 'credits')
            when debit_account_id is not null then 'debits' when credit_account_id is not null then 'credits'
            else 'settled' end"""
        rows, totals = landed(bank, f"{side}, currency_code, amount, malformed", name=name), Counter()
        for kind, currency, amount, _ in rows:
            totals[kind, currency] += Decimal(amount)
        expected = {
            (kind, currency): Decimal(amount)
            for kind in ("credits", "debits", "settled")
            for currency, amount in json.loads(sample[kind] or "{}").items()
            if Decimal(amount)
        }
        assert (len(rows), dict(totals), {row[3] for row in rows}) == (int(sample["count"]), expected, {None}), name
        if balances := json.loads(sample["balances_open_close_reconciles"] or "[]"):
            stated = [Decimal(balance) for (balance,) in landed(bank, "balance", "balances", name)]
            assert stated == [Decimal(balance) for pair in balances for balance in pair[:2]], name


@pytest.mark.parametrize(
    "disguise",
    [
        lambda text: text.encode("utf-16"),
        lambda text: gzip.compress(text.encode()),
        lambda text: re.sub(r"<(/?)(?=[A-Z])", r"<\1ns2:", text).replace(
            "<ns2:Document", '<ns2:Document xmlns:ns2="x"'
        ),
        lambda text: text.replace("<Dbtr>", "<!-- </CdtTrfTxInf> --><Dbtr>") + "<!-- <CdtTrfTxInf> -->",
        lambda text: text.replace('1.0"', '1.0" encoding="ISO-8859-1"').encode("latin-1"),
    ],
)
def test_a_message_is_known_by_its_content(bank, disguise):
    text = pacs([pacs_payment(1, "10.5"), pacs_payment(2, "7.")]).replace("Payer 1", "Zoë")
    bank.cli("load", bank.write("anything.dat", disguise(text)))
    assert landed(bank, "amount, payer_name, payee_name") == [
        ("10.5", "Zoë", "Payee & Co"),
        ("7", "Payer 2", "Payee & Co"),
    ]
    assert bank.manifests()[-1]["own_controls"] == "MATCHED"


def test_a_table_that_quotes_a_message_is_a_table(bank):
    header = "transaction_id,transaction_at,amount,currency_code,transaction_type,channel,status,reference\n"
    bank.load(transactions=f'{header}T,2026-03-02,1,AUD,NPP,ATM,PENDING,"\n{mt(1, "5,")}"\n')
    assert bank.landed("transaction_id") == [("T",)]


@pytest.mark.parametrize(
    ("content", "fault"),
    [
        (pacs([pacs_payment(1, "5")], "<CtrlSum>6</CtrlSum>"), "should be 6, but is 5"),
        (pacs([pacs_payment(1, "5")]).replace("<NbOfTxs>1", "<NbOfTxs>2"), "should be 2, but is 1"),
        (pacs([pacs_payment(1, "5")]).partition("</FIToFI")[0], "cut short"),
        (aba([100, 200], stated_credits=301), "credits should be 3.01, but is 3.00"),
        (aba([100]).partition("7999")[0], "trailer is missing"),
        (mt940("1", "C260301AUD0,", ["260302C5,NTRFX"], "").partition(":62F")[0], "cut short"),
    ],
    ids=range(6),
)
def test_a_files_own_totals_are_checked(bank, content, fault):
    assert fault in bank.cli("load", bank.write("file.txt", content)).err
    assert fault in bank.manifests()[0]["own_controls"]


def test_an_unsupported_type_is_named_and_stops_nothing(bank):
    said = bank.cli(
        "load", bank.write("mixed.rje", "$".join([mt(1, "1,", "199"), mt(2, "2,", "101"), mt(3, "3,")]))
    ).err
    assert "MT199" in said and "MT101" in said
    assert landed(bank, "amount, malformed") == [(None, "MT101 is not a supported type"), ("3", None)]
    assert "pain.001" in bank.cli("load", bank.write("a.xml", pacs([], root="CstmrCdtTrfInitn")), expect=2).err


def test_no_entity_is_resolved(bank):
    secret = bank.write("secret.txt", "SECRET")
    text = pacs([pacs_payment(1, "5")]).replace("Payer 1", "&e;")
    doctype = f'<!DOCTYPE Document [<!ENTITY e SYSTEM "{secret.as_uri()}">]><Document>'
    assert "DOCTYPE" in bank.cli("load", bank.write("a.xml", text.replace("<Document>", doctype)), expect=2).err
    bank.cli("load", bank.write("b.xml", text))
    assert landed(bank, "malformed") == [("its XML is damaged (undefined entity)",)]


def test_a_refused_message_was_never_sent(bank):
    refusal = "{1:F21OURBAU2SAXXX0000000000}{4:{177:2603020900}{451:1}{405:T13}}"
    bank.cli("load", bank.write("out.rje", refusal + mt(1, "5,") + "$" + mt(2, "6,")))
    assert landed(bank, "status") == [("FAILED",), ("SETTLED",)]


AMOUNTS = [1100 + n for n in range(6)]
WHOLE = {
    "pacs": pacs([pacs_payment(n, n) for n in AMOUNTS]),
    "mt": "$".join(mt(n, f"{n},") for n in AMOUNTS),
    "mt940": mt940("1", "C260301AUD0,", [f"260302C{n},NTRFNONREF" for n in AMOUNTS], f"C260302AUD{sum(AMOUNTS)},"),
    "aba": aba([n * 100 for n in AMOUNTS]),
}


@pytest.mark.parametrize("name", WHOLE)
def test_damage_is_never_a_crash_or_a_silent_loss(tmp_path, name):
    """Each payment lands, or the file says that something is wrong. One slip spoils at most two."""
    from fincrime.feeds import feeds
    from fincrime.loading.recognised import recognise
    from fincrime.loading.sink import Sink

    rng, whole = random.Random(1), WHOLE[name].encode()
    for case in range(400):
        at, is_cut = rng.randrange(len(whole) // 5, len(whole)), case % 8 == 0
        slip = rng.choice([b"", b"", b"<", b"\n", b"\xff", b"&", b":", b"{", b"<!--", b"x" * 9, b"\0"])
        damaged = whole[:at] if is_cut else whole[:at] + slip + whole[at + rng.randrange(4) :]
        (folder := tmp_path / str(case)).mkdir()
        (folder / "file").write_bytes(damaged)
        sink = Sink(feeds()["transactions"], "0" * 64, folder)
        recognise(whole).read(folder / "file", "utf-8", sink)
        sink.close()
        rows = [json.loads(line) for line in (folder / "rows.jsonl").read_text().splitlines()]
        amounts = {row.get("amount", "").removesuffix(".00") for row in rows if "malformed" not in row}
        lost = [n for n in AMOUNTS if str(n) not in amounts and (not is_cut or str(n).encode() in damaged)]
        is_loud = sink.control_fault or sink.unsupported or any("malformed" in row for row in rows)
        assert len(rows) >= 6 or is_loud or not lost, damaged
        assert len(lost) <= 2, damaged
