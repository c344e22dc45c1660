#include "extensions/standard/string/replace.stub.h"

#include "extensions/standard/array/elements.h"
#include "extensions/standard/string/bytes.h"

namespace phorc::ext {
namespace {

// Matches are looked for in `searched`, which is the subject or its lower-case copy.
String replace_all(const String& subject, StringView searched, StringView needle, StringView replacement,
                   Int& count) {
  size_t found = needle.empty() ? kNotFound : find_bytes(searched, needle);
  if (found == kNotFound) return subject;
  size_t matches = 1;
  if (replacement.size() > needle.size()) {
    for (size_t at = found; (at = find_bytes(searched, needle, at + needle.size())) != kNotFound;) ++matches;
  }
  size_t growth = std::max(replacement.size(), needle.size()) - needle.size();
  String result = String::uninitialized(heap::checked_size(matches, growth, subject.size()));
  char* target = result.mutable_data();
  size_t copied = 0;
  for (; found != kNotFound; found = find_bytes(searched, needle, copied)) {
    target = put_bytes(put_bytes(target, {subject.data() + copied, found - copied}), replacement);
    copied = found + needle.size();
    ++count;
  }
  result.resize(put_bytes(target, subject.view().substr(copied)) - result.data());
  return result;
}

// Gives an array's values in turn, then nothing; or a scalar every time.
class Sequence {
 public:
  explicit Sequence(const Value& source) : source_(source) {}

  Borrowed next() {
    if (!source_.is_array()) return Borrowed(source_);
    const Array& array = source_.as_array();
    position_ = array.seek(position_);
    return position_ < array.end_position() ? array.value_at(position_++) : Borrowed();
  }

  Result<String> next_string() {
    Borrowed value = next();
    return value ? to_string(*value) : String();
  }

 private:
  const Value& source_;
  Array::Position position_ = 0;
};

class Replacer {
 public:
  Replacer(const Value& search, const Value& replace, bool ignores_case)
      : search_(search), replace_(replace), ignores_case_(ignores_case) {}

  Result<Value> run(const Value& subject, Reference& count) {
    if (search_.is_string() && replace_.is_array()) {
      return argument_type_error(2, "must be of type string when argument #1 ($search) is a string");
    }
    Value result =
        subject.is_string() ? Value(TRY(in_string(subject.as_string()))) : TRY(in_array(subject.as_array()));
    if (passed_argument_count() > 3) TRY(assign(count, count_));
    return result;
  }

 private:
  String replace_one(const String& subject, const String& needle, StringView replacement) {
    if (!ignores_case_) return replace_all(subject, subject, needle, replacement, count_);
    return replace_all(subject, ascii::lower_case(subject), ascii::lower_case(needle), replacement, count_);
  }

  Result<String> in_string(String subject) {
    if (search_.is_string()) return replace_one(subject, search_.as_string(), replace_.as_string());
    Sequence replacements(replace_);
    for (auto [key, search] : search_.as_array()) {
      if (subject.empty()) break;
      String needle = TRY(to_string(search));
      subject = replace_one(subject, needle, TRY(replacements.next_string()));
    }
    return subject;
  }

  Result<Value> in_array(const Array& subjects) {
    Array results = empty_like(subjects, subjects.size());
    for (auto [key, subject] : subjects) results.set(key, TRY(in_string(TRY(to_string(subject)))));
    return results;
  }

  const Value& search_;
  const Value& replace_;
  bool ignores_case_;
  Int count_ = 0;
};

String replace_window(StringView text, StringView replacement, Int offset, std::optional<Int> length) {
  Window window = Window::within(text.size(), offset, length);
  String result = String::uninitialized(text.size() - window.length + replacement.size());
  char* target = put_bytes(put_bytes(result.mutable_data(), text.substr(0, window.start)), replacement);
  put_bytes(target, text.substr(window.start + window.length));
  return result;
}

String translate_bytes(const String& string, StringView from, StringView to) {
  size_t count = std::min(from.size(), to.size());
  if (count == 0 || (count == 1 && !string.view().contains(from[0]))) return string;
  String result = String::uninitialized(string.size());
  if (count == 1) {
    std::replace_copy(string.begin(), string.end(), result.mutable_data(), from[0], to[0]);
    return result;
  }
  char table[256];
  for (int byte = 0; byte < 256; ++byte) table[byte] = char(byte);
  for (size_t i = 0; i < count; ++i) table[uint8_t(from[i])] = to[i];
  std::transform(string.begin(), string.end(), result.mutable_data(),
                 [&](uint8_t byte) { return table[byte]; });
  return result;
}

// The longest key of an array at each position of a text.
class KeyMatcher {
 public:
  KeyMatcher(const Array& pairs, size_t text_size) : pairs_(pairs) {
    for (auto [key, value] : pairs.stored()) {
      String text = key.to_string();
      if (text.empty()) builtin_warning("Ignoring replacement of empty string");
      if (text.empty() || text.size() > text_size) continue;
      first_bytes_.add(text[0]);
      last_bytes_.add(text[text.size() - 1]);
      auto place = std::lower_bound(lengths_.begin(), lengths_.end(), text.size(), std::greater());
      if (place == lengths_.end() || *place != text.size()) lengths_.insert(place, text.size());
    }
  }

  size_t next_candidate(StringView text, size_t start) const { return first_bytes_.find(text, start); }

  // The value of the longest key that starts the text, and that key's length.
  std::pair<Borrowed, size_t> match(StringView text) const {
    for (size_t length : lengths_) {
      if (length > text.size() || !last_bytes_.has(text[length - 1])) continue;
      if (Borrowed value = pairs_.find(text.substr(0, length))) return {value, length};
    }
    return {};
  }

 private:
  const Array& pairs_;
  ByteSet first_bytes_;
  ByteSet last_bytes_;
  Vector<size_t> lengths_;  // Longest first.
};

Result<String> translate_pairs(const String& string, const Array& pairs) {
  if (string.empty() || pairs.empty()) return string;
  StringView text = string;
  KeyMatcher matcher(pairs, text.size());
  StringBuilder out;
  size_t copied = 0;
  for (size_t at = 0; (at = matcher.next_candidate(text, at)) < text.size();) {
    auto [value, length] = matcher.match(text.substr(at));
    if (!value) {
      ++at;
      continue;
    }
    out << text.substr(copied, at - copied) << TRY(to_string(*value));
    copied = at += length;
  }
  if (copied == 0) return string;
  out << text.substr(copied);
  return out.take();
}

}  // namespace

Result<Value> str_replace(const Value& search, const Value& replace, const Value& subject, Reference& count) {
  return Replacer(search, replace, false).run(subject, count);
}

Result<Value> str_ireplace(const Value& search, const Value& replace, const Value& subject,
                           Reference& count) {
  return Replacer(search, replace, true).run(subject, count);
}

Result<Value> substr_replace(const Value& string, const Value& replace, const Value& offset,
                             const Value& length) {
  Sequence replacements(replace);
  Sequence offsets(offset);
  Sequence lengths(length);
  auto replace_next = [&](StringView text) -> Result<String> {
    Borrowed start = offsets.next();
    Int from = start ? to_int(*start) : 0;
    Borrowed size = lengths.next();
    std::optional<Int> count = size && !length.is_null() ? std::optional(to_int(*size)) : std::nullopt;
    return replace_window(text, TRY(replacements.next_string()), from, count);
  };
  if (string.is_string()) {
    if (offset.is_array() || length.is_array()) {
      return argument_type_error(offset.is_array() ? 3 : 4,
                                 "cannot be an array when working on a single string");
    }
    return replace_next(string.as_string());
  }
  Array results;
  for (auto [key, text] : string.as_array()) results.set(key, TRY(replace_next(TRY(to_string(text)))));
  return results;
}

Result<String> strtr(const String& string, const Value& from, const Value& to) {
  if (to.is_null() && !from.is_array()) return argument_type_error(2, "must be of type array, string given");
  if (to.is_null()) return translate_pairs(string, from.as_array());
  if (from.is_array()) return argument_type_error(2, "must be of type string, array given");
  return translate_bytes(string, from.as_string(), to.as_string());
}

}  // namespace phorc::ext
