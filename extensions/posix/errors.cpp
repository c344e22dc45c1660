#include "extensions/posix/errors.h"

#include "extensions/posix/errors.stub.h"
#include "runtime/request/request_local.h"

namespace phorc {
namespace {

constinit RequestLocal<int> last_error;

}  // namespace

bool posix::fail(int error) {
  *last_error = error;
  return false;
}

namespace ext {

Result<Int> posix_get_last_error() {
  return *last_error;
}

Result<String> posix_strerror(Int error_code) {
  return std::strerror(int(error_code));
}

}  // namespace ext
}  // namespace phorc
