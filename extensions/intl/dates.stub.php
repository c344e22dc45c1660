<?php

/**
 * @native
 * @not-serializable
 */
class IntlDateFormatter
{
    public const FULL = 0;
    public const LONG = 1;
    public const MEDIUM = 2;
    public const SHORT = 3;
    public const NONE = -1;
    public const RELATIVE_FULL = 128;
    public const RELATIVE_LONG = 129;
    public const RELATIVE_MEDIUM = 130;
    public const RELATIVE_SHORT = 131;
    public const GREGORIAN = 1;
    public const TRADITIONAL = 0;

    public function __construct(
        ?string $locale,
        int $dateType = IntlDateFormatter::FULL,
        int $timeType = IntlDateFormatter::FULL,
        $timezone = null,
        $calendar = null,
        ?string $pattern = null,
    ) {}

    /** @alias datefmt_create @tentative-return-type */
    public static function create(
        ?string $locale,
        int $dateType = IntlDateFormatter::FULL,
        int $timeType = IntlDateFormatter::FULL,
        $timezone = null,
        IntlCalendar|int|null $calendar = null,
        ?string $pattern = null,
    ): ?IntlDateFormatter {}

    /** @procedure datefmt_get_datetype @tentative-return-type */
    public function getDateType(): int|false {}

    /** @procedure datefmt_get_timetype @tentative-return-type */
    public function getTimeType(): int|false {}

    /** @procedure datefmt_get_calendar @tentative-return-type */
    public function getCalendar(): int|false {}

    /** @procedure datefmt_set_calendar @tentative-return-type */
    public function setCalendar(IntlCalendar|int|null $calendar): bool {}

    /** @procedure datefmt_get_timezone_id @tentative-return-type */
    public function getTimeZoneId(): string|false {}

    /** @procedure datefmt_set_timezone @tentative-return-type */
    public function setTimeZone($timezone): ?bool {}

    /** @procedure datefmt_set_pattern @tentative-return-type */
    public function setPattern(string $pattern): bool {}

    /** @procedure datefmt_get_pattern @tentative-return-type */
    public function getPattern(): string|false {}

    /** @procedure datefmt_get_locale @tentative-return-type */
    public function getLocale(int $type = ULOC_ACTUAL_LOCALE): string|false {}

    /** @procedure datefmt_set_lenient @tentative-return-type */
    public function setLenient(bool $lenient): void {}

    /** @procedure datefmt_is_lenient @tentative-return-type */
    public function isLenient(): bool {}

    /** @procedure datefmt_format @tentative-return-type */
    public function format($datetime): string|false {}

    /** @alias datefmt_format_object @tentative-return-type */
    public static function formatObject($datetime, $format = null, ?string $locale = null): string|false {}

    /** @procedure datefmt_parse @tentative-return-type */
    public function parse(string $string, &$offset = null): int|float|false {}

    /** @procedure datefmt_localtime @tentative-return-type */
    public function localtime(string $string, &$offset = null): array|false {}

    /** @procedure datefmt_get_error_code @tentative-return-type */
    public function getErrorCode(): int {}

    /** @procedure datefmt_get_error_message @tentative-return-type */
    public function getErrorMessage(): string {}
}

/**
 * @native
 * @not-serializable
 */
class IntlDatePatternGenerator
{
    public function __construct(?string $locale = null) {}

    public static function create(?string $locale = null): ?IntlDatePatternGenerator {}

    public function getBestPattern(string $skeleton): string|false {}
}

function datefmt_create(
    ?string $locale,
    int $dateType = IntlDateFormatter::FULL,
    int $timeType = IntlDateFormatter::FULL,
    $timezone = null,
    IntlCalendar|int|null $calendar = null,
    ?string $pattern = null,
): ?IntlDateFormatter {}

function datefmt_get_datetype(IntlDateFormatter $formatter): int|false {}

function datefmt_get_timetype(IntlDateFormatter $formatter): int|false {}

function datefmt_get_calendar(IntlDateFormatter $formatter): int|false {}

function datefmt_set_calendar(IntlDateFormatter $formatter, IntlCalendar|int|null $calendar): bool {}

function datefmt_get_timezone_id(IntlDateFormatter $formatter): string|false {}

function datefmt_set_timezone(IntlDateFormatter $formatter, $timezone): ?bool {}

function datefmt_set_pattern(IntlDateFormatter $formatter, string $pattern): bool {}

function datefmt_get_pattern(IntlDateFormatter $formatter): string|false {}

function datefmt_get_locale(IntlDateFormatter $formatter, int $type = ULOC_ACTUAL_LOCALE): string|false {}

function datefmt_set_lenient(IntlDateFormatter $formatter, bool $lenient): void {}

function datefmt_is_lenient(IntlDateFormatter $formatter): bool {}

function datefmt_format(IntlDateFormatter $formatter, $datetime): string|false {}

function datefmt_format_object($datetime, $format = null, ?string $locale = null): string|false {}

function datefmt_parse(IntlDateFormatter $formatter, string $string, &$offset = null): int|float|false {}

function datefmt_localtime(IntlDateFormatter $formatter, string $string, &$offset = null): array|false {}

function datefmt_get_error_code(IntlDateFormatter $formatter): int {}

function datefmt_get_error_message(IntlDateFormatter $formatter): string {}
