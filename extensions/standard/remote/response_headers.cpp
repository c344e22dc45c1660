#include "extensions/standard/remote/response_headers.stub.h"

#include "extensions/standard/file/path_argument.h"
#include "extensions/standard/remote/http_wrapper.h"

namespace phorc::ext {
namespace {

// A repeated name gets a list. A line without one gets a number.
void add_by_name(Array& headers, StringView line) {
  size_t colon = line.find(':');
  if (colon == StringView::npos) return void(headers.append(line));
  String value = line.substr(std::min(line.find_first_not_of(" \t", colon + 1), line.size()));
  Value& entry = headers.place(String(line.substr(0, colon)));
  if (entry.is_string()) entry = Array::of({entry});
  entry.is_array() ? void(entry.as_array().append(value)) : void(entry = value);
}

}  // namespace

Result<Value> get_headers(const String& url, bool associative, const Value& context) {
  TRY(check_path(1, url));
  Value chosen = TRY(context_argument(context, 3));
  if (Wrapper* wrapper = locate(url, 0).wrapper; wrapper && !wrapper->is_remote() && !url.empty()) {
    builtin_warning("This function may only be used against URLs");
    return false;
  }
  Value handle = open_stream(url, "r", kReportErrors | kOpenForHeaders, chosen);
  Value lines = handle.is_null() ? Value() : as_stream(handle).wrapper_data();
  if (!lines.is_array()) return false;
  if (!associative) return lines;
  Array headers;
  for (auto [index, line] : lines.as_array()) add_by_name(headers, line.as_string());
  return headers;
}

Result<Value> http_get_last_response_headers() {
  return *last_response_headers;
}

Status http_clear_last_response_headers() {
  *last_response_headers = Value();
  return {};
}

}  // namespace phorc::ext
