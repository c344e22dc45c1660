<?php

function normalizer_normalize(string $string, int $form = Normalizer::FORM_C): string|false {}

function normalizer_is_normalized(string $string, int $form = Normalizer::FORM_C): bool {}

function normalizer_get_raw_decomposition(string $string, int $form = Normalizer::FORM_C): ?string {}

class Normalizer
{
    public const FORM_D = 4;
    public const NFD = 4;
    public const FORM_KD = 8;
    public const NFKD = 8;
    public const FORM_C = 16;
    public const NFC = 16;
    public const FORM_KC = 32;
    public const NFKC = 32;
    public const FORM_KC_CF = 48;
    public const NFKC_CF = 48;

    /** @alias normalizer_normalize @tentative-return-type */
    public static function normalize(string $string, int $form = Normalizer::FORM_C): string|false {}

    /** @alias normalizer_is_normalized @tentative-return-type */
    public static function isNormalized(string $string, int $form = Normalizer::FORM_C): bool {}

    /** @alias normalizer_get_raw_decomposition @tentative-return-type */
    public static function getRawDecomposition(string $string, int $form = Normalizer::FORM_C): ?string {}
}
