#pragma once

#include "extensions/openssl/library.h"

// Keys as arrays of big-endian numbers. A family is "rsa", "dsa", "dh" or "ec".
namespace phorc::openssl {

Array components_of(const EVP_PKEY* key, StringView family);
// Null if it fails. Given only a group's parameters, it makes a new key in that group.
Key key_from_components(const char* family, const Array& components);
bool has_private_part(const EVP_PKEY* key);
// A new key in the same group. Null if it fails or there are no parameters.
Key generate_within(const Key& parameters);

}  // namespace phorc::openssl
