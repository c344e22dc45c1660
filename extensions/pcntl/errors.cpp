#include "extensions/pcntl/errors.h"

#include "extensions/pcntl/errors.stub.h"
#include "runtime/request/request_local.h"

namespace phorc {
namespace {

constinit RequestLocal<int> last_error;

}  // namespace

int pcntl::record_error(int error) {
  return *last_error = error;
}

namespace ext {

Result<Int> pcntl_get_last_error() {
  return *last_error;
}

Result<String> pcntl_strerror(Int error_code) {
  return std::strerror(int(error_code));
}

}  // namespace ext
}  // namespace phorc
