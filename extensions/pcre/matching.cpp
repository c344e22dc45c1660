// The functions that search without replacing.
#include "extensions/pcre/pattern.h"
#include "extensions/pcre/pcre.stub.h"
#include "extensions/standard/string/bytes.h"
#include "runtime/value/list.h"

namespace phorc::ext {
namespace {

using pcre::Error;
using pcre::Matcher;
using pcre::Pattern;

enum Order : uint8_t { kDefaultOrder, kPatternOrder, kSetOrder, kOrderMask = 255 };
enum SplitFlag : uint8_t { kNoEmpty = 1, kCaptureDelimiters = 2, kCaptureOffsets = 4 };
constexpr Int kInvertGrep = 1;

Array collect_by_group(Matcher& matcher, Int flags, Int& count) {
  const Pattern& pattern = matcher.pattern();
  Vector<Array> columns(pattern.group_count);
  Array marks;
  for (; matcher.next(); ++count) {
    for (uint32_t group = 0; group < pattern.group_count; ++group) {
      columns[group].append(pcre::capture_of(matcher, group, flags));
    }
    if (const char* mark = matcher.mark()) marks.set(count, mark);
  }
  Array result;
  for (uint32_t group = 0; group < pattern.group_count; ++group) {
    if (!pattern.names.empty() && !pattern.names[group].empty())
      result.set(pattern.names[group], columns[group]);
    result.append(std::move(columns[group]));
  }
  if (!marks.empty()) result.set("MARK", marks);
  return result;
}

// Gives what goes into $matches.
Array collect(Matcher& matcher, bool finds_all, bool captures, Int flags, Int& count) {
  if (captures && finds_all && (flags & kOrderMask) != kSetOrder)
    return collect_by_group(matcher, flags, count);
  Array sets;
  while (matcher.next()) {
    ++count;
    if (!finds_all) return captures ? pcre::captures_of(matcher, flags) : Array();
    if (captures) sets.append(pcre::captures_of(matcher, flags));
  }
  return sets;
}

Result<Value> match(const String& expression, const String& subject, Reference& matches, Int flags,
                    Int offset, bool finds_all) {
  Pattern* pattern = pcre::find_pattern(expression);
  if (!pattern) return false;
  if ((flags & kOrderMask) > (finds_all ? kSetOrder : kDefaultOrder)) {
    TRY(assign(matches, Array()));
    return argument_error(4, "must be a PREG_* constant");
  }
  if (offset < 0) offset = std::max<Int>(offset + Int(subject.size()), 0);
  // A reference that nothing else holds is the stand-in for an argument that was left out.
  bool captures = !matches.is_unique();
  bool failed = size_t(offset) > subject.size();
  pcre::last_error() = failed ? Error::Internal : Error::None;
  Int count = 0;
  Array found;
  if (!failed) {
    Matcher matcher(*pattern, subject, offset);
    found = collect(matcher, finds_all, captures, flags, count);
    failed = matcher.failed();
  }
  if (captures) TRY(assign(matches, std::move(found)));
  return failed ? Value(false) : Value(count);
}

}  // namespace

Result<Value> preg_match(const String& pattern, const String& subject, Reference& matches, Int flags,
                         Int offset) {
  return match(pattern, subject, matches, flags, offset, false);
}

Result<Value> preg_match_all(const String& pattern, const String& subject, Reference& matches, Int flags,
                             Int offset) {
  return match(pattern, subject, matches, flags, offset, true);
}

Result<Value> preg_split(const String& pattern, const String& subject, Int limit, Int flags) {
  Pattern* compiled = pcre::find_pattern(pattern);
  if (!compiled) return false;
  pcre::last_error() = Error::None;
  Array pieces = value_list(4);
  auto add = [&](StringView text, Int offset) {
    if (text.empty() && flags & kNoEmpty) return false;
    return pieces.append(flags & kCaptureOffsets ? Value(Array::of({text, offset})) : Value(text));
  };
  Matcher matcher(*compiled, subject);
  size_t start = 0;
  for (Int room = limit == 0 || limit == -1 ? INT64_MAX : limit; room > 1 && matcher.next();
       start = matcher.end()) {
    size_t end = std::max(matcher.start(), start);
    room -= add(subject.view().substr(start, end - start), Int(start));
    for (uint32_t group = 1; flags & kCaptureDelimiters && group < matcher.count(); ++group) {
      add(matcher.text(group), Int(matcher.start(group)));
    }
  }
  if (matcher.failed()) return false;
  add(subject.view().substr(start), Int(start));
  return pieces;
}

Result<Value> preg_grep(const String& pattern, const Array& array, Int flags) {
  if (!pcre::find_pattern(pattern)) return false;
  pcre::last_error() = Error::None;
  Array result;
  for (auto [key, value] : array.stored()) {
    String subject = TRY(to_string(value));
    // The conversion may have run code that pushed the pattern out of the cache.
    Matcher matcher(*pcre::find_pattern(pattern), subject);
    bool matches = matcher.next();
    if (matcher.failed()) break;
    if (matches != ((flags & kInvertGrep) != 0)) result.set(key, value);
  }
  return result;
}

Result<String> preg_quote(const String& str, const Value& delimiter) {
  static constexpr ByteSet kSpecial(StringView(".\\+*?[^$(){}=!><|:-#]\0", 22));
  ByteSet special = kSpecial;
  if (!delimiter.is_null()) special.add(delimiter.as_string()[0]);
  return rewrite_bytes(str, special, [](StringBuilder& out, StringView rest) {
    out << '\\' << (rest[0] == '\0' ? "000" : rest.substr(0, 1));
    return 1;
  });
}

Result<Int> preg_last_error() {
  return Int(pcre::last_error());
}

Result<String> preg_last_error_msg() {
  constexpr const char* kMessages[] = {
      "No error",
      "Internal error",
      "Backtrack limit exhausted",
      "Recursion limit exhausted",
      "Malformed UTF-8 characters, possibly incorrectly encoded",
      "The offset did not correspond to the beginning of a valid UTF-8 code point",
      "JIT stack limit exhausted",
  };
  return kMessages[size_t(pcre::last_error())];
}

}  // namespace phorc::ext
