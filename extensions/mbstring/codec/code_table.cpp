#include "extensions/mbstring/codec/code_table.h"

#include <iconv.h>

#include <charconv>

#include "runtime/error/diagnostics.h"

namespace phorc::mb {
namespace {

uint32_t parse_hex(StringView text) {
  uint32_t value = 0;
  std::from_chars(text.begin(), text.end(), value, 16);
  return value;
}

// Empty unless the whole code is valid.
std::u32string_view convert_code(iconv_t converter, uint32_t code, std::span<char32_t> characters) {
  uint32_t big_endian = std::byteswap(code);
  size_t input_size = (std::bit_width(code | 1) + 7) / 8;
  char* input = reinterpret_cast<char*>(&big_endian + 1) - input_size;
  char* output = reinterpret_cast<char*>(characters.data());
  size_t room = characters.size_bytes();
  iconv(converter, &input, &input_size, &output, &room);
  iconv(converter, nullptr, nullptr, &output, &room);
  return {characters.data(), input_size == 0 ? characters.size() - room / sizeof(char32_t) : 0};
}

}  // namespace

void CodeTable::SparseArray::set(uint32_t index, uint32_t value) {
  size_t page = index / kPageSize;
  if (page >= pages_.size()) pages_.resize(page + 1);
  pages_[page].resize(kPageSize, kMissing);
  pages_[page][index % kPageSize] = value;
}

void CodeTable::emit(Decoder& in, char32_t character) const {
  if (character < kFirstSequence || character == kMissing) return in.emit(character);
  for (char32_t part : sequences_[character - kFirstSequence]) in.emit(part);
}

CodeTable::SequenceMatch CodeTable::find_sequence(std::u32string_view characters) const {
  auto found = stand_ins_.lower_bound(characters);
  if (found == stand_ins_.end() || !found->first.starts_with(characters)) return {};
  if (found->first.size() > characters.size()) return {.is_partial = true};
  return {.stand_in = found->second};
}

char32_t CodeTable::stand_in_for(const std::u32string& sequence) {
  if (sequence.size() == 1) return sequence[0];
  auto [entry, is_new] = stand_ins_.emplace(sequence, kFirstSequence + sequences_.size());
  if (is_new) sequences_.push_back(sequence);
  return entry->second;
}

CodeTable& CodeTable::import(const char* charset, Range codes) {
  iconv_t converter = iconv_open("WCHAR_T", charset);
  if (reinterpret_cast<intptr_t>(converter) == -1)
    fatal_error("The C library has no converter for {}", charset);
  for (uint32_t code = codes.first; code <= codes.last; ++code) {
    bool is_double = within(code, 0x100, 0xffff);
    if (code > 0xff && (uint8_t(code) < 0x40 || (is_double && character(code >> 8) != kMissing))) continue;
    char32_t buffer[Encoder::kLongestSequence];
    std::u32string_view found = convert_code(converter, code, buffer);
    // Some converters pass the C1 controls through, and so take one for a character of its own.
    if (found.empty() || (code > 0xff && found[0] == code >> 8 && found.size() > 1)) continue;
    set(code, found.size() == 1 ? found[0] : stand_in_for(std::u32string(found)));
  }
  iconv_close(converter);
  return *this;
}

CodeTable& CodeTable::set(uint32_t code, char32_t character) {
  characters_.set(slot_of(code), character);
  mapped_codes_.push_back(code);
  return *this;
}

CodeTable& CodeTable::copy(uint32_t code, const CodeTable& other, uint32_t other_code) {
  char32_t found = other.character(other_code);
  bool is_sequence = found >= kFirstSequence && found != kMissing;
  return set(code, is_sequence ? stand_in_for(other.sequences_[found - kFirstSequence]) : found);
}

CodeTable& CodeTable::amend(StringView entries) {
  while (!entries.empty()) {
    StringView characters = take_field(entries, ' ');
    StringView codes = take_field(characters, '=');
    uint32_t first = parse_hex(take_field(codes, '-'));
    uint32_t last = codes.empty() ? first : parse_hex(codes);
    std::u32string sequence;
    while (!characters.empty()) sequence += char32_t(parse_hex(take_field(characters, '+')));
    for (uint32_t code = first; code <= last; ++code)
      set(code, sequence.empty() ? kMissing : stand_in_for(sequence) + (code - first));
  }
  return *this;
}

CodeTable& CodeTable::number(Range codes, std::initializer_list<Range> trails, char32_t first) {
  for (uint32_t code = codes.first; code <= codes.last; ++code) {
    for (Range range : trails) {
      if (within(uint8_t(code), range.first, range.last)) set(code, first++);
    }
  }
  return *this;
}

CodeTable& CodeTable::add_leads(Range bytes) {
  std::fill(leads_ + bytes.first, leads_ + bytes.last + 1, true);
  return *this;
}

CodeTable& CodeTable::invert(Range codes) {
  std::erase_if(mapped_codes_, [&](uint32_t mapped) {
    if (!within(mapped, codes.first, codes.last)) return false;
    char32_t found = character(mapped);
    if (found == kMissing) return true;
    if (within(mapped, 0x100, 0xffff)) leads_[mapped >> 8] = true;
    if (code(found) == kMissing) codes_.set(found, mapped);
    return true;
  });
  return *this;
}

CodeTable& CodeTable::add_fallbacks(StringView entries) {
  while (!entries.empty()) {
    StringView code = take_field(entries, ' ');
    uint32_t character = parse_hex(take_field(code, '='));
    codes_.set(character, parse_hex(code));
  }
  return *this;
}

char32_t next_by_table(Decoder& in, uint32_t prefix, int count) {
  for (; count > 0; --count) {
    int byte = in.next();
    if (byte == Decoder::kEnd) return kBadInput;
    prefix = prefix << 8 | byte;
  }
  return in.table().character(prefix);
}

void decode_by_table(Decoder& in) {
  while (!in.at_end()) {
    int byte = in.next();
    in.table().emit(in, next_by_table(in, byte, in.table().is_lead(byte)));
  }
}

bool encode_by_table(Encoder& out, char32_t character) {
  uint32_t code = out.table().code(character);
  if (code == CodeTable::kMissing) return false;
  out.write(code);
  return true;
}

}  // namespace phorc::mb
