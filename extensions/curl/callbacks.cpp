// What libcurl calls during a transfer.
#include <unistd.h>

#include "extensions/curl/boundary.h"
#include "extensions/curl/easy.h"

namespace phorc::curl {
namespace {

using Kind = Channel::Kind;

// Undefined if it throws. The callback may replace itself, so this holds a copy.
Value ask(Easy& easy, Value callback, std::initializer_list<Value> arguments) {
  if (has_exception()) return Value::undefined();
  String problem;
  Callable callable = resolve_callable(callback, &problem);
  if (!callable) {
    if (!has_exception()) ignore(throw_error("Invalid callback {}, {}", callable_name(callback), problem));
    return Value::undefined();
  }
  ++easy.running_callbacks;
  Value answer = call(callable, arguments).take();
  --easy.running_callbacks;
  return answer;
}

size_t deliver(Easy& easy, const Channel& channel, StringView bytes) {
  switch (channel.kind) {
    case Kind::Usual:
      if (&channel == &easy.settings.body) echo(bytes);
      return bytes.size();
    case Kind::Returned: easy.returned.append(bytes); return bytes.size();
    case Kind::Callback: return to_int(ask(easy, channel.callback, {easy.object(), bytes}));
    case Kind::Stream: break;
  }
  Channel held = channel;
  return held.open_stream() ? held.open_stream()->write(bytes).value_or(0) : 0;
}

template <Channel Settings::* kChannel>
size_t receive(char* bytes, size_t size, size_t count, void* self) {
  auto& easy = *static_cast<Easy*>(self);
  return from_library(size_t{0},
                      [&] { return deliver(easy, easy.settings.*kChannel, {bytes, size * count}); });
}

size_t supply(char* room, size_t size, size_t count, void* self) {
  return from_library(size_t{CURL_READFUNC_ABORT}, [&]() -> size_t {
    auto& easy = *static_cast<Easy*>(self);
    Channel channel = easy.settings.upload;
    if (channel.kind != Kind::Callback) {
      std::optional<String> bytes =
          channel.open_stream() ? channel.open_stream()->read(size * count) : String();
      return bytes ? bytes->view().copy(room, size * count) : 0;
    }
    Value answer = ask(easy, channel.callback, {easy.object(), channel.stream, size * count});
    if (answer.is_undefined()) return CURL_READFUNC_ABORT;
    if (answer.is_string()) return answer.as_string().view().copy(room, size * count);
    Int signal = answer.is_int() ? answer.as_int() : 0;
    return signal == CURL_READFUNC_PAUSE || signal == CURL_READFUNC_ABORT ? signal : 0;
  });
}

template <Value Settings::* kCallback>
int report_progress(void* self, curl_off_t to_receive, curl_off_t received, curl_off_t to_send,
                    curl_off_t sent) {
  return from_library(1, [&]() -> int {
    auto& easy = *static_cast<Easy*>(self);
    Value answer = ask(easy, easy.settings.*kCallback, {easy.object(), to_receive, received, to_send, sent});
    return answer.is_undefined() || to_int(answer) != 0;
  });
}

int match_name(void* self, const char* pattern, const char* name) {
  return from_library(CURL_FNMATCHFUNC_FAIL, [&] {
    auto& easy = *static_cast<Easy*>(self);
    Value answer = ask(easy, easy.settings.name_matcher, {easy.object(), pattern, name});
    return answer.is_undefined() ? CURL_FNMATCHFUNC_FAIL : int(to_int(answer));
  });
}

// As libcurl's own log, which can only go to a C file.
int trace(CURL* /*handle*/, curl_infotype type, char* bytes, size_t size, void* self) {
  if (type > CURLINFO_HEADER_OUT) return 0;
  return from_library(0, [&] {
    auto& easy = *static_cast<Easy*>(self);
    if (easy.settings.tracks_request_head) {
      if (type == CURLINFO_HEADER_OUT) easy.request_head = StringView(bytes, size);
      return 0;
    }
    String line = format("{} {}", "*<>"[type], StringView(bytes, size));
    Channel log = easy.settings.log;
    log.open_stream() ? ignore(log.open_stream()->write(line))
                      : ignore(write(STDERR_FILENO, line.data(), line.size()));
    return 0;
  });
}

}  // namespace

void connect_callbacks(Easy& easy) {
  CURL* handle = easy.handle();
  curl_easy_setopt(handle, CURLOPT_WRITEFUNCTION, &receive<&Settings::body>);
  curl_easy_setopt(handle, CURLOPT_HEADERFUNCTION, &receive<&Settings::head>);
  curl_easy_setopt(handle, CURLOPT_READFUNCTION, &supply);
  curl_easy_setopt(handle, CURLOPT_DEBUGFUNCTION, &trace);
  for (CURLoption option : {CURLOPT_WRITEDATA, CURLOPT_HEADERDATA, CURLOPT_READDATA, CURLOPT_DEBUGDATA,
                            CURLOPT_XFERINFODATA, CURLOPT_FNMATCH_DATA})
    curl_easy_setopt(handle, option, &easy);
}

void connect_optional_callbacks(Easy& easy) {
  const Settings& settings = easy.settings;
  curl_xferinfo_callback reporter = nullptr;
  if (!settings.progress.is_null()) reporter = report_progress<&Settings::progress>;
  if (!settings.transfer_progress.is_null()) reporter = report_progress<&Settings::transfer_progress>;
  curl_easy_setopt(easy.handle(), CURLOPT_XFERINFOFUNCTION, reporter);
  curl_easy_setopt(easy.handle(), CURLOPT_FNMATCH_FUNCTION,
                   settings.name_matcher.is_null() ? nullptr : &match_name);
}

}  // namespace phorc::curl
