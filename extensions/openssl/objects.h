#pragma once

#include "extensions/openssl/library.h"

// Keys and certificates as scripts pass them: objects, PEM text, or "file://" and a path.
namespace phorc::openssl {

// These give null if the value is no such thing. A key may also be `[key, passphrase]`.
Certificate certificate_from(const Value& value);
Key public_key_from(const Value& value);
Key private_key_from(const Value& value, const String& passphrase = {});

Object wrap(Certificate certificate);
Object wrap(Key key, bool is_private);

// Whether public or private.
Key key_in(const Object& key);
// The private key, or null after a warning that names the argument.
Key private_key_argument(const Value& value, uint32_t number);
// Likewise.
Certificate certificate_argument(const Value& value);
std::optional<String> pem_of(X509* certificate);

// A distinguished name. A repeated field gets a list.
Array describe_name(const X509_NAME* name, bool has_short_keys);
// Nothing if the algorithm is unknown.
std::optional<String> fingerprint_of(const X509* certificate, const String& algorithm);

}  // namespace phorc::openssl
