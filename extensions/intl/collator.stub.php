<?php

const ULOC_ACTUAL_LOCALE = 0;
const ULOC_VALID_LOCALE = 1;

/**
 * @native
 * @not-serializable
 */
class Collator
{
    public const DEFAULT_VALUE = -1;
    public const PRIMARY = 0;
    public const SECONDARY = 1;
    public const TERTIARY = 2;
    public const DEFAULT_STRENGTH = 2;
    public const QUATERNARY = 3;
    public const IDENTICAL = 15;
    public const OFF = 16;
    public const ON = 17;
    public const SHIFTED = 20;
    public const NON_IGNORABLE = 21;
    public const LOWER_FIRST = 24;
    public const UPPER_FIRST = 25;
    public const FRENCH_COLLATION = 0;
    public const ALTERNATE_HANDLING = 1;
    public const CASE_FIRST = 2;
    public const CASE_LEVEL = 3;
    public const NORMALIZATION_MODE = 4;
    public const STRENGTH = 5;
    public const HIRAGANA_QUATERNARY_MODE = 6;
    public const NUMERIC_COLLATION = 7;
    public const SORT_REGULAR = 0;
    public const SORT_STRING = 1;
    public const SORT_NUMERIC = 2;

    public function __construct(string $locale) {}

    /** @alias collator_create @tentative-return-type */
    public static function create(string $locale): ?Collator {}

    /** @procedure collator_compare @tentative-return-type */
    public function compare(string $string1, string $string2): int|false {}

    /** @procedure collator_sort @tentative-return-type */
    public function sort(array &$array, int $flags = Collator::SORT_REGULAR): bool {}

    /** @procedure collator_sort_with_sort_keys @tentative-return-type */
    public function sortWithSortKeys(array &$array): bool {}

    /** @procedure collator_asort @tentative-return-type */
    public function asort(array &$array, int $flags = Collator::SORT_REGULAR): bool {}

    /** @procedure collator_get_attribute @tentative-return-type */
    public function getAttribute(int $attribute): int|false {}

    /** @procedure collator_set_attribute @tentative-return-type */
    public function setAttribute(int $attribute, int $value): bool {}

    /** @procedure collator_get_strength @tentative-return-type */
    public function getStrength(): int {}

    /** @procedure collator_set_strength */
    public function setStrength(int $strength) {}

    /** @procedure collator_get_locale @tentative-return-type */
    public function getLocale(int $type): string|false {}

    /** @procedure collator_get_error_code @tentative-return-type */
    public function getErrorCode(): int|false {}

    /** @procedure collator_get_error_message @tentative-return-type */
    public function getErrorMessage(): string|false {}

    /** @procedure collator_get_sort_key @tentative-return-type */
    public function getSortKey(string $string): string|false {}
}

function collator_create(string $locale): ?Collator {}

function collator_compare(Collator $object, string $string1, string $string2): int|false {}

function collator_get_attribute(Collator $object, int $attribute): int|false {}

function collator_set_attribute(Collator $object, int $attribute, int $value): bool {}

function collator_get_strength(Collator $object): int {}

function collator_set_strength(Collator $object, int $strength): bool {}

function collator_sort(Collator $object, array &$array, int $flags = Collator::SORT_REGULAR): bool {}

function collator_sort_with_sort_keys(Collator $object, array &$array): bool {}

function collator_asort(Collator $object, array &$array, int $flags = Collator::SORT_REGULAR): bool {}

function collator_get_locale(Collator $object, int $type): string|false {}

function collator_get_error_code(Collator $object): int|false {}

function collator_get_error_message(Collator $object): string|false {}

function collator_get_sort_key(Collator $object, string $string): string|false {}
