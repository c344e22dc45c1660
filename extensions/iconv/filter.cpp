// The convert.iconv.* stream filters.
#include "runtime/stream/filter.h"

#include "extensions/iconv/converter.h"
#include "runtime/error/diagnostics.h"

namespace phorc::charsets {
namespace {

class ConvertingFilter final : public StreamFilter {
 public:
  ConvertingFilter(StringView from, StringView to) : from_(from), to_(to), converter_(from, to) {}

  bool is_open() const { return converter_.is_open(); }

  FilterStatus run(FilterPass& pass) override {
    StringBuilder out;
    for (const String& bucket : pass.input) {
      String text = unfinished_.empty() ? bucket : String::concat(unfinished_, bucket);
      StringView rest = text;
      if (converter_.convert(rest, out) == Problem::Illegal) return fail();
      unfinished_ = rest;
    }
    if (pass.flush != FilterFlush::None) {
      if (pass.flush == FilterFlush::Closing && !unfinished_.empty()) return fail();
      converter_.finish(out);
    }
    if (out.size() == 0) return FilterStatus::FeedMe;
    pass.output.push_back(out.take());
    return FilterStatus::PassOn;
  }

 private:
  FilterStatus fail() const {
    builtin_warning(R"(iconv stream filter ("{}"=>"{}"): invalid multibyte sequence)", from_, to_);
    return FilterStatus::Fatal;
  }

  String from_;
  String to_;
  Converter converter_;
  String unfinished_;  // The start of a character that the next bucket completes.
};

// The name ends in "FROM/TO" or "FROM.TO".
Value make_converting_filter(const String& name, const Value&) {
  StringView names = name.view().substr(std::min(name.size(), StringView("convert.iconv.").size()));
  size_t divider = names.find_first_of("/.");
  if (divider >= kNameLimit || names.size() - divider > kNameLimit) return {};
  Value filter = make_cell<ConvertingFilter>(names.substr(0, divider), names.substr(divider + 1));
  return as_cell<ConvertingFilter>(filter).is_open() ? filter : Value();
}

BuiltinFilter registration("convert.iconv.*", make_converting_filter);

}  // namespace
}  // namespace phorc::charsets
