#pragma once

#include <cstdint>

namespace phorc::bytecode {

// A mode bit of ReadElement, ReadProperty and SpreadElements: the operand may not be an object, except that
// the properties of an enum case can be read. On ClassName, it only changes an error's words.
inline constexpr uint8_t kInConstantExpression = 128;

}  // namespace phorc::bytecode
