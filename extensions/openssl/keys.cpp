#include "extensions/openssl/keys.stub.h"

#include "extensions/openssl/key_components.h"
#include "extensions/openssl/objects.h"
#include "extensions/openssl/options.h"

namespace phorc::ext {
namespace {

using namespace openssl;

// By OPENSSL_KEYTYPE_* constant.
constexpr const char* kFamilies[] = {"rsa", "dsa", "dh", "ec"};

Value wrap_or_false(Key key, bool is_private) {
  keep_errors();
  return key ? Value(wrap(std::move(key), is_private)) : Value(false);
}

std::optional<String> private_pem(const Value& value, const Value& passphrase, const Value& given_options) {
  constexpr Int kTripleDes = 4;
  String secret = to_string(passphrase).take();
  Key key = private_key_from(value, secret);
  if (!key) refuse("Cannot get key from parameter 1");
  Options options(given_options);
  if (!key || !options.is_valid()) return std::nullopt;
  const EVP_CIPHER* cipher = nullptr;
  if (!secret.empty() && !options.given("encrypt_key").is_false()) {
    Value chosen = options.given("encrypt_key_cipher");
    cipher = numbered_cipher(chosen.is_int() ? chosen.as_int() : kTripleDes);
    if (!cipher && !refuse("Unknown cipher algorithm for private key")) return std::nullopt;
  }
  return printed([&](BIO* out) {
    return PEM_write_bio_PrivateKey(out, key.get(), cipher, nullptr, 0, give_passphrase, &secret);
  });
}

}  // namespace

Result<Value> openssl_pkey_new(const Value& given_options) {
  Options options(given_options);
  for (const char* family : kFamilies) {
    Value components = options.given(family);
    if (!components.is_array()) continue;
    Key key = key_from_components(family, components.as_array());
    bool is_private = key && has_private_part(key.get());
    return wrap_or_false(std::move(key), is_private);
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
  Key key = key_in(object);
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
