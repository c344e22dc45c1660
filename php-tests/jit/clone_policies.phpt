--TEST--
Each clone policy chooses its own signatures, and all give the same results
--FILE--
<?php
require __DIR__ . '/run_phorc.inc';
$code = '/** @param float $x */ function f($x, $label) { echo $label; return $x * 2; }
    foreach ([[1, "a"], [1, 2], [1.5, "a"], ["3", "a"]] as [$x, $label]) {
        for ($i = 0; $i < 3; $i++) { $sum = ($sum ?? 0) + array_map("f", [$x], [$label])[0]; }
    }
    echo " $sum\\n";';
foreach (['call_sites', 'param_usage', 'targeted', 'simplified', 'phpdoc', 'none'] as $policy) {
    $options = "-d phorc.jit=eager -d phorc.jit_disable=speculation -d phorc.jit_clone_policy=$policy --jit-stats";
    [$output, $json] = explode("\n", run_phorc($options, $code), 2);
    $clones = array_column(json_decode($json, true)['functions'], 'clones', 'name')['f'];
    $current = array_filter($clones, fn ($clone) => $clone['state'] === 'current');
    echo "$policy: $output ", implode(' ', array_column($current, 'signature')), "\n";
}
echo trim(run_phorc('-d phorc.jit_clone_policy=best', '1;'));
?>
--EXPECT--
call_sites: aaa222aaaaaa 39 (int, string) (int, int) (float, string) (string, string)
param_usage: aaa222aaaaaa 39 (int, any) (float, any) (any, any)
targeted: aaa222aaaaaa 39 (int, string) (int, any) (float, any) (string, any)
simplified: aaa222aaaaaa 39 (int, string) (any, any)
phpdoc: aaa222aaaaaa 39 (any, any)
none: aaa222aaaaaa 39 (any, any)
Warning: phorc.jit_clone_policy: "best" is not one of call_sites, param_usage, targeted, simplified, phpdoc, none in Unknown on line 0
