// Sessions in Redis, under the keys that phpredis uses, so that both can serve one site.

#include "extensions/session/store.h"

#include <unistd.h>

#include "extensions/session/redis/server.h"
#include "extensions/session/settings.h"
#include "runtime/error/exception.h"
#include "runtime/ini/core.h"

namespace phorc::session {
namespace {

constexpr Int kDefaultLockSeconds = 30;
constexpr Int kDefaultLifetime = 1440;

constexpr StringView kUnlock =
    "if redis.call('get', KEYS[1]) == ARGV[1] then redis.call('del', KEYS[1]) end return 1";

// A request whose lock has expired may still write, unless another has the session or has changed it.
constexpr StringView kWriteIfOwned = R"(
  local owner = redis.call('get', KEYS[2])
  if owner ~= ARGV[1] and (owner or (redis.call('get', KEYS[1]) or '') ~= ARGV[2]) then return 0 end
  redis.call('setex', KEYS[1], ARGV[3], ARGV[4])
  return 1)";

String lifetime() {
  return String::of_int(gc_maxlifetime.number() > 0 ? gc_maxlifetime.number() : kDefaultLifetime);
}

String lock_lifetime() {
  for (Int seconds : {redis_lock_expire.number(), ini::max_execution_time.number()}) {
    if (seconds > 0) return String::of_int(seconds);
  }
  return String::of_int(kDefaultLockSeconds);
}

class RedisStore final : public Store {
 public:
  ~RedisStore() override {
    // A lock is left only by a user's handler that never closed its parent.
    if (locked_id_ && !has_exception()) unlock();
  }

  bool open(const String& save_path, const String&) override {
    close();
    servers_.clear();
    for (StringView rest = save_path; !rest.empty();) {
      StringView entry = rest.substr(0, rest.find_first_of(", \t"));
      rest.remove_prefix(std::min(entry.size() + 1, rest.size()));
      if (entry.empty()) continue;
      std::optional<RedisServer> server = RedisServer::parse(entry);
      if (!server) {
        builtin_warning("Failed to parse session.save_path (error at offset {})",
                        entry.data() - save_path.data());
        return false;
      }
      servers_.insert(servers_.begin(), std::move(*server));
    }
    return !servers_.empty();
  }

  bool close() override {
    unlock();
    return true;
  }

  std::optional<String> read(const String& id) override {
    if (redis_locking.flag() && !lock(id)) return std::nullopt;
    RedisServer& server = server_for(id);
    Value data = server.run({"GET", server.key_of(id)});
    if (data.is_false()) return std::nullopt;
    return read_data_ = data.is_string() ? data.as_string() : String();
  }

  bool write(const String& id, const String& data) override {
    RedisServer& server = server_for(id);
    if (!holds_lock(id)) return !server.run({"SETEX", server.key_of(id), lifetime(), data}).is_false();
    Value outcome = server.run(
        {"EVAL", kWriteIfOwned, "2", server.key_of(id), lock_key(id), token_, read_data_, lifetime(), data});
    if (outcome.is_int() && outcome.as_int() == 0) builtin_warning("Session lock expired");
    return outcome.is_int() && outcome.as_int() == 1;
  }

  bool touch(const String& id, const String& data) override {
    RedisServer& server = server_for(id);
    Value count = server.run({"EXPIRE", server.key_of(id), lifetime()});
    return count.is_int() && (count.as_int() == 1 || write(id, data));
  }

  bool destroy(const String& id) override {
    RedisServer& server = server_for(id);
    return !server.run({"DEL", server.key_of(id)}).is_false();
  }

  // Redis expires the keys.
  Int collect(Int) override { return 0; }

  bool exists(const String& id) override {
    RedisServer& server = server_for(id);
    Value count = server.run({"EXISTS", server.key_of(id)});
    return count.is_int() && count.as_int() > 0;
  }

 private:
  // By weight and the ID's first four bytes.
  RedisServer& server_for(StringView id) {
    uint32_t hash = 0;
    std::memcpy(&hash, id.data(), std::min(id.size(), sizeof(hash)));
    Int total = 0;
    for (const RedisServer& server : servers_) total += server.weight();
    Int position = hash % std::max<Int>(total, 1);
    for (RedisServer& server : servers_) {
      position -= server.weight();
      if (position < 0) return server;
    }
    return servers_.front();
  }

  String lock_key(StringView id) { return String::concat(server_for(id).key_of(id), "_LOCK"); }
  bool holds_lock(StringView id) const { return locked_id_ && *locked_id_ == id; }

  bool lock(const String& id) {
    if (holds_lock(id)) return true;
    unlock();
    token_ = random_id().value_or(String());
    Int retries = redis_lock_retries.number();
    for (Int attempt = 0; !has_exception(); ++attempt) {
      Value outcome = server_for(id).run({"SET", lock_key(id), token_, "NX", "EX", lock_lifetime()});
      if (outcome.is_string()) locked_id_ = id;
      if (!outcome.is_null()) return outcome.is_string();
      if (retries >= 0 && attempt >= retries) break;
      usleep(std::clamp<Int>(redis_lock_wait_time.number(), 100, 1'000'000));
      if (is_interrupted()) handle_interrupts();
    }
    builtin_warning("Failed to acquire session lock");
    return false;
  }

  void unlock() {
    if (std::optional<String> id = std::exchange(locked_id_, std::nullopt))
      server_for(*id).run({"EVAL", kUnlock, "1", lock_key(*id), token_});
  }

  Vector<RedisServer> servers_;
  std::optional<String> locked_id_;
  String token_;
  String read_data_;
};

}  // namespace

extern "C" [[gnu::visibility("default")]] void phorc_make_redis_store(Value* store) {
  *store = make_cell<RedisStore>();
}

}  // namespace phorc::session
