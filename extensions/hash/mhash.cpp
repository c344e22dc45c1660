// The interface of the old mhash extension, which numbers its algorithms.
#include "extensions/hash/mhash.stub.h"

#include "extensions/hash/algorithm.h"

namespace phorc::ext {
namespace {

using hashing::Algorithm;
using hashing::Digest;

constexpr char kNames[][10] = {"CRC32",     "MD5",       "SHA1",     "HAVAL256",  "",          "RIPEMD160",
                               "",          "TIGER",     "GOST",     "CRC32B",    "HAVAL224",  "HAVAL192",
                               "HAVAL160",  "HAVAL128",  "TIGER128", "TIGER160",  "MD4",       "SHA256",
                               "ADLER32",   "SHA224",    "SHA512",   "SHA384",    "WHIRLPOOL", "RIPEMD128",
                               "RIPEMD256", "RIPEMD320", "",         "SNEFRU256", "MD2",       "FNV132",
                               "FNV1A32",   "FNV164",    "FNV1A64",  "JOAAT",     "CRC32C",    "MURMUR3A",
                               "MURMUR3C",  "MURMUR3F",  "XXH32",    "XXH64",     "XXH3",      "XXH128"};

const Algorithm* numbered(Int number) {
  if (size_t(number) >= std::size(kNames)) return nullptr;
  StringView name = kNames[number];
  if (name == "TIGER") name = "TIGER192";
  bool has_passes = name.starts_with("TIGER") || name.starts_with("HAVAL");
  return hashing::find_algorithm(String::concat(name, has_passes ? ",3" : ""));
}

}  // namespace

Result<Value> mhash_get_block_size(Int algo) {
  const Algorithm* algorithm = numbered(algo);
  return algorithm ? Value(algorithm->digest_size) : Value(false);
}

Result<Value> mhash_get_hash_name(Int algo) {
  return numbered(algo) ? Value(StringView(kNames[algo])) : Value(false);
}

// OpenPGP's salted string-to-key.
Result<Value> mhash_keygen_s2k(Int algo, const String& password, const String& salt, Int length) {
  if (int32_t(length) <= 0) return argument_error(4, "must be a greater than 0");
  const Algorithm* algorithm = numbered(algo);
  if (!algorithm) return false;
  char padded_salt[8] = {};
  salt.view().copy(padded_salt, sizeof(padded_salt));
  String key = String::uninitialized(int32_t(length));
  Digest after_zeros(*algorithm);
  for (size_t filled = 0; filled < key.size(); after_zeros.update({"\0", 1})) {
    Digest digest = after_zeros;
    digest.update({padded_salt, sizeof(padded_salt)});
    digest.update(password);
    filled += digest.finish(true).view().copy(key.mutable_data() + filled, key.size() - filled);
  }
  return key;
}

Result<Int> mhash_count() {
  return std::ssize(kNames) - 1;
}

Result<Value> mhash(Int algo, const String& data, const Value& key) {
  const Algorithm* algorithm = numbered(algo);
  if (!algorithm) return false;
  if (!key.is_null() && !algorithm->is_cryptographic())
    return argument_error(1, "must be a valid cryptographic hashing algorithm");
  Digest digest = key.is_null() ? Digest(*algorithm) : Digest(*algorithm, key.as_string());
  digest.update(data);
  return digest.finish(true);
}

}  // namespace phorc::ext
