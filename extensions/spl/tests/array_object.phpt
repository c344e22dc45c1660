--TEST--
ArrayObject reads, writes and iterates arrays and objects
--FILE--
<?php
function attempt($action) {
    try {
        echo json_encode($action()), "\n";
    } catch (Throwable $e) {
        echo get_class($e), ": ", $e->getMessage(), "\n";
    }
}
function same($object) { return $object; }
$list = new ArrayObject(['a' => 1, 'n' => null]);
$list['b'][] = 2;
same($list)['b'][] = 3;
$list['a']++;
$list['a'] .= 'x';
$list[] = 'last';
$shared = 1;
$list['r'] = &$shared;
$shared++;
attempt(fn() => [$list, isset($list['n']), $list->offsetExists('n'), empty($list['a']), $list['no'] ?? 'default']);
attempt(fn() => $list[[]]);
$copy = clone $list;
unset($copy['a']);
attempt(fn() => [count($list), count($copy), $list == $copy]);
foreach ($copy as $key => &$value) $value = $key;
attempt(fn() => $copy);
$copy->uksort(fn($a, $b) => strcmp($b, $a));
attempt(fn() => $copy);
attempt(fn() => $copy->uasort(function () use ($copy) { $copy[] = 1; }));

$props = new ArrayObject([], ArrayObject::ARRAY_AS_PROPS);
$props->x = 1;
$props->x += 2;
$props->y['k'] = 4;
attempt(fn() => [$props, isset($props->x), isset($props->z), get_object_vars($props)]);

class Point { public $x = 1; protected $hidden = 2; public $y = 3; }
$point = new Point;
$view = new ArrayObject($point);
$view['x'] = 10;
attempt(fn() => [$point, count($view), iterator_to_array($view)]);
attempt(fn() => $view->append(1));

$iterator = new ArrayIterator([1, 2, 3, 4]);
foreach ($iterator as $key => $value) {
    if ($key == 0) $iterator[] = 5;
    echo $value;
}
attempt(fn() => $iterator->seek(5));
echo serialize($props), "\n", $props->serialize(), "\n";
attempt(fn() => unserialize('C:11:"ArrayObject":' . strlen($props->serialize()) . ':{' . $props->serialize() . '}')->x);
attempt(fn() => (new ArrayObject)->unserialize('x:i:0;i:1;'));

$tree = new RecursiveIteratorIterator($root = new RecursiveArrayIterator([1, [2, [3, 4]], 5]));
foreach ($tree as $key => $value) $tree->offsetSet($key, $value * 10);
attempt(fn() => $root->getArrayCopy());
?>
--EXPECT--
[{"a":"2x","n":null,"b":[2,3],"0":"last","r":2},false,true,false,"default"]
TypeError: Illegal offset type
[5,4,false]
{"n":"n","b":"b","0":0,"r":"r"}
{"r":"r","n":"n","b":"b","0":0}
Error: Modification of ArrayObject during sorting is prohibited
[{"x":3,"y":{"k":4}},true,false,[]]
[{"x":10,"y":3},2,{"x":10,"y":3}]
Error: Cannot append properties to objects, use ArrayObject::offsetSet() instead
12345OutOfBoundsException: Seek position 5 is out of range
O:11:"ArrayObject":4:{i:0;i:2;i:1;a:2:{s:1:"x";i:3;s:1:"y";a:1:{s:1:"k";i:4;}}i:2;a:0:{}i:3;N;}
x:i:2;a:2:{s:1:"x";i:3;s:1:"y";a:1:{s:1:"k";i:4;}};m:a:0:{}
3
UnexpectedValueException: Error at offset 6 of 10 bytes
[10,[20,[30,40]],50]
