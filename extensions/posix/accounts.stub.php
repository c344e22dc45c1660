<?php

function posix_getuid(): int {}

function posix_setuid(int $user_id): bool {}

function posix_geteuid(): int {}

function posix_seteuid(int $user_id): bool {}

function posix_getgid(): int {}

function posix_setgid(int $group_id): bool {}

function posix_getegid(): int {}

function posix_setegid(int $group_id): bool {}

function posix_getgroups(): array|false {}

function posix_getlogin(): string|false {}

function posix_getgrnam(string $name): array|false {}

function posix_getgrgid(int $group_id): array|false {}

function posix_getpwnam(string $username): array|false {}

function posix_getpwuid(int $user_id): array|false {}

function posix_initgroups(string $username, int $group_id): bool {}
