#include "tools/host/superglobals.h"

#include <ctime>

#include "extensions/standard/system/process.stub.h"
#include "runtime/ini/core.h"
#include "runtime/request/variables.h"

namespace phorc::host {
namespace {

struct LazyGlobal {
  StringView name;
  Array (*make)() = nullptr;  // Null once it is filled.
};
LazyGlobal lazy_globals[] = {{"_SERVER"}, {"_ENV"}, {"_REQUEST"}};
timespec start_time;

void fill(StringView name) {
  for (LazyGlobal& global : lazy_globals) {
    if (!global.make || (!name.empty() && name != global.name)) continue;
    Array variables = std::exchange(global.make, nullptr)();
    globals().place(global.name) = std::move(variables);
  }
}

}  // namespace

void define_lazy_superglobals(LazySuperglobals makers) {
  clock_gettime(CLOCK_REALTIME, &start_time);
  lazy_globals[0].make = makers.server;
  lazy_globals[1].make = [] { return is_wanted('e') ? environment() : Array(); };
  lazy_globals[2].make = makers.request;
  fill_superglobal = fill;
}

bool is_wanted(char letter) {
  return to_lower(ini::variables_order.text()).view().contains(letter);
}

Array environment() {
  return std::move(ext::getenv(Value(), false).take().as_array());
}

Int request_seconds() {
  return start_time.tv_sec;
}

double request_time() {
  Int microseconds = start_time.tv_nsec / 1000;
  return double(start_time.tv_sec) + double(microseconds) / 1e6;
}

}  // namespace phorc::host
