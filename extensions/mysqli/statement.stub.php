<?php

function mysqli_stmt_execute(mysqli_stmt $statement, ?array $params = null): bool {}

/**
 * @alias mysqli_stmt_execute
 * @deprecated 8.5 use mysqli_stmt_execute() instead
 */
function mysqli_execute(mysqli_stmt $statement, ?array $params = null): bool {}

function mysqli_stmt_affected_rows(mysqli_stmt $statement): string|int {}

function mysqli_stmt_attr_get(mysqli_stmt $statement, int $attribute): int {}

function mysqli_stmt_attr_set(mysqli_stmt $statement, int $attribute, int $value): bool {}

function mysqli_stmt_bind_param(mysqli_stmt $statement, string $types, mixed &...$vars): bool {}

function mysqli_stmt_bind_result(mysqli_stmt $statement, mixed &...$vars): bool {}

function mysqli_stmt_close(mysqli_stmt $statement): true {}

function mysqli_stmt_data_seek(mysqli_stmt $statement, int $offset): void {}

function mysqli_stmt_errno(mysqli_stmt $statement): int {}

function mysqli_stmt_error(mysqli_stmt $statement): string {}

function mysqli_stmt_error_list(mysqli_stmt $statement): array {}

function mysqli_stmt_fetch(mysqli_stmt $statement): ?bool {}

function mysqli_stmt_field_count(mysqli_stmt $statement): int {}

function mysqli_stmt_free_result(mysqli_stmt $statement): void {}

function mysqli_stmt_get_result(mysqli_stmt $statement): mysqli_result|false {}

function mysqli_stmt_get_warnings(mysqli_stmt $statement): mysqli_warning|false {}

function mysqli_stmt_insert_id(mysqli_stmt $statement): string|int {}

function mysqli_stmt_more_results(mysqli_stmt $statement): bool {}

function mysqli_stmt_next_result(mysqli_stmt $statement): bool {}

function mysqli_stmt_num_rows(mysqli_stmt $statement): string|int {}

function mysqli_stmt_param_count(mysqli_stmt $statement): int {}

function mysqli_stmt_prepare(mysqli_stmt $statement, string $query): bool {}

function mysqli_stmt_reset(mysqli_stmt $statement): bool {}

function mysqli_stmt_result_metadata(mysqli_stmt $statement): mysqli_result|false {}

function mysqli_stmt_send_long_data(mysqli_stmt $statement, int $param_num, string $data): bool {}

function mysqli_stmt_store_result(mysqli_stmt $statement): bool {}

function mysqli_stmt_sqlstate(mysqli_stmt $statement): string {}

/** @native @not-serializable */
class mysqli_stmt
{
    public string|int $affected_rows;
    public string|int $insert_id;
    public string|int $num_rows;
    public int $param_count;
    public int $field_count;
    public int $errno;
    public string $error;
    public array $error_list;
    public string $sqlstate;
    public int $id;

    public function __construct(mysqli $mysql, ?string $query = null) {}

    /** @procedure mysqli_stmt_attr_get @tentative-return-type */
    public function attr_get(int $attribute): int {}

    /** @procedure mysqli_stmt_attr_set @tentative-return-type */
    public function attr_set(int $attribute, int $value): bool {}

    /** @procedure mysqli_stmt_bind_param @tentative-return-type */
    public function bind_param(string $types, mixed &...$vars): bool {}

    /** @procedure mysqli_stmt_bind_result @tentative-return-type */
    public function bind_result(mixed &...$vars): bool {}

    /**
     * @before 8.4
     * @procedure mysqli_stmt_close
     */
    public function close() {}

    /**
     * @since 8.4
     * @tentative-return-type
     * @procedure mysqli_stmt_close
     */
    public function close(): true {}

    /** @procedure mysqli_stmt_data_seek @tentative-return-type */
    public function data_seek(int $offset): void {}

    /** @procedure mysqli_stmt_execute @tentative-return-type */
    public function execute(?array $params = null): bool {}

    /** @procedure mysqli_stmt_fetch @tentative-return-type */
    public function fetch(): ?bool {}

    /** @procedure mysqli_stmt_get_warnings @tentative-return-type */
    public function get_warnings(): mysqli_warning|false {}

    /** @procedure mysqli_stmt_result_metadata @tentative-return-type */
    public function result_metadata(): mysqli_result|false {}

    /** @procedure mysqli_stmt_more_results @tentative-return-type */
    public function more_results(): bool {}

    /** @procedure mysqli_stmt_next_result @tentative-return-type */
    public function next_result(): bool {}

    /** @procedure mysqli_stmt_num_rows @tentative-return-type */
    public function num_rows(): string|int {}

    /** @procedure mysqli_stmt_send_long_data @tentative-return-type */
    public function send_long_data(int $param_num, string $data): bool {}

    /** @procedure mysqli_stmt_free_result @tentative-return-type */
    public function free_result(): void {}

    /** @procedure mysqli_stmt_reset @tentative-return-type */
    public function reset(): bool {}

    /** @procedure mysqli_stmt_prepare @tentative-return-type */
    public function prepare(string $query): bool {}

    /** @procedure mysqli_stmt_store_result @tentative-return-type */
    public function store_result(): bool {}

    /** @procedure mysqli_stmt_get_result @tentative-return-type */
    public function get_result(): mysqli_result|false {}
}
