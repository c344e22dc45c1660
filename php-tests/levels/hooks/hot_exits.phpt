--TEST--
Inlined hooks leave compiled code through exceptions, handlers and destructors
--INI--
phorc.language=8.4
phorc.jit_warmup=50
phorc.jit_verify=1
--FILE--
<?php
class D { function __construct(public $n){} function __destruct(){ global $log; $log=crc32($log."d$this->n"); } }
class A {
  public $v = 0 { get => $this->v; set { $this->v = $value; } }
  public int $i = 0 { get => $this->i + 1; set(int|float|string $x) => (int)$x; }
  public $o { get => new D($this->i); }
  public ?A $next = null { get => $this->next; }
  public $w { get => $this->i % 97 == 96 ? $undefined : $this->v; }
  public $t { get { if ($this->i % 89 == 0) throw new Exception((string)count(debug_backtrace())); return [$this->i]; } }
  public $chain { get => $this->w; }
  function own($k){ $this->v = $k; $this->i = $this->i; return $this->chain; }
}
class B extends A { public $v = 1 { get => parent::$v::get() ?? 5; } }
function mk($n){ $a=new A; $a->i=$n; return $a; }
function run($n){ global $log; $s=0;
 for($k=0;$k<$n;$k++){
  $a = $k>400 && $k%7==0 ? new B : mk($k);
  $a->v = $k<300 ? $k : ($k%3 ? "s$k" : new D($k));
  $a->i = $k<200 ? $k : $k+0.5;
  $a->next = mk($k+1); $b=$a; $b=$b->next; $s+=$b->i;
  mk($k)->v = new D(-$k); $a->o; $s+=$a->o->n + mk($k)->i;
  if ($k==350) { $r=&$x; }
  $x = $a->w; $log=crc32($log.get_debug_type($x));
  try { $s+=$a->t[0] + mk($k+3)->t[0]; } catch(Exception $e){ $log=crc32($log.$e->getMessage().$e->getLine().$e->getTrace()[0]['line']); }
  $a->v=$a; $a->v=null; $a->own($k);
 } return $s; }
set_error_handler(function($l,$m,$f,$line){ global $log; $log=crc32($log.$m.$line.debug_backtrace()[1]['function']); });
for($j=0;$j<6;$j++) echo run($j<3?150:600),' ',$log,' ';
$a=mk(1); for($k=$s=0;$k<20000;$k++){ $a->v=$k; $s+=$a->v+$a->i; } echo $s, ' ', spl_object_id(new A),"\n";
?>
--EXPECT--
56869 807917047 56869 2008231383 56869 1766021874 896424 839142047 896424 271081629 896424 3504482719 200030000 5
