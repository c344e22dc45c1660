<?php

namespace Pdo;

/**
 * @since 8.4
 * @strict-properties
 * @not-serializable
 */
class Pgsql extends \PDO
{
    public const ATTR_DISABLE_PREPARES = 1000;
    /** @deprecated 8.5 as it has no effect */
    public const TRANSACTION_IDLE = 0;
    /** @deprecated 8.5 as it has no effect */
    public const TRANSACTION_ACTIVE = 1;
    /** @deprecated 8.5 as it has no effect */
    public const TRANSACTION_INTRANS = 2;
    /** @deprecated 8.5 as it has no effect */
    public const TRANSACTION_INERROR = 3;
    /** @deprecated 8.5 as it has no effect */
    public const TRANSACTION_UNKNOWN = 4;

    public function escapeIdentifier(string $input): string {}

    public function copyFromArray(
        string $tableName,
        array $rows,
        string $separator = "\t",
        string $nullAs = "\\\\N",
        ?string $fields = null,
    ): bool {}

    public function copyToArray(
        string $tableName,
        string $separator = "\t",
        string $nullAs = "\\\\N",
        ?string $fields = null,
    ): array|false {}

    public function getNotify(int $fetchMode = \PDO::FETCH_DEFAULT, int $timeoutMilliseconds = 0): array|false {}

    public function getPid(): int {}
}
