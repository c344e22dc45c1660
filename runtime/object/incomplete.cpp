#include "runtime/object/incomplete.h"

#include "runtime/error/exception.h"
#include "runtime/interpreter/frame.h"
#include "runtime/object/function.h"

namespace phorc {
namespace {

String complaint(const Object& incomplete, StringView action) {
  return format(
      "The script tried to {} on an incomplete object. Please ensure that the class definition \"{}\" of the "
      "object you are trying to operate on was loaded _before_ unserialize() gets called or provide an "
      "autoloader to load the class definition",
      action, original_class_name(incomplete).value_or("unknown"));
}

}  // namespace

std::optional<String> original_class_name(const Object& incomplete) {
  Value name = incomplete->dynamic.get(kIncompleteNameProperty);
  return name.is_string() ? std::optional(name.as_string()) : std::nullopt;
}

void warn_of_incomplete_object(const Object& incomplete) {
  const Function& running = vm.frame->function();
  warning("{}(): {}", running.has(bytecode::kTopLevel) ? String("main") : running.qualified_name(),
          complaint(incomplete, "access a property"));
}

Failure throw_for_incomplete_object(const Object& incomplete, StringView action) {
  return throw_error("{}", complaint(incomplete, action));
}

bool refuses_serialization(const Class& cls) {
  return std::any_of(cls.ancestors.begin(), cls.ancestors.end(),
                     [](const Class* ancestor) { return ancestor->has(bytecode::kNotSerializable); });
}

}  // namespace phorc
