#pragma once

#include <openssl/err.h>
#include <openssl/evp.h>
#include <openssl/pem.h>
#include <openssl/x509v3.h>

#include "runtime/builtin/builtin.h"

// What every part of the extension needs to talk to OpenSSL.
namespace phorc::openssl {

template <auto kFree>
struct Freer {
  void operator()(auto* object) const { kFree(object); }
};
template <typename T, auto kFree>
using Owned = std::unique_ptr<T, Freer<kFree>>;

using Bio = Owned<BIO, BIO_free_all>;
using Key = Owned<EVP_PKEY, EVP_PKEY_free>;
using KeyContext = Owned<EVP_PKEY_CTX, EVP_PKEY_CTX_free>;
using Number = Owned<BIGNUM, BN_clear_free>;
using CipherContext = Owned<EVP_CIPHER_CTX, EVP_CIPHER_CTX_free>;
using Certificate = Owned<X509, X509_free>;

inline const uint8_t* bytes_of(StringView text) {
  return reinterpret_cast<const uint8_t*>(text.data());
}
inline uint8_t* room_in(String& text) {
  return reinterpret_cast<uint8_t*>(text.mutable_data());
}
inline String string_of(const uint8_t* bytes, size_t size) {
  return StringView(reinterpret_cast<const char*>(bytes), size);
}

// OpenSSL counts in ints.
Status check_size(uint32_t number, size_t size);

// Moves OpenSSL's errors to where openssl_error_string() finds them, and gives false.
bool keep_errors();
// Likewise, with a warning unless an exception is pending.
bool refuse(StringView pattern, const auto&... values) {
  keep_errors();
  if (!has_exception()) builtin_warning(pattern, values...);
  return false;
}

// Null if it fails or open_basedir forbids it. The path may start with "file://".
Bio open_file(const String& path, const char* mode);
// Over the text, which must outlive it, or over the file if it starts with "file://". May be null.
Bio open_source(const String& text);
// What `print(BIO*)` writes, unless it gives false.
std::optional<String> printed(auto print) {
  Bio memory(BIO_new(BIO_s_mem()));
  if (!print(memory.get()) && !keep_errors()) return std::nullopt;
  BUF_MEM* buffer = nullptr;
  BIO_get_mem_ptr(memory.get(), &buffer);
  return StringView(buffer->data, buffer->length);
}
// Calls `produce(bytes, &size)` for the size, and again for the bytes.
std::optional<String> produced(auto produce) {
  size_t size = 0;
  String bytes = produce(nullptr, &size) > 0 ? String::uninitialized(size) : String();
  if ((bytes.empty() || produce(room_in(bytes), &size) <= 0) && !keep_errors()) return std::nullopt;
  bytes.resize(size);
  return bytes;
}
// Takes over text that OpenSSL has allocated.
String take_text(char* text);
inline String raw_text(const ASN1_STRING* string) {
  return string_of(ASN1_STRING_get0_data(string), ASN1_STRING_length(string));
}
// These two finish an export, and give false if there is no text.
Result<bool> export_to_variable(const std::optional<String>& text, Reference& output);
Result<bool> export_to_file(const std::optional<String>& text, const String& path);

// By name or OPENSSL_ALGO_* constant. Warns and gives null if it is unknown.
const EVP_MD* find_digest(const Value& algorithm);
// Warns and gives null if it is unknown.
const EVP_CIPHER* find_cipher(const String& name);
// By OPENSSL_CIPHER_* constant. Null if it is unknown.
const EVP_CIPHER* numbered_cipher(Int number);

// A pem_password_cb whose last argument is a String. Without one, OpenSSL would ask on the terminal.
int give_passphrase(char* buffer, int size, int is_for_writing, void* passphrase);

}  // namespace phorc::openssl
