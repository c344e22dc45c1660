<?php

/**
 * @native
 * @not-serializable
 * @strict-properties
 */
final class CurlShareHandle
{
}

const CURLSHOPT_NONE = 0;
const CURLSHOPT_SHARE = 1;
const CURLSHOPT_UNSHARE = 2;
const CURL_LOCK_DATA_COOKIE = 2;
const CURL_LOCK_DATA_DNS = 3;
const CURL_LOCK_DATA_SSL_SESSION = 4;
const CURL_LOCK_DATA_CONNECT = 5;
const CURL_LOCK_DATA_PSL = 6;

/** @deprecated 8.5 as it has no effect since PHP 8.0 */
function curl_share_close(CurlShareHandle $share_handle): void {}

function curl_share_errno(CurlShareHandle $share_handle): int {}

function curl_share_init(): CurlShareHandle {}

function curl_share_setopt(CurlShareHandle $share_handle, int $option, mixed $value): bool {}

function curl_share_strerror(int $error_code): ?string {}
