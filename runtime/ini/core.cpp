#include "runtime/ini/core.h"

#include <cstdlib>

#include "parser/language_level.h"
#include "runtime/error/all_errors.h"
#include "runtime/error/diagnostics.h"
#include "runtime/heap/collector.h"
#include "runtime/request/request.h"
#include "runtime/request/settings.h"

namespace phorc::ini {
namespace {

Int to_number(StringView text) {
  return std::strtoll(String(text).c_str(), nullptr, 10);
}

template <bool Settings::* kField>
bool set_flag(StringView value, Stage) {
  settings.*kField = parse_flag(value);
  return true;
}

template <auto kField, Int kMinimum, Int kMaximum>
bool set_number(StringView value, Stage) {
  Int number = to_number(value);
  if (number < kMinimum || number > kMaximum) return false;
  settings.*kField = number;
  return true;
}

bool set_error_reporting(StringView value, Stage stage) {
  bool is_unset = stage == Stage::Restore && !error_reporting.has_value();
  settings.error_reporting = is_unset ? all_errors() : int(to_number(value));
  return true;
}

bool set_assertions(StringView value, Stage stage) {
  int mode = int(quantity_for("zend.assertions", value));
  if (stage == Stage::Run && mode != settings.assertions && (mode < 0 || settings.assertions < 0)) {
    warning("zend.assertions may be completely enabled or disabled only in php.ini");
    return false;
  }
  settings.assertions = mode;
  return true;
}

bool set_memory_limit(StringView value, Stage stage) {
  constexpr size_t kMinimum = size_t{2} << 20;
  auto limit =
      size_t(stage == Stage::Restore ? parse_quantity(value).value : quantity_for("memory_limit", value));
  if (limit >= kMinimum && heap::set_limit(limit)) return true;
  if (stage == Stage::Restore) {
    // The request's memory is about to be dropped.
    heap::force_limit(limit);
    return true;
  }
  warning("Failed to set memory limit to {} bytes (Current memory usage is {} bytes)", limit,
          std::max(kMinimum, heap::reserved()));
  return false;
}

bool set_execution_time(StringView value, Stage stage) {
  if (stage != Stage::Configure) set_time_limit(stage == Stage::Run ? to_number(value) : 0);
  return true;
}

bool set_collection(StringView value, Stage) {
  collector::set_enabled(parse_flag(value));
  return true;
}

bool require_text(StringView value, Stage) {
  return !value.empty();
}

bool require_header_text(StringView value, Stage) {
  return value.find_first_of(StringView("\r\n\0", 3)) == StringView::npos;
}

bool deprecate_url_include(StringView value, Stage) {
  if (parse_flag(value)) deprecated("Directive 'allow_url_include' is deprecated");
  return true;
}

bool deprecate_leak_reports(StringView value, Stage stage) {
  if (stage != Stage::Restore && since_85() && !parse_flag(value))
    builtin_diagnostic(kDeprecated, "Directive 'report_memleaks' is deprecated");
  return true;
}

constexpr const char* kCore = "Core";
constexpr int kNotUser = kSystem | kPerDirectory;

Setting others[] = {
    {kCore, "precision", "14", kAll, set_number<&Settings::precision, -1, INT32_MAX>},
    {kCore, "serialize_precision", "-1", kAll, set_number<&Settings::serialize_precision, -1, INT32_MAX>},
    {kCore, "short_open_tag", "1", kNotUser, set_flag<&Settings::short_open_tag>},
    {kCore, "memory_limit", "128M", kAll, set_memory_limit},
    {kCore, "zend.assertions", "1", kAll, set_assertions},
    {kCore, "zend.enable_gc", "1", kAll, set_collection},
    {kCore, "zend.exception_ignore_args", "0", kAll, set_flag<&Settings::exception_ignore_args>},
    {kCore, "zend.exception_string_param_max_len", "15", kAll,
     set_number<&Settings::exception_string_param_max_len, 0, 1'000'000>},
    {kCore, "arg_separator.input", "&", kNotUser, require_text},
    {kCore, "arg_separator.output", "&", kAll, require_text},
    {kCore, "auto_globals_jit", "1", kNotUser},
    {kCore, "browscap", nullptr, kSystem},
    {kCore, "doc_root", nullptr, kSystem},
    {kCore, "enable_dl", "1", kSystem},
    {kCore, "enable_post_data_reading", "1", kNotUser},
    {kCore, "expose_php", "1", kSystem},
    {kCore, "extension_dir", "", kSystem},
    {kCore, "file_uploads", "1", kSystem},
    {kCore, "hard_timeout", "2", kSystem},
    {kCore, "highlight.comment", "#FF8000"},
    {kCore, "highlight.default", "#0000BB"},
    {kCore, "highlight.html", "#000000"},
    {kCore, "highlight.keyword", "#007700"},
    {kCore, "highlight.string", "#DD0000"},
    {kCore, "input_encoding", nullptr},
    {kCore, "internal_encoding", nullptr},
    {kCore, "mail.add_x_header", "0", kNotUser},
    {kCore, "mail.force_extra_parameters", nullptr, kNotUser},
    {kCore, "mail.log", nullptr, kNotUser},
    {kCore, "mail.mixed_lf_and_crlf", "0", kNotUser},
    {kCore, "max_file_uploads", "20", kNotUser},
    {kCore, "max_input_nesting_level", "64", kNotUser},
    {kCore, "max_input_time", "-1", kNotUser},
    {kCore, "max_input_vars", "1000", kNotUser},
    {kCore, "max_multipart_body_parts", "-1", kNotUser},
    {kCore, "output_encoding", nullptr},
    {kCore, "post_max_size", "8M", kNotUser},
    {kCore, "realpath_cache_size", "4096K", kSystem},
    {kCore, "realpath_cache_ttl", "120", kSystem},
    {kCore, "register_argc_argv", "1", kNotUser},
    {kCore, "report_memleaks", "1", kAll, deprecate_leak_reports},
    {kCore, "report_zend_debug", "0"},
    {kCore, "request_order", nullptr, kNotUser},
    {kCore, "sendmail_from", nullptr},
    {kCore, "sendmail_path", "/usr/sbin/sendmail -t -i", kSystem},
    {kCore, "SMTP", "localhost"},
    {kCore, "smtp_port", "25"},
    {kCore, "unserialize_callback_func", nullptr},
    {kCore, "upload_max_filesize", "2M", kNotUser},
    {kCore, "upload_tmp_dir", nullptr, kSystem},
    {kCore, "user_dir", nullptr, kSystem},
    {kCore, "user_ini.cache_ttl", "300", kSystem},
    {kCore, "user_ini.filename", ".user.ini", kSystem},
    {kCore, "zend.detect_unicode", "1"},
    {kCore, "zend.script_encoding", nullptr},
    {kCore, "zend.signal_check", "0", kSystem},
};

}  // namespace

Setting allow_url_fopen(kCore, "allow_url_fopen", "1", kSystem);
Setting allow_url_include(kCore, "allow_url_include", "0", kSystem, deprecate_url_include);
Setting auto_append_file(kCore, "auto_append_file", nullptr, kNotUser);
Setting auto_prepend_file(kCore, "auto_prepend_file", nullptr, kNotUser);
Setting default_charset(kCore, "default_charset", "UTF-8", kAll, require_header_text);
Setting default_mimetype(kCore, "default_mimetype", "text/html", kAll, require_header_text);
Setting error_reporting(kCore, "error_reporting", nullptr, kAll, set_error_reporting);
Setting html_errors(kCore, "html_errors", "0");
Setting ignore_user_abort(kCore, "ignore_user_abort", "0");
Setting include_path(kCore, "include_path", ".:/usr/share/php", kAll, require_text);
Setting max_execution_time(kCore, "max_execution_time", "0", kAll, set_execution_time);
Setting variables_order(kCore, "variables_order", "EGPCS", kNotUser, require_text);

}  // namespace phorc::ini
