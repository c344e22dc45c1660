#include "extensions/standard/function/assert.stub.h"
#include "parser/language_level.h"
#include "runtime/ini/setting.h"
#include "runtime/request/request_local.h"

namespace phorc::ext {
namespace {

enum Option : Int { kActive = 1, kCallback, kBail, kWarns, kThrows };

// What the script has chosen in place of the configured callback.
constinit RequestLocal<std::optional<Value>> chosen_callback;

// assert_options() has its own deprecation.
constinit bool is_setting_option = false;

void deprecate_setting(StringView name, ini::Stage stage) {
  if (since_83() && stage == ini::Stage::Run && !is_setting_option)
    builtin_diagnostic(kDeprecated, "assert.{} INI setting is deprecated", name);
}

template <Option kOption>
bool change_flag(StringView text, ini::Stage stage) {
  constexpr StringView kNames[] = {"", "active", "", "bail", "warning", "exception"};
  if (ini::parse_flag(text) == (kOption == kBail)) deprecate_setting(kNames[kOption], stage);
  return true;
}

bool choose_callback(StringView name, ini::Stage stage) {
  if (!name.empty()) deprecate_setting("callback", stage);
  if (stage == ini::Stage::Run) *chosen_callback = name.empty() ? Value() : Value(name);
  return true;
}

ini::Setting active("standard", "assert.active", "1", ini::kAll, change_flag<kActive>);
ini::Setting bails("standard", "assert.bail", "0", ini::kAll, change_flag<kBail>);
ini::Setting warns("standard", "assert.warning", "1", ini::kAll, change_flag<kWarns>);
ini::Setting throws("standard", "assert.exception", "1", ini::kAll, change_flag<kThrows>);
ini::Setting callback_name("standard", "assert.callback", nullptr, ini::kAll, choose_callback);

Value callback() {
  if (*chosen_callback) return **chosen_callback;
  return callback_name.text().empty() ? Value() : Value(callback_name.text());
}

Status call_back(const Value& target, const Value& description) {
  String error;
  Callable callable = resolve_callable(target, &error);
  if (!callable) return throw_error("Invalid callback {}, {}", callable_name(target), error);
  SourceLocation location = current_location();
  Value arguments[] = {location.file, location.line, Value(), description};
  TRY(call(callable, Arguments(arguments, description.is_null() ? 3 : 4)));
  return {};
}

void report_failure(const Value& description) {
  if (throws.flag()) {
    ignore(throw_exception("AssertionError", "{}",
                           description.is_null() ? "assert(false)" : description.as_string()));
    vm.exception->slots()[kCodeSlot] = int(kError);
  } else if (warns.flag()) {
    builtin_warning("{} failed", description.is_null() ? "Assertion failed" : description.as_string());
  }
}

}  // namespace

Result<bool> assert_(const Value& assertion, const Value& description) {
  if (!active.flag() || to_bool(assertion)) return true;
  if (description.is_object()) return throw_object(description.as_object());
  if (Value target = callback(); !target.is_null()) ignore(call_back(target, description));
  if (is_exit(vm.exception)) return Failure{};
  report_failure(description);
  if (!bails.flag()) return false;
  if (has_exception()) report_uncaught_exception();
  return begin_exit();
}

Result<Value> assert_options(Int option, const Value& value) {
  if (option == kCallback) {
    Value old = callback();
    if (!value.is_undefined()) *chosen_callback = value;
    return old;
  }
  if (option < kActive || option > kThrows) return argument_error(1, "must be an ASSERT_* constant");
  ini::Setting& setting = option == kActive  ? active
                          : option == kBail  ? bails
                          : option == kWarns ? warns
                                             : throws;
  int old = setting.flag();
  if (value.is_undefined()) return old;
  String text = TRY(to_string(value));
  is_setting_option = true;
  setting.change(text);
  is_setting_option = false;
  return old;
}

}  // namespace phorc::ext
