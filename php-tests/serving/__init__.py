"""Real servers and a FastCGI client, for tests and benchmarks of phorc-fpm."""
