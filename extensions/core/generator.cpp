#include "runtime/call/generator.h"

#include "extensions/core/generator.stub.h"
#include "runtime/interpreter/frame.h"

namespace phorc::ext {

const NativeType Generator_type = native_type_of<Generator>(
    "The \"Generator\" class is reserved for internal use and cannot be manually instantiated");

Status Generator_rewind(const Object& self) {
  return self.native<Generator>().rewind();
}
Result<bool> Generator_valid(const Object& self) {
  return self.native<Generator>().valid();
}
Result<Value> Generator_current(const Object& self) {
  return unwrap(TRY(self.native<Generator>().current()));
}
Result<Value> Generator_key(const Object& self) {
  return self.native<Generator>().key();
}
Status Generator_next(const Object& self) {
  return self.native<Generator>().next();
}
Result<Value> Generator_send(const Object& self, const Value& value) {
  return self.native<Generator>().send(value);
}

Result<Value> Generator_throw(const Object& self, const Object& exception) {
  return self.native<Generator>().throw_into(exception);
}

Result<Array> Generator_debugInfo(const Object& self) {
  const Frame* frame = self.native<Generator>().frame();
  Array shown;
  if (frame) shown.set("function", frame->function().qualified_name());
  return shown;
}

Result<Value> Generator_getReturn(const Object& self) {
  return self.native<Generator>().return_value();
}

}  // namespace phorc::ext
