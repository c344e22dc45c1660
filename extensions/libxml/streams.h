#pragma once

#include <libxml/xmlIO.h>

#include <optional>

#include "runtime/value/value.h"

// Every file and URL that the library opens is a PHP stream, so opening one can run PHP code. What it saves
// reaches the stream only when it is complete, so that no PHP code runs while the library walks a tree.
namespace phorc::libxml {

// An output that writes as it goes. Null after a warning.
xmlOutputBuffer* open_streaming_output(const String& uri);
// Likewise, to a stream that is open.
xmlOutputBuffer* open_stream_output(const Value& stream);
// What the library's functions that end in IO take to read an open stream.
struct StreamInput {
  xmlInputReadCallback read;
  xmlInputCloseCallback close;
  void* context;
};
StreamInput open_stream_input(const Value& stream);
// An output that appends to a string.
xmlOutputBuffer* open_string_output(String& target);

// The path of a local file, also of a file: URL; nothing for any other URL.
std::optional<String> local_path_of(const String& source);
// The absolute path of a local file, or the URL as it is.
String resolve_source(const String& source);
// The working directory with a final slash: the base of documents that have no file.
String base_directory();

}  // namespace phorc::libxml
