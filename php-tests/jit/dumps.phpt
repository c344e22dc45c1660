--TEST--
--dump shows each stage of a clone
--FILE--
<?php
function run_phorc(string $options, string $code): string {
    return shell_exec(escapeshellarg(PHP_BINARY) . " -n $options -r " . escapeshellarg($code) . ' 2>&1');
}
foreach (['ssa' => 'Multiply v0, v0 : float', 'llvm' => 'fmul double', 'asm' => 'mulsd'] as $stage => $expected) {
    $listing = run_phorc("-d phorc.jit=eager --dump=$stage", 'function square($x) { return $x * $x; } echo square(1.5);');
    echo $stage, ': ', str_contains($listing, $expected) && str_ends_with($listing, '2.25') ? 'shown' : $listing, "\n";
}
?>
--EXPECT--
ssa: shown
llvm: shown
asm: shown
