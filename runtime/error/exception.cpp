#include "runtime/error/exception.h"

#include "runtime/error/backtrace.h"
#include "runtime/interpreter/frame.h"
#include "runtime/request/settings.h"
#include "runtime/request/symbols.h"
#include "runtime/value/conversions.h"

namespace phorc {
namespace {

// Permanent objects of no class, which only the unwinder looks at.
ObjectData& signal_object(int index) {
  static auto* signals =
      new ObjectData[2]{{{-1, uint32_t(Type::Object) | Counted::kAcyclic}, 0, 0, nullptr, {}},
                        {{-1, uint32_t(Type::Object) | Counted::kAcyclic}, 0, 0, nullptr, {}}};
  return signals[index];
}

bool is_signal(const ObjectData* exception) {
  return exception && !exception->cls;
}

Value& slot(const Object& exception, ThrowableSlot index) {
  return exception->slots()[index].deref();
}

Object previous_of(const Object& exception) {
  const Value& previous = slot(exception, kPreviousSlot);
  return previous.is_object() ? previous.as_object() : Object();
}

String slot_text(const Object& exception, ThrowableSlot index) {
  return to_string(slot(exception, index)).take();
}

SourceLocation origin_of(const Object& exception) {
  String file = slot_text(exception, kFileSlot);
  return {file.empty() ? String("Unknown") : file, to_int(slot(exception, kLineSlot))};
}

}  // namespace

Failure throw_object(Object exception) {
  if (is_exit(vm.exception)) return {};
  Object pending = take_exception();
  if (pending && !is_signal(pending.get()) && !is_signal(exception.get()))
    chain_exception(exception, std::move(pending));
  vm.exception = exception.leak();
  return {};
}

Object make_exception(Class& cls, StringView message, Int code) {
  Object pending = take_exception();
  Object exception = instantiate(cls).take();
  if (!exception) exception = take_exception();
  vm.exception = pending.leak();
  exception->slots()[kMessageSlot] = message;
  if (code != 0) exception->slots()[kCodeSlot] = code;
  return exception;
}

void record_origin(const Object& exception) {
  SourceLocation location =
      innermost_user_frame() ? current_location() : SourceLocation{"[no active file]", 0};
  exception->slots()[kFileSlot] = location.file;
  exception->slots()[kLineSlot] = location.line;
  exception->slots()[kTraceSlot] = backtrace(vm.frame, {.with_arguments = !settings.exception_ignore_args});
}

void chain_exception(const Object& exception, Object previous) {
  if (is_signal(exception.get()) || is_signal(previous.get())) return;
  for (Object link = exception;; link = previous_of(link)) {
    for (Object ancestor = previous; ancestor; ancestor = previous_of(ancestor)) {
      if (ancestor == link) return;
    }
    if (previous_of(link)) continue;
    slot(link, kPreviousSlot) = std::move(previous);
    return;
  }
}

Failure throw_formatted(StringView class_name, StringView pattern, fmt::format_args values) {
  return throw_object(make_exception(*find_class(class_name), format_values(pattern, values)));
}

Failure throw_for_argument(StringView class_name, uint32_t number, StringView pattern,
                           fmt::format_args values) {
  if (has_exception()) return {};
  const Function& function = vm.frame->function();
  String name =
      number <= function.parameter_count ? format(" (${})", function.parameters[number - 1].name) : String();
  return throw_exception(class_name, "{}(): Argument #{}{} {}", function.qualified_name(), number, name,
                         format_values(pattern, values));
}

Failure begin_exit() {
  return throw_object(Object::adopt(&signal_object(0)));
}
Failure begin_abandonment() {
  return throw_object(Object::adopt(&signal_object(1)));
}
bool is_exit(const ObjectData* exception) {
  return is_signal(exception) && exception == &signal_object(0);
}
bool is_abandonment(const ObjectData* exception) {
  return is_signal(exception) && exception == &signal_object(1);
}

void report_uncaught_exception(int level) {
  Object exception = take_exception();
  if (is_signal(exception.get())) return;
  Class* cls = exception->cls;
  if (cls == find_class("ParseError") || cls == find_class("CompileError")) {
    return report_fatal_error(cls->name == "ParseError" ? kParse : kCompileError, origin_of(exception),
                              slot_text(exception, kMessageSlot));
  }
  Result<String> text = to_string(exception);
  if (text.failed()) return report_uncaught_exception(level);
  report_fatal_error(level, origin_of(exception), format("Uncaught {}\n  thrown", *text));
}

}  // namespace phorc
