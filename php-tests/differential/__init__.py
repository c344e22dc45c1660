"""Differential testing of the JIT against the interpreter."""
