// Signatures, encryption, envelopes and key agreement with key pairs.
#include "extensions/openssl/asymmetric.stub.h"

#include <openssl/rand.h>
#include <openssl/rsa.h>

#include "extensions/openssl/objects.h"
#include "extensions/standard/empty_argument.h"

namespace phorc::ext {
namespace {

using namespace openssl;

using DigestContext = Owned<EVP_MD_CTX, EVP_MD_CTX_free>;

bool is_usable(const Key& key, StringView complaint) {
  return key || refuse("{}", complaint);
}

Value shared_secret(const Key& own, const Key& peer, size_t limit) {
  KeyContext context(EVP_PKEY_CTX_new(own.get(), nullptr));
  if (EVP_PKEY_derive_init(context.get()) <= 0 || EVP_PKEY_derive_set_peer(context.get(), peer.get()) <= 0)
    return keep_errors();
  std::optional<String> secret =
      produced([&](uint8_t* bytes, size_t* size) { return EVP_PKEY_derive(context.get(), bytes, size); });
  if (!secret) return false;
  return secret->view().substr(0, limit ? limit : secret->size());
}

// The rest of an envelope's work, once its cipher is set up.
std::optional<String> run_cipher(const CipherContext& context, StringView input) {
  String output = String::uninitialized(input.size() + EVP_MAX_BLOCK_LENGTH);
  int size = 0;
  int final_size = 0;
  bool is_done =
      EVP_CipherUpdate(context.get(), room_in(output), &size, bytes_of(input), int(input.size())) &&
      EVP_CipherFinal_ex(context.get(), room_in(output) + size, &final_size);
  if (!is_done && !keep_errors()) return std::nullopt;
  output.resize(size + final_size);
  return output;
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

// Zero leaves the key's own.
bool choose_padding(EVP_MD_CTX* context, Int padding) {
  EVP_PKEY_CTX* operation = EVP_MD_CTX_get_pkey_ctx(context);
  if (padding == 0) return true;
  if (!std::in_range<int>(padding) || EVP_PKEY_CTX_set_rsa_padding(operation, int(padding)) <= 0)
    return false;
  return padding != RSA_PKCS1_PSS_PADDING ||
         EVP_PKEY_CTX_set_rsa_pss_saltlen(operation, RSA_PSS_SALTLEN_DIGEST) > 0;
}

}  // namespace

Result<bool> openssl_sign(const String& data, Reference& signature, const Value& private_key,
                          const Value& algorithm, Int padding) {
  Key key = private_key_from(private_key);
  if (!is_usable(key, "Supplied key param cannot be coerced into a private key")) return false;
  const EVP_MD* digest = find_digest(algorithm);
  DigestContext context(EVP_MD_CTX_new());
  if (!digest || EVP_DigestSignInit(context.get(), nullptr, digest, nullptr, key.get()) <= 0 ||
      !choose_padding(context.get(), padding))
    return keep_errors();
  return export_to_variable(produced([&](uint8_t* bytes, size_t* size) {
                              return EVP_DigestSign(context.get(), bytes, size, bytes_of(data), data.size());
                            }),
                            signature);
}

Result<Value> openssl_verify(const String& data, const String& signature, const Value& public_key,
                             const Value& algorithm, Int padding) {
  const EVP_MD* digest = find_digest(algorithm);
  if (!digest) return false;
  Key key = public_key_from(public_key);
  if (!is_usable(key, "Supplied key param cannot be coerced into a public key")) return false;
  DigestContext context(EVP_MD_CTX_new());
  int verdict = EVP_DigestVerifyInit(context.get(), nullptr, digest, nullptr, key.get()) > 0 &&
                        choose_padding(context.get(), padding)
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
  return own && peer ? shared_secret(own, peer, key_length) : Value(false);
}

Result<Value> openssl_dh_compute_key(const String& public_key, const Object& private_key) {
  Key own = key_in(private_key);
  if (!own || !EVP_PKEY_is_a(own.get(), "DH")) return false;
  size_t size = EVP_PKEY_get_size(own.get());
  StringView digits =
      public_key.view().substr(std::min(public_key.view().find_first_not_of('\0'), public_key.size()));
  if (digits.size() > size) return false;
  StringBuilder padded;
  padded.repeat('\0', size - digits.size());
  padded << digits;
  Key peer(EVP_PKEY_new());
  if (EVP_PKEY_copy_parameters(peer.get(), own.get()) <= 0 ||
      EVP_PKEY_set1_encoded_public_key(peer.get(), bytes_of(padded.view()), size) <= 0)
    return keep_errors();
  return shared_secret(own, peer, 0);
}

Result<Value> openssl_seal(const String& data, Reference& sealed_data, Reference& encrypted_keys,
                           const Array& public_key, const String& cipher_algo, Reference& iv) {
  TRY(check_size(1, data.size()));
  if (public_key.empty()) return refuse_empty(4);
  const EVP_CIPHER* cipher = find_cipher(cipher_algo);
  if (!cipher) return false;
  String made_iv = String::uninitialized(EVP_CIPHER_get_iv_length(cipher));
  if (!made_iv.empty() && passed_argument_count() < 6)
    return argument_error(6, "cannot be null for the chosen cipher algorithm");
  CipherContext context(EVP_CIPHER_CTX_new());
  uint8_t secret[EVP_MAX_KEY_LENGTH];
  if (!EVP_EncryptInit_ex(context.get(), cipher, nullptr, nullptr, nullptr) ||
      EVP_CIPHER_CTX_rand_key(context.get(), secret) <= 0 ||
      RAND_bytes(room_in(made_iv), int(made_iv.size())) <= 0 ||
      !EVP_EncryptInit_ex(context.get(), nullptr, nullptr, secret, bytes_of(made_iv)))
    return keep_errors();
  Array wrapped_keys;
  for (Array recipients = public_key; auto [index, recipient] : recipients) {
    Key key = public_key_from(recipient);
    if (!key) return refuse("Not a public key ({}th member of pubkeys)", wrapped_keys.size() + 1);
    KeyContext wrapper(EVP_PKEY_CTX_new(key.get(), nullptr));
    if (EVP_PKEY_encrypt_init(wrapper.get()) <= 0) return keep_errors();
    std::optional<String> wrapped = produced([&](uint8_t* bytes, size_t* size) {
      return EVP_PKEY_encrypt(wrapper.get(), bytes, size, secret, EVP_CIPHER_get_key_length(cipher));
    });
    if (!wrapped) return false;
    wrapped_keys.append(*wrapped);
  }
  OPENSSL_cleanse(secret, sizeof(secret));
  std::optional<String> sealed = run_cipher(context, data);
  if (!TRY(export_to_variable(sealed, sealed_data))) return false;
  TRY(assign(encrypted_keys, wrapped_keys));
  TRY(assign(iv, made_iv));
  return sealed->size();
}

Result<bool> openssl_open(const String& data, Reference& output, const String& encrypted_key,
                          const Value& private_key, const String& cipher_algo, const Value& iv) {
  TRY(check_size(1, data.size()));
  TRY(check_size(3, encrypted_key.size()));
  Key key = private_key_from(private_key);
  if (!is_usable(key, "Unable to coerce parameter 4 into a private key")) return false;
  const EVP_CIPHER* cipher = find_cipher(cipher_algo);
  if (!cipher) return false;
  String given_iv = TRY(to_string(iv));
  if (size_t wanted = EVP_CIPHER_get_iv_length(cipher)) {
    if (iv.is_null()) return argument_error(6, "cannot be null for the chosen cipher algorithm");
    if (given_iv.size() != wanted) return refuse("IV length is invalid");
  }
  CipherContext context(EVP_CIPHER_CTX_new());
  if (!EVP_OpenInit(context.get(), cipher, bytes_of(encrypted_key), int(encrypted_key.size()),
                    bytes_of(given_iv), key.get()))
    return keep_errors();
  std::optional<String> opened = run_cipher(context, data);
  return opened && !opened->empty() && TRY(export_to_variable(opened, output));
}

}  // namespace phorc::ext
