<?php

function mb_parse_str(string $string, &$result): bool {}

function mb_output_handler(string $string, int $status): string {}
