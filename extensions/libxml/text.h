#pragma once

#include <libxml/globals.h>

#include <climits>
#include <memory>

#include "runtime/value/value.h"

// Between libxml2's strings and PHP's.
namespace phorc::libxml {

inline const xmlChar* xml(const char* text) {
  return reinterpret_cast<const xmlChar*>(text);
}
inline const xmlChar* xml(const String& text) {
  return xml(text.c_str());
}
inline const char* chars(const xmlChar* text) {
  return reinterpret_cast<const char*>(text);
}
// For a `?string`.
inline const xmlChar* xml_or_null(const Value& text) {
  return text.is_string() ? xml(text.as_string()) : nullptr;
}
inline const xmlChar* null_if_empty(const xmlChar* text) {
  return text && *text ? text : nullptr;
}

// Empty for null.
inline StringView view(const xmlChar* text) {
  return text ? chars(text) : "";
}
inline Value string_or_null(const xmlChar* text) {
  return text ? Value(view(text)) : Value();
}

// These free the library's string.
inline Value take_or_null(xmlChar* text) {
  Value copy = string_or_null(text);
  xmlFree(text);
  return copy;
}
inline String take(xmlChar* text) {
  String copy = view(text);
  xmlFree(text);
  return copy;
}

inline bool has_nul(StringView text) {
  return text.contains('\0');
}
// The library counts and takes options in ints.
inline bool fits(Int number) {
  return number >= INT_MIN && number <= INT_MAX;
}

template <auto kFree>
struct FreeWith {
  void operator()(auto* pointer) const { kFree(pointer); }
};
template <typename T, auto kFree>
using Owned = std::unique_ptr<T, FreeWith<kFree>>;

}  // namespace phorc::libxml
