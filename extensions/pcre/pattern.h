#pragma once

#include <string>
#include <vector>

#include "runtime/value/array.h"

struct pcre2_real_code_8;

namespace phorc::pcre {

// The values of the PREG_*_ERROR constants.
enum class Error : uint8_t {
  None,
  Internal,
  BacktrackLimit,
  RecursionLimit,
  BadUtf8,
  BadUtf8Offset,
  JitStackLimit
};
Error& last_error();

// A compiled regular expression, in process memory.
struct Pattern {
  pcre2_real_code_8* code = nullptr;
  uint32_t group_count = 0;  // With the whole match.
  bool is_utf = false;
  bool has_machine_code = false;
  uint32_t users = 0;              // The cache keeps a pattern while a Matcher uses it.
  std::vector<std::string> names;  // By group; empty if no group has a name.
};

// Compiles a delimited expression such as "/a+/i", or finds it in the cache. Null, after a warning, if it is
// malformed. The result is valid until the next call, unless a Matcher holds it.
Pattern* find_pattern(const String& expression);

// Finds the successive matches in a subject.
class Matcher {
 public:
  Matcher(Pattern& pattern, const String& subject, size_t offset = 0);
  Matcher(const Matcher&) = delete;
  ~Matcher() { --pattern_.users; }

  // False at the end, and after an error, which goes to last_error().
  bool next();
  bool failed() const { return failed_; }
  // Makes the next match skip an empty one at the current offset.
  void refuse_empty_match() { follows_empty_match_ = true; }

  // What follows describes the last match, until any Matcher runs again.
  const Pattern& pattern() const { return pattern_; }
  // The groups up to the last one that took part.
  uint32_t count() const { return count_; }
  bool has(uint32_t group) const { return group < count_ && start(group) != kUnset; }
  size_t start(uint32_t group = 0) const { return offsets_[2 * size_t{group}]; }
  size_t end(uint32_t group = 0) const { return offsets_[2 * size_t{group} + 1]; }
  StringView text(uint32_t group) const {
    return has(group) ? StringView(subject_.data() + start(group), end(group) - start(group)) : "";
  }
  // The name that the last (*MARK) passed, or null.
  const char* mark() const;

 private:
  static constexpr size_t kUnset = ~size_t{0};

  int run(uint32_t options);
  bool fail(Error error);

  Pattern& pattern_;
  const String& subject_;
  size_t offset_;
  const size_t* offsets_ = nullptr;
  uint32_t count_ = 0;
  bool is_checked_;  // The subject needs no check for valid UTF-8.
  bool follows_empty_match_ = false;
  bool failed_ = false;
};

enum CaptureFlag : uint16_t { kOffsetCapture = 256, kUnmatchedAsNull = 512 };

// A group's entry in $matches, and all of $matches.
Value capture_of(const Matcher& matcher, uint32_t group, Int flags);
Array captures_of(const Matcher& matcher, Int flags);

}  // namespace phorc::pcre
