<?php

function getservbyname(string $service, string $protocol): int|false {}

function getservbyport(int $port, string $protocol): string|false {}

function getprotobyname(string $protocol): int|false {}

function getprotobynumber(int $protocol): string|false {}
