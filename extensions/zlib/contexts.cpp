// Incremental compression.
#include "extensions/zlib/contexts.stub.h"

#include "extensions/zlib/codec.h"
#include "runtime/builtin/registry.h"

namespace phorc::ext {
namespace {

using namespace zlib;

struct Context final : NativeData {
  std::optional<int> compare(const Object&, const Object&) override { return 1; }

  Codec codec;
  String dictionary;
  bool is_raw = false;
  int status = Z_OK;
};

Int option(const Array& options, StringView name, Int fallback) {
  return options.contains(name) ? to_int(options.get(name)) : fallback;
}

Result<int> deflate_option(const Array& options, StringView name, int fallback, int lowest, int highest) {
  Int value = option(options, name, fallback);
  if (value >= lowest && value <= highest) return int(value);
  return value_error("deflate_init(): \"{}\" option must be between {} and {}", name, lowest, highest);
}

Result<String> dictionary_option(const Array& options) {
  if (!options.contains("dictionary")) return String();
  Value given = options.get("dictionary");
  if (given.is_string()) return given.as_string();
  if (!given.is_array())
    return argument_type_error(2, "must be of type zero-terminated string or array, {} given",
                               type_name(given));
  StringBuilder dictionary;
  for (auto [key, entry] : given.as_array()) {
    String word = TRY(to_string(entry));
    if (word.empty()) return argument_error(2, "must not contain empty strings");
    if (word.view().contains('\0')) return argument_error(2, "must not contain strings with null bytes");
    dictionary << word << '\0';
  }
  return dictionary.take();
}

int window_bits(Int encoding, Int window) {
  return int(encoding == kRaw ? -window : encoding - MAX_WBITS + window);
}

Status check_flush_mode(Int mode) {
  if (mode >= Z_NO_FLUSH && mode <= Z_BLOCK) return {};
  return argument_error(3,
                        "must be one of ZLIB_NO_FLUSH, ZLIB_PARTIAL_FLUSH, ZLIB_SYNC_FLUSH, ZLIB_FULL_FLUSH, "
                        "ZLIB_BLOCK, or ZLIB_FINISH");
}

// Raw data has no header to ask for the dictionary.
void offer_dictionary(Context& context) {
  if (context.is_raw && !context.dictionary.empty()) context.codec.set_dictionary(context.dictionary);
}

bool supply_dictionary(Context& context) {
  if (context.dictionary.empty()) {
    builtin_warning(
        "Inflating this data requires a preset dictionary, please specify it in the options array of "
        "inflate_init()");
    return false;
  }
  if (context.codec.set_dictionary(context.dictionary)) return true;
  builtin_warning("Dictionary does not match expected dictionary (incorrect adler32 hash)");
  return false;
}

}  // namespace

const NativeType InflateContext_type =
    native_type_of<Context>("Cannot directly construct InflateContext, use inflate_init() instead");
const NativeType DeflateContext_type =
    native_type_of<Context>("Cannot directly construct DeflateContext, use deflate_init() instead");

Result<Value> deflate_init(Int encoding, const Array& options) {
  int level = TRY(deflate_option(options, "level", Z_DEFAULT_COMPRESSION, -1, 9));
  int memory = TRY(deflate_option(options, "memory", 8, 1, MAX_MEM_LEVEL));
  int window = TRY(deflate_option(options, "window", MAX_WBITS, 8, MAX_WBITS));
  Int strategy = option(options, "strategy", Z_DEFAULT_STRATEGY);
  if (strategy < Z_DEFAULT_STRATEGY || strategy > Z_FIXED) {
    return value_error(
        "deflate_init(): \"strategy\" option must be one of ZLIB_FILTERED, ZLIB_HUFFMAN_ONLY, ZLIB_RLE, "
        "ZLIB_FIXED, or ZLIB_DEFAULT_STRATEGY");
  }
  String dictionary = TRY(dictionary_option(options));
  if (!is_encoding(encoding))
    return argument_error(1,
                          "must be one of ZLIB_ENCODING_RAW, ZLIB_ENCODING_GZIP, or ZLIB_ENCODING_DEFLATE");
  Object object = allocate_object(*find_builtin_class("DeflateContext"));
  Codec& codec = object.native<Context>().codec;
  if (!codec.start_deflating({window_bits(encoding, window), level, memory, int(strategy)})) {
    builtin_warning("Failed allocating zlib.deflate context");
    return false;
  }
  if (!dictionary.empty()) codec.set_dictionary(dictionary);
  return object;
}

Result<Value> deflate_add(const Object& context, const String& data, Int flush_mode) {
  TRY(check_flush_mode(flush_mode));
  if (data.empty() && flush_mode != Z_FINISH) return String();
  Codec& codec = context.native<Context>().codec;
  String output = codec.deflate(data, int(flush_mode));
  if (flush_mode == Z_FINISH) codec.reset();
  return output;
}

Result<Value> inflate_init(Int encoding, const Array& options) {
  Int window = option(options, "window", MAX_WBITS);
  if (window < 8 || window > MAX_WBITS)
    return value_error("zlib window size (logarithm) ({}) must be within 8..15", window);
  String dictionary = TRY(dictionary_option(options));
  if (!is_encoding(encoding))
    return value_error(
        "Encoding mode must be ZLIB_ENCODING_RAW, ZLIB_ENCODING_GZIP or ZLIB_ENCODING_DEFLATE");
  Object object = allocate_object(*find_builtin_class("InflateContext"));
  auto& context = object.native<Context>();
  context.codec.start_inflating(window_bits(encoding, window));
  context.dictionary = dictionary;
  context.is_raw = encoding == kRaw;
  offer_dictionary(context);
  return object;
}

Result<Value> inflate_add(const Object& object, const String& data, Int flush_mode) {
  TRY(check_flush_mode(flush_mode));
  auto& context = object.native<Context>();
  if (context.status == Z_STREAM_END) {
    context.status = Z_OK;
    context.codec.reset();
    offer_dictionary(context);
  }
  String output;
  if (data.empty() && flush_mode != Z_FINISH) return output;
  StringView input = data;
  while ((context.status = context.codec.run(input, int(flush_mode), output)) == Z_NEED_DICT) {
    if (!supply_dictionary(context)) return false;
  }
  if (context.status == Z_BUF_ERROR && flush_mode != Z_FINISH) context.status = Z_OK;
  if (!is_error(context.status)) return output;
  builtin_warning("{}", zError(context.status));
  return false;
}

Result<Int> inflate_get_status(const Object& context) {
  return context.native<Context>().status;
}

Result<Int> inflate_get_read_len(const Object& context) {
  return context.native<Context>().codec.consumed();
}

}  // namespace phorc::ext
