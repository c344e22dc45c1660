<?php

namespace Pdo;

/**
 * @since 8.4
 * @strict-properties
 * @not-serializable
 */
class Mysql extends \PDO
{
    public const ATTR_USE_BUFFERED_QUERY = 1000;
    public const ATTR_LOCAL_INFILE = 1001;
    public const ATTR_INIT_COMMAND = 1002;
    public const ATTR_COMPRESS = 1003;
    /** @before 8.5 */
    public const ATTR_DIRECT_QUERY = 1004;
    /** @since 8.5 */
    public const ATTR_DIRECT_QUERY = 20;
    /** @before 8.5 */
    public const ATTR_FOUND_ROWS = 1005;
    /** @since 8.5 */
    public const ATTR_FOUND_ROWS = 1004;
    /** @before 8.5 */
    public const ATTR_IGNORE_SPACE = 1006;
    /** @since 8.5 */
    public const ATTR_IGNORE_SPACE = 1005;
    /** @before 8.5 */
    public const ATTR_SSL_KEY = 1007;
    /** @since 8.5 */
    public const ATTR_SSL_KEY = 1006;
    /** @before 8.5 */
    public const ATTR_SSL_CERT = 1008;
    /** @since 8.5 */
    public const ATTR_SSL_CERT = 1007;
    /** @before 8.5 */
    public const ATTR_SSL_CA = 1009;
    /** @since 8.5 */
    public const ATTR_SSL_CA = 1008;
    /** @before 8.5 */
    public const ATTR_SSL_CAPATH = 1010;
    /** @since 8.5 */
    public const ATTR_SSL_CAPATH = 1009;
    /** @before 8.5 */
    public const ATTR_SSL_CIPHER = 1011;
    /** @since 8.5 */
    public const ATTR_SSL_CIPHER = 1010;
    /** @before 8.5 */
    public const ATTR_SERVER_PUBLIC_KEY = 1012;
    /** @since 8.5 */
    public const ATTR_SERVER_PUBLIC_KEY = 1011;
    /** @before 8.5 */
    public const ATTR_MULTI_STATEMENTS = 1013;
    /** @since 8.5 */
    public const ATTR_MULTI_STATEMENTS = 1012;
    /** @before 8.5 */
    public const ATTR_SSL_VERIFY_SERVER_CERT = 1014;
    /** @since 8.5 */
    public const ATTR_SSL_VERIFY_SERVER_CERT = 1013;
    /** @before 8.5 */
    public const ATTR_LOCAL_INFILE_DIRECTORY = 1015;
    /** @since 8.5 */
    public const ATTR_LOCAL_INFILE_DIRECTORY = 1014;

    public function getWarningCount(): int {}
}
