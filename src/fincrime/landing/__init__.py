"""The immutable record of everything loaded."""
