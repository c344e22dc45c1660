// Signatures, encryption and key agreement with key pairs.
#include "extensions/openssl/asymmetric.stub.h"

#include <openssl/rsa.h>

#include "extensions/openssl/objects.h"

namespace phorc::ext {
namespace {

using namespace openssl;

using DigestContext = Owned<EVP_MD_CTX, EVP_MD_CTX_free>;

bool is_usable(const Key& key, StringView complaint) {
  if (!key && !has_exception()) builtin_warning("{}", complaint);
  return key != nullptr;
}

// Calls `produce(bytes, &size)` for the size, and again for the bytes.
std::optional<String> produced(auto produce) {
  size_t size = 0;
  String bytes = produce(nullptr, &size) > 0 ? String::uninitialized(size) : String();
  if ((bytes.empty() || produce(room_in(bytes), &size) <= 0) && !keep_errors()) return std::nullopt;
  bytes.resize(size);
  return bytes;
}

Result<bool> transform(const Key& key, auto begin, auto apply, StringView data, Int padding,
                       Reference& output) {
  KeyContext context(EVP_PKEY_CTX_new(key.get(), nullptr));
  if (begin(context.get()) <= 0 || EVP_PKEY_CTX_set_rsa_padding(context.get(), int(padding)) <= 0)
    return keep_errors();
  return export_to_variable(produced([&](uint8_t* bytes, size_t* size) {
                              return apply(context.get(), bytes, size, bytes_of(data), data.size());
                            }),
                            output);
}

}  // namespace

Result<bool> openssl_sign(const String& data, Reference& signature, const Value& private_key,
                          const Value& algorithm) {
  Key key = private_key_from(private_key);
  if (!is_usable(key, "Supplied key param cannot be coerced into a private key")) return false;
  const EVP_MD* digest = find_digest(algorithm);
  DigestContext context(EVP_MD_CTX_new());
  if (!digest || EVP_DigestSignInit(context.get(), nullptr, digest, nullptr, key.get()) <= 0)
    return keep_errors();
  return export_to_variable(produced([&](uint8_t* bytes, size_t* size) {
                              return EVP_DigestSign(context.get(), bytes, size, bytes_of(data), data.size());
                            }),
                            signature);
}

Result<Value> openssl_verify(const String& data, const String& signature, const Value& public_key,
                             const Value& algorithm) {
  const EVP_MD* digest = find_digest(algorithm);
  if (!digest) return false;
  Key key = public_key_from(public_key);
  if (!is_usable(key, "Supplied key param cannot be coerced into a public key")) return false;
  DigestContext context(EVP_MD_CTX_new());
  int verdict = EVP_DigestVerifyInit(context.get(), nullptr, digest, nullptr, key.get()) > 0
                    ? EVP_DigestVerify(context.get(), bytes_of(signature), signature.size(), bytes_of(data),
                                       data.size())
                    : 0;
  keep_errors();
  return std::max(verdict, -1);
}

Result<bool> openssl_public_encrypt(const String& data, Reference& encrypted_data, const Value& public_key,
                                    Int padding) {
  Key key = public_key_from(public_key);
  if (!is_usable(key, "key parameter is not a valid public key")) return false;
  return transform(key, EVP_PKEY_encrypt_init, EVP_PKEY_encrypt, data, padding, encrypted_data);
}

Result<bool> openssl_private_decrypt(const String& data, Reference& decrypted_data, const Value& private_key,
                                     Int padding) {
  Key key = private_key_from(private_key);
  if (!is_usable(key, "key parameter is not a valid private key")) return false;
  return transform(key, EVP_PKEY_decrypt_init, EVP_PKEY_decrypt, data, padding, decrypted_data);
}

Result<bool> openssl_private_encrypt(const String& data, Reference& encrypted_data, const Value& private_key,
                                     Int padding) {
  Key key = private_key_from(private_key);
  if (!is_usable(key, "key param is not a valid private key")) return false;
  return transform(key, EVP_PKEY_sign_init, EVP_PKEY_sign, data, padding, encrypted_data);
}

Result<bool> openssl_public_decrypt(const String& data, Reference& decrypted_data, const Value& public_key,
                                    Int padding) {
  Key key = public_key_from(public_key);
  if (!is_usable(key, "key parameter is not a valid public key")) return false;
  return transform(key, EVP_PKEY_verify_recover_init, EVP_PKEY_verify_recover, data, padding, decrypted_data);
}

Result<Value> openssl_pkey_derive(const Value& public_key, const Value& private_key, Int key_length) {
  if (key_length < 0) return argument_error(3, "must be greater than or equal to 0");
  Key own = private_key_from(private_key);
  Key peer = public_key_from(public_key);
  if (!own || !peer) return false;
  KeyContext context(EVP_PKEY_CTX_new(own.get(), nullptr));
  if (EVP_PKEY_derive_init(context.get()) <= 0 || EVP_PKEY_derive_set_peer(context.get(), peer.get()) <= 0)
    return keep_errors();
  std::optional<String> secret =
      produced([&](uint8_t* bytes, size_t* size) { return EVP_PKEY_derive(context.get(), bytes, size); });
  if (!secret) return false;
  return secret->view().substr(0, key_length ? key_length : secret->size());
}

}  // namespace phorc::ext
