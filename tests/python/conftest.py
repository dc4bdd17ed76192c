import fcntl
import os

import doubts
import extracts
import pytest
import scenario
from support import Bank


@pytest.fixture(scope="session")
def shared(tmp_path_factory):
    """Builds a named workspace once, for every test and worker that asks for it."""
    root = tmp_path_factory.getbasetemp()
    root = root.parent if os.environ.get("PYTEST_XDIST_WORKER") else root
    Bank.warm_parse = root / "partial_parse.msgpack"

    def get(name, prepare):
        bank, done = Bank(root / name), root / f"{name}.done"
        with (root / f"{name}.lock").open("w") as lock:
            fcntl.flock(lock, fcntl.LOCK_EX)
            if not done.exists():
                prepare(bank)
                done.touch()
        return bank

    return get


@pytest.fixture(autouse=True)
def _no_outside_settings(monkeypatch, shared):
    for name in ("FINCRIME_HOME", "FINCRIME_PROJECT", "FINCRIME_MASKING_KEY"):
        monkeypatch.delenv(name, raising=False)


@pytest.fixture
def bank(tmp_path):
    return Bank(tmp_path)


@pytest.fixture(scope="session")
def demo(shared):
    return shared("demo", lambda bank: bank.write("demo.txt", bank.cli("demo", "--end", "2026-11-30").out))


@pytest.fixture(scope="session")
def before(shared):
    """The Australian scenario, after its first files."""
    return shared("before", scenario.first_day)


@pytest.fixture(scope="session")
def after(shared, before):
    """The same bank, after corrections, filings and a void."""
    return shared("after", lambda bank: scenario.second_day(before.copy(bank.folder)))


@pytest.fixture(scope="session")
def doubted(shared):
    """A bank full of rows that could hide a report."""
    return shared("doubted", doubts.first_day)


@pytest.fixture(scope="session")
def reviewed(shared, doubted):
    """The same bank, after more rows, filings and reviews."""
    return shared("reviewed", lambda bank: doubts.second_day(doubted.copy(bank.folder)))


@pytest.fixture(scope="session")
def extracted(shared):
    """A bank fed by partial rows, change capture and awkward books, over two builds."""
    return shared("extracted", lambda bank: (extracts.first_day(bank), extracts.second_day(bank)))
