#include "extensions/filter/filter.h"

#include "runtime/call/call.h"
#include "runtime/error/exception.h"
#include "runtime/interpreter/frame.h"
#include "runtime/object/type_constraint.h"
#include "runtime/value/conversions.h"

namespace phorc::filter {
namespace {

Result<Value> run_callback(const String& text, const Rule& rule) {
  Callable callback = resolve_callable(rule.options);
  if (!callback) return type_error("{}(): Option must be a valid callback", vm.frame->function().name);
  return call(callback, {text});
}

constexpr Int kFirstSanitizer = 512;
constexpr Filter kFilters[] = {
    {"int", 257, validate_int},
    {"boolean", 258, validate_boolean},
    {"float", 259, validate_float},
    {"validate_regexp", 272, validate_regexp},
    {"validate_domain", 277, validate_domain},
    {"validate_url", 273, validate_url},
    {"validate_email", 274, validate_email},
    {"validate_ip", 275, validate_ip},
    {"validate_mac", 276, validate_mac},
    {"string", 513, sanitize_string},
    {"stripped", 513, sanitize_string},
    {"encoded", 514, sanitize_encoded},
    {"special_chars", 515, sanitize_special_chars},
    {"full_special_chars", 522, sanitize_full_special_chars},
    {"unsafe_raw", kUnsafeRaw, sanitize_raw},
    {"email", 517, sanitize_email},
    {"url", 518, sanitize_url},
    {"number_int", 519, sanitize_int},
    {"number_float", 520, sanitize_float},
    {"add_slashes", 523, sanitize_slashes},
    {"callback", kCallback, run_callback},
};

Failure throw_failure(StringView reason) {
  return throw_exception(kFailedException, "filter validation failed: {}", reason);
}

Result<Value> apply_to_scalar(const Value& value, const Rule& rule) {
  const Filter* filter = std::ranges::find(kFilters, rule.id, &Filter::id);
  FilterFunction* run = filter == std::end(kFilters) ? sanitize_raw : filter->run;
  bool has_no_text = value.is_object() && !value.as_object()->cls->magic.to_string;
  if (has_no_text && rule.has(kThrowOnFailure))
    return throw_failure(format("object of type {} has no __toString() method", type_name(value)));
  String text = has_no_text ? String() : TRY(to_string(value));
  Value result = has_no_text ? rule.rejection() : TRY(run(text, rule));
  if (rule.has(kThrowOnFailure) && result.is_null() && filter != std::end(kFilters) &&
      rule.id < kFirstSanitizer)
    return throw_failure(format("filter {} not satisfied by '{}'", filter->name, text));
  bool is_rejected = rule.has(kNullOnFailure) ? result.is_null() : result.is_false();
  Value fallback = is_rejected ? rule.option("default") : Value::undefined();
  return fallback.is_undefined() ? result : fallback;
}

Result<Value> apply_deeply(const Value& value, const Rule& rule);

// As in PHP, the variable that a reference shares is filtered too.
Result<Value> apply_through(const Value& reference, const Rule& rule) {
  RecursionGuard guard(reference.counted());
  if (!guard.is_recursive())
    TRY(assign(reference.as_reference(), TRY(apply_deeply(Value(reference.deref()), rule))));
  return reference;
}

Result<Value> apply_deeply(const Value& value, const Rule& rule) {
  if (value.is_reference()) return apply_through(value, rule);
  if (!value.is_array()) return apply_to_scalar(value, rule);
  check_native_stack();
  Array result;
  for (auto [key, element] : value.as_array().stored())
    result.set(key, TRY(apply_deeply(element.copy_as_element(), rule)));
  return result;
}

}  // namespace

Value Rule::option(StringView name) const {
  Borrowed found = options.is_array() ? options.as_array().find(name) : Borrowed();
  return found ? found->deref() : Value::undefined();
}

std::span<const Filter> all_filters() {
  return kFilters;
}

const Filter* filter_named(StringView name) {
  const Filter* filter = std::ranges::find(kFilters, name, &Filter::name);
  return filter == std::end(kFilters) ? nullptr : filter;
}

Result<Value> apply(const Value& value, const Rule& rule) {
  if (rule.has(value.is_array() ? kRequireScalar : kRequireArray)) {
    if (!rule.has(kThrowOnFailure)) return rule.rejection();
    return throw_failure(value.is_array() ? String("not a scalar value (got an array)")
                                          : format("not an array (got {})", type_name(value)));
  }
  Value result = TRY(apply_deeply(value, rule));
  return !value.is_array() && rule.has(kForceArray) ? Value(Array::of({result})) : result;
}

}  // namespace phorc::filter
