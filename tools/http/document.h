#pragma once

#include <string>

#include "runtime/value/string.h"

namespace phorc::http {

// What a request's target means under a document root.
struct Document {
  std::string name;       // The path within the root, decoded and without "..".
  std::string file;       // Empty if there is none.
  std::string path_info;  // What follows the file's name.
  std::optional<std::string> query;

  bool is_script() const;
  // With a charset if it is text. Empty if the extension is unknown.
  std::string media_type() const;
};

Document find_document(StringView root, StringView target);

}  // namespace phorc::http
