"""Writes extracts and regulatory reports to files."""
