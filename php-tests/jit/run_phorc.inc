<?php

function run_phorc(string $options, string $code): string {
    return shell_exec(escapeshellarg(PHP_BINARY) . " -n -d phorc.cache_dir= $options -r " . escapeshellarg($code) . ' 2>&1');
}
