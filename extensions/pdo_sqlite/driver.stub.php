<?php

namespace Pdo;

/**
 * @since 8.4
 * @strict-properties
 * @not-serializable
 */
class Sqlite extends \PDO
{
    public const DETERMINISTIC = 2048;
    public const ATTR_OPEN_FLAGS = 1000;
    public const OPEN_READONLY = 1;
    public const OPEN_READWRITE = 2;
    public const OPEN_CREATE = 4;
    public const ATTR_READONLY_STATEMENT = 1001;
    public const ATTR_EXTENDED_RESULT_CODES = 1002;
    /** @since 8.5 */
    public const ATTR_BUSY_STATEMENT = 1003;
    /** @since 8.5 */
    public const ATTR_TRANSACTION_MODE = 1005;
    /** @since 8.5 */
    public const TRANSACTION_MODE_DEFERRED = 0;
    /** @since 8.5 */
    public const TRANSACTION_MODE_IMMEDIATE = 1;
    /** @since 8.5 */
    public const TRANSACTION_MODE_EXCLUSIVE = 2;

    public function createAggregate(string $name, callable $step, callable $finalize, int $numArgs = -1): bool {}

    public function createCollation(string $name, callable $callback): bool {}

    public function createFunction(string $function_name, callable $callback, int $num_args = -1, int $flags = 0): bool {}
}
