// Numeric character references.
#include "extensions/mbstring/entities.stub.h"

#include "extensions/mbstring/text.h"
#include "extensions/standard/string/bytes.h"

namespace phorc::ext {
namespace {

using namespace mb;

// The references for a range of code points have the numbers (code + offset) & mask.
struct Mapping {
  uint32_t first;
  uint32_t last;
  uint32_t offset;
  uint32_t mask;
};

Result<Vector<Mapping>> read_map(const Array& map) {
  if (map.size() % 4 != 0) return argument_error(2, "must have a multiple of 4 elements");
  Vector<uint32_t> numbers;
  for (auto [key, value] : map) numbers.push_back(uint32_t(to_int(value)));
  Vector<Mapping> mappings;
  for (size_t i = 0; i < numbers.size(); i += 4)
    mappings.push_back({numbers[i], numbers[i + 1], numbers[i + 2], numbers[i + 3]});
  return mappings;
}

// Takes a reference to a mapped character off the text, or else one character.
char32_t take_character(std::u32string_view& text, const Vector<Mapping>& mappings) {
  char32_t first = text[0];
  text.remove_prefix(1);
  if (first != '&' || !text.starts_with(U'#')) return first;
  bool is_hex = text.starts_with(U"#x");
  int base = is_hex ? 16 : 10;
  size_t start = is_hex ? 2 : 1;
  size_t end = start;
  uint64_t number = 0;
  for (; end < text.size() && text[end] < 0x80 && ascii::digit_value(char(text[end])) < base; ++end)
    number = number * base + ascii::digit_value(char(text[end]));
  if (!within(Int(end - start), 1, is_hex ? 8 : 10) || number > UINT32_MAX) return first;
  for (const Mapping& mapping : mappings) {
    char32_t code = uint32_t(number) - mapping.offset;
    if (!within(code, mapping.first, mapping.last)) continue;
    text.remove_prefix(end + text.substr(end).starts_with(U';'));
    return code;
  }
  return first;
}

}  // namespace

Result<String> mb_encode_numericentity(const String& string, const Array& map, const Value& encoding,
                                       bool hex) {
  const Encoding& used = *TRY(encoding_argument(encoding, 3));
  Vector<Mapping> mappings = TRY(read_map(map));
  Encoder out(used, substitution());
  for_each_code(string, used, [&](char32_t code) {
    for (auto [first, last, offset, mask] : mappings) {
      if (within(code, first, last))
        return out.put_ascii(format(hex ? "&#x{:X};" : "&#{};", (code + offset) & mask));
    }
    out.put(code);
  });
  return out.finish();
}

Result<String> mb_decode_numericentity(const String& string, const Array& map, const Value& encoding) {
  const Encoding& used = *TRY(encoding_argument(encoding, 3));
  Vector<Mapping> mappings = TRY(read_map(map));
  Vector<char32_t> codes = code_points(string, used);
  Encoder out(used, substitution());
  for (std::u32string_view rest(codes.data(), codes.size()); !rest.empty();)
    out.put(take_character(rest, mappings));
  return out.finish();
}

}  // namespace phorc::ext
