<?php

function date_interval_create_from_date_string(string $datetime): DateInterval|false {}

function date_interval_format(DateInterval $object, string $format): string {}

/** @native */
class DateInterval
{
    public function __construct(string $duration) {}

    /**
     * @before 8.4
     * @tentative-return-type
     */
    public static function createFromDateString(string $datetime): DateInterval|false {}

    /**
     * @since 8.4
     * @tentative-return-type
     */
    public static function createFromDateString(string $datetime): DateInterval {}

    /**
     * @tentative-return-type
     * @procedure date_interval_format
     */
    public function format(string $format): string {}

    public function __serialize(): array {}

    public function __unserialize(array $data): void {}

    /**
     * @tentative-return-type
     * @deprecated 8.5 this method is obsolete, as serialization hooks are provided by __unserialize() and __serialize()
     */
    public function __wakeup(): void {}

    /** @tentative-return-type */
    public static function __set_state(array $array): DateInterval {}
}
