// The three formats of stored sessions: `name|value`, a length byte before each name, and one array.

#include "extensions/session/session.h"
#include "extensions/session/settings.h"
#include "extensions/standard/variable/named_values.h"
#include "extensions/standard/variable/payload.h"
#include "runtime/error/exception.h"

namespace phorc::session {
namespace {

constexpr size_t kMaxBinaryName = 127;

bool uses_format(StringView format_name) {
  return equals_ignoring_case(serialize_handler.text(), format_name);
}

std::optional<StringView> read_delimited_name(StringView& rest) {
  size_t end = rest.find('|');
  if (end == StringView::npos) return std::nullopt;
  return std::exchange(rest, rest.substr(end + 1)).substr(0, end);
}

std::optional<StringView> read_counted_name(StringView& rest) {
  size_t length = uint8_t(rest[0]) & kMaxBinaryName;
  if (length + 1 >= rest.size()) return std::nullopt;
  return std::exchange(rest, rest.substr(length + 1)).substr(1, length);
}

std::optional<String> encode_each(Array entries, bool is_binary) {
  Vector<String> names;
  Vector<Value> values;
  for (auto [key, value] : entries.stored()) {
    if (key.is_int()) {
      builtin_warning("Skipping numeric key {}", key.as_int());
      continue;
    }
    if (!is_binary && key.as_string().view().contains('|')) return std::nullopt;
    if (is_binary && key.as_string().size() > kMaxBinaryName) continue;
    names.push_back(key.as_string());
    values.push_back(value.copy_as_element());
  }
  Result<Vector<String>> texts = ext::serialize_each(values);
  if (texts.failed() || names.empty()) return std::nullopt;
  StringBuilder out;
  for (size_t i = 0; i < names.size(); ++i) {
    if (is_binary) out << char(names[i].size());
    out << names[i] << (is_binary ? "" : "|") << (*texts)[i];
  }
  return out.take();
}

bool decode_whole(const String& data) {
  Value holder = Value(Array()).make_reference();
  auto no_name = [](StringView&) { return std::optional<StringView>(""); };
  bool is_sound = ext::unserialize_named_values(data, no_name, holder.as_reference());
  Value value = holder.deref().as_array().get("");
  bind_variables(value.is_null() ? Value(Array()) : value);
  return is_sound;
}

bool decode_each(const String& data, bool is_binary) {
  Value target = state->variables.is_null() ? Value().make_reference() : state->variables;
  return ext::unserialize_named_values(data, is_binary ? read_counted_name : read_delimited_name,
                                       target.as_reference());
}

}  // namespace

std::optional<String> encode() {
  if (!variables()) {
    builtin_warning("Cannot encode non-existent session");
    return std::nullopt;
  }
  if (!uses_format("php_serialize")) return encode_each(*variables(), uses_format("php_binary"));
  Value all = *variables();
  Result<Vector<String>> texts = ext::serialize_each({&all, 1});
  return texts.failed() ? std::nullopt : std::optional(texts->front());
}

bool decode(const String& data) {
  if (uses_format("php_serialize") ? decode_whole(data) : decode_each(data, uses_format("php_binary")))
    return true;
  destroy();
  bind_variables(Array());
  builtin_warning("Failed to decode session object. Session has been destroyed");
  return false;
}

}  // namespace phorc::session
