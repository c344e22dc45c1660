--TEST--
--dump shows each stage of a clone
--FILE--
<?php
require __DIR__ . '/run_phorc.inc';
foreach (['ssa' => 'Multiply v0, v0 : float', 'llvm' => 'fmul double', 'asm' => 'mulsd'] as $stage => $expected) {
    $listing = run_phorc("-d phorc.jit=eager --dump=$stage", 'function square($x) { return $x * $x; } echo square(1.5);');
    echo $stage, ': ', str_contains($listing, $expected) && str_ends_with($listing, '2.25') ? 'shown' : $listing, "\n";
}
?>
--EXPECT--
ssa: shown
llvm: shown
asm: shown
