#include "extensions/standard/encoding/url.stub.h"
#include "extensions/standard/string/bytes.h"

namespace phorc::ext {
namespace {

enum Component : uint8_t {
  kScheme,
  kHost,
  kPort,
  kUser,
  kPassword,
  kPath,
  kQuery,
  kFragment,
  kComponentCount
};
constexpr const char* kComponentNames[] = {"scheme", "host", "port",  "user",
                                           "pass",   "path", "query", "fragment"};
constexpr size_t kMaxPortDigits = 5;

// Each step gives false if the URL is seriously malformed.
class UrlParser {
 public:
  bool parse(StringView url) {
    size_t colon = url.find(':');
    if (colon == kNotFound) return parse_without_scheme(url);
    if (colon == 0) return parse_leading_port(url, colon);
    auto fits_scheme = [](char c) { return ascii::is_alphanumeric(c) || c == '+' || c == '.' || c == '-'; };
    StringView rest = url.substr(colon + 1);
    if (!std::all_of(url.begin(), url.begin() + colon, fits_scheme)) {
      bool may_be_port = !rest.empty() && colon < url.find_first_of("?#");
      return may_be_port ? parse_leading_port(url, colon) : parse_without_scheme(url);
    }
    size_t digits = leading_digits(rest);
    bool is_port = digits > 0 && digits <= kMaxPortDigits && (digits == rest.size() || rest[digits] == '/');
    if (is_port) return parse_leading_port(url, colon);
    set(kScheme, url.substr(0, colon));
    if (rest.empty()) return true;
    if (!rest.starts_with("//")) return parse_path(rest);
    if (!equals_ignoring_case(url.substr(0, colon), "file") || !rest.starts_with("///"))
      return parse_authority(rest.substr(2));
    bool has_drive = rest.size() > 4 && rest[4] == ':';
    return parse_path(rest.substr(has_drive ? 3 : 2));
  }

  Value parts[kComponentCount];

 private:
  static size_t leading_digits(StringView text) {
    return std::min(text.find_first_not_of("0123456789"), text.size());
  }

  void set(Component component, StringView text) {
    String copy = text;
    auto is_control = [](uint8_t c) { return c < ' ' || c == 127; };
    if (std::any_of(text.begin(), text.end(), is_control)) {
      char* bytes = copy.mutable_data();
      std::replace_if(bytes, bytes + text.size(), is_control, '_');
    }
    parts[component] = std::move(copy);
  }

  bool set_port(const String& digits) {
    char* end = nullptr;
    Int port = std::strtol(digits.c_str(), &end, 10);
    parts[kPort] = port;
    return digits.size() <= kMaxPortDigits && end != digits.c_str() && port >= 0 && port <= UINT16_MAX;
  }

  bool parse_without_scheme(StringView url) {
    return url.starts_with("//") ? parse_authority(url.substr(2)) : parse_path(url);
  }

  // As in "host:80/path".
  bool parse_leading_port(StringView url, size_t colon) {
    StringView rest = url.substr(colon + 1);
    size_t digits = leading_digits(rest);
    if (rest.empty()) return false;
    if (digits == 0 || digits > kMaxPortDigits || (digits < rest.size() && rest[digits] != '/'))
      return parse_without_scheme(url);
    return set_port(rest.substr(0, digits)) && parse_authority(url.substr(url.starts_with("//") ? 2 : 0));
  }

  bool parse_authority(StringView text) {
    StringView host = text.substr(0, text.find_first_of("/?#"));
    StringView rest = text.substr(host.size());
    if (size_t at = host.rfind('@'); at != kNotFound) {
      size_t colon = std::min(host.find(':'), at);
      set(kUser, host.substr(0, colon));
      if (colon < at) set(kPassword, host.substr(colon + 1, at - colon - 1));
      host.remove_prefix(at + 1);
    }
    size_t colon = host.starts_with('[') && host.ends_with(']') ? kNotFound : host.rfind(':');
    bool has_port = colon != kNotFound && colon + 1 < host.size();
    if (has_port && parts[kPort].is_null() && !set_port(host.substr(colon + 1))) return false;
    host = host.substr(0, colon);
    set(kHost, host);
    return !host.empty() && (rest.empty() || parse_path(rest));
  }

  bool parse_path(StringView text) {
    bool is_empty = text.empty();
    for (auto [mark, component] : {std::pair{'#', kFragment}, std::pair{'?', kQuery}}) {
      size_t position = text.find(mark);
      if (position != kNotFound) set(component, text.substr(position + 1));
      text = text.substr(0, position);
    }
    if (!text.empty() || is_empty) set(kPath, text);
    return true;
  }
};

}  // namespace

Result<Value> parse_url(const String& url, Int component) {
  UrlParser parser;
  if (!parser.parse(url)) return false;
  if (component >= kComponentCount)
    return argument_error(2, "must be a valid URL component identifier, {} given", component);
  if (component >= 0) return parser.parts[component];
  Array result = Array::map(kComponentCount);
  for (size_t i = 0; i < kComponentCount; ++i) {
    if (!parser.parts[i].is_null()) result.set(String::intern(kComponentNames[i]), parser.parts[i]);
  }
  return result;
}

}  // namespace phorc::ext
