// IP and MAC addresses.
#include "extensions/filter/addresses.h"

#include <charconv>

#include "extensions/filter/filter.h"
#include "extensions/filter/text.h"
#include "extensions/standard/string/bytes.h"

namespace phorc::filter {
namespace {

using Bits = unsigned __int128;

// A range, and the flag that excludes it. kGlobalRange excludes them all.
struct Range {
  Bits first;
  int prefix_length;
  Flag excluded_by;
};

// An address in the high bits, from its leading parts.
template <int kPartWidth>
constexpr Bits leading(std::initializer_list<Bits> parts) {
  Bits address = 0;
  for (int shift = 128; Bits part : parts) address |= part << (shift -= kPartWidth);
  return address;
}
constexpr auto ipv4 = leading<8>;
constexpr auto ipv6 = leading<16>;

// From RFC 6890, with PHP's choice of what is reserved.
constexpr Range kIpv4Ranges[] = {
    {ipv4({10}), 8, kNoPrivateRange},        {ipv4({172, 16}), 12, kNoPrivateRange},
    {ipv4({192, 168}), 16, kNoPrivateRange}, {ipv4({0}), 8, kNoReservedRange},
    {ipv4({127}), 8, kNoReservedRange},      {ipv4({169, 254}), 16, kNoReservedRange},
    {ipv4({240}), 4, kNoReservedRange},      {ipv4({100, 64}), 10, kGlobalRange},
    {ipv4({192}), 24, kGlobalRange},         {ipv4({192, 0, 2}), 24, kGlobalRange},
    {ipv4({198, 18}), 15, kGlobalRange},     {ipv4({198, 51, 100}), 24, kGlobalRange},
    {ipv4({203, 0, 113}), 24, kGlobalRange}};
constexpr Range kIpv6Ranges[] = {{ipv6({0xfc00}), 7, kNoPrivateRange},
                                 {ipv6({0}), 127, kNoReservedRange},
                                 {ipv6({0x5f}), 16, kNoReservedRange},
                                 {ipv6({0xfe80}), 10, kNoReservedRange},
                                 {ipv6({0x2001, 0xdb8}), 32, kNoReservedRange},
                                 {ipv6({0x2001, 0x10}), 28, kNoReservedRange},
                                 {ipv6({0x3ff0}), 12, kNoReservedRange},
                                 {ipv6({0, 0, 0, 0, 0, 0xffff}), 96, kGlobalRange},
                                 {ipv6({0x100}), 64, kGlobalRange},
                                 {ipv6({0x2001}), 23, kGlobalRange}};

// The address in the high bits.
std::optional<Bits> parse_address(StringView text) {
  if (std::optional<uint32_t> address = parse_ipv4(text)) return Bits{*address} << 96;
  if (std::optional<Ipv6Address> address = parse_ipv6(text)) return address->bits;
  return std::nullopt;
}

bool is_excluded(Bits address, std::span<const Range> ranges, const Rule& rule) {
  return std::ranges::any_of(ranges, [&](const Range& range) {
    return rule.has(range.excluded_by | kGlobalRange) &&
           (address ^ range.first) >> (128 - range.prefix_length) == 0;
  });
}

struct Groups {
  Bits bits = 0;
  int count = 0;
};

// Groups divided by single colons.
std::optional<Groups> parse_groups(StringView text, bool may_end_in_ipv4) {
  Groups groups;
  if (text.empty()) return groups;
  do {
    if (std::optional<uint32_t> tail = may_end_in_ipv4 ? parse_ipv4(text) : std::nullopt)
      return Groups{groups.bits << 32 | *tail, groups.count + 2};
    StringView digits = take_while(text, ascii::is_hex);
    if (digits.empty() || digits.size() > 4 || groups.count == 8) return std::nullopt;
    uint16_t group = 0;
    std::from_chars(digits.begin(), digits.end(), group, 16);
    groups = {groups.bits << 16 | group, groups.count + 1};
  } while (take(text, ':'));
  return text.empty() ? std::optional(groups) : std::nullopt;
}

}  // namespace

std::optional<uint32_t> parse_ipv4(StringView text) {
  uint32_t address = 0;
  for (int i = 0; i < 4; ++i) {
    if (i > 0 && !take(text, '.')) return std::nullopt;
    StringView digits = take_while(text, is_digit);
    uint8_t part = 0;
    if (std::from_chars(digits.begin(), digits.end(), part).ec != std::errc()) return std::nullopt;
    if (digits.size() > 1 && digits[0] == '0') return std::nullopt;
    address = address << 8 | part;
  }
  return text.empty() ? std::optional(address) : std::nullopt;
}

std::optional<Ipv6Address> parse_ipv6(StringView text) {
  size_t gap = text.find("::");
  bool has_gap = gap != StringView::npos;
  std::optional<Groups> head = parse_groups(text.substr(0, gap), !has_gap);
  std::optional<Groups> tail = parse_groups(has_gap ? text.substr(gap + 2) : "", true);
  if (!head || !tail) return std::nullopt;
  int omitted = 8 - head->count - tail->count;
  if (has_gap ? omitted < 1 : omitted != 0) return std::nullopt;
  Bits high = head->count == 0 ? 0 : head->bits << (16 * (8 - head->count));
  return Ipv6Address{high | tail->bits, omitted};
}

Result<Value> validate_ip(const String& text, const Rule& rule) {
  bool is_ipv6 = text.view().contains(':');
  if (rule.has(kIpv4 | kIpv6) && !rule.has(is_ipv6 ? kIpv6 : kIpv4)) return rule.rejection();
  std::optional<Bits> address = parse_address(text);
  std::span<const Range> ranges = is_ipv6 ? std::span<const Range>(kIpv6Ranges) : kIpv4Ranges;
  return rule.verdict(address && !is_excluded(*address, ranges, rule), text);
}

Result<Value> validate_mac(const String& text, const Rule& rule) {
  Value wanted = rule.option("separator");
  if (wanted.is_string() && wanted.as_string().size() != 1)
    return option_error("separator", "must be one character long");
  bool is_dotted = text.size() == 14;
  if (!is_dotted && text.size() != 17) return rule.rejection();
  char separator = is_dotted ? '.' : text[2] == ':' ? ':' : '-';
  if (wanted.is_string() && wanted.as_string()[0] != separator) return rule.rejection();
  size_t period = is_dotted ? 5 : 3;
  for (size_t i = 0; i < text.size(); ++i) {
    if ((i + 1) % period == 0 ? text[i] != separator : !ascii::is_hex(text[i])) return rule.rejection();
  }
  return text;
}

}  // namespace phorc::filter
