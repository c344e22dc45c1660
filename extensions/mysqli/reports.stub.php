<?php

/** @before 8.4 */
function mysqli_report(int $flags): bool {}

/** @since 8.4 */
function mysqli_report(int $flags): true {}

final class mysqli_sql_exception extends RuntimeException
{
    protected string $sqlstate = '00000';

    public function getSqlState(): string
    {
        return $this->sqlstate;
    }
}

/** @native @not-serializable */
final class mysqli_driver
{
    public string $client_info;
    public int $client_version;
    public int $driver_version;
    public int $report_mode = 0;
}

/** @native @not-serializable */
final class mysqli_warning
{
    public string $message;
    public string $sqlstate;
    public int $errno;

    private function __construct() {}

    public function next(): bool {}
}
