"""The benchmark harness behind bench/compare."""
