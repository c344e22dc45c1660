#pragma once

#include "runtime/value/array.h"

namespace phorc::ini {

// The values are those of INI_SCANNER_NORMAL and its kin.
enum class ScannerMode : uint8_t { Normal, Raw, Typed };

// Told of each statement of an INI text, in order.
class Listener {
 public:
  virtual void section(const String& name) = 0;
  // `offset` is that of `name[offset] = value`, and undefined without brackets.
  virtual void entry(const String& name, const Value& offset, Value value) = 0;

 protected:
  ~Listener() = default;
};

struct SyntaxError {
  String message;
  Int line;
};

// Stops at the first error.
std::optional<SyntaxError> parse(StringView text, ScannerMode mode, Listener& listener);
// Stores an entry as parse_ini_string does.
void store_entry(Array& entries, const String& name, const Value& offset, Value value);

}  // namespace phorc::ini
