#include "extensions/curl/easy.h"

#include <climits>

#include "extensions/curl/boundary.h"
#include "extensions/curl/easy.stub.h"
#include "runtime/ini/setting.h"
#include "runtime/object/native_properties.h"
#include "runtime/request/end_hook.h"
#include "runtime/request/symbols.h"

namespace phorc {
namespace curl {
namespace {

constinit BuiltinClass easy_class{"CurlHandle"};
constinit bool has_made_handle = false;

[[gnu::constructor]] void initialize() {
  curl_global_init(CURL_GLOBAL_DEFAULT);
}

// libcurl writes these files as it frees a handle, which a process that is about to exit does not wait for.
const EndHook save_files([] {
  if (!std::exchange(has_made_handle, false)) return;
  for (uint32_t number = 1; number < object_handle_limit(); ++number) {
    ObjectData* object = object_with_handle(number);
    if (!object || object->cls != &*easy_class || (object->flags & ObjectData::kCleared)) continue;
    auto& easy = *static_cast<Easy*>(object->native());
    tear_down([&] {
      if (easy.settings.has_cookie_jar) curl_easy_setopt(easy.handle(), CURLOPT_COOKIELIST, "FLUSH");
      if (easy.settings.has_cache_file) curl_easy_cleanup(easy.abandon());
    });
  }
});

// Takes over text that libcurl has allocated.
Value take_text(char* text, size_t size) {
  Value copy = text ? Value(StringView(text, size)) : Value(false);
  curl_free(text);
  return copy;
}

}  // namespace

Stream* Channel::open_stream() const {
  return stream.is_resource() && as_resource(stream).is_open() ? &as_stream(stream) : nullptr;
}

Easy::Easy() : handle_(curl_easy_init()) {
  has_made_handle = true;
  set_defaults();
}

Easy::Easy(const Easy& source) {
  adopt(curl_easy_duphandle(source.handle_), source);
}

Easy::~Easy() {
  tear_down([&] { curl_easy_cleanup(handle_); });
}

Object Easy::make() {
  return allocate_object(*easy_class);
}

Easy& Easy::of(CURL* handle) {
  char* self = nullptr;
  curl_easy_getinfo(handle, CURLINFO_PRIVATE, &self);
  return *std::bit_cast<Easy*>(self);
}

Object Easy::object() const {
  return Object::share(object_of(*this));
}

void Easy::visit(Visitor& visitor) const {
  for (const Channel* channel : {&settings.body, &settings.head, &settings.upload, &settings.log}) {
    visitor(channel->stream);
    visitor(channel->callback);
  }
  for (const Value* value : {&settings.progress, &settings.transfer_progress, &settings.name_matcher,
                             &settings.private_data, &settings.form})
    visitor(*value);
}

void Easy::connect() {
  curl_easy_setopt(handle_, CURLOPT_PRIVATE, this);
  curl_easy_setopt(handle_, CURLOPT_ERRORBUFFER, +message);
  connect_callbacks(*this);
}

void Easy::set_defaults() {
  connect();
  curl_easy_setopt(handle_, CURLOPT_DNS_CACHE_TIMEOUT, 120L);
  curl_easy_setopt(handle_, CURLOPT_MAXREDIRS, 20L);
  for (StringView name : {"curl.cainfo", "openssl.cafile"}) {
    const ini::Setting& file = ini::Setting::named(name);
    if (!file.text().empty()) curl_easy_setopt(handle_, CURLOPT_CAINFO, file.c_str());
  }
}

void Easy::reset() {
  curl_easy_reset(handle_);
  // The old settings go last, since freeing them may run a destructor.
  Settings old = std::exchange(settings, {});
  settings.share = old.share;
  settings.private_data = old.private_data;
  // A transfer under way may still read from these.
  if (is_in_multi) settings.kept = old.kept;
  set_defaults();
}

void Easy::adopt(CURL* copy, const Easy& source) {
  curl_easy_cleanup(std::exchange(handle_, copy));
  settings = source.settings;
  connect();
  connect_optional_callbacks(*this);
  if (settings.share) curl_easy_setopt(handle_, CURLOPT_SHARE, settings.share.get());
  if (!settings.form.is_null()) ignore(set_form(Value(settings.form)));
}

CURL* Easy::abandon() {
  CURL* old = std::exchange(handle_, curl_easy_init());
  curl_easy_setopt(old, CURLOPT_ERRORBUFFER, nullptr);
  curl_easy_setopt(old, CURLOPT_VERBOSE, 0L);
  curl_easy_setopt(old, CURLOPT_NOPROGRESS, 1L);
  set_defaults();
  return old;
}

void Easy::prepare() {
  for (auto [channel, option] : {std::pair{&settings.log, "STDERR"},
                                 {&settings.upload, "INFILE"},
                                 {&settings.head, "WRITEHEADER"},
                                 {&settings.body, "FILE"}}) {
    if (channel->stream.is_null() || channel->open_stream()) continue;
    channel->stream = {};
    if (channel->kind == Channel::Kind::Stream) channel->kind = Channel::Kind::Usual;
    builtin_warning("CURLOPT_{} resource has gone away, resetting to {}", option,
                    channel == &settings.log ? "stderr" : "default");
  }
  returned = {};
  request_head = false;
  error = CURLE_OK;
  message[0] = '\0';
}

}  // namespace curl

namespace ext {

using namespace curl;

const NativeType CurlHandle_type =
    native_type_of<Easy>("Cannot directly construct CurlHandle, use curl_init() instead");

Result<Value> curl_init(const Value& url) {
  Object handle = Easy::make();
  if (!url.is_null() && !TRY(handle.native<Easy>().set_option(CURLOPT_URL, url))) return false;
  return handle;
}

Result<Value> curl_copy_handle(const Object& handle) {
  return clone_object(handle, nullptr);
}

Result<Value> curl_exec(const Object& handle) {
  Easy& easy = handle.native<Easy>();
  easy.prepare();
  if (!easy.succeeds(into_library([&] { return curl_easy_perform(easy.handle()); }))) return false;
  for (const Channel& channel : {easy.settings.body, easy.settings.head}) {
    if (Stream* stream = channel.open_stream()) stream->flush();
  }
  return easy.settings.body.kind == Channel::Kind::Returned ? Value(easy.returned) : Value(true);
}

// The handle goes when its object does.
Status curl_close(const Object& handle) {
  if (handle.native<Easy>().running_callbacks)
    return throw_error("curl_close(): Attempt to close cURL handle from a callback");
  return {};
}

Status curl_reset(const Object& handle) {
  if (handle.native<Easy>().running_callbacks)
    return throw_error("curl_reset(): Attempt to reset cURL handle from a callback");
  handle.native<Easy>().reset();
  return {};
}

Result<Int> curl_pause(const Object& handle, Int flags) {
  return Int{into_library([&] { return curl_easy_pause(handle.native<Easy>().handle(), int(flags)); })};
}

Result<bool> curl_upkeep(const Object& handle) {
  Easy& easy = handle.native<Easy>();
  return easy.succeeds(into_library([&] { return curl_easy_upkeep(easy.handle()); }));
}

Result<Int> curl_errno(const Object& handle) {
  return Int{handle.native<Easy>().error};
}

Result<String> curl_error(const Object& handle) {
  const Easy& easy = handle.native<Easy>();
  if (easy.error == CURLE_OK) return "";
  return easy.message[0] ? +easy.message : curl_easy_strerror(easy.error);
}

Result<Value> curl_escape(const Object& handle, const String& string) {
  if (string.size() > INT_MAX) return false;
  char* text = curl_easy_escape(handle.native<Easy>().handle(), string.c_str(), int(string.size()));
  return take_text(text, text ? std::strlen(text) : 0);
}

Result<Value> curl_unescape(const Object& handle, const String& string) {
  if (string.size() > INT_MAX) return false;
  int size = 0;
  char* text = curl_easy_unescape(handle.native<Easy>().handle(), string.c_str(), int(string.size()), &size);
  return take_text(text, size);
}

}  // namespace ext
}  // namespace phorc
