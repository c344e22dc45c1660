#include "runtime/ini/parser.h"

#include <cctype>
#include <cstdlib>

#include "runtime/error/diagnostics.h"
#include "runtime/ini/configuration.h"
#include "runtime/request/symbols.h"
#include "runtime/value/conversions.h"

namespace phorc::ini {
namespace {

constexpr StringView kLabelEnds = "=\n\r\t;&|^$~(){}!\"[";

bool is_one_of(char c, StringView set) {
  return set.contains(c);
}

StringView trim(StringView text) {
  while (!text.empty() && is_one_of(text.front(), " \t")) text.remove_prefix(1);
  while (!text.empty() && is_one_of(text.back(), " \t")) text.remove_suffix(1);
  return text;
}

struct Keyword {
  StringView word;
  StringView token;
};

const Keyword* find_keyword(StringView word) {
  static constexpr Keyword kKeywords[] = {
      {"true", "BOOL_TRUE"}, {"on", "BOOL_TRUE"},  {"yes", "BOOL_TRUE"},   {"false", "BOOL_FALSE"},
      {"off", "BOOL_FALSE"}, {"no", "BOOL_FALSE"}, {"none", "BOOL_FALSE"}, {"null", "NULL_NULL"}};
  for (const Keyword& keyword : kKeywords) {
    if (equals_ignoring_case(word, keyword.word)) return &keyword;
  }
  return nullptr;
}

String constant_or_text(StringView word) {
  bool is_name = !is_digit(word[0]) &&
                 std::ranges::all_of(word, [](char c) { return std::isalnum(uint8_t(c)) || c == '_'; });
  const Constant* constant = is_name ? find_constant(word) : nullptr;
  return constant ? to_string(constant->value).take() : String(word);
}

// A decimal number, or else null.
Value typed_word(StringView word) {
  size_t digits_from = word[0] == '-';
  bool has_point = word.contains('.');
  if (word.find_first_not_of("0123456789.", digits_from) != StringView::npos || (has_point && digits_from))
    return {};

  Numeric numeric = parse_numeric(word);
  return numeric.is_numeric() && !numeric.overflow ? numeric.number : Value();
}

class Parser {
 public:
  Parser(StringView text, ScannerMode mode, Listener& listener)
      : rest_(text), mode_(mode), listener_(listener) {
    if (rest_.starts_with("\xEF\xBB\xBF")) rest_.remove_prefix(3);
  }

  std::optional<SyntaxError> run() {
    while (!rest_.empty() && !error_) statement();
    return error_;
  }

 private:
  enum class Context : uint8_t { Value, Section, Offset };
  static constexpr int kMaxDepth = 256;

  char peek(size_t ahead = 0) const { return ahead < rest_.size() ? rest_[ahead] : '\0'; }
  bool at_line_end() const { return rest_.empty() || is_one_of(peek(), "\r\n;"); }
  bool at_variable() const { return rest_.starts_with("${"); }

  StringView take(size_t count) {
    StringView taken = rest_.substr(0, count);
    for (size_t i = 0; i < taken.size(); ++i)
      line_ += taken[i] == '\n' || (taken[i] == '\r' && peek(i + 1) != '\n');
    rest_.remove_prefix(taken.size());
    return taken;
  }
  StringView take_until(StringView stops) { return take(rest_.find_first_of(stops)); }
  StringView take_blanks() { return take(rest_.find_first_not_of(" \t")); }
  bool accept(char c) { return peek() == c && !take(1).empty(); }

  void fail(StringView token, StringView expected = "") {
    if (error_) return;
    error_ = {
        format("syntax error, unexpected {}{}{}", token, expected.empty() ? "" : ", expecting ", expected),
        line_};
    rest_ = {};
  }

  void fail_here(StringView expected = "") {
    if (!at_line_end()) return fail(format("'{}'", peek()), expected);
    take_until("\r\n");
    take(rest_.starts_with("\r\n") ? 2 : 1);
    fail("END_OF_LINE", expected);
  }

  void statement() {
    take_blanks();
    if (at_line_end()) {
      take_until("\r\n");
      take(1);
    } else if (accept('[')) {
      section();
    } else {
      entry();
    }
  }

  void section() {
    String name = mode_ == ScannerMode::Raw ? String(unquoted(take_until("]\r\n")))
                                            : pieces(Context::Section).as_string();
    if (!accept(']')) return fail("end of file", "']'");
    listener_.section(name);
  }

  void entry() {
    StringView name = trim(take_until(kLabelEnds));
    if (name.empty()) return fail_here();
    Value offset = Value::undefined();
    if (accept('[')) {
      take_blanks();
      offset = pieces(Context::Offset);
      if (!accept(']')) return fail("end of file", "']'");
    } else if (const Keyword* keyword = find_keyword(name); keyword && !rest_.empty()) {
      return fail(keyword->token);
    }
    take_blanks();
    if (!accept('=')) {
      if (offset.is_undefined()) return;
      size_t label = std::min(rest_.find_first_of(kLabelEnds), rest_.size());
      if (label == rest_.size()) return fail("end of file", "'='");
      label > 0 ? fail("TC_LABEL", "'='") : fail_here("'='");
      return;
    }
    take_blanks();
    // A comment needs its line end, so nothing stands for the value here.
    if (peek() == ';' && rest_.find_first_of("\r\n") == StringView::npos) return fail("end of file");
    Value value = mode_ == ScannerMode::Raw ? Value(raw_value()) : whole_value();
    if (!error_) listener_.entry(name, offset, std::move(value));
  }

  static StringView unquoted(StringView text) {
    bool is_quoted = text.size() > 1 && is_one_of(text.front(), "\"'") && text.back() == text.front();
    return is_quoted ? text.substr(1, text.size() - 2) : text;
  }

  StringView raw_value() {
    StringView text = take_until("\r\n");
    size_t comment_from = text.starts_with('"') ? text.rfind('"') : 0;
    text = trim(text.substr(0, text.find(';', comment_from)));
    return text.starts_with('"') ? unquoted(text) : text;
  }

  Value whole_value() {
    if (at_line_end() || accept('\0')) return String();
    const Keyword* keyword = find_keyword(rest_.substr(0, word_length(Context::Value)));
    Value value = keyword ? keyword_value(*keyword) : expression(0);
    take_blanks();
    if (keyword && word_length(Context::Value))
      fail(std::isalpha(uint8_t(peek())) ? "TC_CONSTANT" : "TC_STRING");
    if (!at_line_end() && !accept('\0')) fail_here();
    return value;
  }

  Value keyword_value(const Keyword& keyword) {
    take(keyword.word.size());
    bool is_true = keyword.token == "BOOL_TRUE";
    if (mode_ != ScannerMode::Typed) return is_true ? "1" : "";
    return keyword.token == "NULL_NULL" ? Value() : Value(is_true);
  }

  static int operand(const Value& value) {
    return value.is_string() ? int(std::strtol(value.as_string().c_str(), nullptr, 10)) : int(to_int(value));
  }

  // The binary operators share one precedence.
  Value expression(int depth) {
    Value left = unary(depth);
    for (take_blanks(); is_one_of(peek(), "|&^"); take_blanks()) {
      char op = take(1)[0];
      int first = operand(left);
      int second = operand(unary(depth));
      left = String::of_int(op == '|' ? first | second : op == '&' ? first & second : first ^ second);
    }
    return left;
  }

  Value unary(int depth) {
    take_blanks();
    if (depth > kMaxDepth) fail_here();
    if (accept('~')) return String::of_int(~operand(unary(depth + 1)));
    if (accept('!')) return String::of_int(!operand(unary(depth + 1)));
    if (accept('(')) {
      Value inner = expression(depth + 1);
      if (!accept(')')) fail_here("'^' or '|' or '&' or ')'");
      return inner;
    }
    if (at_line_end() || is_one_of(peek(), "|&^)=")) fail_here();
    return pieces(Context::Value);
  }

  size_t word_length(Context context) const {
    StringView stops = context == Context::Value ? "= \t\n\r;&|^~()!\"'" : "\n\r;\"']";
    size_t length = 0;
    while (length < rest_.size() && !is_one_of(rest_[length], stops)) {
      if (rest_[length] == '$' && peek(length + 1) == '{') break;
      if (rest_[length] == '\0' && context == Context::Value) break;
      bool takes_next = rest_[length] == '$' || (context != Context::Value && rest_[length] == '\\');
      length += takes_next && length + 1 < rest_.size() ? 2 : 1;
    }
    return length;
  }

  // Words, quoted strings and variables, joined.
  Value pieces(Context context) {
    StringBuilder out;
    Value number;
    for (bool is_first = true;; is_first = false) {
      StringView blanks = take_blanks();
      // The text ends quietly at a quote that nothing closes.
      if (!is_first && peek() == '\'' && rest_.rfind('\'') == 0 && context == Context::Value) rest_ = {};
      size_t length = word_length(context);
      bool is_quote = peek() == '"';
      if (!length && !is_quote && peek() != '\'' && !at_variable()) {
        // Only a line end or a comment takes the blanks before it away.
        bool keeps_blanks = context == Context::Section || (rest_.empty() && !blanks.empty());
        if (keeps_blanks) out << blanks;
        if (keeps_blanks) number = Value();
        break;
      }
      number = Value();
      if (!is_quote) out << blanks;
      if (length) {
        StringView word = take(length);
        if (rest_.empty() && word.size() > 1 && word.ends_with('$')) word.remove_suffix(1);
        if (context == Context::Offset && peek() == ']') word = trim(word);
        if (const Keyword* keyword = find_keyword(word); keyword && context == Context::Value)
          fail(keyword->token);
        if (is_first && context == Context::Value && mode_ == ScannerMode::Typed) number = typed_word(word);
        out << (context == Context::Section ? String(word) : constant_or_text(word));
      } else if (accept('"')) {
        double_quoted(out);
      } else if (accept('\'')) {
        out << take_until("'");
        if (!accept('\'')) fail("end of file");
      } else {
        variable(out);
      }
    }
    return number.is_null() ? Value(out.take()) : number;
  }

  void double_quoted(StringBuilder& out) {
    while (!accept('"')) {
      if (rest_.empty()) return fail("end of file", "TC_DOLLAR_CURLY or TC_QUOTED_STRING or '\"'");
      if (at_variable()) {
        variable(out);
        continue;
      }
      // A path may end in a backslash, as in "C:\temp\".
      bool ends_path = peek(1) == '"' && (rest_.size() == 2 || is_one_of(peek(2), "\r\n"));
      if (peek() == '\\' && is_one_of(peek(1), "\\\"$") && !ends_path) take(1);
      out << take(1);
    }
    take_blanks();
  }

  void variable(StringBuilder& out) {
    take(2);
    String name = trim(take_until(kLabelEnds));
    if (name.empty()) return rest_.empty() ? fail("end of file", "TC_VARNAME") : fail_here("TC_VARNAME");
    if (!accept('}')) return fail("end of file", "'}'");
    const Value* configured = configured_value(name);
    if (configured && configured->is_string()) {
      out << configured->as_string();
    } else if (const char* value = std::getenv(name.c_str())) {
      out << value;
    }
  }

  StringView rest_;
  ScannerMode mode_;
  Listener& listener_;
  Int line_ = 1;
  std::optional<SyntaxError> error_;
};

}  // namespace

std::optional<SyntaxError> parse(StringView text, ScannerMode mode, Listener& listener) {
  return Parser(text, mode, listener).run();
}

void store_entry(Array& entries, const String& name, const Value& offset, Value value) {
  if (offset.is_undefined()) return entries.set(name, std::move(value));
  Value& list = entries.place(name);
  if (!list.is_array()) list = Array();
  if (offset.as_string().empty()) {
    list.as_array().append(std::move(value));
  } else {
    list.as_array().set(offset.as_string(), std::move(value));
  }
}

}  // namespace phorc::ini
