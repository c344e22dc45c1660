#include "extensions/standard/html/strip_tags.stub.h"

#include "extensions/standard/string/bytes.h"

namespace phorc::ext {
namespace {

class TagStripper {
 public:
  // `allowed` is in lower case, as in "<a><b>".
  TagStripper(const String& text, StringView allowed) : text_(text), allowed_(allowed) {}

  String run() {
    for (; position_ < text_.size(); ++position_) {
      char c = text_[position_];
      if (c == '\0') continue;
      switch (state_) {
        case State::Text: in_text(c); break;
        case State::Tag: in_tag(c); break;
        case State::Php: in_php(c); break;
        case State::Declaration: in_declaration(c); break;
        case State::Comment:
          if (c == '>' && !quote_ && follows("--")) leave();
      }
    }
    return out_.take();
  }

 private:
  enum class State : uint8_t { Text, Tag, Php, Declaration, Comment };

  bool follows(StringView text) const {
    return position_ >= text.size() &&
           equals_ignoring_case(text_.view().substr(position_ - text.size(), text.size()), text);
  }
  bool precedes_space() const { return ascii::is_space(text_[position_ + 1]); }
  static bool is_quote(char c) { return c == '"' || c == '\''; }

  void toggle_quote(char c) {
    if (!quote_ || quote_ == c) quote_ = quote_ ? '\0' : c;
  }

  // Whether a ">" only closes a "<" that was nested in the tag.
  bool closes_nested() { return depth_ > 0 && depth_--; }

  void leave() {
    state_ = State::Text;
    quote_ = '\0';
    tag_.truncate(0);
  }

  void in_text(char c) {
    if (c == '<' && !precedes_space()) {
      state_ = State::Tag;
      php_quote_ = '\0';
      tag_ << c;
    } else if (c != '>' || !closes_nested()) {
      out_ << c;
    }
  }

  void in_tag(char c) {
    if (c == '<' && (quote_ || !precedes_space())) {
      depth_ += !quote_;
    } else if (c == '>') {
      if (closes_nested() || quote_ || (is_xml_ && follows("-"))) return;
      tag_ << c;
      if (is_allowed(tag_.view())) out_ << tag_.view();
      is_xml_ = false;
      leave();
    } else if ((c == '!' || c == '?') && follows("<")) {
      state_ = c == '!' ? State::Declaration : State::Php;
      parentheses_ = 0;
    } else {
      if (is_quote(c)) toggle_quote(c);
      if (!allowed_.empty()) tag_ << c;
    }
  }

  void in_php(char c) {
    if (c == '(' || c == ')') {
      if (!php_quote_) parentheses_ += c == '(' ? 1 : -1;
    } else if (c == '>') {
      if (!closes_nested() && !quote_ && parentheses_ == 0 && php_quote_ != '"' && follows("?")) leave();
    } else if (is_quote(c) && !follows("\\")) {
      php_quote_ = php_quote_ == c ? '\0' : c;
      toggle_quote(c);
    } else if (to_lower(c) == 'l' && position_ > 4 && follows("<?xm")) {
      state_ = State::Tag;
      is_xml_ = true;
    }
  }

  void in_declaration(char c) {
    if (c == '>') {
      if (!closes_nested() && !quote_) leave();
    } else if (is_quote(c) && !follows("\\")) {
      toggle_quote(c);
    } else if (c == '-' && follows("!-")) {
      state_ = State::Comment;
    } else if (to_lower(c) == 'e' && follows("doctyp")) {
      state_ = State::Tag;
    }
  }

  // "</B>" and "<b class='x'/>" both count as "<b>".
  bool is_allowed(StringView tag) const {
    if (allowed_.empty()) return false;
    StringBuilder plain;
    for (size_t i = 0; tag[i] != '>'; ++i) {
      if (ascii::is_space(tag[i]) && plain.size() > 1) break;
      bool is_end_mark = tag[i] == '/' && (tag[i - 1] == '<' || tag[i + 1] == '>');
      if (!is_end_mark && !ascii::is_space(tag[i])) plain << to_lower(tag[i]);
    }
    plain << '>';
    return allowed_.contains(plain.view());
  }

  const String& text_;
  StringView allowed_;
  size_t position_ = 0;
  State state_ = State::Text;
  size_t depth_ = 0;
  Int parentheses_ = 0;
  char quote_ = '\0';
  char php_quote_ = '\0';  // The last quote in PHP code, unless it closed one of its kind.
  bool is_xml_ = false;
  StringBuilder tag_;
  StringBuilder out_;
};

}  // namespace

Result<String> strip_tags(const String& string, const Value& allowed_tags) {
  StringBuilder allowed;
  if (allowed_tags.is_string()) allowed << allowed_tags.as_string();
  if (allowed_tags.is_array()) {
    for (auto [key, name] : allowed_tags.as_array()) allowed << '<' << TRY(to_string(name)) << '>';
  }
  return TagStripper(string, to_lower(allowed.view())).run();
}

}  // namespace phorc::ext
