#pragma once

#include "runtime/object/object.h"

namespace phorc {

// While one lives, each initialized readonly property of a new clone may be written or unset once more.
class ReadonlyWindow {
 public:
  explicit ReadonlyWindow(const Object& clone);
  ReadonlyWindow(const ReadonlyWindow&) = delete;
  ~ReadonlyWindow();

  static bool is_open(const Value& slot);
  static void close(const Value& slot);

 private:
  Object clone_;
};

// As `clone($source, $properties)`.
Result<Object> clone_with(const Object& source, const Array& properties, const Class* scope);

}  // namespace phorc
