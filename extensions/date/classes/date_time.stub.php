<?php

function date_create(string $datetime = "now", ?DateTimeZone $timezone = null): DateTime|false {}

function date_create_immutable(
    string $datetime = "now",
    ?DateTimeZone $timezone = null,
): DateTimeImmutable|false {}

function date_create_from_format(
    string $format,
    string $datetime,
    ?DateTimeZone $timezone = null,
): DateTime|false {}

function date_create_immutable_from_format(
    string $format,
    string $datetime,
    ?DateTimeZone $timezone = null,
): DateTimeImmutable|false {}

function date_get_last_errors(): array|false {}

function date_format(DateTimeInterface $object, string $format): string {}

function date_modify(DateTime $object, string $modifier): DateTime|false {}

function date_add(DateTime $object, DateInterval $interval): DateTime {}

function date_sub(DateTime $object, DateInterval $interval): DateTime {}

function date_timezone_get(DateTimeInterface $object): DateTimeZone|false {}

function date_timezone_set(DateTime $object, DateTimeZone $timezone): DateTime {}

function date_offset_get(DateTimeInterface $object): int {}

function date_diff(
    DateTimeInterface $baseObject,
    DateTimeInterface $targetObject,
    bool $absolute = false,
): DateInterval {}

function date_time_set(
    DateTime $object,
    int $hour,
    int $minute,
    int $second = 0,
    int $microsecond = 0,
): DateTime {}

function date_date_set(DateTime $object, int $year, int $month, int $day): DateTime {}

function date_isodate_set(DateTime $object, int $year, int $week, int $dayOfWeek = 1): DateTime {}

function date_timestamp_set(DateTime $object, int $timestamp): DateTime {}

function date_timestamp_get(DateTimeInterface $object): int {}

interface DateTimeInterface
{
    public const ATOM = 'Y-m-d\TH:i:sP';
    public const COOKIE = 'l, d-M-Y H:i:s T';
    public const ISO8601 = 'Y-m-d\TH:i:sO';
    public const ISO8601_EXPANDED = 'X-m-d\TH:i:sP';
    public const RFC822 = 'D, d M y H:i:s O';
    public const RFC850 = 'l, d-M-y H:i:s T';
    public const RFC1036 = 'D, d M y H:i:s O';
    public const RFC1123 = 'D, d M Y H:i:s O';
    /** @deprecated 8.5 as this format ignores the associated timezone and always uses GMT */
    public const RFC7231 = 'D, d M Y H:i:s \G\M\T';
    public const RFC2822 = 'D, d M Y H:i:s O';
    public const RFC3339 = 'Y-m-d\TH:i:sP';
    public const RFC3339_EXTENDED = 'Y-m-d\TH:i:s.vP';
    public const RSS = 'D, d M Y H:i:s O';
    public const W3C = 'Y-m-d\TH:i:sP';

    /** @tentative-return-type */
    public function format(string $format): string;

    /** @tentative-return-type */
    public function getTimezone(): DateTimeZone|false;

    /** @tentative-return-type */
    public function getOffset(): int;

    /** @tentative-return-type */
    public function getTimestamp(): int;

    /** @since 8.4 */
    public function getMicrosecond(): int;

    /** @tentative-return-type */
    public function diff(DateTimeInterface $targetObject, bool $absolute = false): DateInterval;

    /**
     * @tentative-return-type
     * @deprecated 8.5 this method is obsolete, as serialization hooks are provided by __unserialize() and __serialize()
     */
    public function __wakeup(): void;

    public function __serialize(): array;

    public function __unserialize(array $data): void;
}

/** @native */
class DateTime implements DateTimeInterface
{
    public function __construct(string $datetime = "now", ?DateTimeZone $timezone = null) {}

    public function __serialize(): array {}

    public function __unserialize(array $data): void {}

    /**
     * @tentative-return-type
     * @deprecated 8.5 this method is obsolete, as serialization hooks are provided by __unserialize() and __serialize()
     */
    public function __wakeup(): void {}

    /** @tentative-return-type */
    public static function __set_state(array $array): DateTime {}

    /** @tentative-return-type */
    public static function createFromImmutable(DateTimeImmutable $object): static {}

    public static function createFromInterface(DateTimeInterface $object): DateTime {}

    /** @tentative-return-type */
    public static function createFromFormat(
        string $format,
        string $datetime,
        ?DateTimeZone $timezone = null,
    ): DateTime|false {}

    /**
     * @since 8.4
     * @tentative-return-type
     */
    public static function createFromTimestamp(int|float $timestamp): static {}

    /** @tentative-return-type */
    public static function getLastErrors(): array|false {}

    /**
     * @tentative-return-type
     * @procedure date_format
     */
    public function format(string $format): string {}

    /**
     * @before 8.4
     * @tentative-return-type
     * @procedure date_modify
     */
    public function modify(string $modifier): DateTime|false {}

    /**
     * @since 8.4
     * @tentative-return-type
     * @procedure date_modify
     */
    public function modify(string $modifier): DateTime {}

    /**
     * @tentative-return-type
     * @procedure date_add
     */
    public function add(DateInterval $interval): DateTime {}

    /**
     * @tentative-return-type
     * @procedure date_sub
     */
    public function sub(DateInterval $interval): DateTime {}

    /**
     * @tentative-return-type
     * @procedure date_timezone_get
     */
    public function getTimezone(): DateTimeZone|false {}

    /**
     * @tentative-return-type
     * @procedure date_timezone_set
     */
    public function setTimezone(DateTimeZone $timezone): DateTime {}

    /**
     * @tentative-return-type
     * @procedure date_offset_get
     */
    public function getOffset(): int {}

    /**
     * @tentative-return-type
     * @procedure date_time_set
     */
    public function setTime(int $hour, int $minute, int $second = 0, int $microsecond = 0): DateTime {}

    /**
     * @tentative-return-type
     * @procedure date_date_set
     */
    public function setDate(int $year, int $month, int $day): DateTime {}

    /**
     * @tentative-return-type
     * @procedure date_isodate_set
     */
    public function setISODate(int $year, int $week, int $dayOfWeek = 1): DateTime {}

    /**
     * @tentative-return-type
     * @procedure date_timestamp_set
     */
    public function setTimestamp(int $timestamp): DateTime {}

    /** @since 8.4 */
    public function setMicrosecond(int $microsecond): static {}

    /**
     * @tentative-return-type
     * @procedure date_timestamp_get
     */
    public function getTimestamp(): int {}

    /** @since 8.4 */
    public function getMicrosecond(): int {}

    /**
     * @tentative-return-type
     * @procedure date_diff
     */
    public function diff(DateTimeInterface $targetObject, bool $absolute = false): DateInterval {}
}

/** @native */
class DateTimeImmutable implements DateTimeInterface
{
    /** @alias DateTime::__construct */
    public function __construct(string $datetime = "now", ?DateTimeZone $timezone = null) {}

    /** @alias DateTime::__serialize */
    public function __serialize(): array {}

    /** @alias DateTime::__unserialize */
    public function __unserialize(array $data): void {}

    /**
     * @tentative-return-type
     * @alias DateTime::__wakeup
     * @deprecated 8.5 this method is obsolete, as serialization hooks are provided by __unserialize() and __serialize()
     */
    public function __wakeup(): void {}

    /**
     * @tentative-return-type
     * @alias DateTime::__set_state
     */
    public static function __set_state(array $array): DateTimeImmutable {}

    /**
     * @tentative-return-type
     * @alias DateTime::createFromFormat
     */
    public static function createFromFormat(
        string $format,
        string $datetime,
        ?DateTimeZone $timezone = null,
    ): DateTimeImmutable|false {}

    /**
     * @since 8.4
     * @tentative-return-type
     * @alias DateTime::createFromTimestamp
     */
    public static function createFromTimestamp(int|float $timestamp): static {}

    /**
     * @tentative-return-type
     * @alias DateTime::getLastErrors
     */
    public static function getLastErrors(): array|false {}

    /**
     * @tentative-return-type
     * @alias DateTime::format
     */
    public function format(string $format): string {}

    /**
     * @tentative-return-type
     * @alias DateTime::getTimezone
     */
    public function getTimezone(): DateTimeZone|false {}

    /**
     * @tentative-return-type
     * @alias DateTime::getOffset
     */
    public function getOffset(): int {}

    /**
     * @tentative-return-type
     * @alias DateTime::getTimestamp
     */
    public function getTimestamp(): int {}

    /**
     * @since 8.4
     * @alias DateTime::getMicrosecond
     */
    public function getMicrosecond(): int {}

    /**
     * @tentative-return-type
     * @alias DateTime::diff
     */
    public function diff(DateTimeInterface $targetObject, bool $absolute = false): DateInterval {}

    /**
     * @before 8.4
     * @tentative-return-type
     * @no-discard as DateTimeImmutable::modify() does not modify the object itself
     */
    public function modify(string $modifier): DateTimeImmutable|false {}

    /**
     * @since 8.4
     * @tentative-return-type
     * @no-discard as DateTimeImmutable::modify() does not modify the object itself
     */
    public function modify(string $modifier): DateTimeImmutable {}

    /**
     * @tentative-return-type
     * @no-discard as DateTimeImmutable::add() does not modify the object itself
     */
    public function add(DateInterval $interval): DateTimeImmutable {}

    /**
     * @tentative-return-type
     * @no-discard as DateTimeImmutable::sub() does not modify the object itself
     */
    public function sub(DateInterval $interval): DateTimeImmutable {}

    /**
     * @tentative-return-type
     * @no-discard as DateTimeImmutable::setTimezone() does not modify the object itself
     */
    public function setTimezone(DateTimeZone $timezone): DateTimeImmutable {}

    /**
     * @tentative-return-type
     * @no-discard as DateTimeImmutable::setTime() does not modify the object itself
     */
    public function setTime(
        int $hour,
        int $minute,
        int $second = 0,
        int $microsecond = 0,
    ): DateTimeImmutable {}

    /**
     * @tentative-return-type
     * @no-discard as DateTimeImmutable::setDate() does not modify the object itself
     */
    public function setDate(int $year, int $month, int $day): DateTimeImmutable {}

    /**
     * @tentative-return-type
     * @no-discard as DateTimeImmutable::setISODate() does not modify the object itself
     */
    public function setISODate(int $year, int $week, int $dayOfWeek = 1): DateTimeImmutable {}

    /**
     * @tentative-return-type
     * @no-discard as DateTimeImmutable::setTimestamp() does not modify the object itself
     */
    public function setTimestamp(int $timestamp): DateTimeImmutable {}

    /**
     * @since 8.4
     * @no-discard as DateTimeImmutable::setMicrosecond() does not modify the object itself
     */
    public function setMicrosecond(int $microsecond): static {}

    /** @tentative-return-type */
    public static function createFromMutable(DateTime $object): static {}

    /** @alias DateTime::createFromInterface */
    public static function createFromInterface(DateTimeInterface $object): DateTimeImmutable {}
}
