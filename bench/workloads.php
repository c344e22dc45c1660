<?php

// Small programs in the style that PHP is written in today: objects, closures, generators and declared
// types. The command line and the output are those of bench.php.

declare(strict_types=1);

require __DIR__ . '/workloads/numbers.php';
require __DIR__ . '/workloads/trees.php';
require __DIR__ . '/workloads/pipelines.php';
require __DIR__ . '/workloads/text.php';

/** Each workload's argument, and the summary of what it must print. */
const KERNELS = [
    'nbody' => [20000, '5.001840186 20.139824261'],
    'spectral' => [150, '1.274222873'],
    'fannkuch' => [8, '22 180260'],
    'trees' => [11, '161112 4095'],
    'evaluator' => [500, '252913'],
    'closures' => [100000, '24950000'],
    'generators' => [100000, '24950000'],
    'words' => [20, '1771 3400'],
    'distance' => [700, '461'],
];

require __DIR__ . '/runner.php';
