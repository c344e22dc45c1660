// Converting a request's input and output.
#include "extensions/mbstring/http.stub.h"

#include "extensions/mbstring/text.h"
#include "extensions/pcre/pattern.h"
#include "extensions/standard/encoding/url.h"
#include "extensions/standard/output/content_type.h"
#include "extensions/standard/string/bytes.h"
#include "runtime/output/buffers.h"

namespace phorc::ext {
namespace {

using namespace mb;

struct Field {
  String name;
  String value;
};

Vector<Field> split_query(StringView query, const ByteSet& separators) {
  Vector<Field> fields;
  for (size_t start = 0; (start = separators.skip(query, start)) < query.size();) {
    StringView rest = query.substr(start, separators.find(query, start) - start);
    start += rest.size();
    String name = url_decode(take_field(rest, '='), UrlEncoding::Form);
    fields.push_back({name, url_decode(rest, UrlEncoding::Form)});
  }
  return fields;
}

// Null for "pass".
const Encoding* identify(const Vector<Field>& fields) {
  EncodingList candidates = http_input();
  if (candidates.size() <= 1) return candidates.empty() ? nullptr : candidates[0];
  StringBuilder text;
  for (const Field& field : fields) text << field.name << field.value;
  const Encoding* found = detect_encoding(text.view(), candidates, strict_detection.flag());
  if (!found) builtin_warning("Unable to detect encoding");
  return found;
}

// Nothing if there are no fields, or too many.
std::optional<Array> read_fields(char source, StringView text) {
  if (text.empty()) return std::nullopt;
  StringView separators = source == 'C'   ? ";"
                          : source == 'P' ? "&"
                                          : ini::Setting::find("arg_separator.input")->text();
  Vector<Field> fields = split_query(text, ByteSet(separators));
  if (Int limit = ini::Setting::find("max_input_vars")->number(); std::ssize(fields) > limit) {
    builtin_warning("Input variables exceeded {}. To increase the limit change max_input_vars in php.ini.",
                    limit);
    return std::nullopt;
  }
  const Encoding* from = identify(fields);
  state->identified_input = from;
  if (source != 'S') state->identified_sources.set(source, name_or_pass(from));
  auto converted = [&](const String& part) {
    return from ? convert_for_script(part, *from, internal_encoding()) : part;
  };
  Array variables;
  Repeated repeated = source == 'C' ? Repeated::IsIgnored : Repeated::Replaces;
  for (const Field& field : fields)
    add_form_variable(variables, converted(field.name), converted(field.value), repeated);
  return variables;
}

std::optional<Array> translate(char source, StringView text) {
  if (!encoding_translation.flag()) return std::nullopt;
  return read_fields(source, text).value_or(Array());
}
[[maybe_unused]] const bool is_installed = (translate_input = translate);

struct OutputConversion {
  const Encoding* target = nullptr;
  String unfinished;  // The start of a character that the next chunk completes.
};
constinit RequestLocal<OutputConversion> output_conversion;

bool is_converted_type(const String& type) {
  pcre::Pattern* pattern = pcre::find_pattern(format("\x01{}\x01i", converted_mimetypes.text()));
  return pattern && pcre::Matcher(*pattern, type).next();
}

// Null if the response is to stay as it is.
const Encoding* start_conversion() {
  const Encoding* target = http_output();
  std::optional<String> type = chosen_media_type();
  if (!target || (type && !is_converted_type(*type))) return nullptr;
  if (!target->mime_name.empty()) {
    String line =
        format("Content-Type: {}; charset={}", type.value_or(default_media_type()), target->mime_name);
    ignore(header(line, true, 0));
  }
  return target;
}

// The size of the text without a last character that is cut off.
size_t complete_size(StringView text, const Encoding& encoding) {
  size_t complete = 0;
  Decoder in(text, encoding);
  in.run([&](char32_t code) {
    if (code != kBadInput || in.bytes_seen() <= text.size()) complete = in.position();
  });
  return encoding.has(Encoding::kShifting) ? text.size() : complete;
}

}  // namespace

Result<bool> mb_parse_str(const String& string, Reference& result) {
  TRY(assign(result, Array()));
  state->identified_input.reset();
  std::optional<Array> variables = read_fields('S', string.c_str());
  if (variables) TRY(assign(result, *variables));
  return variables.has_value();
}

Result<String> mb_output_handler(const String& string, Int status) {
  OutputConversion& conversion = *output_conversion;
  if (status & output::kStart) conversion = {start_conversion(), {}};
  const Encoding* target = conversion.target;
  if (!target) return string;
  String text = String::concat(std::exchange(conversion.unfinished, {}), string);
  if (status & output::kFinal) {
    conversion.target = nullptr;
  } else {
    size_t size = complete_size(text, internal_encoding());
    conversion.unfinished = text.view().substr(size);
    text.resize(size);
  }
  return convert_for_script(text, internal_encoding(), *target);
}

}  // namespace phorc::ext
