// session_set_save_handler(), and the SessionHandler class, which stands for the store that it replaced.

#include "extensions/session/handlers.stub.h"

#include "extensions/session/session.h"
#include "extensions/session/settings.h"
#include "parser/language_level.h"
#include "runtime/request/request.h"
#include "runtime/request/symbols.h"

namespace phorc::ext {
namespace {

using session::state;

constinit BuiltinClass handler_interface{"SessionHandlerInterface"};

Callable method_of(const Object& object, StringView name) {
  Function* method = object->cls->methods.find(name);
  return method ? Callable{method, object} : Callable();
}

// The session is written after the script's own shutdown functions, but before its objects are destructed.
void write_at_shutdown() {
  if (state->has_shutdown_function) return;
  state->has_shutdown_function = true;
  add_shutdown_function({find_function("session_register_shutdown")}, {});
}

Result<bool> use_handler_object(const Value& handler, const Value& registers_shutdown) {
  if (!handler.is_object() || !handler.as_object()->cls->is_a(*handler_interface))
    return argument_type_error(1, "must be of type SessionHandlerInterface, {} given", type_name(handler));
  if (registers_shutdown.type() > Type::String)
    return argument_type_error(2, "must be of type bool, {} given", type_name(registers_shutdown));
  if (!session::may_change("Session save handler")) return false;
  const Object& object = handler.as_object();
  state->user = {method_of(object, "open"),
                 method_of(object, "close"),
                 method_of(object, "read"),
                 method_of(object, "write"),
                 method_of(object, "destroy"),
                 method_of(object, "gc"),
                 method_of(object, "create_sid"),
                 method_of(object, "validateId"),
                 method_of(object, "updateTimestamp"),
                 object->cls->name};
  if (registers_shutdown.is_undefined() || to_bool(registers_shutdown)) write_at_shutdown();
  session::choose_user_store();
  return true;
}

Result<session::Store*> parent_store() {
  if (!session::is_active()) return throw_error("Session is not active");
  if (state->parent_store.is_null()) state->parent_store = session::make_store(state->parent_store_name);
  if (state->parent_store.is_null()) return throw_error("Cannot call default session handler");
  return &as_cell<session::Store>(state->parent_store);
}

// Gives false if the store is not open.
template <typename T>
Result<T> with_open_parent(auto&& action) {
  session::Store* store = TRY(parent_store());
  Value held = state->parent_store;
  if (state->is_parent_open) return action(*store);
  builtin_warning("Parent session handler is not open");
  return false;
}

}  // namespace

Result<bool> session_set_save_handler(const Value& open, const Value& close, const Value& read,
                                      const Value& write, const Value& destroy, const Value& gc,
                                      const Value& create_sid, const Value& validate_sid,
                                      const Value& update_timestamp) {
  if (passed_argument_count() <= 2) return use_handler_object(open, close);
  if (since_84()) {
    builtin_diagnostic(kDeprecated,
                       "Providing individual callbacks instead of an object implementing "
                       "SessionHandlerInterface is deprecated");
    TRY(check_exception());
  }
  if (gc.is_undefined())
    return throw_exception("ArgumentCountError", "Wrong parameter count for session_set_save_handler()");
  Vector<Callable> callbacks;
  const Value omitted = Value::undefined();
  for (const Value* value :
       {&open, &close, &read, &write, &destroy, &gc, &create_sid, &validate_sid, &update_timestamp}) {
    if (value->is_undefined() && callbacks.size() < 6)
      return argument_exception("ArgumentCountError", callbacks.size() + 1, "not passed");
    if (value->is_null() && callbacks.size() >= 6 && since_83()) value = &omitted;
    // PHP takes any scalar for a function's name here.
    Value callback =
        value->type() < Type::String && !value->is_undefined() ? Value(TRY(to_string(*value))) : *value;
    callbacks.push_back(value->is_undefined() ? Callable()
                                              : TRY(callable_argument(callback, callbacks.size() + 1)));
  }
  if (!session::may_change("Session save handler")) return false;
  state->user = {callbacks[0], callbacks[1], callbacks[2], callbacks[3], callbacks[4],
                 callbacks[5], callbacks[6], callbacks[7], callbacks[8], String()};
  session::choose_user_store();
  return true;
}

Result<bool> SessionHandler_open(const Object&, const String& path, const String& name) {
  session::Store* store = TRY(parent_store());
  Value held = state->parent_store;
  return state->is_parent_open = store->open(path, name);
}

Result<bool> SessionHandler_close(const Object&) {
  return with_open_parent<bool>([](session::Store& store) {
    state->is_parent_open = false;
    return store.close();
  });
}

Result<Value> SessionHandler_read(const Object&, const String& id) {
  return with_open_parent<Value>([&](session::Store& store) {
    std::optional<String> data = store.read(id);
    return data ? Value(*data) : Value(false);
  });
}

Result<bool> SessionHandler_write(const Object&, const String& id, const String& data) {
  return with_open_parent<bool>([&](session::Store& store) { return store.write(id, data); });
}

Result<bool> SessionHandler_destroy(const Object&, const String& id) {
  return with_open_parent<bool>([&](session::Store& store) { return store.destroy(id); });
}

Result<Value> SessionHandler_gc(const Object&, Int max_lifetime) {
  return with_open_parent<Value>([&](session::Store& store) {
    Int count = store.collect(max_lifetime);
    return count < 0 ? Value(false) : Value(count);
  });
}

Result<String> SessionHandler_create_sid(const Object&) {
  std::optional<String> id = TRY(parent_store())->create_id();
  if (!id) return Failure{};
  return *id;
}

}  // namespace phorc::ext
