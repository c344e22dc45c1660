#include "extensions/standard/password/password.stub.h"

#include <argon2.h>
#include <crypt.h>

#include <algorithm>
#include <charconv>

#include "extensions/hash/crypt.h"
#include "extensions/random/generators.h"
#include "extensions/standard/encoding/digests.h"
#include "extensions/standard/encoding/transfer.stub.h"
#include "parser/language_level.h"
#include "runtime/builtin/module.h"

namespace phorc {
extern Module hash_module;
}

namespace phorc::ext {
namespace {

constexpr size_t kBcryptSize = 60;

// The part of a salt that its method reads, or nothing for a method that PHP lacks.
StringView setting_in(StringView salt) {
  if (salt.starts_with('_')) return salt.substr(0, 9);
  if (!salt.starts_with('$')) return salt.substr(0, 2);
  return salt.starts_with("$2") ? salt.substr(0, 29) : "";
}

std::optional<String> run_digest_crypt(StringView password, StringView setting) {
  auto* method =
      reinterpret_cast<decltype(&phorc_digest_crypt)>(hash_module.find_symbol("phorc_digest_crypt"));
  String hash;
  if (method) method(password, setting, hash);
  return hash.empty() ? std::nullopt : std::optional(hash);
}

std::optional<String> run_crypt(const String& password, const String& salt) {
  if (StringView id = salt.view().substr(0, 3); id == "$1$" || id == "$5$" || id == "$6$")
    return run_digest_crypt(password.c_str(), salt.c_str());
  String setting = setting_in(salt.c_str());
  if (setting.size() < 2) return std::nullopt;
  // The library refuses long passwords, even where the method ignores their end.
  bool ignores_end = setting.size() == 2 || setting.view().starts_with("$2");
  String phrase = password.view().substr(0, ignores_end ? 72 : StringView::npos);
  Vector<char> scratch(sizeof(crypt_data));
  const char* hash = crypt_rn(phrase.c_str(), setting.c_str(), scratch.data(), int(scratch.size()));
  return hash ? std::optional<String>(hash) : std::nullopt;
}

enum class Method : uint8_t { Bcrypt, Argon2i, Argon2id, Unknown };
constexpr char kIdentifiers[][9] = {"2y", "argon2i", "argon2id"};

Method method_named(StringView identifier) {
  return Method(std::ranges::find(kIdentifiers, identifier) - kIdentifiers);
}

Method method_argument(const Value& algo) {
  if (algo.is_null()) return Method::Bcrypt;
  if (algo.is_string()) return method_named(algo.as_string());
  return uint64_t(algo.as_int()) > 3 ? Method::Unknown : Method(std::max<Int>(algo.as_int() - 1, 0));
}

Method method_of(StringView hash) {
  size_t end = hash.find('$', 1);
  if (end == StringView::npos) return Method::Unknown;
  Method method = method_named(hash.substr(1, end - 1));
  return method == Method::Bcrypt && (hash.size() != kBcryptSize || hash[0] != '$') ? Method::Unknown
                                                                                    : method;
}

argon2_type argon2_type_of(Method method) {
  return method == Method::Argon2i ? Argon2_i : Argon2_id;
}

// Bcrypt has only `cost`, and Argon2 only the others.
struct Costs {
  Int cost = since_84() ? 12 : 10;
  Int memory = 65536;
  Int time = 4;
  Int threads = 1;

  bool operator==(const Costs&) const = default;
};

Costs costs_from(Method method, const Array& options) {
  Costs costs;
  auto read = [&](StringView name, Int& value) {
    if (options.contains(name)) value = to_int(options.get(name));
  };
  if (method == Method::Bcrypt) {
    read("cost", costs.cost);
  } else {
    read("memory_cost", costs.memory);
    read("time_cost", costs.time);
    read("threads", costs.threads);
  }
  return costs;
}

Costs costs_of(Method method, StringView hash) {
  Costs costs;
  hash.remove_prefix(hash.find('$', 1));
  auto read = [&](StringView prefix, Int& value) {
    if (!hash.starts_with(prefix)) return;
    const char* end = std::from_chars(hash.begin() + prefix.size(), hash.end(), value).ptr;
    hash = {end, hash.end()};
  };
  if (method == Method::Bcrypt) {
    read("$", costs.cost);
  } else {
    Int version = 0;
    read("$v=", version);
    read("$m=", costs.memory);
    read(",t=", costs.time);
    read(",p=", costs.threads);
  }
  return costs;
}

// From the characters "./0-9A-Za-z".
Result<String> make_salt(size_t length, const Array& options) {
  if (options.contains("salt"))
    builtin_warning(
        "The \"salt\" option has been ignored, since providing a custom salt is no longer supported");
  String bytes = String::uninitialized(length);
  TRY(fill_securely({bytes.mutable_data(), length}));
  String salt = TRY(base64_encode(bytes));
  salt.resize(length);
  std::replace(salt.mutable_data(), salt.mutable_data() + length, '+', '.');
  return salt;
}

Result<String> hash_with_bcrypt(const String& password, const Array& options) {
  if (password.view().contains('\0')) return value_error("Bcrypt password must not contain null character");
  Int cost = costs_from(Method::Bcrypt, options).cost;
  if (cost < 4 || cost > 31) return value_error("Invalid bcrypt cost parameter specified: {}", cost);
  String salt = TRY(make_salt(22, options));
  std::optional<String> hash = run_crypt(password, format("$2y${:02}${}", cost, salt.view()));
  if (!hash) return throw_error("Password hashing failed for unknown reason");
  return *hash;
}

Result<String> hash_with_argon2(Method method, const String& password, const Array& options) {
  constexpr uint32_t kSaltSize = 16;
  constexpr uint32_t kHashSize = 32;
  Costs costs = costs_from(method, options);
  if (costs.memory < ARGON2_MIN_MEMORY || costs.memory > UINT32_MAX)
    return value_error("Memory cost is outside of allowed memory range");
  if (costs.time < ARGON2_MIN_TIME || costs.time > ARGON2_MAX_TIME)
    return value_error("Time cost is outside of allowed time range");
  if (costs.threads < 1 || costs.threads > ARGON2_MAX_LANES) return value_error("Invalid number of threads");
  String salt = TRY(make_salt(kSaltSize, options));
  char encoded[160];
  int status = argon2_hash(costs.time, costs.memory, costs.threads, password.data(), password.size(),
                           salt.data(), kSaltSize, nullptr, kHashSize, encoded, sizeof(encoded),
                           argon2_type_of(method), ARGON2_VERSION_NUMBER);
  if (status != ARGON2_OK) return value_error("{}", argon2_error_message(status));
  return String(encoded);
}

}  // namespace

Result<String> crypt(const String& string, const String& salt) {
  return run_crypt(string, salt).value_or(salt.view().starts_with("*0") ? "*1" : "*0");
}

Result<Array> password_get_info(const String& hash) {
  Method method = method_of(hash);
  Array options;
  StringView name = "unknown";
  if (method == Method::Bcrypt) {
    name = "bcrypt";
    options.set("cost", costs_of(method, hash).cost);
  } else if (method != Method::Unknown) {
    name = kIdentifiers[size_t(method)];
    Costs costs = costs_of(method, hash);
    options.set("memory_cost", costs.memory);
    options.set("time_cost", costs.time);
    options.set("threads", costs.threads);
  }
  Array info;
  info.set("algo", method == Method::Unknown ? Value() : Value(kIdentifiers[size_t(method)]));
  info.set("algoName", name);
  info.set("options", options);
  return info;
}

Result<String> password_hash(const String& password, const Value& algo, const Array& options) {
  Method method = method_argument(algo);
  if (method == Method::Unknown) return argument_error(2, "must be a valid password hashing algorithm");
  return method == Method::Bcrypt ? hash_with_bcrypt(password, options)
                                  : hash_with_argon2(method, password, options);
}

Result<bool> password_needs_rehash(const String& hash, const Value& algo, const Array& options) {
  Method method = method_argument(algo);
  if (method == Method::Unknown) {
    builtin_warning("Unknown password hashing algorithm: {}", algo.is_int() ? algo.as_int() : 0);
    return false;
  }
  return method_of(hash) != method || costs_of(method, hash) != costs_from(method, options);
}

Result<bool> password_verify(const String& password, const String& hash) {
  Method method = method_of(hash);
  if (method == Method::Argon2i || method == Method::Argon2id)
    return argon2_verify(hash.c_str(), password.data(), password.size(), argon2_type_of(method)) == ARGON2_OK;
  std::optional<String> computed = run_crypt(password, hash);
  return computed && digests::equal_in_constant_time(*computed, hash);
}

Result<Array> password_algos() {
  Array names;
  for (StringView identifier : kIdentifiers) names.append(identifier);
  return names;
}

}  // namespace phorc::ext
