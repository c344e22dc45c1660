// Reads headers that have the encoded words of RFC 2047.
#include "extensions/iconv/mime_decoding.stub.h"

#include "extensions/iconv/converter.h"
#include "extensions/iconv/settings.h"
#include "extensions/standard/encoding/transfer.stub.h"
#include "extensions/standard/string/bytes.h"

namespace phorc::ext {
namespace {

using namespace charsets;

enum Mode : uint8_t { kStrictMode = 1, kContinueOnError = 2 };

constexpr StringView kUnknownSource = "???";
constexpr ByteSet kBlanks(StringView(" \t"));
constexpr ByteSet kSpaces(StringView(" \t\r\n"));

std::optional<String> unquote(StringView text) {
  StringBuilder bytes;
  for (size_t i = 0; i < text.size() && text[i]; ++i) {
    if (text[i] != '=') {
      bytes << (text[i] == '_' ? ' ' : text[i]);
    } else if (i + 2 < text.size() && ascii::is_hex(text[i + 1]) && ascii::is_hex(text[i + 2])) {
      bytes << ascii::hex_byte(text[i + 1], text[i + 2]);
      i += 2;
    } else if (i + 1 < text.size()) {
      i = kBlanks.skip(text, i + 1);
      if (i == text.size() || !kSpaces.has(text[i])) return std::nullopt;
      i += text.substr(i).starts_with("\r\n");
    }
  }
  return bytes.take();
}

// Reads one header after another.
class HeaderReader {
 public:
  HeaderReader(StringView text, Int mode, const String& encoding)
      : rest_(text),
        encoding_(encoding),
        plain_("ASCII", encoding),
        is_strict_(mode & kStrictMode),
        is_tolerant_(mode & kContinueOnError) {}

  bool at_end() const { return rest_.empty(); }

  Problem read(String& header) {
    problem_ = plain_.is_open() ? Problem::None : Problem::WrongCharset;
    follows_word_ = false;
    bool may_start_word = true;
    while (!rest_.empty() && problem_ == Problem::None) {
      if (kSpaces.has(rest_[0])) {
        if (!read_space()) break;
        may_start_word = true;
        continue;
      }
      if (rest_[0] == '=' && may_start_word) {
        read_word();
      } else {
        copy(1);
      }
      may_start_word = !is_strict_;
    }
    header = out_.take();
    return problem_;
  }

 private:
  void write(StringView text) {
    Problem problem = plain_.convert(text, out_);
    // The strict mode minds only how the header starts.
    if (!is_tolerant_ && !(is_strict_ && out_.size() > 0)) problem_ = problem;
  }
  void copy(size_t size) {
    StringView text = rest_.substr(0, size);
    rest_.remove_prefix(text.size());
    write(text);
    follows_word_ = false;
  }
  void reject(size_t size, Problem problem = Problem::Malformed) {
    if (is_tolerant_) return copy(size);
    problem_ = problem;
  }
  size_t line_break_size() const { return rest_.starts_with("\r\n") ? 2 : rest_.starts_with('\n'); }

  // False at the end of the header. Space between encoded words counts for nothing.
  bool read_space() {
    StringView space;
    while (!rest_.empty() && kSpaces.has(rest_[0])) {
      if (size_t size = line_break_size()) {
        rest_.remove_prefix(size);
        if (rest_.empty() || !kBlanks.has(rest_[0])) return false;
        if (!follows_word_) write(" ");
        space = {};
        rest_.remove_prefix(kBlanks.skip(rest_));
      } else if (rest_[0] == '\r') {
        if (rest_.size() > 1) write(rest_.substr(0, 2));
        rest_.remove_prefix(std::min<size_t>(rest_.size(), 2));
        return true;
      } else {
        space = rest_.substr(0, kBlanks.skip(rest_));
        rest_.remove_prefix(space.size());
      }
    }
    if (!rest_.empty() && !(follows_word_ && rest_[0] == '=')) write(space);
    return true;
  }

  // "=?charset*language?scheme?payload?=", or whatever else starts with "=".
  void read_word() {
    constexpr size_t kLongestCharset = 79;
    if (rest_ == "=") return reject(1);
    if (!rest_.starts_with("=?")) {
      bool ends_line = rest_[1] == '\r' || rest_[1] == '\n';
      copy(ends_line ? 1 : 2);
      follows_word_ = ends_line;
      return;
    }
    size_t name_end = rest_.find_first_of(StringView("?*\r\n\0", 5), 2);
    if (name_end == kNotFound) return abandon();
    if (rest_[name_end] != '?' && rest_[name_end] != '*') return copy(name_end);
    StringView charset = rest_.substr(2, name_end - 2);
    if (charset.size() > kLongestCharset) return reject(name_end + 1);
    Converter converter(charset, encoding_);
    if (!converter.is_open()) return reject(unknown_word_size(name_end), Problem::WrongCharset);

    size_t scheme_at = std::min(rest_.find('?', name_end), rest_.size()) + 1;
    if (scheme_at >= rest_.size()) return abandon();
    char scheme = to_lower(rest_[scheme_at]);
    if (scheme != 'b' && scheme != 'q') return reject(scheme_at + 1);
    if (scheme_at + 1 == rest_.size()) return abandon();
    if (rest_[scheme_at + 1] != '?') return reject(scheme_at + 2);
    size_t end = rest_.find('?', scheme_at + 2);
    if (end == kNotFound || end + 1 == rest_.size()) return abandon();
    if (rest_[end + 1] != '=') return reject(end + 2);
    size_t size = end + 2;
    if (is_strict_ && size < rest_.size() && !kSpaces.has(rest_[size])) return copy(size + 1);
    decode_payload(converter, scheme, rest_.substr(scheme_at + 2, end - scheme_at - 2), size);
  }

  void decode_payload(Converter& converter, char scheme, StringView payload, size_t word_size) {
    std::optional<String> bytes =
        scheme == 'q' ? unquote(payload) : base64_decode(payload, false)->as_string();
    if (!bytes) return reject(word_size + 1);
    Problem problem = converter.convert_all(*bytes, out_);
    if (problem != Problem::None && !is_tolerant_) problem_ = problem;
    // A word that cannot be converted stays as it is, unless it is not even ASCII.
    bool is_kept =
        problem != Problem::None && std::ranges::all_of(payload, [](uint8_t byte) { return byte < 0x80; });
    if (is_kept) write(rest_.substr(0, word_size));
    rest_.remove_prefix(word_size);
    follows_word_ = !is_kept;
    // PHP drops a blank with the word.
    if (problem != Problem::None && !is_kept && rest_.starts_with(' ')) rest_.remove_prefix(1);
  }

  // Up to the word's end, going by its question marks.
  size_t unknown_word_size(size_t name_end) const {
    size_t end = name_end;
    for (int marks = rest_[name_end] == '?' ? 2 : 3; marks > 0 && end != kNotFound; --marks)
      end = rest_.find('?', end + 1);
    return end == kNotFound ? end : end + 1 + rest_.substr(end).starts_with("?=");
  }

  // The text ends within a word.
  void abandon() {
    rest_ = {};
    if (!is_tolerant_) problem_ = Problem::Malformed;
  }

  StringView rest_;
  String encoding_;
  Converter plain_;
  bool is_strict_;
  bool is_tolerant_;
  bool follows_word_ = false;
  Problem problem_ = Problem::None;
  StringBuilder out_;
};

// A name that comes again gets a list.
void add_header(Array& headers, StringView line) {
  size_t colon = line.find(':');
  if (colon == kNotFound) return;
  String name = line.substr(0, colon);
  Value value = line.substr(kBlanks.skip(line, colon + 1));
  Value& place = headers.place(name);
  if (place.is_string()) place = Array::of({place});
  if (place.is_array()) {
    place.as_array().append(value);
  } else {
    place = value;
  }
}

}  // namespace

Result<Value> iconv_mime_decode(const String& string, Int mode, const Value& encoding) {
  std::optional<String> name = name_argument(encoding);
  if (!name) return false;
  String header;
  Problem problem = HeaderReader(string, mode, *name).read(header);
  return report(problem, kUnknownSource, *name) ? Value(false) : Value(header);
}

Result<Value> iconv_mime_decode_headers(const String& headers, Int mode, const Value& encoding) {
  std::optional<String> name = name_argument(encoding);
  if (!name) return false;
  Array fields;
  for (HeaderReader reader(headers, mode, *name); !reader.at_end();) {
    String line;
    if (report(reader.read(line), kUnknownSource, *name)) return false;
    if (line.empty()) break;
    add_header(fields, line);
  }
  return fields;
}

}  // namespace phorc::ext
