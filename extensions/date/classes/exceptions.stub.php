<?php

/**
 * @since 8.3
 * @strict-properties
 */
class DateError extends Error {}

/**
 * @since 8.3
 * @strict-properties
 */
class DateObjectError extends DateError {}

/**
 * @since 8.3
 * @strict-properties
 */
class DateRangeError extends DateError {}

/**
 * @since 8.3
 * @strict-properties
 */
class DateException extends Exception {}

/**
 * @since 8.3
 * @strict-properties
 */
class DateInvalidTimeZoneException extends DateException {}

/**
 * @since 8.3
 * @strict-properties
 */
class DateInvalidOperationException extends DateException {}

/**
 * @since 8.3
 * @strict-properties
 */
class DateMalformedStringException extends DateException {}

/**
 * @since 8.3
 * @strict-properties
 */
class DateMalformedIntervalStringException extends DateException {}

/**
 * @since 8.3
 * @strict-properties
 */
class DateMalformedPeriodStringException extends DateException {}
