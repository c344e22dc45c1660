#include "extensions/standard/html/meta_tags.stub.h"

#include "extensions/standard/file/path_argument.h"
#include "extensions/standard/string/bytes.h"
#include "runtime/stream/wrapper.h"

namespace phorc::ext {
namespace {

// Splits a page into words, quoted strings and single characters, reading no further than it is asked to.
class Tokens {
 public:
  static constexpr char kEnd = '\0';
  static constexpr char kWord = 'w';
  static constexpr char kQuoted = '"';

  explicit Tokens(Stream& stream) : stream_(stream) {}

  // One of the above, or the character itself.
  char next() {
    char first = take();
    while (first == '\n' || first == '\r' || first == '\t') first = take();
    text = String();
    if (first == '"' || first == '\'') {
      // An angle bracket shows that it was only an apostrophe.
      take_while([&](char c) { return c != first && c != '<' && c != '>'; });
      if (peek() == first) take();
      return kQuoted;
    }
    if (!ascii::is_alphanumeric(first)) return first;
    text = String::of_byte(first);
    take_while([](char c) { return ascii::is_alphanumeric(c) || StringView("-_.:").contains(c); });
    return kWord;
  }

  String text;

 private:
  char peek() {
    if (position_ == chunk_.size()) {
      chunk_ = stream_.read(stream_.chunk_size).value_or(String());
      position_ = 0;
    }
    return chunk_[position_];
  }

  char take() { return peek() == kEnd ? kEnd : chunk_[position_++]; }

  void take_while(auto accepts) {
    while (peek() != kEnd && accepts(peek())) text.append(String::of_byte(take()));
  }

  Stream& stream_;
  String chunk_;
  size_t position_ = 0;
};

String key_for(StringView name) {
  String key = to_lower(name);
  std::ranges::replace_if(
      std::span(key.mutable_data(), key.size()),
      [](char c) { return StringView(".\\+*?[^]$() ").contains(c); }, '_');
  return key;
}

// What has been seen of one tag.
struct Tag {
  bool is_open = false;
  bool is_meta = false;
  Value name = {};
  String content = {};
  enum class Awaited : uint8_t { Nothing, Name, Content } awaited = Awaited::Nothing;

  void take_value(const String& value) {
    if (awaited == Awaited::Name) name = key_for(value);
    if (awaited == Awaited::Content) content = value;
    awaited = Awaited::Nothing;
  }

  void take_attribute(StringView word) {
    if (is_meta && equals_ignoring_case(word, "name")) awaited = Awaited::Name;
    if (is_meta && equals_ignoring_case(word, "content")) awaited = Awaited::Content;
  }
};

}  // namespace

Result<Value> get_meta_tags(const String& filename, bool use_include_path) {
  TRY(check_path(1, filename));
  Value handle = open_stream(filename, "rb", kReportErrors | int(use_include_path));
  if (handle.is_null()) return false;
  Tokens tokens(as_stream(handle));
  Array found;
  Tag tag;
  for (char token = 0, previous = 0; (token = tokens.next()) != Tokens::kEnd; previous = token) {
    bool is_awaited = tag.awaited != Tag::Awaited::Nothing;
    if ((token == Tokens::kWord || token == Tokens::kQuoted) && previous == '=' && is_awaited) {
      tag.take_value(tokens.text);
    } else if (token == Tokens::kWord && previous == '<') {
      tag.is_meta = equals_ignoring_case(tokens.text, "meta");
    } else if (token == Tokens::kWord && previous == '/' && tag.is_open) {
      if (equals_ignoring_case(tokens.text, "head")) break;
    } else if (token == Tokens::kWord) {
      tag.take_attribute(tokens.text);
    } else if (token == '<') {
      if (is_awaited) tag = {.is_meta = tag.is_meta};
      tag.is_open = true;
    } else if (token == '>') {
      if (tag.name.is_string()) found.set(tag.name.as_string(), tag.content);
      tag = {};
    }
  }
  return found;
}

}  // namespace phorc::ext
