#include "extensions/openssl/keys.stub.h"

#include <openssl/core_names.h>

#include "extensions/openssl/objects.h"
#include "extensions/openssl/options.h"

namespace phorc::ext {
namespace {

using namespace openssl;

struct Component {
  StringView family;
  StringView name;
  const char* parameter;
};
constexpr Component kComponents[] = {
    {"rsa", "n", OSSL_PKEY_PARAM_RSA_N},
    {"rsa", "e", OSSL_PKEY_PARAM_RSA_E},
    {"rsa", "d", OSSL_PKEY_PARAM_RSA_D},
    {"rsa", "p", OSSL_PKEY_PARAM_RSA_FACTOR1},
    {"rsa", "q", OSSL_PKEY_PARAM_RSA_FACTOR2},
    {"rsa", "dmp1", OSSL_PKEY_PARAM_RSA_EXPONENT1},
    {"rsa", "dmq1", OSSL_PKEY_PARAM_RSA_EXPONENT2},
    {"rsa", "iqmp", OSSL_PKEY_PARAM_RSA_COEFFICIENT1},
    {"dsa", "p", OSSL_PKEY_PARAM_FFC_P},
    {"dsa", "q", OSSL_PKEY_PARAM_FFC_Q},
    {"dsa", "g", OSSL_PKEY_PARAM_FFC_G},
    {"dsa", "priv_key", OSSL_PKEY_PARAM_PRIV_KEY},
    {"dsa", "pub_key", OSSL_PKEY_PARAM_PUB_KEY},
    {"dh", "p", OSSL_PKEY_PARAM_FFC_P},
    {"dh", "g", OSSL_PKEY_PARAM_FFC_G},
    {"dh", "priv_key", OSSL_PKEY_PARAM_PRIV_KEY},
    {"dh", "pub_key", OSSL_PKEY_PARAM_PUB_KEY},
    {"ec", "x", OSSL_PKEY_PARAM_EC_PUB_X},
    {"ec", "y", OSSL_PKEY_PARAM_EC_PUB_Y},
    {"ec", "d", OSSL_PKEY_PARAM_PRIV_KEY},
};
// By OPENSSL_KEYTYPE_* constant.
constexpr const char* kFamilies[] = {"rsa", "dsa", "dh", "ec"};

Array components_of(const EVP_PKEY* key, StringView family) {
  Array components;
  char text[80];
  if (family == "ec" && EVP_PKEY_get_group_name(key, text, sizeof(text), nullptr)) {
    components.set("curve_name", +text);
    OBJ_obj2txt(text, sizeof(text), OBJ_nid2obj(OBJ_txt2nid(text)), 1);
    components.set("curve_oid", +text);
  }
  for (const Component& component : kComponents) {
    BIGNUM* found = nullptr;
    if (component.family != family || !EVP_PKEY_get_bn_param(key, component.parameter, &found)) continue;
    Owned<BIGNUM, BN_clear_free> number(found);
    String bytes = String::uninitialized(BN_num_bytes(found));
    BN_bn2bin(found, room_in(bytes));
    components.set(component.name, bytes);
  }
  return components;
}

Value wrap_or_false(Key key, bool is_private) {
  keep_errors();
  return key ? Value(wrap(std::move(key), is_private)) : Value(false);
}

std::optional<String> private_pem(const Value& value, const Value& passphrase, const Value& given_options) {
  // By OPENSSL_CIPHER_* constant.
  static constexpr const char* kCiphers[] = {"rc2-40-cbc",   "rc2-cbc",     "rc2-64-cbc",  "des-cbc",
                                             "des-ede3-cbc", "aes-128-cbc", "aes-192-cbc", "aes-256-cbc"};
  String secret = to_string(passphrase).take();
  Key key = private_key_from(value, secret);
  if (!key && !has_exception()) builtin_warning("Cannot get key from parameter 1");
  Options options(given_options);
  if (!key || !options.is_valid()) return std::nullopt;
  const EVP_CIPHER* cipher = nullptr;
  if (!secret.empty() && !options.given("encrypt_key").is_false()) {
    Value chosen = options.given("encrypt_key_cipher");
    size_t index = chosen.is_int() ? chosen.as_int() : 4;
    cipher = find_cipher(index < std::size(kCiphers) ? kCiphers[index] : "");
    if (!cipher) return std::nullopt;
  }
  return printed([&](BIO* out) {
    return PEM_write_bio_PrivateKey(out, key.get(), cipher, nullptr, 0, give_passphrase, &secret);
  });
}

}  // namespace

Result<Value> openssl_pkey_new(const Value& given_options) {
  Options options(given_options);
  for (const char* family : kFamilies) {
    if (!options.given(family).is_array()) continue;
    builtin_warning("Making a key from its components is not supported");
    return false;
  }
  return wrap_or_false(options.is_valid() ? options.generate_key() : nullptr, true);
}

Result<Value> openssl_pkey_get_public(const Value& public_key) {
  return wrap_or_false(public_key_from(public_key), false);
}

Result<Value> openssl_pkey_get_private(const Value& private_key, const Value& passphrase) {
  return wrap_or_false(private_key_from(private_key, TRY(to_string(passphrase))), true);
}

Result<bool> openssl_pkey_export(const Value& key, Reference& output, const Value& passphrase,
                                 const Value& options) {
  return export_to_variable(private_pem(key, passphrase, options), output);
}

Result<bool> openssl_pkey_export_to_file(const Value& key, const String& output_filename,
                                         const Value& passphrase, const Value& options) {
  return export_to_file(private_pem(key, passphrase, options), output_filename);
}

Result<Value> openssl_pkey_get_details(const Object& object) {
  Key key = is_private_key(object) ? private_key_from(object) : public_key_from(object);
  std::optional<String> pem = printed([&](BIO* out) { return key && PEM_write_bio_PUBKEY(out, key.get()); });
  if (!pem) return false;
  Array details;
  details.set("bits", EVP_PKEY_get_bits(key.get()));
  details.set("key", *pem);
  const auto* family =
      std::ranges::find_if(kFamilies, [&](const char* name) { return EVP_PKEY_is_a(key.get(), name); });
  bool is_known = family != std::end(kFamilies);
  if (is_known) details.set(*family, components_of(key.get(), *family));
  details.set("type", is_known ? family - kFamilies : -1);
  return details;
}

// The key goes when its object does.
Status openssl_pkey_free(const Object& /*key*/) {
  return {};
}

}  // namespace phorc::ext
