#pragma once

#include "runtime/ini/core.h"

namespace phorc {

enum class EncodingUse : uint8_t { Internal, Input, Output };

// The name that an extension's own setting gives, or else the engine's setting for the use, or else
// default_charset. It ends in a NUL.
inline StringView default_encoding(EncodingUse use, StringView own = {}) {
  static const ini::Setting* const settings[] = {ini::Setting::find("internal_encoding"),
                                                 ini::Setting::find("input_encoding"),
                                                 ini::Setting::find("output_encoding")};
  if (!own.empty()) return own;
  if (StringView name = settings[size_t(use)]->text(); !name.empty()) return name;
  return ini::default_charset.text().empty() ? "UTF-8" : ini::default_charset.text();
}

}  // namespace phorc
