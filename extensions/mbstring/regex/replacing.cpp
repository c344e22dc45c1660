#include "extensions/mbstring/regex/replacing.stub.h"

#include "extensions/mbstring/regex/regex.h"
#include "extensions/mbstring/text.h"

namespace phorc::ext {
namespace {

using namespace mb;
using namespace mb::regex;
using enum Match::Outcome;

struct BackReference {
  size_t size;
  int group = -1;  // Negative if it is to be copied as it is.
};

// Reads "\1", "\k<name>" or "\k'name'" from a text that starts with a backslash.
BackReference read_reference(StringView text, const Match& match) {
  if (text.size() < 2 || uint8_t(text[1]) >= 0x80 || text[1] == '\\') return {1};
  if (is_digit(text[1])) return {2, text[1] == '0' || match.allows_numbered_groups() ? text[1] - '0' : -1};
  if (!text.starts_with("\\k<") && !text.starts_with("\\k'")) return {2};
  size_t end = text.find(text[2] == '<' ? '>' : '\'', 3);
  if (end == StringView::npos) return {text.size()};
  StringView name = text.substr(3, end - 3);
  if (name.empty() || !std::ranges::all_of(name, is_digit)) return {end + 1, match.group_named(name)};
  Int number = std::min<Int>(to_int(name), INT32_MAX);
  return {end + 1, match.allows_numbered_groups() ? int(number) : -1};
}

void expand(StringBuilder& out, StringView replacement, const Match& match) {
  const Encoding& encoding = *session->encoding;
  while (!replacement.empty()) {
    bool has_sizes = encoding.lead_sizes || encoding.fixed_size;
    BackReference piece{has_sizes ? skip_characters(replacement, encoding, 1) : 2};
    if (piece.size == 1 && replacement[0] == '\\') piece = read_reference(replacement, match);
    bool is_group = size_t(piece.group) < match.group_count();
    out << (is_group ? match.text(piece.group).value_or("") : replacement.substr(0, piece.size));
    replacement.remove_prefix(std::min(piece.size, replacement.size()));
  }
}

// `write(out, match)` appends what takes a match's place.
Result<Value> replace(const String& pattern, const String& subject, const Value& letters,
                      OnigOptionType flags, auto write) {
  if (!is_valid(subject, *session->encoding)) return nullptr;
  Options options = TRY(options_argument(letters));
  OnigRegex regex = compile(pattern, {options.flags | flags, options.syntax});
  if (!regex) return false;
  Match match(regex, subject);
  StringBuilder out;
  StringView text = subject;
  for (size_t offset = 0; offset <= text.size();) {
    Match::Outcome outcome = match.search(offset);
    if (outcome == Failed) {
      builtin_warning("mbregex search failure in php_mbereg_replace_exec(): {}", match.error());
      return false;
    }
    out << text.substr(offset, outcome == Found ? std::max(match.start(), offset) - offset : kAll);
    if (outcome == NotFound) break;
    TRY(write(out, match));
    if (match.end() <= offset) out << text.substr(offset, 1);
    offset = std::max(match.end(), offset + 1);
  }
  return out.take();
}

auto expanding(const String& replacement) {
  return [&replacement](StringBuilder& out, const Match& match) {
    expand(out, replacement, match);
    return Status();
  };
}

}  // namespace

Result<Value> mb_ereg_replace(const String& pattern, const String& replacement, const String& string,
                              const Value& options) {
  return replace(pattern, string, options, ONIG_OPTION_NONE, expanding(replacement));
}

Result<Value> mb_eregi_replace(const String& pattern, const String& replacement, const String& string,
                               const Value& options) {
  return replace(pattern, string, options, ONIG_OPTION_IGNORECASE, expanding(replacement));
}

Result<Value> mb_ereg_replace_callback(const String& pattern, const Callable& callback, const String& string,
                                       const Value& options) {
  return replace(pattern, string, options, ONIG_OPTION_NONE,
                 [&](StringBuilder& out, const Match& match) -> Status {
                   Value replacement = TRY(call(callback, {match.groups("", "")}));
                   out << TRY(to_string(replacement));
                   return {};
                 });
}

}  // namespace phorc::ext
