// The functions that read and change the session's settings.

#include "extensions/session/configuration.stub.h"

#include "extensions/session/settings.h"

namespace phorc::ext {
namespace {

// Gives the earlier value.
Value exchange_setting(ini::Setting& setting, StringView subject, const Value& value) {
  if (!value.is_null() && !session::may_change(subject)) return false;
  String earlier = setting.text();
  if (!value.is_null()) setting.change(value.as_string().c_str());
  return earlier;
}

struct CookieParameter {
  StringView name;
  ini::Setting& setting;
  Type type;
};

const CookieParameter kCookieParameters[] = {
    {"lifetime", session::cookie_lifetime, Type::Int},  {"path", session::cookie_path, Type::String},
    {"domain", session::cookie_domain, Type::String},   {"secure", session::cookie_secure, Type::Bool},
    {"httponly", session::cookie_httponly, Type::Bool}, {"samesite", session::cookie_samesite, Type::String},
};

// By the names of kCookieParameters.
Result<Array> read_cookie_options(const Array& options) {
  Array chosen;
  for (auto [key, value] : options) {
    String name = to_lower(key.to_string());
    if (std::ranges::find(kCookieParameters, name.view(), &CookieParameter::name) !=
        std::end(kCookieParameters)) {
      chosen.set(name, value);
    } else {
      builtin_warning("Argument #1 ($lifetime_or_options) contains an unrecognized key \"{}\"",
                      key.to_string().view());
    }
  }
  if (chosen.empty()) return argument_error(1, "must contain at least 1 valid key");
  return chosen;
}

}  // namespace

Result<Value> session_name(const Value& name) {
  if (name.is_string() && name.as_string().view().starts_with('\0')) return String(session::name.text());
  return exchange_setting(session::name, "Session name", name);
}

Result<Value> session_module_name(const Value& module) {
  if (!module.is_null() && !session::may_change("Session save handler module")) return false;
  String earlier = session::is_store_name(session::save_handler.text())
                       ? to_lower(session::save_handler.text())
                       : String();
  if (module.is_null()) return earlier;
  StringView chosen = module.as_string();
  if (equals_ignoring_case(chosen, "user")) return argument_error(1, "cannot be \"user\"");
  if (!session::is_store_name(chosen)) {
    builtin_warning("Session handler module \"{}\" cannot be found", chosen);
    return false;
  }
  session::save_handler.change(chosen);
  return earlier;
}

Result<Value> session_save_path(const Value& path) {
  if (path.is_string() && path.as_string().view().contains('\0'))
    return argument_error(1, "must not contain any null bytes");
  return exchange_setting(session::save_path, "Session save path", path);
}

Result<Value> session_cache_limiter(const Value& value) {
  return exchange_setting(session::cache_limiter, "Session cache limiter", value);
}

Result<Value> session_cache_expire(std::optional<Int> value) {
  Int earlier = session::cache_expire.number();
  if (!value) return earlier;
  if (!session::may_change("Session cache expiration", false)) return earlier;
  if (!session::may_change("Session cache expiration")) return false;
  session::cache_expire.change(String::of_int(*value));
  return earlier;
}

Result<Array> session_get_cookie_params() {
  Array parameters;
  for (const auto& [name, setting, type] : kCookieParameters) {
    parameters.set(name, type == Type::Int    ? Value(setting.number())
                         : type == Type::Bool ? Value(setting.flag())
                                              : Value(setting.text()));
  }
  return parameters;
}

Result<bool> session_set_cookie_params(const Value& lifetime_or_options, const Value& path,
                                       const Value& domain, std::optional<bool> secure,
                                       std::optional<bool> httponly) {
  if (!session::use_cookies.flag() || !session::may_change("Session cookie parameters")) return false;
  const Value given[] = {lifetime_or_options, path, domain, secure ? Value(*secure) : Value(),
                         httponly ? Value(*httponly) : Value()};
  Array chosen;
  for (uint32_t i = 0; i < std::size(given); ++i) {
    if (given[i].is_null()) continue;
    if (i > 0 && lifetime_or_options.is_array())
      return argument_error(i + 1, "must be null when argument #1 ($lifetime_or_options) is an array");
    chosen.set(kCookieParameters[i].name, given[i]);
  }
  if (lifetime_or_options.is_array()) chosen = TRY(read_cookie_options(lifetime_or_options.as_array()));
  for (const auto& [name, setting, type] : kCookieParameters) {
    if (!chosen.contains(name)) continue;
    Value value = chosen.get(name);
    if (!setting.change(TRY(to_string(type == Type::Bool ? Value(Int(to_bool(value))) : value))))
      return false;
  }
  return true;
}

}  // namespace phorc::ext
