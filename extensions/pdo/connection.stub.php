<?php

function pdo_drivers(): array {}

class PDOException extends RuntimeException
{
    protected $code = 0;
    public ?array $errorInfo = null;
}

/** @native @not-serializable */
class PDO
{
    public const PARAM_NULL = 0;
    public const PARAM_BOOL = 5;
    public const PARAM_INT = 1;
    public const PARAM_STR = 2;
    public const PARAM_LOB = 3;
    public const PARAM_STMT = 4;
    public const PARAM_INPUT_OUTPUT = 2147483648;
    public const PARAM_STR_NATL = 1073741824;
    public const PARAM_STR_CHAR = 536870912;
    public const PARAM_EVT_ALLOC = 0;
    public const PARAM_EVT_FREE = 1;
    public const PARAM_EVT_EXEC_PRE = 2;
    public const PARAM_EVT_EXEC_POST = 3;
    public const PARAM_EVT_FETCH_PRE = 4;
    public const PARAM_EVT_FETCH_POST = 5;
    public const PARAM_EVT_NORMALIZE = 6;
    public const FETCH_DEFAULT = 0;
    public const FETCH_LAZY = 1;
    public const FETCH_ASSOC = 2;
    public const FETCH_NUM = 3;
    public const FETCH_BOTH = 4;
    public const FETCH_OBJ = 5;
    public const FETCH_BOUND = 6;
    public const FETCH_COLUMN = 7;
    public const FETCH_CLASS = 8;
    public const FETCH_INTO = 9;
    public const FETCH_FUNC = 10;
    /** @before 8.5 */
    public const FETCH_GROUP = 65536;
    /** @since 8.5 */
    public const FETCH_GROUP = 32;
    /** @before 8.5 */
    public const FETCH_UNIQUE = 196608;
    /** @since 8.5 */
    public const FETCH_UNIQUE = 64;
    public const FETCH_KEY_PAIR = 12;
    /** @before 8.5 */
    public const FETCH_CLASSTYPE = 262144;
    /** @since 8.5 */
    public const FETCH_CLASSTYPE = 128;
    /** @before 8.5 */
    public const FETCH_SERIALIZE = 524288;
    /** @since 8.5 */
    public const FETCH_SERIALIZE = 512;
    /** @before 8.5 */
    public const FETCH_PROPS_LATE = 1048576;
    /** @since 8.5 */
    public const FETCH_PROPS_LATE = 256;
    public const FETCH_NAMED = 11;
    public const ATTR_AUTOCOMMIT = 0;
    public const ATTR_PREFETCH = 1;
    public const ATTR_TIMEOUT = 2;
    public const ATTR_ERRMODE = 3;
    public const ATTR_SERVER_VERSION = 4;
    public const ATTR_CLIENT_VERSION = 5;
    public const ATTR_SERVER_INFO = 6;
    public const ATTR_CONNECTION_STATUS = 7;
    public const ATTR_CASE = 8;
    public const ATTR_CURSOR_NAME = 9;
    public const ATTR_CURSOR = 10;
    public const ATTR_ORACLE_NULLS = 11;
    public const ATTR_PERSISTENT = 12;
    public const ATTR_STATEMENT_CLASS = 13;
    public const ATTR_FETCH_TABLE_NAMES = 14;
    public const ATTR_FETCH_CATALOG_NAMES = 15;
    public const ATTR_DRIVER_NAME = 16;
    public const ATTR_STRINGIFY_FETCHES = 17;
    public const ATTR_MAX_COLUMN_LEN = 18;
    public const ATTR_EMULATE_PREPARES = 20;
    public const ATTR_DEFAULT_FETCH_MODE = 19;
    public const ATTR_DEFAULT_STR_PARAM = 21;
    public const ERRMODE_SILENT = 0;
    public const ERRMODE_WARNING = 1;
    public const ERRMODE_EXCEPTION = 2;
    public const CASE_NATURAL = 0;
    public const CASE_LOWER = 2;
    public const CASE_UPPER = 1;
    public const NULL_NATURAL = 0;
    public const NULL_EMPTY_STRING = 1;
    public const NULL_TO_STRING = 2;
    public const ERR_NONE = '00000';
    public const FETCH_ORI_NEXT = 0;
    public const FETCH_ORI_PRIOR = 1;
    public const FETCH_ORI_FIRST = 2;
    public const FETCH_ORI_LAST = 3;
    public const FETCH_ORI_ABS = 4;
    public const FETCH_ORI_REL = 5;
    public const CURSOR_FWDONLY = 0;
    public const CURSOR_SCROLL = 1;
    /** @deprecated 8.5 use Pdo\Mysql::ATTR_USE_BUFFERED_QUERY instead */
    public const MYSQL_ATTR_USE_BUFFERED_QUERY = 1000;
    /** @deprecated 8.5 use Pdo\Mysql::ATTR_LOCAL_INFILE instead */
    public const MYSQL_ATTR_LOCAL_INFILE = 1001;
    /** @deprecated 8.5 use Pdo\Mysql::ATTR_INIT_COMMAND instead */
    public const MYSQL_ATTR_INIT_COMMAND = 1002;
    /** @deprecated 8.5 use Pdo\Mysql::ATTR_COMPRESS instead */
    public const MYSQL_ATTR_COMPRESS = 1003;
    /** @before 8.5 */
    public const MYSQL_ATTR_DIRECT_QUERY = 1004;
    /**
     * @since 8.5
     * @deprecated 8.5 use Pdo\Mysql::ATTR_DIRECT_QUERY instead
     */
    public const MYSQL_ATTR_DIRECT_QUERY = 20;
    /** @before 8.5 */
    public const MYSQL_ATTR_FOUND_ROWS = 1005;
    /**
     * @since 8.5
     * @deprecated 8.5 use Pdo\Mysql::ATTR_FOUND_ROWS instead
     */
    public const MYSQL_ATTR_FOUND_ROWS = 1004;
    /** @before 8.5 */
    public const MYSQL_ATTR_IGNORE_SPACE = 1006;
    /**
     * @since 8.5
     * @deprecated 8.5 use Pdo\Mysql::ATTR_IGNORE_SPACE instead
     */
    public const MYSQL_ATTR_IGNORE_SPACE = 1005;
    /** @before 8.5 */
    public const MYSQL_ATTR_SSL_KEY = 1007;
    /**
     * @since 8.5
     * @deprecated 8.5 use Pdo\Mysql::ATTR_SSL_KEY instead
     */
    public const MYSQL_ATTR_SSL_KEY = 1006;
    /** @before 8.5 */
    public const MYSQL_ATTR_SSL_CERT = 1008;
    /**
     * @since 8.5
     * @deprecated 8.5 use Pdo\Mysql::ATTR_SSL_CERT instead
     */
    public const MYSQL_ATTR_SSL_CERT = 1007;
    /** @before 8.5 */
    public const MYSQL_ATTR_SSL_CA = 1009;
    /**
     * @since 8.5
     * @deprecated 8.5 use Pdo\Mysql::ATTR_SSL_CA instead
     */
    public const MYSQL_ATTR_SSL_CA = 1008;
    /** @before 8.5 */
    public const MYSQL_ATTR_SSL_CAPATH = 1010;
    /**
     * @since 8.5
     * @deprecated 8.5 use Pdo\Mysql::ATTR_SSL_CAPATH instead
     */
    public const MYSQL_ATTR_SSL_CAPATH = 1009;
    /** @before 8.5 */
    public const MYSQL_ATTR_SSL_CIPHER = 1011;
    /**
     * @since 8.5
     * @deprecated 8.5 use Pdo\Mysql::ATTR_SSL_CIPHER instead
     */
    public const MYSQL_ATTR_SSL_CIPHER = 1010;
    /** @before 8.5 */
    public const MYSQL_ATTR_SERVER_PUBLIC_KEY = 1012;
    /**
     * @since 8.5
     * @deprecated 8.5 use Pdo\Mysql::ATTR_SERVER_PUBLIC_KEY instead
     */
    public const MYSQL_ATTR_SERVER_PUBLIC_KEY = 1011;
    /** @before 8.5 */
    public const MYSQL_ATTR_MULTI_STATEMENTS = 1013;
    /**
     * @since 8.5
     * @deprecated 8.5 use Pdo\Mysql::ATTR_MULTI_STATEMENTS instead
     */
    public const MYSQL_ATTR_MULTI_STATEMENTS = 1012;
    /** @before 8.5 */
    public const MYSQL_ATTR_SSL_VERIFY_SERVER_CERT = 1014;
    /**
     * @since 8.5
     * @deprecated 8.5 use Pdo\Mysql::ATTR_SSL_VERIFY_SERVER_CERT instead
     */
    public const MYSQL_ATTR_SSL_VERIFY_SERVER_CERT = 1013;
    /** @before 8.5 */
    public const MYSQL_ATTR_LOCAL_INFILE_DIRECTORY = 1015;
    /**
     * @since 8.5
     * @deprecated 8.5 use Pdo\Mysql::ATTR_LOCAL_INFILE_DIRECTORY instead
     */
    public const MYSQL_ATTR_LOCAL_INFILE_DIRECTORY = 1014;
    /** @deprecated 8.5 use Pdo\Pgsql::ATTR_DISABLE_PREPARES instead */
    public const PGSQL_ATTR_DISABLE_PREPARES = 1000;
    /** @deprecated 8.5 as it has no effect */
    public const PGSQL_TRANSACTION_IDLE = 0;
    /** @deprecated 8.5 as it has no effect */
    public const PGSQL_TRANSACTION_ACTIVE = 1;
    /** @deprecated 8.5 as it has no effect */
    public const PGSQL_TRANSACTION_INTRANS = 2;
    /** @deprecated 8.5 as it has no effect */
    public const PGSQL_TRANSACTION_INERROR = 3;
    /** @deprecated 8.5 as it has no effect */
    public const PGSQL_TRANSACTION_UNKNOWN = 4;
    /** @deprecated 8.5 use Pdo\Sqlite::DETERMINISTIC instead */
    public const SQLITE_DETERMINISTIC = 2048;
    /** @deprecated 8.5 use Pdo\Sqlite::ATTR_OPEN_FLAGS instead */
    public const SQLITE_ATTR_OPEN_FLAGS = 1000;
    /** @deprecated 8.5 use Pdo\Sqlite::OPEN_READONLY instead */
    public const SQLITE_OPEN_READONLY = 1;
    /** @deprecated 8.5 use Pdo\Sqlite::OPEN_READWRITE instead */
    public const SQLITE_OPEN_READWRITE = 2;
    /** @deprecated 8.5 use Pdo\Sqlite::OPEN_CREATE instead */
    public const SQLITE_OPEN_CREATE = 4;
    /** @deprecated 8.5 use Pdo\Sqlite::ATTR_READONLY_STATEMENT instead */
    public const SQLITE_ATTR_READONLY_STATEMENT = 1001;
    /** @deprecated 8.5 use Pdo\Sqlite::ATTR_EXTENDED_RESULT_CODES instead */
    public const SQLITE_ATTR_EXTENDED_RESULT_CODES = 1002;

    public function __construct(
        string $dsn,
        ?string $username = null,
        ?string $password = null,
        ?array $options = null,
    ) {}

    /** @since 8.4 */
    public static function connect(
        string $dsn,
        ?string $username = null,
        ?string $password = null,
        ?array $options = null,
    ): static {}

    /** @tentative-return-type */
    public function beginTransaction(): bool {}

    /** @tentative-return-type */
    public function commit(): bool {}

    /** @tentative-return-type */
    public function errorCode(): ?string {}

    /** @tentative-return-type */
    public function errorInfo(): array {}

    /** @tentative-return-type */
    public function exec(string $statement): int|false {}

    /** @tentative-return-type */
    public function getAttribute(int $attribute): mixed {}

    /** @tentative-return-type */
    public static function getAvailableDrivers(): array {}

    /** @tentative-return-type */
    public function inTransaction(): bool {}

    /** @tentative-return-type */
    public function lastInsertId(?string $name = null): string|false {}

    /** @tentative-return-type */
    public function prepare(string $query, array $options = []): PDOStatement|false {}

    /** @tentative-return-type */
    public function query(
        string $query,
        ?int $fetchMode = null,
        mixed ...$fetchModeArgs,
    ): PDOStatement|false {}

    /** @tentative-return-type */
    public function quote(string $string, int $type = PDO::PARAM_STR): string|false {}

    /** @tentative-return-type */
    public function rollBack(): bool {}

    /** @tentative-return-type */
    public function setAttribute(int $attribute, mixed $value): bool {}

    /** @deprecated 8.5 use Pdo\Sqlite::createFunction() instead */
    public function sqliteCreateFunction(string $name, callable $callback, int $numArgs = -1, int $flags = 0) {}

    /** @deprecated 8.5 use Pdo\Sqlite::createAggregate() instead */
    public function sqliteCreateAggregate(string $name, callable $step, callable $finalize, int $numArgs = -1) {}

    /** @deprecated 8.5 use Pdo\Sqlite::createCollation() instead */
    public function sqliteCreateCollation(string $name, callable $callback) {}

    /** @deprecated 8.5 use Pdo\Pgsql::getNotify() instead */
    public function pgsqlGetNotify(int $fetchMode = PDO::FETCH_DEFAULT, int $timeoutMilliseconds = 0) {}

    /** @deprecated 8.5 use Pdo\Pgsql::getPid() instead */
    public function pgsqlGetPid() {}

    /** @deprecated 8.5 use Pdo\Pgsql::copyFromArray() instead */
    public function pgsqlCopyFromArray(
        string $tableName,
        array $rows,
        string $separator = "\t",
        string $nullAs = "\\\\N",
        ?string $fields = null,
    ) {}

    /** @deprecated 8.5 use Pdo\Pgsql::copyToArray() instead */
    public function pgsqlCopyToArray(
        string $tableName,
        string $separator = "\t",
        string $nullAs = "\\\\N",
        ?string $fields = null,
    ) {}
}
