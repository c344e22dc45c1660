#pragma once

#include "runtime/ini/setting.h"

namespace phorc::session {

extern ini::Setting auto_start, save_handler, save_path, serialize_handler, name, lazy_write;
extern ini::Setting gc_probability, gc_divisor, gc_maxlifetime;
extern ini::Setting cookie_lifetime, cookie_path, cookie_domain, cookie_secure, cookie_httponly,
    cookie_samesite;
extern ini::Setting use_cookies, use_only_cookies, use_strict_mode, use_trans_sid, referer_check;
extern ini::Setting cache_limiter, cache_expire, sid_length, sid_bits_per_character;
extern ini::Setting trans_sid_tags, trans_sid_hosts;
extern ini::Setting progress_enabled, progress_cleanup, progress_prefix, progress_name, progress_frequency,
    progress_minimum_interval;
extern ini::Setting redis_locking, redis_lock_expire, redis_lock_retries, redis_lock_wait_time;

// Warns "`subject` cannot be changed ..." while a session is active, and once the headers are sent.
bool may_change(StringView subject, bool minds_headers = true);

bool is_store_name(StringView text);
bool is_format_name(StringView text);

// Sets session.save_handler to "user", which scripts cannot.
void choose_user_store();

}  // namespace phorc::session
