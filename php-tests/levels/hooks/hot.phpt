--TEST--
Code that is compiled for plain properties respects hooks, scopes and laziness that come later
--INI--
phorc.language=8.4
phorc.jit_warmup=20
phorc.jit_verify=1
--FILE--
<?php
class Point {
    public int $x = 0;
    public private(set) int $moves = 0;
    public function move(int $by) { $this->x = $this->x + $by; $this->x += 1; $this->moves++; return $this->x; }
}
function walk(Point $p) { for ($i = $sum = 0; $i < 300; $i++) $sum += $p->move(2) + $p->x; return $sum; }
function cheat(Point $p) { for ($i = $n = 0; $i < 100; $i++) try { $p->moves = 1; } catch (Error) { $n++; } return $n; }
var_dump(walk(new Point), walk(new Point), cheat(new Point));
eval('class Capped extends Point { public int $x = 0 { get => $this->x + 1; set => $value % 100; } }');
var_dump(walk(new Capped), walk(new Capped), walk(new Point));
$class = new ReflectionClass('Point');
var_dump(walk($class->newLazyGhost(function ($p) { $p->x = 1000; })), walk($class->newLazyProxy(fn() => new Point)));

class Box {
    public $value = 0 { get => $this->value; set { if ($value === 250) throw new Exception('line ' . __LINE__); $this->value = $value; } }
    public string $label { get => 'v' . $this->value; }
    public float $half { get => $this->value / 2; }
    public Box $copy { get => clone $this; }
}
function fill(Box $box, int $count) {
    for ($i = $sum = 0; $i < $count; $i++) {
        $box->value = $i < 200 ? $i : ($i === 220 ? "$i" : $i + 0);
        $sum += $box->copy->value + strlen($box->label) + $box->half + (new Box)->value;
        $box->copy->value = "text $i";
    }
    return $sum;
}
var_dump(fill(new Box, 100), fill(new Box, 240));
try {
    fill(new Box, 300);
} catch (Exception $e) {
    echo $e->getMessage(), ' in ', $e->getTrace()[0]['function'], json_encode($e->getTrace()[0]['args']), ' from line ', $e->getTrace()[0]['line'], "\n";
}
?>
--EXPECT--
int(270900)
int(270900)
int(100)
int(29100)
int(29100)
int(270900)
int(870900)
int(270900)
float(7715)
float(43870)
line 16 in $value::set[250] from line 23
