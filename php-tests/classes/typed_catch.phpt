--TEST--
A caught exception is not converted for a typed reference
--FILE--
<?php
class Holder {
    public string $text = 'kept';
}
$holder = new Holder;
attempt(function () use ($holder) {
    $reference = &$holder->text;
    try {
        throw new Exception;
    } catch (Exception $reference) {
    }
});
var_dump($holder->text);

function attempt(Closure $action) {
    try {
        var_dump($action());
    } catch (Throwable $error) {
        echo get_class($error), ': ', $error->getMessage(), $error->getPrevious() ? ' (chained)' : '', "\n";
    }
}
?>
--EXPECT--
TypeError: Cannot assign Exception to reference held by property Holder::$text of type string
string(4) "kept"
