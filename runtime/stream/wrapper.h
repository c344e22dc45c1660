#pragma once

#include "runtime/stream/stream.h"

namespace phorc {

// The first values are those of the STREAM_* constants.
enum OpenFlag : int {
  kUseIncludePath = 1,
  kReportErrors = 8,
  kOpenForInclude = 128,
};
enum StatFlag : int { kStatLink = 1, kStatQuiet = 2 };
enum class Attribute : uint8_t { Times = 1, OwnerName, Owner, GroupName, Group, Permissions };

struct OpenRequest {
  String path;
  StringView mode = "rb";
  int flags = 0;
  Value context;
  // Filled by the wrapper.
  String opened_path;
  String error;
};

// The handler of a URL scheme. What it does not override fails with PHP's warning.
class Wrapper {
 public:
  // A Stream, or null.
  virtual Value open(OpenRequest& request) = 0;
  virtual Value open_directory(OpenRequest& request);
  virtual std::optional<FileStatus> status(const String& /*path*/, int /*flags*/) { return std::nullopt; }
  virtual bool unlink(const String& path, const Value& context);
  virtual bool rename(const String& from, const String& to, const Value& context);
  virtual bool can_rename() const { return false; }
  virtual bool make_directory(const String& /*path*/, Int /*mode*/, bool /*recursive*/, const Value&) {
    return false;
  }
  virtual bool remove_directory(const String& /*path*/, const Value& /*context*/) { return false; }
  // `value` is what stream_metadata receives.
  virtual bool set_attribute(const String& path, Attribute attribute, const Value& value);

  virtual StringView label() const = 0;
  virtual bool is_remote() const { return false; }

 protected:
  ~Wrapper() = default;
};

Wrapper& plain_wrapper();
Wrapper& php_wrapper();
Wrapper& data_wrapper();
// Lives until the request ends.
Wrapper& user_wrapper(Class& cls, bool is_remote);

// Whether a local wrapper is opening a file to include, and so may not fetch it from a remote one.
bool is_user_wrapper_including();

// The schemes of this request, in order.
struct Scheme {
  String name;
  Wrapper* wrapper;
};
Vector<Scheme>& schemes();
Wrapper* builtin_wrapper(StringView scheme);
// "http" of "http://host"; empty for a plain path.
StringView scheme_of(StringView path);

struct Located {
  Wrapper* wrapper = nullptr;  // Null if the path is refused.
  String path;                 // As the wrapper takes it.

  bool is_plain() const { return wrapper == &plain_wrapper(); }
};
Located locate(const String& path, int flags = kReportErrors);

// A Stream, or null after a warning in the running builtin's name. An empty path also throws.
Value open_stream(const String& path, StringView mode, int flags = kReportErrors, const Value& context = {});
Value open_directory(const String& path, const Value& context);
// Likewise, leaving the reason in the request instead of a warning.
Value open_stream(OpenRequest& request);

// The owner or group of a plain file, with fchownat(2)'s flags.
bool change_owner(const String& path, Attribute attribute, const Value& value, int at_flags);

// Remembers the last answer, as PHP does.
std::optional<FileStatus> cached_status(const String& path, int flags);
void clear_status_cache();

}  // namespace phorc
