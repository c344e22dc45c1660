--TEST--
A signature check that needs a missing class names it
--FILE--
<?php
class Source { function next(): Item {} }
echo "before\n";
class Feed extends Source { function next(): Post {} }
?>
--EXPECTF--
before

Fatal error: Could not check compatibility between Feed::next(): Post and Source::next(): Item, because class Post is not available in %s on line 4
