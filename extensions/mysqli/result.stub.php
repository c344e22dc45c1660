<?php

function mysqli_data_seek(mysqli_result $result, int $offset): bool {}

function mysqli_fetch_field(mysqli_result $result): object|false {}

function mysqli_fetch_fields(mysqli_result $result): array {}

function mysqli_fetch_field_direct(mysqli_result $result, int $index): object|false {}

function mysqli_fetch_lengths(mysqli_result $result): array|false {}

function mysqli_fetch_all(mysqli_result $result, int $mode = MYSQLI_NUM): array {}

function mysqli_fetch_array(mysqli_result $result, int $mode = MYSQLI_BOTH): array|false|null {}

function mysqli_fetch_assoc(mysqli_result $result): array|false|null {}

function mysqli_fetch_object(
    mysqli_result $result,
    string $class = "stdClass",
    array $constructor_args = [],
): object|false|null {}

function mysqli_fetch_row(mysqli_result $result): array|false|null {}

function mysqli_fetch_column(mysqli_result $result, int $column = 0): string|int|float|false|null {}

/** @before 8.3 */
function mysqli_field_seek(mysqli_result $result, int $index): bool {}

/** @since 8.3 */
function mysqli_field_seek(mysqli_result $result, int $index): true {}

function mysqli_field_tell(mysqli_result $result): int {}

function mysqli_free_result(mysqli_result $result): void {}

function mysqli_num_fields(mysqli_result $result): int {}

function mysqli_num_rows(mysqli_result $result): string|int {}

/** @native @not-serializable */
class mysqli_result implements IteratorAggregate
{
    public int $current_field;
    public int $field_count;
    public ?array $lengths;
    public string|int $num_rows;
    public int $type;

    public function __construct(mysqli $mysql, int $result_mode = MYSQLI_STORE_RESULT) {}

    /** @procedure mysqli_free_result @tentative-return-type */
    public function close(): void {}

    /** @procedure mysqli_free_result @tentative-return-type */
    public function free(): void {}

    /** @procedure mysqli_data_seek @tentative-return-type */
    public function data_seek(int $offset): bool {}

    /** @procedure mysqli_fetch_field @tentative-return-type */
    public function fetch_field(): object|false {}

    /** @procedure mysqli_fetch_fields @tentative-return-type */
    public function fetch_fields(): array {}

    /** @procedure mysqli_fetch_field_direct @tentative-return-type */
    public function fetch_field_direct(int $index): object|false {}

    /** @procedure mysqli_fetch_all @tentative-return-type */
    public function fetch_all(int $mode = MYSQLI_NUM): array {}

    /** @procedure mysqli_fetch_array @tentative-return-type */
    public function fetch_array(int $mode = MYSQLI_BOTH): array|false|null {}

    /** @procedure mysqli_fetch_assoc @tentative-return-type */
    public function fetch_assoc(): array|false|null {}

    /** @procedure mysqli_fetch_object @tentative-return-type */
    public function fetch_object(
        string $class = "stdClass",
        array $constructor_args = [],
    ): object|false|null {}

    /** @procedure mysqli_fetch_row @tentative-return-type */
    public function fetch_row(): array|false|null {}

    /** @procedure mysqli_fetch_column */
    public function fetch_column(int $column = 0): string|int|float|false|null {}

    /**
     * @before 8.3
     * @procedure mysqli_field_seek @tentative-return-type
     */
    public function field_seek(int $index): bool {}

    /**
     * @since 8.3
     * @tentative-return-type
     * @procedure mysqli_field_seek
     */
    public function field_seek(int $index): true {}

    /** @procedure mysqli_free_result @tentative-return-type */
    public function free_result(): void {}

    public function getIterator(): Iterator {}
}
