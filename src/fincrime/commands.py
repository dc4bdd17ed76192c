"""What each command does. One that returns nothing has succeeded."""

from argparse import Namespace
from dataclasses import replace
from typing import TYPE_CHECKING

import duckdb

from fincrime.console import say
from fincrime.errors import NEEDS_A_PERSON, RefusedError
from fincrime.project import PROJECT
from fincrime.warehouse.reader import open_warehouse
from fincrime.workspace import Workspace

if TYPE_CHECKING:
    from fincrime.loading.discovery import InputFile
    from fincrime.runner.request import BuildRequest

DatabaseError = duckdb.Error


def _target(options: Namespace) -> str:
    return str(getattr(options, "target", "duckdb"))


def _input_files(options: Namespace, workspace: Workspace) -> list["InputFile"]:
    from fincrime.loading.discovery import LoadRequest, discover

    request = LoadRequest(options.paths, options.feed, options.mapping, options.encoding)
    return discover(replace(request, snapshot=getattr(options, "snapshot", None)), workspace.home)


def _build_request(options: Namespace) -> "BuildRequest":
    from fincrime.runner.request import BuildRequest

    selector = "star_and_ttr" if options.core else None
    project = PROJECT if getattr(options, "no_project", False) else options.project
    return BuildRequest(options.rebuild, selector, options.target, project, options.memory_limit)


def _land_waiting(workspace: Workspace) -> None:
    if workspace.waiting_files():
        from fincrime.loading.waiting import land_waiting

        land_waiting(workspace)


def load(options: Namespace) -> int:
    from fincrime.feeds import SECRET_FEED
    from fincrime.loading import load as loading

    workspace = Workspace(options.home)
    files = _input_files(options, workspace)
    with workspace.writing(memory_limit=getattr(options, "memory_limit", None)):
        _land_waiting(workspace)
        result = loading.load(workspace, files, strict=options.strict)
    for batch in result.landed:
        if batch.feed != SECRET_FEED:
            print(f"batch {batch.batch_id}\t{batch.feed}\t{batch.row_count}\t{batch.file_name}")
    return RefusedError.exit_status if result.refused else 0


def build(options: Namespace) -> None:
    from fincrime.building.summary import build_and_summarise
    from fincrime.landing.store import Landing

    workspace = Workspace(options.home)
    workspace.require_landing()
    with workspace.writing():
        _land_waiting(workspace)
        build_and_summarise(workspace, _build_request(options), Landing(workspace).live, "in all")


def run(options: Namespace) -> int:
    from fincrime.building.summary import build_and_summarise
    from fincrime.loading import load as loading

    workspace = Workspace(options.home)
    files = _input_files(options, workspace)
    with workspace.writing(memory_limit=getattr(options, "memory_limit", None)):
        _land_waiting(workspace)
        result = loading.load(workspace, files, strict=options.strict)
        if result.landed or result.skipped:
            build_and_summarise(workspace, _build_request(options), result.landed, "loaded")
    if result.refused:
        raise RefusedError(f"{result.refused} of the files could not be loaded; see above")
    return 0


def validate(options: Namespace) -> int:
    from fincrime.building.validate import validate_files

    workspace = Workspace(options.home)
    return validate_files(workspace, _input_files(options, workspace), strict=options.strict)


def query(options: Namespace) -> None:
    from fincrime.warehouse import query as querying

    workspace = Workspace(options.home)
    if options.target == "duckdb":
        querying.query(workspace, options.sql, options.format)
    else:
        querying.query_spark(workspace, options.target, options.sql, options.format)


def status(options: Namespace) -> int:
    from fincrime.compliance.status import assess, print_status

    workspace = Workspace(options.home)
    with open_warehouse(workspace, _target(options)) as warehouse:
        state = assess(workspace, warehouse, options.as_of, restricted=options.restricted)
    state = state.only_urgent() if options.urgent else state
    print_status(state, options.format)
    return NEEDS_A_PERSON if (options.check or options.urgent) and state.needs_a_person else 0


def trace(options: Namespace) -> None:
    from fincrime.compliance.trace import print_trace

    print_trace(Workspace(options.home), options.id, _target(options))


def review(options: Namespace) -> None:
    from fincrime.compliance.causes import print_causes, record_review

    workspace = Workspace(options.home)
    if options.note is None and not options.not_reportable:
        print_causes(workspace, options.cause, options.target)
    elif options.cause is None or options.note is None:
        raise RefusedError("a review needs a CAUSE and a --note")
    else:
        record_review(workspace, options.cause, options.note, options.user, options.not_reportable, options.target)


def export(options: Namespace) -> int:
    from fincrime.exports.export import ExportRequest, write_export

    request = ExportRequest(
        options.extract, options.out, options.format, options.first, options.last, options.schema, options.include_filed
    )
    request = replace(request, amendments=getattr(options, "amendments", False), target=_target(options))
    return NEEDS_A_PERSON if write_export(Workspace(options.home), request) else 0


def filed(options: Namespace) -> None:
    from fincrime.exports.filing import record_filing

    record_filing(Workspace(options.home), options.manifest, options.at, options.receipt, _target(options))


def rejected(options: Namespace) -> None:
    from fincrime.exports.filing import record_rejection

    record_rejection(Workspace(options.home), options.extract, options.id, options.reason, _target(options))


def report(options: Namespace) -> None:
    from fincrime.compliance.report import write_report

    write_report(Workspace(options.home), options.out, options.as_of, _target(options))
    print(options.out)


def serve(options: Namespace) -> None:
    from fincrime.workbench.server import serve_workbench

    serve_workbench(Workspace(options.home), options.role, options.port, options.user)


def publish(options: Namespace) -> None:
    from fincrime.compliance.publish import publish_for_role, publish_views

    if (_target(options) == "duckdb") != bool(options.out):
        raise RefusedError("publish needs --out FILE on DuckDB, and takes none on Spark")
    if options.out:
        publish_for_role(Workspace(options.home), options.role, options.out)
    else:
        publish_views(Workspace(options.home), options.role, options.target)


def void(options: Namespace) -> None:
    from fincrime.compliance.withdrawals import print_withdrawals
    from fincrime.loading.void import void_batch

    workspace = Workspace(options.home)
    workspace.require_landing()
    with workspace.writing():
        print(f"Voided {(batch := void_batch(workspace, options.batch, options.reason))}.")
        print_withdrawals(workspace, batch, _target(options))
    say("Run `fincrime build` to take it out of the warehouse.")


def verify(options: Namespace) -> None:
    from fincrime.warehouse.verify import verify_workspace

    verify_workspace(Workspace(options.home), options.head, _target(options))


def backtest(options: Namespace) -> None:
    from fincrime.monitoring.backtest import run_backtest

    more = (_target(options), getattr(options, "recall", 0.8), getattr(options, "split", None))
    run_backtest(Workspace(options.home), options.labels, options.sweep, options.format, *more)


def train(options: Namespace) -> None:
    from fincrime.monitoring.train import train as learn

    learn(Workspace(options.home), options.labels, options.out, options.target)


def generate(options: Namespace) -> None:
    from fincrime.synthetic.generate import Plan, generate_bank

    plan = Plan(options.transactions, options.days, options.seed, options.end)
    plan = replace(plan, has_messages=getattr(options, "messages", False))
    generate_bank(options.folder, plan)
    print(f"Wrote {options.folder}. planted.csv lists what was put there to be found.")


def demo(options: Namespace) -> None:
    from fincrime.synthetic.demo import run_demo

    run_demo(Workspace(options.home), getattr(options, "end", None))


def init(options: Namespace) -> None:
    from fincrime.runner.scaffold import create_project

    create_project(options.folder)
