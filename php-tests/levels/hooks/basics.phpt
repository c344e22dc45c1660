--TEST--
Hooks run on each kind of access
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

class User {
    public string $full { get => "$this->first $this->last"; set { [$this->first, $this->last] = explode(' ', $value); } }
    public int $age = 1 { get { echo __METHOD__, ' ', __PROPERTY__, "\n"; return $this->age; } set(int|string $v) => max(0, (int) $v); }
    public array $tags = [] { set => array_unique($value); }
    public array $shared = [] { &get => $this->shared; }
    public int $constant { get => 42; }
    public $sink { set { echo "sink $value\n"; } }
    public int $wrong { get => 'x'; }
    public function __construct(public string $first { set => ucfirst($value); }, private string $last) {}
}
$u = new User('ada', 'King');
var_dump($u->full, $u->full = 'alan Turing', $u->first, $u->age = '-3', $u->age++, $u->age += 2);
var_dump(isset($u->age), empty($u->constant), $u->full ?? 0);
$name = 'age';
var_dump($u->$name, isset($u->$name));
$u->shared[] = 1;
var_dump($u->shared);
attempt(fn() => $u->tags[] = 1);
attempt(fn() => $u->constant = 1);
attempt(fn() => $u->sink);
attempt(fn() => isset($u->sink));
attempt(fn() => $u->wrong);
attempt(fn() => $u->first = []);
attempt(function () use ($u) { unset($u->age); });
attempt(function () use ($u) { $r = &$u->age; });
attempt(function () use ($u) { $x = 1; $u->age = &$x; });
?>
--EXPECTF--
User::$age::get age
User::$age::get age
string(8) "Ada King"
string(11) "alan Turing"
string(4) "Alan"
string(2) "-3"
int(0)
int(3)
User::$age::get age
bool(true)
bool(false)
string(11) "Alan Turing"
User::$age::get age
User::$age::get age
int(3)
bool(true)
array(1) {
  [0]=>
  int(1)
}
Error: Indirect modification of User::$tags is not allowed
Error: Property User::$constant is read-only
Error: Property User::$sink is write-only
Error: Property User::$sink is write-only
TypeError: User::$wrong::get(): Return value must be of type int, string returned
TypeError: User::$first::set(): Argument #1 ($value) must be of type string, array given, called in %s on line 32
Error: Cannot unset hooked property User::$age
User::$age::get age
Error: Indirect modification of User::$age is not allowed
User::$age::get age
Error: Cannot assign by reference to overloaded object
