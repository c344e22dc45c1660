#include "extensions/mbstring/settings.h"

#include <cstdlib>

#include "extensions/standard/string/default_encoding.h"
#include "runtime/error/exception.h"
#include "runtime/value/conversions.h"

namespace phorc::mb {
namespace {

using ini::Stage;

constexpr StringView kBase64 = "BASE64";
constexpr StringView kQuoted = "Quoted-Printable";
constexpr Language kLanguages[] = {
    {"neutral", "", "UTF-8", kBase64, kBase64, "ASCII,UTF-8"},
    {"uni", "universal", "UTF-8", kBase64, kBase64, "ASCII,UTF-8"},
    {"English", "en", "ISO-8859-1", kQuoted, "8bit", "ASCII,UTF-8"},
    {"German", "de Deutsch", "ISO-8859-15", kQuoted, "8bit", "ASCII,UTF-8"},
    {"Japanese", "ja", "ISO-2022-JP", kBase64, "7bit", "ASCII,JIS,UTF-8,EUC-JP,SJIS"},
    {"Korean", "ko", "ISO-2022-KR", kBase64, "7bit", "ASCII,UTF-8,EUC-KR,UHC"},
    {"Russian", "ru", "KOI8-R", kQuoted, "8bit", "ASCII,UTF-8,KOI8-R,Windows-1251,CP866"},
    {"Simplified Chinese", "zh-cn", "HZ", kBase64, "7bit", "ASCII,UTF-8,EUC-CN,CP936"},
    {"Traditional Chinese", "zh-tw", "BIG-5", kBase64, "8bit", "ASCII,UTF-8,EUC-TW,BIG-5"},
    {"Armenian", "hy", "ArmSCII-8", kQuoted, "8bit", "ASCII,UTF-8,ArmSCII-8"},
    {"Turkish", "tr", "ISO-8859-9", kQuoted, "8bit", "ASCII,UTF-8,Windows-1254,ISO-8859-9"},
    {"Ukrainian", "ua", "KOI8-U", kQuoted, "8bit", "ASCII,UTF-8,KOI8-U"},
};

// Changing a setting withdraws what a function has chosen in its place.
template <auto kField>
bool forget_choice(StringView, Stage) {
  if (state.exists()) (*state).*kField = {};
  return true;
}

void deprecate(StringView name, Stage stage) {
  if (stage != Stage::Restore) builtin_diagnostic(kDeprecated, "Use of mbstring.{} is deprecated", name);
}

bool check_language(StringView value, Stage stage) {
  bool is_known = find_language(value) != nullptr;
  if (stage == Stage::Run) state->is_language_refused = !is_known;
  return is_known;
}

bool check_detect_order(StringView value, Stage stage) {
  return stage == Stage::Restore || !configured_list(value, true).empty();
}

bool check_http_input(StringView value, Stage stage) {
  deprecate("http_input", stage);
  if (stage != Stage::Restore && value != "pass") configured_list(value, true);
  return true;
}

bool check_http_output(StringView value, Stage stage) {
  deprecate("http_output", stage);
  if (!value.empty() && value != "pass" && !find_encoding(value)) return false;
  return forget_choice<&State::http_output>(value, stage);
}

bool check_internal_encoding(StringView value, Stage stage) {
  deprecate("internal_encoding", stage);
  if (stage != Stage::Restore && !value.empty() && !find_encoding(value))
    builtin_warning("Unknown encoding \"{}\" in ini setting", value);
  return forget_choice<&State::internal>(value, stage);
}

constexpr const char* kExtension = "mbstring";
ini::Setting detect_order_setting(kExtension, "mbstring.detect_order", nullptr, ini::kAll,
                                  check_detect_order);
ini::Setting http_input_setting(kExtension, "mbstring.http_input", nullptr, ini::kAll, check_http_input);
ini::Setting http_output_setting(kExtension, "mbstring.http_output", nullptr, ini::kAll, check_http_output);
ini::Setting internal_setting(kExtension, "mbstring.internal_encoding", nullptr, ini::kAll,
                              check_internal_encoding);
ini::Setting substitute_setting(kExtension, "mbstring.substitute_character", nullptr, ini::kAll,
                                forget_choice<&State::substitution>);

StringView trimmed(StringView text) {
  text.remove_prefix(std::min(text.find_first_not_of(" \t"), text.size()));
  return text.substr(0, text.find_last_not_of(" \t") + 1);
}

class ListBuilder {
 public:
  explicit ListBuilder(const Language& language) : language_(language) {}

  bool add(StringView name) {
    if (equals_ignoring_case(name, "auto"))
      return std::exchange(has_auto_, true) || add_all(language_.detect_order);
    const Encoding* encoding = find_encoding(name);
    if (encoding) encodings.push_back(encoding);
    if (!encoding) unknown_name = name;
    return encoding != nullptr;
  }
  bool add_all(StringView names) {
    if (names.size() > 2 && names.starts_with('"') && names.ends_with('"'))
      names = names.substr(1, names.size() - 2);
    bool ends_with_empty_name = names.ends_with(',');
    while (!names.empty()) {
      if (!add(trimmed(take_field(names, ',')))) return false;
    }
    return !ends_with_empty_name || add("");
  }

  EncodingList encodings;
  String unknown_name;

 private:
  const Language& language_;
  bool has_auto_ = false;
};

void deprecate_transfer(const Encoding& encoding) {
  auto report = [](StringView subject, StringView replacement) {
    builtin_diagnostic(kDeprecated, "Handling {} via mbstring is deprecated; use {} instead", subject,
                       replacement);
  };
  if (encoding.name == kBase64) return report("Base64", "base64_encode/base64_decode");
  if (encoding.name == kQuoted) return report("QPrint", "quoted_printable_encode/quoted_printable_decode");
  if (encoding.name == "UUENCODE") return report("Uuencode", "convert_uuencode/convert_uudecode");
  report("HTML entities",
         "htmlspecialchars, htmlentities, or mb_encode_numericentity/mb_decode_numericentity");
}

Substitution parse_substitution(const ini::Setting& setting) {
  StringView text = setting.text();
  if (equals_ignoring_case(text, "none")) return {Substitution::kNone};
  if (equals_ignoring_case(text, "long")) return {Substitution::kLong};
  if (equals_ignoring_case(text, "entity")) return {Substitution::kEntity};
  char* end = nullptr;
  auto code = char32_t(std::strtol(setting.c_str(), &end, 0));
  return {.character = text.empty() || *end ? '?' : code};
}

}  // namespace

constinit RequestLocal<State> state;

ini::Setting language_setting(kExtension, "mbstring.language", "neutral", ini::kAll, check_language);
ini::Setting converted_mimetypes(kExtension, "mbstring.http_output_conv_mimetypes",
                                 R"(^(text/|application/xhtml\+xml))");
ini::Setting encoding_translation(kExtension, "mbstring.encoding_translation", "0",
                                  ini::kSystem | ini::kPerDirectory);
ini::Setting strict_detection(kExtension, "mbstring.strict_detection", "0");
ini::Setting regex_stack_limit(kExtension, "mbstring.regex_stack_limit", "100000");
ini::Setting regex_retry_limit(kExtension, "mbstring.regex_retry_limit", "1000000");

const Language* find_language(StringView name) {
  for (const Language& candidate : kLanguages) {
    if (equals_ignoring_case(candidate.name, name)) return &candidate;
    for (StringView aliases = candidate.aliases; !aliases.empty();) {
      if (equals_ignoring_case(take_field(aliases, ' '), name)) return &candidate;
    }
  }
  return nullptr;
}

const Language& language() {
  return state.exists() && state->is_language_refused ? kLanguages[0]
                                                      : *find_language(language_setting.text());
}

const Encoding& configured_encoding() {
  const Encoding* found = find_encoding(default_encoding(EncodingUse::Internal, internal_setting.text()));
  return found ? *found : kUtf8;
}

const Encoding& internal_encoding() {
  return state->internal ? *state->internal : configured_encoding();
}

Substitution substitution() {
  if (!state->substitution) state->substitution = parse_substitution(substitute_setting);
  return *state->substitution;
}

// It starts as the settings were when the request began.
const EncodingList& detect_order() {
  if (state->detect_order.empty()) {
    ListBuilder list(*find_language(*language_setting.configured_text()));
    list.add_all(detect_order_setting.configured_text().value_or("auto"));
    state->detect_order = std::move(list.encodings);
  }
  return state->detect_order;
}

const Encoding* http_output() {
  return state->http_output.value_or(
      find_encoding(default_encoding(EncodingUse::Output, http_output_setting.text())));
}

EncodingList http_input() {
  StringView names = default_encoding(EncodingUse::Input, http_input_setting.text());
  return names == "pass" ? EncodingList{nullptr} : configured_list(names);
}

Result<const Encoding*> encoding_argument(const Value& name, uint32_t number) {
  if (name.is_nullish()) return &internal_encoding();
  const String& text = name.as_string();
  const Encoding* encoding = find_encoding(text);
  if (!encoding) return argument_error(number, "must be a valid encoding, \"{}\" given", text.c_str());
  String& reported = state->deprecated_name;
  if (!encoding->has(Encoding::kTransfer)) {
    if (!reported.empty()) reported = String();
  } else if (!equals_ignoring_case(std::exchange(reported, text), text)) {
    deprecate_transfer(*encoding);
  }
  return encoding;
}

Result<EncodingList> encoding_list_argument(const Value& names, uint32_t number) {
  ListBuilder list(language());
  bool is_known = names.is_array() || list.add_all(names.as_string());
  Array elements = names.is_array() ? names.as_array() : Array();
  for (auto [key, name] : elements) is_known = is_known && list.add(TRY(to_string(name)));
  if (!is_known) return argument_error(number, "contains invalid encoding \"{}\"", list.unknown_name.c_str());
  if (list.encodings.empty()) return argument_error(number, "must specify at least one encoding");
  return std::move(list.encodings);
}

Result<EncodingList> candidates_argument(const Value& names, uint32_t number) {
  EncodingList encodings = TRY(encoding_list_argument(names, number));
  if (encodings.size() > 1)
    std::erase_if(encodings, [](const Encoding* encoding) { return !encoding->is_text(); });
  if (encodings.empty()) return argument_error(number, "must specify at least one encoding");
  return encodings;
}

EncodingList configured_list(StringView names, bool warns) {
  ListBuilder list(language());
  if (list.add_all(names)) return std::move(list.encodings);
  if (warns) builtin_warning("INI setting contains invalid encoding \"{}\"", list.unknown_name);
  return {};
}

StringView name_or_pass(const Encoding* encoding) {
  return encoding ? encoding->name : "pass";
}

Array names_of(const EncodingList& encodings) {
  Array names;
  for (const Encoding* encoding : encodings) names.append(name_or_pass(encoding));
  return names;
}

}  // namespace phorc::mb
