<?php

// Prints what an action gives, throws and warns about, with the scratch folder's name left out.
function attempt(string $label, callable $action): void
{
    $notes = '';
    set_error_handler(function (int $level, string $message) use (&$notes): void {
        $notes .= "\n  [$level] $message";
    });
    try {
        $flags = JSON_UNESCAPED_SLASHES | JSON_UNESCAPED_UNICODE | JSON_PRESERVE_ZERO_FRACTION;
        $outcome = json_encode($action(), $flags | JSON_INVALID_UTF8_SUBSTITUTE);
    } catch (Throwable $error) {
        $outcome = get_class($error) . ': ' . $error->getMessage();
    }
    restore_error_handler();
    echo str_replace($GLOBALS['scratch'] ?? '', 'DIR', "$label: $outcome$notes\n");
}

// Changes to a new folder, which is removed when the script ends.
function enter_scratch_folder(): string
{
    $folder = $GLOBALS['scratch'] = realpath(sys_get_temp_dir()) . '/' . uniqid('phpt' . getmypid());
    mkdir($folder);
    chdir($folder);
    register_shutdown_function(fn() => exec('rm -r ' . escapeshellarg($folder)));
    return $folder;
}

/** @return list<string> */
function files_under(string $folder): array
{
    $names = [];
    $walk = new RecursiveDirectoryIterator($folder, FilesystemIterator::SKIP_DOTS);
    foreach (new RecursiveIteratorIterator($walk, RecursiveIteratorIterator::SELF_FIRST) as $path => $file) {
        $names[] = substr($path, strlen($folder) + 1) . ($file->isDir() ? '/' : '');
    }
    sort($names);
    return $names;
}
