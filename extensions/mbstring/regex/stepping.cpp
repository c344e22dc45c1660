// The request's one search that goes from match to match.
#include "extensions/mbstring/regex/stepping.stub.h"

#include "extensions/mbstring/regex/regex.h"
#include "extensions/mbstring/text.h"

namespace phorc::ext {
namespace {

using namespace mb;
using namespace mb::regex;

struct Search {
  std::optional<String> subject;
  OnigRegex regex = nullptr;
  size_t offset = 0;
  std::optional<Match> last;
};
constinit RequestLocal<Search> search;

// False after a warning.
Result<bool> change_pattern(const Value& pattern, const Value& letters) {
  Options options = TRY(options_argument(letters));
  if (pattern.is_null()) return true;
  OnigRegex regex = compile(pattern.as_string(), options);
  search->regex = regex;
  return regex != nullptr;
}

Result<bool> step(const Value& pattern, const Value& letters) {
  search->last.reset();
  if (!TRY(change_pattern(pattern, letters))) return false;
  if (!search->regex) return throw_error("No pattern was provided");
  if (!search->subject) return throw_error("No string was provided");
  size_t size = search->subject->size();
  Match match(search->regex, *search->subject);
  Match::Outcome outcome = search->offset > size ? Match::Outcome::NotFound : match.search(search->offset);
  if (outcome == Match::Outcome::Failed) {
    builtin_warning("mbregex search failure in mbregex_search(): {}", match.error());
    return false;
  }
  if (outcome == Match::Outcome::NotFound) {
    search->offset = size;
    return false;
  }
  search->offset = match.end() >= search->offset ? match.end() : search->offset + 1;
  search->last = std::move(match);
  return true;
}

}  // namespace

Result<bool> mb_ereg_search(const Value& pattern, const Value& options) {
  return step(pattern, options);
}

Result<Value> mb_ereg_search_pos(const Value& pattern, const Value& options) {
  if (!TRY(step(pattern, options))) return false;
  return Array::of({search->last->start(), search->last->end() - search->last->start()});
}

Result<Value> mb_ereg_search_regs(const Value& pattern, const Value& options) {
  return TRY(step(pattern, options)) ? mb_ereg_search_getregs() : false;
}

Result<bool> mb_ereg_search_init(const String& string, const Value& pattern, const Value& options) {
  if (pattern.is_string() && pattern.as_string().empty()) return argument_error(2, "must not be empty");
  if (!TRY(change_pattern(pattern, options))) return false;
  bool is_searchable = is_valid(string, *session->encoding);
  search->subject = string;
  search->offset = is_searchable ? 0 : string.size();
  search->last.reset();
  return is_searchable;
}

Result<Value> mb_ereg_search_getregs() {
  return search->last ? Value(search->last->groups("", false)) : Value(false);
}

Result<Int> mb_ereg_search_getpos() {
  return Int(search->offset);
}

Result<bool> mb_ereg_search_setpos(Int offset) {
  Int size = search->subject ? Int(search->subject->size()) : INT64_MAX;
  if (offset < 0 && search->subject) offset += size;
  if (!within(offset, 0, size)) return argument_error(1, "is out of range");
  search->offset = offset;
  return true;
}

}  // namespace phorc::ext
