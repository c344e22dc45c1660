"""The .phpt runner behind php-tests/run."""
