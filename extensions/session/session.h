#pragma once

#include "extensions/session/store.h"
#include "runtime/request/request_local.h"

// The request's session. A function that gives false has warned or left an exception.
namespace phorc::session {

struct State {
  bool is_active = false;
  std::optional<String> id;
  Value variables;                    // The reference that $_SESSION was bound to, or null.
  std::optional<String> stored_data;  // As read, if writing is lazy.
  Value store;                        // A Store, from opening to closing.
  bool must_send_cookie = false;
  bool defines_sid = true;

  UserHandlers user;
  bool is_in_user_handler = false;
  bool has_shutdown_function = false;
  // What the methods of SessionHandler act on.
  String parent_store_name;
  Value parent_store;
  bool is_parent_open = false;
};
extern RequestLocal<State> state;

inline bool is_active() {
  return state.exists() && state->is_active;
}
bool uses_user_store();
// Null if there is no such save handler.
Value make_store(StringView store_name);

bool start();
// Opens the store and reads the session whose ID is set, or a new one.
bool load();
// Closes the store, after writing the variables if `saves`.
void finish(bool saves);
bool destroy();
bool regenerate_id(bool deletes_old);
// An ID that no stored session has.
std::optional<String> unused_id(Store& store);

// The array in $_SESSION, or null.
Array* variables();
// Makes $_SESSION a new variable.
void bind_variables(Value value);

// In the format of session.serialize_handler. Malformed data destroys the session.
std::optional<String> encode();
bool decode(const String& data);

// Takes the ID from the request's cookie, query or form.
void receive_id();
// Tells the client the ID: by cookie, by the constant SID and in the page's links.
void announce_id();
bool send_cache_headers();

}  // namespace phorc::session
