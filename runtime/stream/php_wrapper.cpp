#include <fcntl.h>
#include <unistd.h>

#include <cerrno>
#include <charconv>
#include <cstdlib>

#include "runtime/error/exception.h"
#include "runtime/ini/core.h"
#include "runtime/output/output.h"
#include "runtime/server/server.h"
#include "runtime/stream/filter.h"
#include "runtime/stream/memory_stream.h"
#include "runtime/stream/wrapper.h"

namespace phorc {
namespace {

class OutputStream final : public Stream {
 public:
  OutputStream() {
    mode = "wb";
    is_seekable = false;
  }
  StringView stream_type() const override { return "Output"; }

 private:
  ssize_t read_source(std::span<char>) override {
    reached_end_ = true;
    return -1;
  }
  ssize_t write_source(StringView bytes) override {
    echo(bytes);
    return ssize_t(bytes.size());
  }
};

class InputStream final : public Stream {
 public:
  InputStream() {
    mode = "rb";
    is_greedy_ = true;
    reads_ahead_ = false;
  }
  StringView stream_type() const override { return "Input"; }

 private:
  ssize_t read_source(std::span<char> into) override {
    size_t count = server->read_body(offset_, into);
    offset_ += count;
    reached_end_ = count == 0;
    return ssize_t(count);
  }
  ssize_t write_source(StringView) override { return -1; }
  Int seek_source(Int offset, int whence) override {
    size_t size = server->body_size();
    size_t target = whence == SEEK_END ? size + size_t(offset) : size_t(offset);
    if (whence != SEEK_SET && whence != SEEK_END) return -1;
    if (target <= size) return Int(offset_ = target);
    drop_read_ahead();
    offset_ = offset < 0 && whence == SEEK_END ? 0 : size;
    return position_ = -1;
  }

  size_t offset_ = 0;
};

Value duplicate(Int descriptor, OpenRequest& request) {
  int copy = dup(int(descriptor));
  if (copy >= 0) return make_cell<FileStream>(copy, request.mode, FileStream::Origin::Inherited);
  request.error = format("Error duping file descriptor {}; possibly it doesn't exist: [{}]: {}", descriptor,
                         errno, std::strerror(errno));
  return {};
}

Value open_descriptor(StringView digits, OpenRequest& request) {
  Int descriptor = 0;
  auto [end, error] = std::from_chars(digits.begin(), digits.end(), descriptor);
  if (!server->is_command_line()) {
    request.error = "Direct access to file descriptors is only available from command-line PHP";
  } else if (error != std::errc() || end != digits.end()) {
    request.error = "php://fd/ stream must be specified in the form php://fd/<orig fd>";
  } else if (descriptor < 0 || descriptor >= getdtablesize()) {
    request.error =
        format("The file descriptors must be non-negative numbers smaller than {}", getdtablesize());
  } else {
    return duplicate(descriptor, request);
  }
  return {};
}

Value open_temporary(StringView parameters, const OpenRequest& request) {
  constexpr StringView kPrefix = "/maxmemory:";
  Int limit = Int{2} << 20;
  if (parameters.starts_with(kPrefix))
    limit = std::strtoll(parameters.substr(kPrefix.size()).begin(), nullptr, 10);
  if (limit >= 0) return make_cell<MemoryStream>(request.mode, limit);
  ignore(argument_error(2, "must be greater than or equal to 0"));
  return {};
}

class PhpWrapper final : public Wrapper {
 public:
  StringView label() const override { return "PHP"; }

  Value open(OpenRequest& request) override {
    String lower = to_lower(request.path);
    StringView name = lower.view().substr(lower.view().find("://") + 3);
    if (name.starts_with("filter/"))
      return open_filtered(request.path.view().substr(lower.size() - name.size() + 6), request);
    if ((request.flags & kOpenForInclude) && !ini::allow_url_include.flag()) return {};
    if (name.starts_with("temp")) return open_temporary(name.substr(4), request);
    if (name == "memory") return make_cell<MemoryStream>(request.mode, Stream::kUnlimited);
    if (name == "output") return make_cell<OutputStream>();
    if (name == "input") return make_cell<InputStream>();
    if (name == "stdin") return duplicate(STDIN_FILENO, request);
    if (name == "stdout") return duplicate(STDOUT_FILENO, request);
    if (name == "stderr") return duplicate(STDERR_FILENO, request);
    if (name.starts_with("fd/")) return open_descriptor(name.substr(3), request);
    builtin_warning("Invalid php:// URL specified");
    return {};
  }
};

constinit PhpWrapper wrapper;

}  // namespace

Wrapper& php_wrapper() {
  return wrapper;
}

}  // namespace phorc
