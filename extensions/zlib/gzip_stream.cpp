#include "extensions/zlib/gzip_stream.h"

#include <cstdio>

#include "extensions/zlib/codec.h"
#include "runtime/error/exception.h"
#include "runtime/stream/builtin_wrapper.h"
#include "runtime/value/conversions.h"

namespace phorc::zlib {
namespace {

constexpr size_t kBlockSize = size_t{32} << 10;

class GzipStream : public Stream {
 public:
  explicit GzipStream(Value file) : file_(std::move(file)) {
    is_greedy_ = true;
    reads_ahead_ = false;
  }

  bool set_blocking(bool blocks) override { return file().set_blocking(blocks); }
  StringView stream_type() const override { return "ZLIB"; }

 protected:
  Stream& file() const { return as_stream(file_); }
  virtual Int seek_to(Int target) = 0;
  void close_source() override { file().close(); }

  Codec codec_;
  Int offset_ = 0;  // In the uncompressed bytes.

 private:
  Int seek_source(Int offset, int whence) final {
    if (whence == SEEK_END) builtin_warning("SEEK_END is not supported");
    if (whence != SEEK_SET) return -1;
    Int reached = offset < 0 ? -1 : seek_to(offset);
    // As in PHP, gztell() fails from now on.
    if (reached < 0) position_ = -1;
    return reached;
  }

  Value file_;
};

// Joins the members of a gzip file, and ignores what follows them. Any other file is read as it is.
class GzipReader final : public GzipStream {
 public:
  using GzipStream::GzipStream;

 private:
  enum class State : uint8_t { Start, Plain, InMember, AfterMember, Ended, Failed };

  ssize_t read_source(std::span<char> into) override {
    size_t count = 0;
    while (count < into.size() && has_output()) {
      StringView taken = take_output(into.size() - count);
      count += taken.copy(into.data() + count, taken.size());
    }
    if (state_ == State::Failed && count == 0) {
      reached_end_ = true;
      return -1;
    }
    reached_end_ = count < into.size();
    return ssize_t(count);
  }

  ssize_t write_source(StringView) override { return 0; }

  Int seek_to(Int target) override {
    if (target < offset_) {
      if (!file().is_open() || !file().seek(0, SEEK_SET)) return -1;
      state_ = State::Start;
      input_ = output_ = {};
      offset_ = 0;
    }
    while (offset_ < target && has_output()) take_output(target - offset_);
    return target;
  }

  StringView take_output(size_t limit) {
    StringView taken = output_.substr(0, limit);
    output_.remove_prefix(taken.size());
    offset_ += Int(taken.size());
    return taken;
  }

  bool has_output() {
    while (output_.empty()) {
      switch (state_) {
        case State::Start:
        case State::AfterMember: begin_member(); break;
        case State::InMember: inflate_block(); break;
        case State::Plain: copy_block(); break;
        case State::Ended:
        case State::Failed: return false;
      }
    }
    return true;
  }

  bool is_folder() const {
    std::optional<FileStatus> status = file().stream_type() == "STDIO" ? file().status() : std::nullopt;
    return status && S_ISDIR(status->st_mode);
  }

  bool read_input() {
    // Reading a folder fails without a notice.
    bool is_unreadable = state_ == State::Start && is_folder();
    std::optional<String> block = is_unreadable ? std::nullopt : file().read(kBlockSize);
    if (!block) state_ = State::Failed;
    if (!block || block->empty()) return false;
    input_ = input_block_ = input_.empty() ? *block : String::concat(input_, *block);
    return true;
  }

  void begin_member() {
    while (input_.size() < 2 && read_input()) continue;
    if (state_ == State::Failed) return;
    if (input_.starts_with("\x1f\x8b")) {
      codec_.start_inflating(kGzip);
      state_ = State::InMember;
    } else {
      state_ = state_ == State::Start ? State::Plain : State::Ended;
    }
  }

  void inflate_block() {
    output_block_ = String();
    int status = codec_.run(input_, Z_NO_FLUSH, output_block_, kBlockSize);
    output_ = is_error(status) ? StringView() : output_block_.view();
    if (status == Z_STREAM_END) {
      state_ = State::AfterMember;
    } else if (is_error(status)) {
      state_ = State::Failed;
    } else if (output_.empty() && !read_input() && state_ != State::Failed) {
      state_ = State::Ended;
    }
  }

  void copy_block() {
    if (input_.empty() && !read_input() && state_ != State::Failed) state_ = State::Ended;
    output_block_ = input_block_;
    output_ = std::exchange(input_, {});
  }

  State state_ = State::Start;
  String input_block_;
  String output_block_;
  // What is left of each block.
  StringView input_;
  StringView output_;
};

class GzipWriter final : public GzipStream {
 public:
  // Without options, nothing is compressed.
  GzipWriter(Value file, const std::optional<DeflateOptions>& options) : GzipStream(std::move(file)) {
    if (options) codec_.start_deflating(*options);
  }

 private:
  ssize_t read_source(std::span<char>) override { return -1; }

  ssize_t write_source(StringView bytes) override {
    if (!emit(bytes, Z_NO_FLUSH)) return -1;
    offset_ += Int(bytes.size());
    return ssize_t(bytes.size());
  }

  // It can only go forward, by writing zeros.
  Int seek_to(Int target) override {
    if (target < offset_) return -1;
    static constexpr char kZeros[4096] = {};
    while (offset_ < target) {
      if (write_source({kZeros, std::min<size_t>(target - offset_, sizeof(kZeros))}) < 0) return -1;
    }
    return target;
  }

  bool flush_source() override { return emit("", Z_SYNC_FLUSH); }

  void close_source() override {
    emit("", Z_FINISH);
    GzipStream::close_source();
  }

  bool emit(StringView bytes, int flush) {
    String block = codec_.is_started() ? codec_.deflate(bytes, flush) : String(bytes);
    return file().write(block) == block.size();
  }
};

std::optional<DeflateOptions> options_for(StringView mode, const Value& context) {
  if (mode.contains('T')) return std::nullopt;
  DeflateOptions options{.window_bits = kGzip, .memory = 8};
  for (char letter : mode) {
    if (is_digit(letter)) options.level = letter - '0';
    // In the order of zlib's strategies.
    if (size_t index = StringView("fhRF").find(letter); index != StringView::npos)
      options.strategy = Z_FILTERED + int(index);
  }
  Value level = context.is_null() ? Value() : as_cell<StreamContext>(context).option("zlib", "level");
  if (!level.is_null() && is_level(to_int(level))) options.level = int(to_int(level));
  return options;
}

class GzipWrapper final : public Wrapper {
 public:
  Value open(OpenRequest& request) override {
    return open_gzip_stream(request.path, request.mode, request.flags, request.context);
  }
  StringView label() const override { return "ZLIB"; }
};

constinit GzipWrapper gzip_wrapper;
const BuiltinWrapper registration("compress.zlib", gzip_wrapper);

}  // namespace

Value open_gzip_stream(StringView path, StringView mode, int flags, const Value& context) {
  bool reports = (flags & kReportErrors) != 0;
  if (mode.contains('+')) {
    if (reports) builtin_warning("Cannot open a zlib stream for reading and writing at the same time!");
    return {};
  }
  for (StringView prefix : {"compress.zlib://", "zlib:"}) {
    if (!equals_ignoring_case(path.substr(0, prefix.size()), prefix)) continue;
    path.remove_prefix(prefix.size());
    break;
  }
  check_native_stack();
  Value file = open_stream(path, mode, flags, context);
  if (file.is_null()) return file;
  if (mode.find_first_of("rwa") == StringView::npos) {
    if (reports) builtin_warning("gzopen failed");
    return {};
  }
  Value stream = mode.starts_with('r') ? make_cell<GzipReader>(file)
                                       : make_cell<GzipWriter>(file, options_for(mode, context));
  as_stream(stream).mode = mode;
  return stream;
}

}  // namespace phorc::zlib
