#include "extensions/xml/parser.h"
#include "extensions/xml/xml.stub.h"
#include "runtime/request/symbols.h"
#include "runtime/value/operators.h"

namespace phorc::sax {
namespace {

enum Option : uint8_t { kCaseFolding = 1, kTargetEncoding, kSkipTagStart, kSkipWhite };

constexpr StringView kEncodingNames[] = {"UTF-8", "ISO-8859-1", "US-ASCII"};

std::optional<Encoding> find_encoding(StringView name) {
  for (size_t i = 0; i < std::size(kEncodingNames); ++i) {
    if (equals_ignoring_case(name, kEncodingNames[i])) return Encoding(i);
  }
  return std::nullopt;
}

Parser& parser_of(const Object& object) {
  return object.native<Parser>();
}

// The input's encoding is always detected, so the one given is only the handlers'.
Result<Object> create(const Value& encoding, std::optional<String> separator) {
  static constinit BuiltinClass cls{"XMLParser"};
  bool is_given = encoding.is_string() && !encoding.as_string().empty();
  std::optional<Encoding> target = is_given ? find_encoding(encoding.as_string()) : Encoding::Utf8;
  if (!target) return argument_error(1, "is not a supported source encoding");
  Object object = TRY(instantiate(*cls));
  parser_of(object).target = *target;
  parser_of(object).start(std::move(separator));
  return object;
}

// A handler is only checked when it is called.
Result<Value> set_handler(const Object& parser, Event event, const Value& handler) {
  Value kept = handler.is_array() || handler.is_object() ? handler : TRY(to_string(handler));
  parser_of(parser).handler(event) = kept.is_string() && kept.as_string().empty() ? Value() : kept;
  return true;
}

Result<Parser*> idle(const Object& object) {
  if (parser_of(object).is_parsing) return throw_error("Parser must not be called recursively");
  return &parser_of(object);
}

Status store(Reference& variable, Value value) {
  TRY(coerce_for_reference(variable, value));
  variable.value = std::move(value);
  return {};
}

}  // namespace
}  // namespace phorc::sax

namespace phorc::ext {

using namespace sax;

const NativeType XMLParser_type = native_type_of<Parser>(
    "Cannot directly construct XMLParser, use xml_parser_create() or xml_parser_create_ns() instead");

Result<Object> xml_parser_create(const Value& encoding) {
  return create(encoding, std::nullopt);
}

Result<Object> xml_parser_create_ns(const Value& encoding, const String& separator) {
  return create(encoding, separator);
}

Result<Value> xml_set_object(const Object& parser, const Object& object) {
  parser_of(parser).receiver = object;
  return true;
}

Result<Value> xml_set_element_handler(const Object& parser, const Value& start, const Value& end) {
  TRY(set_handler(parser, Event::Start, start));
  return set_handler(parser, Event::End, end);
}

Result<Value> xml_set_character_data_handler(const Object& parser, const Value& handler) {
  return set_handler(parser, Event::Text, handler);
}

Result<Value> xml_set_processing_instruction_handler(const Object& parser, const Value& handler) {
  return set_handler(parser, Event::Instruction, handler);
}

Result<Value> xml_set_default_handler(const Object& parser, const Value& handler) {
  return set_handler(parser, Event::Default, handler);
}

Result<Value> xml_set_unparsed_entity_decl_handler(const Object& parser, const Value& handler) {
  return set_handler(parser, Event::UnparsedEntity, handler);
}

Result<Value> xml_set_notation_decl_handler(const Object& parser, const Value& handler) {
  return set_handler(parser, Event::Notation, handler);
}

Result<Value> xml_set_external_entity_ref_handler(const Object& parser, const Value& handler) {
  return set_handler(parser, Event::ExternalEntity, handler);
}

Result<Value> xml_set_start_namespace_decl_handler(const Object& parser, const Value& handler) {
  return set_handler(parser, Event::NamespaceStart, handler);
}

Result<Value> xml_set_end_namespace_decl_handler(const Object& parser, const Value& handler) {
  return set_handler(parser, Event::NamespaceEnd, handler);
}

Result<Int> xml_parse(const Object& parser, const String& data, bool is_final) {
  return TRY(TRY(idle(parser))->parse(data, is_final));
}

Result<Value> xml_parse_into_struct(const Object& parser, const String& data, Reference& values,
                                    Reference& index) {
  if (parser_of(parser).is_parsing) {
    warn("Parser must not be called recursively");
    return false;
  }
  TRY(store(index, Array()));
  TRY(store(values, Array()));
  Parser& state = *TRY(idle(parser));
  for (Event event : {Event::Start, Event::End, Event::Text}) {
    if (state.handler(event).is_undefined()) state.handler(event) = Value();
  }
  state.outline.emplace();
  Result<bool> outcome = state.parse(data, true);
  Outline outline = std::exchange(state.outline, std::nullopt).value_or(Outline());
  TRY(store(index, outline.positions));
  TRY(store(values, outline.entries));
  return Int(TRY(outcome));
}

Result<Int> xml_get_error_code(const Object& parser) {
  return parser_of(parser).context->errNo;
}

Result<Int> xml_get_current_line_number(const Object& parser) {
  return parser_of(parser).context->input->line;
}

Result<Int> xml_get_current_column_number(const Object& parser) {
  return parser_of(parser).context->input->col;
}

Result<Int> xml_get_current_byte_index(const Object& parser) {
  const xmlParserInput& input = *parser_of(parser).context->input;
  return Int(input.consumed) + (input.cur - input.base);
}

Result<bool> xml_parser_free(const Object& parser) {
  if (!parser_of(parser).is_parsing) return true;
  warn("Parser cannot be freed while it is parsing.");
  return false;
}

Result<bool> xml_parser_set_option(const Object& parser, Int option, const Value& value) {
  Parser& state = parser_of(parser);
  switch (option) {
    case kCaseFolding: state.folds_case = to_int(value); return true;
    case kSkipWhite: state.skips_white = to_int(value); return true;
    case kSkipTagStart: {
      Int count = to_int(value);
      bool is_valid = count >= 0 && fits(count);
      state.skipped_prefix = is_valid ? count : 0;
      if (!is_valid) warn("tagstart ignored, because it is out of range");
      return is_valid;
    }
    case kTargetEncoding: {
      std::optional<Encoding> target = find_encoding(TRY(to_string(value)));
      if (!target) return argument_error(3, "is not a supported target encoding");
      state.target = *target;
      return true;
    }
    default: return argument_error(2, "must be a XML_OPTION_* constant");
  }
}

Result<Value> xml_parser_get_option(const Object& parser, Int option) {
  const Parser& state = parser_of(parser);
  switch (option) {
    case kCaseFolding: return state.folds_case;
    case kSkipWhite: return state.skips_white;
    case kSkipTagStart: return state.skipped_prefix;
    case kTargetEncoding: return kEncodingNames[size_t(state.target)];
    default: return argument_error(2, "must be a XML_OPTION_* constant");
  }
}

}  // namespace phorc::ext
