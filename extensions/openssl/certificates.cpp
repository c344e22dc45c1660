#include "extensions/openssl/certificates.stub.h"

#include <ctime>

#include "extensions/openssl/objects.h"
#include "extensions/openssl/trust.h"
#include "extensions/standard/string/bytes.h"

namespace phorc {
namespace openssl {
namespace {

String name_of(const ASN1_OBJECT* object, bool is_short) {
  int id = OBJ_obj2nid(object);
  if (id != NID_undef) return is_short ? OBJ_nid2sn(id) : OBJ_nid2ln(id);
  char digits[128];
  OBJ_obj2txt(digits, sizeof(digits), object, 1);
  return +digits;
}

Int timestamp_of(const ASN1_TIME* time) {
  tm parts{};
  return ASN1_TIME_to_tm(time, &parts) ? timegm(&parts) : -1;
}

Array describe_purposes(X509* certificate, bool has_short_names) {
  Array purposes;
  for (int i = 0; i < X509_PURPOSE_get_count(); ++i) {
    const X509_PURPOSE* purpose = X509_PURPOSE_get0(i);
    int id = X509_PURPOSE_get_id(purpose);
    purposes.set(
        id,
        Array::of({X509_check_purpose(certificate, id, 0) != 0, X509_check_purpose(certificate, id, 1) != 0,
                   has_short_names ? X509_PURPOSE_get0_sname(purpose) : X509_PURPOSE_get0_name(purpose)}));
  }
  return purposes;
}

Array describe_extensions(const X509* certificate) {
  Array extensions;
  for (int i = 0; i < X509_get_ext_count(certificate); ++i) {
    X509_EXTENSION* extension = X509_get_ext(certificate, i);
    std::optional<String> text = printed([&](BIO* out) { return X509V3_EXT_print(out, extension, 0, 0); });
    extensions.set(name_of(X509_EXTENSION_get_object(extension), true),
                   text.value_or(raw_text(X509_EXTENSION_get_data(extension))));
  }
  return extensions;
}

std::optional<String> exported(const Value& value, bool no_text) {
  Certificate certificate = certificate_argument(value);
  return printed([&](BIO* out) {
    return certificate && (no_text || X509_print(out, certificate.get())) &&
           PEM_write_bio_X509(out, certificate.get());
  });
}

}  // namespace

Array describe_name(const X509_NAME* name, bool has_short_keys) {
  Array fields;
  for (int i = 0; i < X509_NAME_entry_count(name); ++i) {
    const X509_NAME_ENTRY* entry = X509_NAME_get_entry(name, i);
    uint8_t* bytes = nullptr;
    int size = ASN1_STRING_to_UTF8(&bytes, X509_NAME_ENTRY_get_data(entry));
    if (size < 0) continue;
    String text = string_of(bytes, size);
    OPENSSL_free(bytes);
    Value& field = fields.place(name_of(X509_NAME_ENTRY_get_object(entry), has_short_keys));
    if (field.is_string()) field = Array::of({field});
    field.is_array() ? void(field.as_array().append(text)) : void(field = text);
  }
  return fields;
}

std::optional<String> fingerprint_of(const X509* certificate, const String& algorithm) {
  const EVP_MD* digest = find_digest(algorithm);
  uint8_t bytes[EVP_MAX_MD_SIZE];
  unsigned size = 0;
  if (!digest || !X509_digest(certificate, digest, bytes, &size)) return std::nullopt;
  return string_of(bytes, size);
}

}  // namespace openssl

namespace ext {

using namespace openssl;

Result<Value> openssl_x509_read(const Value& certificate) {
  Certificate read = certificate_argument(certificate);
  return read ? Value(wrap(std::move(read))) : Value(false);
}

Result<Value> openssl_x509_parse(const Value& certificate, bool short_names) {
  Certificate owner = certificate_from(certificate);
  X509* read = owner.get();
  if (!read) return false;
  Owned<BIGNUM, BN_free> serial(ASN1_INTEGER_to_BN(X509_get0_serialNumber(read), nullptr));
  int signature = X509_get_signature_nid(read);
  Array fields;
  fields.set("name", take_text(X509_NAME_oneline(X509_get_subject_name(read), nullptr, 0)));
  fields.set("subject", describe_name(X509_get_subject_name(read), short_names));
  fields.set("hash", format("{:08x}", X509_subject_name_hash(read)));
  fields.set("issuer", describe_name(X509_get_issuer_name(read), short_names));
  fields.set("version", X509_get_version(read));
  fields.set("serialNumber", take_text(i2s_ASN1_INTEGER(nullptr, X509_get0_serialNumber(read))));
  fields.set("serialNumberHex", take_text(serial ? BN_bn2hex(serial.get()) : nullptr));
  fields.set("validFrom", raw_text(X509_get0_notBefore(read)));
  fields.set("validTo", raw_text(X509_get0_notAfter(read)));
  fields.set("validFrom_time_t", timestamp_of(X509_get0_notBefore(read)));
  fields.set("validTo_time_t", timestamp_of(X509_get0_notAfter(read)));
  if (const uint8_t* alias = X509_alias_get0(read, nullptr))
    fields.set("alias", reinterpret_cast<const char*>(alias));
  fields.set("signatureTypeSN", OBJ_nid2sn(signature));
  fields.set("signatureTypeLN", OBJ_nid2ln(signature));
  fields.set("signatureTypeNID", signature);
  fields.set("purposes", describe_purposes(read, short_names));
  fields.set("extensions", describe_extensions(read));
  return fields;
}

Result<bool> openssl_x509_export(const Value& certificate, Reference& output, bool no_text) {
  return export_to_variable(exported(certificate, no_text), output);
}

Result<bool> openssl_x509_export_to_file(const Value& certificate, const String& output_filename,
                                         bool no_text) {
  return export_to_file(exported(certificate, no_text), output_filename);
}

Result<Value> openssl_x509_fingerprint(const Value& certificate, const String& digest_algo, bool binary) {
  Certificate read = certificate_argument(certificate);
  std::optional<String> bytes = read ? fingerprint_of(read.get(), digest_algo) : std::nullopt;
  if (!bytes) return false;
  return binary ? *bytes : to_hex(*bytes);
}

Result<bool> openssl_x509_check_private_key(const Value& certificate, const Value& private_key) {
  Certificate read = certificate_from(certificate);
  Key key = read ? private_key_from(private_key) : nullptr;
  return (key && X509_check_private_key(read.get(), key.get())) || keep_errors();
}

Result<Int> openssl_x509_verify(const Value& certificate, const Value& public_key) {
  Certificate read = certificate_from(certificate);
  Key key = read ? public_key_from(public_key) : nullptr;
  int verdict = key ? X509_verify(read.get(), key.get()) : -1;
  keep_errors();
  return verdict;
}

Result<Value> openssl_x509_checkpurpose(const Value& certificate, Int purpose, const Array& ca_info,
                                        const Value& untrusted_certificates_file) {
  Certificates untrusted = TRY(read_certificates(untrusted_certificates_file, 4));
  if (!untrusted) return -1;
  Store store = make_store(ca_info);
  Certificate read = certificate_from(certificate);
  Owned<X509_STORE_CTX, X509_STORE_CTX_free> check(X509_STORE_CTX_new());
  if (!read || !X509_STORE_CTX_init(check.get(), store.get(), read.get(), untrusted.get())) return -1;
  if (purpose >= 0) X509_STORE_CTX_set_purpose(check.get(), int(purpose));
  int verdict = X509_verify_cert(check.get());
  keep_errors();
  return verdict < 0 ? Value(verdict) : Value(verdict == 1);
}

// The certificate goes when its object does.
Status openssl_x509_free(const Object& /*certificate*/) {
  return {};
}

}  // namespace ext
}  // namespace phorc
