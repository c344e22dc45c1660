--TEST--
FILTER_THROW_ON_FAILURE
--INI--
phorc.language=8.5
--FILE--
<?php
require __DIR__ . '/../../../../php-tests/show.inc';
show_calls('filter_var', ['1', FILTER_VALIDATE_INT, FILTER_THROW_ON_FAILURE],
    ['x', FILTER_VALIDATE_INT, FILTER_THROW_ON_FAILURE], ['no', FILTER_VALIDATE_BOOL, FILTER_THROW_ON_FAILURE],
    ['x', FILTER_VALIDATE_BOOL, FILTER_THROW_ON_FAILURE],
    [[], FILTER_VALIDATE_INT, FILTER_THROW_ON_FAILURE], ['1', FILTER_VALIDATE_INT,
    FILTER_THROW_ON_FAILURE | FILTER_REQUIRE_ARRAY], [new stdClass(), FILTER_VALIDATE_INT,
    FILTER_THROW_ON_FAILURE],
    ['x', FILTER_VALIDATE_INT, ['flags' => FILTER_THROW_ON_FAILURE, 'options' => ['default' => 3]]],
    ['1', FILTER_VALIDATE_INT, FILTER_THROW_ON_FAILURE | FILTER_NULL_ON_FAILURE], ['100.64.0.1',
    FILTER_VALIDATE_IP, FILTER_FLAG_GLOBAL_RANGE]);
show(fn () => filter_input(INPUT_GET, 'absent', FILTER_VALIDATE_INT, FILTER_THROW_ON_FAILURE));
--EXPECT--
1
Filter\FilterFailedException: filter validation failed: filter int not satisfied by 'x'
false
Filter\FilterFailedException: filter validation failed: filter boolean not satisfied by 'x'
Filter\FilterFailedException: filter validation failed: not a scalar value (got an array)
Filter\FilterFailedException: filter validation failed: not an array (got string)
Filter\FilterFailedException: filter validation failed: object of type stdClass has no __toString() method
Filter\FilterFailedException: filter validation failed: filter int not satisfied by 'x'
ValueError: filter_var(): Argument #3 ($options) cannot use both FILTER_NULL_ON_FAILURE and FILTER_THROW_ON_FAILURE
false
Filter\FilterFailedException: input value 'absent' not found
