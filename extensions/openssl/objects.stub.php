<?php

/**
 * @native
 * @not-serializable
 * @strict-properties
 */
final class OpenSSLCertificate
{
}

/**
 * @native
 * @not-serializable
 * @strict-properties
 */
final class OpenSSLAsymmetricKey
{
}
