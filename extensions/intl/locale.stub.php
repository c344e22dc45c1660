<?php

class Locale
{
    public const ACTUAL_LOCALE = 0;
    public const VALID_LOCALE = 1;
    public const DEFAULT_LOCALE = null;
    public const LANG_TAG = 'language';
    public const EXTLANG_TAG = 'extlang';
    public const SCRIPT_TAG = 'script';
    public const REGION_TAG = 'region';
    public const VARIANT_TAG = 'variant';
    public const GRANDFATHERED_LANG_TAG = 'grandfathered';
    public const PRIVATE_TAG = 'private';

    /** @alias locale_get_default @tentative-return-type */
    public static function getDefault(): string {}

    /** @alias locale_set_default */
    public static function setDefault(string $locale) {}

    /** @alias locale_get_primary_language @tentative-return-type */
    public static function getPrimaryLanguage(string $locale): ?string {}

    /** @alias locale_get_script @tentative-return-type */
    public static function getScript(string $locale): ?string {}

    /** @alias locale_get_region @tentative-return-type */
    public static function getRegion(string $locale): ?string {}

    /** @alias locale_get_keywords @tentative-return-type */
    public static function getKeywords(string $locale): array|false|null {}

    /** @alias locale_get_display_script @tentative-return-type */
    public static function getDisplayScript(string $locale, ?string $displayLocale = null): string|false {}

    /** @alias locale_get_display_region @tentative-return-type */
    public static function getDisplayRegion(string $locale, ?string $displayLocale = null): string|false {}

    /** @alias locale_get_display_name @tentative-return-type */
    public static function getDisplayName(string $locale, ?string $displayLocale = null): string|false {}

    /** @alias locale_get_display_language @tentative-return-type */
    public static function getDisplayLanguage(string $locale, ?string $displayLocale = null): string|false {}

    /** @alias locale_get_display_variant @tentative-return-type */
    public static function getDisplayVariant(string $locale, ?string $displayLocale = null): string|false {}

    /** @alias locale_compose @tentative-return-type */
    public static function composeLocale(array $subtags): string|false {}

    /** @alias locale_parse @tentative-return-type */
    public static function parseLocale(string $locale): ?array {}

    /** @alias locale_get_all_variants @tentative-return-type */
    public static function getAllVariants(string $locale): ?array {}

    /** @alias locale_filter_matches @tentative-return-type */
    public static function filterMatches(
        string $languageTag,
        string $locale,
        bool $canonicalize = false,
    ): ?bool {}

    /** @alias locale_lookup @tentative-return-type */
    public static function lookup(
        array $languageTag,
        string $locale,
        bool $canonicalize = false,
        ?string $defaultLocale = null,
    ): ?string {}

    /** @alias locale_canonicalize @tentative-return-type */
    public static function canonicalize(string $locale): ?string {}

    /** @alias locale_accept_from_http @tentative-return-type */
    public static function acceptFromHttp(string $header): string|false {}

    /**
     * @since 8.5
     * @alias locale_is_right_to_left
     */
    public static function isRightToLeft(string $locale): bool {}

    /**
     * @since 8.5
     * @alias locale_add_likely_subtags
     */
    public static function addLikelySubtags(string $locale): string|false {}

    /**
     * @since 8.5
     * @alias locale_minimize_subtags
     */
    public static function minimizeSubtags(string $locale): string|false {}
}

function locale_get_default(): string {}

function locale_set_default(string $locale): bool {}

function locale_get_primary_language(string $locale): ?string {}

function locale_get_script(string $locale): ?string {}

function locale_get_region(string $locale): ?string {}

function locale_get_keywords(string $locale): array|false|null {}

function locale_get_display_script(string $locale, ?string $displayLocale = null): string|false {}

function locale_get_display_region(string $locale, ?string $displayLocale = null): string|false {}

function locale_get_display_name(string $locale, ?string $displayLocale = null): string|false {}

function locale_get_display_language(string $locale, ?string $displayLocale = null): string|false {}

function locale_get_display_variant(string $locale, ?string $displayLocale = null): string|false {}

function locale_compose(array $subtags): string|false {}

function locale_parse(string $locale): ?array {}

function locale_get_all_variants(string $locale): ?array {}

function locale_filter_matches(string $languageTag, string $locale, bool $canonicalize = false): ?bool {}

function locale_canonicalize(string $locale): ?string {}

function locale_lookup(
    array $languageTag,
    string $locale,
    bool $canonicalize = false,
    ?string $defaultLocale = null,
): ?string {}

function locale_accept_from_http(string $header): string|false {}

/** @since 8.5 */
function locale_is_right_to_left(string $locale): bool {}

/** @since 8.5 */
function locale_add_likely_subtags(string $locale): string|false {}

/** @since 8.5 */
function locale_minimize_subtags(string $locale): string|false {}
