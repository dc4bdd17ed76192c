"""The command line. Each command imports what it needs, so that the others start quickly."""

import argparse
import io
import os
import re
import signal
import sys
from collections.abc import Callable, Sequence
from datetime import date, datetime
from pathlib import Path

from fincrime.console import say
from fincrime.errors import FincrimeError, RefusedError

_ROLES = ("FINANCIAL_CRIME_ANALYST", "TRANSACTION_MONITORING_SYSTEM", "COMPLIANCE_OFFICER")
_EXIT_STATUSES = """exit status:
  0 done; quarantined rows are reported, and are not a failure
  1 a build, export or verification failed
  2 bad usage, or a refused file
  3 something needs a person"""


def main(argv: Sequence[str] | None = None) -> int:
    options = _parser().parse_args(argv)
    if sys.platform == "win32":
        say("fincrime: it runs on Linux and macOS. On Windows, install it inside WSL.")
        return RefusedError.exit_status
    from fincrime import commands

    # A scheduler's locale may be ASCII, and results are UTF-8 wherever they go.
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8", errors="backslashreplace")
    # Everything that a command writes is private to its owner.
    os.umask(0o077)
    try:
        status: int | None = getattr(commands, options.command)(options)
        sys.stdout.flush()
        return status or 0
    except FincrimeError as error:
        say(f"fincrime: {error}")
        return error.exit_status
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 128 + signal.SIGPIPE
    except (OSError, commands.DatabaseError) as error:
        say(f"fincrime: {error}")
        return 1
    except KeyboardInterrupt:
        say("fincrime: interrupted. It is safe to run the command again.")
        return 128 + signal.SIGINT


class _Version(argparse.Action):
    def __call__(self, parser: argparse.ArgumentParser, *_: object, **__: object) -> None:
        from importlib.metadata import version

        print(f"fincrime {version('fincrime')}")
        parser.exit()


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="fincrime",
        description="A financial-crime warehouse. New here? Try `fincrime demo`.",
        epilog=_EXIT_STATUSES,
        formatter_class=argparse.RawDescriptionHelpFormatter,
    )
    home_help = "the workspace (default: FINCRIME_HOME, else ./workspace)"
    parser.add_argument("--home", metavar="DIR", help=home_help)
    parser.add_argument("--version", action=_Version, nargs=0, help="show the version")
    commands = parser.add_subparsers(dest="command", required=True, metavar="COMMAND")

    def command(name: str, does: str, *groups: Callable[[_Add], None]) -> _Add:
        sub = commands.add_parser(name, help=does, description=f"{does[0].upper()}{does[1:]}.")
        sub.add_argument("--home", metavar="DIR", default=argparse.SUPPRESS, help=home_help)
        for group in groups:
            group(sub.add_argument)
        return sub.add_argument

    command("run", "load files, build the warehouse and summarise", _files, _building)
    command("load", "land files or folders in the permanent record", _files, _memory)
    command("build", "build, test and publish the warehouse", _building)
    command("validate", "say what `run` would reject or flag, changing nothing", _files)

    add = command("query", "run read-only SQL", _target)
    add("sql", metavar="SQL")
    add("--format", choices=("table", "csv", "json"), default="table")

    add = command("status", "show what needs a person, most urgent first", _target)
    add("--check", action="store_true", help="exit with 3 if anything does")
    add("--urgent", action="store_true", help="show only what cannot wait, and exit with 3 if there is any")
    add("--as-of", type=_moment, metavar="DATE", help="judge deadlines at this local date or time")
    add("--restricted", action="store_true", help="include suspicious matters; keep it out of logs")
    add("--format", choices=("text", "json"), default="text")

    add = command("trace", "tell one transaction's story, from its source rows to its reports", _target)
    add("id", metavar="ID", help='its id, or the place of a row such as "batch 5 row 3"')

    add = command("review", "list doubts and flags by their cause, or answer every row of one", _target)
    add("cause", nargs="?", metavar="CAUSE", help="a cause's id, whose rows to list or answer")
    add("--note", metavar="TEXT", help="what you found; with this, the review is recorded and built")
    add("--not-reportable", action="store_true", help="for doubts: no report is owed for any of its rows")
    add("--user", metavar="NAME", help="who is recorded as acting (default: your login name)")

    add = command("export", "write reports or transactions to files", _target)
    add("extract", choices=("ttr", "ifti", "ptr", "smr", "transactions"))
    add("--out", type=Path, required=True, metavar="DIR")
    add("--format", choices=("csv", "json", "xml"), default="csv", help="xml is for ttr and smr")
    add("--from", dest="first", type=_day, metavar="DATE", help="the first business date")
    add("--to", dest="last", type=_day, metavar="DATE", help="the last business date")
    add("--schema", type=Path, metavar="XSD", help="also validate XML against your copy of the XSD")
    add("--include-filed", action="store_true", help="also write reports that were already filed")
    add("--amendments", action="store_true", help="write only the filed reports whose facts have changed")

    add = command("filed", "record that an export's reports were sent, and build", _target)
    add("manifest", type=Path, metavar="MANIFEST", help="the manifest that the export wrote")
    add("--at", type=_moment, metavar="TIME", help="when they were sent (default: now)")
    add("--receipt", metavar="TEXT", help="the regulator's receipt")

    add = command("rejected", "record that the regulator turned a report back, and build", _target)
    add("extract", type=str.lower, choices=("ttr", "ifti", "ptr", "smr"))
    add("id", metavar="ID", help="its subject_id in regulatory.obligations, or a suspicion's id")
    add("--reason", required=True, metavar="TEXT")

    add = command("report", "write the morning page as one HTML file", _target)
    add("--out", type=Path, required=True, metavar="FILE")
    add("--as-of", type=_day, metavar="DATE", help="judge deadlines at this date")

    add = command("serve", "open the workbench, where alerts and reviews are worked in a browser")
    role_help = f"{_ROLES[0]} (default) or {_ROLES[2]}"
    add("--role", type=str.upper, choices=_ROLES, default=_ROLES[0], metavar="ROLE", help=role_help)
    add("--port", type=_port, default=8750, metavar="N", help="0 picks a free one (default: 8750)")
    add("--user", metavar="NAME", help="who is recorded as acting (default: your login name)")

    add = command("publish", "write a DuckDB file, or Spark views, of what a role may see", _target)
    add("--role", type=str.upper, choices=_ROLES, required=True, metavar="ROLE", help=", ".join(_ROLES))
    add("--out", type=Path, metavar="FILE", help="the DuckDB file")

    add = command("void", "withdraw a batch that was loaded by mistake", _target)
    add("batch", type=int, metavar="BATCH", help="its batch_id in quality.batches")
    add("--reason", required=True, metavar="TEXT")

    add = command("verify", "prove that landing/ is unaltered and wholly accounted for", _target)
    add("--head", metavar="HASH", help="a head printed earlier, which the chain must still hold")

    add = command("backtest", "score the risk ranking and the rules against labels", _target)
    add("--labels", type=Path, required=True, metavar="FILE", help="a CSV of account_id and label")
    add("--sweep", metavar="RULE.PARAMETER=A,B", help="also try these values, on a private copy")
    add("--recall", type=_share, default=0.8, metavar="R", help="count the accounts to review for it (default: 0.8)")
    add("--split", type=_day, metavar="DATE", help="also score before and from this date (default: the middle)")
    add("--format", choices=("table", "json"), default="table")

    add = command("train", "learn a scorecard for the risk ranking", _target)
    add("--labels", type=Path, metavar="FILE", help="as for backtest (default: your own alert decisions)")
    add("--out", type=Path, required=True, metavar="FILE", help="such as scorecard.csv")

    add = command("generate", "write a synthetic bank's feeds as CSV")
    add("folder", type=Path, metavar="DIR")
    add("--transactions", type=_positive, required=True, metavar="N")
    add("--days", type=_positive, default=90, metavar="D", help="default: 90")
    add("--seed", type=int, default=1, metavar="S", help="default: 1")
    add("--end", type=_day, default=date(2026, 11, 30), metavar="DATE", help="default: 2026-11-30")
    add("--messages", action="store_true", help="also write the cross-border payments as pacs.008")

    add = command("demo", "generate a small bank, run it, and say where to look next")
    add("--end", type=_day, metavar="DATE", help="its last day (default: yesterday, in Sydney)")

    add = command("init", "start a dbt project of your own that builds on fincrime")
    add("folder", type=Path, metavar="DIR")
    return parser


_Add = Callable[..., object]


def _files(add: _Add) -> None:
    add("paths", nargs="+", type=Path, metavar="PATH", help="files or folders")
    add("--feed", metavar="NAME", help="the feed, where a file's name does not start with it")
    add("--mapping", type=Path, metavar="FILE", help="how to read your own export")
    add("--encoding", metavar="NAME", help="a text file's code page, such as cp1250")
    add("--snapshot", type=_day, metavar="DATE", help="the accounts, parties, holders or branches are whole as of then")
    add("--strict", action="store_true", help="require amounts as plain decimals, as in JSON")


def _target(add: _Add) -> None:
    add("--target", default="duckdb", metavar="NAME", help="duckdb (default), spark or cluster")


def _building(add: _Add) -> None:
    _target(add)
    add("--rebuild", action="store_true", help="start again from landing/")
    add("--core", action="store_true", help="build only the star, the TTRs and what they need")
    add("--project", type=Path, metavar="DIR", help="your own dbt project, which the workspace remembers")
    add("--no-project", action="store_true", help="forget that project, and its rules' alerts")
    _memory(add)


def _memory(add: _Add) -> None:
    add("--memory-limit", metavar="SIZE", help="such as 4GB (default: FINCRIME_MEMORY_LIMIT)")


def _day(text: str) -> date:
    try:
        return date.fromisoformat(text)
    except ValueError:
        raise argparse.ArgumentTypeError(f"{text!r} is not a date such as 2026-12-18") from None


def _moment(text: str) -> date | datetime:
    try:
        return datetime.fromisoformat(text) if len(text) > len("2026-12-18") else _day(text)
    except ValueError:
        raise argparse.ArgumentTypeError(f"{text!r} is not a time such as 2026-12-18T09:00") from None


def _positive(text: str) -> int:
    if not text.isdecimal() or int(text) < 1:
        raise argparse.ArgumentTypeError(f"{text!r} is not a whole number above zero")
    return int(text)


def _port(text: str) -> int:
    if not text.isdecimal() or int(text) > 65535:
        raise argparse.ArgumentTypeError(f"{text!r} is not a port from 0 to 65535")
    return int(text)


def _share(text: str) -> float:
    if not re.fullmatch(r"0?[.][0-9]*[1-9][0-9]*|1([.]0*)?", text):
        raise argparse.ArgumentTypeError(f"{text!r} is not a share such as 0.8")
    return float(text)
