#include <charconv>

#include "runtime/error/diagnostics.h"
#include "runtime/stream/memory_stream.h"
#include "runtime/stream/wrapper.h"

// The data: URLs of RFC 2397.
namespace phorc {
namespace {

class DataStream final : public MemoryStream {
 public:
  DataStream(StringView open_mode, String contents, Array parameters)
      : MemoryStream("rb", kUnlimited, std::move(contents)), parameters_(std::move(parameters)) {
    mode = open_mode;
    reads_ahead_ = true;
  }

  StringView stream_type() const override { return "RFC2397"; }
  void describe(Array& meta_data) override { meta_data = parameters_; }

 private:
  ssize_t write_source(StringView) override {
    builtin_diagnostic(kNotice, "Stream is not writable");
    return -1;
  }

  Array parameters_;
};

String decode_percents(StringView text) {
  StringBuilder out;
  for (size_t i = 0; i < text.size(); ++i) {
    uint8_t byte = 0;
    StringView digits = text.substr(i + 1, 2);
    if (text[i] == '%' && std::from_chars(digits.begin(), digits.end(), byte, 16).ptr - digits.begin() == 2) {
      out << char(byte);
      i += 2;
    } else {
      out << (text[i] == '+' ? ' ' : text[i]);
    }
  }
  return out.take();
}

std::optional<String> decode_base64(StringView text) {
  constexpr StringView kDigits = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
  StringBuilder out;
  uint32_t bits = 0;
  size_t count = 0;
  size_t padding = 0;
  for (char c : text) {
    padding += c == '=';
    if (StringView("= \t\r\n").contains(c)) continue;
    size_t digit = kDigits.find(c);
    if (digit == StringView::npos || padding) return std::nullopt;
    bits = bits << 6 | digit;
    if (size_t place = count++ % 4) out << char(bits >> (6 - 2 * place));
  }
  if (count % 4 == 1 || (padding && (padding > 2 || (count + padding) % 4))) return std::nullopt;
  return out.take();
}

// Reads "type/subtype;name=value;base64", and gives what is wrong with it.
StringView read_parameters(StringView text, Array& parameters) {
  StringView media_type = text.substr(0, text.find(';'));
  if (!text.empty() && text != ";base64" && !media_type.contains('/')) return "illegal media type";
  if (!media_type.empty()) parameters.set("mediatype", media_type);
  text.remove_prefix(media_type.size());
  while (!text.empty() && text != ";base64") {
    StringView parameter = text.substr(1, text.find(';', 1) - 1);
    size_t equals = parameter.find('=');
    if (equals == StringView::npos) return "illegal parameter";
    StringView name = parameter.substr(0, equals);
    if (name != "mediatype") parameters.set(name, parameter.substr(equals + 1));
    text.remove_prefix(parameter.size() + 1);
  }
  parameters.set("base64", !text.empty());
  return "";
}

class DataWrapper final : public Wrapper {
 public:
  StringView label() const override { return "RFC2397"; }
  bool is_remote() const override { return true; }

  Value open(OpenRequest& request) override {
    StringView url = request.path.view().substr(request.path.view().find(':') + 1);
    if (url.starts_with("//")) url.remove_prefix(2);
    size_t comma = url.find(',');
    Array parameters;
    StringView problem =
        comma == StringView::npos ? "no comma in URL" : read_parameters(url.substr(0, comma), parameters);
    if (problem.empty()) {
      StringView data = url.substr(comma + 1);
      auto contents = parameters.get("base64").is_true() ? decode_base64(data) : decode_percents(data);
      if (contents) return make_cell<DataStream>(request.mode, *contents, parameters);
      problem = "unable to decode";
    }
    request.error = String::concat("rfc2397: ", problem);
    return {};
  }
};

constinit DataWrapper wrapper;

}  // namespace

Wrapper& data_wrapper() {
  return wrapper;
}

}  // namespace phorc
