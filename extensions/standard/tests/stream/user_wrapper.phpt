--TEST--
A script's class serves reads and includes
--FILE--
<?php
class Echoing {
    public $context;
    private string $text;
    function stream_open($path) { $this->text = substr($path, 7); return $this->text !== 'missing'; }
    function stream_read($count) { [$text, $this->text] = [$this->text, '']; return $text; }
    function stream_eof() { return $this->text === ''; }
    function stream_stat() { return []; }
    function stream_set_option() { return false; }
    function stream_close() { echo "closed\n"; }
}
stream_wrapper_register('echo', Echoing::class);
var_dump(file_get_contents('echo://text'), include 'echo://<?php return 6 * 7;', fopen('echo://missing', 'r'));
var_dump(file_get_contents('data://text/plain;base64,aGk='), file_get_contents('data:,a+b'));
?>
--EXPECTF--
closed
closed

Warning: fopen(echo://missing): Failed to open stream: "Echoing::stream_open" call failed in %s on line 13
string(4) "text"
int(42)
bool(false)
string(2) "hi"
string(3) "a b"
