<?php

/** @keyword @since 8.4 */
function exit_(string|int $status = 0): never {}

/** @keyword @alias exit @since 8.4 */
function die_(string|int $status = 0): never {}

/** @keyword @since 8.5 */
function clone_(object $object, array $withProperties = []): object {}
