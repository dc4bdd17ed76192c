"""The child process that runs dbt. It imports dbt, which takes seconds, before it reads its orders."""

import atexit
import gc
import json
import os
import sys


def main() -> None:
    # dbt makes millions of objects. Collecting them less often, and not at all on exit, saves seconds.
    gc.set_threshold(200_000, 50, 100)
    atexit.register(gc.freeze)
    from dbt.cli.main import cli

    if orders := sys.stdin.read():
        sys.argv[1:], environment = json.loads(orders)
        os.environ.update(environment)
        cli()


if __name__ == "__main__":
    main()
