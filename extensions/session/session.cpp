#include "extensions/session/session.h"

#include "extensions/random/generators.h"
#include "extensions/session/settings.h"
#include "runtime/error/exception.h"
#include "runtime/request/end_hook.h"
#include "runtime/request/start_hook.h"
#include "runtime/request/variables.h"

namespace phorc::session {

constinit RequestLocal<State> state;

namespace {

constexpr int kIdAttempts = 3;

const StartHook start_automatically([] {
  if (auto_start.flag()) start();
});

const EndHook save_at_end([] {
  if (!state.exists()) return;
  state->is_in_user_handler = false;
  finish(true);
});

String store_description() {
  return format("{} (path: {})", to_lower(save_handler.text()).view(), save_path.text());
}

// Keeps the store alive through a call, during which a user's handler may end the session.
class HeldStore {
 public:
  Store* operator->() const { return &as_cell<Store>(cell_); }
  Store& operator*() const { return as_cell<Store>(cell_); }

 private:
  Value cell_ = state->store;
};

void close_store() {
  Value store = state->store;
  if (!store.is_null()) as_cell<Store>(store).close();
  state->store = Value();
  state->parent_store = Value();
  state->is_active = false;
}

bool abort_with_warning(StringView problem) {
  close_store();
  if (!has_exception()) builtin_warning("{} {}", problem, store_description().view());
  return false;
}

bool abort_with_error(StringView problem) {
  close_store();
  if (!has_exception()) ignore(throw_error("{} {}", problem, store_description().view()));
  return false;
}

void warn_of_failed_write(bool was_touch) {
  if (!uses_user_store()) {
    builtin_warning(
        "Failed to write session data ({}). Please verify that the current setting of session.save_path is "
        "correct ({})",
        save_handler.text(), save_path.text());
    return;
  }
  const String& class_name = state->user.class_name;
  String handler = class_name.empty()
                       ? String(was_touch ? "update_timestamp" : "write")
                       : format("{}::{}", class_name.view(), was_touch ? "updateTimestamp" : "write");
  builtin_warning(
      "Failed to write session data using user defined save handler. (session.save_path: {}, handler: {})",
      save_path.text(), handler.view());
}

void save() {
  HeldStore store;
  String id = state->id.value_or(String());
  std::optional<String> data = encode();
  if (has_exception()) return;
  bool is_unchanged = data && lazy_write.flag() && state->stored_data && *state->stored_data == data->view();
  bool is_saved = is_unchanged ? store->touch(id, *data) : store->write(id, data.value_or(String()));
  if (!is_saved && !has_exception()) warn_of_failed_write(is_unchanged);
}

bool check_handlers() {
  if (!is_store_name(save_handler.text())) {
    builtin_warning("Cannot find session save handler \"{}\" - session startup failed", save_handler.text());
    return false;
  }
  if (is_format_name(serialize_handler.text())) return true;
  builtin_warning("Cannot find session serialization handler \"{}\" - session startup failed",
                  serialize_handler.text());
  return false;
}

bool is_time_to_collect() {
  return double(gc_divisor.number()) * random_fraction() < double(gc_probability.number());
}

}  // namespace

bool uses_user_store() {
  return equals_ignoring_case(save_handler.text(), "user");
}

Value make_store(StringView store_name) {
  if (equals_ignoring_case(store_name, "files")) return make_file_store();
  if (equals_ignoring_case(store_name, "user")) return make_user_store();
  return equals_ignoring_case(store_name, "redis") ? make_redis_store() : Value();
}

bool start() {
  if (!check_handlers()) return false;
  receive_id();
  if (load() && send_cache_headers()) return true;
  close_store();
  state->id.reset();
  return false;
}

bool load() {
  state->is_active = true;
  if (state->store.is_null()) state->store = make_store(save_handler.text());
  HeldStore store;
  if (state->store.is_null() || !store->open(save_path.text(), name.text()))
    return abort_with_warning("Failed to initialize storage module:");
  if (!state->id || state->id->empty() || (use_strict_mode.flag() && !store->exists(String(*state->id)))) {
    state->id = store->create_id();
    if (use_cookies.flag()) state->must_send_cookie = true;
  }
  if (!state->id || has_exception()) return abort_with_error("Failed to create session ID:");
  String id = *state->id;
  announce_id();
  bind_variables(Array());
  std::optional<String> data = store->read(id);
  if (!data) return abort_with_warning("Failed to read session data:");
  if (is_time_to_collect()) store->collect(gc_maxlifetime.number());
  state->stored_data = lazy_write.flag() ? data : std::nullopt;
  decode(*data);
  return true;
}

void finish(bool saves) {
  if (!is_active()) return;
  if (saves && variables() && !state->store.is_null()) save();
  close_store();
}

bool destroy() {
  if (!is_active()) {
    builtin_warning("Trying to destroy uninitialized session");
    return false;
  }
  bool is_destroyed = !state->id || HeldStore()->destroy(String(*state->id));
  if (!is_destroyed && !has_exception()) builtin_warning("Session object destruction failed");
  state->variables = Value();
  close_store();
  state->id.reset();
  state->stored_data.reset();
  state->is_in_user_handler = false;
  return is_destroyed;
}

std::optional<String> unused_id(Store& store) {
  for (int attempt = 0; attempt < kIdAttempts; ++attempt) {
    std::optional<String> id = store.create_id();
    if (!id || !store.knows_ids() || !store.exists(*id)) return id;
  }
  return std::nullopt;
}

bool regenerate_id(bool deletes_old) {
  HeldStore store;
  String old_id = state->id.value_or(String());
  if (deletes_old && !store->destroy(old_id))
    return abort_with_warning("Session object destruction failed. ID:");
  if (!deletes_old) {
    String data = encode().value_or(String());
    if (has_exception() || !store->write(old_id, data))
      return abort_with_warning("Session write failed. ID:");
  }
  store->close();
  state->stored_data.reset();
  state->id.reset();
  if (!store->open(save_path.text(), name.text())) return abort_with_error("Failed to open session:");
  std::optional<String> id = store->create_id();
  if (!id) return abort_with_error("Failed to create new session ID:");
  for (int attempt = 0; attempt < kIdAttempts && use_strict_mode.flag() && store->knows_ids(); ++attempt) {
    if (!store->exists(*id)) break;
    id = store->create_id();
    if (!id) return abort_with_error("Failed to create session ID by collision:");
  }
  state->id = id;
  if (!store->read(*id)) return abort_with_error("Failed to create(read) session ID:");
  if (use_cookies.flag()) state->must_send_cookie = true;
  announce_id();
  return true;
}

Array* variables() {
  Value& value = state->variables.deref();
  return value.is_array() ? &value.as_array() : nullptr;
}

void bind_variables(Value value) {
  Value reference = value.make_reference();
  state->variables = reference;
  global_place("_SESSION") = std::move(reference);
}

}  // namespace phorc::session
