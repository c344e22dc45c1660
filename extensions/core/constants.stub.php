<?php

const E_ERROR = 1;
const E_WARNING = 2;
const E_PARSE = 4;
const E_NOTICE = 8;
const E_CORE_ERROR = 16;
const E_CORE_WARNING = 32;
const E_COMPILE_ERROR = 64;
const E_COMPILE_WARNING = 128;
const E_USER_ERROR = 256;
const E_USER_WARNING = 512;
const E_USER_NOTICE = 1024;
/** @deprecated 8.4 the error level was removed */
const E_STRICT = 2048;
const E_RECOVERABLE_ERROR = 4096;
const E_DEPRECATED = 8192;
const E_USER_DEPRECATED = 16384;
/** @before 8.4 */
const E_ALL = 32767;
/** @since 8.4 */
const E_ALL = 30719;
const DEBUG_BACKTRACE_PROVIDE_OBJECT = 1;
const DEBUG_BACKTRACE_IGNORE_ARGS = 2;

const ZEND_THREAD_SAFE = false;
const ZEND_DEBUG_BUILD = false;
const PHP_VERSION = UNKNOWN;
const PHP_MAJOR_VERSION = 8;
const PHP_MINOR_VERSION = UNKNOWN;
const PHP_RELEASE_VERSION = UNKNOWN;
const PHP_EXTRA_VERSION = "";
const PHP_VERSION_ID = UNKNOWN;
/** @before 8.4 */
const PHP_ZTS = 0;
/** @since 8.4 */
const PHP_ZTS = false;
/** @before 8.4 */
const PHP_DEBUG = 0;
/** @since 8.4 */
const PHP_DEBUG = false;
/** @since 8.5 */
const PHP_BUILD_DATE = UNKNOWN;
/** @since 8.5 */
const ZEND_VM_KIND = "ZEND_VM_KIND_TAILCALL";
const PHP_OS = "Linux";
const PHP_OS_FAMILY = "Linux";
const PHP_SAPI = UNKNOWN;

const DEFAULT_INCLUDE_PATH = ".:/usr/share/php";
const PEAR_INSTALL_DIR = "/usr/share/php";
const PEAR_EXTENSION_DIR = "/usr/local/lib/phorc";
const PHP_EXTENSION_DIR = "/usr/local/lib/phorc";
const PHP_PREFIX = "/usr/local";
const PHP_BINDIR = UNKNOWN;
/** @since 8.4 */
const PHP_SBINDIR = "/usr/local/sbin";
const PHP_MANDIR = "/usr/local/share/man";
const PHP_LIBDIR = "/usr/local/lib/phorc";
const PHP_DATADIR = "/usr/local/share/phorc";
const PHP_SYSCONFDIR = "/etc";
const PHP_LOCALSTATEDIR = "/var";
const PHP_CONFIG_FILE_PATH = "/etc/phorc";
const PHP_CONFIG_FILE_SCAN_DIR = "";
const PHP_SHLIB_SUFFIX = "so";

const PHP_EOL = "\n";
const PHP_MAXPATHLEN = 4096;
const PHP_INT_MAX = 9223372036854775807;
const PHP_INT_MIN = UNKNOWN;
const PHP_INT_SIZE = 8;
const PHP_FD_SETSIZE = 1024;
const PHP_CLI_PROCESS_TITLE = true;
const PHP_FLOAT_DIG = 15;
const PHP_FLOAT_EPSILON = 2.220446049250313e-16;
const PHP_FLOAT_MAX = 1.7976931348623157e+308;
const PHP_FLOAT_MIN = 2.2250738585072014e-308;
const PHP_BINARY = UNKNOWN;

const UPLOAD_ERR_OK = 0;
const UPLOAD_ERR_INI_SIZE = 1;
const UPLOAD_ERR_FORM_SIZE = 2;
const UPLOAD_ERR_PARTIAL = 3;
const UPLOAD_ERR_NO_FILE = 4;
const UPLOAD_ERR_NO_TMP_DIR = 6;
const UPLOAD_ERR_CANT_WRITE = 7;
const UPLOAD_ERR_EXTENSION = 8;

function define(string $constant_name, mixed $value, bool $case_insensitive = false): bool {}

function defined(string $constant_name): bool {}

function get_defined_constants(bool $categorize = false): array {}
