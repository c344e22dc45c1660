#include "extensions/standard/string/locale.stub.h"

#include <langinfo.h>

#include <clocale>

#include "extensions/standard/string/locale.h"
#include "runtime/request/request_local.h"

namespace phorc::ext {
namespace {

constexpr size_t kMaxNameLength = 254;

// Loading a locale takes time, so the UTF-8 one that PHP starts with is set only when a script asks.
struct RequestLocale {
  RequestLocale() { std::setlocale(LC_CTYPE, "C.UTF-8"); }
  RequestLocale(const RequestLocale&) = delete;
  ~RequestLocale() { std::setlocale(LC_ALL, "C"); }

  static const char* set(int category, const char* name) { return std::setlocale(category, name); }
  static const char* describe(nl_item item) { return ::nl_langinfo(item); }
};
constinit RequestLocal<RequestLocale> request_locale;

// False if no locale is accepted.
Result<Value> try_locales(int category, const Value& candidate, bool may_be_list) {
  if (candidate.is_array() && may_be_list) {
    for (auto [key, element] : candidate.as_array()) {
      if (Value result = TRY(try_locales(category, element, false)); !result.is_false()) return result;
    }
    return false;
  }
  String name = TRY(to_string(candidate));
  if (name.size() > kMaxNameLength) {
    builtin_warning("Specified locale name is too long");
    return false;
  }
  const char* result = request_locale->set(category, name == "0" ? nullptr : name.c_str());
  return result ? Value(result) : Value(false);
}

Array group_sizes(StringView grouping) {
  Array sizes;
  for (char size : grouping) sizes.append(Int{size});
  return sizes;
}

bool is_text_item(Int item) {
  return (item >= ABDAY_1 && item <= ERA_T_FMT) || (item >= __INT_CURR_SYMBOL && item <= CRNCYSTR) ||
         (item >= RADIXCHAR && item <= __GROUPING) || (item >= YESEXPR && item <= __NOSTR) || item == CODESET;
}

}  // namespace

Result<Value> setlocale(Int category, const Value& locales, Arguments rest) {
  Value result = TRY(try_locales(int(category), locales, true));
  for (size_t i = 0; i < rest.size() && result.is_false(); ++i)
    result = TRY(try_locales(int(category), rest[i], true));
  return result;
}

Result<Array> localeconv() {
  const lconv& rules = *std::localeconv();
  const std::pair<const char*, Value> fields[] = {
      {"decimal_point", rules.decimal_point},
      {"thousands_sep", rules.thousands_sep},
      {"int_curr_symbol", rules.int_curr_symbol},
      {"currency_symbol", rules.currency_symbol},
      {"mon_decimal_point", rules.mon_decimal_point},
      {"mon_thousands_sep", rules.mon_thousands_sep},
      {"positive_sign", rules.positive_sign},
      {"negative_sign", rules.negative_sign},
      {"int_frac_digits", rules.int_frac_digits},
      {"frac_digits", rules.frac_digits},
      {"p_cs_precedes", rules.p_cs_precedes},
      {"p_sep_by_space", rules.p_sep_by_space},
      {"n_cs_precedes", rules.n_cs_precedes},
      {"n_sep_by_space", rules.n_sep_by_space},
      {"p_sign_posn", rules.p_sign_posn},
      {"n_sign_posn", rules.n_sign_posn},
      {"grouping", group_sizes(rules.grouping)},
      {"mon_grouping", group_sizes(rules.mon_grouping)},
  };
  Array result = Array::map(std::size(fields));
  for (const auto& [name, value] : fields) result.set(name, value);
  return result;
}

Result<Value> nl_langinfo(Int item) {
  if (is_text_item(item)) return request_locale->describe(nl_item(item));
  builtin_warning("Item '{}' is not valid", item);
  return false;
}

Result<Int> strcoll(const String& string1, const String& string2) {
  return std::strcoll(string1.c_str(), string2.c_str());
}

}  // namespace phorc::ext

void phorc::load_request_locale() {
  *ext::request_locale;
}
