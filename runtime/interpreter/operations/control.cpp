#include "compiler/special_forms.h"
#include "parser/language_level.h"
#include "runtime/call/arguments.h"
#include "runtime/call/generator.h"
#include "runtime/error/deprecation.h"
#include "runtime/interpreter/entry.h"
#include "runtime/interpreter/site.h"
#include "runtime/output/output.h"
#include "runtime/request/include.h"
#include "runtime/request/request.h"
#include "runtime/request/settings.h"
#include "runtime/request/signals.h"
#include "runtime/value/conversions.h"

namespace phorc {
namespace {

using namespace bytecode;

Flow leave(Returned result) {
  frame_result = result;
  return Flow::Leave;
}

Failure throw_value(const Value& value) {
  TRY(check_exception());
  if (!value.is_object()) return throw_error("Can only throw objects");
  if (!value.as_object()->cls->is_throwable)
    return throw_error("Cannot throw objects that do not implement Throwable");
  return throw_object(value.as_object());
}

Status print(const Value& value) {
  if (value.is_int()) {
    echo(IntText(value.as_int()).view());
  } else {
    echo(TRY(to_string(value)));
  }
  return {};
}

Status exit_with(const Value& status) {
  if (status.is_int()) {
    request_status.exit_code = int(status.as_int());
  } else {
    TRY(print(status));
  }
  TRY(check_exception());
  return begin_exit();
}

}  // namespace

void end_silence(const Value& saved) {
  // A level that the silenced code set itself stays.
  auto level = int(saved.as_int());
  if (!(settings.error_reporting & ~kFatalErrors) && level & ~kFatalErrors) settings.error_reporting = level;
}

Flow execute_Jump(Site) {
  return Flow::Jump;
}

Flow execute_Loop(Site site) {
  handle_interrupts();
  return site.finish();
}

Flow execute_Switch(Site site) {
  const Value& subject = site.peek(kB);
  const Array& cases = site.constant(kC).as_array();
  uint32_t successor = site.number(kD) + 1;
  if (subject.type() == (cases.key_at(cases.seek(0)).is_int() ? Type::Int : Type::String)) {
    Borrowed found =
        cases.find(subject.is_int() ? ArrayKey(subject.as_int()) : ArrayKey::verbatim(subject.as_string()));
    successor = found ? found->as_int() : site.number(kD);
  }
  site.frame->step = site.step + 1 + successor;
  return Flow::Goto;
}

Flow execute_MatchFailed(Site site) {
  const Value& subject = site.peek(kB);
  StringBuilder shown;
  bool is_enum = since_84() && subject.is_object() && subject.as_object()->cls->is_enum();
  bool hides_text = since_83() && subject.is_string() && settings.exception_string_param_max_len == 0;
  if ((subject.type() <= Type::String || is_enum) && !hides_text &&
      !(since_83() && settings.exception_ignore_args)) {
    append_scalar(shown, subject, settings.exception_string_param_max_len);
  } else {
    shown << "of type " << type_name(subject);
  }
  return site.finish(throw_exception("UnhandledMatchError", "Unhandled match case {}", shown.view()));
}

Flow execute_Throw(Site site) {
  return site.finish(throw_value(site.read(kB)));
}

Flow execute_Rethrow(Site site) {
  return site.finish(throw_object(site.take(kB).as_object()));
}

Flow execute_Exit(Site site) {
  return site.finish(exit_with(site.has(kB) ? site.read(kB) : kNull));
}

Flow execute_BeginSilence(Site site) {
  int level = std::exchange(settings.error_reporting, settings.error_reporting & kFatalErrors);
  return site.deliver(Value::from_bits(Type::Silence, level));
}

Flow execute_EndSilence(Site site) {
  end_silence(site.reg(kB));
  return Flow::Next;
}

Flow execute_Tick(Site site) {
  static uint32_t ticks = 0;
  if (site.mode() & kAnnounce) {
    announce_call(*site.frame);
  } else if (++ticks >= site.number(kB)) {
    ticks = 0;
    ++vm.fiber_switch_blocks;
    if (signal_dispatcher) signal_dispatcher();
    if (tick_handler) tick_handler();
    --vm.fiber_switch_blocks;
  }
  return site.finish();
}

Flow execute_Echo(Site site) {
  return site.finish(print(site.read(kB)));
}

Flow execute_Include(Site site) {
  return site.finish(include(site.read(kB), IncludeKind(site.mode()), *site.frame));
}

Flow execute_Receive(Site site) {
  return site.finish(receive_parameter(site.number(kC)));
}

Flow execute_CheckReturn(Site site) {
  return site.finish(check_return(site.take_raw(kB)));
}

Flow execute_Return(Site site) {
  Value result = site.take_raw(kB);
  // Nothing keeps the main script's result, though a server looks whether its router gave false.
  if (result.is_counted() && site.function().has(kTopLevel) && site.frame->caller()->is_root())
    result = Value();
  if (site.finish() == Flow::Throw) return Flow::Throw;
  return leave(leave_frame(*site.frame, Returned::of(std::move(result))));
}

Flow execute_CreateGenerator(Site site) {
  return leave(Returned::of(Generator::create(*site.frame)));
}

Flow execute_Yield(Site site) {
  Value value = site.has(kB) ? site.take_raw(kB) : Value();
  if (vm.generator->yield(std::move(value), site.take(kC)).failed()) return Flow::Throw;
  return leave(Returned::of(Value()));
}

Flow execute_YieldFrom(Site site) {
  Value result = vm.generator->delegate_to(site.take(kB));
  if (result.is_undefined() && !has_exception()) return leave(Returned::of(Value()));
  return site.finish(std::move(result));
}

Flow execute_FinishGenerator(Site site) {
  Value result = site.has(kB) ? site.take(kB) : Value();
  if (site.finish() == Flow::Throw) return Flow::Throw;
  vm.generator->finish(std::move(result));
  return leave(leave_frame(*site.frame, Returned::of(Value())));
}

}  // namespace phorc
