// Writes a header as the encoded words of RFC 2047.
#include "extensions/iconv/mime_encoding.stub.h"

#include "extensions/iconv/converter.h"
#include "extensions/iconv/settings.h"
#include "extensions/standard/encoding/transfer.stub.h"
#include "extensions/standard/string/bytes.h"

namespace phorc::ext {
namespace {

using namespace charsets;

struct Preferences {
  bool uses_base64 = true;
  String from = configured_name(EncodingUse::Internal);
  String to = from;
  size_t line_length = 76;
  String line_break = "\r\n";
};

// False after a warning.
Result<bool> read_options(Preferences& preferences, const Array& options) {
  if (Value scheme = options.get("scheme"); scheme.is_string())
    preferences.uses_base64 = to_lower(scheme.as_string()[0]) != 'q';
  for (auto [key, field] :
       {std::pair{"input-charset", &preferences.from}, {"output-charset", &preferences.to}}) {
    Value name = options.get(key);
    if (!name.is_string() || name.as_string().empty()) continue;
    if (!check_name(name.as_string())) return false;
    *field = name.as_string().c_str();
  }
  if (options.contains("line-length")) preferences.line_length = uint32_t(to_int(options.get("line-length")));
  if (options.contains("line-break-chars"))
    preferences.line_break = TRY(to_string(options.get("line-break-chars"))).c_str();
  return true;
}

String quote(StringView bytes) {
  StringBuilder text;
  for (uint8_t byte : bytes) {
    if (byte > ' ' && byte <= '~' && byte != '=' && byte != '?' && byte != '_') {
      text << char(byte);
    } else {
      text << '=' << kUpperDigits[byte >> 4] << kUpperDigits[byte & 15];
    }
  }
  return text.take();
}

class HeaderWriter {
 public:
  HeaderWriter(const Preferences& preferences, StringView value)
      : preferences_(preferences), converter_(preferences.from, preferences.to), rest_(value) {}

  Problem write(StringView name, StringBuilder& out) {
    constexpr size_t kWordSyntax = StringView("=??B?").size();
    size_t line_length = preferences_.line_length;
    size_t opening = kWordSyntax + preferences_.to.size();
    if (name.size() + 2 >= line_length || opening + 7 >= line_length) return Problem::TooLong;
    if (!converter_.is_open()) return Problem::WrongCharset;
    if (std::ranges::all_of(name, [](uint8_t byte) { return byte < 0x80; })) out << name;
    out << ": ";
    size_t room = line_length - name.size() - 2;
    size_t least_room = opening + (preferences_.uses_base64 ? 7 : 6) + preferences_.line_break.size();
    do {
      if (room < least_room) {
        out << preferences_.line_break << ' ';
        room = line_length - 1;
      }
      String payload;
      size_t limit = room - opening - 2;
      size_t size_before = rest_.size();
      Problem problem = preferences_.uses_base64 ? take_base64(limit, payload) : take_quoted(limit, payload);
      if (problem != Problem::None) return problem;
      if (size_before != 0 && rest_.size() == size_before) return Problem::TooLong;
      out << "=?" << preferences_.to << (preferences_.uses_base64 ? "?B?" : "?Q?") << payload << "?=";
      room = limit - payload.size();
    } while (!rest_.empty());
    return Problem::None;
  }

 private:
  // Converts as much of `input` as fits, and then ends the shift state.
  Problem fill(StringView& input, size_t room, StringBuilder& bytes) {
    Problem problem = converter_.convert(input, bytes, room);
    converter_.finish(bytes);
    return problem == Problem::TooLong ? Problem::None : problem;
  }

  Problem take_base64(size_t limit, String& payload) {
    constexpr size_t kRoomToUnshift = 4;
    size_t capacity = limit / 4 * 3;
    for (size_t reserved = kRoomToUnshift; reserved < capacity; reserved += kRoomToUnshift) {
      StringView input = rest_;
      StringBuilder bytes;
      if (Problem problem = fill(input, capacity - reserved, bytes); problem != Problem::None) return problem;
      if (bytes.size() > capacity) continue;
      rest_ = input;
      payload = base64_encode(bytes.take()).take();
      return Problem::None;
    }
    return Problem::TooLong;
  }

  Problem take_quoted(size_t limit, String& payload) {
    for (size_t room = limit + 2;;) {
      StringView input = rest_;
      StringBuilder bytes;
      if (Problem problem = fill(input, room, bytes); problem != Problem::None) return problem;
      payload = quote(bytes.view());
      if (payload.size() <= limit) {
        rest_ = input;
        return Problem::None;
      }
      size_t excess = (payload.size() - limit + 2) / 3;
      if (excess >= room) return Problem::TooLong;
      room -= excess;
    }
  }

  const Preferences& preferences_;
  Converter converter_;
  StringView rest_;
};

}  // namespace

Result<Value> iconv_mime_encode(const String& field_name, const String& field_value, const Array& options) {
  Preferences preferences;
  if (!TRY(read_options(preferences, options))) return false;
  StringBuilder out;
  Problem problem = HeaderWriter(preferences, field_value).write(field_name, out);
  return report(problem, preferences.from, preferences.to) ? Value(false) : Value(out.take());
}

}  // namespace phorc::ext
