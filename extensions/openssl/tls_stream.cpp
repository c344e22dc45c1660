// The encryption of socket streams.
#include <arpa/inet.h>
#include <sys/socket.h>

#include <cerrno>

#include "extensions/openssl/objects.h"
#include "extensions/openssl/tls_context.h"
#include "extensions/standard/network/socket_stream.h"
#include "extensions/standard/string/bytes.h"

namespace phorc::openssl {
namespace {

int descriptor_of(BIO* bio) {
  return static_cast<SocketStream*>(BIO_get_data(bio))->descriptor();
}

// OpenSSL's own socket would wait whenever the descriptor is in blocking mode.
const BIO_METHOD* impatient_socket() {
  static const BIO_METHOD* const made = [] {
    BIO_METHOD* method = BIO_meth_new(BIO_get_new_index() | BIO_TYPE_SOURCE_SINK, "stream");
    BIO_meth_set_read(method, [](BIO* bio, char* bytes, int size) {
      auto count = int(recv(descriptor_of(bio), bytes, size, MSG_DONTWAIT));
      BIO_clear_retry_flags(bio);
      if (count < 0 && errno == EAGAIN) BIO_set_retry_read(bio);
      if (count == 0) BIO_set_flags(bio, BIO_FLAGS_IN_EOF);
      return count;
    });
    BIO_meth_set_write(method, [](BIO* bio, const char* bytes, int size) {
      auto count = int(send(descriptor_of(bio), bytes, size, MSG_DONTWAIT | MSG_NOSIGNAL));
      BIO_clear_retry_flags(bio);
      if (count < 0 && errno == EAGAIN) BIO_set_retry_write(bio);
      return count;
    });
    BIO_meth_set_ctrl(method, [](BIO* bio, int request, long, void*) -> long {
      return request == BIO_CTRL_FLUSH || (request == BIO_CTRL_EOF && BIO_test_flags(bio, BIO_FLAGS_IN_EOF));
    });
    return method;
  }();
  return made;
}

bool is_ip_address(const String& name) {
  in6_addr address{};
  return inet_pton(AF_INET, name.c_str(), &address) == 1 || inet_pton(AF_INET6, name.c_str(), &address) == 1;
}

bool has_fingerprint(const X509* certificate, const String& algorithm, const Value& wanted) {
  std::optional<String> bytes = fingerprint_of(certificate, algorithm);
  return bytes && wanted.is_string() && equals_ignoring_case(to_hex(*bytes), wanted.as_string());
}

// A hash whose length tells its algorithm, or hashes by algorithm.
bool has_fingerprints(const X509* certificate, const Value& wanted) {
  if (wanted.is_string())
    return has_fingerprint(certificate, wanted.as_string().size() == 32 ? "md5" : "sha1", wanted);
  if (!wanted.is_array() || wanted.as_array().empty()) return false;
  for (auto [algorithm, hash] : wanted.as_array()) {
    if (!has_fingerprint(certificate, algorithm.to_string(), hash)) return false;
  }
  return true;
}

bool has_name(X509* certificate, const String& name) {
  if (is_ip_address(name) && X509_check_ip_asc(certificate, name.c_str(), 0) == 1) return true;
  if (!name.empty() && X509_check_host(certificate, name.data(), name.size(),
                                       X509_CHECK_FLAG_ALWAYS_CHECK_SUBJECT, nullptr) == 1)
    return true;
  Value common_name = describe_name(X509_get_subject_name(certificate), true).get("CN");
  if (!common_name.is_string()) return refuse("Unable to locate peer certificate CN");
  return refuse("Peer certificate CN=`{}' did not match expected CN=`{}'", common_name.as_string(), name);
}

class TlsEncryption final : public Encryption {
 public:
  TlsEncryption(SocketStream& socket, TlsOptions options, SSL_CTX* context, Vector<NamedContext> named)
      : socket_(socket), options_(std::move(options)), named_(std::move(named)), ssl_(SSL_new(context)) {
    BIO* bio = BIO_new(impatient_socket());
    BIO_set_data(bio, &socket);
    SSL_set_bio(ssl_.get(), bio, bio);
    options_.is_client ? prepare_client() : prepare_server(context);
  }

  void resume(const TlsEncryption& earlier) {
    SSL_set_session(ssl_.get(), SSL_get_session(earlier.ssl_.get()));
  }

  Handshake shake_hands() override {
    ERR_clear_error();
    int result = SSL_do_handshake(ssl_.get());
    if (result == 1) return accepts_peer() ? Handshake::Done : Handshake::Failed;
    return outcome(result, true) < 0 && errno == EAGAIN ? Handshake::Pending : Handshake::Failed;
  }

  ssize_t receive(std::span<char> into, bool peeks) override {
    ERR_clear_error();
    int size = int(std::min(into.size(), kLargestRecord));
    return outcome((peeks ? SSL_peek : SSL_read)(ssl_.get(), into.data(), size), !peeks);
  }

  ssize_t send(StringView bytes) override {
    ERR_clear_error();
    ssize_t count =
        outcome(SSL_write(ssl_.get(), bytes.data(), int(std::min(bytes.size(), kLargestRecord))), true);
    if (count == 0) errno = EPIPE;
    return count == 0 ? -1 : count;
  }

  void say_goodbye() override {
    SSL_shutdown(ssl_.get());
    ERR_clear_error();
  }

  Array describe() const override {
    const SSL_CIPHER* cipher = SSL_get_current_cipher(ssl_.get());
    Array fields;
    fields.set("protocol", SSL_get_version(ssl_.get()));
    fields.set("cipher_name", SSL_CIPHER_get_name(cipher));
    fields.set("cipher_bits", SSL_CIPHER_get_bits(cipher, nullptr));
    fields.set("cipher_version", SSL_CIPHER_get_version(cipher));
    const uint8_t* protocol = nullptr;
    unsigned size = 0;
    SSL_get0_alpn_selected(ssl_.get(), &protocol, &size);
    if (size) fields.set("alpn_protocol", string_of(protocol, size));
    return fields;
  }

 private:
  String peer_name() const {
    if (!options_["peer_name"].is_null() || !options_.is_client) return options_.text("peer_name");
    return socket_.host;
  }

  void prepare_client() {
    SSL_set_connect_state(ssl_.get());
    String name = peer_name();
    if (options_.flag("SNI_enabled", true) && !name.empty() && !is_ip_address(name))
      SSL_ctrl(ssl_.get(), SSL_CTRL_SET_TLSEXT_HOSTNAME, TLSEXT_NAMETYPE_host_name, name.mutable_data());
    if (!protocols_.empty())
      SSL_set_alpn_protos(ssl_.get(), bytes_of(protocols_), unsigned(protocols_.size()));
  }

  void prepare_server(SSL_CTX* context) {
    SSL_set_accept_state(ssl_.get());
    SSL_set_app_data(ssl_.get(), this);
    if (!named_.empty()) SSL_CTX_set_tlsext_servername_callback(context, choose_certificate);
    if (protocols_.empty()) return;
    SSL_CTX_set_alpn_select_cb(context, choose_protocol, &protocols_);
    for (NamedContext& named : named_)
      SSL_CTX_set_alpn_select_cb(named.context.get(), choose_protocol, &protocols_);
  }

  static int choose_certificate(SSL* ssl, int* /*alert*/, void* /*argument*/) {
    const char* host = SSL_get_servername(ssl, TLSEXT_NAMETYPE_host_name);
    for (const NamedContext& named : static_cast<TlsEncryption*>(SSL_get_app_data(ssl))->named_) {
      if (host && named.serves(host) && SSL_set_SSL_CTX(ssl, named.context.get())) return SSL_TLSEXT_ERR_OK;
    }
    return SSL_TLSEXT_ERR_NOACK;
  }

  static int choose_protocol(SSL*, const uint8_t** chosen, uint8_t* chosen_size, const uint8_t* offered,
                             unsigned offered_size, void* argument) {
    const auto& own = *static_cast<const String*>(argument);
    uint8_t* found = nullptr;
    int result = SSL_select_next_proto(&found, chosen_size, bytes_of(own), unsigned(own.size()), offered,
                                       offered_size);
    *chosen = found;
    return result == OPENSSL_NPN_NEGOTIATED ? SSL_TLSEXT_ERR_OK : SSL_TLSEXT_ERR_NOACK;
  }

  // Turns what OpenSSL returned into what recv(2) would have. A warning's handler may close the socket.
  ssize_t outcome(int result, bool reports) {
    if (result > 0) return result;
    int cause = errno;
    int error = SSL_get_error(ssl_.get(), result);
    if (error == SSL_ERROR_ZERO_RETURN) return 0;
    bool must_wait = error == SSL_ERROR_WANT_READ || error == SSL_ERROR_WANT_WRITE;
    awaited_events = error == SSL_ERROR_WANT_WRITE ? POLLOUT : POLLIN;
    if (!must_wait && reports) report(error, cause);
    errno = must_wait ? EAGAIN : EPROTO;
    return -1;
  }

  static void report(int error, int cause) {
    StringBuilder messages;
    while (unsigned long code = ERR_get_error()) {
      char text[256];
      ERR_error_string_n(code, text, sizeof(text));
      messages << '\n' << +text;
    }
    if (messages.size() == 0) return builtin_warning("SSL: {}", std::strerror(cause));
    builtin_warning("SSL operation failed with code {}. OpenSSL Error messages:{}", error, messages.view());
  }

  void capture(StringView name, Value value) {
    as_cell<StreamContext>(socket_.context)
        .options.place(String("ssl"))
        .as_array()
        .set(name, std::move(value));
  }

  void capture_certificates(X509* peer) {
    auto shared = [](X509* certificate) {
      return wrap(Certificate(X509_up_ref(certificate) ? certificate : nullptr));
    };
    if (options_.flag("capture_peer_cert", false)) capture("peer_certificate", shared(peer));
    if (!options_.flag("capture_peer_cert_chain", false)) return;
    auto* chain = SSL_get_peer_cert_chain(ssl_.get());
    Array certificates;
    for (int i = 0; i < sk_X509_num(chain); ++i) certificates.append(shared(sk_X509_value(chain, i)));
    capture("peer_certificate_chain", certificates);
  }

  // OpenSSL has checked the chain by now.
  bool accepts_peer() {
    X509* peer = SSL_get0_peer_certificate(ssl_.get());
    Value fingerprint = options_["peer_fingerprint"];
    String name = peer_name();
    bool checks_name =
        options_.flag("verify_peer_name", options_.is_client) && (options_.is_client || !name.empty());
    if (!peer) {
      return (!options_.verifies_peer() && !checks_name && fingerprint.is_null()) ||
             refuse("Could not get peer certificate");
    }
    if (!socket_.context.is_null()) capture_certificates(peer);
    if (!fingerprint.is_null() && !has_fingerprints(peer, fingerprint))
      return refuse("peer_fingerprint match failure");
    return !checks_name || has_name(peer, name);
  }

  SocketStream& socket_;
  TlsOptions options_;
  Vector<NamedContext> named_;
  String protocols_ = protocol_list(options_.text("alpn_protocols"));
  Owned<SSL, SSL_free> ssl_;
};

Value encrypt_socket(SocketStream& socket, Int method, const Value& earlier) {
  Value given =
      socket.context.is_null() ? Value() : as_cell<StreamContext>(socket.context).options.get("ssl");
  TlsOptions options{given.is_array() ? given.as_array() : Array(), (method & kAsClient) != 0};
  TlsContext context = make_tls_context(options, method);
  auto named = context ? make_named_contexts(options, method) : std::nullopt;
  if (!named) return {};
  Value made = make_cell<TlsEncryption>(socket, std::move(options), context.get(), std::move(*named));
  if (!earlier.is_null()) as_cell<TlsEncryption>(made).resume(as_cell<TlsEncryption>(earlier));
  return made;
}

[[gnu::constructor]] void install() {
  make_encryption = encrypt_socket;
}

}  // namespace
}  // namespace phorc::openssl
