--TEST--
The report shows the source as text, with types and the reasons for exits
--FILE--
<?php
require __DIR__ . '/run_phorc.inc';
$script = __DIR__ . '/report <b>.php';
$page = __DIR__ . '/report.html';
file_put_contents($script, "<?php\r\nfunction twice(\$x) {\r\n  return \$x * 2; // </td><script>alert('\xe9')</script>\r\n}\r\n"
    . 'array_map("twice", [1, 2, 3, 4, 5, 6, PHP_INT_MAX]);');
run_phorc('-d phorc.jit=eager -d phorc.jit_warmup=3 --jit-report=' . escapeshellarg($page), 'echo require ' . var_export($script, true) . ';');
$html = file_get_contents($page);
unlink($script);
unlink($page);
foreach (['Clone for <code>(int)</code>', '$x: int', 'Left compiled code 1 time.</b> An int overflowed',
    '&#60;script&#62;alert(&#39;&#233;&#39;)', 'report &#60;b&#62;.php', '<script', 'src=', 'http:'] as $text) {
    echo str_contains($html, $text) ? 'has' : 'lacks', " $text\n";
}
echo run_phorc('--jit-report=/nonexistent/report.html', '1;');
?>
--EXPECT--
has Clone for <code>(int)</code>
has $x: int
has Left compiled code 1 time.</b> An int overflowed
has &#60;script&#62;alert(&#39;&#233;&#39;)
has report &#60;b&#62;.php
lacks <script
lacks src=
lacks http:
phorc: cannot write the report to /nonexistent/report.html: No such file or directory
