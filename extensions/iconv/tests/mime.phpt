--TEST--
Encoded words in headers
--FILE--
<?php
function show(...$values) {
    echo json_encode($values, JSON_UNESCAPED_UNICODE), "\n";
}

foreach (['B', 'Q'] as $scheme) {
    $options = ['scheme' => $scheme, 'line-length' => 50, 'line-break-chars' => "\n"];
    $header = iconv_mime_encode('Subject', 'Grüße aus Köln und aus Zürich', $options);
    echo $header, "\n", iconv_mime_decode($header), "\n";
}
show(iconv_mime_decode_headers("To: a\r\nTo: =?ISO-8859-1?Q?J=F6rg?=\r\n b\r\nX: 1\r\n\r\nBody: no"));
show(iconv_mime_decode('=?none?Q?a?= b', ICONV_MIME_DECODE_CONTINUE_ON_ERROR), iconv_mime_decode('=?UTF-8?X?a?='));
--EXPECTF--
Subject: =?UTF-8?B?R3LDvMOfZSBhdXMgS8O2bG4=?=
 =?UTF-8?B?IHVuZCBhdXMgWsO8cmljaA==?=
Subject: Grüße aus Köln und aus Zürich
Subject: =?UTF-8?Q?Gr=C3=BC=C3=9Fe=20aus=20K?=
 =?UTF-8?Q?=C3=B6ln=20und=20aus=20Z=C3=BCrich?=
Subject: Grüße aus Köln und aus Zürich
[{"To":["a","Jörgb"],"X":"1"}]

Warning: iconv_mime_decode(): Malformed string in %s on line %d
["=?none?Q?a?= b",false]
