#include "extensions/intl/transliterator.stub.h"

#include <unicode/strenum.h>
#include <unicode/translit.h>

#include "extensions/intl/support.h"

namespace phorc::ext {
namespace {

using namespace intl;

struct State : Holder<icu::Transliterator> {
  static constexpr StringView kUnconstructed = "Unconstructed transliterator";
};

// Null for none.
Result<Value> wrap(icu::Transliterator* made) {
  std::unique_ptr<icu::Transliterator> handle(made);
  if (!handle) return Value();
  Object object = TRY(make_object("Transliterator"));
  object->slots()[0] = to_utf8(handle->getID());
  object.native<State>().handle = std::move(handle);
  return object;
}

Result<UTransDirection> direction_argument(Int direction) {
  clear_error();
  if (direction == UTRANS_FORWARD || direction == UTRANS_REVERSE) return UTransDirection(direction);
  return argument_error(2, "must be either Transliterator::FORWARD or Transliterator::REVERSE");
}

}  // namespace

const NativeType Transliterator_type = native_type_of<State>();

Status Transliterator_construct(const Object&) {
  return throw_exception("Exception", "An object of this type cannot be created with the new operator.");
}

Result<Value> transliterator_create(const String& id, Int direction) {
  UTransDirection way = TRY(direction_argument(direction));
  if (!check_text(id, "String conversion of id to UTF-16 failed")) return Value();
  UErrorCode status = U_ZERO_ERROR;
  icu::Transliterator* made = icu::Transliterator::createInstance(to_text(id), way, status);
  if (!made)
    fail(format("transliterator_create: unable to open ICU transliterator with id \"{}\"", id), status);
  return wrap(made);
}

Result<Value> transliterator_create_from_rules(const String& rules, Int direction) {
  UTransDirection way = TRY(direction_argument(direction));
  if (!check_text(rules, "String conversion of rules to UTF-16 failed")) return Value();
  UErrorCode status = U_ZERO_ERROR;
  UParseError place{.offset = -1};
  icu::Transliterator* made =
      icu::Transliterator::createFromRules(u"RulesTransPHP", to_text(rules), way, place, status);
  if (!made) {
    fail(format("transliterator_create_from_rules: unable to create ICU transliterator from rules ({})",
                describe(place)),
         status);
  }
  return wrap(made);
}

Result<Value> transliterator_create_inverse(const Object& self) {
  UErrorCode status = U_ZERO_ERROR;
  icu::Transliterator* made = TRY(begin<State>(self))->handle->createInverse(status);
  if (!made) fail("transliterator_create_inverse: could not create inverse ICU transliterator", status);
  return wrap(made);
}

Result<Value> transliterator_list_ids() {
  clear_error();
  UErrorCode status = U_ZERO_ERROR;
  std::unique_ptr<icu::StringEnumeration> ids(icu::Transliterator::getAvailableIDs(status));
  if (!last_error().check(status, "transliterator_list_ids: Failed to obtain registered transliterators"))
    return false;
  Array names;
  while (const Text* id = ids->snext(status)) names.append(to_utf8(*id));
  return names;
}

Result<Value> transliterator_transliterate(const Value& which, const String& string, Int start, Int end) {
  Value self = which.is_string() ? TRY(transliterator_create(which.as_string(), UTRANS_FORWARD)) : which;
  if (self.is_null()) {
    TRY(check_exception());
    builtin_warning("Could not create transliterator with ID \"{}\" ({})", which.as_string(),
                    last_error().describe());
    return false;
  }
  if (end < -1) return argument_error(argument_number(4), "must be greater than or equal to -1");
  if (start < 0) return argument_error(argument_number(3), "must be greater than or equal to 0");
  if (end != -1 && start > end)
    return argument_error(argument_number(3), "must be less than or equal to argument #{} ($end)",
                          argument_number(4));
  State* state = TRY(begin<State>(self.as_object()));
  if (!check_text(string, "String conversion of string to UTF-16 failed", state->error)) return false;
  Text text = to_text(string);
  if (std::max(start, end) > text.length()) {
    return state->error.set(
        U_ILLEGAL_ARGUMENT_ERROR,
        format("transliterator_transliterate: Neither \"start\" nor the \"end\" arguments can "
               "exceed the number of UTF-16 code units (in this case, {})",
               text.length()));
  }
  state->handle->transliterate(text, int32_t(start), end == -1 ? text.length() : int32_t(end));
  return to_utf8(text);
}

Result<Value> transliterator_get_error_code(const Object& self) {
  return Int{self.native<State>().error.code};
}

Result<Value> transliterator_get_error_message(const Object& self) {
  return self.native<State>().error.describe();
}

}  // namespace phorc::ext
