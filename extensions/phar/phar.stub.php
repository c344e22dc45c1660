<?php

class PharException extends Exception {}

class Phar extends RecursiveDirectoryIterator implements Countable, ArrayAccess
{
    public const BZ2 = 8192;
    public const GZ = 4096;
    public const NONE = 0;
    public const PHAR = 1;
    public const TAR = 2;
    public const ZIP = 3;
    public const COMPRESSED = 61440;
    public const PHP = 0;
    public const PHPS = 1;
    public const MD5 = 1;
    public const OPENSSL = 16;
    public const OPENSSL_SHA256 = 17;
    public const OPENSSL_SHA512 = 18;
    public const SHA1 = 2;
    public const SHA256 = 3;
    public const SHA512 = 4;

    public function __construct(
        string $filename,
        int $flags = FilesystemIterator::SKIP_DOTS | FilesystemIterator::UNIX_PATHS,
        ?string $alias = null,
    ) {}

    public function __destruct() {}

    /** @tentative-return-type */
    public function addEmptyDir(string $directory): void {}

    /** @tentative-return-type */
    public function addFile(string $filename, ?string $localName = null): void {}

    /** @tentative-return-type */
    public function addFromString(string $localName, string $contents): void {}

    /** @tentative-return-type */
    public function buildFromDirectory(string $directory, string $pattern = ""): array {}

    /** @tentative-return-type */
    public function buildFromIterator(Traversable $iterator, ?string $baseDirectory = null): array {}

    /** @tentative-return-type */
    public function compressFiles(int $compression): void {}

    /** @before 8.4 */
    public function decompressFiles() {}

    /**
     * @since 8.4
     * @tentative-return-type
     */
    public function decompressFiles(): true {}

    /** @tentative-return-type */
    public function compress(int $compression, ?string $extension = null): ?Phar {}

    /** @tentative-return-type */
    public function decompress(?string $extension = null): ?Phar {}

    /** @tentative-return-type */
    public function convertToExecutable(
        ?int $format = null,
        ?int $compression = null,
        ?string $extension = null,
    ): ?Phar {}

    /** @tentative-return-type */
    public function convertToData(
        ?int $format = null,
        ?int $compression = null,
        ?string $extension = null,
    ): ?PharData {}

    /** @before 8.4 */
    public function copy(string $from, string $to) {}

    /**
     * @since 8.4
     * @tentative-return-type
     */
    public function copy(string $from, string $to): true {}

    /** @tentative-return-type */
    public function count(int $mode = COUNT_NORMAL): int {}

    /** @before 8.4 */
    public function delete(string $localName) {}

    /**
     * @since 8.4
     * @tentative-return-type
     */
    public function delete(string $localName): true {}

    /** @before 8.4 */
    public function delMetadata() {}

    /**
     * @since 8.4
     * @tentative-return-type
     */
    public function delMetadata(): true {}

    /** @tentative-return-type */
    public function extractTo(
        string $directory,
        array|string|null $files = null,
        bool $overwrite = false,
    ): bool {}

    /** @tentative-return-type */
    public function getAlias(): ?string {}

    /** @tentative-return-type */
    public function getPath(): string {}

    /** @tentative-return-type */
    public function getMetadata(array $unserializeOptions = []): mixed {}

    /** @tentative-return-type */
    public function getModified(): bool {}

    /** @tentative-return-type */
    public function getSignature(): array|false {}

    /** @tentative-return-type */
    public function getStub(): string {}

    /** @tentative-return-type */
    public function getVersion(): string {}

    /** @tentative-return-type */
    public function hasMetadata(): bool {}

    /** @tentative-return-type */
    public function isBuffering(): bool {}

    /** @tentative-return-type */
    public function isCompressed(): int|false {}

    /** @tentative-return-type */
    public function isFileFormat(int $format): bool {}

    /** @tentative-return-type */
    public function isWritable(): bool {}

    /** @tentative-return-type */
    public function offsetExists($localName): bool {}

    /** @tentative-return-type */
    public function offsetGet($localName): SplFileInfo {}

    /** @tentative-return-type */
    public function offsetSet($localName, $value): void {}

    /** @tentative-return-type */
    public function offsetUnset($localName): void {}

    /**
     * @before 8.4
     * @tentative-return-type
     */
    public function setAlias(string $alias): bool {}

    /**
     * @since 8.4
     * @tentative-return-type
     */
    public function setAlias(string $alias): true {}

    /**
     * @before 8.4
     * @tentative-return-type
     */
    public function setDefaultStub(?string $index = null, ?string $webIndex = null): bool {}

    /**
     * @since 8.4
     * @tentative-return-type
     */
    public function setDefaultStub(?string $index = null, ?string $webIndex = null): true {}

    /** @tentative-return-type */
    public function setMetadata(mixed $metadata): void {}

    /** @tentative-return-type */
    public function setSignatureAlgorithm(int $algo, ?string $privateKey = null): void {}

    /** @before 8.4 */
    public function setStub($stub, int $length = UNKNOWN) {}

    /**
     * @since 8.4
     * @tentative-return-type
     */
    public function setStub($stub, int $length = UNKNOWN): true {}

    /** @tentative-return-type */
    public function startBuffering(): void {}

    /** @tentative-return-type */
    public function stopBuffering(): void {}

    final public static function apiVersion(): string {}

    final public static function canCompress(int $compression = 0): bool {}

    final public static function canWrite(): bool {}

    final public static function createDefaultStub(?string $index = null, ?string $webIndex = null): string {}

    final public static function getSupportedCompression(): array {}

    final public static function getSupportedSignatures(): array {}

    final public static function interceptFileFuncs(): void {}

    final public static function isValidPharFilename(string $filename, bool $executable = true): bool {}

    final public static function loadPhar(string $filename, ?string $alias = null): bool {}

    final public static function mapPhar(?string $alias = null, int $offset = 0): bool {}

    final public static function running(bool $returnPhar = true): string {}

    final public static function mount(string $pharPath, string $externalPath): void {}

    final public static function mungServer(array $variables): void {}

    /** @before 8.4 */
    final public static function unlinkArchive(string $filename): bool {}

    /** @since 8.4 */
    final public static function unlinkArchive(string $filename): true {}

    final public static function webPhar(
        ?string $alias = null,
        ?string $index = null,
        ?string $fileNotFoundScript = null,
        array $mimeTypes = [],
        ?callable $rewrite = null,
    ): void {}
}

class PharData extends RecursiveDirectoryIterator implements Countable, ArrayAccess
{
    public function __construct(
        string $filename,
        int $flags = FilesystemIterator::SKIP_DOTS | FilesystemIterator::UNIX_PATHS,
        ?string $alias = null,
        int $format = 0,
    ) {}

    /** @alias Phar::__destruct */
    public function __destruct() {}

    /** @alias Phar::addEmptyDir @tentative-return-type */
    public function addEmptyDir(string $directory): void {}

    /** @alias Phar::addFile @tentative-return-type */
    public function addFile(string $filename, ?string $localName = null): void {}

    /** @alias Phar::addFromString @tentative-return-type */
    public function addFromString(string $localName, string $contents): void {}

    /** @alias Phar::buildFromDirectory @tentative-return-type */
    public function buildFromDirectory(string $directory, string $pattern = ""): array {}

    /** @alias Phar::buildFromIterator @tentative-return-type */
    public function buildFromIterator(Traversable $iterator, ?string $baseDirectory = null): array {}

    /** @alias Phar::compressFiles @tentative-return-type */
    public function compressFiles(int $compression): void {}

    /**
     * @before 8.4
     * @alias Phar::decompressFiles
     */
    public function decompressFiles() {}

    /**
     * @since 8.4
     * @tentative-return-type
     * @alias Phar::decompressFiles
     */
    public function decompressFiles(): true {}

    /** @alias Phar::compress @tentative-return-type */
    public function compress(int $compression, ?string $extension = null): ?PharData {}

    /** @alias Phar::decompress @tentative-return-type */
    public function decompress(?string $extension = null): ?PharData {}

    /** @alias Phar::convertToExecutable @tentative-return-type */
    public function convertToExecutable(
        ?int $format = null,
        ?int $compression = null,
        ?string $extension = null,
    ): ?Phar {}

    /** @alias Phar::convertToData @tentative-return-type */
    public function convertToData(
        ?int $format = null,
        ?int $compression = null,
        ?string $extension = null,
    ): ?PharData {}

    /**
     * @before 8.4
     * @alias Phar::copy
     */
    public function copy(string $from, string $to) {}

    /**
     * @since 8.4
     * @tentative-return-type
     * @alias Phar::copy
     */
    public function copy(string $from, string $to): true {}

    /** @alias Phar::count @tentative-return-type */
    public function count(int $mode = COUNT_NORMAL): int {}

    /**
     * @before 8.4
     * @alias Phar::delete
     */
    public function delete(string $localName) {}

    /**
     * @since 8.4
     * @tentative-return-type
     * @alias Phar::delete
     */
    public function delete(string $localName): true {}

    /**
     * @before 8.4
     * @alias Phar::delMetadata
     */
    public function delMetadata() {}

    /**
     * @since 8.4
     * @tentative-return-type
     * @alias Phar::delMetadata
     */
    public function delMetadata(): true {}

    /** @alias Phar::extractTo @tentative-return-type */
    public function extractTo(
        string $directory,
        array|string|null $files = null,
        bool $overwrite = false,
    ): bool {}

    /** @alias Phar::getAlias @tentative-return-type */
    public function getAlias(): ?string {}

    /** @alias Phar::getPath @tentative-return-type */
    public function getPath(): string {}

    /** @alias Phar::getMetadata @tentative-return-type */
    public function getMetadata(array $unserializeOptions = []): mixed {}

    /** @alias Phar::getModified @tentative-return-type */
    public function getModified(): bool {}

    /** @alias Phar::getSignature @tentative-return-type */
    public function getSignature(): array|false {}

    /** @alias Phar::getStub @tentative-return-type */
    public function getStub(): string {}

    /** @alias Phar::getVersion @tentative-return-type */
    public function getVersion(): string {}

    /** @alias Phar::hasMetadata @tentative-return-type */
    public function hasMetadata(): bool {}

    /** @alias Phar::isBuffering @tentative-return-type */
    public function isBuffering(): bool {}

    /** @alias Phar::isCompressed @tentative-return-type */
    public function isCompressed(): int|false {}

    /** @alias Phar::isFileFormat @tentative-return-type */
    public function isFileFormat(int $format): bool {}

    /** @alias Phar::isWritable @tentative-return-type */
    public function isWritable(): bool {}

    /** @alias Phar::offsetExists @tentative-return-type */
    public function offsetExists($localName): bool {}

    /** @alias Phar::offsetGet @tentative-return-type */
    public function offsetGet($localName): SplFileInfo {}

    /** @alias Phar::offsetSet @tentative-return-type */
    public function offsetSet($localName, $value): void {}

    /** @alias Phar::offsetUnset @tentative-return-type */
    public function offsetUnset($localName): void {}

    /** @alias Phar::setAlias @tentative-return-type */
    public function setAlias(string $alias): bool {}

    /** @alias Phar::setDefaultStub @tentative-return-type */
    public function setDefaultStub(?string $index = null, ?string $webIndex = null): bool {}

    /** @alias Phar::setMetadata @tentative-return-type */
    public function setMetadata(mixed $metadata): void {}

    /** @alias Phar::setSignatureAlgorithm @tentative-return-type */
    public function setSignatureAlgorithm(int $algo, ?string $privateKey = null): void {}

    /**
     * @before 8.4
     * @alias Phar::setStub
     */
    public function setStub($stub, int $length = UNKNOWN) {}

    /**
     * @since 8.4
     * @alias Phar::setStub
     */
    public function setStub($stub, int $length = UNKNOWN): true {}

    /** @alias Phar::startBuffering @tentative-return-type */
    public function startBuffering(): void {}

    /** @alias Phar::stopBuffering @tentative-return-type */
    public function stopBuffering(): void {}

    /** @alias Phar::apiVersion */
    final public static function apiVersion(): string {}

    /** @alias Phar::canCompress */
    final public static function canCompress(int $compression = 0): bool {}

    /** @alias Phar::canWrite */
    final public static function canWrite(): bool {}

    /** @alias Phar::createDefaultStub */
    final public static function createDefaultStub(?string $index = null, ?string $webIndex = null): string {}

    /** @alias Phar::getSupportedCompression */
    final public static function getSupportedCompression(): array {}

    /** @alias Phar::getSupportedSignatures */
    final public static function getSupportedSignatures(): array {}

    /** @alias Phar::interceptFileFuncs */
    final public static function interceptFileFuncs(): void {}

    /** @alias Phar::isValidPharFilename */
    final public static function isValidPharFilename(string $filename, bool $executable = true): bool {}

    /** @alias Phar::loadPhar */
    final public static function loadPhar(string $filename, ?string $alias = null): bool {}

    /** @alias Phar::mapPhar */
    final public static function mapPhar(?string $alias = null, int $offset = 0): bool {}

    /** @alias Phar::running */
    final public static function running(bool $returnPhar = true): string {}

    /** @alias Phar::mount */
    final public static function mount(string $pharPath, string $externalPath): void {}

    /** @alias Phar::mungServer */
    final public static function mungServer(array $variables): void {}

    /**
     * @before 8.4
     * @alias Phar::unlinkArchive
     */
    final public static function unlinkArchive(string $filename): bool {}

    /**
     * @since 8.4
     * @alias Phar::unlinkArchive
     */
    final public static function unlinkArchive(string $filename): true {}

    /** @alias Phar::webPhar */
    final public static function webPhar(
        ?string $alias = null,
        ?string $index = null,
        ?string $fileNotFoundScript = null,
        array $mimeTypes = [],
        ?callable $rewrite = null,
    ): void {}
}
