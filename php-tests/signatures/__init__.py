"""The comparison of declarations with PHP's."""
