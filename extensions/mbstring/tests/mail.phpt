--TEST--
Mail is encoded for the language, or as its headers say
--INI--
sendmail_path=cat
mail.mixed_lf_and_crlf=1
--FILE--
<?php
mb_send_mail('a@example.com', 'Grüße', 'Hallo Jörg');
mb_send_mail('a@example.com', 'Grüße', 'Hallo Jörg', ['Content-Type' => 'text/html; charset="ISO-8859-1"']);
--EXPECT--
To: a@example.com
Subject: =?UTF-8?B?R3LDvMOfZQ==?=
MIME-Version: 1.0
Content-Type: text/plain; charset=UTF-8
Content-Transfer-Encoding: BASE64

SGFsbG8gSsO2cmc=
To: a@example.com
Subject: =?ISO-8859-1?B?R3L832U=?=
Content-Type: text/html; charset="ISO-8859-1"
MIME-Version: 1.0
Content-Transfer-Encoding: BASE64

SGFsbG8gSvZyZw==
