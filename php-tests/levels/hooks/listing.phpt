--TEST--
Some lists of properties run hooks, and some do not
--INI--
phorc.language=8.4
--FILE--
<?php
function attempt(callable $action): void {
    try {
        $action();
    } catch (Throwable $e) {
        echo $e::class, ': ', $e->getMessage(), "\n";
    }
}

#[AllowDynamicProperties]
class A {
    public $plain = 1;
    public $backed = 2 { get => $this->backed * 10; }
    public int $virtual { get => 3; }
    public $sink { set {} }
    protected $hidden { get => 4; }
    private $private = 5 { get => $this->private + 1; }
    public function all() { return get_object_vars($this); }
}
$a = new A;
$a->dynamic = 6;
var_dump($a);
print_r(get_object_vars($a));
print_r($a->all());
echo json_encode($a), "\n", json_encode((array) $a), "\n", json_encode(serialize($a)), "\n";
var_export($a);
foreach ($a as $name => $value) echo "\n$name=$value";
echo "\n";
var_dump(unserialize(serialize($a)) == $a, clone $a == $a);
attempt(function () use ($a) { foreach ($a as &$value); });
set_error_handler(fn($level, $message) => print("$message\n"));
var_dump(unserialize('O:1:"A":1:{s:7:"virtual";i:1;}'));
?>
--EXPECT--
object(A)#1 (4) {
  ["plain"]=>
  int(1)
  ["backed"]=>
  int(2)
  ["private":"A":private]=>
  int(5)
  ["dynamic"]=>
  int(6)
}
Array
(
    [plain] => 1
    [backed] => 20
    [virtual] => 3
    [dynamic] => 6
)
Array
(
    [plain] => 1
    [backed] => 20
    [virtual] => 3
    [hidden] => 4
    [private] => 6
    [dynamic] => 6
)
{"plain":1,"backed":20,"virtual":3,"dynamic":6}
{"plain":1,"backed":2,"\u0000A\u0000private":5,"dynamic":6}
"O:1:\"A\":4:{s:5:\"plain\";i:1;s:6:\"backed\";i:2;s:10:\"\u0000A\u0000private\";i:5;s:7:\"dynamic\";i:6;}"
\A::__set_state(array(
   'plain' => 1,
   'backed' => 20,
   'virtual' => 3,
   'hidden' => 4,
   'private' => 6,
   'dynamic' => 6,
))
plain=1
backed=20
virtual=3
dynamic=6
bool(true)
bool(true)
Error: Cannot create reference to property A::$backed
unserialize(): Cannot unserialize value for virtual property A::$virtual
unserialize(): Error at offset 25 of 30 bytes
bool(false)
