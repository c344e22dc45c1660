--TEST--
Arrays built from ranges and from other arrays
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

attempt(fn() => [range(5, 0, 2), range('a', 'e', 2), range(0, 1, 0.25), array_fill(-2, 2, 0), array_pad([1], -3, 0)]);
attempt(fn() => range(0, PHP_INT_MAX));
attempt(fn() => [array_merge([1, 'k' => 2], [1.5], ['k' => 3]), array_merge_recursive(['a' => 1], ['a' => [2]])]);
attempt(fn() => [array_replace_recursive([[1, 2]], [[1 => 3]]), array_slice([5 => 'a', 'k' => 'b', 'c'], 1), array_chunk([1, 2, 3], 2, true)]);
attempt(fn() => array_column([['id' => 3, 'v' => 'a'], (object) ['id' => 4, 'v' => 'b'], ['v' => 'c']], 'v', 'id'));
attempt(fn() => [array_map(null, [1, 2], ['a']), array_filter([1, 0, 2]), array_reduce([1, 2], fn($c, $n) => "$c$n", '>')]);
attempt(fn() => [array_diff([1, '2', 3.0], [2, '3']), array_intersect(['a', 'b', 'a'], ['a'], ['a', 'b'])]);
attempt(fn() => [array_udiff(['A', 'b', 'a'], ['a'], 'strcasecmp'), array_intersect_uassoc(['A' => 1, 'b' => 2], ['a' => 1, 'B' => 3], 'strcasecmp')]);
attempt(fn() => [array_sum([PHP_INT_MAX, 1]), array_product(['2', 1.5]), max('a', 0), min([2, '1']), array_search('1', [0, 1])]);
function variables() {
    $kept = 1;
    extract(['kept' => 2, 'new' => 3, 4 => 5], EXTR_PREFIX_SAME, 'p');
    return compact('kept', ['p_kept', 'new']);
}
attempt('variables');
?>
--EXPECT--
[[5,3,1],["a","c","e"],[0.0,0.25,0.5,0.75,1.0],{"-2":0,"-1":0},[0,0,1]]
ValueError: The supplied range exceeds the maximum array size: start=0 end=9223372036854775807
[{"0":1,"k":3,"1":1.5},{"a":[1,2]}]
[[[1,3]],{"k":"b","0":"c"},[[1,2],{"2":3}]]
{"3":"a","4":"b","5":"c"}
[[[1,"a"],[2,null]],{"0":1,"2":2},">12"]
[[1],{"0":"a","2":"a"}]
[{"1":"b"},{"A":1}]
[9.223372036854776e+18,3.0,"a","1",1]
{"kept":1,"p_kept":2,"new":3}
