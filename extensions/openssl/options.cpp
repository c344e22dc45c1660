#include "extensions/openssl/options.h"

#include <openssl/dh.h>
#include <openssl/dsa.h>

#include "extensions/openssl/key_components.h"
#include "runtime/stream/sandbox.h"

namespace phorc::openssl {
namespace {

// The values of the OPENSSL_KEYTYPE_* constants.
enum KeyType : Int { kRsa, kDsa, kDh, kEllipticCurve };

Key generate_with_parameters(const char* algorithm, int (*set_bits)(EVP_PKEY_CTX*, int), int bits) {
  KeyContext context(EVP_PKEY_CTX_new_from_name(nullptr, algorithm, nullptr));
  EVP_PKEY* made = nullptr;
  if (EVP_PKEY_paramgen_init(context.get()) <= 0 || set_bits(context.get(), bits) <= 0 ||
      EVP_PKEY_paramgen(context.get(), &made) <= 0) {
    return nullptr;
  }
  return generate_within(Key(made));
}

bool can_generate(Int type, Int bits, const Value& curve) {
  constexpr Int kFewestBits = 384;
  constexpr Int kMostBits = 16384;
  if (bits < kFewestBits)
    return refuse("Private key length must be at least {} bits, configured to {}", kFewestBits, bits);
  if (bits > kMostBits)
    return refuse("Private key length must be at most {} bits, configured to {}", kMostBits, bits);
  if (type < kRsa || type > kEllipticCurve) return refuse("Unsupported private key type");
  if (type != kEllipticCurve) return true;
  if (!curve.is_string()) return refuse("Missing configuration value: \"curve_name\" not set");
  return OBJ_sn2nid(curve.as_string().c_str()) != NID_undef ||
         refuse("Unknown elliptic curve (short) name {}", curve.as_string());
}

}  // namespace

Options::Options(const Value& given) : given_(given.is_array() ? given.as_array() : Array()) {
  char* usual = CONF_get1_default_config_file();
  Value chosen = given_.get("config");
  String path = chosen.is_string() ? chosen.as_string() : String(usual);
  OPENSSL_free(usual);
  bool is_allowed = !chosen.is_string() || check_open_basedir(path);
  if (is_allowed && NCONF_load(configuration_.get(), path.c_str(), nullptr) > 0) return;
  configuration_.reset();
  is_valid_ = !chosen.is_string();
  keep_errors();
}

String Options::text(StringView name, const char* configured_name) const {
  if (Value value = given(name); value.is_string() || value.is_int()) return to_string(value).take();
  const char* configured =
      configuration_ ? NCONF_get_string(configuration(), "req", configured_name) : nullptr;
  ERR_clear_error();
  return configured ? configured : "";
}

const EVP_MD* Options::digest() const {
  const EVP_MD* named = EVP_get_digestbyname(text("digest_alg", "default_md").c_str());
  return named ? named : EVP_sha256();
}

Key Options::generate_key() const {
  String size = text("private_key_bits", "default_bits");
  Int bits = size.empty() ? 2048 : to_int(size);
  Int type = to_int(given("private_key_type"));
  Value curve = given("curve_name");
  if (!can_generate(type, bits, curve)) return nullptr;
  switch (type) {
    case kRsa: return Key(EVP_PKEY_Q_keygen(nullptr, nullptr, "RSA", size_t(bits)));
    case kDsa: return generate_with_parameters("DSA", EVP_PKEY_CTX_set_dsa_paramgen_bits, int(bits));
    case kDh: return generate_with_parameters("DH", EVP_PKEY_CTX_set_dh_paramgen_prime_len, int(bits));
    default: return Key(EVP_PKEY_Q_keygen(nullptr, nullptr, "EC", curve.as_string().c_str()));
  }
}

}  // namespace phorc::openssl
