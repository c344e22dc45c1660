#include "extensions/openssl/tls_context.h"

#include <climits>

#include "extensions/openssl/resident/settings.h"
#include "extensions/openssl/trust.h"
#include "extensions/standard/network/encryption.h"
#include "runtime/stream/sandbox.h"
#include "runtime/stream/wrapper.h"

namespace phorc::openssl {
namespace {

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

// For a bundle that OpenSSL cannot open itself, such as one inside a phar.
bool trust_stream(SSL_CTX* context, const String& url) {
  if (Wrapper* wrapper = locate(url, 0).wrapper; wrapper && wrapper->is_remote())
    return refuse("remote cafile streams are disabled for security purposes");
  Value stream = open_stream(url, "rb", 0);
  if (stream.is_null()) return refuse("failed loading cafile stream: `{}'", url);
  String text = as_stream(stream).read_all(INT_MAX);
  Certificates found = certificates_in(Bio(BIO_new_mem_buf(text.data(), int(text.size()))).get());
  if (!found || sk_X509_num(found.get()) == 0) return refuse("no valid certs found cafile stream: `{}'", url);
  for (int i = 0; i < sk_X509_num(found.get()); ++i)
    X509_STORE_add_cert(SSL_CTX_get_cert_store(context), sk_X509_value(found.get(), i));
  return true;
}

bool trust_authorities(SSL_CTX* context, const TlsOptions& options) {
  String file = options["cafile"].is_null() ? String(authority_file.text()) : options.text("cafile");
  String folder = options["capath"].is_null() ? String(authority_folder.text()) : options.text("capath");
  if (file.empty() && folder.empty())
    return !options.is_client || SSL_CTX_set_default_verify_paths(context) || keep_errors();
  if (!folder.empty() && !SSL_CTX_load_verify_dir(context, folder.c_str())) return keep_errors();
  if (file.empty()) return true;
  if (SSL_CTX_load_verify_file(context, file.c_str())) {
    if (!options.is_client) SSL_CTX_set_client_CA_list(context, SSL_load_client_CA_file(file.c_str()));
    return true;
  }
  ERR_clear_error();
  return trust_stream(context, file);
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

bool set_key_exchange(SSL_CTX* context, const TlsOptions& options) {
  if (options.is_client) return true;
  String curve = options.text("ecdh_curve");
  if (!curve.empty() && !SSL_CTX_set1_groups_list(context, curve.mutable_data()))
    return refuse("Invalid ecdh_curve specified");
  if (options["dh_param"].is_null()) return true;
  Bio file = open_file(options.text("dh_param"), "rb");
  if (!file) return refuse("Invalid dh_param");
  Key parameters(PEM_read_bio_Parameters(file.get(), nullptr));
  if (!parameters) return refuse("Failed reading DH params");
  if (!SSL_CTX_set0_tmp_dh_pkey(context, parameters.get())) return refuse("Failed assigning DH params");
  ignore(parameters.release());
  return true;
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
                  use_own_certificate(context, options) && set_key_exchange(context, options);
  return is_ready ? std::move(owner) : nullptr;
}

std::optional<Vector<NamedContext>> make_named_contexts(const TlsOptions& options, Int method) {
  Vector<NamedContext> contexts;
  Value listed = options["SNI_server_certs"];
  if (options.is_client || listed.is_null() || !options.flag("SNI_enabled", true)) return contexts;
  if (!listed.is_array()) {
    refuse("SNI_server_certs requires an array mapping host names to cert paths");
    return std::nullopt;
  }
  for (auto [name, identity] : listed.as_array()) {
    if (name.is_int() && !refuse("SNI_server_certs array requires string host name keys"))
      return std::nullopt;
    TlsOptions own = options;
    own.given.set("local_cert", identity.is_array() ? identity.as_array().get("local_cert") : identity);
    own.given.set("local_pk", identity.is_array() ? identity.as_array().get("local_pk") : Value());
    contexts.push_back({name.as_string(), make_tls_context(own, method)});
    if (!contexts.back().context) return std::nullopt;
  }
  return contexts;
}

bool NamedContext::serves(StringView host) const {
  size_t star = name.view().find('*');
  if (star == StringView::npos || star > name.view().find('.')) return equals_ignoring_case(name, host);
  StringView tail = name.view().substr(star + 1);
  if (host.size() < name.size() - 1) return false;
  size_t tail_start = host.size() - tail.size();
  return equals_ignoring_case(name.view().substr(0, star), host.substr(0, star)) &&
         equals_ignoring_case(tail, host.substr(tail_start)) && !host.substr(0, tail_start).contains('.');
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
