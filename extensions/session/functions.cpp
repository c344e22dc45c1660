#include "extensions/session/functions.stub.h"

#include "extensions/session/session.h"
#include "extensions/session/settings.h"
#include "runtime/request/request.h"
#include "runtime/request/symbols.h"
#include "runtime/server/response.h"

namespace phorc::ext {
namespace {

using session::state;

enum SessionStatus : Int { kDisabled, kNone, kActive };

bool refuse(StringView message) {
  builtin_warning("{}", message);
  return false;
}

// Whether they ask to read and close.
Result<bool> apply_options(const Array& options) {
  bool closes = false;
  for (auto [key, value] : options) {
    if (key.is_int()) continue;
    StringView option = key.as_string();
    if (!value.is_string() && !value.is_int() && !value.is_bool())
      return type_error("session_start(): Option \"{}\" must be of type string|int|bool, {} given", option,
                        type_name(value));
    if (option == "read_and_close") {
      closes = to_int(value) != 0;
      continue;
    }
    ini::Setting* setting = ini::Setting::find(String::concat("session.", option));
    if (!setting || !(setting->access() & ini::kUser) || !setting->change(TRY(to_string(value))))
      builtin_warning("Setting option \"{}\" failed", option);
  }
  return closes;
}

bool finish_if_active(bool saves) {
  if (!session::is_active()) return false;
  session::finish(saves);
  return true;
}

}  // namespace

Result<bool> session_start(const Array& options) {
  if (session::is_active()) {
    builtin_diagnostic(kNotice, "Ignoring session_start() because a session is already active");
    return true;
  }
  if (session::use_cookies.flag() && response->is_sent)
    return refuse("Session cannot be started after headers have already been sent");
  bool closes = TRY(apply_options(options));
  session::start();
  if (!session::is_active()) {
    if (Array* variables = session::variables()) *variables = Array();
    return false;
  }
  if (closes) session::finish(false);
  return true;
}

Result<Value> session_id(const Value& id) {
  if (!id.is_null() && !session::may_change("Session ID", session::use_cookies.flag())) return false;
  String earlier = state->id ? state->id->c_str() : "";
  if (!id.is_null()) state->id = id.as_string();
  return earlier;
}

Result<Value> session_create_id(const String& prefix) {
  if (prefix.view().contains('\0')) return argument_error(1, "must not contain any null bytes");
  if (!prefix.empty() && !session::is_valid_id(prefix))
    return refuse(
        R"(Prefix cannot contain special characters. Only the A-Z, a-z, 0-9, "-", and "," characters are allowed)");
  Value store = state->is_in_user_handler ? Value() : state->store;
  std::optional<String> id =
      store.is_null() ? session::random_id() : session::unused_id(as_cell<session::Store>(store));
  TRY(check_exception());
  if (!id) return refuse("Failed to create new ID");
  return String::concat(prefix, *id);
}

Result<bool> session_regenerate_id(bool delete_old_session) {
  if (!session::is_active())
    return refuse("Session ID cannot be regenerated when there is no active session");
  if (response->is_sent)
    return refuse("Session ID cannot be regenerated after headers have already been sent");
  return session::regenerate_id(delete_old_session);
}

Result<bool> session_decode(const String& data) {
  if (!session::is_active()) return refuse("Session data cannot be decoded when there is no active session");
  return session::decode(data);
}

Result<Value> session_encode() {
  std::optional<String> data = session::encode();
  return data ? Value(*data) : Value(false);
}

Result<bool> session_destroy() {
  return session::destroy();
}

Result<bool> session_unset() {
  if (!session::is_active()) return false;
  if (Array* variables = session::variables()) *variables = Array();
  return true;
}

Result<Value> session_gc() {
  if (!session::is_active())
    return refuse("Session cannot be garbage collected when there is no active session");
  Value store = state->store;
  Int count = as_cell<session::Store>(store).collect(session::gc_maxlifetime.number());
  return count < 0 ? Value(false) : Value(count);
}

Result<bool> session_write_close() {
  return finish_if_active(true);
}

Result<bool> session_abort() {
  return finish_if_active(false);
}

Result<bool> session_reset() {
  return session::is_active() && session::load();
}

Result<Int> session_status() {
  if (session::is_active()) return kActive;
  bool is_usable = session::is_store_name(session::save_handler.text()) &&
                   session::is_format_name(session::serialize_handler.text());
  return is_usable ? kNone : kDisabled;
}

Status session_register_shutdown() {
  add_shutdown_function({find_function("session_write_close")}, {});
  return {};
}

}  // namespace phorc::ext
