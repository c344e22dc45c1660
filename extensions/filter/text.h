#pragma once

#include "runtime/error/exception.h"
#include "runtime/interpreter/frame.h"

// What the validators share. The `take` functions remove what they match from the front of the text.
namespace phorc::filter {

inline bool take(StringView& text, char byte) {
  if (!text.starts_with(byte)) return false;
  text.remove_prefix(1);
  return true;
}

// NUL if none matches.
inline char take_one_of(StringView& text, StringView bytes) {
  char first = text.empty() ? '\0' : text[0];
  return bytes.contains(first) && take(text, first) ? first : '\0';
}

inline StringView take_while(StringView& text, bool (*accepts)(char)) {
  StringView taken(text.begin(), std::ranges::find_if_not(text, accepts));
  text.remove_prefix(taken.size());
  return taken;
}

inline Failure option_error(StringView option, StringView problem) {
  return value_error("{}(): \"{}\" option {}", vm.frame->function().name, option, problem);
}

}  // namespace phorc::filter
