#include "extensions/standard/system/getopt.stub.h"

#include "extensions/standard/string/bytes.h"
#include "runtime/request/variables.h"

namespace phorc::ext {
namespace {

// The number of colons after an option's name.
enum Parameter : uint8_t { kNone, kRequired, kOptional };

Array short_option_table(const String& options) {
  Array table;
  for (size_t i = 0; ascii::is_alphanumeric(options[i]);) {
    size_t colons = std::min<size_t>(std::strspn(options.c_str() + i + 1, ":"), kOptional);
    table.set(options.view().substr(i, 1), colons);
    i += 1 + colons;
  }
  return table;
}

Result<Array> long_option_table(const Array& options) {
  Array table;
  for (auto [key, option] : options) {
    String text = TRY(to_string(option));
    size_t colons = text.view().ends_with("::") ? kOptional : text.view().ends_with(':') ? kRequired : kNone;
    table.set(slice(text, 0, text.size() - colons), colons);
  }
  return table;
}

// Unknown options, and those that lack a required value, are passed over.
class OptionParser {
 public:
  explicit OptionParser(Vector<String> words) : words_(std::move(words)) {}

  Array run(const Array& short_options, const Array& long_options) {
    while (next_ < words_.size() && words_[next_][0] == '-' && words_[next_] != "-") {
      StringView word = words_[next_++];
      if (word == "--") break;
      if (word.starts_with("--")) {
        read_long(word.substr(2), long_options);
      } else {
        read_cluster(word.substr(1), short_options);
      }
    }
    return found_;
  }

  size_t rest_index() const { return next_; }

 private:
  void read_long(StringView word, const Array& options) {
    size_t equals = word.find('=');
    StringView name = word.substr(0, equals);
    Borrowed parameter = options.find(name);
    if (parameter)
      add(name, parameter->as_int(), equals == kNotFound ? Value(false) : Value(word.substr(equals + 1)));
  }

  void read_cluster(StringView letters, const Array& options) {
    for (size_t i = 0; i < letters.size(); ++i) {
      Borrowed parameter = options.find(letters.substr(i, 1));
      if (!parameter) continue;
      StringView rest = letters.substr(i + 1);
      add(letters.substr(i, 1), parameter->as_int(),
          rest.empty() ? Value(false) : Value(rest.substr(rest[0] == '=')));
      if (parameter->as_int() != kNone) return;
    }
  }

  // `value` is what the option's own word holds after it, or false.
  void add(StringView name, Int parameter, Value value) {
    if (parameter == kNone) value = false;
    if (parameter == kRequired && value.is_false()) {
      if (next_ == words_.size()) return;
      value = words_[next_++];
    }
    Value& place = found_.place(String(name));
    if (place.is_null()) {
      place = std::move(value);
      return;
    }
    if (!place.is_array()) place = Array::of({place});
    place.as_array().append(std::move(value));
  }

  Vector<String> words_;
  size_t next_ = 1;
  Array found_;
};

Value command_line() {
  const Value* server = find_global("_SERVER");
  Value words = server && server->deref().is_array() ? server->deref().as_array().get("argv") : Value();
  const Value* global = words.is_null() ? find_global("argv") : nullptr;
  return global ? global->deref() : words;
}

}  // namespace

Result<Value> getopt(const String& short_options, const Array& long_options, Reference& rest_index) {
  TRY(assign(rest_index, 1));
  Value arguments = command_line();
  if (!arguments.is_array()) return false;
  Vector<String> words;
  for (auto [key, word] : arguments.as_array()) words.push_back(TRY(to_string(word)));
  OptionParser parser(std::move(words));
  Array found = parser.run(short_option_table(short_options), TRY(long_option_table(long_options)));
  TRY(assign(rest_index, parser.rest_index()));
  return found;
}

}  // namespace phorc::ext
