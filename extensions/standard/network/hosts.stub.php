<?php

function gethostbyaddr(string $ip): string|false {}

function gethostbyname(string $hostname): string {}

function gethostbynamel(string $hostname): array|false {}

function net_get_interfaces(): array|false {}
