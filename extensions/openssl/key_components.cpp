#include "extensions/openssl/key_components.h"

#include <openssl/core_names.h>
#include <openssl/ec.h>
#include <openssl/param_build.h>

namespace phorc::openssl {
namespace {

struct Component {
  StringView family;
  StringView name;
  const char* parameter;
  bool is_shown = true;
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
    {"dh", "q", OSSL_PKEY_PARAM_FFC_Q, false},
    {"dh", "g", OSSL_PKEY_PARAM_FFC_G},
    {"dh", "priv_key", OSSL_PKEY_PARAM_PRIV_KEY},
    {"dh", "pub_key", OSSL_PKEY_PARAM_PUB_KEY},
    {"ec", "x", OSSL_PKEY_PARAM_EC_PUB_X},
    {"ec", "y", OSSL_PKEY_PARAM_EC_PUB_Y},
    {"ec", "d", OSSL_PKEY_PARAM_PRIV_KEY},
};

using NumberContext = Owned<BN_CTX, BN_CTX_free>;

// Collects what a script gave, and works out the public part if it is left out.
class KeyBuilder {
 public:
  KeyBuilder(const char* family, const Array& given) : family_(family), given_(given) {}

  Key build_rsa() {
    if (!number("n") || !number("d")) return nullptr;
    push_components();
    return finish(EVP_PKEY_KEYPAIR);
  }

  // DSA and DH.
  Key build_in_field() {
    BIGNUM* prime = number("p");
    BIGNUM* generator = number("g");
    BIGNUM* secret = number("priv_key");
    if (!prime || !generator || (family_ == "dsa" && !number("q"))) return nullptr;
    push_components();
    if (number("pub_key")) return finish(EVP_PKEY_KEYPAIR);
    if (!secret) return generate_within(finish(EVP_PKEY_KEY_PARAMETERS));
    BIGNUM* power = numbers_.emplace_back(BN_new()).get();
    if (!BN_mod_exp_mont_consttime(power, generator, secret, prime, NumberContext(BN_CTX_new()).get(),
                                   nullptr))
      return nullptr;
    OSSL_PARAM_BLD_push_BN(builder_.get(), OSSL_PKEY_PARAM_PUB_KEY, power);
    return finish(EVP_PKEY_KEYPAIR);
  }

  Key build_on_curve() {
    Value name = given_.get("curve_name");
    if (!name.is_string()) return nullptr;
    Owned<EC_GROUP, EC_GROUP_free> curve(EC_GROUP_new_by_curve_name(OBJ_sn2nid(name.as_string().c_str())));
    if (!curve && !refuse("Unknown curve name")) return nullptr;
    OSSL_PARAM_BLD_push_utf8_string(builder_.get(), OSSL_PKEY_PARAM_GROUP_NAME, name.as_string().c_str(), 0);
    BIGNUM* secret = number("d");
    BIGNUM* x = number("x");
    BIGNUM* y = number("y");
    if (!secret && !(x && y)) return generate_within(finish(EVP_PKEY_KEY_PARAMETERS));
    Owned<EC_POINT, EC_POINT_free> point(EC_POINT_new(curve.get()));
    bool is_found = secret ? EC_POINT_mul(curve.get(), point.get(), secret, nullptr, nullptr, nullptr)
                           : EC_POINT_set_affine_coordinates(curve.get(), point.get(), x, y, nullptr);
    if (!is_found) return nullptr;
    uint8_t bytes[1 + 2 * (OPENSSL_ECC_MAX_FIELD_BITS / 8 + 1)];
    size_t size = EC_POINT_point2oct(curve.get(), point.get(), POINT_CONVERSION_UNCOMPRESSED, bytes,
                                     sizeof(bytes), nullptr);
    OSSL_PARAM_BLD_push_octet_string(builder_.get(), OSSL_PKEY_PARAM_PUB_KEY, bytes, size);
    if (secret) OSSL_PARAM_BLD_push_BN(builder_.get(), OSSL_PKEY_PARAM_PRIV_KEY, secret);
    return finish(EVP_PKEY_KEYPAIR);
  }

 private:
  // Null if it is not given. It lives as long as this does.
  BIGNUM* number(StringView name) {
    constexpr size_t kLongest = 2049;
    Value bytes = given_.get(name);
    if (!bytes.is_string() || bytes.as_string().size() > kLongest) return nullptr;
    const String& text = bytes.as_string();
    return numbers_.emplace_back(BN_bin2bn(bytes_of(text), int(text.size()), nullptr)).get();
  }

  void push_components() {
    for (const Component& component : kComponents) {
      BIGNUM* value = component.family == family_ ? number(component.name) : nullptr;
      if (value) OSSL_PARAM_BLD_push_BN(builder_.get(), component.parameter, value);
    }
  }

  Key finish(int selection) {
    Owned<OSSL_PARAM, OSSL_PARAM_free> parameters(OSSL_PARAM_BLD_to_param(builder_.get()));
    KeyContext context(EVP_PKEY_CTX_new_from_name(nullptr, family_.data(), nullptr));
    EVP_PKEY* made = nullptr;
    if (parameters && EVP_PKEY_fromdata_init(context.get()) > 0)
      EVP_PKEY_fromdata(context.get(), &made, selection, parameters.get());
    return Key(made);
  }

  StringView family_;
  Array given_;
  Vector<Number> numbers_;
  Owned<OSSL_PARAM_BLD, OSSL_PARAM_BLD_free> builder_{OSSL_PARAM_BLD_new()};
};

}  // namespace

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
    if (component.family != family || !component.is_shown ||
        !EVP_PKEY_get_bn_param(key, component.parameter, &found))
      continue;
    Number number(found);
    String bytes = String::uninitialized(BN_num_bytes(found));
    BN_bn2bin(found, room_in(bytes));
    components.set(component.name, bytes);
  }
  return components;
}

Key key_from_components(const char* family, const Array& components) {
  KeyBuilder builder(family, components);
  if (family == StringView("rsa")) return builder.build_rsa();
  return family == StringView("ec") ? builder.build_on_curve() : builder.build_in_field();
}

bool has_private_part(const EVP_PKEY* key) {
  BIGNUM* found = nullptr;
  const char* name = EVP_PKEY_is_a(key, "RSA") ? OSSL_PKEY_PARAM_RSA_D : OSSL_PKEY_PARAM_PRIV_KEY;
  EVP_PKEY_get_bn_param(key, name, &found);
  return Number(found) != nullptr;
}

Key generate_within(const Key& parameters) {
  KeyContext context(parameters ? EVP_PKEY_CTX_new(parameters.get(), nullptr) : nullptr);
  EVP_PKEY* made = nullptr;
  if (context && EVP_PKEY_keygen_init(context.get()) > 0) EVP_PKEY_keygen(context.get(), &made);
  return Key(made);
}

}  // namespace phorc::openssl
