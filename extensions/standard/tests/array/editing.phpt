--TEST--
A foreach by reference keeps its place while the array is edited
--FILE--
<?php
function attempt(callable $code) {
    try {
        echo json_encode($code(), JSON_UNESCAPED_SLASHES | JSON_UNESCAPED_UNICODE | JSON_PRESERVE_ZERO_FRACTION), "\n";
    } catch (Throwable $error) {
        echo get_class($error), ': ', $error->getMessage(), "\n";
    }
}
set_error_handler(function ($level, $message) { echo "[$message] "; });

$edits = [
    fn(&$a) => array_shift($a),
    fn(&$a) => array_unshift($a, 8, 9),
    function (&$a) { array_splice($a, 1, 2, ['x']); },
    fn(&$a) => array_splice($a, 3, 1),
    fn(&$a) => array_pop($a),
];
foreach ([[1, 2, 3, 4, 5], ['a' => 1, 2, 'c' => 3, 4, 5]] as $start) {
    foreach ($edits as $edit) {
        $array = $start;
        foreach ($array as &$value) {
            echo $value;
            if ($value === 2) $edit($array);
        }
        unset($value);
        echo ' ', json_encode($array), "\n";
    }
}
$tree = [1, [2, [3]]];
array_walk_recursive($tree, function (&$leaf, $key, $factor) { $leaf *= $factor; }, 10);
attempt(fn() => [$tree, end($tree), prev($tree), key($tree), prev($tree), key($tree)]);
?>
--EXPECT--
12345 [2,3,4,5]
12345 [8,9,1,2,3,4,5]
1245 [1,"x",4,5]
1235 [1,2,3,5]
1234 [1,2,3,4]
12345 {"0":2,"c":3,"1":4,"2":5}
12345 {"0":8,"1":9,"a":1,"2":2,"c":3,"3":4,"4":5}
1245 {"a":1,"0":"x","1":4,"2":5}
1235 {"a":1,"0":2,"c":3,"1":5}
1234 {"a":1,"0":2,"c":3,"1":4}
[[10,[20,[30]]],[20,[30]],10,0,false,null]
