#!/usr/bin/env bash
# Runs sqlfluff on all SQL. With the argument `fix`, it also mends what it can.
set -euo pipefail
action=${1:-lint}

# dbt needs somewhere to connect to in order to compile, and it must not be a real workspace.
FINCRIME_HOME=$(mktemp -d)
export FINCRIME_HOME
trap 'rm -rf "$FINCRIME_HOME"' EXIT

# sqlfluff makes millions of objects, and is much quicker if Python collects them less often.
sqlfluff() {
    python -c 'import gc; gc.set_threshold(200_000, 50, 100); from sqlfluff.cli.commands import cli; cli()' "$@"
}

sqlfluff "$action" --templater dbt models analyses tests/data
sqlfluff "$action" --templater jinja macros tests/data/generic src
