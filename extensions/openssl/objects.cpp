#include "extensions/openssl/objects.h"

#include "extensions/openssl/objects.stub.h"
#include "runtime/request/symbols.h"

namespace phorc {
namespace openssl {
namespace {

constinit BuiltinClass certificate_class{"OpenSSLCertificate"};
constinit BuiltinClass key_class{"OpenSSLAsymmetricKey"};

struct CertificateData final : NativeData {
  Certificate certificate;
};

struct KeyData final : NativeData {
  Key key;
  bool is_private = false;
};

bool is_instance(const Value& value, BuiltinClass& cls) {
  return value.is_object() && value.as_object()->cls == &*cls;
}

// Empty for what has no text.
String text_of(const Value& value) {
  bool is_text = value.is_string() || (value.is_object() && value.as_object()->cls->magic.to_string);
  return is_text ? to_string(value).take() : String();
}

bool is_pair(const Value& value) {
  if (value.as_array().contains(0) && value.as_array().contains(1))
    return !value.as_array().get(0).is_array();
  ignore(value_error("Key array must be of the form array(0 => key, 1 => phrase)"));
  return false;
}

}  // namespace

Certificate certificate_from(const Value& value) {
  if (is_instance(value, certificate_class)) {
    X509* certificate = value.as_object().native<CertificateData>().certificate.get();
    return Certificate(certificate && X509_up_ref(certificate) ? certificate : nullptr);
  }
  String text = text_of(value);
  Bio source = open_source(text);
  Certificate certificate(source ? PEM_read_bio_X509(source.get(), nullptr, give_passphrase, nullptr)
                                 : nullptr);
  keep_errors();
  return certificate;
}

Key public_key_from(const Value& value) {
  if (value.is_array()) return is_pair(value) ? public_key_from(value.as_array().get(0)) : nullptr;
  if (is_instance(value, key_class)) {
    if (!value.as_object().native<KeyData>().is_private) return key_in(value.as_object());
    builtin_warning("Don't know how to get public key from this private key");
    return nullptr;
  }
  if (Certificate certificate = certificate_from(value)) return Key(X509_get_pubkey(certificate.get()));
  String text = text_of(value);
  Bio source = open_source(text);
  Key key(source ? PEM_read_bio_PUBKEY(source.get(), nullptr, give_passphrase, nullptr) : nullptr);
  keep_errors();
  return key;
}

Key private_key_from(const Value& value, const String& passphrase) {
  if (value.is_array())
    return is_pair(value) ? private_key_from(value.as_array().get(0), *to_string(value.as_array().get(1)))
                          : nullptr;
  if (is_instance(value, key_class)) {
    if (value.as_object().native<KeyData>().is_private) return key_in(value.as_object());
    builtin_warning("Supplied key param is a public key");
    return nullptr;
  }
  String text = text_of(value);
  String secret = passphrase;
  Bio source = open_source(text);
  Key key(source ? PEM_read_bio_PrivateKey(source.get(), nullptr, give_passphrase, &secret) : nullptr);
  keep_errors();
  return key;
}

Object wrap(Certificate certificate) {
  Object object = allocate_object(*certificate_class);
  object.native<CertificateData>().certificate = std::move(certificate);
  return object;
}

Object wrap(Key key, bool is_private) {
  Object object = allocate_object(*key_class);
  object.native<KeyData>().key = std::move(key);
  object.native<KeyData>().is_private = is_private;
  return object;
}

Key key_in(const Object& object) {
  EVP_PKEY* key = object.native<KeyData>().key.get();
  return Key(key && EVP_PKEY_up_ref(key) ? key : nullptr);
}

Key private_key_argument(const Value& value, uint32_t number) {
  Key key = private_key_from(value);
  if (!key) refuse("Cannot get private key from parameter {}", number);
  return key;
}

Certificate certificate_argument(const Value& value) {
  Certificate certificate = certificate_from(value);
  if (!certificate) refuse("X.509 Certificate cannot be retrieved");
  return certificate;
}

std::optional<String> pem_of(X509* certificate) {
  return printed([&](BIO* out) { return PEM_write_bio_X509(out, certificate); });
}

}  // namespace openssl

const NativeType ext::OpenSSLCertificate_type = native_type_of<openssl::CertificateData>(
    "Cannot directly construct OpenSSLCertificate, use openssl_x509_read() instead");
const NativeType ext::OpenSSLAsymmetricKey_type = native_type_of<openssl::KeyData>(
    "Cannot directly construct OpenSSLAsymmetricKey, use openssl_pkey_new() instead");

}  // namespace phorc
