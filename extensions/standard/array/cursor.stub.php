<?php

function current(object|array $array): mixed {}

/** @alias current */
function pos(object|array $array): mixed {}

function key(object|array $array): string|int|null {}

function reset(object|array &$array): mixed {}

function end(object|array &$array): mixed {}

function next(object|array &$array): mixed {}

function prev(object|array &$array): mixed {}

function array_walk(object|array &$array, callable $callback, mixed $arg = UNKNOWN): true {}

function array_walk_recursive(object|array &$array, callable $callback, mixed $arg = UNKNOWN): true {}
