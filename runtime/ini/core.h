#pragma once

#include "runtime/ini/setting.h"

// The engine's settings that more than one part reads. Setting::find() reaches the others.
namespace phorc::ini {

extern Setting allow_url_fopen;
extern Setting allow_url_include;
extern Setting auto_append_file;
extern Setting auto_prepend_file;
extern Setting default_charset;
extern Setting default_mimetype;
extern Setting error_reporting;
extern Setting html_errors;
extern Setting ignore_user_abort;
extern Setting include_path;
extern Setting max_execution_time;
extern Setting variables_order;

}  // namespace phorc::ini
