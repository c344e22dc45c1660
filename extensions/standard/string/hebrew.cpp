// Hebrew text in ISO 8859-8, from the order in which it is read to the order in which it is seen.
#include "extensions/standard/string/hebrew.stub.h"

#include "extensions/standard/string/bytes.h"

namespace phorc::ext {
namespace {

bool is_hebrew(char c) {
  return uint8_t(c) >= 0xE0 && uint8_t(c) <= 0xFA;
}

bool is_blank(char c) {
  return c == ' ' || c == '\t';
}

bool is_newline(char c) {
  return c == '\n' || c == '\r';
}

// It takes the direction of its surroundings.
bool is_neutral(char c) {
  return is_blank(c) || (c > ' ' && c < 0x7F && !ascii::is_alphanumeric(c));
}

char mirrored(char c) {
  constexpr StringView kPairs = "()[]<>\\/{}";
  size_t position = kPairs.find(c);
  return position == kNotFound ? c : kPairs[position ^ 1];
}

// The whole text as one line that runs from right to left, in which Latin runs keep their own order.
String reorder(StringView text) {
  String visual = String::uninitialized(text.size());
  char* target = visual.mutable_data() + text.size();
  size_t last = 0;
  bool is_hebrew_run = is_hebrew(text[0]);
  for (size_t start = 0; start < text.size(); start = last + 1, is_hebrew_run = !is_hebrew_run) {
    auto continues = [&](char c) {
      return is_hebrew_run ? is_hebrew(c) || is_neutral(c) || c == '\n' : !is_hebrew(c) && c != '\n';
    };
    while (last + 1 < text.size() && continues(text[last + 1])) ++last;
    while (!is_hebrew_run && last > start && is_neutral(text[last]) && text[last] != '/' && text[last] != '-')
      --last;
    StringView run = text.substr(start, last + 1 - start);
    target -= run.size();
    for (size_t i = 0; i < run.size(); ++i)
      target[i] = is_hebrew_run ? mirrored(run[run.size() - 1 - i]) : run[i];
  }
  return visual;
}

// Where the line that ends at `last` starts: at the break before it, or at a blank if it is too long.
size_t line_start(StringView visual, size_t last, Int width) {
  size_t start = last;
  while (start > 0 && (width == 0 || Int(last - start) < width)) {
    if (!is_newline(visual[--start])) continue;
    while (start > 0 && is_newline(visual[start - 1])) --start;
    break;
  }
  if (width <= 0 || Int(last - start) < width) return start;
  size_t gap = visual.substr(0, last).find_first_of(" \t\r\n", start);
  return gap == kNotFound ? start : gap;
}

}  // namespace

Result<String> hebrev(const String& string, Int max_chars_per_line) {
  if (string.empty()) return string;
  String visual = reorder(string);
  StringBuilder out;
  for (size_t end = visual.size(); end > 0;) {
    size_t start = line_start(visual, end - 1, max_chars_per_line);
    if (is_blank(visual[start])) visual.mutable_data()[start] = '\n';
    StringView line = visual.view().substr(start, end - start);
    size_t breaks = std::min(line.find_first_not_of("\r\n"), line.size());
    out << line.substr(breaks) << line.substr(0, breaks);
    end = start;
  }
  return out.take();
}

}  // namespace phorc::ext
