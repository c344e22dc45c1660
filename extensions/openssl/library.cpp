#include "extensions/openssl/library.h"

#include <openssl/ec.h>

#include <climits>

#include "extensions/openssl/library.stub.h"
#include "extensions/openssl/resident/settings.h"
#include "extensions/standard/file/path_argument.h"
#include "runtime/request/request_local.h"
#include "runtime/stream/sandbox.h"

namespace phorc {
namespace openssl {
namespace {

constexpr StringView kFileScheme = "file://";

RequestLocal<Vector<unsigned long>> kept_errors;

Array names_of(int kind, bool with_aliases) {
  struct Listing {
    bool with_aliases;
    Array names = {};
  } listing{with_aliases};
  OPENSSL_init_crypto(OPENSSL_INIT_ADD_ALL_CIPHERS | OPENSSL_INIT_ADD_ALL_DIGESTS, nullptr);
  OBJ_NAME_do_all_sorted(
      kind,
      [](const OBJ_NAME* entry, void* argument) {
        auto& found = *static_cast<Listing*>(argument);
        if (found.with_aliases || !entry->alias) found.names.append(entry->name);
      },
      &listing);
  return listing.names;
}

}  // namespace

Status check_size(uint32_t number, size_t size) {
  if (size > INT_MAX - EVP_MAX_BLOCK_LENGTH) return argument_error(number, "is too long");
  return {};
}

bool keep_errors() {
  constexpr size_t kMostErrors = 15;
  while (unsigned long error = ERR_get_error()) {
    if (kept_errors->size() == kMostErrors) kept_errors->erase(kept_errors->begin());
    kept_errors->push_back(error);
  }
  return false;
}

Bio open_file(const String& path, const char* mode) {
  const char* name = path.c_str() + (path.view().starts_with(kFileScheme) ? kFileScheme.size() : 0);
  Bio file(!path.view().contains('\0') && check_open_basedir(name) ? BIO_new_file(name, mode) : nullptr);
  keep_errors();
  return file;
}

Bio open_source(const String& text) {
  if (text.view().starts_with(kFileScheme)) return open_file(text, "rb");
  return Bio(BIO_new_mem_buf(text.data(), int(std::min<size_t>(text.size(), INT_MAX))));
}

String take_text(char* text) {
  String copy = text ? text : "";
  OPENSSL_free(text);
  return copy;
}

Result<bool> export_to_variable(const std::optional<String>& text, Reference& output) {
  if (text) TRY(assign(output, *text));
  return text.has_value();
}

Result<bool> export_to_file(const std::optional<String>& text, const String& path) {
  TRY(ext::check_path(2, path));
  if (!text) return false;
  Bio file = open_file(path, "wb");
  if (!file && !is_within_open_basedir(path)) return false;
  if (file && BIO_write(file.get(), text->data(), int(text->size())) > 0 && BIO_flush(file.get()) == 1)
    return true;
  return refuse("Error opening file {}", path);
}

const EVP_MD* find_digest(const Value& algorithm) {
  static constexpr const char* kNames[] = {"",       "sha1",   "md5",    "md4",    "",         "",
                                           "sha224", "sha256", "sha384", "sha512", "ripemd160"};
  auto number = size_t(algorithm.is_int() ? algorithm.as_int() : 0);
  const char* name =
      algorithm.is_string() ? algorithm.as_string().c_str() : kNames[number < std::size(kNames) ? number : 0];
  const EVP_MD* digest = EVP_get_digestbyname(name);
  if (!digest) builtin_warning("Unknown digest algorithm");
  return digest;
}

const EVP_CIPHER* find_cipher(const String& name) {
  const EVP_CIPHER* cipher = EVP_get_cipherbyname(name.c_str());
  if (!cipher) builtin_warning("Unknown cipher algorithm");
  return cipher;
}

const EVP_CIPHER* numbered_cipher(Int number) {
  static constexpr const char* kNames[] = {"rc2-40-cbc",   "rc2-cbc",     "rc2-64-cbc",  "des-cbc",
                                           "des-ede3-cbc", "aes-128-cbc", "aes-192-cbc", "aes-256-cbc"};
  return size_t(number) < std::size(kNames) ? EVP_get_cipherbyname(kNames[number]) : nullptr;
}

int give_passphrase(char* buffer, int size, int /*is_for_writing*/, void* passphrase) {
  return passphrase ? int(static_cast<const String*>(passphrase)->view().copy(buffer, size)) : 0;
}

}  // namespace openssl

namespace ext {

using namespace openssl;

Value constant_OPENSSL_VERSION_TEXT() {
  return String::intern(OPENSSL_VERSION_TEXT);
}

Value constant_OPENSSL_VERSION_NUMBER() {
  return OPENSSL_VERSION_NUMBER;
}

Result<Value> openssl_error_string() {
  if (kept_errors->empty()) return false;
  char text[256];
  ERR_error_string_n(kept_errors->front(), text, sizeof(text));
  kept_errors->erase(kept_errors->begin());
  return String(+text);
}

Result<Array> openssl_get_md_methods(bool aliases) {
  return names_of(OBJ_NAME_TYPE_MD_METH, aliases);
}

// Only those that a loaded provider has.
Result<Array> openssl_get_cipher_methods(bool aliases) {
  Array usable;
  for (Array names = names_of(OBJ_NAME_TYPE_CIPHER_METH, aliases); auto [index, name] : names) {
    const char* own_name = EVP_CIPHER_get0_name(EVP_get_cipherbyname(name.as_string().c_str()));
    if (Owned<EVP_CIPHER, EVP_CIPHER_free>(EVP_CIPHER_fetch(nullptr, own_name, nullptr)))
      usable.append(to_lower(name.as_string()));
  }
  ERR_clear_error();
  return usable;
}

Result<Value> openssl_get_curve_names() {
  Vector<EC_builtin_curve> curves(EC_get_builtin_curves(nullptr, 0));
  EC_get_builtin_curves(curves.data(), curves.size());
  Array names;
  for (const EC_builtin_curve& curve : curves) names.append(OBJ_nid2sn(curve.nid));
  return names;
}

Result<Array> openssl_get_cert_locations() {
  Array places;
  places.set("default_cert_file", X509_get_default_cert_file());
  places.set("default_cert_file_env", X509_get_default_cert_file_env());
  places.set("default_cert_dir", X509_get_default_cert_dir());
  places.set("default_cert_dir_env", X509_get_default_cert_dir_env());
  places.set("default_private_dir", X509_get_default_private_dir());
  places.set("default_default_cert_area", X509_get_default_cert_area());
  places.set("ini_cafile", authority_file.text());
  places.set("ini_capath", authority_folder.text());
  return places;
}

}  // namespace ext
}  // namespace phorc
