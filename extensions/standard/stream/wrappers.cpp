#include "extensions/standard/stream/wrappers.stub.h"

#include "runtime/request/symbols.h"
#include "runtime/stream/wrapper.h"

namespace phorc::ext {
namespace {

Scheme* find_scheme(StringView name) {
  auto found = std::ranges::find_if(schemes(), [&](const Scheme& scheme) { return scheme.name == name; });
  return found == schemes().end() ? nullptr : &*found;
}

bool remove_scheme(StringView name) {
  return std::erase_if(schemes(), [&](const Scheme& scheme) { return scheme.name == name; }) > 0;
}

}  // namespace

Result<bool> stream_wrapper_register(const String& protocol, const String& class_name, Int flags) {
  Class* cls = TRY(load_class(class_name));
  if (!cls) return argument_type_error(2, "must be a valid class name, {} given", class_name.view());
  if (find_scheme(protocol)) {
    builtin_warning("Protocol {}:// is already defined.", protocol.view());
    return false;
  }
  if (scheme_of(format("xx{}://", protocol.view())).size() != protocol.size() + 2) {
    builtin_warning("Invalid protocol scheme specified. Unable to register wrapper class {} to {}://",
                    cls->display_name(), protocol.view());
    return false;
  }
  schemes().push_back({protocol, &user_wrapper(*cls, flags & 1)});
  return true;
}

Result<bool> stream_wrapper_unregister(const String& protocol) {
  if (remove_scheme(protocol)) return true;
  builtin_warning("Unable to unregister {}://", protocol.view());
  return false;
}

Result<bool> stream_wrapper_restore(const String& protocol) {
  Wrapper* original = builtin_wrapper(protocol);
  if (!original) {
    builtin_warning("{}:// never existed, nothing to restore", protocol.view());
    return false;
  }
  if (const Scheme* present = find_scheme(protocol); present && present->wrapper == original) {
    builtin_diagnostic(kNotice, "{}:// was never changed, nothing to restore", protocol.view());
    return true;
  }
  remove_scheme(protocol);
  schemes().push_back({protocol, original});
  return true;
}

Result<Array> stream_get_wrappers() {
  Array names;
  for (const Scheme& scheme : schemes()) names.append(scheme.name);
  return names;
}

}  // namespace phorc::ext
