--TEST--
Outer iterators call their inner ones as PHP does
--FILE--
<?php
function attempt($action) {
    try {
        echo json_encode($action()), "\n";
    } catch (Throwable $e) {
        echo get_class($e), ": ", $e->getMessage(), "\n";
    }
}
class Noisy extends RecursiveArrayIterator {
    function rewind(): void { echo 'r'; parent::rewind(); }
    function valid(): bool { echo 'v'; return parent::valid(); }
    function current(): mixed { echo 'c'; return parent::current(); }
    function key(): string|int|null { echo 'k'; return parent::key(); }
    function next(): void { echo 'n'; parent::next(); }
    function seek(int $offset): void { echo 's'; parent::seek($offset); }
}
class Hooked extends RecursiveIteratorIterator {
    function beginIteration(): void { echo '<'; }
    function endIteration(): void { echo '>'; }
    function beginChildren(): void { echo '(', $this->getDepth(); }
    function endChildren(): void { echo $this->getDepth(), ')'; }
    function nextElement(): void { echo '.'; }
}
function show($iterator) { attempt(fn() => iterator_to_array($iterator, false)); }
function letters() { yield 'a'; yield 'b'; }

show(new IteratorIterator(new Noisy([1, 2])));
show(new LimitIterator(new Noisy([1, 2, 3, 4]), 1, 2));
show(new LimitIterator(new InfiniteIterator(new Noisy([1, 2])), 1, 4));
show(new LimitIterator(new Noisy([1, 2]), 0, 0));
show(new NoRewindIterator(new Noisy([1, 2])));
show(new CachingIterator(new Noisy([1, 2])));
show(new CallbackFilterIterator(new Noisy([1, 2, 3]), fn($n) => $n % 2));
$all = new AppendIterator;
foreach ([new Noisy([]), new Noisy([1]), new Noisy([]), new Noisy([2])] as $part) $all->append($part);
show($all);
$all->append(new Noisy([3]));
attempt(fn() => [$all->valid(), $all->current(), $all->getIteratorIndex()]);
$generated = new AppendIterator;
$generated->append(letters());
$generated->append(letters());
show($generated);
foreach ([0, 1, 2] as $mode) show(new Hooked(new Noisy([1, [2, []], 3]), $mode));
$partial = new Hooked(new RecursiveArrayIterator([[[1, 2]]]));
$partial->rewind();
$partial->rewind();
$partial->setMaxDepth(1);
show($partial);
show(new RecursiveTreeIterator(new RecursiveArrayIterator(['a', ['b', ['c']], 'd'])));
show(new RecursiveIteratorIterator(new ParentIterator(new RecursiveArrayIterator([1, [2, [3]]])), 1));
foreach (range(0, 4) as $mode) {
    $regex = new RegexIterator(new ArrayIterator(['a1b2', 'cd', 7]), '/\d/', $mode);
    $regex->replacement = '[$0]';
    show($regex);
}
$zip = new MultipleIterator(MultipleIterator::MIT_KEYS_ASSOC);
$zip->attachIterator(letters(), 'letter');
$zip->attachIterator(new ArrayIterator([1]), 'number');
show($zip);
attempt(fn() => (new IteratorIterator(new ArrayIterator([1, 2])))->getArrayCopy());
attempt(fn() => (new IteratorIterator(new EmptyIterator))->missing());
foreach (letters() as $letter) echo spl_object_id(new stdClass) - spl_object_id($zip), "\n";
?>
--EXPECT--
rvcknvcknv[1,2]
rsvcknvckn[2,3]
rvcknvcknvrvcknvcknvrvcknvck[2,1,2,1]
rOutOfBoundsException: Cannot seek to 0 which is behind offset 0 plus count 0
vcnvcnv[1,2]
rvcknvcknv[1,2]
rvcknvcknvcknv[1,3]
rvrvckvvvvrvrvckvckvnvrvrvckvckvnv[1,2]
rvckvck[true,3,4]
["a","b","a","b"]
r<v.vcnvr(1v.vcnvr(2v2)nv1)nv.vcnvv>[1,2,3]
r<v.vcnv.vcr(1v.vcnv.vcr(2v2)nv1)nv.vcnvv>[1,[2,[]],2,[],3]
r<v.vcnvr(1v.vcnvr(2v2).vcnv1).vcnv.vcnvv>[1,2,[],[2,[]],3]
<(1(2.1)0)(1(2.1)0)(11)>[]
["|-a","|-Array","| |-b","| \\-Array","|   \\-c","\\-d"]
[[2,[3]],[3]]
["a1b2",7]
[["1"],["7"]]
[[["1","2"]],[["7"]]]
[["a","b",""],["",""]]
["a[1]b[2]","[7]"]
[{"letter":"a","number":1},{"letter":"b","number":null}]
[1,2]
Error: Call to undefined method EmptyIterator::missing()
7
7
