#include "extensions/intl/support.h"

#include <unicode/uloc.h>
#include <unicode/ustring.h>
#include <unicode/uversion.h>

#include "extensions/intl/resident/settings.h"
#include "extensions/intl/support.stub.h"
#include "runtime/interpreter/frame.h"
#include "runtime/request/symbols.h"

namespace phorc::intl {
namespace {

RequestLocal<Error> last;

}  // namespace

String Error::describe() const {
  return format("{}{}{}", message, message.empty() ? "" : ": ", u_errorName(code));
}

bool Error::set(UErrorCode new_code, StringView new_message) {
  Error made{new_code, new_message};
  *last = *this = made;
  if (Int level = error_level.number()) builtin_diagnostic(int(level), "{}", made.message);
  if (uses_exceptions.flag())
    ignore(throw_object(make_exception(*find_class("IntlException"), made.message, made.code)));
  return false;
}

Error& last_error() {
  return *last;
}

void clear_error() {
  if (last.exists()) *last = {};
}

Failure throw_last_error() {
  if (has_exception()) return {};
  return throw_object(make_exception(*find_class("IntlException"), last->describe(), last->code));
}

String describe(const UParseError& place) {
  StringBuilder out;
  auto add = [&](StringView part) { out << (out.size() ? ", " : "") << part; };
  if (place.line > 0) add(format("on line {}", place.line));
  if (place.offset >= 0) add(format("at offset {}", place.offset));
  if (place.preContext[0]) add(format("after \"{}\"", to_utf8(place.preContext)));
  if (place.postContext[0]) add(format("before or at \"{}\"", to_utf8(place.postContext)));
  return out.size() ? String::concat("parse error ", out.view()) : String("no parse error");
}

bool check_text(StringView text, StringView message, Error& error) {
  if (text.size() >= INT32_MAX) return error.set(U_BUFFER_OVERFLOW_ERROR, message);
  UErrorCode status = U_ZERO_ERROR;
  u_strFromUTF8(nullptr, 0, nullptr, text.data(), int32_t(text.size()), &status);
  return status != U_INVALID_CHAR_FOUND || error.set(status, message);
}

Text to_text(StringView text) {
  return Text::fromUTF8({text.data(), narrow(Int(text.size()))});
}

String to_utf8(const Text& text) {
  Collector out;
  text.toUTF8(out);
  return out.text;
}

const char* default_locale() {
  return chosen_locale.text().empty() ? uloc_getDefault() : chosen_locale.c_str();
}

const char* locale_named(const String& name) {
  if (name.size() < ULOC_FULLNAME_CAPACITY) return name.empty() ? default_locale() : name.c_str();
  fail(format("Locale string too long, should be no longer than {} characters", ULOC_FULLNAME_CAPACITY - 1));
  return nullptr;
}

uint32_t argument_number(uint32_t in_function) {
  return in_function - vm.frame->receiver.is_object();
}

Result<Object> make_object(StringView class_name) {
  return instantiate(*find_class(class_name));
}

}  // namespace phorc::intl

namespace phorc::ext {

Value constant_INTL_ICU_VERSION() {
  return String::intern(U_ICU_VERSION);
}

Value constant_INTL_ICU_DATA_VERSION() {
  return String::intern(U_ICU_DATA_VERSION);
}

Result<Int> intl_get_error_code() {
  return Int{intl::last_error().code};
}

Result<String> intl_get_error_message() {
  return intl::last_error().describe();
}

Result<bool> intl_is_failure(Int code) {
  return code > U_ZERO_ERROR;
}

Result<String> intl_error_name(Int code) {
  return u_errorName(UErrorCode(intl::narrow(code)));
}

}  // namespace phorc::ext
