#pragma once

#include <cstdint>
#include <functional>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

// The three formats of an archive, from bytes and back. Nothing in this folder knows the runtime or a file.
namespace phorc::phar {

// PHP's message; empty for success.
using Problem = std::string;

// Of an archive, packed or unpacked, and of an entry.
inline constexpr size_t kMaxSize = INT32_MAX;
inline constexpr std::string_view kHaltToken = "__HALT_COMPILER();";

// The values are those of Phar's constants.
enum class Format : uint8_t { Phar = 1, Tar, Zip };
enum class Compression : uint16_t { None = 0, Gzip = 0x1000, Bzip2 = 0x2000 };

// A part of a shared buffer.
struct Bytes {
  Bytes() = default;
  explicit Bytes(std::string text) : owner(std::make_shared<std::string>(std::move(text))), view(*owner) {}
  Bytes(const Bytes& whole, std::string_view part) : owner(whole.owner), view(part) {}

  std::shared_ptr<const std::string> owner;
  std::string_view view;
};

struct Entry {
  // Keeps the compression.
  void set_contents(Bytes contents);
  // Nothing if they are damaged.
  std::optional<Bytes> contents() const;

  Bytes stored;
  uint32_t size = 0;
  uint32_t checksum = 0;
  uint32_t time = 0;
  uint32_t permissions = 0666;
  uint32_t order = 0;  // In the file.
  Compression compression = Compression::None;
  bool is_folder = false;
  bool is_checked = false;  // The checksum need not be compared.
  char link_type = '\0';    // Tar's; the contents are then the target's.
  std::string link;
  std::string metadata;  // Serialized, or empty.
};

struct Signature {
  enum Type : uint8_t { kNone, kMd5, kSha1, kSha256, kSha512, kKeySha1 = 16, kKeySha256, kKeySha512 };

  bool uses_key() const { return type >= kKeySha1; }
  // As Phar::getSignature() gives it; empty for an unknown type.
  std::string_view name() const;

  uint32_t type = kNone;
  std::string bytes;
};

struct Archive {
  using Entries = std::map<std::string, Entry, std::less<>>;
  using Member = Entries::value_type;

  // Makes it if it is missing.
  Entry& add(std::string_view name);
  Entry* find(std::string_view name);
  // Whether it is the root, an entry that is a folder, or the start of other entries' names.
  bool has_folder(std::string_view name) const;
  // Everything below a folder, by name.
  std::vector<const Member*> members_below(std::string_view folder) const;
  std::vector<const Member*> members_in_order() const;

  std::string path;  // For messages.
  Format format = Format::Phar;
  Compression compression = Compression::None;
  std::string version;
  std::string stub;
  std::string alias;
  std::string metadata;
  Signature signature;
  Entries entries;
  uint32_t added_count = 0;
};

// Without a leading slash, empty parts, "." and "..", so that it never leads above the root.
std::string normal_name(std::string_view name);
// Whether it lies in the folder where tar and zip archives keep their stub, alias and metadata.
bool is_reserved(std::string_view name);

// Judges a signature, and gives the reason against it.
using Verifier = std::function<Problem(const Signature&, std::string_view signed_bytes)>;
// Fills in the bytes of a signature of the given type.
using Signer = std::function<Problem(Signature&, std::string_view signed_bytes)>;

// The archive must be empty but for its path.
Problem read_archive(Bytes file, const Verifier& verify, Archive& archive);
Problem write_archive(Archive& archive, const Signer& sign, std::string& file);

}  // namespace phorc::phar
