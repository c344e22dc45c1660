#include "extensions/libxml/errors.h"

#include <libxml/parser.h>

#include <cstdarg>
#include <cstdio>

#include "extensions/libxml/libxml.stub.h"
#include "extensions/libxml/text.h"
#include "runtime/interpreter/frame.h"
#include "runtime/request/symbols.h"

namespace phorc::libxml {
namespace {

// What a LibXMLError shows.
struct Record {
  Int level = XML_ERR_ERROR;
  Int code = XML_ERR_INTERNAL_ERROR;
  Int column = 0;
  String message;
  String file;
  Int line = 0;
};

struct Message {
  int level;
  String text;
};

struct Errors {
  ~Errors() {
    xmlSetStructuredErrorFunc(nullptr, nullptr);
    xmlResetLastError();
  }

  bool are_collected = false;
  Vector<Record> collected;
  Vector<Message> waiting;
  String unfinished;  // A message arrives in pieces, and a newline ends it.
};
constinit RequestLocal<Errors> errors;

Record record_of(const xmlError& error) {
  return {error.level, error.code, error.int2, view(xml(error.message)), view(xml(error.file)), error.line};
}

Result<Object> make_error_object(const Record& record) {
  static constinit BuiltinClass cls{"LibXMLError"};
  Object object = TRY(instantiate(*cls));
  Value fields[] = {record.level, record.code, record.column, record.message, record.file, record.line};
  std::ranges::copy(fields, object->slots());
  return object;
}

void receive(int level, const xmlParserCtxt* parser, const char* pattern, va_list values) {
  char* formatted = nullptr;
  if (vasprintf(&formatted, pattern, values) < 0) return;
  StringView piece = formatted;
  bool is_last = piece.ends_with('\n');
  errors->unfinished.append(piece.substr(0, piece.find_last_not_of('\n') + 1));
  std::free(formatted);
  if (!is_last) return;

  String text = std::move(errors->unfinished);
  if (errors->are_collected) return errors->collected.push_back({.message = text});
  if (parser && parser->input) {
    const char* file = parser->input->filename;
    text = format("{} in {}, line: {}", text, file ? file : "Entity", parser->input->line);
  }
  errors->waiting.push_back({level, text});
}

// Properties and offsets have no frame of their own, so their messages name the script's function.
void raise_message(const Message& message) {
  const Function& function = vm.frame->function();
  if (function.is_builtin()) return builtin_diagnostic(message.level, "{}", message.text);
  String origin = function.name.empty() ? String("main") : function.qualified_name();
  raise_at(message.level, current_location(), format("{}(): {}", origin, message.text));
}

[[gnu::constructor]] void install_handler() {
  xmlInitParser();
  xmlSetGenericErrorFunc(nullptr, on_message);
}

}  // namespace

Reporting::Reporting() {
  // The library's last error must end with the request.
  ignore(*errors);
}

void flush_messages() {
  if (errors->waiting.empty()) return;
  for (const Message& message : std::exchange(errors->waiting, {})) {
    if (!has_exception()) raise_message(message);
  }
}

void postpone_warning(String text) {
  errors->waiting.push_back({kWarning, std::move(text)});
}

void on_message(void*, const char* pattern, ...) {
  va_list values;
  va_start(values, pattern);
  receive(kWarning, nullptr, pattern, values);
  va_end(values);
}

void on_parser_error(void* parser, const char* pattern, ...) {
  va_list values;
  va_start(values, pattern);
  receive(kWarning, static_cast<xmlParserCtxt*>(parser), pattern, values);
  va_end(values);
}

void on_parser_warning(void* parser, const char* pattern, ...) {
  va_list values;
  va_start(values, pattern);
  receive(kNotice, static_cast<xmlParserCtxt*>(parser), pattern, values);
  va_end(values);
}

}  // namespace phorc::libxml

namespace phorc::ext {

using namespace libxml;

Result<bool> libxml_use_internal_errors(std::optional<bool> use_errors) {
  if (!use_errors) return errors->are_collected;
  xmlStructuredErrorFunc collect = [](void*, auto* error) { errors->collected.push_back(record_of(*error)); };
  xmlSetStructuredErrorFunc(nullptr, *use_errors ? collect : nullptr);
  if (!*use_errors) errors->collected.clear();
  return std::exchange(errors->are_collected, *use_errors);
}

Result<Value> libxml_get_last_error() {
  const xmlError* error = xmlGetLastError();
  if (!error) return false;
  return make_error_object(record_of(*error));
}

Result<Array> libxml_get_errors() {
  Array list;
  for (const Record& record : errors->collected) list.append(TRY(make_error_object(record)));
  return list;
}

Status libxml_clear_errors() {
  xmlResetLastError();
  errors->collected.clear();
  return {};
}

}  // namespace phorc::ext
