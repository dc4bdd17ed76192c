"""One way to read tables, on DuckDB or on Spark."""
