#include "extensions/curl/share.stub.h"

#include "extensions/curl/boundary.h"
#include "extensions/curl/easy.h"
#include "runtime/request/symbols.h"

namespace phorc {
namespace curl {
namespace {

constinit BuiltinClass share_class{"CurlShareHandle"};

struct Share final : NativeData {
  Share() = default;
  Share(const Share&) = delete;
  std::optional<int> compare(const Object&, const Object&) override { return 1; }

  // It outlives this while an easy handle uses it.
  std::shared_ptr<CURLSH> handle{::curl_share_init(),
                                 [](CURLSH* share) { tear_down([&] { curl_share_cleanup(share); }); }};
  CURLSHcode error = CURLSHE_OK;
};

}  // namespace

std::shared_ptr<CURLSH> share_in(const Value& value) {
  bool is_share = value.is_object() && value.as_object()->cls == &*share_class;
  return is_share ? value.as_object().native<Share>().handle : nullptr;
}

}  // namespace curl

namespace ext {

using namespace curl;

const NativeType CurlShareHandle_type =
    native_type_of<Share>("Cannot directly construct CurlShareHandle, use curl_share_init() instead");

Result<Object> curl_share_init() {
  return allocate_object(*share_class);
}

// The handle goes when its object does.
Status curl_share_close(const Object& /*share_handle*/) {
  return {};
}

Result<bool> curl_share_setopt(const Object& share_handle, Int option, const Value& value) {
  Share& share = share_handle.native<Share>();
  share.error = CURLSHE_BAD_OPTION;
  if (option != CURLSHOPT_SHARE && option != CURLSHOPT_UNSHARE)
    return argument_error(2, "is not a valid cURL share option");
  share.error = ::curl_share_setopt(share.handle.get(), CURLSHoption(option), int(to_int(value)));
  return share.error == CURLSHE_OK;
}

Result<Int> curl_share_errno(const Object& share_handle) {
  return Int{share_handle.native<Share>().error};
}

Result<Value> curl_share_strerror(Int error_code) {
  return ::curl_share_strerror(CURLSHcode(std::min<uint64_t>(error_code, CURLSHE_LAST)));
}

}  // namespace ext
}  // namespace phorc
