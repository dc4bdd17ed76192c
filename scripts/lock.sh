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
pinned > requirements.txt
"$pip" install --quiet --constraint requirements.txt '.[spark,cluster]'
pinned | grep --invert-match --line-regexp --fixed-strings --file requirements.txt > requirements-spark.txt
