<?php

namespace Filter;

/** @since 8.5 */
class FilterException extends \Exception {}

/** @since 8.5 */
class FilterFailedException extends FilterException {}
