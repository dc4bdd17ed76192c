"""The child process that runs dbt. It imports dbt, which takes seconds, before it reads its orders."""

import atexit
import gc
import json
import os
import sys

from fincrime.runner.spark_security import guard_connections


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

    if orders := sys.stdin.read():
        sys.argv[1:], environment = json.loads(orders)
        os.environ.update(environment)
        if "FINCRIME_WAREHOUSE" not in environment:
            guard_connections()
        cli()


if __name__ == "__main__":
    main()
