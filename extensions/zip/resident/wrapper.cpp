#include "runtime/stream/module_wrapper.h"

namespace phorc {

extern Module zip_module;

namespace {

constinit ModuleWrapper wrapper(zip_module, "phorc_zip_wrapper", "zip wrapper");
const BuiltinWrapper registration("zip", wrapper);

}  // namespace
}  // namespace phorc
