--TEST--
A WeakMap's entries go with their keys
--FILE--
<?php
$map = new WeakMap;
$first = new stdClass;
$second = new stdClass;
$map[$first] = [1];
$map[$first][] = 2;
$map[$second] = new class {
    public function __destruct() { echo "value freed\n"; }
};
$copy = clone $map;
unset($second);
echo count($map), count($copy), "\n";
foreach ($map as $key => &$value) $value[] = 3;
echo json_encode([$map[$first], $copy[$first], iterator_count($map->getIterator())]), "\n";
attempt(fn() => $map[] = 1);
attempt(fn() => $map['text']);
attempt(fn() => $map[$map]);

function attempt(Closure $action) {
    try {
        var_dump($action());
    } catch (Throwable $error) {
        echo get_class($error), ': ', $error->getMessage(), $error->getPrevious() ? ' (chained)' : '', "\n";
    }
}
?>
--EXPECT--
value freed
11
[[1,2,3],[1,2],1]
Error: Cannot append to WeakMap
TypeError: WeakMap key must be an object
Error: Object WeakMap#1 not contained in WeakMap
