#include "extensions/intl/collator.stub.h"

#include <unicode/ucol.h>

#include "extensions/intl/support.h"
#include "extensions/standard/array/hybrid_sort.h"
#include "runtime/value/compare.h"

namespace phorc::ext {
namespace {

using namespace intl;

struct State : NativeData {
  static constexpr StringView kUnconstructed = "Object not initialized";

  int collate(StringView left, StringView right) const {
    UErrorCode status = U_ZERO_ERROR;
    return ucol_strcollUTF8(handle.get(), left.data(), narrow(Int(left.size())), right.data(),
                            narrow(Int(right.size())), &status);
  }
  String key_of(StringView string) const {
    Text text = to_text(string);
    int32_t size = ucol_getSortKey(handle.get(), text.getBuffer(), text.length(), nullptr, 0);
    String key = String::uninitialized(size);
    ucol_getSortKey(handle.get(), text.getBuffer(), text.length(),
                    reinterpret_cast<uint8_t*>(key.mutable_data()), size);
    return key.c_str();
  }

  std::unique_ptr<UCollator, decltype([](UCollator* collator) { ucol_close(collator); })> handle;
  Error error;
};

enum Order : uint8_t { kRegular, kAsStrings, kAsNumbers, kBySortKeys };

bool open(const Object& self, const String& locale) {
  const char* name = locale_named(locale);
  if (!name) return false;
  UErrorCode status = U_ZERO_ERROR;
  auto& state = self.native<State>();
  state.handle.reset(ucol_open(name, &status));
  return state.error.check(status, "collator_create: unable to open ICU collator");
}

struct Item {
  Value key;
  Value value;
  Value compared;
  size_t position;
};

Result<Value> to_compared(const State& state, const Value& value, Order order) {
  if (order == kAsNumbers) return to_float(value);
  if (order == kBySortKeys) return state.key_of(value.is_string() ? value.as_string() : String());
  bool is_stringable = value.is_object() && value.as_object()->cls->magic.to_string;
  return order == kAsStrings || is_stringable ? Value(TRY(to_string(value))) : value;
}

int compare_items(const State& state, const Value& left, const Value& right, Order order) {
  if (!left.is_string() || !right.is_string()) return compare(left, right);
  if (order == kBySortKeys) return compare_bytes(left.as_string(), right.as_string());
  bool are_numbers = order == kRegular && parse_numeric(left.as_string()).is_numeric() &&
                     parse_numeric(right.as_string()).is_numeric();
  return are_numbers ? compare(left, right) : state.collate(left.as_string(), right.as_string());
}

Result<bool> sort(const Object& self, Reference& array, Order order, bool keeps_keys) {
  const State* state = TRY(begin<State>(self));
  if (!array.value.is_array())
    return argument_type_error(argument_number(2), "must be of type array, {} given", type_name(array.value));
  Vector<Item> items;
  for (Array given = array.value.as_array(); auto [key, value] : given.stored()) {
    Value compared = TRY(to_compared(*state, value.deref(), order));
    items.push_back({key.to_value(), value.copy_as_element(), compared, items.size()});
  }
  Vector<const Item*> sorted;
  for (const Item& item : items) sorted.push_back(&item);
  hybrid_sort(sorted.data(), sorted.size(), [&](const Item* left, const Item* right) {
    int sign = compare_items(*state, left->compared, right->compared, order);
    return sign ? sign > 0 : left->position > right->position;
  });
  Array result;
  for (const Item* item : sorted) {
    const Value& key = item->key;
    result.set(!keeps_keys    ? ArrayKey(result.size())
               : key.is_int() ? ArrayKey(key.as_int())
                              : ArrayKey(key.as_string()),
               item->value);
  }
  TRY(assign(array, result));
  return true;
}

Order order_of(Int flags) {
  return flags == kAsStrings || flags == kAsNumbers ? Order(flags) : kRegular;
}

}  // namespace

const NativeType Collator_type = native_type_of<State>();

Status Collator_construct(const Object& self, const String& locale) {
  clear_error();
  if (open(self, locale)) return {};
  return has_exception() ? Failure{} : throw_exception("IntlException", "Constructor failed");
}

Result<Value> collator_create(const String& locale) {
  return create("Collator", [&](const Object& self) { return open(self, locale); });
}

Result<Value> collator_compare(const Object& self, const String& left, const String& right) {
  State* state = TRY(begin<State>(self));
  if (!check_text(left, "Error converting first argument to UTF-16", state->error) ||
      !check_text(right, "Error converting second argument to UTF-16", state->error))
    return false;
  return state->collate(left, right);
}

Result<Value> collator_get_sort_key(const Object& self, const String& string) {
  State* state = TRY(begin<State>(self));
  if (!check_text(string, "Error converting first argument to UTF-16", state->error)) return false;
  return state->key_of(string);
}

Result<bool> collator_sort(const Object& self, Reference& array, Int flags) {
  return sort(self, array, order_of(flags), false);
}

Result<bool> collator_asort(const Object& self, Reference& array, Int flags) {
  return sort(self, array, order_of(flags), true);
}

Result<bool> collator_sort_with_sort_keys(const Object& self, Reference& array) {
  return sort(self, array, kBySortKeys, false);
}

Result<Value> collator_get_attribute(const Object& self, Int attribute) {
  State* state = TRY(begin<State>(self));
  UErrorCode status = U_ZERO_ERROR;
  Int value = ucol_getAttribute(state->handle.get(), UColAttribute(narrow(attribute)), &status);
  return state->error.check(status, "Error getting attribute value") ? Value(value) : Value(false);
}

Result<bool> collator_set_attribute(const Object& self, Int attribute, Int value) {
  State* state = TRY(begin<State>(self));
  UErrorCode status = U_ZERO_ERROR;
  ucol_setAttribute(state->handle.get(), UColAttribute(narrow(attribute)), UColAttributeValue(narrow(value)),
                    &status);
  return state->error.check(status, "Error setting attribute value");
}

Result<Int> collator_get_strength(const Object& self) {
  return Int{ucol_getStrength(TRY(begin<State>(self))->handle.get())};
}

Result<bool> collator_set_strength(const Object& self, Int strength) {
  ucol_setStrength(TRY(begin<State>(self))->handle.get(), UColAttributeValue(narrow(strength)));
  return true;
}

Result<Value> collator_get_locale(const Object& self, Int type) {
  State* state = TRY(begin<State>(self));
  UErrorCode status = U_ZERO_ERROR;
  const char* name = ucol_getLocaleByType(state->handle.get(), ULocDataLocaleType(narrow(type)), &status);
  return state->error.check(status, "Error getting locale by type") && name ? Value(name) : Value(false);
}

Result<Value> collator_get_error_code(const Object& self) {
  return Int{self.native<State>().error.code};
}

Result<Value> collator_get_error_message(const Object& self) {
  return self.native<State>().error.describe();
}

}  // namespace phorc::ext
