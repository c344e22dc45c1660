#pragma once

#include <openssl/ssl.h>

#include "extensions/openssl/library.h"

namespace phorc::openssl {

// A stream context's `ssl` options.
struct TlsOptions {
  Array given;
  bool is_client;

  Value operator[](StringView name) const { return given.get(name); }
  // Empty if it is not set.
  String text(StringView name) const { return to_string(given.get(name)).take(); }
  bool flag(StringView name, bool otherwise) const {
    return given.contains(name) ? to_bool(given.get(name)) : otherwise;
  }
  bool verifies_peer() const { return flag("verify_peer", is_client); }
};

using TlsContext = Owned<SSL_CTX, SSL_CTX_free>;

// Null after a warning. `method` is a STREAM_CRYPTO_METHOD_* constant.
TlsContext make_tls_context(const TlsOptions& options, Int method);

// One of a server's `SNI_server_certs`.
struct NamedContext {
  String name;  // Its first label may have a wildcard.
  TlsContext context;

  bool serves(StringView host) const;
};
// Nothing after a warning.
std::optional<Vector<NamedContext>> make_named_contexts(const TlsOptions& options, Int method);

// "h2,http/1.1" as ALPN sends it: each name after its length. Empty if a name is too long.
String protocol_list(StringView names);

}  // namespace phorc::openssl
