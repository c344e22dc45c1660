--TEST--
mail() pipes a message to sendmail_path, and refuses what would add a header
--INI--
sendmail_path="sh -c 'echo [$*] && cat' -"
--FILE--
<?php
ob_implicit_flush();
mail("ann@example.test\nBcc: x", "Long\r\n subject\n", "Body\n.", ['From' => 'bo@example.test', 'X-Tag' => ['a', 'b']]);
var_dump(mail('ann@example.test', 'Hi', 'Body', "X-One: 1\r\n", '-fbo@example.test; echo injected'));
var_dump(mail('ann@example.test', 'Hi', 'Body', "X-One: 1\r\n\r\nsmuggled"));
error_log('It broke', 1, 'ann@example.test');
$refused = [
    ['X' => "a\r\nBcc: b"], ['X' => "a\rb"], ['X' => "a\nb"], ['X' => "a\0"], ['A B' => 'c'], ['value'],
    ['To' => 'b'], ['subject' => 'b'], ['Cc' => ['a']], ['X' => 1], ['X' => ['k' => 'v']], ['X' => [1.5]],
];
foreach ($refused as $headers) {
    try {
        mail('ann@example.test', 'Hi', 'Body', $headers);
    } catch (Error $error) {
        echo $error::class, ': ', $error->getMessage(), "\n";
    }
}
?>
--EXPECTF--
[]
To: ann@example.test Bcc: x
Subject: Long
 subject
From: bo@example.test
X-Tag: a
X-Tag: b

Body
.
[-fbo@example.test; echo injected]
To: ann@example.test
Subject: Hi
X-One: 1

Body
bool(true)

Warning: mail(): Multiple or malformed newlines found in additional_header in %s on line %d
bool(false)
[]
To: ann@example.test
Subject: PHP error_log message

It broke
ValueError: Header "X" contains CRLF characters that are used as a line separator and are not allowed in the header
ValueError: Header "X" contains CR character that is not allowed in the header
ValueError: Header "X" contains LF character that is not allowed in the header
ValueError: Header "X" contains NULL character that is not allowed in the header
ValueError: Header name "A B" contains invalid characters
TypeError: Header name cannot be numeric, 0 given
ValueError: The additional headers cannot contain the "To" header
ValueError: The additional headers cannot contain the "Subject" header
TypeError: Header "cc" must be of type string, array given
TypeError: Header "X" must be of type array|string, int given
TypeError: Header "X" must only contain numeric keys, "k" found
TypeError: Header "X" must only contain values of type string, float found
