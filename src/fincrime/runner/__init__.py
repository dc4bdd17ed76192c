"""Runs dbt, on our project or on a user's."""
