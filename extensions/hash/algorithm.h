#pragma once

#include <memory>
#include <span>

#include "extensions/hash/archive.h"
#include "runtime/value/result.h"

namespace phorc::hashing {

inline constexpr size_t kMaxDigestSize = 64;
inline constexpr size_t kMaxBlockSize = 144;

// A hash in progress.
class Hasher {
 public:
  virtual ~Hasher() = default;

  virtual Status configure(const Array& options) = 0;
  virtual void update(StringView bytes) = 0;
  // May write up to kMaxDigestSize bytes, and leaves the state unusable.
  virtual void finish(char* digest) = 0;
  // False if the state cannot be serialized.
  virtual bool transfer(Archive& archive) = 0;
  virtual std::unique_ptr<Hasher> clone() const = 0;
  // From a hasher of the same algorithm.
  virtual void assign(const Hasher& other) = 0;
};

// Makes a Hasher of a copyable state with update() and finish(), and perhaps configure() and transfer().
template <typename State>
class HasherOf final : public Hasher {
 public:
  Status configure(const Array& options) override {
    if constexpr (requires { state_.configure(options); }) return state_.configure(options);
    return {};
  }
  void update(StringView bytes) override { state_.update(bytes); }
  void finish(char* digest) override { state_.finish(digest); }
  bool transfer(Archive& archive) override {
    constexpr bool kIsSerializable = requires { state_.transfer(archive); };
    if constexpr (kIsSerializable) state_.transfer(archive);
    return kIsSerializable;
  }
  std::unique_ptr<Hasher> clone() const override { return std::make_unique<HasherOf>(*this); }
  void assign(const Hasher& other) override { state_ = static_cast<const HasherOf&>(other).state_; }

 private:
  State state_{};
};

template <typename State>
std::unique_ptr<Hasher> start() {
  return std::make_unique<HasherOf<State>>();
}

struct Algorithm {
  StringView name;
  size_t digest_size;
  size_t block_size;  // Zero unless it is cryptographic.
  std::unique_ptr<Hasher> (*start)();
  Int serial_version = 2;

  bool is_cryptographic() const { return block_size != 0; }
};

using Family = std::span<const Algorithm>;
Family md_family();
Family sha_family();
Family ripemd_family();
Family substitution_family();
Family checksum_family();
Family murmur_family();
Family xxhash_family();
Family haval_family();
// In the order of hash_algos().
inline constexpr Family (*kFamilies[])() = {md_family,           sha_family,      ripemd_family,
                                            substitution_family, checksum_family, murmur_family,
                                            xxhash_family,       haval_family};

// Ignores case. Null if there is none.
const Algorithm* find_algorithm(StringView name);

// A hash or an HMAC (RFC 2104) in progress, or nothing.
class Digest {
 public:
  Digest() = default;
  explicit Digest(const Algorithm& algorithm) : algorithm_(&algorithm), inner_(algorithm.start()) {}
  Digest(const Algorithm& algorithm, StringView key);
  Digest(const Digest& other);
  Digest(Digest&&) = default;
  Digest& operator=(Digest&&) = default;

  const Algorithm* algorithm() const { return algorithm_; }
  bool is_open() const { return inner_ != nullptr; }
  bool is_keyed() const { return outer_ != nullptr; }
  Hasher& hasher() { return *inner_; }

  void update(StringView bytes) { inner_->update(bytes); }
  // Leaves it ready only for reset_to().
  StringView finish_into(char (&digest)[kMaxDigestSize]);
  // Takes the state of a digest that it was copied from.
  void reset_to(const Digest& original);
  // Leaves it closed.
  String finish(bool binary);

 private:
  const Algorithm* algorithm_ = nullptr;
  std::unique_ptr<Hasher> inner_;
  std::unique_ptr<Hasher> outer_;
};

// False after a warning if the file cannot be read.
bool update_from_file(Digest& digest, const String& path, const Value& context = {});

}  // namespace phorc::hashing
