<?php

/** @pure */
function soundex(string $string): string {}

/** @pure */
function metaphone(string $string, int $max_phonemes = 0): string {}
