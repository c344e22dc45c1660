#include "extensions/openssl/tls_context.h"

#include "extensions/openssl/resident/settings.h"
#include "extensions/standard/network/encryption.h"
#include "runtime/stream/sandbox.h"

namespace phorc::openssl {
namespace {

bool refuse(StringView pattern, const auto&... values) {
  keep_errors();
  builtin_warning(pattern, values...);
  return false;
}

bool is_readable(const String& path) {
  return !path.view().contains('\0') && check_open_basedir(path);
}

bool limit_versions(SSL_CTX* context, const TlsOptions& options, Int method) {
  auto version_of = [](uint64_t bit) { return TLS1_VERSION + std::countr_zero(bit / kTls10); };
  auto allowed = uint64_t(method & kAnyTls);
  if (allowed == 0) return refuse("SSLv2 and SSLv3 are unavailable in the OpenSSL library");
  auto lowest = uint64_t(to_int(options["min_proto_version"]) & kAnyTls);
  auto highest = uint64_t(to_int(options["max_proto_version"]) & kAnyTls);
  // The system's own lower limit stays if it is stricter.
  long minimum =
      std::max<long>(version_of(lowest ? lowest : allowed), SSL_CTX_get_min_proto_version(context));
  SSL_CTX_set_min_proto_version(context, minimum);
  SSL_CTX_set_max_proto_version(context, version_of(std::bit_floor(highest ? highest : allowed)));
  return true;
}

bool trust_authorities(SSL_CTX* context, const TlsOptions& options) {
  String file = options["cafile"].is_null() ? String(authority_file.text()) : options.text("cafile");
  String folder = options["capath"].is_null() ? String(authority_folder.text()) : options.text("capath");
  if (file.empty() && folder.empty())
    return !options.is_client || SSL_CTX_set_default_verify_paths(context) || keep_errors();
  if (!folder.empty() && !SSL_CTX_load_verify_dir(context, folder.c_str())) return keep_errors();
  if (file.empty()) return true;
  if (file.view().starts_with("file://")) file = file.view().substr(7);
  if (!SSL_CTX_load_verify_file(context, file.c_str()))
    return refuse("failed loading cafile stream: `{}'", file);
  if (!options.is_client) SSL_CTX_set_client_CA_list(context, SSL_load_client_CA_file(file.c_str()));
  return true;
}

int forgive_self_signed(int is_valid, X509_STORE_CTX* store) {
  return is_valid || X509_STORE_CTX_get_error(store) == X509_V_ERR_DEPTH_ZERO_SELF_SIGNED_CERT;
}

bool set_verification(SSL_CTX* context, const TlsOptions& options) {
  if (!options.verifies_peer()) return true;
  SSL_CTX_set_verify(context, SSL_VERIFY_PEER,
                     options.flag("allow_self_signed", false) ? forgive_self_signed : nullptr);
  // OpenSSL does not count the authority.
  if (Value depth = options["verify_depth"]; !depth.is_null())
    SSL_CTX_set_verify_depth(context, int(std::clamp<Int>(to_int(depth) - 1, 0, 100)));
  return trust_authorities(context, options);
}

bool use_own_certificate(SSL_CTX* context, const TlsOptions& options) {
  String chain = options.text("local_cert");
  if (chain.empty()) return true;
  if (!is_readable(chain) || SSL_CTX_use_certificate_chain_file(context, chain.c_str()) != 1) {
    return refuse(
        "Unable to set local cert chain file `{}'; Check that your cafile/capath settings include details "
        "of your certificate and its issuer",
        chain);
  }
  String key = options["local_pk"].is_null() ? chain : options.text("local_pk");
  String passphrase = options.text("passphrase");
  SSL_CTX_set_default_passwd_cb_userdata(context, &passphrase);
  bool is_loaded =
      is_readable(key) && SSL_CTX_use_PrivateKey_file(context, key.c_str(), SSL_FILETYPE_PEM) == 1;
  SSL_CTX_set_default_passwd_cb_userdata(context, nullptr);
  return is_loaded || refuse("Unable to set private key file `{}'", key);
}

}  // namespace

TlsContext make_tls_context(const TlsOptions& options, Int method) {
  TlsContext owner(SSL_CTX_new(options.is_client ? TLS_client_method() : TLS_server_method()));
  SSL_CTX* context = owner.get();
  if (!context && !refuse("SSL context creation failure")) return nullptr;
  SSL_CTX_set_default_passwd_cb(context, give_passphrase);
  SSL_CTX_set_mode(context, SSL_MODE_ENABLE_PARTIAL_WRITE | SSL_MODE_ACCEPT_MOVING_WRITE_BUFFER);
  SSL_CTX_set_options(context, SSL_OP_ALL | SSL_OP_IGNORE_UNEXPECTED_EOF | SSL_OP_NO_COMPRESSION);
  if (options.flag("no_ticket", false)) SSL_CTX_set_options(context, SSL_OP_NO_TICKET);
  if (options.flag("honor_cipher_order", true)) SSL_CTX_set_options(context, SSL_OP_CIPHER_SERVER_PREFERENCE);
  if (Value level = options["security_level"]; !level.is_null())
    SSL_CTX_set_security_level(context, int(std::clamp<Int>(to_int(level), 0, 5)));
  String ciphers = options.text("ciphers");
  bool is_ready = limit_versions(context, options, method) && set_verification(context, options) &&
                  (ciphers.empty() || SSL_CTX_set_cipher_list(context, ciphers.c_str()) || keep_errors()) &&
                  use_own_certificate(context, options);
  return is_ready ? std::move(owner) : nullptr;
}

String protocol_list(StringView names) {
  StringBuilder out;
  while (!names.empty()) {
    StringView name = names.substr(0, names.find(','));
    if (name.size() > UINT8_MAX) return {};
    out << char(name.size()) << name;
    names.remove_prefix(std::min(name.size() + 1, names.size()));
  }
  return out.take();
}

}  // namespace phorc::openssl
