#pragma once

#include "extensions/mbstring/codec/encoder.h"
#include "runtime/ini/setting.h"
#include "runtime/request/request_local.h"
#include "runtime/value/array.h"
#include "runtime/value/result.h"

// The encodings that are in force, and those that arguments name.
namespace phorc::mb {

using EncodingList = Vector<const Encoding*>;

struct Language {
  StringView name;
  StringView aliases;
  StringView mail_charset;
  StringView header_transfer;
  StringView body_transfer;
  StringView detect_order;  // What "auto" stands for.
};

// What a script has chosen in place of the INI settings, and what it has left behind.
struct State {
  const Encoding* internal = nullptr;
  std::optional<const Encoding*> http_output;
  std::optional<Substitution> substitution;
  EncodingList detect_order;
  bool is_language_refused = false;  // An unknown language leaves the neutral one in force.

  std::optional<const Encoding*> identified_input;
  Array identified_sources;  // The names of the encodings, by the code of 'G', 'P' or 'C'.
  size_t illegal_characters = 0;
  String deprecated_name;  // An encoding that is named again and again is reported once.
};
extern RequestLocal<State> state;

extern ini::Setting language_setting;
extern ini::Setting converted_mimetypes;
extern ini::Setting encoding_translation;
extern ini::Setting strict_detection;
extern ini::Setting regex_stack_limit;
extern ini::Setting regex_retry_limit;

const Language* find_language(StringView name);
const Language& language();
// By the INI settings alone.
const Encoding& configured_encoding();
const Encoding& internal_encoding();
Substitution substitution();
const EncodingList& detect_order();
// In these two, null stands for "pass".
const Encoding* http_output();
EncodingList http_input();

// Argument `number` is a name, or null for the internal encoding.
Result<const Encoding*> encoding_argument(const Value& name, uint32_t number);
// It is an array of names, or a string of them separated by commas.
Result<EncodingList> encoding_list_argument(const Value& names, uint32_t number);
// Likewise, without those that cannot be detected if there is a choice.
Result<EncodingList> candidates_argument(const Value& names, uint32_t number);
// An INI setting's list. Empty if it names an unknown encoding, which is then reported if asked.
EncodingList configured_list(StringView names, bool warns = false);

StringView name_or_pass(const Encoding* encoding);
Array names_of(const EncodingList& encodings);

}  // namespace phorc::mb
