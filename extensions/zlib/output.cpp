// Compression of the response: ob_gzhandler() and the zlib.output_* settings.
#include "extensions/zlib/output.stub.h"

#include "extensions/standard/output/headers.stub.h"
#include "extensions/zlib/codec.h"
#include "runtime/ini/setting.h"
#include "runtime/interpreter/frame.h"
#include "runtime/output/buffers.h"
#include "runtime/request/start_hook.h"
#include "runtime/request/variables.h"
#include "runtime/server/response.h"

namespace phorc::ext {
namespace {

using namespace zlib;

constexpr StringView kBufferName = "zlib output compression";
constexpr Int kDefaultChunkSize = 16384;

struct Compression {
  Codec codec;
  std::optional<Encoding> encoding;  // Set once the client is known to accept it.
  bool is_announced = false;
};
constinit RequestLocal<Compression> compression;

bool change_compression(StringView value, ini::Stage stage);
bool change_handler(StringView value, ini::Stage stage);
ini::Setting output_compression("zlib", "zlib.output_compression", "0", ini::kAll, change_compression);
ini::Setting compression_level("zlib", "zlib.output_compression_level", "-1");
ini::Setting inner_handler("zlib", "zlib.output_handler", "", ini::kAll, change_handler);

std::optional<Encoding> negotiate() {
  if (compression->encoding) return compression->encoding;
  const Value* server = find_global("_SERVER");
  Value accepted =
      server && server->deref().is_array() ? server->deref().as_array().get("HTTP_ACCEPT_ENCODING") : Value();
  StringView list = accepted.is_string() ? accepted.as_string().view() : "";
  if (list.contains("deflate")) compression->encoding = kDeflate;
  if (list.contains("gzip")) compression->encoding = kGzip;
  return compression->encoding;
}

StringView name_of(Encoding encoding) {
  return encoding == kGzip ? "gzip" : "deflate";
}

// Zero if the setting turns compression off.
Int chunk_size_for(StringView setting) {
  Int size = equals_ignoring_case(setting, "on") ? 1 : ini::parse_quantity(setting).value;
  return size == 1 ? kDefaultChunkSize : std::max<Int>(size, 0);
}

void start_handler(StringView name, StringView function, Int chunk_size) {
  if (Callable handler = resolve_callable(function))
    output::start_buffer({.name = name, .handler = handler, .chunk_size = size_t(chunk_size)});
}

void start_compression(Int chunk_size) {
  auto is_ours = [](const output::Buffer& buffer) { return buffer.name == kBufferName; };
  if (chunk_size == 0 || !negotiate() || std::ranges::any_of(output::buffers(), is_ours)) return;
  start_handler(kBufferName, "ob_gzhandler", chunk_size);
  if (!inner_handler.text().empty()) start_handler(inner_handler.text(), inner_handler.text(), chunk_size);
}
const StartHook start_hook([] { start_compression(chunk_size_for(output_compression.text())); });

bool may_change(const ini::Setting& setting, ini::Stage stage) {
  if (stage != ini::Stage::Run || !response->is_sent) return true;
  builtin_warning("Cannot change {} - headers already sent", setting.name());
  return false;
}

bool change_compression(StringView value, ini::Stage stage) {
  if (!may_change(output_compression, stage)) return false;
  if (stage == ini::Stage::Run) start_compression(chunk_size_for(value));
  return true;
}

bool change_handler(StringView, ini::Stage stage) {
  return may_change(inner_handler, stage);
}

bool is_compressing(const output::Buffer& buffer) {
  return buffer.handler.function == &vm.frame->function() && !(buffer.flags & output::kDisabled);
}

// The buffer that is handing this text to ob_gzhandler(). Null if the script calls that itself.
const output::Buffer* calling_buffer(const String& text) {
  std::span<const output::Buffer> buffers = output::buffers();
  for (size_t i = buffers.size(); i-- > 0;) {
    if (is_compressing(buffers[i]) && buffers[i].text.get() == text.get()) return &buffers[i];
  }
  return nullptr;
}

bool promises_length() {
  return std::ranges::any_of(response->headers, [](const String& line) {
    return equals_ignoring_case(line.view().substr(0, 15), "Content-Length:");
  });
}

bool may_begin(const output::Buffer& buffer) {
  bool is_turned_off = buffer.name == kBufferName && chunk_size_for(output_compression.text()) == 0;
  return !is_turned_off && !response->is_sent && !promises_length();
}

Status announce_variation() {
  return response->is_sent ? Status() : header("Vary: Accept-Encoding", false, 0);
}

Status begin(Encoding encoding) {
  TRY(header(String::concat("Content-Encoding: ", name_of(encoding)), true, 0));
  if (!std::exchange(compression->is_announced, true)) TRY(announce_variation());
  Int level = compression_level.number();
  compression->codec.start_deflating({.window_bits = encoding, .level = is_level(level) ? int(level) : -1});
  return {};
}

}  // namespace

Result<Value> ob_gzhandler(const String& data, Int flags) {
  const output::Buffer* buffer = calling_buffer(data);
  // Only the outermost of several compresses.
  if (buffer && std::any_of(output::buffers().data(), buffer, is_compressing)) return false;
  std::optional<Encoding> encoding = negotiate();
  bool is_discarded = (flags & output::kClean) && (flags & output::kFinal);
  if (!encoding && buffer && !is_discarded) TRY(announce_variation());
  if (!encoding) return false;
  Codec& codec = compression->codec;
  if (is_discarded || (flags & output::kStart)) codec.end();
  if (flags & output::kClean) return String();
  if (!codec.is_started()) {
    if (buffer && !may_begin(*buffer)) return false;
    TRY(begin(*encoding));
    if (buffer) output::pin_buffer(*buffer);
  }
  int flush = flags & output::kFinal ? Z_FINISH : flags & output::kFlush ? Z_FULL_FLUSH : Z_SYNC_FLUSH;
  String compressed = codec.deflate(data, flush);
  if (flush == Z_FINISH) codec.end();
  return compressed;
}

Result<Value> zlib_get_coding_type() {
  return compression->encoding ? Value(name_of(*compression->encoding)) : Value(false);
}

}  // namespace phorc::ext
