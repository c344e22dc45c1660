// The mailboxes of RFC 5321, whose domain must have a dot.
#include "extensions/filter/addresses.h"
#include "extensions/filter/filter.h"
#include "extensions/filter/text.h"
#include "extensions/pcre/pattern.h"
#include "extensions/standard/string/bytes.h"
#include "extensions/standard/string/utf8.h"

namespace phorc::filter {
namespace {

class LocalPart {
 public:
  LocalPart(StringView text, bool allows_unicode) : rest_(text), allows_unicode_(allows_unicode) {}

  bool is_valid() {
    do {
      if (!(take(rest_, '"') ? take_quoted() : take_atom())) return false;
    } while (take(rest_, '.'));
    return rest_.empty() && length() <= 64;
  }
  // In characters, without the quotes and backslashes.
  size_t length() const { return length_ + words_ - 1; }

 private:
  static bool is_atom_byte(char c) {
    return ascii::is_alphanumeric(c) || StringView("!#$%&'*+-/=?^_`{|}~").contains(c);
  }
  static bool is_quotable(char c) { return c != '\0' && !StringView("\t\n\r \"\\").contains(c); }

  bool take_unicode_letter() {
    utf8::Decoded decoded = utf8::decode(rest_);
    if (!allows_unicode_ || !decoded.is_valid()) return false;
    String character = rest_.substr(0, decoded.length);
    pcre::Pattern* letter = pcre::find_pattern(R"(/[\pL\pN]/u)");
    if (!letter || !pcre::Matcher(*letter, character).next()) return false;
    rest_.remove_prefix(decoded.length);
    return true;
  }

  bool take_character(bool (*accepts)(char)) {
    if (rest_.empty()) return false;
    bool is_taken =
        uint8_t(rest_[0]) < 0x80 ? accepts(rest_[0]) && take(rest_, rest_[0]) : take_unicode_letter();
    length_ += is_taken;
    return is_taken;
  }

  bool take_atom() {
    ++words_;
    size_t before = length_;
    while (take_character(is_atom_byte)) continue;
    return length_ > before;
  }

  bool take_quoted() {
    ++words_;
    while (!take(rest_, '"')) {
      if (take(rest_, '\\')) {
        if (rest_.empty() || uint8_t(rest_[0]) >= 0x80) return false;
        rest_.remove_prefix(1);
        ++length_;
      } else if (!take_character(is_quotable)) {
        return false;
      }
    }
    return true;
  }

  StringView rest_;
  bool allows_unicode_;
  size_t length_ = 0;
  size_t words_ = 0;
};

bool is_address_literal(StringView text) {
  if (!equals_ignoring_case(text.substr(0, 5), "IPv6:")) return parse_ipv4(text).has_value();
  std::optional<Ipv6Address> address = parse_ipv6(text.substr(5));
  return address && address->omitted_groups != 1;
}

bool is_mail_domain(StringView name) {
  if (name.starts_with('[') && name.ends_with(']'))
    return is_address_literal(name.substr(1, name.size() - 2));
  if (!name.contains('.')) return false;
  StringView label;
  do {
    label = take_while(name, [](char c) { return ascii::is_alphanumeric(c) || c == '-'; });
    if (label.empty() || label.size() > 63 || label.front() == '-' || label.back() == '-') return false;
  } while (take(name, '.'));
  return name.empty() && ascii::is_letter(label[0]);
}

}  // namespace

Result<Value> validate_email(const String& text, const Rule& rule) {
  size_t at = text.view().rfind('@');
  if (at == StringView::npos || text.size() > 320) return rule.rejection();
  LocalPart local(text.view().substr(0, at), rule.has(kEmailUnicode));
  StringView domain = text.view().substr(at + 1);
  return rule.verdict(local.is_valid() && local.length() + 1 + domain.size() <= 254 && is_mail_domain(domain),
                      text);
}

}  // namespace phorc::filter
