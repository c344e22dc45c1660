// htmlspecialchars(), htmlentities() and their inverses.
#include "extensions/standard/html/entities.stub.h"

#include "extensions/standard/html/charset.h"
#include "extensions/standard/html/entity_table.h"
#include "extensions/standard/string/bytes.h"

namespace phorc::ext {
namespace {

using html::Charset;
using html::Entity;
using html::EntityTable;

enum Flag : uint8_t {
  kSingleQuotes = 1,
  kDoubleQuotes = 2,
  kIgnoreInvalid = 4,
  kSubstituteInvalid = 8,
  kDoctypeMask = 48,
  kSubstituteDisallowed = 128,
};
enum class Doctype : uint8_t { Html4 = 0, Xml = 16, Xhtml = 32, Html5 = 48 };
enum class Scope : bool { SpecialCharacters, AllEntities };

constexpr char32_t kMaxCode = 0x10ffff;
constexpr ByteSet kAmpersand(StringView("&"));
constexpr ByteSet kSpecial(StringView("&<>\"'"));
constexpr ByteSet kSpecialOrWide([](char c) { return kSpecial.has(c) || uint8_t(c) >= 0x80; });
constexpr ByteSet kEveryByte([](char) { return true; });

// A character reference as written: "&name;" or "&#code;".
struct CharacterReference {
  size_t length;
  StringView name;
  char32_t code = 0;
};

std::optional<CharacterReference> read_reference(StringView text) {
  bool is_numeric = text.starts_with("&#");
  int base = !is_numeric ? 36 : text.size() > 2 && to_lower(text[2]) == 'x' ? 16 : 10;
  size_t start = !is_numeric ? 1 : base == 10 ? 2 : 3;
  size_t end = start;
  char32_t code = 0;
  for (; end < text.size() && ascii::digit_value(text[end]) < base; ++end) {
    code = std::min<char32_t>(code * base + ascii::digit_value(text[end]), kMaxCode + 1);
  }
  if (end == start || text.substr(end, 1) != ";" || (is_numeric && code > kMaxCode)) return std::nullopt;
  return CharacterReference{end + 1, is_numeric ? "" : text.substr(1, end - 1), code};
}

bool is_noncharacter(char32_t code) {
  return (code & 0xfffe) == 0xfffe || (code >= 0xfdd0 && code <= 0xfdef);
}

class Translator {
 public:
  Translator(Scope scope, Int flags, const Charset& charset)
      : scope_(scope), flags_(flags), doctype_(Doctype(flags & kDoctypeMask)), charset_(charset) {}

  String encode(const String& text, bool double_encode) const {
    bool names_all = encodes_all();
    bool checks_all = has(kSubstituteDisallowed) || (names_all && doctype_ == Doctype::Html5);
    bool is_invalid = false;
    String result = rewrite_bytes(
        text, checks_all ? kEveryByte : kSpecialOrWide, [&](StringBuilder& out, StringView rest) -> size_t {
          if (size_t length = rest[0] == '&' && !double_encode ? valid_reference_length(rest) : 0) {
            out << rest.substr(0, length);
            return length;
          }
          utf8::Decoded decoded = charset_.decode(rest);
          if (decoded.is_valid()) return encode_character(out, rest, decoded, names_all);
          if (!has(kIgnoreInvalid)) out << replacement();
          is_invalid = !has(kIgnoreInvalid) && !has(kSubstituteInvalid);
          return is_invalid ? rest.size() : decoded.length;
        });
    return is_invalid ? String() : result;
  }

  String decode(const String& text) const {
    return rewrite_bytes(text, kAmpersand, [&](StringBuilder& out, StringView rest) -> size_t {
      std::optional<CharacterReference> reference = read_reference(rest);
      if (reference && decode_reference(out, *reference)) return reference->length;
      out << '&';
      return 1;
    });
  }

  Array translation_table() const {
    Array table;
    for (const Entity& entity : (encodes_all() ? entities() : EntityTable::basic()).all()) {
      StringBuilder text;
      if (entity.code == '\'' || is_left_alone(entity.code) || !charset_.append(text, entity.code)) continue;
      if (entity.second_code && !charset_.append(text, entity.second_code)) continue;
      table.set(text.take(), format("&{};", entity.name));
      if (entity.code == '&' && has(kSingleQuotes)) table.set("'", apostrophe());
    }
    return table;
  }

 private:
  bool has(Flag flag) const { return (flags_ & flag) != 0; }
  bool encodes_all() const {
    return scope_ == Scope::AllEntities && !charset_.is_east_asian() && doctype_ != Doctype::Xml;
  }
  bool is_left_alone(char32_t code) const {
    return (code == '\'' && !has(kSingleQuotes)) || (code == '"' && !has(kDoubleQuotes));
  }
  StringView replacement() const { return charset_.is_utf8() ? "\xef\xbf\xbd" : "&#xFFFD;"; }

  StringView apostrophe() const {
    return doctype_ == Doctype::Html4 || (doctype_ == Doctype::Xhtml && encodes_all()) ? "&#039;" : "&apos;";
  }

  const EntityTable& entities() const {
    if (doctype_ == Doctype::Xml) return EntityTable::basic();
    return doctype_ == Doctype::Html5 ? EntityTable::html5() : EntityTable::html4();
  }

  const Entity* find_entity(const EntityTable& table, StringView name) const {
    static constexpr Entity kApostrophe{'\'', 0, "apos"};
    return name == kApostrophe.name && doctype_ != Doctype::Html4 ? &kApostrophe : table.named(name);
  }

  // Whether the document type allows a character to appear as itself.
  bool allows(char32_t code) const {
    if (code < ' ')
      return code == '\t' || code == '\n' || code == '\r' || (code == '\f' && doctype_ == Doctype::Html5);
    if (utf8::is_surrogate(code)) return false;
    if (doctype_ == Doctype::Xml || doctype_ == Doctype::Xhtml) return code != 0xfffe && code != 0xffff;
    return (code < 0x7f || code >= 0xa0) && (doctype_ == Doctype::Html4 || !is_noncharacter(code));
  }

  bool allows_by_number(char32_t code) const {
    if (doctype_ == Doctype::Html5) return utf8::is_surrogate(code) || (code != '\r' && allows(code));
    return doctype_ == Doctype::Html4 || allows(code);
  }

  size_t valid_reference_length(StringView text) const {
    std::optional<CharacterReference> reference = read_reference(text);
    if (!reference) return 0;
    bool is_valid = reference->name.empty() ? !has(kSubstituteDisallowed) || allows_by_number(reference->code)
                                            : find_entity(entities(), reference->name) != nullptr;
    return is_valid ? reference->length : 0;
  }

  // Writes the entity for the next one or two characters, if there is one, and gives their length.
  size_t encode_by_name(StringBuilder& out, StringView rest, utf8::Decoded first) const {
    std::span<const Entity> candidates = entities().starting_with(first.code);
    for (size_t i = candidates.size(); i-- > 0;) {
      utf8::Decoded second{0, 0};
      if (candidates[i].second_code && rest.size() > first.length)
        second = charset_.decode(rest.substr(first.length));
      if (second.code != candidates[i].second_code) continue;
      out << '&' << candidates[i].name << ';';
      return first.length + second.length;
    }
    return 0;
  }

  size_t encode_character(StringBuilder& out, StringView rest, utf8::Decoded character,
                          bool names_all) const {
    char32_t code = is_left_alone(character.code) ? ' ' : character.code;
    if (size_t length = names_all && code != '\'' ? encode_by_name(out, rest, {code, character.length}) : 0)
      return length;
    switch (code) {
      case '&': out << "&amp;"; break;
      case '<': out << "&lt;"; break;
      case '>': out << "&gt;"; break;
      case '"': out << "&quot;"; break;
      case '\'': out << apostrophe(); break;
      default:
        // Without the need for code points, only the range that all the sets share is judged.
        bool is_judged =
            has(kSubstituteDisallowed) && (names_all || code < '~' || charset_.follows_unicode());
        bool is_allowed = !is_judged || (code != Charset::kUnmapped && allows(code));
        out << (is_allowed ? rest.substr(0, character.length) : replacement());
    }
    return character.length;
  }

  bool decode_reference(StringBuilder& out, const CharacterReference& reference) const {
    bool decodes_all = scope_ == Scope::AllEntities;
    Entity entity{reference.code, 0, ""};
    if (!reference.name.empty()) {
      const Entity* found = find_entity(decodes_all ? entities() : EntityTable::basic(), reference.name);
      if (!found) return false;
      entity = *found;
    } else if (!allows(entity.code) || !allows_by_number(entity.code)) {
      return false;
    }
    if (!decodes_all && (entity.code >= 0x80 || !kSpecial.has(char(entity.code)))) return false;
    if (is_left_alone(entity.code) || (entity.second_code && !charset_.is_utf8())) return false;
    return charset_.append(out, entity.code) &&
           (!entity.second_code || charset_.append(out, entity.second_code));
  }

  Scope scope_;
  Int flags_;
  Doctype doctype_;
  const Charset& charset_;
};

const Charset& charset_argument(const Value& encoding) {
  return Charset::named(encoding.is_null() ? "" : encoding.as_string().view());
}

}  // namespace

Result<String> htmlspecialchars(const String& string, Int flags, const Value& encoding, bool double_encode) {
  return Translator(Scope::SpecialCharacters, flags, charset_argument(encoding))
      .encode(string, double_encode);
}

Result<String> htmlentities(const String& string, Int flags, const Value& encoding, bool double_encode) {
  const Charset& charset = charset_argument(encoding);
  if (charset.is_east_asian()) {
    builtin_diagnostic(
        kNotice,
        "Only basic entities substitution is supported for multi-byte encodings other than UTF-8; "
        "functionality is equivalent to htmlspecialchars");
  }
  return Translator(Scope::AllEntities, flags, charset).encode(string, double_encode);
}

Result<String> htmlspecialchars_decode(const String& string, Int flags) {
  return Translator(Scope::SpecialCharacters, flags, Charset::utf8()).decode(string);
}

Result<String> html_entity_decode(const String& string, Int flags, const Value& encoding) {
  if (!string.view().contains('&')) return string;
  return Translator(Scope::AllEntities, flags, charset_argument(encoding)).decode(string);
}

Result<Array> get_html_translation_table(Int table, Int flags, const String& encoding) {
  const Charset& charset = Charset::named(passed_argument_count() > 2 ? encoding.view() : "");
  return Translator(table != 0 ? Scope::AllEntities : Scope::SpecialCharacters, flags, charset)
      .translation_table();
}

}  // namespace phorc::ext
