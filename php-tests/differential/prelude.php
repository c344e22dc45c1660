<?php

// What generated programs build on. Most parameters have no declared type, so that any value reaches the body.

const LIMIT = 7;
class Point {
    const ORIGIN = 2;
    public static $count = 0;
    public int $i = 1;
    public float $f = 0.5;
    public $any = 3;
    public array $list = [1, 2, 3];
    public ?Point $next = null;
    function __construct($any = 3) { $this->any = $any; }
    function get() { return $this->any; }
    function scale($by) { return $this->f * $by; }
    function bump(int $by = 1): int { return $this->i = ($this->i + $by) % 1000; }
    function where() { return trace(); }
    static function twice($x) { return $x + $x; }
}
class Shifted extends Point {
    function get() { return 10; }
}
class Loud {
    function __construct(public $name) {}
    function __destruct() { global $g; echo "~", show($this->name), " "; $g = is_int($g) ? 1.5 : 2; }
}
function show($value) { return is_object($value) ? get_class($value) : var_export($value, true); }
function trace() {
    $text = '';
    foreach (debug_backtrace() as $call) {
        $text .= $call['function'] . ($call['line'] ?? 0) . implode(array_map('gettype', $call['args']));
    }
    return crc32($text) % 1000;
}
function same($x) { return $x; }
function plus($x, $y = 1) { return $x + $y; }
function larger($x, $y) { if ($x > $y) return $x; return $y; }
function typed(int $x, float $y): float { return $x * $y; }
function retype(&$x) { $x = is_int($x) ? $x + 0.5 : 4; return 1; }
function poke() { $GLOBALS['a'] = is_int($GLOBALS['a'] ?? 0) ? 2.5 : 3; return 2; }
function upto($n) { for ($i = 0; $i < $n; $i++) { yield $i => $i * 1.5; } }
function down($n) { return $n <= 0 ? trace() : down($n - 1) + 1; }
final class Vec {
    function __construct(public float $x, public $tag = null) {}
    function plus(Vec $other): Vec { return new Vec($this->x + $other->x, $this->tag); }
    function scale($by): static { $this->x *= $by; return $this; }
    function where() { return trace(); }
}
final class Pair {
    function __construct(public readonly ?Point $point, public readonly array $list, public string $name = 'p') {}
}
class Bare { public $n = 1; public $text = 'bare'; }
class Fussy {
    public $seen = [];
    function __construct($n) { foreach ([1, 2] as $i) { $this->seen[] = intdiv(6, (int) $n); } }
    function __destruct() { echo 'f'; }
}
abstract class Shape {
    function twice($k) { for ($sum = $i = 0; $i < 2; $i++) { $sum += $this->area($k); } return $sum; }
}
class Square extends Shape { public $side = 2; function area($k) { return $this->side * $k; } }
class Circle extends Shape { public $r = 1.5; public $side = 0.5; function area($k) { return $this->r; } }
class Tile extends Square { function area($k) { return parent::area($k) + trace(); } }
class Blob extends Shape { public $side = '4'; function area(&$k) { $k = 3; return 1; } }
function shape($n) { static $all = [new Square, new Circle, new Tile, new Blob]; return $all[(int) $n & 3]; }
function area_of(Shape $shape, $k) { return $shape->area($k); }
function pair($x, $y) { return [$x, $y]; }
function first(array $list) { return $list[0] ?? 0; }
function altered($list, $x) { $list[0] = $x; return $list[0]; }
function apply(Closure $f, $x) { return $f($x); }
function adder($n) { return function ($x) use ($n) { for ($i = 0; $i < 2; $i++) { $x += $n; } return $x; }; }
function flagged($x, $flag) { for ($i = 0; $i < 2; $i++) { if ($flag) { $x++; } else { $x *= 2; } } return $x; }
function found($x) { if ($x > 1) return null; if ($x < 0) return false; return $x; }
function mapped($source, $f) { foreach ($source as $key => $value) { yield "k$key" => $f($value); } }
function drain($generator) { foreach ($generator as $key => $value) { echo show($key), show($value); } return $generator->getReturn(); }
function next_ids() { [$one, $two] = [new stdClass, new stdClass]; return spl_object_id($one) * 100 + spl_object_id($two); }
set_error_handler(function ($level, $message, $file, $line) {
    global $g;
    $g = $line;
    echo "[$line $message]";
});
$g = 1;
