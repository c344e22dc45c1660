#pragma once

#include <map>

#include "extensions/mbstring/codec/encoder.h"

namespace phorc::mb {

// The mapping between Unicode and a legacy encoding, whose codes are their bytes read as a big-endian number.
// A table is built on first use, in process memory, from the C library's converter and a list of differences.
class CodeTable {
 public:
  static constexpr uint32_t kMissing = kBadInput;
  // From here on, a code point stands in for a sequence of them.
  static constexpr char32_t kFirstSequence = 0x110000;

  struct Range {
    uint32_t first;
    uint32_t last;
  };

  char32_t character(uint32_t code) const { return characters_.get(slot_of(code)); }
  uint32_t code(char32_t character) const { return codes_.get(character); }
  bool is_lead(int byte) const { return leads_[byte]; }
  // Hands a character to the decoder, expanding a stand-in.
  void emit(Decoder& in, char32_t character) const;

  struct SequenceMatch {
    char32_t stand_in = 0;
    bool is_partial = false;
  };
  bool has_sequences() const { return !sequences_.empty(); }
  SequenceMatch find_sequence(std::u32string_view characters) const;

  // Adds what iconv's `charset` makes of each code in the range, but for the trail bytes that are below 0x40.
  CodeTable& import(const char* charset, Range codes);
  CodeTable& set(uint32_t code, char32_t character);
  // Maps a code to what one of another table is mapped to.
  CodeTable& copy(uint32_t code, const CodeTable& other, uint32_t other_code);
  // Entries in hexadecimal, separated by spaces: "8740-8753=2460" for a run, "8591=f860+30+2e" for a sequence
  // and "a3e1=" for nothing.
  CodeTable& amend(StringView entries);
  // Gives consecutive characters to the double-byte codes in a range whose trail bytes are in `trails`.
  CodeTable& number(Range codes, std::initializer_list<Range> trails, char32_t first);
  // Bytes that start a double-byte code although none of those is mapped.
  CodeTable& add_leads(Range bytes);
  // Makes the way back for the codes in a range, where a character has none yet.
  CodeTable& invert(Range codes = {0, UINT32_MAX});
  // Entries such as "ff5e=8160", for characters that are written with the code of another.
  CodeTable& add_fallbacks(StringView entries);

 private:
  class SparseArray {
   public:
    uint32_t get(uint32_t index) const {
      size_t page = index / kPageSize;
      return page < pages_.size() && !pages_[page].empty() ? pages_[page][index % kPageSize] : kMissing;
    }
    void set(uint32_t index, uint32_t value);

   private:
    static constexpr uint32_t kPageSize = 256;
    std::vector<std::vector<uint32_t>> pages_;
  };

  // A longer code is told apart by the low bits of its prefix: 8F, 8EA2 or 8EAE.
  static uint32_t slot_of(uint32_t code) { return code & 0xfffff; }
  char32_t stand_in_for(const std::u32string& sequence);

  SparseArray characters_;
  SparseArray codes_;
  std::vector<uint32_t> mapped_codes_;  // Until they are inverted.
  std::vector<std::u32string> sequences_;
  std::map<std::u32string, char32_t, std::less<>> stand_ins_;
  bool leads_[256] = {};
};

// For Codec::table.
template <void (*kBuild)(CodeTable&)>
const CodeTable& built_once(const Encoding&) {
  static const CodeTable table = [] {
    CodeTable fresh;
    kBuild(fresh);
    return fresh;
  }();
  return table;
}

// The codec of an encoding whose codes are one byte, or a lead byte and one more.
void decode_by_table(Decoder& in);
bool encode_by_table(Encoder& out, char32_t character);
template <void (*kBuild)(CodeTable&), void (*kDecode)(Decoder&) = decode_by_table>
inline constexpr Codec kTableCodec = {kDecode, encode_by_table, nullptr, built_once<kBuild>};

// The character whose code is `prefix` and the next `count` bytes.
char32_t next_by_table(Decoder& in, uint32_t prefix, int count);

inline constexpr CodeTable::Range kAsciiCodes = {0, 0x7f};
inline constexpr CodeTable::Range kSingleBytes = {0, 0xff};
inline constexpr CodeTable::Range kDoubleBytes = {0x8140, 0xfefe};
inline constexpr CodeTable::Range kEucCodes = {0xa1a1, 0xfefe};
// What the high bits of both bytes add to a code of a 94 by 94 set.
inline constexpr uint32_t kEucOffset = 0x8080;

}  // namespace phorc::mb
