#include "extensions/hash/algorithm.h"

#include "extensions/standard/string/bytes.h"
#include "runtime/stream/wrapper.h"

namespace phorc::hashing {

const Algorithm* find_algorithm(StringView name) {
  static const Algorithm* latest = nullptr;
  if (latest && latest->name == name) return latest;
  for (auto family : kFamilies) {
    for (const Algorithm& algorithm : family()) {
      if (algorithm.name.size() == name.size() && equals_ignoring_case(algorithm.name, name))
        return latest = &algorithm;
    }
  }
  return nullptr;
}

Digest::Digest(const Algorithm& algorithm, StringView key) : Digest(algorithm) {
  char shortened[kMaxDigestSize];
  if (key.size() > algorithm.block_size) {
    Digest of_key(algorithm);
    of_key.update(key);
    key = of_key.finish_into(shortened);
  }
  outer_ = algorithm.start();
  for (auto [hasher, mask] : {std::pair{inner_.get(), 0x36}, {outer_.get(), 0x5c}}) {
    char pad[kMaxBlockSize];
    for (size_t i = 0; i < algorithm.block_size; ++i) pad[i] = char((i < key.size() ? key[i] : 0) ^ mask);
    hasher->update({pad, algorithm.block_size});
  }
}

Digest::Digest(const Digest& other)
    : algorithm_(other.algorithm_),
      inner_(other.inner_ ? other.inner_->clone() : nullptr),
      outer_(other.outer_ ? other.outer_->clone() : nullptr) {}

StringView Digest::finish_into(char (&digest)[kMaxDigestSize]) {
  inner_->finish(digest);
  StringView bytes(digest, algorithm_->digest_size);
  if (outer_) {
    outer_->update(bytes);
    outer_->finish(digest);
  }
  return bytes;
}

void Digest::reset_to(const Digest& original) {
  inner_->assign(*original.inner_);
  if (outer_) outer_->assign(*original.outer_);
}

String Digest::finish(bool binary) {
  char digest[kMaxDigestSize];
  StringView bytes = finish_into(digest);
  inner_.reset();
  outer_.reset();
  return binary ? String(bytes) : to_hex(bytes);
}

bool update_from_file(Digest& digest, const String& path, const Value& context) {
  constexpr size_t kChunkSize = 65536;
  Value handle = open_stream(path, "rb", kReportErrors, context);
  if (handle.is_null()) return false;
  while (true) {
    std::optional<String> chunk = as_stream(handle).read(kChunkSize);
    // A user's wrapper may have finished the digest meanwhile.
    if (!chunk || !digest.is_open()) return false;
    if (chunk->empty()) return true;
    digest.update(*chunk);
  }
}

}  // namespace phorc::hashing
