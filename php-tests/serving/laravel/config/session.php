<?php

return [
    'driver' => 'file',
    'files' => storage_path(),
    'cookie' => 'session',
    'lifetime' => 60,
    'expire_on_close' => true,
    'lottery' => [0, 1],
    'path' => '/',
    'domain' => null,
    'secure' => false,
];
