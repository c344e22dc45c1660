<?php

class PharFileInfo extends SplFileInfo
{
    public function __construct(string $filename) {}

    public function __destruct() {}

    /** @tentative-return-type */
    public function chmod(int $perms): void {}

    /** @before 8.4 */
    public function compress(int $compression) {}

    /**
     * @since 8.4
     * @tentative-return-type
     */
    public function compress(int $compression): true {}

    /** @before 8.4 */
    public function decompress() {}

    /**
     * @since 8.4
     * @tentative-return-type
     */
    public function decompress(): true {}

    /** @before 8.4 */
    public function delMetadata() {}

    /**
     * @since 8.4
     * @tentative-return-type
     */
    public function delMetadata(): true {}

    /** @tentative-return-type */
    public function getCompressedSize(): int {}

    /** @tentative-return-type */
    public function getCRC32(): int {}

    /** @tentative-return-type */
    public function getContent(): string {}

    /** @tentative-return-type */
    public function getMetadata(array $unserializeOptions = []): mixed {}

    /** @tentative-return-type */
    public function getPharFlags(): int {}

    /** @tentative-return-type */
    public function hasMetadata(): bool {}

    /** @tentative-return-type */
    public function isCompressed(?int $compression = null): bool {}

    /** @tentative-return-type */
    public function isCRCChecked(): bool {}

    /** @tentative-return-type */
    public function setMetadata(mixed $metadata): void {}
}
