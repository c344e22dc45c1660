// PKCS #12: a key and its certificates under one passphrase.
#include "extensions/openssl/bundles.stub.h"

#include <openssl/pkcs12.h>

#include "extensions/openssl/objects.h"
#include "extensions/openssl/trust.h"

namespace phorc::ext {
namespace {

using namespace openssl;

using Bundle = Owned<PKCS12, PKCS12_free>;

std::optional<String> bundled(const Value& certificate, const Value& private_key, const String& passphrase,
                              const Array& options) {
  Certificate own = certificate_argument(certificate);
  Key key = own ? private_key_argument(private_key, 3) : nullptr;
  if (!key) return std::nullopt;
  if (!X509_check_private_key(own.get(), key.get()) && !refuse("Private key does not correspond to cert"))
    return std::nullopt;
  Certificates others =
      certificates_from(options.contains("extracerts") ? options.get("extracerts") : Array());
  if (!others && !refuse("Cannot get certificate for extracerts item")) return std::nullopt;
  Value name = options.get("friendly_name");
  Bundle bundle(PKCS12_create(passphrase.c_str(), name.is_string() ? name.as_string().c_str() : nullptr,
                              key.get(), own.get(), others.get(), 0, 0, 0, 0, 0));
  return printed([&](BIO* out) { return bundle && i2d_PKCS12_bio(out, bundle.get()); });
}

}  // namespace

Result<bool> openssl_pkcs12_export(const Value& certificate, Reference& output, const Value& private_key,
                                   const String& passphrase, const Array& options) {
  return export_to_variable(bundled(certificate, private_key, passphrase, options), output);
}

Result<bool> openssl_pkcs12_export_to_file(const Value& certificate, const String& output_filename,
                                           const Value& private_key, const String& passphrase,
                                           const Array& options) {
  return export_to_file(bundled(certificate, private_key, passphrase, options), output_filename);
}

Result<bool> openssl_pkcs12_read(const String& pkcs12, Reference& certificates, const String& passphrase) {
  TRY(check_size(1, pkcs12.size()));
  Bundle bundle(d2i_PKCS12_bio(Bio(BIO_new_mem_buf(pkcs12.data(), int(pkcs12.size()))).get(), nullptr));
  EVP_PKEY* found_key = nullptr;
  X509* found_certificate = nullptr;
  STACK_OF(X509)* found_others = nullptr;
  if (!bundle ||
      !PKCS12_parse(bundle.get(), passphrase.c_str(), &found_key, &found_certificate, &found_others))
    return keep_errors();
  Key key(found_key);
  Certificate own(found_certificate);
  Certificates others(found_others);
  Array parts;
  if (own) parts.set("cert", pem_of(own.get()).value_or(""));
  std::optional<String> key_text = printed([&](BIO* out) {
    return key && PEM_write_bio_PrivateKey(out, key.get(), nullptr, nullptr, 0, nullptr, nullptr);
  });
  if (key_text) parts.set("pkey", *key_text);
  if (Array texts = pem_list(others.get()); !texts.empty()) parts.set("extracerts", texts);
  TRY(assign(certificates, parts));
  return true;
}

}  // namespace phorc::ext
