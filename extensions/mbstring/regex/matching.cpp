#include "extensions/mbstring/regex/matching.stub.h"

#include "extensions/mbstring/regex/regex.h"
#include "extensions/mbstring/text.h"

namespace phorc::ext {
namespace {

using namespace mb;
using namespace mb::regex;
using enum Match::Outcome;

Result<bool> find_groups(const String& pattern, const String& subject, Reference& matches,
                         OnigOptionType flags) {
  if (pattern.empty()) return argument_error(1, "must not be empty");
  TRY(assign(matches, Array()));
  if (!is_valid(subject, *session->encoding)) return false;
  OnigRegex regex = compile(pattern, {session->options.flags | flags, session->options.syntax});
  if (!regex) return false;
  Match match(regex, subject);
  if (match.search(0) != Found) return false;
  TRY(assign(matches, match.groups(false, false)));
  return true;
}

}  // namespace

Value constant_MB_ONIGURUMA_VERSION() {
  return String::intern(onig_version());
}

Result<Value> mb_regex_encoding(const Value& encoding) {
  if (encoding.is_null()) return charset_for(*session->encoding)->name;
  const Encoding* chosen = find_encoding(encoding.as_string());
  if (!chosen || !charset_for(*chosen))
    return argument_error(1, "must be a valid encoding, \"{}\" given", encoding.as_string().c_str());
  session->encoding = chosen;
  return true;
}

Result<String> mb_regex_set_options(const Value& options) {
  return std::exchange(session->options, TRY(options_argument(options))).letters();
}

Result<bool> mb_ereg(const String& pattern, const String& string, Reference& matches) {
  return find_groups(pattern, string, matches, ONIG_OPTION_NONE);
}

Result<bool> mb_eregi(const String& pattern, const String& string, Reference& matches) {
  return find_groups(pattern, string, matches, ONIG_OPTION_IGNORECASE);
}

Result<bool> mb_ereg_match(const String& pattern, const String& string, const Value& options) {
  Options chosen = TRY(options_argument(options));
  OnigRegex regex = is_valid(string, *session->encoding) ? compile(pattern, chosen) : nullptr;
  return regex && Match(regex, string).is_at_start();
}

Result<Value> mb_split(const String& pattern, const String& string, Int limit) {
  OnigRegex regex = is_valid(string, *session->encoding) ? compile(pattern, session->options) : nullptr;
  if (!regex) return false;
  Match match(regex, string);
  Array pieces;
  size_t piece_start = 0;
  for (size_t offset = 0; offset < string.size() && (limit < 0 || Int(pieces.size()) + 1 < limit);) {
    Match::Outcome outcome = match.search(offset);
    if (outcome == NotFound) break;
    if (outcome == Found && match.end() <= offset) {
      ++offset;
      continue;
    }
    if (outcome == Failed || !within(Int(match.start()), Int(piece_start), Int(string.size()) - 1)) {
      builtin_warning("mbregex search failure in mbsplit(): {}",
                      outcome == Failed ? match.error() : error_text(ONIG_NO_SUPPORT_CONFIG));
      return false;
    }
    pieces.append(string.view().substr(piece_start, match.start() - piece_start));
    piece_start = offset = match.end();
  }
  pieces.append(string.view().substr(piece_start));
  return pieces;
}

}  // namespace phorc::ext
