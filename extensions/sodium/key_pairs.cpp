// Boxes, key exchange and signatures, and the curve arithmetic under them.
#include "extensions/sodium/key_pairs.stub.h"

#include "extensions/sodium/library.h"

namespace phorc::ext {
namespace {

using namespace sodium;

// A pair is the secret key followed by the public key.
constexpr size_t crypto_box_KEYPAIRBYTES = crypto_box_SECRETKEYBYTES + crypto_box_PUBLICKEYBYTES;
constexpr size_t crypto_kx_KEYPAIRBYTES = crypto_kx_SECRETKEYBYTES + crypto_kx_PUBLICKEYBYTES;
constexpr size_t crypto_sign_KEYPAIRBYTES = crypto_sign_SECRETKEYBYTES + crypto_sign_PUBLICKEYBYTES;

Result<Array> session_keys(decltype(&crypto_kx_client_session_keys) agree, const String& pair,
                           const String& peer) {
  REQUIRE_SIZE(1, pair, crypto_kx_KEYPAIRBYTES);
  REQUIRE_SIZE(2, peer, crypto_kx_PUBLICKEYBYTES);
  String receiving = String::uninitialized(crypto_kx_SESSIONKEYBYTES);
  String sending = String::uninitialized(crypto_kx_SESSIONKEYBYTES);
  TRY(check(agree(out(receiving), out(sending), in(pair) + crypto_kx_SECRETKEYBYTES, in(pair), in(peer))));
  return Array::of({receiving, sending});
}

Result<String> combine_points(int (*operation)(uint8_t*, const uint8_t*, const uint8_t*), const String& p,
                              const String& q) {
  REQUIRE_SIZE(1, p, crypto_core_ristretto255_BYTES);
  REQUIRE_SIZE(2, q, crypto_core_ristretto255_BYTES);
  return filled(p.size(), [&](uint8_t* to) { return operation(to, in(p), in(q)); });
}

String scalar_from(auto operation, const auto&... operands) {
  String scalar = String::uninitialized(crypto_core_ristretto255_SCALARBYTES);
  operation(out(scalar), in(operands)...);
  return scalar;
}

Result<String> calculate(auto operation, const auto&... scalars) {
  uint32_t number = 0;
  for (const String& scalar : {scalars...})
    REQUIRE_SIZE(++number, scalar, crypto_core_ristretto255_SCALARBYTES);
  return scalar_from(operation, scalars...);
}

}  // namespace

Result<String> sodium_crypto_box_keypair() {
  return filled(crypto_box_KEYPAIRBYTES,
                [&](uint8_t* to) { return crypto_box_keypair(to + crypto_box_SECRETKEYBYTES, to); });
}

Result<String> sodium_crypto_box_seed_keypair(const String& seed) {
  REQUIRE_SIZE(1, seed, crypto_box_SEEDBYTES);
  return filled(crypto_box_KEYPAIRBYTES, [&](uint8_t* to) {
    return crypto_box_seed_keypair(to + crypto_box_SECRETKEYBYTES, to, in(seed));
  });
}

Result<String> sodium_crypto_box_secretkey(const String& pair) {
  REQUIRE_SIZE(1, pair, crypto_box_KEYPAIRBYTES);
  return pair.view().substr(0, crypto_box_SECRETKEYBYTES);
}

Result<String> sodium_crypto_box_publickey(const String& pair) {
  REQUIRE_SIZE(1, pair, crypto_box_KEYPAIRBYTES);
  return pair.view().substr(crypto_box_SECRETKEYBYTES);
}

Result<String> sodium_crypto_box_keypair_from_secretkey_and_publickey(const String& secret_key,
                                                                      const String& public_key) {
  REQUIRE_SIZE(1, secret_key, crypto_box_SECRETKEYBYTES);
  REQUIRE_SIZE(2, public_key, crypto_box_PUBLICKEYBYTES);
  return String::concat(secret_key, public_key);
}

Result<String> sodium_crypto_box_publickey_from_secretkey(const String& key) {
  REQUIRE_SIZE(1, key, crypto_box_SECRETKEYBYTES);
  return filled(crypto_box_PUBLICKEYBYTES, [&](uint8_t* to) { return crypto_scalarmult_base(to, in(key)); });
}

Result<String> sodium_crypto_box(const String& message, const String& nonce, const String& pair) {
  REQUIRE_SIZE(2, nonce, crypto_box_NONCEBYTES);
  REQUIRE_SIZE(3, pair, crypto_box_KEYPAIRBYTES);
  return filled(message.size() + crypto_box_MACBYTES, [&](uint8_t* to) {
    return crypto_box_easy(to, in(message), message.size(), in(nonce), in(pair) + crypto_box_SECRETKEYBYTES,
                           in(pair));
  });
}

Result<Value> sodium_crypto_box_open(const String& secret, const String& nonce, const String& pair) {
  REQUIRE_SIZE(2, nonce, crypto_box_NONCEBYTES);
  REQUIRE_SIZE(3, pair, crypto_box_KEYPAIRBYTES);
  return opened(secret, crypto_box_MACBYTES, [&](uint8_t* to) {
    return crypto_box_open_easy(to, in(secret), secret.size(), in(nonce),
                                in(pair) + crypto_box_SECRETKEYBYTES, in(pair));
  });
}

Result<String> sodium_crypto_box_seal(const String& message, const String& key) {
  REQUIRE_SIZE(2, key, crypto_box_PUBLICKEYBYTES);
  return filled(message.size() + crypto_box_SEALBYTES,
                [&](uint8_t* to) { return crypto_box_seal(to, in(message), message.size(), in(key)); });
}

Result<Value> sodium_crypto_box_seal_open(const String& secret, const String& pair) {
  REQUIRE_SIZE(2, pair, crypto_box_KEYPAIRBYTES);
  return opened(secret, crypto_box_SEALBYTES, [&](uint8_t* to) {
    return crypto_box_seal_open(to, in(secret), secret.size(), in(pair) + crypto_box_SECRETKEYBYTES,
                                in(pair));
  });
}

Result<String> sodium_crypto_kx_keypair() {
  return filled(crypto_kx_KEYPAIRBYTES,
                [&](uint8_t* to) { return crypto_kx_keypair(to + crypto_kx_SECRETKEYBYTES, to); });
}

Result<String> sodium_crypto_kx_seed_keypair(const String& seed) {
  REQUIRE_SIZE(1, seed, crypto_kx_SEEDBYTES);
  return filled(crypto_kx_KEYPAIRBYTES, [&](uint8_t* to) {
    return crypto_kx_seed_keypair(to + crypto_kx_SECRETKEYBYTES, to, in(seed));
  });
}

Result<String> sodium_crypto_kx_secretkey(const String& pair) {
  REQUIRE_SIZE(1, pair, crypto_kx_KEYPAIRBYTES);
  return pair.view().substr(0, crypto_kx_SECRETKEYBYTES);
}

Result<String> sodium_crypto_kx_publickey(const String& pair) {
  REQUIRE_SIZE(1, pair, crypto_kx_KEYPAIRBYTES);
  return pair.view().substr(crypto_kx_SECRETKEYBYTES);
}

Result<Array> sodium_crypto_kx_client_session_keys(const String& pair, const String& peer) {
  return session_keys(crypto_kx_client_session_keys, pair, peer);
}

Result<Array> sodium_crypto_kx_server_session_keys(const String& pair, const String& peer) {
  return session_keys(crypto_kx_server_session_keys, pair, peer);
}

Result<String> sodium_crypto_sign_keypair() {
  return filled(crypto_sign_KEYPAIRBYTES,
                [&](uint8_t* to) { return crypto_sign_keypair(to + crypto_sign_SECRETKEYBYTES, to); });
}

Result<String> sodium_crypto_sign_seed_keypair(const String& seed) {
  REQUIRE_SIZE(1, seed, crypto_sign_SEEDBYTES);
  return filled(crypto_sign_KEYPAIRBYTES, [&](uint8_t* to) {
    return crypto_sign_seed_keypair(to + crypto_sign_SECRETKEYBYTES, to, in(seed));
  });
}

Result<String> sodium_crypto_sign_secretkey(const String& pair) {
  REQUIRE_SIZE(1, pair, crypto_sign_KEYPAIRBYTES);
  return pair.view().substr(0, crypto_sign_SECRETKEYBYTES);
}

Result<String> sodium_crypto_sign_publickey(const String& pair) {
  REQUIRE_SIZE(1, pair, crypto_sign_KEYPAIRBYTES);
  return pair.view().substr(crypto_sign_SECRETKEYBYTES);
}

Result<String> sodium_crypto_sign_keypair_from_secretkey_and_publickey(const String& secret_key,
                                                                       const String& public_key) {
  REQUIRE_SIZE(1, secret_key, crypto_sign_SECRETKEYBYTES);
  REQUIRE_SIZE(2, public_key, crypto_sign_PUBLICKEYBYTES);
  return String::concat(secret_key, public_key);
}

Result<String> sodium_crypto_sign_publickey_from_secretkey(const String& key) {
  REQUIRE_SIZE(1, key, crypto_sign_SECRETKEYBYTES);
  return filled(crypto_sign_PUBLICKEYBYTES,
                [&](uint8_t* to) { return crypto_sign_ed25519_sk_to_pk(to, in(key)); });
}

Result<String> sodium_crypto_sign_detached(const String& message, const String& key) {
  REQUIRE_SIZE(2, key, crypto_sign_SECRETKEYBYTES);
  return filled(crypto_sign_BYTES, [&](uint8_t* to) {
    return crypto_sign_detached(to, nullptr, in(message), message.size(), in(key));
  });
}

Result<String> sodium_crypto_sign(const String& message, const String& key) {
  return String::concat(TRY(sodium_crypto_sign_detached(message, key)), message);
}

Result<Value> sodium_crypto_sign_open(const String& message, const String& key) {
  REQUIRE_SIZE(2, key, crypto_sign_PUBLICKEYBYTES);
  return opened(message, crypto_sign_BYTES, [&](uint8_t* to) {
    return crypto_sign_open(to, nullptr, in(message), message.size(), in(key));
  });
}

Result<bool> sodium_crypto_sign_verify_detached(const String& signature, const String& message,
                                                const String& key) {
  REQUIRE_SIZE(1, signature, crypto_sign_BYTES);
  REQUIRE_SIZE(3, key, crypto_sign_PUBLICKEYBYTES);
  return crypto_sign_verify_detached(in(signature), in(message), message.size(), in(key)) == 0;
}

Result<String> sodium_crypto_sign_ed25519_pk_to_curve25519(const String& key) {
  REQUIRE_SIZE(1, key, crypto_sign_PUBLICKEYBYTES);
  return filled(
      crypto_box_PUBLICKEYBYTES,
      [&](uint8_t* to) { return crypto_sign_ed25519_pk_to_curve25519(to, in(key)); }, "conversion failed");
}

Result<String> sodium_crypto_sign_ed25519_sk_to_curve25519(const String& key) {
  REQUIRE_SIZE(1, key, crypto_sign_SECRETKEYBYTES);
  return filled(
      crypto_box_SECRETKEYBYTES,
      [&](uint8_t* to) { return crypto_sign_ed25519_sk_to_curve25519(to, in(key)); }, "conversion failed");
}

Result<String> sodium_crypto_scalarmult(const String& n, const String& p) {
  REQUIRE_SIZE(1, n, crypto_scalarmult_SCALARBYTES);
  REQUIRE_SIZE(2, p, crypto_scalarmult_SCALARBYTES);
  return filled(crypto_scalarmult_BYTES, [&](uint8_t* to) { return crypto_scalarmult(to, in(n), in(p)); });
}

Result<String> sodium_crypto_scalarmult_ristretto255(const String& n, const String& p) {
  REQUIRE_SIZE(1, n, crypto_scalarmult_ristretto255_SCALARBYTES);
  REQUIRE_SIZE(2, p, crypto_scalarmult_ristretto255_BYTES);
  return filled(
      p.size(), [&](uint8_t* to) { return crypto_scalarmult_ristretto255(to, in(n), in(p)); },
      "Result is identity element");
}

Result<String> sodium_crypto_scalarmult_ristretto255_base(const String& n) {
  REQUIRE_SIZE(1, n, crypto_scalarmult_ristretto255_SCALARBYTES);
  String point = String::uninitialized(crypto_scalarmult_ristretto255_BYTES);
  if (crypto_scalarmult_ristretto255_base(out(point), in(n)) != 0)
    return fail_argument(1, "must not be zero");
  return point;
}

Result<String> sodium_crypto_core_ristretto255_add(const String& p, const String& q) {
  return combine_points(crypto_core_ristretto255_add, p, q);
}

Result<String> sodium_crypto_core_ristretto255_sub(const String& p, const String& q) {
  return combine_points(crypto_core_ristretto255_sub, p, q);
}

Result<String> sodium_crypto_core_ristretto255_from_hash(const String& hash) {
  REQUIRE_SIZE(1, hash, crypto_core_ristretto255_HASHBYTES);
  return filled(crypto_core_ristretto255_BYTES,
                [&](uint8_t* to) { return crypto_core_ristretto255_from_hash(to, in(hash)); });
}

Result<String> sodium_crypto_core_ristretto255_random() {
  return sodium_crypto_core_ristretto255_from_hash(random_key(crypto_core_ristretto255_HASHBYTES));
}

Result<bool> sodium_crypto_core_ristretto255_is_valid_point(const String& point) {
  REQUIRE_SIZE(1, point, crypto_core_ristretto255_BYTES);
  return crypto_core_ristretto255_is_valid_point(in(point)) != 0;
}

Result<String> sodium_crypto_core_ristretto255_scalar_add(const String& x, const String& y) {
  return calculate(crypto_core_ristretto255_scalar_add, x, y);
}

Result<String> sodium_crypto_core_ristretto255_scalar_sub(const String& x, const String& y) {
  return calculate(crypto_core_ristretto255_scalar_sub, x, y);
}

Result<String> sodium_crypto_core_ristretto255_scalar_mul(const String& x, const String& y) {
  return calculate(crypto_core_ristretto255_scalar_mul, x, y);
}

Result<String> sodium_crypto_core_ristretto255_scalar_negate(const String& x) {
  return calculate(crypto_core_ristretto255_scalar_negate, x);
}

Result<String> sodium_crypto_core_ristretto255_scalar_complement(const String& x) {
  return calculate(crypto_core_ristretto255_scalar_complement, x);
}

Result<String> sodium_crypto_core_ristretto255_scalar_invert(const String& x) {
  REQUIRE_SIZE(1, x, crypto_core_ristretto255_SCALARBYTES);
  return filled(x.size(), [&](uint8_t* to) { return crypto_core_ristretto255_scalar_invert(to, in(x)); });
}

Result<String> sodium_crypto_core_ristretto255_scalar_reduce(const String& x) {
  REQUIRE_SIZE(1, x, crypto_core_ristretto255_NONREDUCEDSCALARBYTES);
  return scalar_from(crypto_core_ristretto255_scalar_reduce, x);
}

Result<String> sodium_crypto_core_ristretto255_scalar_random() {
  return scalar_from(crypto_core_ristretto255_scalar_random);
}

}  // namespace phorc::ext
