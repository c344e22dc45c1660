#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

namespace phorc::parser {

// These take the text of an Integer or Float token, in any base and with any `_` separators.

// Empty when the literal overflows. An invalid octal literal counts up to its first wrong digit.
std::optional<int64_t> integer_value(std::string_view literal);

double float_value(std::string_view literal);

// True for the likes of `089`.
bool is_invalid_octal(std::string_view literal);

}  // namespace phorc::parser
