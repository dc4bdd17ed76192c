"""Builds the warehouse with dbt, and reads from it."""
