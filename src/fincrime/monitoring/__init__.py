"""Measures the monitoring rules."""
