"""One small reader for each sanctions list, as its publisher writes it."""
