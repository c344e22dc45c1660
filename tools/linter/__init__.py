"""The lint driver behind tools/lint."""
