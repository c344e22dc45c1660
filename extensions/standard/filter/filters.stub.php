<?php

const STREAM_FILTER_READ = 1;
const STREAM_FILTER_WRITE = 2;
const STREAM_FILTER_ALL = 3;
const PSFS_PASS_ON = 2;
const PSFS_FEED_ME = 1;
const PSFS_ERR_FATAL = 0;
const PSFS_FLAG_NORMAL = 0;
const PSFS_FLAG_FLUSH_INC = 1;
const PSFS_FLAG_FLUSH_CLOSE = 2;

function stream_filter_prepend($stream, string $filter_name, int $mode = 0, mixed $params = UNKNOWN) {}

function stream_filter_append($stream, string $filter_name, int $mode = 0, mixed $params = UNKNOWN) {}

function stream_filter_remove($stream_filter): bool {}

function stream_get_filters(): array {}

function stream_filter_register(string $filter_name, string $class): bool {}

/** @before 8.4 */
function stream_bucket_make_writeable($brigade): ?object {}

/** @since 8.4 */
function stream_bucket_make_writeable($brigade): ?StreamBucket {}

/** @before 8.4 */
function stream_bucket_prepend($brigade, object $bucket): void {}

/** @since 8.4 */
function stream_bucket_prepend($brigade, StreamBucket $bucket): void {}

/** @before 8.4 */
function stream_bucket_append($brigade, object $bucket): void {}

/** @since 8.4 */
function stream_bucket_append($brigade, StreamBucket $bucket): void {}

/** @before 8.4 */
function stream_bucket_new($stream, string $buffer): object {}

/** @since 8.4 */
function stream_bucket_new($stream, string $buffer): StreamBucket {}

class php_user_filter
{
    public string $filtername = "";
    public mixed $params = "";
    public $stream = null;

    /** @tentative-return-type */
    public function filter($in, $out, &$consumed, bool $closing): int
    {
        return PSFS_ERR_FATAL;
    }

    /** @tentative-return-type */
    public function onCreate(): bool
    {
        return true;
    }

    /** @tentative-return-type */
    public function onClose(): void
    {
        return;
    }
}

/** @since 8.4 */
final class StreamBucket
{
    public $bucket = null;
    public string $data;
    public int $datalen;
    public int $dataLength;
}
