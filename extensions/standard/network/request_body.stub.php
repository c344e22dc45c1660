<?php

/** @since 8.4 */
class RequestParseBodyException extends Exception {}

/** @since 8.4 */
function request_parse_body(?array $options = null): array {}
