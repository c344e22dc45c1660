#include "extensions/session/redis/server.h"

#include <charconv>

#include "extensions/standard/encoding/url.h"
#include "runtime/error/diagnostics.h"
#include "runtime/ini/setting.h"
#include "runtime/value/conversions.h"

namespace phorc::session {
namespace {

constexpr int kDefaultPort = 6379;
constexpr double kLongestTimeout = 86400;

timeval timeout_of(const Value& option) {
  double seconds = to_float(option);
  if (!(seconds > 0)) seconds = double(ini::Setting::find("default_socket_timeout")->number());
  if (seconds <= 0 || seconds > kLongestTimeout) seconds = kLongestTimeout;
  return {time_t(seconds), suseconds_t((seconds - double(time_t(seconds))) * 1e6)};
}

String text_of(const Value& option) {
  return option.is_string() ? option.as_string() : String();
}

}  // namespace

std::optional<RedisServer> RedisServer::parse(StringView entry) {
  RedisServer server;
  StringView address = entry.substr(0, entry.find('?'));
  if (address.size() < entry.size()) parse_query(server.options_, entry.substr(address.size() + 1), "&");
  for (StringView scheme : {"tcp://", "redis://", "unix://", "unix:"}) {
    if (address.starts_with(scheme)) address.remove_prefix(scheme.size());
  }
  if (address.empty() || address.contains("://") || server.weight() <= 0) return std::nullopt;
  if (!address.starts_with('/')) {
    address = address.substr(0, address.find('/'));
    server.port_ = kDefaultPort;
    if (size_t colon = address.rfind(':'); colon != StringView::npos && !address.ends_with(']')) {
      auto [end, error] = std::from_chars(address.begin() + colon + 1, address.end(), server.port_);
      if (error != std::errc() || end != address.end() || server.port_ <= 0 || server.port_ > 65535)
        return std::nullopt;
      address = address.substr(0, colon);
    }
    if (address.starts_with('[') && address.ends_with(']')) address = address.substr(1, address.size() - 2);
  }
  server.host_ = address;
  return server;
}

Int RedisServer::weight() const {
  return options_.contains("weight") ? std::min<Int>(to_int(options_.get("weight")), INT32_MAX) : 1;
}

String RedisServer::key_of(StringView id) const {
  return String::concat(options_.contains("prefix") ? text_of(options_.get("prefix")) : "PHPREDIS_SESSION:",
                        id);
}

Value RedisServer::run(std::initializer_list<StringView> command) {
  if (!context_ && !connect()) return false;
  Vector<const char*> words;
  Vector<size_t> lengths;
  for (StringView word : command) {
    words.push_back(word.data());
    lengths.push_back(word.size());
  }
  std::unique_ptr<redisReply, void (*)(void*)> reply(
      static_cast<redisReply*>(
          redisCommandArgv(context_.get(), int(words.size()), words.data(), lengths.data())),
      freeReplyObject);
  if (!reply) return fail(context_->errstr);
  switch (reply->type) {
    case REDIS_REPLY_ERROR: return fail({reply->str, size_t(reply->len)});
    case REDIS_REPLY_INTEGER: return Int(reply->integer);
    case REDIS_REPLY_STATUS:
    case REDIS_REPLY_STRING: return StringView(reply->str, reply->len);
    default: return {};
  }
}

bool RedisServer::connect() {
  timeval timeout = timeout_of(options_.get("timeout"));
  context_.reset(port_ ? redisConnectWithTimeout(host_.c_str(), port_, timeout)
                       : redisConnectUnixWithTimeout(host_.c_str(), timeout));
  if (!context_ || context_->err) return fail(context_ ? context_->errstr : "Out of memory").is_true();
  redisSetTimeout(context_.get(), timeout_of(options_.get("read_timeout")));
  Int database = to_int(options_.get("database"));
  return log_in() && (database <= 0 || !run({"SELECT", IntText(database).view()}).is_false());
}

// `auth` is a password, or an array with a user and a password.
bool RedisServer::log_in() {
  Value password = options_.get("auth");
  Value user = options_.get("user");
  if (password.is_array()) {
    Array given = password.as_array();
    user = given.size() > 1 ? given.get(0) : Value();
    password = given.get(given.size() - 1);
    if (given.contains("user")) user = given.get("user");
    if (given.contains("pass")) password = given.get("pass");
  }
  if (text_of(password).empty()) return true;
  if (text_of(user).empty()) return !run({"AUTH", text_of(password)}).is_false();
  return !run({"AUTH", text_of(user), text_of(password)}).is_false();
}

Value RedisServer::fail(StringView reason) {
  String message = reason;
  context_.reset();
  builtin_warning("Error communicating with Redis server: {}", message.view());
  return false;
}

}  // namespace phorc::session
