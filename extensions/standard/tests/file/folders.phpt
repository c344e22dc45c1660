--TEST--
Folders are made, listed and removed
--FILE--
<?php
$root = tempnam(sys_get_temp_dir(), 'dir');
unlink($root);
var_dump(mkdir("$root/a/b", 0700, true), file_put_contents("$root/a/é.txt", ["x\r\n", "\n", 'y']));
var_dump(copy("$root/a/é.txt", "$root/a/é.txt"), rename("$root/a/é.txt", "$root/a/c.txt"));
echo implode(' ', scandir("$root/a")), "\n", basename(glob("$root/*/*.txt")[0], '.txt'), "\n";
var_dump(file("$root/a/c.txt", FILE_IGNORE_NEW_LINES | FILE_SKIP_EMPTY_LINES), @rmdir("$root/a"));
var_dump(unlink("$root/a/c.txt") && rmdir("$root/a/b") && rmdir("$root/a") && rmdir($root), is_dir($root));
?>
--EXPECT--
bool(true)
int(5)
bool(false)
bool(true)
. .. b c.txt
c
array(2) {
  [0]=>
  string(1) "x"
  [1]=>
  string(1) "y"
}
bool(false)
bool(true)
bool(false)
