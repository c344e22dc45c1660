#include "extensions/pcre/pattern.h"
#include "extensions/pcre/pcre.stub.h"
#include "extensions/standard/string/bytes.h"

namespace phorc::ext {
namespace {

using pcre::Matcher;

struct GroupReference {
  uint32_t group;
  size_t length;
};

// Reads "\1", "$12" or "${1}" at the start of a text.
std::optional<GroupReference> read_reference(StringView text) {
  bool is_braced = text.starts_with("${");
  size_t first = is_braced ? 2 : 1;
  GroupReference reference{0, first};
  for (; reference.length < std::min(first + 2, text.size()) && is_digit(text[reference.length]);
       ++reference.length) {
    reference.group = reference.group * 10 + (text[reference.length] - '0');
  }
  if (reference.length == first || (is_braced && text.substr(reference.length++, 1) != "}"))
    return std::nullopt;
  return reference;
}

void expand(StringBuilder& out, StringView replacement, const Matcher& matcher) {
  static constexpr ByteSet kMarks(StringView("\\$"));
  while (true) {
    size_t plain = kMarks.find(replacement);
    out << replacement.substr(0, plain);
    replacement.remove_prefix(plain);
    if (replacement.empty()) return;
    if (std::optional<GroupReference> reference = read_reference(replacement)) {
      out << matcher.text(reference->group);
      replacement.remove_prefix(reference->length);
    } else {
      bool escapes = replacement[0] == '\\' && replacement.size() > 1 && kMarks.has(replacement[1]);
      out << replacement[escapes];
      replacement.remove_prefix(escapes ? 2 : 1);
    }
  }
}

// A result of null stands for an error in a pattern or a match.
class Replacer {
 public:
  Replacer(Int limit, Int flags, bool filters) : limit_(limit), flags_(flags), filters_(filters) {}

  // With a callback, the replacement is unused.
  Result<Value> run(const Value& patterns, const Value& replacement, const Callable& callback,
                    const Value& subject) {
    auto replace = [&](const Value& text) -> Result<Value> {
      Int earlier = count_;
      Value result = TRY(with_each_pattern(patterns, replacement, callback, TRY(to_string(text))));
      return filters_ && count_ == earlier ? Value() : result;
    };
    if (!subject.is_array()) return replace(subject);
    Array results;
    for (auto [key, text] : subject.as_array()) {
      if (Value result = TRY(replace(text)); !result.is_null()) results.set(key, std::move(result));
    }
    return results;
  }

  Result<Value> finish(Result<Value> result, Reference& count) const {
    if (!result.failed()) TRY(assign(count, count_));
    return result;
  }

 private:
  Result<Value> with_each_pattern(const Value& patterns, const Value& replacement, const Callable& callback,
                                  const String& subject) {
    if (!patterns.is_array())
      return with_pattern(patterns.as_string(), replacement.as_string(), callback, subject);
    Value result = subject;
    Array::Position position = 0;
    for (auto [key, pattern] : patterns.as_array()) {
      String expression = TRY(to_string(pattern));
      String text =
          replacement.is_array() ? TRY(next_text(replacement.as_array(), position)) : replacement.as_string();
      result = TRY(with_pattern(expression, text, callback, result.as_string()));
      if (result.is_null()) break;
    }
    return result;
  }

  static Result<String> next_text(const Array& texts, Array::Position& position) {
    position = texts.seek(position);
    return position < texts.end_position() ? to_string(*texts.value_at(position++)) : String();
  }

  Result<Value> with_pattern(const String& expression, StringView replacement, const Callable& callback,
                             const String& subject) {
    pcre::Pattern* pattern = pcre::find_pattern(expression);
    if (!pattern) return Value();
    pcre::last_error() = pcre::Error::None;
    Matcher matcher(*pattern, subject);
    StringBuilder out;
    size_t copied = 0;
    Int replaced = 0;
    for (; replaced != limit_ && matcher.next(); ++replaced) {
      out << subject.view().substr(copied, std::max(matcher.start(), copied) - copied);
      copied = matcher.end();
      if (callback) {
        out << TRY(to_string(TRY(call(callback, {pcre::captures_of(matcher, flags_)}))));
      } else {
        expand(out, replacement, matcher);
      }
    }
    count_ += replaced;
    if (matcher.failed()) return Value();
    if (replaced == 0) return subject;
    out << subject.view().substr(copied);
    return out.take();
  }

  Int limit_;
  Int flags_;
  bool filters_;
  Int count_ = 0;
};

Result<Value> replace_by_text(Replacer replacer, const Value& pattern, const Value& replacement,
                              const Value& subject, Reference& count) {
  if (replacement.is_array() && !pattern.is_array()) {
    return argument_type_error(
        1, "must be of type array when argument #2 ($replacement) is an array, string given");
  }
  return replacer.finish(replacer.run(pattern, replacement, {}, subject), count);
}

}  // namespace

Result<Value> preg_replace(const Value& pattern, const Value& replacement, const Value& subject, Int limit,
                           Reference& count) {
  return replace_by_text({limit, 0, false}, pattern, replacement, subject, count);
}

Result<Value> preg_filter(const Value& pattern, const Value& replacement, const Value& subject, Int limit,
                          Reference& count) {
  return replace_by_text({limit, 0, true}, pattern, replacement, subject, count);
}

Result<Value> preg_replace_callback(const Value& pattern, const Callable& callback, const Value& subject,
                                    Int limit, Reference& count, Int flags) {
  Replacer replacer(limit, flags, false);
  return replacer.finish(replacer.run(pattern, String(), callback, subject), count);
}

Result<Value> preg_replace_callback_array(const Array& pattern, const Value& subject, Int limit,
                                          Reference& count, Int flags) {
  Replacer replacer(limit, flags, false);
  Value result = subject;
  for (auto [expression, function] : pattern) {
    Callable callback = resolve_callable(function);
    if (!callback) return argument_type_error(1, "must contain only valid callbacks");
    if (expression.is_int()) return argument_type_error(1, "must contain only string patterns as keys");
    result = TRY(replacer.run(expression.to_value(), String(), callback, result));
    if (result.is_null()) return result;
  }
  return replacer.finish(result, count);
}

}  // namespace phorc::ext
