#include <mysqld_error.h>

#include "extensions/pdo/connection.h"
#include "extensions/pdo_mysql/driver.stub.h"
#include "extensions/pdo_mysql/query.h"
#include "parser/language_level.h"
#include "runtime/ini/setting.h"

namespace phorc::pdo {
namespace {

enum MysqlAttribute : Int {
  kBufferedQuery = kFirstDriverAttribute,
  kLocalInfile,
  kInitCommand,
  kCompress,
  kDirectQuery,
  kFoundRows,
  kIgnoreSpace,
  kSslKey,
  kSslCertificate,
  kSslAuthority,
  kSslAuthorityPath,
  kSslCipher,
  kServerPublicKey,
  kMultiStatements,
  kSslVerifies,
  kLocalInfileFolder,
};
constexpr Int kNationalString = 0x40000000;
constexpr Int kPlainString = 0x20000000;

// PHP 8.5 has no number for kDirectQuery, so those after it are one less.
Int renumbered(Int attribute) {
  return attribute + (since_85() && attribute >= kDirectQuery && attribute < kLocalInfileFolder);
}

Array renumbered(const Array& options) {
  Array result;
  for (auto [key, value] : options) {
    if (key.is_int()) result.set(renumbered(key.as_int()), value);
  }
  return result;
}

std::string text_of(const Value& value, StringView otherwise = "") {
  return std::string(value.is_null() ? otherwise : to_string(value)->view());
}

class MysqlDriver final : public Driver {
 public:
  bool open(const Login& login) {
    Array options = renumbered(login.options);
    link().set_option(MYSQL_OPT_CONNECT_TIMEOUT,
                      options.contains(Int{kTimeout}) ? to_int(options.get(Int{kTimeout})) : 30);
    link().allow_local_files(to_bool(options.get(Int{kLocalInfile})),
                             text_of(options.get(Int{kLocalInfileFolder})));
    constexpr std::pair<Int, mysql_option> kTexts[] = {
        {kInitCommand, MYSQL_INIT_COMMAND},         {kSslKey, MYSQL_OPT_SSL_KEY},
        {kSslCertificate, MYSQL_OPT_SSL_CERT},      {kSslAuthority, MYSQL_OPT_SSL_CA},
        {kSslAuthorityPath, MYSQL_OPT_SSL_CAPATH},  {kSslCipher, MYSQL_OPT_SSL_CIPHER},
        {kServerPublicKey, MYSQL_SERVER_PUBLIC_KEY}};
    bool uses_tls = false;
    for (auto [attribute, option] : kTexts) {
      std::string text = text_of(options.get(attribute));
      if (!text.empty()) mysql_options(link().raw, option, text.c_str());
      uses_tls |= !text.empty() && attribute >= kSslKey && attribute <= kSslCipher;
    }
    if (uses_tls)
      link().require_tls(!options.contains(Int{kSslVerifies}) || to_bool(options.get(Int{kSslVerifies})));
    if (Value charset = login.field("charset"); charset.is_string())
      mysql_options(link().raw, MYSQL_SET_CHARSET_NAME, charset.as_string().c_str());
    unsigned long flags =
        !options.contains(Int{kMultiStatements}) || to_bool(options.get(Int{kMultiStatements}))
            ? CLIENT_MULTI_STATEMENTS
            : 0;
    for (auto [attribute, flag] : {std::pair<Int, unsigned long>{kFoundRows, CLIENT_FOUND_ROWS},
                                   {kIgnoreSpace, CLIENT_IGNORE_SPACE},
                                   {kCompress, CLIENT_COMPRESS}})
      flags |= to_bool(options.get(attribute)) ? flag : 0;
    return link().connect(
               {text_of(login.field("host")), text_of(login.user, text_of(login.field("user"))),
                text_of(login.password, text_of(login.field("password"))), text_of(login.field("dbname")),
                text_of(login.field("unix_socket"), ini::Setting::named("pdo_mysql.default_socket").text()),
                unsigned(to_int(login.field("port")))},
               flags) ||
           fail();
  }

  std::unique_ptr<Query> prepare(const String& text, const Array&) override {
    Placeholders placeholders(
        text, link().status() & SERVER_STATUS_NO_BACKSLASH_ESCAPES ? Dialect::PlainMySql : Dialect::MySql);
    std::unique_ptr<mysql::Prepared> prepared;
    if (!emulates_) {
      if (!placeholders.is_sound(problem)) return nullptr;
      prepared = std::make_unique<mysql::Prepared>(state_.link);
      if (!prepared->prepare(placeholders.rewrite([](size_t) { return String("?"); }))) {
        mysql::Error error = mysql::error_of(std::exchange(prepared, nullptr)->raw);
        if (error.code != ER_UNSUPPORTED_PS) problem = problem_of(error);
        if (problem) return nullptr;
      }
    }
    return make_mysql_query(*this, state_, std::move(placeholders), std::move(prepared));
  }

  std::optional<Int> execute(const String& text) override {
    if (link().query(text)) {
      Int count = std::max<Int>(Int(mysql_affected_rows(link().raw)), 0);
      mysql_free_result(mysql_store_result(link().raw));
      if (link().drain()) return count;
    }
    fail();
    return std::nullopt;
  }

  std::optional<String> quote(const String& text, Int type) override {
    bool is_national = !(type & kPlainString) && (is_national_ || type & kNationalString);
    return format("{}'{}'", is_national ? "N" : "", link().escape(text));
  }

  std::optional<String> last_insert_id(const Value&) override {
    return std::to_string(mysql_insert_id(link().raw));
  }
  std::optional<bool> is_in_transaction() override { return (link().status() & SERVER_STATUS_IN_TRANS) != 0; }
  bool is_alive() override { return mysql_ping(link().raw) == 0; }

  Int warning_count() override { return mysql_warning_count(link().raw); }

  Result<bool> set_attribute(Int attribute, const Value& value) override {
    if (attribute == kDefaultStringType) {
      is_national_ = TRY(int_attribute(value)) == kNationalString;
      return true;
    }
    bool* flag = flag_for(attribute);
    if (!flag) return false;
    bool wanted = TRY(bool_attribute(value));
    if (attribute == kAutocommit && wanted != *flag && mysql_autocommit(link().raw, my_bool(wanted)))
      return fail();
    *flag = wanted;
    return true;
  }

  Value attribute(Int attribute) override {
    switch (attribute) {
      case kClientVersion: return mysql::client_description();
      case kServerVersion: return mysql_get_server_info(link().raw);
      case kConnectionStatus: return mysql_get_host_info(link().raw);
      case kServerInfo:
        if (const char* summary = mysql_stat(link().raw)) return summary;
        fail();
        return Value::undefined();
      case kDefaultStringType: return is_national_ ? kNationalString : kPlainString;
      case kLocalInfile: return link().allows_all_files();
      case kLocalInfileFolder: return link().files_folder().empty() ? Value() : Value(link().files_folder());
      case kBufferedQuery: return state_.buffers;
      default: return flag_for(attribute) ? Value(Int(*flag_for(attribute))) : Value::undefined();
    }
  }

 private:
  mysql::Link& link() const { return *state_.link; }

  bool fail() {
    problem = problem_of(mysql::error_of(link().raw));
    return false;
  }

  bool* flag_for(Int attribute) {
    switch (renumbered(attribute)) {
      case kAutocommit: return &autocommits_;
      case kEmulatePrepares:
      case kDirectQuery: return &emulates_;
      case kBufferedQuery: return &state_.buffers;
      case kStringifyFetches: return &state_.stringifies;
      case kFetchTableNames: return &state_.names_tables;
      default: return nullptr;
    }
  }

  MysqlState state_;
  bool emulates_ = true;
  bool autocommits_ = true;
  bool is_national_ = false;
};

}  // namespace

extern "C" void phorc_pdo_connect(const Login& login, std::shared_ptr<Driver>& driver, Problem& problem) {
  auto opened = std::make_shared<MysqlDriver>();
  if (opened->open(login)) driver = opened;
  problem = opened->problem;
  if (problem) problem.state = "HY000";
}

}  // namespace phorc::pdo

namespace phorc::ext {

Result<Int> Pdo_Mysql_getWarningCount(const Object& self) {
  return TRY(pdo::connection_of(self, true))->driver->warning_count();
}

}  // namespace phorc::ext
