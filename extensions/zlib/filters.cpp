// The stream filters zlib.deflate and zlib.inflate.
#include "extensions/zlib/codec.h"
#include "runtime/error/diagnostics.h"
#include "runtime/stream/filter.h"
#include "runtime/value/conversions.h"

namespace phorc::zlib {
namespace {

FilterStatus pass_on(FilterPass& pass, String output) {
  if (output.empty()) return FilterStatus::FeedMe;
  pass.output.push_back(std::move(output));
  return FilterStatus::PassOn;
}

class DeflateFilter final : public StreamFilter {
 public:
  FilterStatus run(FilterPass& pass) override {
    String output;
    bool closes = pass.flush == FilterFlush::Closing;
    int flush = closes ? Z_FULL_FLUSH : pass.flush == FilterFlush::Partial ? Z_SYNC_FLUSH : Z_NO_FLUSH;
    for (StringView bucket : pass.input) {
      // A stream that is read again after its end gives a second compressed stream.
      if (std::exchange(is_finished_, false)) codec.reset();
      codec.run(bucket, flush, output);
      is_flushed_ = flush != Z_NO_FLUSH;
    }
    if (!is_finished_ && (closes || (pass.flush == FilterFlush::Partial && !is_flushed_))) {
      output.append(codec.deflate("", closes ? Z_FINISH : Z_SYNC_FLUSH));
      is_flushed_ = true;
      is_finished_ = closes;
    }
    return pass_on(pass, std::move(output));
  }

  Codec codec;

 private:
  bool is_flushed_ = true;
  bool is_finished_ = false;
};

class InflateFilter final : public StreamFilter {
 public:
  FilterStatus run(FilterPass& pass) override {
    String output;
    for (StringView bucket : pass.input) {
      if (!codec.is_started()) break;
      int status = codec.run(bucket, Z_SYNC_FLUSH, output);
      if (status == Z_STREAM_END) codec.end();
      if (!is_error(status)) continue;
      builtin_diagnostic(kNotice, "zlib: {}", zError(status));
      return FilterStatus::Fatal;
    }
    return pass_on(pass, std::move(output));
  }

  Codec codec;
};

Array named_parameters(const Value& parameters) {
  return parameters.is_array() || parameters.is_object() ? to_array(parameters) : Array();
}

int parameter(const Array& parameters, StringView name, int fallback, int lowest, int highest,
              StringView complaint) {
  Int value = parameters.contains(name) ? to_int(parameters.get(name)) : fallback;
  if (value >= lowest && value <= highest) return int(value);
  builtin_warning("{} ({})", complaint, value);
  return fallback;
}

int window_parameter(const Array& parameters, int highest) {
  return parameter(parameters, "window", kRaw, kRaw, highest, "Invalid parameter given for window size");
}

DeflateOptions deflate_options(const Value& parameters) {
  Array named = named_parameters(parameters);
  if (parameters.is_number() || parameters.is_string()) {
    named.set("level", parameters);
  } else if (!parameters.is_undefined() && !parameters.is_array() && !parameters.is_object()) {
    builtin_warning("Invalid filter parameter, ignored");
  }
  int memory =
      parameter(named, "memory", MAX_MEM_LEVEL, 1, MAX_MEM_LEVEL, "Invalid parameter given for memory level");
  int window = window_parameter(named, kGzip);
  return {window, parameter(named, "level", -1, -1, 9, "Invalid compression level specified."), memory};
}

Value make_zlib_filter(const String& name, const Value& parameters) {
  if (equals_ignoring_case(name, "zlib.inflate")) {
    int window = window_parameter(named_parameters(parameters), kGzipOrDeflate);
    Value filter = make_cell<InflateFilter>();
    if (as_cell<InflateFilter>(filter).codec.start_inflating(window)) return filter;
  } else if (equals_ignoring_case(name, "zlib.deflate")) {
    DeflateOptions options = deflate_options(parameters);
    Value filter = make_cell<DeflateFilter>();
    if (as_cell<DeflateFilter>(filter).codec.start_deflating(options)) return filter;
  }
  return {};
}

const BuiltinFilter zlib_filters("zlib.*", make_zlib_filter);

}  // namespace
}  // namespace phorc::zlib
