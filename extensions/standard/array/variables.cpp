// compact() and extract().
#include "extensions/standard/array/variables.stub.h"

#include "extensions/standard/string/bytes.h"
#include "runtime/request/variables.h"

namespace phorc::ext {
namespace {

enum ExtractMode : uint16_t {
  kOverwrite,
  kSkip,
  kPrefixSame,
  kPrefixAll,
  kPrefixInvalid,
  kPrefixIfExists,
  kIfExists,
  kAsReferences = 256,
};

bool is_variable_name(StringView name) {
  auto fits = [](char c) { return ascii::is_alphanumeric(c) || c == '_' || uint8_t(c) >= 0x80; };
  return !name.empty() && !is_digit(name[0]) && std::all_of(name.begin(), name.end(), fits);
}

Status collect(Array& result, SymbolTable& variables, const Value& names, size_t number) {
  if (names.is_array()) {
    check_native_stack();
    Array held = names.as_array();
    RecursionGuard guard(held.data());
    if (guard.is_recursive()) return throw_error("Recursion detected");
    for (auto [key, name] : held) TRY(collect(result, variables, name, number));
  } else if (!names.is_string()) {
    builtin_warning("Argument #{} must be string or array of strings, {} given", number, type_name(names));
  } else if (const Value* value = variables.find(names.as_string())) {
    result.set(names.as_string(), value->deref());
  } else if (names.as_string() != "this") {
    builtin_warning("Undefined variable ${}", names.as_string());
  } else if (const Value& receiver = innermost_user_frame()->receiver; receiver.is_object()) {
    result.set(names.as_string(), receiver);
  }
  return {};
}

// The variable that a key is extracted to, which may be no valid name. Empty to skip the key.
String target_name(ArrayKey key, Int mode, const String& prefix, SymbolTable& variables) {
  String name = key.to_string();
  auto prefixed = [&] { return format("{}_{}", prefix, name); };
  if (key.is_int()) return mode == kPrefixAll || mode == kPrefixInvalid ? prefixed() : String();
  bool exists = variables.find(name) != nullptr;
  bool is_this = name == "this";
  switch (mode) {
    case kSkip: return exists || is_this ? String() : name;
    case kIfExists: return exists && !is_this ? name : String();
    case kPrefixSame: return !name.empty() && (exists || is_this) ? prefixed() : name;
    case kPrefixAll: return name.empty() ? name : prefixed();
    case kPrefixInvalid: return is_variable_name(name) && !is_this ? name : prefixed();
    case kPrefixIfExists: return exists ? prefixed() : String();
    default: return name;
  }
}

// A copy of the array in which every element is a reference, shared with the caller's variable.
Array share_elements(const Value& argument) {
  Value holder = argument;
  Array& array = holder.deref().as_array();
  for (auto position = array.seek(0); position < array.end_position(); position = array.seek(position + 1)) {
    array.place_at(position).make_reference();
  }
  return array;
}

}  // namespace

Result<Array> compact(const Value& var_name, Arguments var_names) {
  SymbolTable& variables = *TRY(caller_variables());
  Array result;
  TRY(collect(result, variables, var_name, 1));
  for (size_t i = 0; i < var_names.size(); ++i) TRY(collect(result, variables, var_names[i], i + 2));
  return result;
}

Result<Int> extract(const Value& array, Int flags, const String& prefix) {
  Int mode = flags & ~Int{kAsReferences};
  if (mode < kOverwrite || mode > kIfExists) return argument_error(2, "must be a valid extract type");
  if (mode > kSkip && mode < kIfExists && passed_argument_count() < 3) {
    return argument_error(3, "is required when using this extract type");
  }
  if (!prefix.empty() && !is_variable_name(prefix)) return argument_error(3, "must be a valid identifier");
  SymbolTable& variables = *TRY(caller_variables());
  bool binds = (flags & kAsReferences) != 0;
  Array source = binds ? share_elements(array) : array.deref().as_array();
  Int count = 0;
  for (auto [key, value] : source.stored()) {
    String name = target_name(key, mode, prefix, variables);
    if (!is_variable_name(name) || (name == "GLOBALS" && variables.find(name))) continue;
    if (name == "this") return throw_error("Cannot re-assign $this");
    if (binds) {
      variables.place(name) = value;
    } else {
      TRY(assign(variables.place(name), value.deref()));
    }
    ++count;
  }
  return count;
}

}  // namespace phorc::ext
