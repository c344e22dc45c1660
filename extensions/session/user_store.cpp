// Sessions kept by the callbacks given to session_set_save_handler().

#include "extensions/session/session.h"
#include "runtime/error/exception.h"
#include "runtime/value/conversions.h"

namespace phorc::session {
namespace {

// Undefined if it gave no answer.
Value ask(Callable handler, std::initializer_list<Value> arguments) {
  if (std::exchange(state->is_in_user_handler, true)) {
    state->is_in_user_handler = false;
    builtin_warning("Cannot call session save handler in a recursive manner");
    return Value::undefined();
  }
  Result<Value> answer = call(handler, arguments);
  state->is_in_user_handler = false;
  return answer.take();
}

bool ask_whether(const Callable& handler, std::initializer_list<Value> arguments) {
  constexpr StringView kMessage = "Session callback must have a return value of type bool, {} returned";
  Value answer = ask(handler, arguments);
  if (answer.is_undefined() || answer.is_bool()) return answer.is_true();
  if (answer.is_int() && (answer.as_int() == 0 || answer.as_int() == -1)) {
    builtin_diagnostic(kDeprecated, kMessage, "int");
    return answer.as_int() == 0;
  }
  ignore(type_error(kMessage, type_name(answer)));
  return false;
}

class UserStore final : public Store {
 public:
  bool open(const String& save_path, const String& session_name) override {
    if (!state->user.open) {
      builtin_warning("User session functions are not defined");
      return false;
    }
    bool succeeded = ask_whether(state->user.open, {save_path, session_name});
    is_open_ = true;
    return succeeded;
  }

  bool close() override { return !std::exchange(is_open_, false) || ask_whether(state->user.close, {}); }

  std::optional<String> read(const String& id) override {
    Value data = ask(state->user.read, {id});
    return data.is_string() ? std::optional(data.as_string()) : std::nullopt;
  }

  bool write(const String& id, const String& data) override {
    return is_open_ && ask_whether(state->user.write, {id, data});
  }

  bool touch(const String& id, const String& data) override {
    return state->user.update_timestamp ? ask_whether(state->user.update_timestamp, {id, data})
                                        : write(id, data);
  }

  bool destroy(const String& id) override { return ask_whether(state->user.destroy, {id}); }

  Int collect(Int max_lifetime) override {
    Value count = ask(state->user.gc, {max_lifetime});
    if (count.is_int()) return count.as_int();
    return count.is_true() ? 1 : -1;
  }

  bool exists(const String& id) override {
    return !knows_ids() || ask_whether(state->user.validate_id, {id});
  }
  bool knows_ids() const override { return bool(state->user.validate_id); }

  std::optional<String> create_id() override {
    if (!state->user.create_sid) return random_id();
    Value id = ask(state->user.create_sid, {});
    if (id.is_string()) return id.as_string();
    ignore(throw_error(id.is_undefined() ? "No session id returned by function"
                                         : "Session id must be a string"));
    return std::nullopt;
  }

 private:
  bool is_open_ = false;
};

}  // namespace

Value make_user_store() {
  return make_cell<UserStore>();
}

}  // namespace phorc::session
