// The functions that read and change the settings.
#include "extensions/mbstring/configuration.stub.h"

#include "extensions/mbstring/settings.h"
#include "extensions/mbstring/unicode/characters.h"
#include "extensions/standard/string/bytes.h"

namespace phorc::ext {
namespace {

using namespace mb;

// By Substitution::Style.
constexpr StringView kStyleNames[] = {"none", "", "long", "entity"};

Result<const Encoding*> named_encoding(const String& name) {
  if (const Encoding* encoding = find_encoding(name)) return encoding;
  return argument_error(1, "must be a valid encoding, \"{}\" given", name.c_str());
}

Value describe(Substitution substitution) {
  if (substitution.style == Substitution::kCharacter) return uint32_t{substitution.character};
  return kStyleNames[substitution.style];
}

Value identified_input() {
  return state->identified_input ? Value(name_or_pass(*state->identified_input)) : Value();
}

Array all_information() {
  Array info;
  info.set("internal_encoding", internal_encoding().name);
  if (state->identified_input) info.set("http_input", identified_input());
  info.set("http_output", name_or_pass(http_output()));
  info.set("http_output_conv_mimetypes", converted_mimetypes.text());
  info.set("mail_charset", language().mail_charset);
  info.set("mail_header_encoding", language().header_transfer);
  info.set("mail_body_encoding", language().body_transfer);
  info.set("illegal_chars", state->illegal_characters);
  info.set("encoding_translation", encoding_translation.flag() ? "On" : "Off");
  info.set("language", language().name);
  info.set("detect_order", names_of(detect_order()));
  info.set("substitute_character", describe(substitution()));
  info.set("strict_detection", strict_detection.flag() ? "On" : "Off");
  return info;
}

}  // namespace

Result<Value> mb_language(const Value& language) {
  if (language.is_null()) return mb::language().name;
  if (language_setting.change(language.as_string())) return true;
  return argument_error(1, "must be a valid language, \"{}\" given", language.as_string().c_str());
}

Result<Value> mb_internal_encoding(const Value& encoding) {
  if (encoding.is_null()) return internal_encoding().name;
  state->internal = TRY(named_encoding(encoding.as_string()));
  return true;
}

Result<Value> mb_http_input(const Value& type) {
  if (type.is_null()) return state->identified_input ? identified_input() : Value(false);
  String letter = to_lower(type.as_string());
  if (letter.size() != 1 || !StringView("gpcsil").contains(letter[0]))
    return argument_error(1, R"(must be one of "G", "P", "C", "S", "I", or "L")");
  if (letter == "i") return names_of(http_input());
  if (letter != "l") {
    Value name = state->identified_sources.get(ascii::to_upper(letter[0]));
    return name.is_null() ? Value(false) : name;
  }
  StringBuilder names;
  for (const Encoding* encoding : http_input()) names << (names.size() ? "," : "") << name_or_pass(encoding);
  return names.size() ? Value(names.take()) : Value(false);
}

Result<Value> mb_http_output(const Value& encoding) {
  if (encoding.is_null()) return name_or_pass(http_output());
  const Encoding* chosen = nullptr;
  if (encoding.as_string() != "pass") chosen = TRY(named_encoding(encoding.as_string()));
  state->http_output = chosen;
  return true;
}

Result<Value> mb_detect_order(const Value& encoding) {
  if (encoding.is_null()) return names_of(detect_order());
  state->detect_order = TRY(encoding_list_argument(encoding, 1));
  return true;
}

Result<Value> mb_substitute_character(const Value& substitute_character) {
  if (substitute_character.is_null()) return describe(substitution());
  if (substitute_character.is_int()) {
    Int code = substitute_character.as_int();
    if (!within(code, 0, unicode::kLastCode) || utf8::is_surrogate(code))
      return argument_error(1, "is not a valid codepoint");
    state->substitution = Substitution{.character = char32_t(code)};
    return true;
  }
  for (auto style : {Substitution::kNone, Substitution::kLong, Substitution::kEntity}) {
    if (!equals_ignoring_case(substitute_character.as_string(), kStyleNames[style])) continue;
    state->substitution = Substitution{style};
    return true;
  }
  return argument_error(1, R"(must be "none", "long", "entity" or a valid codepoint)");
}

Result<Value> mb_preferred_mime_name(const String& encoding) {
  StringView name = TRY(named_encoding(encoding))->mime_name;
  if (!name.empty()) return name;
  builtin_warning("No MIME preferred name corresponding to \"{}\"", encoding.c_str());
  return false;
}

Result<Array> mb_list_encodings() {
  Array names;
  for (const Encoding& encoding : all_encodings()) names.append(encoding.name);
  return names;
}

Result<Array> mb_encoding_aliases(const String& encoding) {
  Array names;
  StringView aliases = TRY(encoding_argument(encoding, 1))->aliases;
  while (!aliases.empty()) names.append(take_field(aliases, ' '));
  return names;
}

Result<Value> mb_get_info(const String& type) {
  String key = to_lower(type);
  if (key == "http_input") return identified_input();
  Array info = all_information();
  if (key == "all") return info;
  return info.contains(key) ? info.get(key) : Value(false);
}

}  // namespace phorc::ext
