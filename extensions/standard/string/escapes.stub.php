<?php

/** @pure */
function addslashes(string $string): string {}

/** @pure */
function stripslashes(string $string): string {}

function addcslashes(string $string, string $characters): string {}

/** @pure */
function stripcslashes(string $string): string {}

/** @pure */
function quotemeta(string $string): string {}
