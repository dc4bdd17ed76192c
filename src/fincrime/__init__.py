"""A dimensional financial-crime warehouse on dbt and DuckDB."""

import sys

from fincrime.moved import OldNames

sys.meta_path.append(OldNames())
