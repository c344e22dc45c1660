#pragma once

// PHP has constants for much that libcurl has since deprecated.
#define CURL_DISABLE_DEPRECATION
#include <curl/curl.h>

#include <memory>

#include "runtime/builtin/builtin.h"
#include "runtime/stream/stream.h"

namespace phorc::curl {

// Where a response's body or head goes, or where a request's body comes from.
struct Channel {
  enum class Kind : uint8_t { Usual, Stream, Callback, Returned };

  Kind kind = Kind::Usual;
  Value stream;
  Value callback;

  // The stream, unless there is none or the script has closed it.
  phorc::Stream* open_stream() const;
};

// The options that libcurl does not hold itself.
struct Settings {
  Channel body;
  Channel head;
  Channel upload;
  Channel log;
  Value progress;
  Value transfer_progress;
  Value name_matcher;
  Value private_data = false;
  Value form;  // The fields of a multipart body, from which a copy builds its own.
  bool tracks_request_head = false;
  bool limits_protocols = false;  // The script has left file:// out.
  bool has_cookie_jar = false;
  bool has_cache_file = false;
  std::shared_ptr<CURLSH> share;

  // What an option points to. Copies of a handle point to the same.
  struct Kept {
    CURLoption option;
    std::shared_ptr<void> data;
  };
  Vector<Kept> kept;
};

// The state of a CurlHandle.
class Easy final : public NativeData {
 public:
  Easy();
  Easy(const Easy& source);
  ~Easy() override;

  static Object make();
  static Easy& of(CURL* handle);
  Object object() const;
  CURL* handle() const { return handle_; }

  void visit(Visitor& visitor) const override;
  std::optional<int> compare(const Object&, const Object&) override { return 1; }
  // Programs use `(int) $handle` as a key, as they did with resources.
  Value cast(Type type) override { return type == Type::Int ? Value(object()->handle) : Value::undefined(); }

  // False if libcurl refuses the value.
  Result<bool> set_option(Int option, const Value& value);
  void reset();
  // Takes over a copy of `source`'s handle.
  void adopt(CURL* copy, const Easy& source);
  // Gives the handle up, and starts afresh with a new one.
  CURL* abandon();
  // Before each transfer.
  void prepare();
  bool succeeds(CURLcode code) { return (error = code) == CURLE_OK; }

  Settings settings;
  String returned;
  Value request_head = false;
  CURLcode error = CURLE_OK;
  char message[CURL_ERROR_SIZE] = {};
  uint32_t running_callbacks = 0;
  bool is_in_multi = false;

 private:
  void set_defaults();
  // Points libcurl's callbacks at this.
  void connect();
  void keep(CURLoption option, std::shared_ptr<void> data);
  Result<bool> set_number(CURLoption option, Int number);
  Result<bool> set_text(CURLoption option, const Value& value);
  Result<bool> set_list(CURLoption option, const Value& value);
  Result<bool> set_body(const Value& value);
  Result<bool> set_form(const Value& fields);

  CURL* handle_ = nullptr;
};

// These are in callbacks.cpp. The first is for those that every handle has.
void connect_callbacks(Easy& easy);
void connect_optional_callbacks(Easy& easy);

// A multipart body, or null if libcurl or open_basedir refuses a part.
Result<std::shared_ptr<curl_mime>> make_form(CURL* handle, const Array& fields);
// Null if the value is no CurlShareHandle.
std::shared_ptr<CURLSH> share_in(const Value& value);

}  // namespace phorc::curl
