"""Write, audit, publish on Spark: dbt builds the slot that nobody is reading."""

import shutil
from collections.abc import Callable
from dataclasses import replace

from fincrime.building.audit import raise_if_partly_built, require_tested, run_and_audit
from fincrime.building.failures import FailedRun, record_failures
from fincrime.console import say
from fincrime.engines.spark_reader import (
    SparkWarehouse,
    entity_prefix,
    published_slot,
    require_ours,
    slot_prefix,
)
from fincrime.engines.spark_session import (
    LOCAL,
    built_at,
    is_built_here,
    require_spark,
    spark_environment,
    spark_session,
)
from fincrime.engines.spark_slots import Slot
from fincrime.errors import FincrimeError
from fincrime.landing.store import Batch, Landing
from fincrime.project import PROJECT, project_digest
from fincrime.runner.dbt import Dbt
from fincrime.runner.remembered import remember_project
from fincrime.runner.request import BuildRequest
from fincrime.warehouse.reader import Row, Warehouse
from fincrime.workspace import Workspace


def build_on_spark(
    workspace: Workspace, request: BuildRequest, then: Callable[[Warehouse], None] | None = None
) -> None:
    require_spark(request.target)
    landing, dbt = Landing(workspace), request.dbt(workspace)
    landing.require_intact(rows_after=0)
    # A user's own models may read anything, so their project is always run and audited in full.
    code = project_digest() if dbt.project == PROJECT else ""
    published, name, news = None, "a", None
    if not _start_local_catalog(dbt):
        with spark_session(dbt) as session:
            pointer = published_slot(session)
            current = Slot(session, pointer["slot"]) if pointer else None
            if not request.rebuild:
                require_ours(current or SparkWarehouse(session, entity_prefix()), workspace)
            if current and pointer and not pointer["has_views"]:
                current.publish()
            if current and not request.rebuild and _batches_since(current.last_build, landing, code) == []:
                say(f"The tables on {request.target} are up to date.")
                return then(current) if then else None
            published, name = current.name if current else None, "b" if current and current.name == "a" else "a"
            draft = Slot(session, name)
            news = None if request.rebuild else _batches_since(draft.last_build, landing, code)
            draft.begin(afresh=request.rebuild)

    def show_rows(run: FailedRun) -> None:
        with spark_session(dbt) as session:
            run.show_rows(Slot(session, name))
            # Nothing more will be run, and the next build can start from these tables.
            if not run.has_sound_duties:
                Slot(session, name).finish(landing.batches[-1], "")

    say(f"Building on {request.target}.")
    dbt = replace(dbt, slot=name)
    environment = spark_environment(workspace) | {"FINCRIME_SPARK_PREFIX": slot_prefix(name)}
    try:
        with dbt.started() as run_dbt:
            run, failures = run_and_audit(dbt, run_dbt, request, news, environment, show_rows)
    except FincrimeError as error:
        raise type(error)(f"{error}" + "\nThe published tables are unchanged." * bool(published)) from None

    with spark_session(dbt) as session:
        draft = Slot(session, name)
        if draft.one("select max(batch_id) as id from landing.batches")["id"] != landing.last_id:
            raise FincrimeError("the cluster's copy of landing/ is behind the workspace's. See FINCRIME_LANDING_URI.")
        require_tested(draft, request)
        if run:
            draft.put_back(run.in_doubt(), Slot(session, published) if published else None)
        if not request.selector:
            record_failures(draft, failures)
        draft.finish(landing.batches[-1], "" if failures or request.selector or not request.is_audited else code)
        remember_project(workspace, dbt.project)
        draft.publish()
        if then:
            then(draft)
    return raise_if_partly_built(dbt, failures)


def _start_local_catalog(dbt: Dbt) -> bool:
    """Whether there was none, so that there is nothing to ask Spark before the build."""
    if dbt.target != LOCAL or is_built_here(dbt.workspace):
        return False
    shutil.rmtree(dbt.workspace.home / "spark", ignore_errors=True)
    (dbt.workspace.home / "spark" / "scratch").mkdir(parents=True)
    built_at(dbt.workspace).write_text(str(dbt.workspace.home))
    return True


def _batches_since(build: Row | None, landing: Landing, code: str) -> list[Batch] | None:
    """What has landed since a slot's last build, or None if that was not a whole build of these models."""
    if build and code and build["code"] == code:
        for position, batch in enumerate(landing.batches, 1):
            if batch.chain_hash == build["chain_hash"]:
                return landing.batches[position:]
    return None
