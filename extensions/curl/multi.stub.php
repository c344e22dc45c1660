<?php

/**
 * @native
 * @not-serializable
 * @strict-properties
 */
final class CurlMultiHandle
{
}

const CURLMSG_DONE = 1;
const CURLM_BAD_EASY_HANDLE = 2;
const CURLM_BAD_HANDLE = 1;
const CURLM_CALL_MULTI_PERFORM = -1;
const CURLM_INTERNAL_ERROR = 4;
const CURLM_OK = 0;
const CURLM_OUT_OF_MEMORY = 3;
const CURLM_ADDED_ALREADY = 7;
const CURLMOPT_PIPELINING = 3;
const CURLMOPT_MAXCONNECTS = 6;
const CURLMOPT_CHUNK_LENGTH_PENALTY_SIZE = 30010;
const CURLMOPT_CONTENT_LENGTH_PENALTY_SIZE = 30009;
const CURLMOPT_MAX_HOST_CONNECTIONS = 7;
const CURLMOPT_MAX_PIPELINE_LENGTH = 8;
const CURLMOPT_MAX_TOTAL_CONNECTIONS = 13;
const CURLPIPE_NOTHING = 0;
const CURLPIPE_HTTP1 = 1;
const CURLPIPE_MULTIPLEX = 2;
const CURLMOPT_PUSHFUNCTION = 20014;
const CURL_PUSH_OK = 0;
const CURL_PUSH_DENY = 1;
const CURLMOPT_MAX_CONCURRENT_STREAMS = 16;

function curl_multi_setopt(CurlMultiHandle $multi_handle, int $option, mixed $value): bool {}

function curl_multi_add_handle(CurlMultiHandle $multi_handle, CurlHandle $handle): int {}

function curl_multi_close(CurlMultiHandle $multi_handle): void {}

function curl_multi_errno(CurlMultiHandle $multi_handle): int {}

function curl_multi_exec(CurlMultiHandle $multi_handle, &$still_running): int {}

function curl_multi_getcontent(CurlHandle $handle): ?string {}

function curl_multi_info_read(CurlMultiHandle $multi_handle, &$queued_messages = null): array|false {}

function curl_multi_init(): CurlMultiHandle {}

function curl_multi_remove_handle(CurlMultiHandle $multi_handle, CurlHandle $handle): int {}

/** @since 8.5 */
function curl_multi_get_handles(CurlMultiHandle $multi_handle): array {}

function curl_multi_select(CurlMultiHandle $multi_handle, float $timeout = 1.0): int {}

function curl_multi_strerror(int $error_code): ?string {}
