--TEST--
Reading lines and keeping their history
--EXTENSIONS--
readline
--FILE--
<?php
var_dump(readline('at the end of the input: '));
readline_add_history('first');
readline_add_history('second line');
$file = tempnam(sys_get_temp_dir(), 'history');
var_dump(readline_write_history($file), readline_clear_history(), readline_list_history());
var_dump(readline_read_history($file), readline_list_history());
unlink($file);
var_dump(readline_read_history($file), readline_callback_handler_remove());
var_dump(readline_info('readline_name', 'sample'), readline_info('readline_name'), array_keys(readline_info()));
?>
--EXPECT--
bool(false)
bool(true)
bool(true)
array(0) {
}
bool(true)
array(2) {
  [0]=>
  string(5) "first"
  [1]=>
  string(11) "second line"
}
bool(false)
bool(false)
string(0) ""
string(6) "sample"
array(6) {
  [0]=>
  string(11) "line_buffer"
  [1]=>
  string(5) "point"
  [2]=>
  string(3) "end"
  [3]=>
  string(15) "library_version"
  [4]=>
  string(13) "readline_name"
  [5]=>
  string(25) "attempted_completion_over"
}
