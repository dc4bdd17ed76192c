"""One small reader for each format of payment message or statement."""
