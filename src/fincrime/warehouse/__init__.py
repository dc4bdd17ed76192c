"""Opens, queries and verifies what was published."""
