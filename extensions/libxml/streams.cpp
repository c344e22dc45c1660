#include "extensions/libxml/streams.h"

#include <libxml/parserInternals.h>
#include <libxml/uri.h>

#include "extensions/libxml/errors.h"
#include "extensions/libxml/libxml.stub.h"
#include "extensions/libxml/text.h"
#include "runtime/request/request_local.h"
#include "runtime/stream/descriptor.h"
#include "runtime/stream/wrapper.h"

namespace phorc::libxml {
namespace {

struct Settings {
  Value context;
  Value entity_loader;  // As the script gave it.
  Callable resolved_loader;
  bool refuses_input = false;
};
constinit RequestLocal<Settings> settings;
xmlExternalEntityLoader default_entity_loader = nullptr;

// The context of the library's callbacks.
struct Channel {
  Value stream;
  String unwritten;

  // Null once a script or the request's end has closed it.
  Stream* open_stream() const { return as_resource(stream).is_open() ? &as_stream(stream) : nullptr; }
};

String unescape(const char* uri) {
  return take(reinterpret_cast<xmlChar*>(xmlURIUnescapeString(uri, 0, nullptr)));
}

// A missing file is the library's to report, and it also tries files that need not exist.
bool is_known_missing(const String& path) {
  Located located = locate(path, 0);
  bool can_tell = located.is_plain() || (located.wrapper && located.wrapper->label() == "user-space");
  return can_tell && !located.wrapper->status(located.path, kStatQuiet);
}

Channel* open_channel(const char* uri, bool for_writing) {
  if (StringView(uri).contains("%00")) {
    warn("URI must not contain percent-encoded NUL bytes");
    return nullptr;
  }
  Owned<xmlURI, xmlFreeURI> parsed(xmlParseURI(uri));
  bool is_escaped = parsed && (for_writing || !parsed->scheme || StringView(parsed->scheme) == "file");
  String path = is_escaped ? unescape(uri) : String(uri);
  if (has_exception() || path.empty() || (!for_writing && is_known_missing(path))) return nullptr;
  Value context = settings->context.is_null() ? default_stream_context() : settings->context;
  if (!dynamic_cast<StreamContext*>(&as_resource(context))) {
    ignore(context_argument(context, 1));
    return nullptr;
  }
  Value stream = open_stream(path, for_writing ? "wb" : "rb", kReportErrors, context);
  return stream.is_null() ? nullptr : heap::make<Channel>(stream);
}

int read_channel(void* channel, char* into, int size) {
  Stream* stream = static_cast<Channel*>(channel)->open_stream();
  std::optional<String> bytes = stream && !has_exception() ? stream->read(size) : std::nullopt;
  return bytes ? int(bytes->view().copy(into, size)) : -1;
}

int write_channel(void* channel, const char* bytes, int size) {
  Stream* stream = static_cast<Channel*>(channel)->open_stream();
  std::optional<size_t> written = stream ? stream->write({bytes, size_t(size)}) : std::nullopt;
  return written ? int(*written) : -1;
}

int append_to_string(void* target, const char* bytes, int size) {
  static_cast<String*>(target)->append({bytes, size_t(size)});
  return size;
}

int collect_in_channel(void* channel, const char* bytes, int size) {
  return append_to_string(&static_cast<Channel*>(channel)->unwritten, bytes, size);
}

int close_channel(void* context) {
  auto* channel = static_cast<Channel*>(context);
  Stream* stream = channel->open_stream();
  bool is_complete = channel->unwritten.empty() || (stream && stream->write(channel->unwritten));
  heap::destroy(channel);
  return is_complete ? 0 : -1;
}

xmlParserInputBuffer* open_input(const char* uri, xmlCharEncoding encoding) {
  Channel* channel = uri && !settings->refuses_input ? open_channel(uri, false) : nullptr;
  return channel ? xmlParserInputBufferCreateIO(read_channel, close_channel, channel, encoding) : nullptr;
}

xmlOutputBuffer* open_output(const char* uri, xmlCharEncodingHandler* encoder, int /*compression*/) {
  Channel* channel = uri ? open_channel(uri, true) : nullptr;
  return channel ? xmlOutputBufferCreateIO(collect_in_channel, close_channel, channel, encoder) : nullptr;
}

Array describe(const xmlParserCtxt& parser) {
  Array description;
  description.set("directory", string_or_null(xml(parser.directory)));
  description.set("intSubName", string_or_null(parser.intSubName));
  description.set("extSubURI", string_or_null(parser.extSubURI));
  description.set("extSubSystem", string_or_null(parser.extSubSystem));
  return description;
}

// What the script's loader gave: a stream, or the name of one.
xmlParserInput* input_from(const Value& answer, xmlParserCtxt* parser) {
  if (!answer.is_resource()) {
    Result<String> name = to_string(answer);
    return name.failed() ? nullptr : xmlNewInputFromFile(parser, name->c_str());
  }
  if (!dynamic_cast<Stream*>(&as_resource(answer))) {
    ignore(stream_argument(answer));
    return nullptr;
  }
  xmlParserInputBuffer* buffer = xmlParserInputBufferCreateIO(
      read_channel, close_channel, heap::make<Channel>(answer), XML_CHAR_ENCODING_NONE);
  return xmlNewIOInputStream(parser, buffer, XML_CHAR_ENCODING_NONE);
}

xmlParserInput* load_entity(const char* url, const char* id, xmlParserCtxt* parser) {
  Callable loader = settings->resolved_loader;
  if (!loader || !parser) return default_entity_loader(url, id, parser);
  Result<Value> answer = call(loader, {string_or_null(xml(id)), string_or_null(xml(url)), describe(*parser)});
  if (!answer.failed() && !answer->is_null()) return input_from(*answer, parser);
  on_parser_error(parser, "Failed to load external entity \"%s\"\n", id ? id : "NULL");
  return nullptr;
}

[[gnu::constructor]] void install_streams() {
  xmlInitParser();
  xmlParserInputBufferCreateFilenameDefault(open_input);
  xmlOutputBufferCreateFilenameDefault(open_output);
  default_entity_loader = xmlGetExternalEntityLoader();
  xmlSetExternalEntityLoader(load_entity);
}

}  // namespace

xmlOutputBuffer* open_streaming_output(const String& uri) {
  Channel* channel = open_channel(uri.c_str(), true);
  return channel ? xmlOutputBufferCreateIO(write_channel, close_channel, channel, nullptr) : nullptr;
}

xmlOutputBuffer* open_stream_output(const Value& stream) {
  return xmlOutputBufferCreateIO(write_channel, close_channel, heap::make<Channel>(stream), nullptr);
}

StreamInput open_stream_input(const Value& stream) {
  return {read_channel, close_channel, heap::make<Channel>(stream)};
}

xmlOutputBuffer* open_string_output(String& target) {
  return xmlOutputBufferCreateIO(append_to_string, nullptr, &target, nullptr);
}

std::optional<String> local_path_of(const String& source) {
  for (StringView prefix : {"file:///", "file://localhost/"}) {
    if (equals_ignoring_case(source.view().substr(0, prefix.size()), prefix))
      return source.view().substr(prefix.size() - 1);
  }
  return scheme_of(source).empty() ? std::optional(source) : std::nullopt;
}

String resolve_source(const String& source) {
  std::optional<String> path = local_path_of(source);
  if (!path) return source;
  std::optional<String> real = real_path(*path);
  return real ? *real : absolute_path(*path);
}

String base_directory() {
  String directory = working_directory().value_or(String());
  if (!directory.view().ends_with('/')) directory.append("/");
  return directory;
}

}  // namespace phorc::libxml

namespace phorc::ext {

using namespace libxml;

Status libxml_set_streams_context(const Value& context) {
  if (!context.is_resource())
    return argument_type_error(1, "must be of type resource, {} given", type_name(context));
  settings->context = context;
  return {};
}

Result<bool> libxml_disable_entity_loader(bool disable) {
  return std::exchange(settings->refuses_input, disable);
}

Result<bool> libxml_set_external_entity_loader(const Value& resolver_function) {
  settings->resolved_loader = TRY(callable_argument(resolver_function, 1, true));
  settings->entity_loader = resolver_function;
  return true;
}

Result<Value> libxml_get_external_entity_loader() {
  return settings->entity_loader;
}

}  // namespace phorc::ext
