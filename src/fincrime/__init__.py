"""A dimensional financial-crime warehouse on dbt and DuckDB."""
