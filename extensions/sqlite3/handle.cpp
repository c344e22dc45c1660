#include "extensions/sqlite3/handle.h"

#include "runtime/ini/setting.h"
#include "runtime/stream/descriptor.h"
#include "runtime/stream/sandbox.h"

namespace phorc::sqlite {

struct Handle::Callback {
  Handle& handle;
  String name;
  int count;  // Of arguments.
  bool is_collation;
  Callable step;
  Callable finish;
  Int first_row;
};

namespace {

// SQLite allocates it, filled with zeros, which is an undefined value.
struct Aggregation {
  Value carried;
  Int rows;
};

Result<Value> call_back(Handle& handle, const Callable& callable, Arguments arguments) {
  if (!callable) return Failure{};
  ++handle.running_callbacks;
  Result<Value> result = call(Callable(callable), arguments);
  --handle.running_callbacks;
  return result;
}

Value value_of(sqlite3_value* value) {
  switch (sqlite3_value_type(value)) {
    case SQLITE_INTEGER: return sqlite3_value_int64(value);
    case SQLITE_FLOAT: return sqlite3_value_double(value);
    case SQLITE_NULL: return {};
    default: {
      const auto* bytes = reinterpret_cast<const char*>(sqlite3_value_text(value));
      return StringView(bytes, sqlite3_value_bytes(value));
    }
  }
}

void give_result(sqlite3_context* context, Result<Value> result) {
  if (result->is_int()) return sqlite3_result_int64(context, result->as_int());
  if (result->is_float()) return sqlite3_result_double(context, result->as_float());
  if (result->is_null()) return sqlite3_result_null(context);
  Result<String> text = result.failed() ? Failure{} : to_string(*result);
  if (text.failed()) return sqlite3_result_error(context, "failed to invoke callback", -1);
  sqlite3_result_text64(context, text->data(), text->size(), SQLITE_TRANSIENT, SQLITE_UTF8);
}

Handle::Callback& callback_of(sqlite3_context* context) {
  return *static_cast<Handle::Callback*>(sqlite3_user_data(context));
}

void run_function(sqlite3_context* context, int count, sqlite3_value** values) {
  Vector<Value> arguments;
  for (sqlite3_value* value : std::span(values, count)) arguments.push_back(value_of(value));
  give_result(context, call_back(callback_of(context).handle, callback_of(context).step, arguments));
}

void run_step(sqlite3_context* context, int count, sqlite3_value** values) {
  auto* state = static_cast<Aggregation*>(sqlite3_aggregate_context(context, sizeof(Aggregation)));
  if (!state) return sqlite3_result_error_nomem(context);
  const Handle::Callback& callback = callback_of(context);
  Value carried = state->carried.is_undefined() ? Value() : state->carried.take();
  Vector<Value> arguments = {carried.make_reference(), ++state->rows};
  for (sqlite3_value* value : std::span(values, count)) arguments.push_back(value_of(value));
  Result<Value> result = call_back(callback.handle, callback.step, arguments);
  if (result.failed()) return give_result(context, Failure{});
  state->carried = result.take();
}

void run_finish(sqlite3_context* context) {
  auto* state = static_cast<Aggregation*>(sqlite3_aggregate_context(context, sizeof(Aggregation)));
  if (!state) return sqlite3_result_error_nomem(context);
  const Handle::Callback& callback = callback_of(context);
  Value carried = state->carried.is_undefined() ? Value() : state->carried.take();
  const Value arguments[] = {carried.make_reference(),
                             callback.first_row == 0 ? 0 : state->rows + callback.first_row};
  give_result(context, call_back(callback.handle, callback.finish, arguments));
}

int run_collation(void* data, int left_size, const void* left, int right_size, const void* right) {
  const auto& callback = *static_cast<Handle::Callback*>(data);
  const Value arguments[] = {StringView(static_cast<const char*>(left), left_size),
                             StringView(static_cast<const char*>(right), right_size)};
  Result<Value> order = call_back(callback.handle, callback.step, arguments);
  if (order->is_int()) return int(std::clamp<Int>(order->as_int(), -1, 1));
  if (!order.failed())
    builtin_warning(
        "An error occurred while invoking the compare callback (invalid return type).  Collation behaviour "
        "is undefined.");
  return 0;
}

int authorize(void* data, int action, const char* first, const char* second, const char* third,
              const char* fourth) {
  auto& handle = *static_cast<Handle*>(data);
  // A name that is computed arrives as null, and cannot be checked.
  if (action == SQLITE_ATTACH && !is_allowed_file(first ? first : "file:")) return SQLITE_DENY;
  if (!handle.authorizer) return SQLITE_OK;
  Vector<Value> arguments = {action};
  for (const char* text : {first, second, third, fourth}) arguments.push_back(text ? Value(text) : Value());
  Result<Value> answer = call_back(handle, handle.authorizer, arguments);
  if (answer->is_int() && answer->as_int() >= SQLITE_OK && answer->as_int() <= SQLITE_IGNORE)
    return int(answer->as_int());
  handle.complain(handle, answer.failed() ? "An error occurred while invoking the authorizer callback"
                          : answer->is_int()
                              ? "The authorizer callback returned an invalid value"
                              : "The authorizer callback returned an invalid type: expected int");
  return SQLITE_DENY;
}

}  // namespace

Handle::Handle() = default;

int Handle::open(const char* path, int flags) {
  // One thread uses it, and a fatal error in a callback would leave a mutex locked.
  int code = sqlite3_open_v2(path, &raw, flags | SQLITE_OPEN_NOMUTEX, nullptr);
  if (code == SQLITE_OK) sqlite3_set_authorizer(raw, authorize, this);
  return code;
}

Handle::~Handle() {
  sqlite3_close_v2(raw);
}

bool Handle::create_function(const String& name, const Callable& step, const Callable& finish, Int count,
                             Int flags, Int first_row) {
  auto callback =
      std::make_unique<Callback>(Callback{*this, name, int(count), false, step, finish, first_row});
  if (sqlite3_create_function(raw, name.c_str(), int(count), int(flags) | SQLITE_UTF8, callback.get(),
                              finish ? nullptr : run_function, finish ? run_step : nullptr,
                              finish ? run_finish : nullptr) != SQLITE_OK)
    return false;
  callbacks_.push_back(std::move(callback));
  return true;
}

bool Handle::create_collation(const String& name, const Callable& compare) {
  auto callback = std::make_unique<Callback>(Callback{*this, name, 0, true, compare, {}, 0});
  if (sqlite3_create_collation(raw, name.c_str(), SQLITE_UTF8, callback.get(), run_collation) != SQLITE_OK)
    return false;
  callbacks_.push_back(std::move(callback));
  return true;
}

void Handle::forget_callbacks() {
  authorizer = {};
  // One that a running statement still names stays, empty.
  std::erase_if(callbacks_, [&](const std::unique_ptr<Callback>& callback) {
    String name = std::move(callback->name);
    callback->step = callback->finish = {};
    int code = callback->is_collation
                   ? sqlite3_create_collation(raw, name.c_str(), SQLITE_UTF8, nullptr, nullptr)
                   : sqlite3_create_function(raw, name.c_str(), callback->count, SQLITE_UTF8, nullptr,
                                             nullptr, nullptr, nullptr);
    return code == SQLITE_OK && !name.empty();
  });
}

void Handle::visit(Visitor& visitor) const {
  authorizer.visit(visitor);
  for (const auto& callback : callbacks_) {
    callback->step.visit(visitor);
    callback->finish.visit(visitor);
  }
}

Value column_value(sqlite3_stmt* statement, int column) {
  switch (sqlite3_column_type(statement, column)) {
    case SQLITE_INTEGER: return sqlite3_column_int64(statement, column);
    case SQLITE_FLOAT: return sqlite3_column_double(statement, column);
    case SQLITE_NULL: return {};
    default: {
      const auto* bytes = reinterpret_cast<const char*>(sqlite3_column_text(statement, column));
      return StringView(bytes, sqlite3_column_bytes(statement, column));
    }
  }
}

bool is_allowed_file(StringView name, bool (*check)(StringView path)) {
  if (name.empty() || name == ":memory:" || ini::Setting::named("open_basedir").text().empty()) return true;
  return !equals_ignoring_case(name.substr(0, 5), "file:") && check(absolute_path(name));
}

}  // namespace phorc::sqlite
