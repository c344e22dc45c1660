<?php

function timezone_open(string $timezone): DateTimeZone|false {}

function timezone_name_get(DateTimeZone $object): string {}

function timezone_name_from_abbr(string $abbr, int $utcOffset = -1, int $isDST = -1): string|false {}

function timezone_offset_get(DateTimeZone $object, DateTimeInterface $datetime): int {}

function timezone_transitions_get(
    DateTimeZone $object,
    int $timestampBegin = PHP_INT_MIN,
    int $timestampEnd = PHP_INT_MAX,
): array|false {}

function timezone_location_get(DateTimeZone $object): array|false {}

function timezone_identifiers_list(
    int $timezoneGroup = DateTimeZone::ALL,
    ?string $countryCode = null,
): array {}

function timezone_abbreviations_list(): array {}

function timezone_version_get(): string {}

/** @native */
class DateTimeZone
{
    public const AFRICA = 1;
    public const AMERICA = 2;
    public const ANTARCTICA = 4;
    public const ARCTIC = 8;
    public const ASIA = 16;
    public const ATLANTIC = 32;
    public const AUSTRALIA = 64;
    public const EUROPE = 128;
    public const INDIAN = 256;
    public const PACIFIC = 512;
    public const UTC = 1024;
    public const ALL = 2047;
    public const ALL_WITH_BC = 4095;
    public const PER_COUNTRY = 4096;

    public function __construct(string $timezone) {}

    /**
     * @tentative-return-type
     * @procedure timezone_name_get
     */
    public function getName(): string {}

    /**
     * @tentative-return-type
     * @procedure timezone_offset_get
     */
    public function getOffset(DateTimeInterface $datetime): int {}

    /**
     * @tentative-return-type
     * @procedure timezone_transitions_get
     */
    public function getTransitions(
        int $timestampBegin = PHP_INT_MIN,
        int $timestampEnd = PHP_INT_MAX,
    ): array|false {}

    /**
     * @tentative-return-type
     * @procedure timezone_location_get
     */
    public function getLocation(): array|false {}

    /** @tentative-return-type */
    public static function listAbbreviations(): array {}

    /** @tentative-return-type */
    public static function listIdentifiers(
        int $timezoneGroup = DateTimeZone::ALL,
        ?string $countryCode = null,
    ): array {}

    public function __serialize(): array {}

    public function __unserialize(array $data): void {}

    /**
     * @tentative-return-type
     * @deprecated 8.5 this method is obsolete, as serialization hooks are provided by __unserialize() and __serialize()
     */
    public function __wakeup(): void {}

    /** @tentative-return-type */
    public static function __set_state(array $array): DateTimeZone {}
}
