#pragma once

#include "extensions/openssl/library.h"

// Lists of certificates, and the authorities to check them against.
namespace phorc::openssl {

inline void free_certificates(STACK_OF(X509) * list) {
  sk_X509_pop_free(list, X509_free);
}
using Certificates = Owned<STACK_OF(X509), free_certificates>;
using Store = Owned<X509_STORE, X509_STORE_free>;

// From one certificate or an array of them. Null if one cannot be read.
Certificates certificates_from(const Value& value);
// From PEM text. Null if it is malformed.
Certificates certificates_in(BIO* source);
// From the file that an argument names, and empty if that is null. Null after a warning.
Result<Certificates> read_certificates(const Value& path, uint32_t number);
Array pem_list(const STACK_OF(X509) * certificates);

// From files and folders. The system's file or folder stands in if none is named.
Store make_store(const Array& paths);

}  // namespace phorc::openssl
