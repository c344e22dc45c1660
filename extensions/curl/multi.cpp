#include "extensions/curl/multi.stub.h"

#include <climits>

#include "extensions/curl/boundary.h"
#include "extensions/curl/easy.h"
#include "runtime/object/native_properties.h"
#include "runtime/request/symbols.h"

namespace phorc::ext {
namespace {

using namespace curl;

constinit BuiltinClass multi_class{"CurlMultiHandle"};

struct Multi final : NativeData {
  Multi() = default;
  Multi(const Multi&) = delete;
  ~Multi() override {
    tear_down([&] {
      for (auto [number, member] : members) {
        // The collector may have cleared it first, which has taken it out.
        if (!(member.as_object()->flags & ObjectData::kCleared)) detach(member.as_object());
      }
      curl_multi_cleanup(handle);
    });
  }

  void visit(Visitor& visitor) const override {
    visitor(members);
    visitor(push_callback);
  }
  std::optional<int> compare(const Object&, const Object&) override { return 1; }
  Value cast(Type type) override {
    return type == Type::Int ? Value(object_of(*this)->handle) : Value::undefined();
  }

  Int run(auto body) { return error = into_library(body); }

  void enlist(const Object& member) {
    member.native<Easy>().is_in_multi = true;
    members.set(member->handle, member);
  }

  CURLMcode detach(const Object& member) const {
    CURLMcode code = ::curl_multi_remove_handle(handle, member.native<Easy>().handle());
    if (code == CURLM_OK && members.contains(member->handle)) member.native<Easy>().is_in_multi = false;
    return code;
  }

  Int remove(const Object& member) {
    if (run([&] { return detach(member); }) == CURLM_OK) members.remove(member->handle);
    return error;
  }

  CURLM* handle = ::curl_multi_init();
  Array members;  // By object handle.
  Value push_callback;
  CURLMcode error = CURLM_OK;
};

// libcurl has copied the parent's handle for the pushed stream, and frees the copy itself if it is denied.
int offer_push(CURL* parent, CURL* pushed, size_t count, curl_pushheaders* headers, void* self) {
  return from_library(CURL_PUSH_DENY, [&] {
    auto& multi = *static_cast<Multi*>(self);
    Callable callable = resolve_callable(Value(multi.push_callback));
    if (!callable) return CURL_PUSH_DENY;
    Object child = Easy::make();
    child.native<Easy>().adopt(pushed, Easy::of(parent));
    Array lines;
    for (size_t i = 0; i < count; ++i) lines.append(curl_pushheader_bynum(headers, i));
    Value answer = from_library(
        Value::undefined(), [&] { return call(callable, {Easy::of(parent).object(), child, lines}).take(); });
    if (answer.is_undefined() || to_int(answer) == CURL_PUSH_DENY) {
      child.native<Easy>().abandon();
      return CURL_PUSH_DENY;
    }
    multi.enlist(child);
    return CURL_PUSH_OK;
  });
}

}  // namespace

const NativeType CurlMultiHandle_type =
    native_type_of<Multi>("Cannot directly construct CurlMultiHandle, use curl_multi_init() instead");

Result<Object> curl_multi_init() {
  return allocate_object(*multi_class);
}

Result<Int> curl_multi_add_handle(const Object& multi_handle, const Object& handle) {
  Multi& multi = multi_handle.native<Multi>();
  Easy& easy = handle.native<Easy>();
  if (!easy.is_in_multi) easy.prepare();
  if (multi.run([&] { return ::curl_multi_add_handle(multi.handle, easy.handle()); }) == CURLM_OK)
    multi.enlist(handle);
  return Int{multi.error};
}

Result<Int> curl_multi_remove_handle(const Object& multi_handle, const Object& handle) {
  return multi_handle.native<Multi>().remove(handle);
}

// It can be used again afterwards.
Status curl_multi_close(const Object& multi_handle) {
  Multi& multi = multi_handle.native<Multi>();
  for (Array members = multi.members; auto [number, member] : members) multi.remove(member.as_object());
  return {};
}

Result<Int> curl_multi_exec(const Object& multi_handle, Reference& still_running) {
  Multi& multi = multi_handle.native<Multi>();
  int running = 0;
  Int code = multi.run([&] { return curl_multi_perform(multi.handle, &running); });
  TRY(assign(still_running, running));
  return code;
}

Result<Int> curl_multi_select(const Object& multi_handle, double timeout) {
  constexpr int kLongest = INT_MAX / 1000;
  if (!(timeout >= 0 && timeout <= kLongest)) return argument_error(2, "must be between 0 and {}", kLongest);
  Multi& multi = multi_handle.native<Multi>();
  int ready = 0;
  CURLMcode code =
      into_library([&] { return curl_multi_wait(multi.handle, nullptr, 0, int(timeout * 1000), &ready); });
  if (code == CURLM_OK) return ready;
  multi.error = code;
  return -1;
}

Result<Value> curl_multi_info_read(const Object& multi_handle, Reference& queued_messages) {
  int left = 0;
  const CURLMsg* news = ::curl_multi_info_read(multi_handle.native<Multi>().handle, &left);
  if (!news) return false;
  Easy& easy = Easy::of(news->easy_handle);
  easy.error = news->data.result;
  Array fields;
  fields.set("msg", Int{news->msg});
  fields.set("result", Int{easy.error});
  fields.set("handle", easy.object());
  TRY(assign(queued_messages, left));
  return fields;
}

Result<Value> curl_multi_getcontent(const Object& handle) {
  const Easy& easy = handle.native<Easy>();
  return easy.settings.body.kind == Channel::Kind::Returned ? Value(easy.returned) : Value();
}

Result<bool> curl_multi_setopt(const Object& multi_handle, Int option, const Value& value) {
  Multi& multi = multi_handle.native<Multi>();
  switch (option) {
    case CURLMOPT_PIPELINING:
      if (to_int(value) == CURLPIPE_HTTP1) builtin_warning("CURLPIPE_HTTP1 is no longer supported");
      [[fallthrough]];
    case CURLMOPT_MAXCONNECTS:
    case CURLMOPT_CHUNK_LENGTH_PENALTY_SIZE:
    case CURLMOPT_CONTENT_LENGTH_PENALTY_SIZE:
    case CURLMOPT_MAX_HOST_CONNECTIONS:
    case CURLMOPT_MAX_PIPELINE_LENGTH:
    case CURLMOPT_MAX_TOTAL_CONNECTIONS:
    case CURLMOPT_MAX_CONCURRENT_STREAMS:
      multi.error = ::curl_multi_setopt(multi.handle, CURLMoption(option), to_int(value));
      return multi.error == CURLM_OK;
    case CURLMOPT_PUSHFUNCTION:
      multi.push_callback = value;
      ::curl_multi_setopt(multi.handle, CURLMOPT_PUSHDATA, &multi);
      multi.error = ::curl_multi_setopt(multi.handle, CURLMOPT_PUSHFUNCTION, &offer_push);
      return multi.error == CURLM_OK;
    default: multi.error = CURLM_UNKNOWN_OPTION; return argument_error(2, "is not a valid cURL multi option");
  }
}

Result<Int> curl_multi_errno(const Object& multi_handle) {
  return Int{multi_handle.native<Multi>().error};
}

Result<Value> curl_multi_strerror(Int error_code) {
  bool is_known = error_code >= CURLM_CALL_MULTI_PERFORM && error_code < CURLM_LAST;
  return ::curl_multi_strerror(is_known ? CURLMcode(error_code) : CURLM_LAST);
}

Result<Array> curl_multi_get_handles(const Object& multi_handle) {
  Array handles;
  for (auto [number, member] : multi_handle.native<Multi>().members) handles.append(member);
  return handles;
}

}  // namespace phorc::ext
