#!/usr/bin/env bash
# Resolves pyproject.toml afresh, and pins the result. Run it with the oldest Python that we support.
set -euo pipefail
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
"${PYTHON:-python3}" -m venv "$scratch"
pip="$scratch/bin/pip"
pinned() { "$pip" list --format freeze --exclude fincrime --exclude pip --exclude setuptools; }

"$pip" install --quiet --upgrade pip
"$pip" install --quiet '.[train]' --group dev
pinned > "$scratch/pins"
"$pip" install --quiet --constraint "$scratch/pins" '.[spark,cluster]'
pinned | grep --invert-match --line-regexp --fixed-strings --file "$scratch/pins" > requirements-spark.txt
awk -F '==| ' '
    NR == FNR { python[$1] = $2; pin[$1] = $3; next }
    !($1 in python) { print; next }
    { printf "%s; python_version < \"%s\"\n", $0, python[$1] }
    pin[$1] { printf "%s==%s; python_version >= \"%s\"\n", $1, pin[$1], python[$1] }
' scripts/newer_pins.txt "$scratch/pins" > requirements.txt
