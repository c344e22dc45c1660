// Certificate signing requests.
#include "extensions/openssl/requests.stub.h"

#include <climits>

#include "extensions/openssl/objects.h"
#include "extensions/openssl/options.h"
#include "runtime/request/symbols.h"

namespace phorc::ext {
namespace {

using namespace openssl;

using Request = Owned<X509_REQ, X509_REQ_free>;

constinit BuiltinClass request_class{"OpenSSLCertificateSigningRequest"};

struct RequestData final : NativeData {
  Request request;
};

Request request_from(const Value& value) {
  if (value.is_object()) return Request(X509_REQ_dup(value.as_object().native<RequestData>().request.get()));
  Bio source = open_source(value.as_string());
  Request request(source ? PEM_read_bio_X509_REQ(source.get(), nullptr, give_passphrase, nullptr) : nullptr);
  keep_errors();
  return request;
}

bool add_fields(X509_NAME* subject, const Array& fields, StringView kind) {
  for (auto [key, value] : fields) {
    if (key.is_int()) continue;
    int id = OBJ_txt2nid(key.as_string().c_str());
    String text = to_string(value).take();
    if (id == NID_undef) {
      builtin_warning("dn: {} is not a recognized name", key.as_string());
    } else if (!X509_NAME_add_entry_by_NID(subject, id, MBSTRING_UTF8, bytes_of(text), -1, -1, 0)) {
      return refuse("{}: add_entry_by_NID {} -> {} (failed)", kind, id, text);
    }
  }
  return true;
}

// The file's "countryName_default" and its kin, for the fields that the script left out.
void add_default_fields(X509_NAME* subject, const Options& options) {
  constexpr StringView kSuffix = "_default";
  if (!options.configuration()) return;
  auto* entries = NCONF_get_section(options.configuration(), options.text("", "distinguished_name").c_str());
  for (int i = 0; i < sk_CONF_VALUE_num(entries); ++i) {
    const CONF_VALUE* entry = sk_CONF_VALUE_value(entries, i);
    StringView name = entry->name;
    if (!name.ends_with(kSuffix)) continue;
    name.remove_suffix(kSuffix.size());
    int id = OBJ_txt2nid(String(name.substr(name.find_first_of(":,.") + 1)).c_str());
    if (X509_NAME_get_index_by_NID(subject, id, -1) == -1)
      X509_NAME_add_entry_by_NID(subject, id, MBSTRING_UTF8, bytes_of(entry->value), -1, -1, 0);
  }
}

// Those of the configuration's section that `option` names. Of `subject` and `request`, one is null.
bool add_extensions(const Options& options, const char* option, X509* issuer, X509* subject,
                    X509_REQ* request) {
  String section = options.text(option, option);
  if (section.empty()) return true;
  X509V3_CTX context;
  X509V3_set_ctx(&context, issuer, subject, request, nullptr, 0);
  CONF* file = options.configuration();
  if (file) X509V3_set_nconf(&context, file);
  bool is_added = file && (request ? X509V3_EXT_REQ_add_nconf(file, &context, section.c_str(), request)
                                   : X509V3_EXT_add_nconf(file, &context, section.c_str(), subject));
  return is_added || refuse("Error loading extension section {}", section);
}

std::optional<String> exported(const Value& value, bool no_text) {
  Request request = request_from(value);
  if (!request) refuse("X.509 Certificate Signing Request cannot be retrieved");
  return printed([&](BIO* out) {
    return request && (no_text || X509_REQ_print(out, request.get())) &&
           PEM_write_bio_X509_REQ(out, request.get());
  });
}

Certificate draft_certificate(X509_REQ* request, const X509* issuer, Int days, Int serial) {
  Certificate certificate(X509_new());
  X509* draft = certificate.get();
  X509_set_version(draft, X509_VERSION_3);
  ASN1_INTEGER_set_int64(X509_get_serialNumber(draft), serial);
  X509_set_subject_name(draft, X509_REQ_get_subject_name(request));
  X509_set_issuer_name(draft, X509_get_subject_name(issuer ? issuer : draft));
  X509_gmtime_adj(X509_getm_notBefore(draft), 0);
  X509_set_pubkey(draft, X509_REQ_get0_pubkey(request));
  bool is_dated = days == int(days) && X509_time_adj_ex(X509_getm_notAfter(draft), int(days), 0, nullptr);
  return is_dated ? std::move(certificate) : nullptr;
}

}  // namespace

const NativeType OpenSSLCertificateSigningRequest_type = native_type_of<RequestData>(
    "Cannot directly construct OpenSSLCertificateSigningRequest, use openssl_csr_new() instead");

Result<Value> openssl_csr_new(const Array& distinguished_names, Reference& private_key,
                              const Value& given_options, const Value& extra_attributes) {
  Options options(given_options);
  if (!options.is_valid()) return false;
  Key key = private_key_from(Value(private_key.value));
  TRY(check_exception());
  bool generates = !key;
  if (generates) key = options.generate_key();
  if (!key) return refuse("Unable to generate a private key");
  Request request(X509_REQ_new());
  X509_NAME* subject = X509_REQ_get_subject_name(request.get());
  if (!add_fields(subject, distinguished_names, "dn")) return false;
  add_default_fields(subject, options);
  if (extra_attributes.is_array() && !add_fields(subject, extra_attributes.as_array(), "attribs"))
    return false;
  X509_REQ_set_pubkey(request.get(), key.get());
  if (!add_extensions(options, "req_extensions", nullptr, nullptr, request.get())) return false;
  if (!X509_REQ_sign(request.get(), key.get(), options.digest())) return refuse("Error signing request");
  Object object = allocate_object(*request_class);
  object.native<RequestData>().request = std::move(request);
  if (generates) TRY(assign(private_key, wrap(std::move(key), true)));
  return object;
}

Result<Value> openssl_csr_sign(const Value& csr, const Value& ca_certificate, const Value& private_key,
                               Int days, const Value& given_options, Int serial) {
  Request request = request_from(csr);
  if (!request) return refuse("X.509 Certificate Signing Request cannot be retrieved");
  Certificate issuer = ca_certificate.is_null() ? nullptr : certificate_argument(ca_certificate);
  if (!issuer && !ca_certificate.is_null()) return false;
  Key key = private_key_argument(private_key, 3);
  if (!key) return false;
  if (issuer && !X509_check_private_key(issuer.get(), key.get()))
    return refuse("Private key does not correspond to signing cert");
  Options options(given_options);
  if (!options.is_valid()) return false;
  if (X509_REQ_verify(request.get(), X509_REQ_get0_pubkey(request.get())) != 1)
    return refuse("Signature did not match the certificate request");
  Certificate made = draft_certificate(request.get(), issuer.get(), days, serial);
  if (!made) return refuse("Days must give a date before the year 10000");
  if (!add_extensions(options, "x509_extensions", issuer ? issuer.get() : made.get(), made.get(), nullptr))
    return false;
  if (!X509_sign(made.get(), key.get(), options.digest())) return refuse("Failed to sign it");
  return wrap(std::move(made));
}

Result<bool> openssl_csr_export(const Value& csr, Reference& output, bool no_text) {
  return export_to_variable(exported(csr, no_text), output);
}

Result<bool> openssl_csr_export_to_file(const Value& csr, const String& output_filename, bool no_text) {
  return export_to_file(exported(csr, no_text), output_filename);
}

Result<Value> openssl_csr_get_subject(const Value& csr, bool short_names) {
  Request request = request_from(csr);
  return request ? Value(describe_name(X509_REQ_get_subject_name(request.get()), short_names)) : Value(false);
}

Result<Value> openssl_csr_get_public_key(const Value& csr, bool /*short_names*/) {
  Request request = request_from(csr);
  Key key(request ? X509_REQ_get_pubkey(request.get()) : nullptr);
  return key ? Value(wrap(std::move(key), false)) : Value(false);
}

}  // namespace phorc::ext
