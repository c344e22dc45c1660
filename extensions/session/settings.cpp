#include "extensions/session/settings.h"

#include <cstdlib>

#include "extensions/session/session.h"
#include "parser/language_level.h"
#include "runtime/server/response.h"
#include "runtime/stream/sandbox.h"
#include "runtime/value/conversions.h"

namespace phorc::session {
namespace {

using ini::Stage;

bool is_choosing_user_store = false;

bool refuse(Stage stage, StringView pattern, const auto&... values) {
  if (stage != Stage::Restore) builtin_warning(pattern, values...);
  return false;
}

Int leading_number(StringView text) {
  return std::strtoll(String(text).c_str(), nullptr, 10);
}

bool is_whole_number_within(StringView text, Int lowest, Int highest) {
  Int number = leading_number(text);
  return text.find_first_not_of("0123456789") == StringView::npos && number >= lowest && number <= highest;
}

bool when_idle(StringView, Stage stage) {
  return stage != Stage::Run || may_change("Session ini settings");
}

bool check_store(StringView value, Stage stage) {
  if (stage == Stage::Restore) return true;
  if (!when_idle(value, stage)) return false;
  if (equals_ignoring_case(value, "user") && !is_choosing_user_store) {
    constexpr StringView kMessage = "Session save handler \"user\" cannot be set by ini_set()";
    if (stage == Stage::Run) return refuse(stage, kMessage);
    report_fatal_error(kError, {"Unknown", 0}, format("PHP Startup: {}", kMessage));
    return false;
  }
  if (stage == Stage::Configure || is_store_name(value)) return true;
  return refuse(stage, "Session save handler \"{}\" cannot be found", value);
}

bool check_format(StringView value, Stage stage) {
  if (!when_idle(value, stage)) return false;
  if (stage != Stage::Run || is_format_name(value)) return true;
  return refuse(stage, "Serialization handler \"{}\" cannot be found", value);
}

bool check_path(StringView value, Stage stage) {
  if (stage != Stage::Run) return true;
  if (!when_idle(value, stage) || value.contains('\0')) return false;
  for (int option = 0; option < 2; ++option) value.remove_prefix(value.find(';') + 1);
  return value.empty() || check_open_basedir(value);
}

bool check_name(StringView value, Stage stage) {
  if (stage == Stage::Restore) return true;
  if (!when_idle(value, stage)) return false;
  if (!value.empty() && !parse_numeric(value).is_numeric()) return true;
  return refuse(stage, "session.name \"{}\" cannot be numeric or empty", String(value).c_str());
}

bool check_lifetime(StringView value, Stage stage) {
  if (!when_idle(value, stage)) return false;
  return leading_number(value) >= 0 || refuse(stage, "CookieLifetime cannot be negative");
}

void deprecate_change(bool is_deprecated, Stage stage, StringView what) {
  if (is_deprecated && stage == Stage::Run && since_84())
    builtin_diagnostic(kDeprecated, "{} INI setting is deprecated", what);
}

bool check_only_cookies(StringView value, Stage stage) {
  if (!when_idle(value, stage)) return false;
  deprecate_change(!ini::parse_flag(value), stage, "Disabling session.use_only_cookies");
  return true;
}

bool check_rewriting(StringView value, Stage stage) {
  if (!when_idle(value, stage)) return false;
  deprecate_change(ini::parse_flag(value), stage, "Enabling session.use_trans_sid");
  return true;
}

bool check_referer(StringView value, Stage stage) {
  if (!when_idle(value, stage)) return false;
  deprecate_change(!value.empty(), stage, "Usage of session.referer_check");
  return true;
}

bool check_probability(StringView value, Stage stage) {
  if (!when_idle(value, stage)) return false;
  return !since_84() || leading_number(value) >= 0 ||
         refuse(stage, "session.gc_probability must be greater than or equal to 0");
}

bool check_divisor(StringView value, Stage stage) {
  if (!when_idle(value, stage)) return false;
  return !since_84() || leading_number(value) > 0 ||
         refuse(stage, "session.gc_divisor must be greater than 0");
}

bool check_id_length(StringView value, Stage stage) {
  if (!when_idle(value, stage)) return false;
  deprecate_change(leading_number(value) != 32, stage, "session.sid_length");
  return is_whole_number_within(value, 22, kMaxIdLength) ||
         refuse(stage, "session.configuration \"session.sid_length\" must be between 22 and 256");
}

bool check_id_bits(StringView value, Stage stage) {
  if (!when_idle(value, stage)) return false;
  deprecate_change(leading_number(value) != 4, stage, "session.sid_bits_per_character");
  return is_whole_number_within(value, 4, 6) ||
         refuse(stage, "session.configuration \"session.sid_bits_per_character\" must be between 4 and 6");
}

bool check_frequency(StringView value, Stage stage) {
  Int number = leading_number(value);
  if (number < 0) return refuse(stage, "session.upload_progress.freq must be greater than or equal to 0");
  if (number <= 100 || !value.ends_with('%')) return true;
  return refuse(stage, "session.upload_progress.freq must be less than or equal to 100%");
}

}  // namespace

ini::Setting save_handler("session", "session.save_handler", "files", ini::kAll, check_store);
ini::Setting save_path("session", "session.save_path", "", ini::kAll, check_path);
ini::Setting serialize_handler("session", "session.serialize_handler", "php", ini::kAll, check_format);
ini::Setting name("session", "session.name", "PHPSESSID", ini::kAll, check_name);
ini::Setting lazy_write("session", "session.lazy_write", "1", ini::kAll, when_idle);
ini::Setting gc_probability("session", "session.gc_probability", "1", ini::kAll, check_probability);
ini::Setting gc_divisor("session", "session.gc_divisor", "100", ini::kAll, check_divisor);
ini::Setting gc_maxlifetime("session", "session.gc_maxlifetime", "1440", ini::kAll, when_idle);
ini::Setting cookie_lifetime("session", "session.cookie_lifetime", "0", ini::kAll, check_lifetime);
ini::Setting cookie_path("session", "session.cookie_path", "/", ini::kAll, when_idle);
ini::Setting cookie_domain("session", "session.cookie_domain", "", ini::kAll, when_idle);
ini::Setting cookie_secure("session", "session.cookie_secure", "0", ini::kAll, when_idle);
ini::Setting cookie_httponly("session", "session.cookie_httponly", "0", ini::kAll, when_idle);
ini::Setting cookie_samesite("session", "session.cookie_samesite", "", ini::kAll, when_idle);
ini::Setting use_cookies("session", "session.use_cookies", "1", ini::kAll, when_idle);
ini::Setting use_only_cookies("session", "session.use_only_cookies", "1", ini::kAll, check_only_cookies);
ini::Setting use_strict_mode("session", "session.use_strict_mode", "0", ini::kAll, when_idle);
ini::Setting use_trans_sid("session", "session.use_trans_sid", "0", ini::kAll, check_rewriting);
ini::Setting referer_check("session", "session.referer_check", "", ini::kAll, check_referer);
ini::Setting cache_limiter("session", "session.cache_limiter", "nocache", ini::kAll, when_idle);
ini::Setting cache_expire("session", "session.cache_expire", "180", ini::kAll, when_idle);
ini::Setting sid_length("session", "session.sid_length", "32", ini::kAll, check_id_length);
ini::Setting sid_bits_per_character("session", "session.sid_bits_per_character", "4", ini::kAll,
                                    check_id_bits);
ini::Setting auto_start("session", "session.auto_start", "0", ini::kPerDirectory);
ini::Setting trans_sid_tags("standard", "session.trans_sid_tags", "a=href,area=href,frame=src,form=");
ini::Setting trans_sid_hosts("standard", "session.trans_sid_hosts", "");

ini::Setting progress_enabled("session", "session.upload_progress.enabled", "1", ini::kPerDirectory);
ini::Setting progress_cleanup("session", "session.upload_progress.cleanup", "1", ini::kPerDirectory);
ini::Setting progress_prefix("session", "session.upload_progress.prefix", "upload_progress_",
                             ini::kPerDirectory);
ini::Setting progress_name("session", "session.upload_progress.name", "PHP_SESSION_UPLOAD_PROGRESS",
                           ini::kPerDirectory);
ini::Setting progress_frequency("session", "session.upload_progress.freq", "1%", ini::kPerDirectory,
                                check_frequency);
ini::Setting progress_minimum_interval("session", "session.upload_progress.min_freq", "1",
                                       ini::kPerDirectory);

ini::Setting redis_locking("redis", "redis.session.locking_enabled", "1");
ini::Setting redis_lock_expire("redis", "redis.session.lock_expire", "0");
ini::Setting redis_lock_retries("redis", "redis.session.lock_retries", "-1");
ini::Setting redis_lock_wait_time("redis", "redis.session.lock_wait_time", "2000");

bool may_change(StringView subject, bool minds_headers) {
  if (is_active()) return refuse(Stage::Run, "{} cannot be changed when a session is active", subject);
  if (!minds_headers || !response->is_sent) return true;
  return refuse(Stage::Run, "{} cannot be changed after headers have already been sent", subject);
}

bool is_store_name(StringView text) {
  String lower = to_lower(text);
  return lower == "files" || lower == "user" || lower == "redis";
}

bool is_format_name(StringView text) {
  String lower = to_lower(text);
  return lower == "php" || lower == "php_binary" || lower == "php_serialize";
}

void choose_user_store() {
  if (uses_user_store()) return;
  state->parent_store_name = save_handler.text();
  is_choosing_user_store = true;
  save_handler.change("user");
  is_choosing_user_store = false;
}

}  // namespace phorc::session
