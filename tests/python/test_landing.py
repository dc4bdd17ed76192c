import json
import shutil

import pytest
from support import transaction


def edit(folder, name, old, new):
    path = next(folder.glob(name))
    path.write_bytes(path.read_bytes().replace(old, new))


def swap(folder):
    other = next(path for path in folder.parent.iterdir() if path != folder)
    (folder / "rows.parquet").write_bytes((other / "rows.parquet").read_bytes())


@pytest.mark.parametrize(
    "tamper",
    [
        lambda folder: edit(folder, "original*", b"10000.00", b"09000.00"),
        lambda folder: edit(folder, "manifest.json", b'"row_count": 2', b'"row_count": 1'),
        lambda folder: (folder / "manifest.json").write_text("{"),
        lambda folder: (folder / "rows.parquet").unlink(),
        shutil.rmtree,
        swap,
    ],
)
def test_verify_names_the_batch(before, tmp_path, tamper):
    bank = before.copy(tmp_path)
    [batch] = [m["batch_id"] for m in bank.manifests() if m["file_name"] == "transactions_mistake.csv"]
    tamper(bank.home / "landing" / "transactions" / f"{batch:06}")
    assert f"batch {batch} " in bank.cli("verify", expect=1).err


def test_a_build_refuses_altered_rows(before, tmp_path):
    bank = before.copy(tmp_path)
    swap(next(bank.home.glob("landing/transactions/*")))
    assert "altered" in bank.cli("build", "--rebuild", expect=1).err


def test_verify_prints_a_head_that_shows_a_chain_cut_short(before, after, tmp_path):
    head = before.cli("verify").out.split()[-1]
    assert head == before.manifests()[-1]["chain_hash"]
    after.cli("verify", "--head", head)
    bank = before.copy(tmp_path)
    shutil.rmtree(next(bank.home.glob("landing/suspicions/*")))
    (bank.home / ".fincrime" / "head.json").unlink()
    assert "missing from landing/" in bank.cli("verify", expect=1).err
    assert "cut short" in bank.cli("verify", "--head", head, expect=1).err


def test_a_newer_format_is_refused(bank):
    bank.load(transactions=[transaction("T")])
    (bank.home / "landing" / "format.json").write_text(json.dumps({"format_version": 2}))
    for command in (["build"], ["verify"], ["void", "1", "--reason", "x"]):
        assert "Upgrade fincrime" in bank.cli(*command, expect=2).err


def test_a_file_loads_once_unless_it_is_voided(bank):
    rows = [transaction("T")]
    bank.load(transactions=rows, transactions_copy=rows)
    assert "already loaded" in bank.load(transactions_again=rows).err
    bank.cli("void", 1, "--reason", "Wrong entity")
    for batch in (1, 2, 9):
        bank.cli("void", batch, "--reason", "Again", expect=2)
    bank.load(transactions=rows)
    assert [manifest["feed"] for manifest in bank.manifests()] == ["transactions", "voids", "transactions"]


def test_a_setting_can_change_back_by_the_same_file_but_a_retry_changes_nothing(bank):
    a, b, other = (f"name,value\n{line}\n" for line in ("region,VIC", "region,QLD", "retention_years,8"))
    for feeds, batches in (
        ({"settings_a": a, "settings_b": b}, 2),
        ({"settings_a": a, "settings_b": b}, 2),
        ({"settings_a": a}, 3),
        ({"settings_c": other}, 4),
        ({"settings_a": a}, 4),
    ):
        bank.load(**feeds)
        assert len(bank.manifests()) == batches


def test_an_unchanged_snapshot_lands_only_if_a_control_row_awaits_its_name(bank):
    parties, rows = "party_id,legal_name\nP,Same\n", [transaction("T")]

    def control(*names):
        return [{"file_name": name, "row_count": 1} for name in names]

    announced = control("out\\PARTIES_3.csv", "transactions_3.csv", "parties_4.csv")
    for feeds, landed in (
        ({"parties_1": parties, "transactions_1": rows}, ["parties_1", "transactions_1"]),
        ({"parties_2": parties}, []),
        ({"parties_3": parties, "transactions_3": rows, "control_totals": announced}, ["parties_3", "control_totals"]),
        ({"parties_3": parties, "control_totals": announced}, []),
        ({"parties_4": parties}, ["parties_4"]),
    ):
        before = len(bank.manifests())
        bank.load(**feeds)
        assert [manifest["file_name"].removesuffix(".csv") for manifest in bank.manifests()[before:]] == landed


def test_demo_and_real_data_never_mix(demo, bank):
    assert "holds the demo" in demo.load(transactions=[transaction("T")], expect=2).err
    bank.load(transactions=[transaction("T")])
    assert "holds real data" in bank.cli("demo", expect=2).err


def test_a_folder_skips_strangers_and_a_refusal_spares_the_other_files(bank):
    bank.write("in/notes.txt", "hello")
    bank.write("in/transactions_1.csv", "transaction_id\nT\n")
    bank.write("in/transactions_2.csv", [transaction("T")])
    bank.write("in/account_holders.csv", "account_id,party_id\nA,P\n")
    result = bank.cli("load", bank.folder / "in", expect=2)
    assert "Skipped notes.txt" in result.err and "transactions_1.csv" in result.err
    assert [manifest["feed"] for manifest in bank.manifests()] == ["account_holders", "transactions"]


def test_numbered_files_load_in_number_order(bank):
    for number in (10, 9):
        bank.write(f"in/transactions_{number}.csv", [transaction(f"T{number}")])
    bank.cli("load", bank.folder / "in")
    assert [m["file_name"] for m in bank.manifests()] == ["transactions_9.csv", "transactions_10.csv"]


def test_validate_reports_and_changes_nothing(before, tmp_path):
    bank = before.copy(tmp_path)
    state = (bank.manifests(), (bank.home / "warehouse.duckdb").read_bytes())
    file = bank.write(
        "transactions_new.csv",
        [transaction("FINAL", "7.00"), transaction("NEW", "1.005"), transaction("OK", currency_code="THB")],
    )
    out = bank.cli("validate", file).out
    assert all(text in out for text in ("REJECT settled_is_final", 'row 3: amount "1.005"', "FLAG rate_missing"))
    assert state == (bank.manifests(), (bank.home / "warehouse.duckdb").read_bytes())
