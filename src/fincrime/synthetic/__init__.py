"""A synthetic bank, for the demo, tests and benchmarks."""
