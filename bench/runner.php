<?php

// Runs the KERNELS of the script that includes it, as its command line says, and checks their results.

function summarize(string $output): string
{
    return strlen($output) <= 80 ? $output : strlen($output) . ' bytes with CRC ' . dechex(crc32($output));
}

/** Runs a kernel once and returns the summary of what it printed. */
function run_kernel(string $name, ?int $argument): string
{
    ob_start();
    if ($argument === null) {
        $name();
    } else {
        $name($argument);
    }
    return summarize(ob_get_clean());
}

/**
 * @param string[] $names
 * @return bool whether every result was right
 */
function run_kernels(array $names, int $scale): bool
{
    $allRight = true;
    $total = 0;
    foreach (KERNELS as $name => $kernel) {
        if ($names && !in_array($name, $names, true)) {
            continue;
        }
        $result = $expected = $kernel[1];
        $start = hrtime(true);
        for ($round = 0; $round < $scale && $result === $expected; $round++) {
            $result = run_kernel($name, $kernel[0]);
        }
        $elapsed = hrtime(true) - $start;
        $total += $elapsed;
        if ($result === $expected) {
            printf("%-12s %12.3f ms\n", $name, $elapsed / 1e6);
        } else {
            printf("%-12s WRONG in round %d: got '%s', expected '%s'\n", $name, $round, $result, $expected);
            $allRight = false;
        }
    }
    printf("%-12s %12.3f ms\n", 'total', $total / 1e6);
    return $allRight;
}

/** @param string[] $arguments */
function main(array $arguments): int
{
    $scale = 1;
    $names = [];
    for ($i = 1; $i < count($arguments); $i++) {
        foreach (explode(',', $arguments[$i]) as $word) {
            if ((int) $word > 0 && (string) (int) $word === $word) {
                $scale = (int) $word;
            } elseif (isset(KERNELS[$word])) {
                $names[] = $word;
            } else {
                echo "'$word' is neither a positive whole scale nor one of the kernels:\n";
                foreach (KERNELS as $name => $kernel) {
                    echo "  $name\n";
                }
                return 2;
            }
        }
    }
    return run_kernels($names, $scale) ? 0 : 1;
}

exit(main($argv));
