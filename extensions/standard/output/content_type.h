#pragma once

#include "extensions/standard/output/headers.stub.h"
#include "runtime/ini/core.h"
#include "runtime/server/response.h"

// For output handlers that change the response's charset.
namespace phorc {

// The script's Content-Type, without its parameters.
inline std::optional<String> chosen_media_type() {
  constexpr StringView kName = "Content-Type:";
  for (StringView line : response->headers) {
    if (!equals_ignoring_case(line.substr(0, kName.size()), kName)) continue;
    line.remove_prefix(std::min(line.find_first_not_of(' ', kName.size()), line.size()));
    return line.substr(0, line.find(';'));
  }
  return std::nullopt;
}

inline String default_media_type() {
  return ini::default_mimetype.text().empty() ? "text/html" : ini::default_mimetype.text();
}

}  // namespace phorc
