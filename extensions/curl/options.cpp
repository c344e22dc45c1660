#include "extensions/curl/options.stub.h"

#include "extensions/curl/easy.h"
#include "runtime/ini/setting.h"
#include "runtime/interpreter/frame.h"
#include "runtime/object/properties.h"
#include "runtime/stream/sandbox.h"

namespace phorc {
namespace curl {
namespace {

using Kind = Channel::Kind;

// The options that are PHP's own.
enum OwnOption : Int { kSafeUpload = -1, kRequestHead = 2, kReturnTransfer = 19913, kBinaryTransfer = 19914 };

constexpr CURLoption kPaths[] = {CURLOPT_COOKIEFILE,
                                 CURLOPT_COOKIEJAR,
                                 CURLOPT_RANDOM_FILE,
                                 CURLOPT_SSLCERT,
                                 CURLOPT_SSH_PRIVATE_KEYFILE,
                                 CURLOPT_SSH_PUBLIC_KEYFILE,
                                 CURLOPT_SSH_KNOWNHOSTS,
                                 CURLOPT_CRLFILE,
                                 CURLOPT_ISSUERCERT,
                                 CURLOPT_HSTS,
                                 CURLOPT_ALTSVC};
// For the others, null is an empty string.
constexpr CURLoption kNullable[] = {CURLOPT_CUSTOMREQUEST,
                                    CURLOPT_FTPPORT,
                                    CURLOPT_RANGE,
                                    CURLOPT_FTP_ACCOUNT,
                                    CURLOPT_RTSP_SESSION_ID,
                                    CURLOPT_ACCEPT_ENCODING,
                                    CURLOPT_KRBLEVEL,
                                    CURLOPT_XOAUTH2_BEARER,
                                    CURLOPT_UNIX_SOCKET_PATH,
                                    CURLOPT_ABSTRACT_UNIX_SOCKET,
                                    CURLOPT_DOH_URL};

bool is_among(CURLoption option, std::span<const CURLoption> options) {
  return std::ranges::find(options, option) != options.end();
}

String current_builtin_name() {
  return vm.frame->function().name;
}

bool is_sandboxed() {
  return !ini::Setting::named("open_basedir").text().empty();
}

// Null unless PHP has it. A size for the body would have libcurl read past its end.
const curl_easyoption* find_option(Int option) {
  constexpr Int kTypeStep = CURLOPTTYPE_OBJECTPOINT;
  bool is_known = option > 0 && option < CURLOPTTYPE_BLOB + kTypeStep &&
                  option % kTypeStep <= CURLOPT_MAXLIFETIME_CONN && option != CURLOPT_POSTFIELDSIZE &&
                  option != CURLOPT_POSTFIELDSIZE_LARGE;
  return is_known ? curl_easy_option_by_id(CURLoption(option)) : nullptr;
}

Result<bool> set_stream(Channel& channel, const Value& value, bool is_written) {
  if (!value.is_null() && !(value.is_resource() && is_open_stream(as_resource(value)))) {
    return type_error("{}(): supplied {} is not a valid File-Handle resource", current_builtin_name(),
                      value.is_resource() ? "resource" : "argument");
  }
  if (!value.is_null() && is_written) {
    StringView mode = as_stream(value).mode;
    if (mode.starts_with('r') && !mode.contains('+'))
      return value_error("{}(): The provided file handle must be writable", current_builtin_name());
  }
  if (is_written) channel.kind = value.is_null() ? Kind::Usual : Kind::Stream;
  channel.stream = value;
  return true;
}

bool set_callback(Channel& channel, const Value& value) {
  channel.kind = value.is_null() ? Kind::Usual : Kind::Callback;
  channel.callback = value;
  return true;
}

bool set_optional_callback(Easy& easy, Value& place, const Value& value) {
  place = value;
  connect_optional_callbacks(easy);
  return true;
}

}  // namespace

void Easy::keep(CURLoption option, std::shared_ptr<void> data) {
  // A transfer under way may still read from the old data.
  if (!running_callbacks && !is_in_multi)
    std::erase_if(settings.kept, [&](const Settings::Kept& kept) { return kept.option == option; });
  settings.kept.push_back({option, std::move(data)});
}

Result<bool> Easy::set_number(CURLoption option, Int number) {
  if (option == CURLOPT_SSL_VERIFYHOST && number == 1) {
    builtin_diagnostic(kNotice,
                       "CURLOPT_SSL_VERIFYHOST no longer accepts the value 1, value 2 will be used instead");
    number = 2;
  }
  bool lists_protocols = option == CURLOPT_PROTOCOLS || option == CURLOPT_REDIR_PROTOCOLS;
  if (lists_protocols && (number & CURLPROTO_FILE) && is_sandboxed()) {
    builtin_warning("CURLPROTO_FILE cannot be activated when an open_basedir is set");
    return false;
  }
  if (!succeeds(curl_easy_setopt(handle_, option, number))) return false;
  if (option == CURLOPT_PROTOCOLS) settings.limits_protocols = !(number & CURLPROTO_FILE);
  return true;
}

Result<bool> Easy::set_text(CURLoption option, const Value& value) {
  if (value.is_null() && is_among(option, kNullable))
    return succeeds(curl_easy_setopt(handle_, option, nullptr));
  String text = TRY(to_string(value));
  if (text.view().contains('\0'))
    return value_error("{}(): cURL option must not contain any null bytes", current_builtin_name());
  if (!text.empty() && is_among(option, kPaths) && !check_open_basedir(text)) return false;
  if (option == CURLOPT_URL && is_sandboxed() && !settings.limits_protocols)
    curl_easy_setopt(handle_, CURLOPT_PROTOCOLS, long{CURLPROTO_ALL & ~CURLPROTO_FILE});
  settings.has_cookie_jar |= option == CURLOPT_COOKIEJAR;
  settings.has_cache_file |= option == CURLOPT_HSTS || option == CURLOPT_ALTSVC;
  return succeeds(curl_easy_setopt(handle_, option, text.c_str()));
}

Result<bool> Easy::set_list(CURLoption option, const Value& value) {
  if (!value.is_array())
    return type_error("{}(): The CURLOPT_{} option must have an array value", current_builtin_name(),
                      curl_easy_option_by_id(option)->name);
  Vector<String> lines;
  for (Array given = value.as_array(); auto [index, line] : given) lines.push_back(TRY(to_string(line)));
  curl_slist* list = nullptr;
  for (const String& line : lines) list = curl_slist_append(list, line.c_str());
  bool is_set = succeeds(curl_easy_setopt(handle_, option, list));
  keep(option, {list, curl_slist_free_all});
  return is_set;
}

Result<bool> Easy::set_form(const Value& fields) {
  std::shared_ptr<curl_mime> form = TRY(make_form(handle_, fields.as_array()));
  if (!form) return false;
  bool is_set = succeeds(curl_easy_setopt(handle_, CURLOPT_MIMEPOST, form.get()));
  keep(CURLOPT_MIMEPOST, std::move(form));
  settings.form = fields;
  return is_set;
}

Result<bool> Easy::set_body(const Value& value) {
  Value fields = value.is_object() ? Value(stored_properties(value.as_object())) : value;
  if (fields.is_array() && !fields.as_array().empty()) return set_form(fields);
  auto text = std::make_shared<String>(fields.is_array() ? String() : TRY(to_string(value)));
  curl_easy_setopt(handle_, CURLOPT_POSTFIELDSIZE_LARGE, curl_off_t(text->size()));
  bool is_set = succeeds(curl_easy_setopt(handle_, CURLOPT_POSTFIELDS, text->c_str()));
  keep(CURLOPT_POSTFIELDS, std::move(text));
  settings.form = {};
  return is_set;
}

Result<bool> Easy::set_option(Int option, const Value& value) {
  error = CURLE_OK;
  switch (option) {
    case kSafeUpload:
      if (to_bool(value)) return true;
      return value_error("{}(): Disabling safe uploads is no longer supported", current_builtin_name());
    case kBinaryTransfer: return true;
    case kReturnTransfer: settings.body.kind = to_int(value) ? Kind::Returned : Kind::Usual; return true;
    case kRequestHead:
      settings.tracks_request_head = to_int(value) == 1;
      return set_number(CURLOPT_VERBOSE, settings.tracks_request_head);
    case CURLOPT_PRIVATE: settings.private_data = value; return true;
    case CURLOPT_POSTFIELDS: return set_body(value);
    case CURLOPT_WRITEDATA: return set_stream(settings.body, value, true);
    case CURLOPT_HEADERDATA: return set_stream(settings.head, value, true);
    case CURLOPT_STDERR: return set_stream(settings.log, value, true);
    case CURLOPT_READDATA: return set_stream(settings.upload, value, false);
    case CURLOPT_WRITEFUNCTION: return set_callback(settings.body, value);
    case CURLOPT_HEADERFUNCTION: return set_callback(settings.head, value);
    case CURLOPT_READFUNCTION: return set_callback(settings.upload, value);
    case CURLOPT_PROGRESSFUNCTION: return set_optional_callback(*this, settings.progress, value);
    case CURLOPT_XFERINFOFUNCTION: return set_optional_callback(*this, settings.transfer_progress, value);
    case CURLOPT_FNMATCH_FUNCTION: return set_optional_callback(*this, settings.name_matcher, value);
    case CURLOPT_FOLLOWLOCATION: return set_number(CURLOPT_FOLLOWLOCATION, to_bool(value));
    case CURLOPT_SHARE:
      if (auto share = share_in(value);
          share && succeeds(curl_easy_setopt(handle_, CURLOPT_SHARE, share.get())))
        settings.share = share;
      return error == CURLE_OK;
    default: break;
  }
  const curl_easyoption* known = find_option(option);
  switch (known ? known->type : CURLOT_FUNCTION) {
    case CURLOT_LONG:
    case CURLOT_VALUES:
    case CURLOT_OFF_T: return set_number(known->id, to_int(value));
    case CURLOT_STRING: return set_text(known->id, value);
    case CURLOT_SLIST: return set_list(known->id, value);
    case CURLOT_BLOB: {
      String bytes = TRY(to_string(value));
      curl_blob blob{bytes.mutable_data(), bytes.size(), CURL_BLOB_COPY};
      return succeeds(curl_easy_setopt(handle_, known->id, &blob));
    }
    default:
      return argument_error(2, current_builtin_name() == "curl_setopt"
                                   ? "is not a valid cURL option"
                                   : "must contain only valid cURL options");
  }
}

}  // namespace curl

Result<bool> ext::curl_setopt(const Object& handle, Int option, const Value& value) {
  return handle.native<curl::Easy>().set_option(option, value);
}

Result<bool> ext::curl_setopt_array(const Object& handle, const Array& options) {
  for (Array given = options; auto [option, value] : given) {
    if (!option.is_int()) return argument_error(2, "contains an invalid cURL option");
    if (!TRY(handle.native<curl::Easy>().set_option(option.as_int(), Value(value)))) return false;
  }
  return true;
}

}  // namespace phorc
