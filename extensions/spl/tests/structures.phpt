--TEST--
Lists, heaps, fixed arrays and object storage
--FILE--
<?php
function attempt($action) {
    try {
        echo json_encode($action()), "\n";
    } catch (Throwable $e) {
        echo get_class($e), ": ", $e->getMessage(), "\n";
    }
}
$queue = new SplQueue;
foreach ([1, 2, 3] as $n) $queue[] = $n;
$queue->add(1, 'x');
foreach ($queue as $a) foreach ($queue as $b) echo $a, $b, ' ';
attempt(fn() => [$queue->dequeue(), $queue->top(), $queue[1], count($queue), serialize($queue), $queue->serialize()]);
attempt(fn() => $queue->setIteratorMode(SplQueue::IT_MODE_LIFO));
$stack = new SplStack;
foreach ([1, 2, 3] as $n) $stack->push($n);
$stack->add(1, 'y');
$stack->setIteratorMode(SplStack::IT_MODE_LIFO | SplStack::IT_MODE_DELETE);
attempt(fn() => [$stack[0], iterator_to_array(clone $stack), iterator_to_array($stack), count($stack)]);
attempt(fn() => $stack->pop());

mt_srand(3);
$tasks = new SplPriorityQueue;
for ($i = 0; $i < 60; $i++) {
    $tasks->insert($i, mt_rand(0, 4));
    if ($i % 7 == 6) echo $tasks->extract(), ' ';
}
attempt(fn() => iterator_to_array($tasks, false));
$heap = new class extends SplMinHeap {
    protected function compare($a, $b): int {
        echo "$a?$b ";
        return $a == 9 || $b == 9 ? throw new Exception('nine') : parent::compare($a, $b);
    }
};
foreach ([5, 3, 8, 1, 4, 7] as $n) $heap->insert($n);
attempt(fn() => [$heap->extract(), $heap->extract(), $heap->extract()]);
attempt(fn() => $heap->insert(9));
attempt(fn() => $heap->top());
attempt(fn() => [$heap->recoverFromCorruption(), $heap->top(), count($heap)]);

$fixed = SplFixedArray::fromArray([2 => 'c', 0 => 'a']);
$fixed->setSize(4);
attempt(fn() => [$fixed, isset($fixed[1]), isset($fixed[9]), $fixed['2'], unserialize(serialize($fixed))]);
attempt(fn() => $fixed[4]);
attempt(fn() => $fixed['a']);

$set = new SplObjectStorage;
[$a, $b, $c] = [new stdClass, new stdClass, new stdClass];
$set[$c] = 'c';
$set[$a] = null;
$set[$b] = [1];
unset($set[$c]);
foreach ($set as $index => $object) attempt(fn() => [$index, $object === $a, $set->getInfo()]);
attempt(fn() => [isset($set[$a]), empty($set[$a]), $set[$a] ?? 'none', $set->contains($a), $set->serialize()]);
attempt(fn() => [count($set, COUNT_RECURSIVE), $set->count(COUNT_RECURSIVE), $set == clone $set]);
attempt(fn() => $set[$c]);
?>
--EXPECT--
11 1x 12 13 x1 xx x2 x3 21 2x 22 23 31 3x 32 33 [1,3,2,3,"O:8:\"SplQueue\":3:{i:0;i:4;i:1;a:3:{i:0;s:1:\"x\";i:1;i:2;i:2;i:3;}i:2;a:0:{}}","i:4;:s:1:\"x\";:i:2;:i:3;"]
RuntimeException: Iterators' LIFO/FIFO modes for SplStack/SplQueue objects are frozen
[3,{"3":3,"2":2,"1":"y","0":1},{"3":3,"2":2,"1":"y","0":1},0]
RuntimeException: Can't pop from an empty datastructure
1 9 10 17 19 21 41 44 [52,53,13,27,28,54,15,32,34,36,40,47,33,25,57,50,26,38,3,48,24,2,59,35,0,39,42,8,22,46,45,23,49,51,58,56,14,11,31,20,7,18,5,6,30,37,4,12,55,43,29,16]
5?3 3?8 5?1 3?1 3?4 8?7 1?7 7?3 8?3 4?5 8?4 7?4 8?4 8?5 8?5 7?5 8?5 [1,3,4]
8?9 Exception: nine
RuntimeException: Heap is corrupted, heap properties are no longer ensured.
[true,5,4]
[["a",null,"c",null],false,false,"c",["a",null,"c",null]]
RuntimeException: Index invalid or out of range
TypeError: Illegal offset type
[0,true,null]
[1,false,[1]]
[true,true,"none",true,"x:i:2;O:8:\"stdClass\":0:{},N;;O:8:\"stdClass\":0:{},a:1:{i:0;i:1;};m:a:0:{}"]
[2,2,true]
UnexpectedValueException: Object not found
