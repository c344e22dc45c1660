// What a link sends to the server.
#include <poll.h>

#include "extensions/mysqli/link.stub.h"
#include "extensions/mysqli/state.h"
#include "extensions/standard/empty_argument.h"
#include "extensions/standard/string/bytes.h"
#include "runtime/object/type_constraint.h"

namespace phorc {

Result<Value> mysqli::take_result(Connection& connection, bool is_buffered, bool otherwise) {
  if (mysql_field_count(connection.link->raw) == 0) return otherwise;
  std::unique_ptr<mysql::Rows> rows = mysql::take_rows(connection.link, is_buffered, connection.has_numbers);
  if (!rows) return check(*connection.link, false);
  return make_result(std::move(rows));
}

namespace ext {
namespace {

using mysqli::check;
using mysqli::Connection;
using mysqli::connection_of;

constexpr Int kUseResult = 1;
constexpr Int kAsynchronous = 8;

Result<mysql::Link*> link_of(const Object& object) {
  return TRY(connection_of(object))->link.get();
}

// Only mysqli_multi_query() may run more than one statement.
void allow_several(Connection& connection, bool allows) {
  if (connection.allows_several == allows) return;
  auto option = allows ? MYSQL_OPTION_MULTI_STATEMENTS_ON : MYSQL_OPTION_MULTI_STATEMENTS_OFF;
  if (mysql_set_server_option(connection.link->raw, option) == 0) connection.allows_several = allows;
}

Result<bool> send(const Object& object, StringView query, bool allows_several = false) {
  Connection* connection = TRY(connection_of(object));
  allow_several(*connection, allows_several);
  return check(*connection->link, connection->link->query(query));
}

// A transaction's name travels as a comment.
String comment_for(const Value& name) {
  if (name.is_null()) return {};
  std::string text(name.as_string().view());
  if (std::erase_if(
          text, [](char c) { return !ascii::is_alphanumeric(c) && !StringView("-_ =").contains(c); }) != 0)
    builtin_warning(
        "Transaction name has been truncated, since it can only contain the A-Z, a-z, 0-9, \"\\\", \"-\", "
        "\"_\", and \"=\" characters");
  return format(" /*{}*/", text);
}

Result<bool> end_transaction(const Object& link, StringView command, Int flags, const Value& name) {
  constexpr StringView kChain[] = {"", " AND CHAIN", " AND NO CHAIN", ""};
  constexpr StringView kRelease[] = {"", " RELEASE", " NO RELEASE", ""};
  return send(link,
              format("{}{}{}{}", command, comment_for(name), kChain[flags & 3], kRelease[flags >> 2 & 3]));
}

Result<bool> send_savepoint(const Object& link, StringView command, const String& name) {
  if (name.empty()) return refuse_empty(mysqli::place_of(2));
  StringBuilder query;
  query << command << " `";
  for (char c : name) query.repeat(c, c == '`' ? 2 : 1);
  return send(link, (query << '`').view());
}

}  // namespace

Result<bool> mysqli_real_query(const Object& link, const String& query) {
  return send(link, query);
}

Result<bool> mysqli_multi_query(const Object& link, const String& query) {
  return send(link, query, true);
}

Result<Value> mysqli_query(const Object& link, const String& query, Int mode) {
  if (query.empty()) return refuse_empty(mysqli::place_of(2));
  if ((mode & ~kAsynchronous) >> 1 != 0)
    return argument_error(
        mysqli::place_of(3),
        "must be either MYSQLI_USE_RESULT or MYSQLI_STORE_RESULT with MYSQLI_ASYNC as an optional bitmask");
  Connection* connection = TRY(connection_of(link));
  if (mode & kAsynchronous) {
    allow_several(*connection, false);
    connection->is_awaited = mysql_send_query(connection->link->raw, query.data(), query.size()) == 0;
    return check(*connection->link, connection->is_awaited);
  }
  return TRY(send(link, query)) ? mysqli::take_result(*connection, mode != kUseResult, true) : false;
}

Result<Value> mysqli_reap_async_query(const Object& link) {
  Connection* connection = TRY(connection_of(link));
  if (!std::exchange(connection->is_awaited, false)) return false;
  if (mysql_read_query_result(connection->link->raw) != 0) return check(*connection->link, false);
  return mysqli::take_result(*connection, true, true);
}

Result<Value> mysqli_poll(Reference& read, Reference& error, Reference& reject, Int seconds,
                          Int microseconds) {
  if (seconds < 0 || microseconds < 0)
    return argument_error(seconds < 0 ? 4 : 5, "must be greater than or equal to 0");
  Array awaited;
  Array rejected;
  Vector<pollfd> wanted;
  for (auto [key, link] : read.value.is_array() ? read.value.as_array() : Array()) {
    if (!link.is_object() || !dynamic_cast<Connection*>(link.as_object()->native()))
      return argument_type_error(1, "must only contain objects of type mysqli, {} given", type_name(link));
    const Connection* connection = TRY(connection_of(link.as_object()));
    (connection->is_awaited ? awaited : rejected).append(link);
    if (connection->is_awaited) wanted.push_back({mysql_get_socket(connection->link->raw), POLLIN, 0});
  }
  TRY(assign(reject, rejected));
  if (wanted.empty()) {
    builtin_warning(rejected.empty() ? "No stream arrays were passed" : "All arrays passed are clear");
    return false;
  }
  timespec limit{std::min<Int>(seconds, INT32_MAX) + microseconds / 1'000'000,
                 microseconds % 1'000'000 * 1000};
  ppoll(wanted.data(), wanted.size(), &limit, nullptr);
  Array ready;
  for (auto [index, link] : awaited) {
    if (wanted[index.as_int()].revents) ready.append(link);
  }
  TRY(assign(read, ready));
  if (error.value.is_array()) TRY(assign(error, Array()));
  return ready.size();
}

Result<Value> mysqli_poll(Class&, Reference& read, Reference& error, Reference& reject, Int seconds,
                          Int microseconds) {
  return mysqli_poll(read, error, reject, seconds, microseconds);
}

Result<Value> mysqli_store_result(const Object& link, Int) {
  return mysqli::take_result(*TRY(connection_of(link)), true, false);
}

Result<Value> mysqli_use_result(const Object& link) {
  return mysqli::take_result(*TRY(connection_of(link)), false, false);
}

Result<bool> mysqli_next_result(const Object& object) {
  const mysql::Link* link = TRY(link_of(object));
  return mysql_more_results(link->raw) && check(*link, mysql_next_result(link->raw) == 0);
}

Result<String> mysqli_real_escape_string(const Object& link, const String& string) {
  return TRY(link_of(link))->escape(string);
}

Result<bool> mysqli_autocommit(const Object& link, bool enable) {
  return send(link, enable ? "SET AUTOCOMMIT=1" : "SET AUTOCOMMIT=0");
}

Result<bool> mysqli_begin_transaction(const Object& link, Int flags, const Value& name) {
  if (flags < 0) return argument_error(mysqli::place_of(2), "must be one of the MYSQLI_TRANS_* constants");
  if (name.is_string() && name.as_string().empty()) return refuse_empty(mysqli::place_of(3));
  StringView access = flags & 2 ? " READ WRITE" : flags & 4 ? " READ ONLY" : "";
  StringView snapshot = !(flags & 1)     ? ""
                        : access.empty() ? " WITH CONSISTENT SNAPSHOT"
                                         : " WITH CONSISTENT SNAPSHOT,";
  return send(link, format("START TRANSACTION{}{}{}", comment_for(name), snapshot, access));
}

Result<bool> mysqli_commit(const Object& link, Int flags, const Value& name) {
  return end_transaction(link, "COMMIT", flags, name);
}

Result<bool> mysqli_rollback(const Object& link, Int flags, const Value& name) {
  return end_transaction(link, "ROLLBACK", flags, name);
}

Result<bool> mysqli_savepoint(const Object& link, const String& name) {
  return send_savepoint(link, "SAVEPOINT", name);
}

Result<bool> mysqli_release_savepoint(const Object& link, const String& name) {
  return send_savepoint(link, "RELEASE SAVEPOINT", name);
}

Result<bool> mysqli_kill(const Object& link, Int process) {
  if (process <= 0) return argument_error(mysqli::place_of(2), "must be greater than 0");
  return send(link, format("KILL {}", process));
}

Result<bool> mysqli_dump_debug_info(const Object& object) {
  return mysql_dump_debug_info(TRY(link_of(object))->raw) == 0;
}

Result<bool> mysqli_ping(const Object& object) {
  const mysql::Link* link = TRY(link_of(object));
  return check(*link, mysql_ping(link->raw) == 0);
}

Result<bool> mysqli_select_db(const Object& object, const String& database) {
  const mysql::Link* link = TRY(link_of(object));
  return check(*link, mysql_select_db(link->raw, database.c_str()) == 0);
}

Result<bool> mysqli_set_charset(const Object& object, const String& charset) {
  const mysql::Link* link = TRY(link_of(object));
  return check(*link, mysql_set_character_set(link->raw, charset.c_str()) == 0);
}

Result<bool> mysqli_refresh(const Object& object, Int flags) {
  const mysql::Link* link = TRY(link_of(object));
  return check(*link, mysql_refresh(link->raw, unsigned(flags)) == 0);
}

}  // namespace ext
}  // namespace phorc
