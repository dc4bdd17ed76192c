"""The child process that runs dbt. It imports dbt, which takes seconds, before it reads its orders."""

import atexit
import gc
import json
import os
import sys

from fincrime.warehouse.spark_security import guard_connections


def run_dbt() -> None:
    """`fincrime-dbt`: plain dbt, but for how it connects to a cluster."""
    from dbt.cli.main import cli

    guard_connections()
    cli()


def main() -> None:
    # dbt makes millions of objects. Collecting them less often, and not at all on exit, saves seconds.
    gc.set_threshold(200_000, 50, 100)
    atexit.register(gc.freeze)
    from dbt.cli.main import cli

    from fincrime.warehouse import dbt_shortcuts

    dbt_shortcuts.skip_debug_events()
    dbt_shortcuts.build_in_place()
    dbt_shortcuts.drop_without_a_macro()
    dbt_shortcuts.find_tables_by_name()
    if orders := sys.stdin.read():
        sys.argv[1:], environment = json.loads(orders)
        os.environ.update(environment)
        if "FINCRIME_WAREHOUSE" not in environment:
            guard_connections()
        cli()


if __name__ == "__main__":
    main()
