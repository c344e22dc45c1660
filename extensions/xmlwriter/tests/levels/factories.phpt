--TEST--
The named constructors of XMLWriter and XMLReader
--INI--
phorc.language=8.4
--FILE--
<?php
require __DIR__ . '/../../../../php-tests/show.inc';
class Mine extends XMLWriter { public function __construct() { echo "constructed\n"; } }
$writer = Mine::toMemory();
$writer->writeElement('a', 'b');
show(fn () => [$writer::class, $writer->outputMemory()], fn () => XMLWriter::toUri(''),
    fn () => XMLWriter::toStream(1));
$stream = fopen('php://memory', 'w+');
$writer = XMLWriter::toStream($stream);
$writer->writeElement('streamed');
$writer->flush();
unset($writer);
rewind($stream);
foreach ([XMLReader::fromStream($stream), XMLReader::fromString('<text/>'), XMLReader::fromUri('data:,<uri/>')] as $reader) {
    show(fn () => [$reader->read(), $reader->name]);
}
show(fn () => XMLReader::fromString(''), fn () => XMLReader::fromString('<a/>', 'none'),
    fn () => XMLReader::fromUri('/no/such/file'), fn () => XMLReader::fromStream(1));
--EXPECT--
constructed
["Mine","<a>b</a>"]
ValueError: XMLWriter::toUri(): Argument #1 ($uri) must not be empty
TypeError: XMLWriter::toStream(): Argument #1 ($stream) must be of type resource, int given
[true,"streamed"]
[true,"text"]
[true,"uri"]
ValueError: XMLReader::fromString(): Argument #1 ($source) must not be empty
ValueError: XMLReader::fromString(): Argument #2 ($encoding) must be a valid character encoding
Error: Unable to open source data
TypeError: XMLReader::fromStream(): Argument #1 ($stream) must be of type resource, int given
