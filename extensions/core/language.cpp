// The keywords that are also functions.
#include "extensions/core/language.stub.h"
#include "runtime/interpreter/frame.h"
#include "runtime/object/cloning.h"
#include "runtime/output/output.h"
#include "runtime/request/request.h"

namespace phorc::ext {

Status exit_(const Value& status) {
  if (status.is_int()) {
    request_status.exit_code = int(status.as_int());
  } else {
    echo(status.as_string());
  }
  TRY(check_exception());
  return begin_exit();
}

Result<Object> clone_(const Object& object, const Array& properties) {
  return clone_with(object, properties, current_scope());
}

}  // namespace phorc::ext
