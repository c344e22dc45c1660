"""Real programs, whose output under phorc must equal their output under PHP."""
