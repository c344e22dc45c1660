#include "extensions/hash/hash.stub.h"

#include "extensions/hash/blocks.h"
#include "extensions/standard/empty_argument.h"
#include "extensions/standard/encoding/digests.h"
#include "extensions/standard/file/path_argument.h"
#include "extensions/standard/string/bytes.h"

namespace phorc::ext {
namespace {

using hashing::Algorithm;
using hashing::Digest;
using hashing::kMaxDigestSize;

Result<Digest> plain_digest(StringView name, const Array& options) {
  const Algorithm* algorithm = hashing::find_algorithm(name);
  if (!algorithm) return argument_error(1, "must be a valid hashing algorithm");
  Digest digest(*algorithm);
  if (!options.empty()) TRY(digest.hasher().configure(options));
  return digest;
}

Result<Digest> keyed_digest(StringView name, StringView key) {
  const Algorithm* algorithm = hashing::find_algorithm(name);
  if (!algorithm || !algorithm->is_cryptographic())
    return argument_error(1, "must be a valid cryptographic hashing algorithm");
  return Digest(*algorithm, key);
}

Value digest_file(Digest digest, const String& filename, bool binary) {
  return update_from_file(digest, filename) ? Value(digest.finish(binary)) : Value(false);
}

Array algorithm_names(bool only_cryptographic) {
  Array names;
  for (auto family : hashing::kFamilies) {
    for (const Algorithm& algorithm : family()) {
      if (!only_cryptographic || algorithm.is_cryptographic()) names.append(algorithm.name);
    }
  }
  return names;
}

}  // namespace

Result<String> hash(const String& algo, const String& data, bool binary, const Array& options) {
  Digest digest = TRY(plain_digest(algo, options));
  digest.update(data);
  return digest.finish(binary);
}

Result<Value> hash_file(const String& algo, const String& filename, bool binary, const Array& options) {
  Digest digest = TRY(plain_digest(algo, options));
  TRY(check_path(1, filename));  // PHP blames the first argument.
  return digest_file(std::move(digest), filename, binary);
}

Result<String> hash_hmac(const String& algo, const String& data, const String& key, bool binary) {
  Digest digest = TRY(keyed_digest(algo, key));
  digest.update(data);
  return digest.finish(binary);
}

Result<Value> hash_hmac_file(const String& algo, const String& filename, const String& key, bool binary) {
  Digest digest = TRY(keyed_digest(algo, key));
  TRY(check_path(2, filename));
  return digest_file(std::move(digest), filename, binary);
}

Result<Array> hash_algos() {
  return algorithm_names(false);
}

Result<Array> hash_hmac_algos() {
  return algorithm_names(true);
}

// RFC 8018.
Result<String> hash_pbkdf2(const String& algo, const String& password, const String& salt, Int iterations,
                           Int length, bool binary, const Array& /*options*/) {
  const Digest keyed = TRY(keyed_digest(algo, password));
  if (iterations <= 0) return argument_error(4, "must be greater than 0");
  if (length < 0) return argument_error(5, "must be greater than or equal to 0");
  size_t digest_size = keyed.algorithm()->digest_size;
  String key = String::uninitialized(length ? size_t(length) : digest_size * (binary ? 1 : 2));
  Digest digest = keyed;
  size_t filled = 0;
  for (uint32_t block = 1; filled < key.size(); ++block) {
    char link[kMaxDigestSize];
    char sum[kMaxDigestSize] = {};
    hashing::put_big_endian(link, block);
    digest.update(salt);
    StringView input(link, sizeof(block));
    for (Int round = 0; round < iterations; ++round) {
      digest.update(input);
      input = digest.finish_into(link);
      digest.reset_to(keyed);
      for (size_t i = 0; i < digest_size; ++i) sum[i] = char(sum[i] ^ link[i]);
    }
    String piece = binary ? String(StringView(sum, digest_size)) : to_hex({sum, digest_size});
    filled += piece.view().copy(key.mutable_data() + filled, key.size() - filled);
  }
  return key;
}

Result<bool> hash_equals(const Value& known_string, const Value& user_string) {
  if (!known_string.is_string())
    return argument_type_error(1, "must be of type string, {} given", type_name(known_string));
  if (!user_string.is_string())
    return argument_type_error(2, "must be of type string, {} given", type_name(user_string));
  StringView known = known_string.as_string();
  StringView user = user_string.as_string();
  return digests::equal_in_constant_time(known, user);
}

// RFC 5869.
Result<String> hash_hkdf(const String& algo, const String& key, Int length, const String& info,
                         const String& salt) {
  Digest extractor = TRY(keyed_digest(algo, salt));
  const Algorithm& algorithm = *extractor.algorithm();
  if (key.empty()) return refuse_empty(2);
  if (length < 0) return argument_error(3, "must be greater than or equal to 0");
  if (size_t limit = algorithm.digest_size * 255; size_t(length) > limit)
    return argument_error(3, "must be less than or equal to {}", limit);
  size_t size = length ? size_t(length) : algorithm.digest_size;
  extractor.update(key);
  const Digest keyed(algorithm, extractor.finish(true));
  String output;
  String block;
  for (uint8_t counter = 1; output.size() < size; ++counter) {
    Digest digest = keyed;
    for (const String& part : {block, info, String::of_byte(char(counter))}) digest.update(part);
    block = digest.finish(true);
    output.append(block);
  }
  output.resize(size);
  return output;
}

}  // namespace phorc::ext
