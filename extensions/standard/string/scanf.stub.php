<?php

function sscanf(string $string, string $format, mixed &...$vars): array|int|null {}

function fscanf($stream, string $format, mixed &...$vars): array|int|false|null {}
