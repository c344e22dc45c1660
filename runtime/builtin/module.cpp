#include "runtime/builtin/module.h"

#include <dlfcn.h>
#include <unistd.h>

#include <algorithm>
#include <cstdio>

#include "runtime/output/output.h"

namespace phorc {
namespace {

bool is_readable(const char* path) {
  return access(path, R_OK) == 0;
}

}  // namespace

std::string module_path(std::string_view name) {
  std::string path(4096, '\0');
  path.resize(std::max<ssize_t>(readlink("/proc/self/exe", path.data(), path.size()), 0));
  return path.substr(0, path.rfind('/') + 1).append("../lib/phorc/").append(name).append(".so");
}

bool Module::load() {
  if (state_ < State::Loaded) {
    handle_ = dlopen(module_path(name_).c_str(), RTLD_NOW | RTLD_LOCAL);
    state_ = handle_ ? State::Loaded : State::Failed;
    if (!handle_) {
      flush_output();
      std::fprintf(stderr, "phorc: running without %s: %s\n", extensions_, dlerror());
    }
  }
  return state_ == State::Loaded;
}

bool Module::is_available() {
  if (state_ == State::Unknown && is_readable(module_path(name_).c_str()) &&
      std::ranges::all_of(libraries_, is_readable)) {
    state_ = State::Present;
  }
  return state_ == State::Present || load();
}

void* Module::find_symbol(const char* symbol) {
  return load() ? dlsym(handle_, symbol) : nullptr;
}

}  // namespace phorc
