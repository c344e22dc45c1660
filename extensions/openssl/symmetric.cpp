// Ciphers with a shared key, digests and random bytes.
#include "extensions/openssl/symmetric.stub.h"

#include <openssl/rand.h>

#include <climits>

#include "extensions/openssl/library.h"
#include "extensions/standard/empty_argument.h"
#include "extensions/standard/encoding/transfer.stub.h"
#include "extensions/standard/string/bytes.h"

namespace phorc::ext {
namespace {

using namespace openssl;

enum Option : Int { kRawData = 1, kNoPadding = 2, kExactKey = 4 };

String fitted(StringView bytes, size_t size) {
  StringBuilder out;
  out << bytes.substr(0, size);
  out.repeat('\0', size - out.size());
  return out.take();
}

// One encryption or decryption. Each step gives false if it fails.
class Cipher {
 public:
  Cipher(const EVP_CIPHER* cipher, bool encrypts) : cipher_(cipher), encrypts_(encrypts) {}

  bool authenticates() const { return (EVP_CIPHER_get_flags(cipher_) & EVP_CIPH_FLAG_AEAD_CIPHER) != 0; }

  // When encrypting, only the tag's size counts.
  bool start(StringView key, String iv, String tag, Int options) {
    if (!EVP_CipherInit_ex(context_.get(), cipher_, nullptr, nullptr, nullptr, encrypts_))
      return keep_errors();
    if (!fit_iv(iv) || !set_tag(tag)) return false;
    size_t key_size = EVP_CIPHER_get_key_length(cipher_);
    if (key.size() > key_size || (key.size() < key_size && (options & kExactKey))) {
      bool is_variable = EVP_CIPHER_CTX_set_key_length(context_.get(), int(key.size())) > 0;
      if (!is_variable && key.size() < key_size)
        return refuse("Key length cannot be set for the cipher algorithm");
      if (is_variable) key_size = key.size();
      keep_errors();
    }
    if (!EVP_CipherInit_ex(context_.get(), nullptr, nullptr, bytes_of(fitted(key, key_size)), bytes_of(iv),
                           encrypts_))
      return keep_errors();
    if (options & kNoPadding) EVP_CIPHER_CTX_set_padding(context_.get(), 0);
    return true;
  }

  bool run(StringView input, StringView associated, String& output) {
    int size = 0;
    if (has_mode(EVP_CIPH_CCM_MODE) &&
        !EVP_CipherUpdate(context_.get(), nullptr, &size, nullptr, int(input.size())))
      return refuse("Setting of data length failed");
    if (authenticates() &&
        !EVP_CipherUpdate(context_.get(), nullptr, &size, bytes_of(associated), int(associated.size())))
      return refuse("Setting of additional application data failed");
    output = String::uninitialized(input.size() + EVP_MAX_BLOCK_LENGTH);
    if (!EVP_CipherUpdate(context_.get(), room_in(output), &size, bytes_of(input), int(input.size())))
      return keep_errors();
    int final_size = 0;
    bool is_checked = has_mode(EVP_CIPH_CCM_MODE) && !encrypts_;
    if (!is_checked && !EVP_CipherFinal_ex(context_.get(), room_in(output) + size, &final_size))
      return keep_errors();
    output.resize(size + final_size);
    return true;
  }

  bool read_tag(String& tag) {
    return control(EVP_CTRL_AEAD_GET_TAG, tag.size(), room_in(tag)) ||
           refuse("Retrieving verification tag failed");
  }

 private:
  bool has_mode(int mode) const { return EVP_CIPHER_get_mode(cipher_) == mode; }
  bool control(int what, size_t size, void* bytes) {
    return EVP_CIPHER_CTX_ctrl(context_.get(), what, int(size), bytes) > 0;
  }

  bool fit_iv(String& iv) {
    size_t wanted = EVP_CIPHER_get_iv_length(cipher_);
    // Unless it is told the length, CCM uses only seven bytes of its twelve.
    if (iv.size() == wanted && !has_mode(EVP_CIPH_CCM_MODE)) return true;
    if (authenticates())
      return control(EVP_CTRL_AEAD_SET_IVLEN, iv.size(), nullptr) ||
             refuse("Setting of IV length for AEAD mode failed");
    if (iv.size() > wanted) {
      builtin_warning(
          "IV passed is {} bytes long which is longer than the {} expected by selected cipher, truncating",
          iv.size(), wanted);
    } else if (!iv.empty()) {
      builtin_warning(
          "IV passed is only {} bytes long, cipher expects an IV of precisely {} bytes, padding with \\0",
          iv.size(), wanted);
    } else if (encrypts_) {
      builtin_warning(
          "Using an empty Initialization Vector (iv) is potentially insecure and not recommended");
    }
    iv = fitted(iv, wanted);
    return true;
  }

  bool set_tag(String& tag) {
    bool needs_size = has_mode(EVP_CIPH_OCB_MODE) || (has_mode(EVP_CIPH_CCM_MODE) && encrypts_);
    if (needs_size && !control(EVP_CTRL_AEAD_SET_TAG, tag.size(), nullptr))
      return refuse("Setting tag length for AEAD cipher failed");
    if (encrypts_ || tag.empty() || !authenticates()) return true;
    return control(EVP_CTRL_AEAD_SET_TAG, tag.size(), room_in(tag)) ||
           refuse("Setting tag for AEAD cipher decryption failed");
  }

  CipherContext context_{EVP_CIPHER_CTX_new()};
  const EVP_CIPHER* cipher_;
  bool encrypts_;
};

Status check_sizes(std::initializer_list<std::pair<uint32_t, StringView>> arguments) {
  for (auto [number, bytes] : arguments) TRY(check_size(number, bytes.size()));
  return {};
}

Result<Value> cipher_property(const String& name, int (*property)(const EVP_CIPHER*)) {
  if (name.empty()) return refuse_empty(1);
  const EVP_CIPHER* cipher = find_cipher(name);
  return cipher ? Value(property(cipher)) : Value(false);
}

}  // namespace

Result<Value> openssl_encrypt(const String& data, const String& cipher_algo, const String& passphrase,
                              Int options, const String& iv, Reference& tag, const String& aad,
                              Int tag_length) {
  constexpr Int kLongestTag = 256;
  TRY(check_sizes({{1, data}, {3, passphrase}, {5, iv}, {7, aad}}));
  const EVP_CIPHER* algorithm = find_cipher(cipher_algo);
  if (!algorithm) return false;
  Cipher cipher(algorithm, true);
  String made_tag = fitted("", std::clamp<Int>(tag_length, 0, kLongestTag));
  String output;
  if (!cipher.start(passphrase, iv, made_tag, options) || !cipher.run(data, aad, output)) return false;
  // A reference that nothing else holds stands for an argument that was left out.
  if (cipher.authenticates() && tag.is_unique())
    return refuse("A tag should be provided when using AEAD mode");
  if (cipher.authenticates() && !cipher.read_tag(made_tag)) return false;
  TRY(assign(tag, cipher.authenticates() ? Value(made_tag) : Value()));
  return (options & kRawData) ? output : TRY(base64_encode(output));
}

Result<Value> openssl_decrypt(const String& data, const String& cipher_algo, const String& passphrase,
                              Int options, const String& iv, const Value& tag, const String& aad) {
  if (cipher_algo.empty()) return refuse_empty(2);
  String given_tag = TRY(to_string(tag));
  TRY(check_sizes({{1, data}, {3, passphrase}, {5, iv}, {6, given_tag}, {7, aad}}));
  const EVP_CIPHER* algorithm = find_cipher(cipher_algo);
  if (!algorithm) return false;
  Value input = (options & kRawData) ? Value(data) : TRY(base64_decode(data, false));
  if (!input.is_string()) return refuse("Failed to base64 decode the input");
  Cipher cipher(algorithm, false);
  String output;
  if (!cipher.start(passphrase, iv, given_tag, options) || !cipher.run(input.as_string(), aad, output))
    return false;
  return output;
}

Result<Value> openssl_cipher_iv_length(const String& cipher_algo) {
  return cipher_property(cipher_algo, EVP_CIPHER_get_iv_length);
}

Result<Value> openssl_cipher_key_length(const String& cipher_algo) {
  return cipher_property(cipher_algo, EVP_CIPHER_get_key_length);
}

Result<Value> openssl_digest(const String& data, const String& digest_algo, bool binary) {
  const EVP_MD* digest = find_digest(digest_algo);
  uint8_t bytes[EVP_MAX_MD_SIZE];
  unsigned size = 0;
  if (!digest || !EVP_Digest(data.data(), data.size(), bytes, &size, digest, nullptr)) return keep_errors();
  return binary ? string_of(bytes, size) : to_hex(string_of(bytes, size));
}

Result<Value> openssl_pbkdf2(const String& password, const String& salt, Int key_length, Int iterations,
                             const String& digest_algo) {
  if (key_length <= 0) return argument_error(3, "must be greater than 0");
  TRY(check_sizes({{1, password}, {2, salt}}));
  TRY(check_size(3, key_length));
  TRY(check_size(4, std::max<Int>(iterations, 0)));
  const EVP_MD* digest = find_digest(digest_algo.empty() ? "sha1" : digest_algo);
  String key = String::uninitialized(key_length);
  if (!digest || iterations < 1 ||
      !PKCS5_PBKDF2_HMAC(password.data(), int(password.size()), bytes_of(salt), int(salt.size()),
                         int(iterations), digest, int(key_length), room_in(key))) {
    return keep_errors();
  }
  return key;
}

Result<String> openssl_random_pseudo_bytes(Int length, Reference& strong_result) {
  TRY(assign(strong_result, false));
  if (length <= 0) return argument_error(1, "must be greater than 0");
  if (length > INT_MAX) return argument_error(1, "must be less than or equal to {}", INT_MAX);
  String bytes = String::uninitialized(length);
  if (RAND_bytes(room_in(bytes), int(length)) != 1)
    return throw_exception("Exception", "Error reading from source device");
  TRY(assign(strong_result, true));
  return bytes;
}

}  // namespace phorc::ext
