// Hashes, authenticators and derived keys.
#include "extensions/sodium/hashes.stub.h"

#include "extensions/sodium/library.h"

namespace phorc::ext {
namespace {

using namespace sodium;

Status check_hash_sizes(const String& key, Int length) {
  if (length < crypto_generichash_BYTES_MIN || length > crypto_generichash_BYTES_MAX)
    return fail("unsupported output length");
  if (!key.empty() &&
      (key.size() < crypto_generichash_KEYBYTES_MIN || key.size() > crypto_generichash_KEYBYTES_MAX))
    return fail("unsupported key length");
  return {};
}

void warn_if_empty(const String& password) {
  if (password.empty()) warning("empty password");
}

// The two limits are argument `number` and the next.
Status check_costs(uint32_t number, Int operations, Int memory, const String& password) {
  TRY(check_positive(number, operations));
  TRY(check_positive(number + 1, memory));
  warn_if_empty(password);
  return check_exception();
}

Status check_scrypt_costs(uint32_t number, Int operations, Int memory) {
  constexpr Int kFewestOperations = crypto_pwhash_scryptsalsa208sha256_OPSLIMIT_INTERACTIVE;
  constexpr Int kLeastMemory = crypto_pwhash_scryptsalsa208sha256_MEMLIMIT_INTERACTIVE;
  if (operations < kFewestOperations)
    return fail_argument(number, format("must be greater than or equal to {}", kFewestOperations));
  if (memory < kLeastMemory)
    return fail_argument(number + 1, format("must be greater than or equal to {}", kLeastMemory));
  return {};
}

Status check_key_length(Int length) {
  if (length >= UINT32_MAX) return fail_argument(1, "is too large");
  return check_positive(1, length);
}

}  // namespace

Result<String> sodium_crypto_auth_keygen() {
  return random_key(crypto_auth_KEYBYTES);
}

Result<String> sodium_crypto_auth(const String& message, const String& key) {
  REQUIRE_SIZE(2, key, crypto_auth_KEYBYTES);
  return filled(crypto_auth_BYTES,
                [&](uint8_t* to) { return crypto_auth(to, in(message), message.size(), in(key)); });
}

Result<bool> sodium_crypto_auth_verify(const String& mac, const String& message, const String& key) {
  REQUIRE_SIZE(3, key, crypto_auth_KEYBYTES);
  REQUIRE_SIZE(1, mac, crypto_auth_BYTES);
  return crypto_auth_verify(in(mac), in(message), message.size(), in(key)) == 0;
}

Result<String> sodium_crypto_shorthash_keygen() {
  return random_key(crypto_shorthash_KEYBYTES);
}

Result<String> sodium_crypto_shorthash(const String& message, const String& key) {
  REQUIRE_SIZE(2, key, crypto_shorthash_KEYBYTES);
  return filled(crypto_shorthash_BYTES,
                [&](uint8_t* to) { return crypto_shorthash(to, in(message), message.size(), in(key)); });
}

Result<String> sodium_crypto_generichash_keygen() {
  return random_key(crypto_generichash_KEYBYTES);
}

Result<String> sodium_crypto_generichash(const String& message, const String& key, Int length) {
  TRY(check_hash_sizes(key, length));
  return filled(length, [&](uint8_t* to) {
    return crypto_generichash(to, length, in(message), message.size(), in(key), key.size());
  });
}

Result<String> sodium_crypto_generichash_init(const String& key, Int length) {
  TRY(check_hash_sizes(key, length));
  crypto_generichash_state state{};
  TRY(check(crypto_generichash_init(&state, in(key), key.size(), length)));
  return to_text(state);
}

Result<Value> sodium_crypto_generichash_update(Reference& variable, const String& message) {
  crypto_generichash_state state;
  TRY(load_state(variable, state));
  TRY(check(crypto_generichash_update(&state, in(message), message.size())));
  variable.value = to_text(state);
  return true;
}

Result<String> sodium_crypto_generichash_final(Reference& variable, Int length) {
  crypto_generichash_state state;
  TRY(load_state(variable, state));
  TRY(check_hash_sizes({}, length));
  variable.value = "";
  return filled(length, [&](uint8_t* to) { return crypto_generichash_final(&state, to, length); });
}

Result<String> sodium_crypto_kdf_keygen() {
  return random_key(crypto_kdf_KEYBYTES);
}

Result<String> sodium_crypto_kdf_derive_from_key(Int length, Int id, const String& context,
                                                 const String& key) {
  if (length < crypto_kdf_BYTES_MIN)
    return fail_argument(1, "must be greater than or equal to SODIUM_CRYPTO_KDF_BYTES_MIN");
  if (length > crypto_kdf_BYTES_MAX)
    return fail_argument(1, "must be less than or equal to SODIUM_CRYPTO_KDF_BYTES_MAX");
  if (id < 0) return fail_argument(2, "must be greater than or equal to 0");
  REQUIRE_SIZE(3, context, crypto_kdf_CONTEXTBYTES);
  // PHP's message names this constant.
  TRY(check_size(4, key, crypto_kdf_KEYBYTES, "crypto_kdf_BYTES_MIN"));
  return filled(length, [&](uint8_t* to) {
    return crypto_kdf_derive_from_key(to, length, id, context.data(), in(key));
  });
}

Result<String> sodium_crypto_pwhash(Int length, const String& password, const String& salt, Int operations,
                                    Int memory, Int algorithm) {
  TRY(check_key_length(length));
  TRY(check_costs(4, operations, memory, password));
  if (algorithm != crypto_pwhash_ALG_ARGON2I13 && algorithm != crypto_pwhash_ALG_ARGON2ID13)
    return fail("unsupported password hashing algorithm");
  REQUIRE_SIZE(3, salt, crypto_pwhash_SALTBYTES);
  return filled(length, [&](uint8_t* to) {
    return crypto_pwhash(to, length, password.data(), password.size(), in(salt), operations, memory,
                         int(algorithm));
  });
}

Result<String> sodium_crypto_pwhash_str(const String& password, Int operations, Int memory) {
  TRY(check_costs(2, operations, memory, password));
  char hash[crypto_pwhash_STRBYTES];
  TRY(check(crypto_pwhash_str(hash, password.data(), password.size(), operations, memory)));
  return +hash;
}

Result<bool> sodium_crypto_pwhash_str_verify(const String& hash, const String& password) {
  warn_if_empty(password);
  return crypto_pwhash_str_verify(hash.c_str(), password.data(), password.size()) == 0;
}

Result<bool> sodium_crypto_pwhash_str_needs_rehash(const String& hash, Int operations, Int memory) {
  return crypto_pwhash_str_needs_rehash(hash.c_str(), operations, memory) != 0;
}

Result<String> sodium_crypto_pwhash_scryptsalsa208sha256(Int length, const String& password,
                                                         const String& salt, Int operations, Int memory) {
  TRY(check_key_length(length));
  TRY(check_costs(4, operations, memory, password));
  REQUIRE_SIZE(3, salt, crypto_pwhash_scryptsalsa208sha256_SALTBYTES);
  TRY(check_scrypt_costs(4, operations, memory));
  return filled(length, [&](uint8_t* to) {
    return crypto_pwhash_scryptsalsa208sha256(to, length, password.data(), password.size(), in(salt),
                                              operations, memory);
  });
}

Result<String> sodium_crypto_pwhash_scryptsalsa208sha256_str(const String& password, Int operations,
                                                             Int memory) {
  TRY(check_costs(2, operations, memory, password));
  TRY(check_scrypt_costs(2, operations, memory));
  char hash[crypto_pwhash_scryptsalsa208sha256_STRBYTES];
  TRY(check(
      crypto_pwhash_scryptsalsa208sha256_str(hash, password.data(), password.size(), operations, memory)));
  return +hash;
}

Result<bool> sodium_crypto_pwhash_scryptsalsa208sha256_str_verify(const String& hash,
                                                                  const String& password) {
  warn_if_empty(password);
  if (hash.size() == crypto_pwhash_scryptsalsa208sha256_STRBYTES - 1)
    return crypto_pwhash_scryptsalsa208sha256_str_verify(hash.c_str(), password.data(), password.size()) == 0;
  warning("wrong size for the hashed password");
  return false;
}

}  // namespace phorc::ext
