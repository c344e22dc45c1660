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
  StringView first;
  int prefix_length;
  Flag excluded_by;
};

// From RFC 6890, with PHP's choice of what is reserved.
constexpr Range kIpv4Ranges[] = {{"10.0.0.0", 8, kNoPrivateRange},     {"172.16.0.0", 12, kNoPrivateRange},
                                 {"192.168.0.0", 16, kNoPrivateRange}, {"0.0.0.0", 8, kNoReservedRange},
                                 {"127.0.0.0", 8, kNoReservedRange},   {"169.254.0.0", 16, kNoReservedRange},
                                 {"240.0.0.0", 4, kNoReservedRange},   {"100.64.0.0", 10, kGlobalRange},
                                 {"192.0.0.0", 24, kGlobalRange},      {"192.0.2.0", 24, kGlobalRange},
                                 {"198.18.0.0", 15, kGlobalRange},     {"198.51.100.0", 24, kGlobalRange},
                                 {"203.0.113.0", 24, kGlobalRange}};
constexpr Range kIpv6Ranges[] = {{"fc00::", 7, kNoPrivateRange},       {"::", 127, kNoReservedRange},
                                 {"5f::", 16, kNoReservedRange},       {"fe80::", 10, kNoReservedRange},
                                 {"2001:db8::", 32, kNoReservedRange}, {"2001:10::", 28, kNoReservedRange},
                                 {"3ff0::", 12, kNoReservedRange},     {"::ffff:0:0", 96, kGlobalRange},
                                 {"100::", 64, kGlobalRange},          {"2001::", 23, kGlobalRange}};

// The address in the high bits.
std::optional<Bits> parse_address(StringView text) {
  if (std::optional<uint32_t> address = parse_ipv4(text)) return Bits{*address} << 96;
  if (std::optional<Ipv6Address> address = parse_ipv6(text)) return address->bits;
  return std::nullopt;
}

bool is_excluded(Bits address, std::span<const Range> ranges, const Rule& rule) {
  return std::ranges::any_of(ranges, [&](const Range& range) {
    return rule.has(range.excluded_by | kGlobalRange) &&
           (address ^ *parse_address(range.first)) >> (128 - range.prefix_length) == 0;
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
