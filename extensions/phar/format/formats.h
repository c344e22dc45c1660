#pragma once

#include "extensions/phar/format/archive.h"

// What the formats share.
namespace phorc::phar {

inline constexpr std::string_view kStubName = ".phar/stub.php";
inline constexpr std::string_view kAliasName = ".phar/alias.txt";
inline constexpr std::string_view kSignatureName = ".phar/signature.bin";

Problem read_phar(const Bytes& file, const Verifier& verify, Archive& archive);
Problem read_tar(const Bytes& file, const Verifier& verify, Archive& archive);
Problem read_zip(const Bytes& file, const Verifier& verify, Archive& archive);
Problem write_phar(Archive& archive, const Signer& sign, std::string& file);
Problem write_tar(Archive& archive, const Signer& sign, std::string& file);
Problem write_zip(Archive& archive, const Signer& sign, std::string& file);
bool is_tar(std::string_view file);

// A whole file has gzip's header, and an entry does not.
enum class Framing : bool { Entry, File };
std::string compress(std::string_view bytes, Compression method, Framing framing);
// Nothing if the bytes are damaged or give more than `limit`.
std::optional<std::string> decompress(std::string_view bytes, Compression method, Framing framing,
                                      size_t limit);
uint32_t checksum_of(std::string_view bytes);

// An entry that a writer makes up.
Entry entry_holding(std::string contents);
// The entries to write: the archive's own, then those for its stub and alias.
std::vector<Archive::Member> members_with_stub(const Archive& archive);
// The contents of kSignatureName.
Signature parse_signature(std::string_view bytes);
std::string signature_record(const Signature& signature);

// Reads little-endian fields. Past the end it gives zeros and empty text, and remembers that.
class Reader {
 public:
  explicit Reader(std::string_view bytes, size_t offset = 0) : rest_(bytes) { take(offset); }

  std::string_view take(size_t count) {
    is_cut_ |= count > rest_.size();
    std::string_view taken = rest_.substr(0, is_cut_ ? 0 : count);
    rest_.remove_prefix(is_cut_ ? rest_.size() : count);
    return taken;
  }
  uint32_t number(size_t width = 4) {
    uint32_t value = 0;
    for (int shift = 0; char byte : take(width)) {
      value |= uint32_t(uint8_t(byte)) << shift;
      shift += 8;
    }
    return value;
  }
  // What follows its length.
  std::string_view text() { return take(number()); }
  std::string_view rest() const { return rest_; }
  bool is_cut() const { return is_cut_; }

 private:
  std::string_view rest_;
  bool is_cut_ = false;
};

inline void put_number(std::string& out, size_t value, size_t width = 4) {
  for (size_t i = 0; i < width; ++i) out += char(value >> 8 * i);
}
inline void put_text(std::string& out, std::string_view text) {
  put_number(out, text.size());
  out += text;
}

}  // namespace phorc::phar
