#pragma once

#include "runtime/object/object.h"

// For builtin classes that serialize themselves.
namespace phorc::ext {

// Serializes values in turn, so that later ones may refer to earlier ones, and to those of an outer call.
Result<Vector<String>> serialize_each(Arguments values);

// The text given to Serializable::unserialize(). A Failure without an exception means malformed data.
class PayloadReader {
 public:
  // NUL at the end.
  virtual char peek() const = 0;
  virtual Status expect(char c) = 0;
  virtual Failure refuse_last_byte() = 0;
  // May be a reference.
  virtual Result<Value> read_value() = 0;

 protected:
  ~PayloadReader() = default;
};

using PayloadFormat = Status (*)(const Object&, PayloadReader&);
// Throws UnexpectedValueException for malformed data, and ignores empty data.
Status read_payload(const Object& object, const String& data, PayloadFormat format);

// Sets properties from a table of mangled names.
Status restore_properties(const Object& object, const Array& properties);

}  // namespace phorc::ext
