// Encryption with a shared key.
#include "extensions/sodium/symmetric.stub.h"

#include "extensions/sodium/library.h"

namespace phorc::ext {
namespace {

using namespace sodium;

struct Aead {
  StringView name;
  size_t nonce_size;
  decltype(&crypto_aead_aes256gcm_encrypt) seal;
  decltype(&crypto_aead_aes256gcm_decrypt) open;

  // These are the same for all.
  static constexpr size_t kKeySize = 32;
  static constexpr size_t kTagSize = 16;

  Status check_arguments(const String& nonce, const String& key) const {
    if (seal == crypto_aead_aes256gcm_encrypt && !crypto_aead_aes256gcm_is_available())
      return fail("AES-256-GCM is not available on this processor");
    if (nonce.size() == nonce_size && key.size() == kKeySize) return {};
    TRY(check_size(3, nonce, nonce_size, format("crypto_aead_{}_NPUBBYTES", name)));
    return check_size(4, key, kKeySize, format("crypto_aead_{}_KEYBYTES", name));
  }

  Result<String> encrypt(const String& message, const String& extra, const String& nonce,
                         const String& key) const {
    TRY(check_arguments(nonce, key));
    return filled(message.size() + kTagSize, [&](uint8_t* to) {
      return seal(to, nullptr, in(message), message.size(), in(extra), extra.size(), nullptr, in(nonce),
                  in(key));
    });
  }

  Result<Value> decrypt(const String& secret, const String& extra, const String& nonce,
                        const String& key) const {
    TRY(check_arguments(nonce, key));
    return opened(secret, kTagSize, [&](uint8_t* to) {
      return open(to, nullptr, nullptr, in(secret), secret.size(), in(extra), extra.size(), in(nonce),
                  in(key));
    });
  }
};

constexpr Aead kAes{"aes256gcm", crypto_aead_aes256gcm_NPUBBYTES, crypto_aead_aes256gcm_encrypt,
                    crypto_aead_aes256gcm_decrypt};
constexpr Aead kChaCha{"chacha20poly1305", crypto_aead_chacha20poly1305_NPUBBYTES,
                       crypto_aead_chacha20poly1305_encrypt, crypto_aead_chacha20poly1305_decrypt};
constexpr Aead kIetfChaCha{"chacha20poly1305_ietf", crypto_aead_chacha20poly1305_ietf_NPUBBYTES,
                           crypto_aead_chacha20poly1305_ietf_encrypt,
                           crypto_aead_chacha20poly1305_ietf_decrypt};
constexpr Aead kExtendedChaCha{"xchacha20poly1305_ietf", crypto_aead_xchacha20poly1305_ietf_NPUBBYTES,
                               crypto_aead_xchacha20poly1305_ietf_encrypt,
                               crypto_aead_xchacha20poly1305_ietf_decrypt};

using StreamState = crypto_secretstream_xchacha20poly1305_state;
constexpr size_t kChunkOverhead = crypto_secretstream_xchacha20poly1305_ABYTES;

}  // namespace

Result<bool> sodium_crypto_aead_aes256gcm_is_available() {
  return crypto_aead_aes256gcm_is_available() != 0;
}

Result<String> sodium_crypto_aead_aes256gcm_keygen() {
  return random_key(Aead::kKeySize);
}

Result<String> sodium_crypto_aead_aes256gcm_encrypt(const String& message, const String& extra,
                                                    const String& nonce, const String& key) {
  return kAes.encrypt(message, extra, nonce, key);
}

Result<Value> sodium_crypto_aead_aes256gcm_decrypt(const String& secret, const String& extra,
                                                   const String& nonce, const String& key) {
  return kAes.decrypt(secret, extra, nonce, key);
}

Result<String> sodium_crypto_aead_chacha20poly1305_keygen() {
  return random_key(Aead::kKeySize);
}

Result<String> sodium_crypto_aead_chacha20poly1305_encrypt(const String& message, const String& extra,
                                                           const String& nonce, const String& key) {
  return kChaCha.encrypt(message, extra, nonce, key);
}

Result<Value> sodium_crypto_aead_chacha20poly1305_decrypt(const String& secret, const String& extra,
                                                          const String& nonce, const String& key) {
  return kChaCha.decrypt(secret, extra, nonce, key);
}

Result<String> sodium_crypto_aead_chacha20poly1305_ietf_keygen() {
  return random_key(Aead::kKeySize);
}

Result<String> sodium_crypto_aead_chacha20poly1305_ietf_encrypt(const String& message, const String& extra,
                                                                const String& nonce, const String& key) {
  return kIetfChaCha.encrypt(message, extra, nonce, key);
}

Result<Value> sodium_crypto_aead_chacha20poly1305_ietf_decrypt(const String& secret, const String& extra,
                                                               const String& nonce, const String& key) {
  return kIetfChaCha.decrypt(secret, extra, nonce, key);
}

Result<String> sodium_crypto_aead_xchacha20poly1305_ietf_keygen() {
  return random_key(Aead::kKeySize);
}

Result<String> sodium_crypto_aead_xchacha20poly1305_ietf_encrypt(const String& message, const String& extra,
                                                                 const String& nonce, const String& key) {
  return kExtendedChaCha.encrypt(message, extra, nonce, key);
}

Result<Value> sodium_crypto_aead_xchacha20poly1305_ietf_decrypt(const String& secret, const String& extra,
                                                                const String& nonce, const String& key) {
  return kExtendedChaCha.decrypt(secret, extra, nonce, key);
}

Result<String> sodium_crypto_secretbox_keygen() {
  return random_key(crypto_secretbox_KEYBYTES);
}

Result<String> sodium_crypto_secretbox(const String& message, const String& nonce, const String& key) {
  REQUIRE_SIZE(2, nonce, crypto_secretbox_NONCEBYTES);
  REQUIRE_SIZE(3, key, crypto_secretbox_KEYBYTES);
  return filled(message.size() + crypto_secretbox_MACBYTES, [&](uint8_t* to) {
    return crypto_secretbox_easy(to, in(message), message.size(), in(nonce), in(key));
  });
}

Result<Value> sodium_crypto_secretbox_open(const String& secret, const String& nonce, const String& key) {
  REQUIRE_SIZE(2, nonce, crypto_secretbox_NONCEBYTES);
  REQUIRE_SIZE(3, key, crypto_secretbox_KEYBYTES);
  return opened(secret, crypto_secretbox_MACBYTES, [&](uint8_t* to) {
    return crypto_secretbox_open_easy(to, in(secret), secret.size(), in(nonce), in(key));
  });
}

Result<String> sodium_crypto_stream_keygen() {
  return random_key(crypto_stream_KEYBYTES);
}

Result<String> sodium_crypto_stream(Int length, const String& nonce, const String& key) {
  TRY(check_positive(1, length));
  REQUIRE_SIZE(2, nonce, crypto_stream_NONCEBYTES);
  REQUIRE_SIZE(3, key, crypto_stream_KEYBYTES);
  return filled(length, [&](uint8_t* to) { return crypto_stream(to, length, in(nonce), in(key)); });
}

Result<String> sodium_crypto_stream_xor(const String& message, const String& nonce, const String& key) {
  REQUIRE_SIZE(2, nonce, crypto_stream_NONCEBYTES);
  REQUIRE_SIZE(3, key, crypto_stream_KEYBYTES);
  return filled(message.size(), [&](uint8_t* to) {
    return crypto_stream_xor(to, in(message), message.size(), in(nonce), in(key));
  });
}

Result<String> sodium_crypto_stream_xchacha20_keygen() {
  return random_key(crypto_stream_xchacha20_KEYBYTES);
}

Result<String> sodium_crypto_stream_xchacha20(Int length, const String& nonce, const String& key) {
  TRY(check_positive(1, length));
  REQUIRE_SIZE(2, nonce, crypto_stream_xchacha20_NONCEBYTES);
  REQUIRE_SIZE(3, key, crypto_stream_xchacha20_KEYBYTES);
  return filled(length, [&](uint8_t* to) { return crypto_stream_xchacha20(to, length, in(nonce), in(key)); });
}

Result<String> sodium_crypto_stream_xchacha20_xor_ic(const String& message, const String& nonce, Int counter,
                                                     const String& key) {
  REQUIRE_SIZE(2, nonce, crypto_stream_xchacha20_NONCEBYTES);
  REQUIRE_SIZE(3, key, crypto_stream_xchacha20_KEYBYTES);
  return filled(message.size(), [&](uint8_t* to) {
    return crypto_stream_xchacha20_xor_ic(to, in(message), message.size(), in(nonce), counter, in(key));
  });
}

Result<String> sodium_crypto_stream_xchacha20_xor(const String& message, const String& nonce,
                                                  const String& key) {
  return sodium_crypto_stream_xchacha20_xor_ic(message, nonce, 0, key);
}

Result<String> sodium_crypto_secretstream_xchacha20poly1305_keygen() {
  return random_key(crypto_secretstream_xchacha20poly1305_KEYBYTES);
}

Result<Array> sodium_crypto_secretstream_xchacha20poly1305_init_push(const String& key) {
  REQUIRE_SIZE(1, key, crypto_secretstream_xchacha20poly1305_KEYBYTES);
  StreamState state;
  String header = String::uninitialized(crypto_secretstream_xchacha20poly1305_HEADERBYTES);
  TRY(check(crypto_secretstream_xchacha20poly1305_init_push(&state, out(header), in(key))));
  return Array::of({to_text(state), header});
}

Result<String> sodium_crypto_secretstream_xchacha20poly1305_init_pull(const String& header,
                                                                      const String& key) {
  REQUIRE_SIZE(1, header, crypto_secretstream_xchacha20poly1305_HEADERBYTES);
  REQUIRE_SIZE(2, key, crypto_secretstream_xchacha20poly1305_KEYBYTES);
  StreamState state;
  TRY(check(crypto_secretstream_xchacha20poly1305_init_pull(&state, in(header), in(key))));
  return to_text(state);
}

Result<String> sodium_crypto_secretstream_xchacha20poly1305_push(Reference& variable, const String& message,
                                                                 const String& extra, Int tag) {
  StreamState state;
  if (variable.value.is_string() && variable.value.as_string().size() != sizeof(state))
    return fail_argument(1, "must have a correct length");
  TRY(load_state(variable, state));
  if (tag < 0 || tag > UINT8_MAX) return fail_argument(4, "must be in the range of 0-255");
  String chunk = String::uninitialized(message.size() + kChunkOverhead);
  TRY(check(crypto_secretstream_xchacha20poly1305_push(
      &state, out(chunk), nullptr, in(message), message.size(), in(extra), extra.size(), uint8_t(tag))));
  variable.value = to_text(state);
  return chunk;
}

Result<Value> sodium_crypto_secretstream_xchacha20poly1305_pull(Reference& variable, const String& chunk,
                                                                const String& extra) {
  StreamState state;
  TRY(load_state(variable, state));
  uint8_t tag = 0;
  Value message = opened(chunk, kChunkOverhead, [&](uint8_t* to) {
    return crypto_secretstream_xchacha20poly1305_pull(&state, to, nullptr, &tag, in(chunk), chunk.size(),
                                                      in(extra), extra.size());
  });
  variable.value = to_text(state);
  return message.is_string() ? Value(Array::of({message, tag})) : message;
}

Status sodium_crypto_secretstream_xchacha20poly1305_rekey(Reference& variable) {
  StreamState state;
  TRY(load_state(variable, state));
  crypto_secretstream_xchacha20poly1305_rekey(&state);
  variable.value = to_text(state);
  return {};
}

}  // namespace phorc::ext
