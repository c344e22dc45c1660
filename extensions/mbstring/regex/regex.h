#pragma once

#include <oniguruma.h>

#include "extensions/mbstring/settings.h"

// Regular expressions on Oniguruma.
namespace phorc::mb::regex {

struct Charset {
  StringView name;
  StringView encodings;  // The names of those that it serves, separated by spaces.
  OnigEncoding onig;
};
// Null if Oniguruma lacks it.
const Charset* charset_for(const Encoding& encoding);

struct Options {
  OnigOptionType flags = ONIG_OPTION_NONE;
  OnigSyntaxType* syntax = ONIG_SYNTAX_RUBY;

  static Result<Options> parse(StringView letters);
  String letters() const;
};

// Compiled patterns last as long as the request.
struct Session {
  Session();
  ~Session();

  const Encoding* encoding;
  Options options = {ONIG_OPTION_MULTILINE | ONIG_OPTION_SINGLELINE};
  Array compiled;  // The address of each pattern, by its text and options.
};
extern RequestLocal<Session> session;

String error_text(int status, OnigErrorInfo* info = nullptr);
// Takes a string of letters, or null for the defaults.
Result<Options> options_argument(const Value& letters);
// Null after a warning.
OnigRegex compile(const String& pattern, Options options);

// The groups of a match.
class Match {
 public:
  enum class Outcome : uint8_t { Found, NotFound, Failed };

  Match(OnigRegex regex, String subject) : regex_(regex), subject_(std::move(subject)) {}

  Outcome search(size_t offset);
  // Whether the subject starts with a match.
  bool is_at_start() const;
  // Why the search failed.
  String error() const;

  size_t group_count() const { return spans_.size(); }
  size_t start() const { return spans_[0].first; }
  size_t end() const { return spans_[0].second; }
  // Nothing if the group took no part.
  std::optional<StringView> text(size_t group) const;
  // The last group of that name that took part. Negative if there is no such name.
  int group_named(StringView name) const;
  bool allows_numbered_groups() const { return onig_noname_group_capture_is_active(regex_); }
  // All groups by number and name. `empty` and `unused` stand for the numbered ones without text.
  Array groups(const Value& empty, const Value& unused) const;

 private:
  // Adds the named groups, with false for those that are empty.
  void add_names(Array& groups) const;

  OnigRegex regex_;
  String subject_;
  Vector<std::pair<int, int>> spans_;
  int status_ = 0;
};

}  // namespace phorc::mb::regex
