"""Checks settings and policy before they land."""
