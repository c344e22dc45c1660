--TEST--
Encoded words in headers
--FILE--
<?php
foreach (['B', 'Q'] as $scheme) {
    $header = mb_encode_mimeheader('Re: ' . str_repeat('grüße ', 9), 'UTF-8', $scheme, "\n", 9);
    echo $header, "\n", mb_decode_mimeheader($header), "|\n";
}
mb_language('ja');
echo mb_encode_mimeheader('件名'), "\n";
--EXPECT--
Re: =?UTF-8?B?Z3LDvMOfZSBncsO8w59lIGdyw7zDn2UgZ3LDvMOfZSBncsO8?=
 =?UTF-8?B?w59lIGdyw7zDn2UgZ3LDvMOfZSBncsO8w59lIGdyw7zDn2Ug?=
Re: grüße grüße grüße grüße grüße grüße grüße grüße grüße |
Re: =?UTF-8?Q?gr=C3=BC=C3=9Fe=20gr=C3=BC=C3=9Fe=20gr=C3=BC=C3=9F?=
 =?UTF-8?Q?e=20gr=C3=BC=C3=9Fe=20gr=C3=BC=C3=9Fe=20gr=C3=BC=C3=9Fe=20gr?=
 =?UTF-8?Q?=C3=BC=C3=9Fe=20gr=C3=BC=C3=9Fe=20gr=C3=BC=C3=9Fe=20?=
Re: grüße grüße grüße grüße grüße grüße grüße grüße grüße |
=?ISO-2022-JP?B?GyRCN29MPhsoQg==?=
