// Domain names and URLs.
#include "extensions/filter/addresses.h"
#include "extensions/filter/filter.h"
#include "extensions/filter/text.h"
#include "extensions/standard/encoding/url.stub.h"
#include "extensions/standard/string/bytes.h"

namespace phorc::filter {
namespace {

bool is_host_label(StringView label, bool may_end_in_hyphen) {
  return label.front() != '-' && (may_end_in_hyphen || label.back() != '-') &&
         std::ranges::all_of(label, [](char c) { return ascii::is_alphanumeric(c) || c == '-'; });
}

bool is_domain(StringView name, bool must_be_host) {
  if (name.empty()) return !must_be_host;
  bool is_rooted = name.ends_with('.');
  if (is_rooted) name.remove_suffix(1);
  if (name.size() > 253) return false;
  do {
    StringView label = take_while(name, [](char c) { return c != '.'; });
    if (label.empty() || label.size() > 63) return false;
    // PHP overlooks a hyphen before the final dot.
    if (must_be_host && !is_host_label(label, is_rooted && name.empty())) return false;
  } while (take(name, '.'));
  return true;
}

bool is_web_host(StringView host) {
  if (host.starts_with('[') && host.ends_with(']'))
    return parse_ipv6(host.substr(1, host.size() - 2)).has_value();
  return is_domain(host, true);
}

bool is_user_information(StringView text) {
  for (size_t i = 0; i < text.size(); ++i) {
    bool is_escape =
        text[i] == '%' && i + 2 < text.size() && is_digit(text[i + 1]) && ascii::is_hex(text[i + 2]);
    if (!is_escape && !ascii::is_alphanumeric(text[i]) && !StringView("-._~!$&'()*+,;=:").contains(text[i]))
      return false;
  }
  return true;
}

bool is_url(const Array& parts, const Rule& rule) {
  StringView scheme;
  std::optional<StringView> host;
  Int missing = rule.flags & (kPathRequired | kQueryRequired);
  for (auto [key, part] : parts) {
    StringView name = key.as_string().view();
    if (name == "scheme") scheme = part.as_string().view();
    if (name == "host") host = part.as_string().view();
    if (name == "path") missing &= ~kPathRequired;
    if (name == "query") missing &= ~kQueryRequired;
    if ((name == "user" || name == "pass") && !is_user_information(part.as_string())) return false;
  }
  if (scheme.empty() || missing != 0) return false;
  if (!host) return scheme == "mailto" || scheme == "news" || scheme == "file";
  bool is_web = equals_ignoring_case(scheme, "http") || equals_ignoring_case(scheme, "https");
  return !is_web || is_web_host(*host);
}

}  // namespace

Result<Value> validate_domain(const String& text, const Rule& rule) {
  return rule.verdict(is_domain(text, rule.has(kHostName)), text);
}

Result<Value> validate_url(const String& text, const Rule& rule) {
  if (TRY(sanitize_url(text, rule)).as_string().size() != text.size()) return rule.rejection();
  Value parts = TRY(ext::parse_url(text, -1));
  return rule.verdict(parts.is_array() && is_url(parts.as_array(), rule), text);
}

}  // namespace phorc::filter
