// Signed and encrypted messages, in PKCS #7 and in CMS, its successor.
#include "extensions/openssl/messages.stub.h"

#include "extensions/openssl/objects.h"
#include "extensions/openssl/trust.h"
#include "extensions/standard/file/path_argument.h"

// This declares the PEM functions only after pem.h.
#include <openssl/cms.h>

namespace phorc::ext {
namespace {

using namespace openssl;

// The values of the OPENSSL_ENCODING_* constants.
enum Encoding : Int { kDer, kSmime, kPem };
enum class Verdict : uint8_t { Error, Forged, Genuine };

// OpenSSL's two sets of functions, under common names. Their flags have the same values.
struct Pkcs7 {
  using Message = Owned<PKCS7, PKCS7_free>;
  static constexpr auto kReadSmime = SMIME_read_PKCS7;
  static constexpr auto kReadPem = PEM_read_bio_PKCS7;
  static constexpr auto kReadDer = d2i_PKCS7_bio;
  static constexpr auto kWriteSmime = SMIME_write_PKCS7;
  static constexpr auto kWritePem = PEM_write_bio_PKCS7_stream;
  static constexpr auto kWriteDer = i2d_PKCS7_bio_stream;
  static constexpr auto kSign = PKCS7_sign;
  static constexpr auto kVerify = PKCS7_verify;
  static constexpr auto kEncrypt = PKCS7_encrypt;
  static int decrypt(PKCS7* message, EVP_PKEY* key, X509* certificate, BIO* out) {
    return PKCS7_decrypt(message, key, certificate, out, 0);
  }
  static STACK_OF(X509) * signers(PKCS7* message, STACK_OF(X509) * others, int flags) {
    return PKCS7_get0_signers(message, others, flags);
  }
};

struct Cms {
  using Message = Owned<CMS_ContentInfo, CMS_ContentInfo_free>;
  static constexpr auto kReadSmime = SMIME_read_CMS;
  static constexpr auto kReadPem = PEM_read_bio_CMS;
  static constexpr auto kReadDer = d2i_CMS_bio;
  static constexpr auto kWriteSmime = SMIME_write_CMS;
  static constexpr auto kWritePem = PEM_write_bio_CMS_stream;
  static constexpr auto kWriteDer = i2d_CMS_bio_stream;
  static constexpr auto kSign = CMS_sign;
  static constexpr auto kVerify = CMS_verify;
  static constexpr auto kEncrypt = CMS_encrypt;
  static int decrypt(CMS_ContentInfo* message, EVP_PKEY* key, X509* certificate, BIO* out) {
    return CMS_decrypt(message, key, certificate, nullptr, out, 0);
  }
  static STACK_OF(X509) * signers(CMS_ContentInfo* message, STACK_OF(X509) * /*others*/, int /*flags*/) {
    return CMS_get0_signers(message);
  }
};

// Arguments from the first on; those that are not strings are passed over.
Status check_paths(std::initializer_list<Value> arguments) {
  uint32_t number = 0;
  for (const Value& argument : arguments)
    TRY(check_path(++number, argument.is_string() ? argument.as_string().view() : ""));
  return {};
}

Status check_encoding(uint32_t number, Int encoding) {
  if (encoding < kDer || encoding > kPem)
    return argument_error(number, "must be an OPENSSL_ENCODING_* constant");
  return {};
}

// Multipart S/MIME also gives the `content` that was signed.
template <typename Format>
Format::Message read_message(BIO* source, Int encoding, Bio* content = nullptr) {
  BIO* part = nullptr;
  typename Format::Message message(encoding == kSmime ? Format::kReadSmime(source, &part)
                                   : encoding == kPem
                                       ? Format::kReadPem(source, nullptr, give_passphrase, nullptr)
                                       : Format::kReadDer(source, nullptr));
  if (Bio owner(part); content && part) *content = std::move(owner);
  return message;
}

struct Output {
  const String& path;
  const Value& headers;
  int flags;
  Int encoding = kSmime;
};

template <typename Format>
bool write_message(const typename Format::Message& message, BIO* content, BIO* file, const Output& output) {
  BIO_reset(content);
  if (output.encoding == kSmime && output.headers.is_array()) {
    for (Array headers = output.headers.as_array(); auto [name, value] : headers) {
      String text = to_string(value).take();
      BIO_puts(file,
               (name.is_int() ? format("{}\n", text) : format("{}: {}\n", name.as_string(), text)).c_str());
    }
  }
  auto write = output.encoding == kSmime ? Format::kWriteSmime
               : output.encoding == kPem ? Format::kWritePem
                                         : Format::kWriteDer;
  return (write(file, message.get(), content, output.flags) && BIO_flush(file) == 1) || keep_errors();
}

template <typename Format>
bool encrypt(const String& input, const Output& output, const Value& certificate, Int cipher_number) {
  Bio content = open_file(input, "rb");
  Bio file = content ? open_file(output.path, "wb") : nullptr;
  Certificates recipients = file ? certificates_from(certificate) : nullptr;
  if (!recipients) return false;
  const EVP_CIPHER* cipher = numbered_cipher(cipher_number);
  if (!cipher) return refuse("Failed to get cipher");
  typename Format::Message message(Format::kEncrypt(recipients.get(), content.get(), cipher, output.flags));
  return message ? write_message<Format>(message, content.get(), file.get(), output) : keep_errors();
}

template <typename Format>
bool decrypt(const String& input, const String& output, const Value& certificate, const Value& private_key,
             Int encoding) {
  Certificate own = certificate_argument(certificate);
  if (!own) return false;
  Key key = private_key_from(private_key.is_null() ? certificate : private_key);
  if (!key) return refuse("Unable to get private key");
  Bio source = open_file(input, "rb");
  Bio file = source ? open_file(output, "wb") : nullptr;
  auto message = file ? read_message<Format>(source.get(), encoding) : nullptr;
  return (message && Format::decrypt(message.get(), key.get(), own.get(), file.get())) || keep_errors();
}

template <typename Format>
bool sign(const String& input, const Output& output, const Value& certificate, const Value& private_key,
          const Certificates& others) {
  if (!others) return false;
  Key key = private_key_from(private_key);
  if (!key) return refuse("Error getting private key");
  Certificate own = certificate_argument(certificate);
  if (!own) return false;
  Bio content = open_file(input, "rb");
  if (!content) return refuse("Error opening input file {}!", input);
  Bio file = open_file(output.path, "wb");
  if (!file) return refuse("Error opening output file {}!", output.path);
  typename Format::Message message(
      Format::kSign(own.get(), key.get(), others.get(), content.get(), output.flags));
  if (!message) return refuse("Error creating {} structure!", std::same_as<Format, Cms> ? "CMS" : "PKCS7");
  return write_message<Format>(message, content.get(), file.get(), output);
}

// The paths may be null.
struct Verification {
  const String& input;
  int flags;
  const Array& authorities;
  Certificates others;
  const Value& signers_path;
  const Value& content_path;
  const Value& structure_path;
  const Value& signature_path = kNull;
  Int encoding = kSmime;
};

template <typename Format>
bool write_signers(const typename Format::Message& message, const Verification& job) {
  Bio file = open_file(job.signers_path.as_string(), "wb");
  if (!file) return refuse("Signature OK, but cannot open file {} for writing", job.signers_path.as_string());
  STACK_OF(X509)* signers = Format::signers(message.get(), job.others.get(), job.flags);
  for (int i = 0; i < sk_X509_num(signers); ++i) PEM_write_bio_X509(file.get(), sk_X509_value(signers, i));
  sk_X509_free(signers);
  return true;
}

template <typename Format>
Verdict verify(const Verification& job) {
  if (!job.others) return Verdict::Error;
  Store store = make_store(job.authorities);
  Bio source = open_file(job.input, "rb");
  Bio content;
  if (source && !job.signature_path.is_null())
    content = std::exchange(source, open_file(job.signature_path.as_string(), "rb"));
  auto message = source ? read_message<Format>(source.get(), job.encoding, &content) : nullptr;
  Bio content_file =
      message && !job.content_path.is_null() ? open_file(job.content_path.as_string(), "wb") : nullptr;
  Bio structure_file =
      message && !job.structure_path.is_null() ? open_file(job.structure_path.as_string(), "wb") : nullptr;
  keep_errors();
  if (!message || !content_file != job.content_path.is_null() ||
      !structure_file != job.structure_path.is_null())
    return Verdict::Error;
  if (!Format::kVerify(message.get(), job.others.get(), store.get(), content.get(), content_file.get(),
                       job.flags)) {
    keep_errors();
    return Verdict::Forged;
  }
  if (structure_file) Format::kWritePem(structure_file.get(), message.get(), nullptr, 0);
  return job.signers_path.is_null() || write_signers<Format>(message, job) ? Verdict::Genuine
                                                                           : Verdict::Error;
}

// A message's certificates and then its revocation lists, as PEM.
Result<bool> list_contents(const String& text, Reference& output) {
  TRY(check_size(1, text.size()));
  auto message = read_message<Cms>(Bio(BIO_new_mem_buf(text.data(), int(text.size()))).get(), kPem);
  if (!message) return keep_errors();
  Array texts = pem_list(Certificates(CMS_get1_certs(message.get())).get());
  STACK_OF(X509_CRL)* lists = CMS_get1_crls(message.get());
  for (int i = 0; i < sk_X509_CRL_num(lists); ++i) {
    auto print = [&](BIO* out) { return PEM_write_bio_X509_CRL(out, sk_X509_CRL_value(lists, i)); };
    texts.append(or_false(printed(print)));
  }
  sk_X509_CRL_pop_free(lists, X509_CRL_free);
  keep_errors();
  TRY(assign(output, texts));
  return true;
}

}  // namespace

Result<bool> openssl_pkcs7_encrypt(const String& input, const String& output, const Value& certificate,
                                   const Value& headers, Int flags, Int cipher_algo) {
  TRY(check_paths({input, output}));
  return encrypt<Pkcs7>(input, {output, headers, int(flags)}, certificate, cipher_algo);
}

Result<bool> openssl_cms_encrypt(const String& input, const String& output, const Value& certificate,
                                 const Value& headers, Int flags, Int encoding, Int cipher_algo) {
  TRY(check_paths({input, output}));
  if (encoding < kDer || encoding > kPem) return refuse("Unknown OPENSSL encoding");
  return encrypt<Cms>(input, {output, headers, int(flags), encoding}, certificate, cipher_algo);
}

Result<bool> openssl_pkcs7_decrypt(const String& input, const String& output, const Value& certificate,
                                   const Value& private_key) {
  TRY(check_paths({input, output}));
  return decrypt<Pkcs7>(input, output, certificate, private_key, kSmime);
}

Result<bool> openssl_cms_decrypt(const String& input, const String& output, const Value& certificate,
                                 const Value& private_key, Int encoding) {
  TRY(check_paths({input, output}));
  TRY(check_encoding(5, encoding));
  return decrypt<Cms>(input, output, certificate, private_key, encoding);
}

Result<bool> openssl_pkcs7_sign(const String& input, const String& output, const Value& certificate,
                                const Value& private_key, const Value& headers, Int flags,
                                const Value& others) {
  TRY(check_paths({input, output}));
  return sign<Pkcs7>(input, {output, headers, int(flags)}, certificate, private_key,
                     TRY(read_certificates(others, 7)));
}

Result<bool> openssl_cms_sign(const String& input, const String& output, const Value& certificate,
                              const Value& private_key, const Value& headers, Int flags, Int encoding,
                              const Value& others) {
  TRY(check_paths({input, output}));
  if (encoding < kDer || encoding > kPem) return refuse("Unknown OPENSSL encoding");
  if (encoding == kSmime && (flags & CMS_DETACHED))
    return refuse("Detached signatures not possible with S/MIME encoding");
  return sign<Cms>(input, {output, headers, int(flags), encoding}, certificate, private_key,
                   TRY(read_certificates(others, 8)));
}

Result<Value> openssl_pkcs7_verify(const String& input, Int flags, const Value& signers, const Array& ca_info,
                                   const Value& others, const Value& content, const Value& structure) {
  TRY(check_paths({input, flags, signers, ca_info, others, content, structure}));
  Certificates known = TRY(read_certificates(others, 5));
  Verdict verdict = verify<Pkcs7>(
      {input, int(flags & ~PKCS7_DETACHED), ca_info, std::move(known), signers, content, structure});
  return verdict == Verdict::Error ? Value(-1) : Value(verdict == Verdict::Genuine);
}

Result<bool> openssl_cms_verify(const String& input, Int flags, const Value& signers, const Array& ca_info,
                                const Value& others, const Value& content, const Value& structure,
                                const Value& signature, Int encoding) {
  TRY(check_paths({input, flags, signers, ca_info, others, content, structure, signature}));
  bool is_detached = !signature.is_null() && (flags & CMS_DETACHED);
  if (is_detached && encoding == kSmime)
    return refuse("Detached signatures not possible with S/MIME encoding");
  if (encoding < kDer || encoding > kPem) return value_error("Unknown encoding");
  Certificates known = TRY(read_certificates(others, 5));
  return verify<Cms>({input, int(flags), ca_info, std::move(known), signers, content, structure,
                      is_detached ? signature : kNull, encoding}) == Verdict::Genuine;
}

Result<bool> openssl_pkcs7_read(const String& data, Reference& certificates) {
  return list_contents(data, certificates);
}

// In spite of its name, the first parameter is the text itself.
Result<bool> openssl_cms_read(const String& input_filename, Reference& certificates) {
  return list_contents(input_filename, certificates);
}

}  // namespace phorc::ext
