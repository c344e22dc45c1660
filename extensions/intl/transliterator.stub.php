<?php

/**
 * @native
 * @not-serializable
 */
class Transliterator
{
    public const FORWARD = 0;
    public const REVERSE = 1;

    public readonly string $id;

    final private function __construct() {}

    /** @alias transliterator_create @tentative-return-type */
    public static function create(string $id, int $direction = Transliterator::FORWARD): ?Transliterator {}

    /** @alias transliterator_create_from_rules @tentative-return-type */
    public static function createFromRules(
        string $rules,
        int $direction = Transliterator::FORWARD,
    ): ?Transliterator {}

    /** @procedure transliterator_create_inverse @tentative-return-type */
    public function createInverse(): ?Transliterator {}

    /** @alias transliterator_list_ids @tentative-return-type */
    public static function listIDs(): array|false {}

    /** @procedure transliterator_transliterate @tentative-return-type */
    public function transliterate(string $string, int $start = 0, int $end = -1): string|false {}

    /** @procedure transliterator_get_error_code @tentative-return-type */
    public function getErrorCode(): int|false {}

    /** @procedure transliterator_get_error_message @tentative-return-type */
    public function getErrorMessage(): string|false {}
}

function transliterator_create(string $id, int $direction = Transliterator::FORWARD): ?Transliterator {}

function transliterator_create_from_rules(
    string $rules,
    int $direction = Transliterator::FORWARD,
): ?Transliterator {}

function transliterator_list_ids(): array|false {}

function transliterator_create_inverse(Transliterator $transliterator): ?Transliterator {}

function transliterator_transliterate(
    Transliterator|string $transliterator,
    string $string,
    int $start = 0,
    int $end = -1,
): string|false {}

function transliterator_get_error_code(Transliterator $transliterator): int|false {}

function transliterator_get_error_message(Transliterator $transliterator): string|false {}
