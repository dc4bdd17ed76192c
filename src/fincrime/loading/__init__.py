"""Turns users' files into landed batches."""
