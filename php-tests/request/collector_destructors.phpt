--TEST--
The collector runs destructors before it frees garbage
--FILE--
<?php
class Reviving {
    public function __destruct() { $GLOBALS['made'] = new stdClass; }
}
$cycle = new stdClass;
$cycle->self = $cycle;
$cycle->child = new Reviving;
unset($cycle);
var_dump(gc_collect_cycles(), spl_object_id($made));
?>
--EXPECT--
int(1)
int(3)
