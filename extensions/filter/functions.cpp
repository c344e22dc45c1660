#include "extensions/filter/filter.h"
#include "extensions/filter/filter.stub.h"
#include "extensions/filter/input.h"
#include "parser/language_level.h"

namespace phorc::ext {
namespace {

using namespace filter;

// PHP accepts the gaps within each family of ids.
bool check_id(Int id) {
  if ((id >= 256 && id <= 277) || (id >= 512 && id <= 523) || id == kCallback) return true;
  builtin_warning("Unknown filter with ID {}", id);
  return false;
}

// With kThrowOnFailure, a filter's failure is first null.
Result<Int> read_flags(Int given, uint32_t number) {
  Int flags = given & ~Int{kThrowOnFailure};
  if (since_85()) {
    flags = (flags & ~Int{kGlobalRange}) | (given & kThrowOnFailure ? Int{kGlobalRange} : 0);
    if (given & kGlobalRange && given & kNullOnFailure)
      return argument_error(number, "cannot use both FILTER_NULL_ON_FAILURE and FILTER_THROW_ON_FAILURE");
    if (given & kGlobalRange) flags |= kThrowOnFailure | kNullOnFailure;
  }
  return flags & (kRequireArray | kForceArray) ? flags : flags | kRequireScalar;
}

// `definition` is the flags, or an array with "filter", "options" and "flags".
Result<Rule> read_rule(Int id, const Value& definition, uint32_t number) {
  if (!definition.is_array()) return Rule{id, TRY(read_flags(definition.as_int(), number))};
  const Array& fields = definition.as_array();
  Rule rule{fields.contains("filter") ? to_int(fields.get("filter")) : id, kRequireScalar};
  if (fields.contains("options")) {
    rule.options = fields.get("options");
    if (rule.id == kCallback) rule.flags = 0;
  }
  if (fields.contains("flags")) rule.flags = TRY(read_flags(to_int(fields.get("flags")), number));
  return rule;
}

Result<Value> apply_by_name(const Array& input, const Value& definitions, bool add_empty) {
  if (definitions.is_int()) return apply(input, {definitions.as_int(), kRequireArray});
  Array result;
  for (auto [name, entry] : definitions.as_array()) {
    if (name.is_int()) return argument_type_error(2, "must contain only string keys");
    if (name.as_string().empty()) return argument_error(2, "cannot contain empty keys");
    if (input.contains(name)) {
      Value definition = entry;
      Rule rule = definition.is_array() ? TRY(read_rule(kUnsafeRaw, definition, 2))
                                        : Rule{to_int(definition), kRequireScalar};
      result.set(name, TRY(apply(input.get(name), rule)));
    } else if (add_empty) {
      result.set(name, Value());
    }
  }
  return result;
}

Result<Array> input_argument(Int type) {
  std::optional<Array> input = raw_input(type);
  if (!input) return argument_error(1, "must be an INPUT_* constant");
  return *input;
}

}  // namespace

Result<bool> filter_has_var(Int input_type, const String& var_name) {
  return TRY(input_argument(input_type)).contains(var_name);
}

Result<Value> filter_input(Int type, const String& var_name, Int filter, const Value& options) {
  if (!check_id(filter)) return false;
  Array input = TRY(input_argument(type));
  Rule rule = TRY(read_rule(filter, options, 4));
  if (input.contains(var_name)) return apply(input.get(var_name), rule);
  if (rule.has(kThrowOnFailure))
    return throw_exception(kFailedException, "input value '{}' not found", var_name);
  if (Value fallback = rule.option("default"); !fallback.is_undefined()) return fallback;
  // A missing variable gives whichever of the two a failure does not.
  return rule.has(kNullOnFailure) ? Value(false) : Value();
}

Result<Value> filter_var(const Value& value, Int filter, const Value& options) {
  if (!check_id(filter)) return false;
  return apply(value, TRY(read_rule(filter, options, 3)));
}

Result<Value> filter_input_array(Int type, const Value& options, bool add_empty) {
  if (options.is_int() && !check_id(options.as_int())) return false;
  Array input = TRY(input_argument(type));
  if (input.empty()) return Value();
  return apply_by_name(input, options, add_empty);
}

Result<Value> filter_var_array(const Array& array, const Value& options, bool add_empty) {
  if (options.is_int() && !check_id(options.as_int())) return false;
  return apply_by_name(array, options, add_empty);
}

Result<Array> filter_list() {
  Array names;
  for (const Filter& filter : all_filters()) names.append(filter.name);
  return names;
}

Result<Value> filter_id(const String& name) {
  const Filter* filter = filter_named(name);
  return filter ? Value(filter->id) : Value(false);
}

}  // namespace phorc::ext
