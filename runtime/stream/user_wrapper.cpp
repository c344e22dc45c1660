#include <sys/file.h>

#include <cstdio>
#include <forward_list>

#include "runtime/call/call.h"
#include "runtime/error/exception.h"
#include "runtime/object/properties.h"
#include "runtime/request/request_local.h"
#include "runtime/stream/wrapper.h"
#include "runtime/value/conversions.h"

// Wrappers and streams whose work is done by the methods of a script's class.
namespace phorc {
namespace {

// Nothing if there is no such method; null if it throws.
std::optional<Value> try_call(const Object& object, StringView name,
                              std::initializer_list<Value> arguments = {}) {
  if (!object) return std::nullopt;
  Callable method = resolve_callable(Array::of({object, name}));
  if (!method) return std::nullopt;
  Result<Value> result = call(method, arguments);
  return result.failed() ? Value() : result.take();
}

void warn_missing(const Object& object, StringView name, StringView consequence = "") {
  if (object && !has_exception())
    builtin_warning("{}::{} is not implemented!{}", object->class_name(), name, consequence);
}

Value call_required(const Object& object, StringView name, std::initializer_list<Value> arguments = {}) {
  std::optional<Value> result = try_call(object, name, arguments);
  if (!result) warn_missing(object, name);
  return result.value_or(false);
}

std::optional<FileStatus> to_status(const Value& value) {
  if (!value.is_array()) return std::nullopt;
  auto field = [&](StringView name) { return to_int(value.as_array().get(name)); };
  FileStatus status{};
  status.st_dev = field("dev");
  status.st_ino = field("ino");
  status.st_mode = field("mode");
  status.st_nlink = field("nlink");
  status.st_uid = field("uid");
  status.st_gid = field("gid");
  status.st_rdev = field("rdev");
  status.st_size = field("size");
  status.st_atime = field("atime");
  status.st_mtime = field("mtime");
  status.st_ctime = field("ctime");
  status.st_blksize = field("blksize");
  status.st_blocks = field("blocks");
  return status;
}

class UserStream final : public Stream {
 public:
  UserStream(Object object, StringView open_mode, bool lists_directory) : object_(std::move(object)) {
    mode = open_mode;
    is_directory = lists_directory;
  }

  StringView stream_type() const override { return is_directory ? "user-space-dir" : "user-space"; }
  Value wrapper_data() const override { return object_.or_null(); }
  std::optional<FileStatus> status() override { return to_status(call_required(object(), "stream_stat")); }
  bool can_truncate() override { return bool(resolve_callable(Array::of({object(), "stream_truncate"}))); }
  bool can_lock() override { return !try_call(object(), "stream_lock", {0}).value_or(true).is_false(); }
  bool set_blocking(bool blocks) override { return set_option(kBlocking, Int(blocks), Value()); }
  bool set_timeout(Int seconds, Int microseconds) override {
    return set_option(kTimeout, seconds, microseconds);
  }

  bool set_buffer_size(bool for_reading, size_t size) override {
    constexpr Int kFullBuffering = 2;
    return set_option(for_reading ? kReadBuffer : kWriteBuffer, size ? kFullBuffering : 0,
                      size ? size : BUFSIZ);
  }

  bool truncate(Int size) override {
    Value result = call_required(object(), "stream_truncate", {size});
    if (!result.is_bool() && !has_exception()) {
      builtin_warning("{}::stream_truncate did not return a boolean!", class_name());
    }
    return result.is_true();
  }

  bool lock(int operation) override {
    Int kind = (operation & LOCK_SH) ? 1 : (operation & LOCK_EX) ? 2 : 3;
    return call_required(object(), "stream_lock", {kind | ((operation & LOCK_NB) ? 4 : 0)}).is_true();
  }

  int descriptor() override {
    constexpr Int kCastForSelect = 3;
    check_native_stack();
    Value inner = call_required(object(), "stream_cast", {kCastForSelect});
    if (!to_bool(inner)) return -1;
    if (!inner.is_resource() || !is_open_stream(as_resource(inner))) {
      builtin_warning("{}::stream_cast must return a stream resource", class_name());
    } else if (&as_stream(inner) == this) {
      builtin_warning("{}::stream_cast must not return itself", class_name());
    } else {
      return descriptor_to_select(as_stream(inner));
    }
    return -1;
  }

  std::optional<String> read_entry() override {
    Value name = call_required(object(), "dir_readdir");
    if (name.is_bool() || has_exception()) return std::nullopt;
    return to_string(name).take();
  }

 private:
  enum Option : Int { kBlocking = 1, kReadBuffer, kWriteBuffer, kTimeout };

  // A copy, since a method may close the stream.
  Object object() const { return object_; }
  StringView class_name() const { return class_->display_name(); }

  bool set_option(Option option, const Value& first, const Value& second) {
    return to_bool(call_required(object(), "stream_set_option", {Int(option), first, second}));
  }

  ssize_t read_source(std::span<char> into) override {
    Value result = call_required(object(), "stream_read", {into.size()});
    if (result.is_false() || has_exception()) return -1;
    Result<String> text = to_string(result);
    if (text.failed()) return -1;
    if (text->size() > into.size()) {
      builtin_warning(
          "{}::stream_read - read {} bytes more data than requested ({} read, {} max) - excess data "
          "will be lost",
          class_name(), text->size() - into.size(), text->size(), into.size());
    }
    size_t count = text->view().copy(into.data(), into.size());
    if (probe_end()) reached_end_ = true;
    return has_exception() ? -1 : ssize_t(count);
  }

  bool probe_end() override {
    std::optional<Value> result = try_call(object(), "stream_eof");
    if (!result) warn_missing(object(), "stream_eof", " Assuming EOF");
    return !result || has_exception() || to_bool(*result);
  }

  ssize_t write_source(StringView bytes) override {
    Value result = call_required(object(), "stream_write", {bytes});
    if (result.is_false() || has_exception()) return -1;
    Int count = to_int(result);
    auto most = Int(bytes.size());
    if (count > most) {
      builtin_warning("{}::stream_write wrote {} bytes more data than requested ({} written, {} max)",
                      class_name(), count - most, count, most);
    }
    return std::min(count, most);
  }

  Int seek_source(Int offset, int whence) override {
    if (is_directory) {
      try_call(object(), "dir_rewinddir");
      return 0;
    }
    std::optional<Value> moved = try_call(object(), "stream_seek", {offset, whence});
    if (!moved) is_seekable = false;
    if (!moved || !to_bool(*moved)) return -1;
    Value position = call_required(object(), "stream_tell");
    return position.is_int() ? position.as_int() : -1;
  }

  bool flush_source() override { return to_bool(try_call(object(), "stream_flush").value_or(false)); }
  void close_source() override {
    try_call(std::exchange(object_, {}), is_directory ? "dir_closedir" : "stream_close");
  }

  Object object_;
  const Class* class_ = object_->cls;
};

// The path that a user's wrapper is opening.
RequestLocal<String> path_being_opened;
RequestLocal<bool> is_including;

class UserWrapper final : public Wrapper {
 public:
  UserWrapper(Class& cls, bool is_remote) : class_(cls), is_remote_(is_remote) {}

  StringView label() const override { return "user-space"; }
  bool is_remote() const override { return is_remote_; }
  bool is_for(const Class& cls) const { return &class_ == &cls; }

  Value open(OpenRequest& request) override {
    Value opened_path = Value().make_reference();
    bool was_including = *is_including;
    if (!is_remote_ && (request.flags & kOpenForInclude)) *is_including = true;
    Value stream =
        open_through("stream_open", request, {request.path, request.mode, request.flags, opened_path});
    *is_including = was_including;
    if (opened_path.deref().is_string()) request.opened_path = opened_path.deref().as_string();
    return stream;
  }

  Value open_directory(OpenRequest& request) override {
    return open_through("dir_opendir", request, {request.path, request.flags});
  }

  std::optional<FileStatus> status(const String& path, int flags) override {
    return to_status(call_required(instance({}), "url_stat", {path, flags}));
  }

  bool unlink(const String& path, const Value& context) override { return change("unlink", context, {path}); }

  bool can_rename() const override { return true; }

  bool rename(const String& from, const String& to, const Value& context) override {
    return change("rename", context, {from, to});
  }

  bool make_directory(const String& path, Int mode, bool recursive, const Value& context) override {
    return change("mkdir", context, {path, mode, kReportErrors | int(recursive)});
  }

  bool remove_directory(const String& path, const Value& context) override {
    return change("rmdir", context, {path, int(kReportErrors)});
  }

  bool set_attribute(const String& path, Attribute attribute, const Value& value) override {
    clear_status_cache();
    return call_required(instance({}), "stream_metadata", {path, int(attribute), value}).is_true();
  }

 private:
  Object instance(const Value& context) const {
    if (class_.has(bytecode::kInterface | bytecode::kTrait | bytecode::kAbstract)) return {};
    Result<Object> object = instantiate(class_);
    if (object.failed() || write_property({*object, "context", &class_}, context).failed()) return {};
    if (class_.magic.construct && call_method(*object, *class_.magic.construct).failed()) return {};
    return object.take();
  }

  Value open_through(StringView method, OpenRequest& request, std::initializer_list<Value> arguments) {
    if (*path_being_opened == request.path.view()) {
      request.error = "infinite recursion prevented";
      return {};
    }
    *path_being_opened = request.path;
    Object object = instance(request.context);
    bool is_open = to_bool(try_call(object, method, arguments).value_or(false));
    *path_being_opened = String();
    if (is_open) return make_cell<UserStream>(object, request.mode, method == "dir_opendir");
    if (object) request.error = format("\"{}::{}\" call failed", class_.display_name(), method);
    return {};
  }

  bool change(StringView method, const Value& context, std::initializer_list<Value> arguments) const {
    Object object = instance(context);
    std::optional<Value> result = try_call(object, method, arguments);
    if (object && !result) builtin_warning("{}::{} failed!", class_.display_name(), method);
    clear_status_cache();
    return result && result->is_true();
  }

  Class& class_;
  bool is_remote_;
};

RequestLocal<std::forward_list<UserWrapper, heap::Allocator<UserWrapper>>> wrappers;

}  // namespace

bool is_user_wrapper_including() {
  return *is_including;
}

Wrapper& user_wrapper(Class& cls, bool is_remote) {
  for (UserWrapper& wrapper : *wrappers) {
    if (wrapper.is_for(cls) && wrapper.is_remote() == is_remote) return wrapper;
  }
  return wrappers->emplace_front(cls, is_remote);
}

}  // namespace phorc
