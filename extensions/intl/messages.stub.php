<?php

/**
 * @native
 * @not-serializable
 */
class MessageFormatter
{
    public function __construct(string $locale, string $pattern) {}

    /** @alias msgfmt_create @tentative-return-type */
    public static function create(string $locale, string $pattern): ?MessageFormatter {}

    /** @procedure msgfmt_format @tentative-return-type */
    public function format(array $values): string|false {}

    /** @alias msgfmt_format_message @tentative-return-type */
    public static function formatMessage(string $locale, string $pattern, array $values): string|false {}

    /** @procedure msgfmt_parse @tentative-return-type */
    public function parse(string $string): array|false {}

    /** @alias msgfmt_parse_message @tentative-return-type */
    public static function parseMessage(string $locale, string $pattern, string $message): array|false {}

    /** @procedure msgfmt_set_pattern @tentative-return-type */
    public function setPattern(string $pattern): bool {}

    /** @procedure msgfmt_get_pattern @tentative-return-type */
    public function getPattern(): string|false {}

    /** @procedure msgfmt_get_locale @tentative-return-type */
    public function getLocale(): string {}

    /** @procedure msgfmt_get_error_code @tentative-return-type */
    public function getErrorCode(): int {}

    /** @procedure msgfmt_get_error_message @tentative-return-type */
    public function getErrorMessage(): string {}
}

function msgfmt_create(string $locale, string $pattern): ?MessageFormatter {}

function msgfmt_format(MessageFormatter $formatter, array $values): string|false {}

function msgfmt_format_message(string $locale, string $pattern, array $values): string|false {}

function msgfmt_parse(MessageFormatter $formatter, string $string): array|false {}

function msgfmt_parse_message(string $locale, string $pattern, string $message): array|false {}

function msgfmt_set_pattern(MessageFormatter $formatter, string $pattern): bool {}

function msgfmt_get_pattern(MessageFormatter $formatter): string|false {}

function msgfmt_get_locale(MessageFormatter $formatter): string {}

function msgfmt_get_error_code(MessageFormatter $formatter): int {}

function msgfmt_get_error_message(MessageFormatter $formatter): string {}
