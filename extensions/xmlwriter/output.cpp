// Opening and flushing an XMLWriter.
#include "extensions/libxml/streams.h"
#include "extensions/standard/empty_argument.h"
#include "extensions/xmlwriter/writer.h"
#include "extensions/xmlwriter/xmlwriter.stub.h"
#include "runtime/request/symbols.h"
#include "runtime/stream/descriptor.h"
#include "runtime/stream/stream.h"

namespace phorc::writing {
namespace {

Result<Object> make_writer() {
  static constinit BuiltinClass cls{"XMLWriter"};
  return instantiate(*cls);
}

// A local file must lie in a folder that exists.
std::optional<String> resolve_target(const String& uri) {
  std::optional<String> path = local_path_of(uri);
  if (!path) return uri == "file://" ? std::nullopt : std::optional(uri);
  size_t slash = path->view().rfind('/');
  bool has_folder = slash == StringView::npos || real_path(path->view().substr(0, slash + 1));
  return has_folder && *path != "/" && path->size() < PATH_MAX ? path : std::nullopt;
}

// Into memory if there is no buffer.
Result<bool> start(Writer& writer, xmlOutputBuffer* buffer) {
  while (writer.output) {
    TRY(writer.check_idle());
    writer.output.reset();
  }
  writer.memory = {};
  writer.is_in_memory = !buffer;
  writer.output.reset(xmlNewTextWriter(buffer ? buffer : open_string_output(writer.memory)));
  return true;
}

}  // namespace
}  // namespace phorc::writing

namespace phorc::ext {

using namespace writing;

const NativeType XMLWriter_type = native_type_of<Writer>();

Result<bool> XMLWriter_openUri(const Object& self, const String& uri) {
  if (has_nul(uri)) return argument_error(1, "must not contain any null bytes");
  if (uri.empty()) return refuse_empty(1);
  TRY(self.native<Writer>().check_idle());
  std::optional<String> target = resolve_target(uri);
  if (!target) warn("Unable to resolve file path");
  xmlOutputBuffer* buffer = target ? open_streaming_output(*target) : nullptr;
  return buffer ? start(self.native<Writer>(), buffer) : false;
}

Result<bool> XMLWriter_openMemory(const Object& self) {
  return start(self.native<Writer>(), nullptr);
}

Result<Object> XMLWriter_toUri(Class& called, const String& uri) {
  Object writer = TRY(construct(called));
  if (TRY(XMLWriter_openUri(writer, uri))) return writer;
  return argument_error(1, "must resolve to a valid file path");
}

Result<Object> XMLWriter_toMemory(Class& called) {
  Object writer = TRY(construct(called));
  TRY(XMLWriter_openMemory(writer));
  return writer;
}

Result<Object> XMLWriter_toStream(Class& called, const Value& stream) {
  TRY(stream_argument(stream));
  Object writer = TRY(construct(called));
  TRY(start(writer.native<Writer>(), open_stream_output(stream)));
  return writer;
}

Result<Value> xmlwriter_open_uri(const String& uri) {
  Object writer = TRY(make_writer());
  return TRY(XMLWriter_openUri(writer, uri)) ? Value(writer) : Value(false);
}

Result<Value> xmlwriter_open_memory() {
  Object writer = TRY(make_writer());
  TRY(XMLWriter_openMemory(writer));
  return writer;
}

Result<Value> xmlwriter_flush(const Object& writer, bool empty) {
  auto& state = writer.native<Writer>();
  int size = TRY(state.use(xmlTextWriterFlush));
  if (!state.is_in_memory) return size;
  return empty ? std::exchange(state.memory, {}) : state.memory;
}

Result<String> xmlwriter_output_memory(const Object& writer, bool flush) {
  auto& state = writer.native<Writer>();
  if (state.output && !state.is_in_memory) return String();
  Value text = TRY(xmlwriter_flush(writer, flush));
  return text.is_string() ? text.as_string() : String();
}

}  // namespace phorc::ext
