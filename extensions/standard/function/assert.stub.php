<?php

/** @deprecated 8.3 as assert_options() is deprecated */
const ASSERT_ACTIVE = 1;
/** @deprecated 8.3 as assert_options() is deprecated */
const ASSERT_CALLBACK = 2;
/** @deprecated 8.3 as assert_options() is deprecated */
const ASSERT_BAIL = 3;
/** @deprecated 8.3 as assert_options() is deprecated */
const ASSERT_WARNING = 4;
/** @deprecated 8.3 as assert_options() is deprecated */
const ASSERT_EXCEPTION = 5;

class AssertionError extends Error {}

function assert(mixed $assertion, Throwable|string|null $description = null): bool {}

/** @deprecated 8.3 */
function assert_options(int $option, mixed $value = UNKNOWN): mixed {}
