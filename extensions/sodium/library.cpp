// Errors, and the helpers that take constant time.
#include "extensions/sodium/library.h"

#include "extensions/sodium/library.stub.h"
#include "extensions/standard/string/bytes.h"

namespace phorc {
namespace sodium {
namespace {

[[gnu::constructor]] void initialize() {
  ignore(sodium_init());
}

Failure hide_arguments(Failure failure) {
  Value& trace = vm.exception->slots()[kTraceSlot];
  if (!trace.is_array()) return failure;
  Array frames;
  for (auto [index, frame] : trace.as_array()) {
    Array bare = frame.as_array();
    if (bare.contains("args")) bare.set("args", Array());
    frames.append(bare);
  }
  trace = frames;
  return failure;
}

Status check_same_size(const String& left, const String& right) {
  if (left.size() == right.size()) return {};
  return fail_argument(1, "and argument #2 ($string_2) must have the same length");
}

Status check_variant(Int id) {
  if ((id & ~Int{6}) != 1) return fail_argument(2, "must be a valid base64 variant identifier");
  return {};
}

}  // namespace

Failure fail(StringView message) {
  return hide_arguments(throw_exception("SodiumException", "{}", message));
}

Failure fail_argument(uint32_t number, StringView message) {
  return hide_arguments(argument_exception("SodiumException", number, "{}", message));
}

Status check(int result, StringView message) {
  if (result != 0) return fail(message);
  return {};
}

Status check_positive(uint32_t number, Int value) {
  if (value <= 0) return fail_argument(number, "must be greater than 0");
  return {};
}

Status check_size(uint32_t number, const String& bytes, size_t size, StringView constant) {
  if (bytes.size() == size) return {};
  return fail_argument(number, format("must be SODIUM_{} bytes long", ascii::upper_case(constant)));
}

String random_key(size_t size) {
  String key = String::uninitialized(size);
  randombytes_buf(out(key), size);
  return key;
}

}  // namespace sodium

namespace ext {

using namespace sodium;

Value constant_SODIUM_LIBRARY_VERSION() {
  return String::intern(sodium_version_string());
}

Value constant_SODIUM_LIBRARY_MAJOR_VERSION() {
  return sodium_library_version_major();
}

Value constant_SODIUM_LIBRARY_MINOR_VERSION() {
  return sodium_library_version_minor();
}

Status sodium_add(Reference& string1, const String& string2) {
  if (!string1.value.is_string()) return fail("PHP strings are required");
  TRY(check_same_size(string1.value.as_string(), string2));
  ::sodium_add(out(string1.value.as_string()), in(string2), string2.size());
  return {};
}

Status sodium_increment(Reference& string) {
  if (!string.value.is_string()) return fail("a PHP string is required");
  ::sodium_increment(out(string.value.as_string()), string.value.as_string().size());
  return {};
}

Result<Int> sodium_compare(const String& string1, const String& string2) {
  TRY(check_same_size(string1, string2));
  return ::sodium_compare(in(string1), in(string2), string1.size());
}

Result<Int> sodium_memcmp(const String& string1, const String& string2) {
  TRY(check_same_size(string1, string2));
  return ::sodium_memcmp(in(string1), in(string2), string1.size());
}

// Bytes that another variable shares are left to it.
Status sodium_memzero(Reference& string) {
  if (!string.value.is_string()) return fail("a PHP string is required");
  String& text = string.value.as_string();
  if (text.get()->is_unique()) ::sodium_memzero(out(text), text.size());
  // A typed property that cannot be null is left empty.
  TRY(assign(string, string.sources ? Value("") : Value()));
  return {};
}

Result<String> sodium_pad(const String& string, Int block_size) {
  TRY(check_positive(2, block_size));
  String padded = string;
  padded.resize(string.size() - string.size() % block_size + block_size);
  std::memset(out(padded) + string.size(), 0, padded.size() - string.size());
  TRY(check(::sodium_pad(nullptr, out(padded), string.size(), block_size, padded.size())));
  return padded;
}

Result<String> sodium_unpad(const String& string, Int block_size) {
  TRY(check_positive(2, block_size));
  if (string.size() < size_t(block_size))
    return fail_argument(1, "must be at least as long as the block size");
  size_t size = 0;
  TRY(check(::sodium_unpad(&size, in(string), string.size(), block_size), "invalid padding"));
  return string.view().substr(0, size);
}

Result<String> sodium_bin2hex(const String& string) {
  String text = String::uninitialized(string.size() * 2 + 1);
  ::sodium_bin2hex(text.mutable_data(), text.size(), in(string), string.size());
  text.resize(text.size() - 1);
  return text;
}

Result<String> sodium_hex2bin(const String& string, const String& ignore) {
  String bytes = String::uninitialized(string.size() / 2);
  size_t size = 0;
  if (::sodium_hex2bin(out(bytes), bytes.size(), string.data(), string.size(), ignore.c_str(), &size,
                       nullptr) != 0)
    return fail_argument(1, "must be a valid hexadecimal string");
  bytes.resize(size);
  return bytes;
}

Result<String> sodium_bin2base64(const String& string, Int id) {
  TRY(check_variant(id));
  String text = String::uninitialized(sodium_base64_encoded_len(string.size(), int(id)));
  ::sodium_bin2base64(text.mutable_data(), text.size(), in(string), string.size(), int(id));
  text.resize(text.size() - 1);
  return text;
}

Result<String> sodium_base642bin(const String& string, Int id, const String& ignore) {
  TRY(check_variant(id));
  String bytes = String::uninitialized(string.size() / 4 * 3 + 2);
  size_t size = 0;
  if (::sodium_base642bin(out(bytes), bytes.size(), string.data(), string.size(), ignore.c_str(), &size,
                          nullptr, int(id)) != 0)
    return fail_argument(1, "must be a valid base64 string");
  bytes.resize(size);
  return bytes;
}

}  // namespace ext
}  // namespace phorc
