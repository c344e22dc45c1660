"""Compares the output of a corpus's scripts here and on the real PHP of a language level."""
