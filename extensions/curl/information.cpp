// What libcurl tells of a transfer, and of itself.
#include "extensions/curl/information.stub.h"

#include "extensions/curl/easy.h"

namespace phorc::ext {
namespace {

using namespace curl;

constexpr std::pair<StringView, CURLINFO> kSummary[] = {
    {"url", CURLINFO_EFFECTIVE_URL},
    {"content_type", CURLINFO_CONTENT_TYPE},
    {"http_code", CURLINFO_RESPONSE_CODE},
    {"header_size", CURLINFO_HEADER_SIZE},
    {"request_size", CURLINFO_REQUEST_SIZE},
    {"filetime", CURLINFO_FILETIME},
    {"ssl_verify_result", CURLINFO_SSL_VERIFYRESULT},
    {"redirect_count", CURLINFO_REDIRECT_COUNT},
    {"total_time", CURLINFO_TOTAL_TIME},
    {"namelookup_time", CURLINFO_NAMELOOKUP_TIME},
    {"connect_time", CURLINFO_CONNECT_TIME},
    {"pretransfer_time", CURLINFO_PRETRANSFER_TIME},
    {"size_upload", CURLINFO_SIZE_UPLOAD},
    {"size_download", CURLINFO_SIZE_DOWNLOAD},
    {"speed_download", CURLINFO_SPEED_DOWNLOAD},
    {"speed_upload", CURLINFO_SPEED_UPLOAD},
    {"download_content_length", CURLINFO_CONTENT_LENGTH_DOWNLOAD},
    {"upload_content_length", CURLINFO_CONTENT_LENGTH_UPLOAD},
    {"starttransfer_time", CURLINFO_STARTTRANSFER_TIME},
    {"redirect_time", CURLINFO_REDIRECT_TIME},
    {"redirect_url", CURLINFO_REDIRECT_URL},
    {"primary_ip", CURLINFO_PRIMARY_IP},
    {"certinfo", CURLINFO_CERTINFO},
    {"primary_port", CURLINFO_PRIMARY_PORT},
    {"local_ip", CURLINFO_LOCAL_IP},
    {"local_port", CURLINFO_LOCAL_PORT},
    {"http_version", CURLINFO_HTTP_VERSION},
    {"protocol", CURLINFO_PROTOCOL},
    {"ssl_verifyresult", CURLINFO_PROXY_SSL_VERIFYRESULT},
    {"scheme", CURLINFO_SCHEME},
    {"appconnect_time_us", CURLINFO_APPCONNECT_TIME_T},
    {"connect_time_us", CURLINFO_CONNECT_TIME_T},
    {"namelookup_time_us", CURLINFO_NAMELOOKUP_TIME_T},
    {"pretransfer_time_us", CURLINFO_PRETRANSFER_TIME_T},
    {"redirect_time_us", CURLINFO_REDIRECT_TIME_T},
    {"starttransfer_time_us", CURLINFO_STARTTRANSFER_TIME_T},
    {"total_time_us", CURLINFO_TOTAL_TIME_T},
    {"effective_method", CURLINFO_EFFECTIVE_METHOD},
};

template <typename T>
std::optional<T> fetch(CURL* handle, CURLINFO what) {
  T result{};
  return curl_easy_getinfo(handle, what, &result) == CURLE_OK ? std::optional(result) : std::nullopt;
}

template <typename T>
Value scalar(CURL* handle, CURLINFO what) {
  std::optional<T> result = fetch<T>(handle, what);
  return result ? Value(*result) : Value(false);
}

Value text_or_false(CURL* handle, CURLINFO what) {
  const char* text = fetch<char*>(handle, what).value_or(nullptr);
  return text ? Value(text) : Value(false);
}

Array lines_of(CURL* handle, CURLINFO what) {
  curl_slist* list = fetch<curl_slist*>(handle, what).value_or(nullptr);
  Array lines;
  for (const curl_slist* line = list; line; line = line->next) lines.append(line->data);
  curl_slist_free_all(list);
  return lines;
}

Array certificates_of(CURL* handle) {
  const curl_certinfo* chain = fetch<curl_certinfo*>(handle, CURLINFO_CERTINFO).value_or(nullptr);
  Array certificates;
  for (int i = 0; chain && i < chain->num_of_certs; ++i) {
    Array fields;
    for (const curl_slist* entry = chain->certinfo[i]; entry; entry = entry->next) {
      StringView line = entry->data;
      size_t colon = line.find(':');
      if (colon != StringView::npos) fields.set(line.substr(0, colon), line.substr(colon + 1));
    }
    certificates.append(fields);
  }
  return certificates;
}

Value fact(const Easy& easy, Int number) {
  CURL* handle = easy.handle();
  auto what = CURLINFO(number & (CURLINFO_TYPEMASK | CURLINFO_MASK));
  switch (number) {
    case CURLINFO_HEADER_OUT: return easy.request_head;
    case CURLINFO_PRIVATE: return easy.settings.private_data;
    case CURLINFO_CERTINFO: return certificates_of(handle);
    case CURLINFO_SSL_ENGINES:
    case CURLINFO_COOKIELIST: return lines_of(handle, what);
    default: break;
  }
  switch (number & ~Int{CURLINFO_MASK}) {
    case CURLINFO_STRING: return text_or_false(handle, what);
    case CURLINFO_LONG: return scalar<long>(handle, what);
    case CURLINFO_DOUBLE: return scalar<double>(handle, what);
    case CURLINFO_OFF_T: return scalar<curl_off_t>(handle, what);
    default: return false;
  }
}

}  // namespace

Result<Value> curl_getinfo(const Object& handle, std::optional<Int> option) {
  const Easy& easy = handle.native<Easy>();
  if (option) return fact(easy, *option);
  Array summary;
  for (auto [name, what] : kSummary) {
    Value value = fact(easy, what);
    summary.set(name, !value.is_false() ? value : what == CURLINFO_CONTENT_TYPE ? Value() : Value(""));
    if (what == CURLINFO_TOTAL_TIME_T && easy.request_head.is_string())
      summary.set("request_header", easy.request_head);
  }
  return summary;
}

Result<Value> curl_version() {
  const curl_version_info_data& library = *curl_version_info(CURLVERSION_NOW);
  auto text = [](const char* given) { return given ? given : ""; };
  Array protocols;
  for (const char* const* name = library.protocols; *name; ++name) protocols.append(*name);
  Array fields;
  fields.set("version_number", library.version_num);
  fields.set("age", Int{library.age});
  fields.set("features", library.features);
  fields.set("ssl_version_number", library.ssl_version_num);
  fields.set("version", text(library.version));
  fields.set("host", text(library.host));
  fields.set("ssl_version", text(library.ssl_version));
  fields.set("libz_version", text(library.libz_version));
  fields.set("protocols", protocols);
  fields.set("ares", text(library.ares));
  fields.set("ares_num", library.ares_num);
  fields.set("libidn", text(library.libidn));
  fields.set("iconv_ver_num", library.iconv_ver_num);
  fields.set("libssh_version", text(library.libssh_version));
  fields.set("brotli_ver_num", library.brotli_ver_num);
  fields.set("brotli_version", text(library.brotli_version));
  return fields;
}

Result<Value> curl_strerror(Int error_code) {
  return curl_easy_strerror(CURLcode(std::min<uint64_t>(error_code, CURL_LAST)));
}

}  // namespace phorc::ext
