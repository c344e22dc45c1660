#include "tools/web/multipart_reader.h"

#include "extensions/standard/string/bytes.h"

namespace phorc::web {
namespace {

constexpr size_t kChunkSize = size_t{64} << 10;
// Of all the headers of one part.
constexpr size_t kMaxHeadersSize = size_t{64} << 10;
constexpr ByteSet kSpaces(ascii::is_space);

bool is_quote(char c) {
  return c == '"' || c == '\'';
}

// Takes the text up to a separator that is outside quotes, and the separator.
StringView take_word(StringView& text, char separator) {
  size_t end = 0;
  for (char quote = 0; end < text.size() && (quote || text[end] != separator); ++end) {
    if (!quote) {
      quote = is_quote(text[end]) ? text[end] : '\0';
    } else if (text[end] == '\\' && text.substr(end + 1).starts_with(quote)) {
      ++end;
    } else if (text[end] == quote) {
      quote = 0;
    }
  }
  StringView word = text.substr(0, end);
  text.remove_prefix(std::min(end + 1, text.size()));
  return word;
}

// A backslash escapes only itself and the quote, since browsers on Windows send whole paths.
String unquote(StringView text) {
  text.remove_prefix(kSpaces.skip(text));
  char quote = !text.empty() && is_quote(text[0]) ? text[0] : '\0';
  text = quote ? text.substr(1) : text.substr(0, kSpaces.find(text));
  StringBuilder value;
  for (size_t i = 0; i < text.size() && text[i] != quote; ++i) {
    if (text[i] == '\\' && i + 1 < text.size() && (text[i + 1] == '\\' || text[i + 1] == quote)) ++i;
    value << text[i];
  }
  return value.take();
}

}  // namespace

MultipartReader::MultipartReader(Exchange& exchange, StringView boundary)
    : exchange_(exchange), delimiter_(String::concat("\n--", boundary)) {}

bool MultipartReader::fill() {
  size_t kept = unread().size();
  std::memmove(buffer_.mutable_data(), unread().data(), kept);
  position_ = 0;
  buffer_.resize(kept + kChunkSize);
  size_t count = exchange_.consume_body({buffer_.mutable_data() + kept, kChunkSize});
  buffer_.resize(kept + count);
  return count > 0;
}

// An overlong line comes in pieces.
std::optional<StringView> MultipartReader::next_line() {
  size_t end = unread().find('\n');
  while (end == kNotFound && unread().size() < kChunkSize) {
    size_t searched = unread().size();
    if (!fill()) return std::nullopt;
    end = unread().find('\n', searched);
  }
  StringView line = unread().substr(0, end);
  position_ += line.size() + (end != kNotFound);
  if (line.ends_with('\r')) line.remove_suffix(1);
  return line;
}

std::optional<Array> MultipartReader::next_part() {
  std::optional<StringView> line = next_line();
  while (line && *line != delimiter_.view().substr(1)) line = next_line();
  if (!line) return std::nullopt;
  is_complete_ = false;
  Array headers;
  std::optional<String> continued;
  for (size_t size = 0; (line = next_line()) && !line->empty();) {
    if ((size += line->size()) > kMaxHeadersSize) return std::nullopt;
    size_t colon = ascii::is_space((*line)[0]) ? kNotFound : line->find(':');
    if (colon == kNotFound) {
      if (continued) headers.place(*continued).as_string().append(*line);
      continue;
    }
    String name = to_lower(line->substr(0, colon));
    continued = headers.contains(name) ? std::nullopt : std::optional(name);
    if (continued) headers.set(name, line->substr(kSpaces.skip(*line, colon + 1)));
  }
  return headers;
}

StringView MultipartReader::next_piece() {
  // The delimiter, and the carriage return before it, may straddle two chunks.
  size_t held_back = delimiter_.size();
  size_t end = find_bytes(unread(), delimiter_);
  while (end == kNotFound && unread().size() <= held_back) {
    if (!fill()) held_back = 0;
    end = find_bytes(unread(), delimiter_);
    if (held_back == 0) break;
  }
  StringView piece = unread().substr(0, end == kNotFound ? unread().size() - held_back : end);
  is_complete_ = end != kNotFound;
  position_ += piece.size();
  if (is_complete_ && piece.ends_with('\r')) piece.remove_suffix(1);
  return piece;
}

std::optional<String> disposition_parameter(StringView header, StringView name) {
  std::optional<String> found;
  while (!header.empty()) {
    header.remove_prefix(kSpaces.skip(header));
    StringView parameter = take_word(header, ';');
    if (parameter.contains('=') && equals_ignoring_case(take_word(parameter, '='), name))
      found = unquote(parameter);
  }
  return found;
}

}  // namespace phorc::web
