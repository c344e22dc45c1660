<?php

function mysqli_affected_rows(mysqli $mysql): string|int {}

function mysqli_autocommit(mysqli $mysql, bool $enable): bool {}

function mysqli_begin_transaction(mysqli $mysql, int $flags = 0, ?string $name = null): bool {}

function mysqli_change_user(mysqli $mysql, string $username, string $password, ?string $database): bool {}

function mysqli_character_set_name(mysqli $mysql): string {}

function mysqli_close(mysqli $mysql): true {}

function mysqli_commit(mysqli $mysql, int $flags = 0, ?string $name = null): bool {}

function mysqli_connect(
    ?string $hostname = null,
    ?string $username = null,
    ?string $password = null,
    ?string $database = null,
    ?int $port = null,
    ?string $socket = null,
): mysqli|false {}

function mysqli_connect_errno(): int {}

function mysqli_connect_error(): ?string {}

function mysqli_errno(mysqli $mysql): int {}

function mysqli_error(mysqli $mysql): string {}

function mysqli_error_list(mysqli $mysql): array {}

function mysqli_execute_query(mysqli $mysql, string $query, ?array $params = null): mysqli_result|bool {}

function mysqli_field_count(mysqli $mysql): int {}

function mysqli_get_charset(mysqli $mysql): ?object {}

function mysqli_get_client_info(?mysqli $mysql = null): string {}

function mysqli_get_client_version(): int {}

function mysqli_get_host_info(mysqli $mysql): string {}

function mysqli_get_proto_info(mysqli $mysql): int {}

function mysqli_get_server_info(mysqli $mysql): string {}

function mysqli_get_server_version(mysqli $mysql): int {}

function mysqli_get_warnings(mysqli $mysql): mysqli_warning|false {}

function mysqli_init(): mysqli|false {}

function mysqli_info(mysqli $mysql): ?string {}

function mysqli_insert_id(mysqli $mysql): string|int {}

function mysqli_dump_debug_info(mysqli $mysql): bool {}

/** @deprecated 8.4 use KILL CONNECTION/QUERY SQL statement instead */
function mysqli_kill(mysqli $mysql, int $process_id): bool {}

function mysqli_more_results(mysqli $mysql): bool {}

function mysqli_multi_query(mysqli $mysql, string $query): bool {}

function mysqli_next_result(mysqli $mysql): bool {}

function mysqli_options(mysqli $mysql, int $option, $value): bool {}

/** @alias mysqli_options */
function mysqli_set_opt(mysqli $mysql, int $option, $value): bool {}

/** @deprecated 8.4 because the reconnect feature has been removed in PHP 8.2 and this function is now redundant */
function mysqli_ping(mysqli $mysql): bool {}

function mysqli_poll(
    ?array &$read,
    ?array &$error,
    array &$reject,
    int $seconds,
    int $microseconds = 0,
): int|false {}

function mysqli_prepare(mysqli $mysql, string $query): mysqli_stmt|false {}

function mysqli_query(
    mysqli $mysql,
    string $query,
    int $result_mode = MYSQLI_STORE_RESULT,
): mysqli_result|bool {}

function mysqli_real_connect(
    mysqli $mysql,
    ?string $hostname = null,
    ?string $username = null,
    ?string $password = null,
    ?string $database = null,
    ?int $port = null,
    ?string $socket = null,
    int $flags = 0,
): bool {}

function mysqli_real_escape_string(mysqli $mysql, string $string): string {}

/** @alias mysqli_real_escape_string */
function mysqli_escape_string(mysqli $mysql, string $string): string {}

function mysqli_real_query(mysqli $mysql, string $query): bool {}

function mysqli_reap_async_query(mysqli $mysql): mysqli_result|bool {}

function mysqli_release_savepoint(mysqli $mysql, string $name): bool {}

function mysqli_rollback(mysqli $mysql, int $flags = 0, ?string $name = null): bool {}

function mysqli_savepoint(mysqli $mysql, string $name): bool {}

function mysqli_select_db(mysqli $mysql, string $database): bool {}

function mysqli_set_charset(mysqli $mysql, string $charset): bool {}

function mysqli_stmt_init(mysqli $mysql): mysqli_stmt|false {}

function mysqli_sqlstate(mysqli $mysql): string {}

function mysqli_ssl_set(
    mysqli $mysql,
    ?string $key,
    ?string $certificate,
    ?string $ca_certificate,
    ?string $ca_path,
    ?string $cipher_algos,
): true {}

function mysqli_stat(mysqli $mysql): string|false {}

function mysqli_store_result(mysqli $mysql, int $mode = 0): mysqli_result|false {}

function mysqli_thread_id(mysqli $mysql): int {}

function mysqli_thread_safe(): bool {}

function mysqli_use_result(mysqli $mysql): mysqli_result|false {}

function mysqli_warning_count(mysqli $mysql): int {}

/** @deprecated 8.4 use FLUSH SQL statement instead */
function mysqli_refresh(mysqli $mysql, int $flags): bool {}

/** @native @not-serializable */
class mysqli
{
    public string|int $affected_rows;
    public string $client_info;
    public int $client_version;
    public int $connect_errno;
    public ?string $connect_error;
    public int $errno;
    public string $error;
    public array $error_list;
    public int $field_count;
    public string $host_info;
    public ?string $info;
    public string|int $insert_id;
    public string $server_info;
    public int $server_version;
    public string $sqlstate;
    public int $protocol_version;
    public int $thread_id;
    public int $warning_count;

    public function __construct(
        ?string $hostname = null,
        ?string $username = null,
        ?string $password = null,
        ?string $database = null,
        ?int $port = null,
        ?string $socket = null,
    ) {}

    /** @procedure mysqli_autocommit @tentative-return-type */
    public function autocommit(bool $enable): bool {}

    /** @procedure mysqli_begin_transaction @tentative-return-type */
    public function begin_transaction(int $flags = 0, ?string $name = null): bool {}

    /** @procedure mysqli_change_user @tentative-return-type */
    public function change_user(string $username, string $password, ?string $database): bool {}

    /** @procedure mysqli_character_set_name @tentative-return-type */
    public function character_set_name(): string {}

    /**
     * @before 8.4
     * @procedure mysqli_close
     */
    public function close() {}

    /**
     * @since 8.4
     * @tentative-return-type
     * @procedure mysqli_close
     */
    public function close(): true {}

    /** @procedure mysqli_commit @tentative-return-type */
    public function commit(int $flags = 0, ?string $name = null): bool {}

    /** @tentative-return-type */
    public function connect(
        ?string $hostname = null,
        ?string $username = null,
        ?string $password = null,
        ?string $database = null,
        ?int $port = null,
        ?string $socket = null,
    ): bool {}

    /** @procedure mysqli_get_charset @tentative-return-type */
    public function get_charset(): ?object {}

    /** @procedure mysqli_execute_query */
    public function execute_query(string $query, ?array $params = null): mysqli_result|bool {}

    /**
     * @tentative-return-type
     * @deprecated 8.1 use mysqli_get_client_info() instead
     */
    public function get_client_info(): string {}

    /** @procedure mysqli_get_server_info @tentative-return-type */
    public function get_server_info(): string {}

    /** @procedure mysqli_get_warnings @tentative-return-type */
    public function get_warnings(): mysqli_warning|false {}

    /** @deprecated 8.1 replace calls to parent::init() with parent::__construct() */
    public function init() {}

    /** @procedure mysqli_dump_debug_info @tentative-return-type */
    public function dump_debug_info(): bool {}

    /**
     * @procedure mysqli_kill @tentative-return-type
     * @deprecated 8.4 use KILL CONNECTION/QUERY SQL statement instead
     */
    public function kill(int $process_id): bool {}

    /** @procedure mysqli_multi_query @tentative-return-type */
    public function multi_query(string $query): bool {}

    /** @procedure mysqli_more_results @tentative-return-type */
    public function more_results(): bool {}

    /** @procedure mysqli_next_result @tentative-return-type */
    public function next_result(): bool {}

    /**
     * @procedure mysqli_ping @tentative-return-type
     * @deprecated 8.4 because the reconnect feature has been removed in PHP 8.2 and this method is now redundant
     */
    public function ping(): bool {}

    /** @tentative-return-type */
    public static function poll(
        ?array &$read,
        ?array &$error,
        array &$reject,
        int $seconds,
        int $microseconds = 0,
    ): int|false {}

    /** @procedure mysqli_prepare @tentative-return-type */
    public function prepare(string $query): mysqli_stmt|false {}

    /** @procedure mysqli_query @tentative-return-type */
    public function query(string $query, int $result_mode = MYSQLI_STORE_RESULT): mysqli_result|bool {}

    /** @procedure mysqli_real_connect @tentative-return-type */
    public function real_connect(
        ?string $hostname = null,
        ?string $username = null,
        ?string $password = null,
        ?string $database = null,
        ?int $port = null,
        ?string $socket = null,
        int $flags = 0,
    ): bool {}

    /** @procedure mysqli_real_escape_string @tentative-return-type */
    public function real_escape_string(string $string): string {}

    /** @procedure mysqli_reap_async_query @tentative-return-type */
    public function reap_async_query(): mysqli_result|bool {}

    /** @procedure mysqli_real_escape_string @tentative-return-type */
    public function escape_string(string $string): string {}

    /** @procedure mysqli_real_query @tentative-return-type */
    public function real_query(string $query): bool {}

    /** @procedure mysqli_release_savepoint @tentative-return-type */
    public function release_savepoint(string $name): bool {}

    /** @procedure mysqli_rollback @tentative-return-type */
    public function rollback(int $flags = 0, ?string $name = null): bool {}

    /** @procedure mysqli_savepoint @tentative-return-type */
    public function savepoint(string $name): bool {}

    /** @procedure mysqli_select_db @tentative-return-type */
    public function select_db(string $database): bool {}

    /** @procedure mysqli_set_charset @tentative-return-type */
    public function set_charset(string $charset): bool {}

    /** @procedure mysqli_options @tentative-return-type */
    public function options(int $option, $value): bool {}

    /** @procedure mysqli_options @tentative-return-type */
    public function set_opt(int $option, $value): bool {}

    /**
     * @before 8.4
     * @procedure mysqli_ssl_set
     */
    public function ssl_set(
        ?string $key,
        ?string $certificate,
        ?string $ca_certificate,
        ?string $ca_path,
        ?string $cipher_algos,
    ) {}

    /**
     * @since 8.4
     * @tentative-return-type
     * @procedure mysqli_ssl_set
     */
    public function ssl_set(
        ?string $key,
        ?string $certificate,
        ?string $ca_certificate,
        ?string $ca_path,
        ?string $cipher_algos,
    ): true {}

    /** @procedure mysqli_stat @tentative-return-type */
    public function stat(): string|false {}

    /** @procedure mysqli_stmt_init @tentative-return-type */
    public function stmt_init(): mysqli_stmt|false {}

    /** @procedure mysqli_store_result @tentative-return-type */
    public function store_result(int $mode = 0): mysqli_result|false {}

    /** @tentative-return-type */
    public function thread_safe(): bool {}

    /** @procedure mysqli_use_result @tentative-return-type */
    public function use_result(): mysqli_result|false {}

    /**
     * @procedure mysqli_refresh @tentative-return-type
     * @deprecated 8.4 use FLUSH SQL statement instead
     */
    public function refresh(int $flags): bool {}
}
