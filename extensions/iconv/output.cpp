// ob_iconv_handler, which is a name for ob_start() but not a function.
#include "extensions/iconv/converter.h"
#include "extensions/iconv/settings.h"
#include "extensions/standard/output/content_type.h"
#include "runtime/output/handler_alias.h"

namespace phorc::charsets {
namespace {

struct Conversion {
  bool is_too_late = false;  // Some of the response has left in the internal encoding.
  String unfinished;         // The start of a character that the next chunk completes.
};
constinit RequestLocal<Conversion> conversion;

void announce(StringView encoding) {
  std::optional<String> type = chosen_media_type();
  if (type && !equals_ignoring_case(type->view().substr(0, 5), "text/")) return;
  StringView charset = encoding.substr(0, encoding.find("//"));
  ignore(ext::header(format("Content-Type:{}; charset={}", type.value_or(default_media_type()), charset),
                     true, 0));
}

String convert_output(const String& chunk, int phase) {
  if (phase & output::kStart) conversion->is_too_late = response->is_sent;
  if (conversion->is_too_late) return chunk;
  String from = configured_name(EncodingUse::Internal);
  String to = configured_name(EncodingUse::Output);
  bool is_dropped = phase & output::kClean && phase & output::kFinal;
  if (phase & output::kStart && !is_dropped) announce(to);
  String text = String::concat(std::exchange(conversion->unfinished, {}), chunk);
  if (text.empty()) return text;
  StringView rest = text;
  StringBuilder out;
  Converter converter(from, to);
  Problem problem = converter.convert(rest, out);
  if (converter.is_open()) converter.finish(out);
  if (problem == Problem::Incomplete && !(phase & (output::kFinal | output::kClean))) {
    conversion->unfinished = rest;
  } else {
    report(problem, from, to);
  }
  return out.take();
}

output::HandlerAlias registration("ob_iconv_handler", convert_output);

}  // namespace
}  // namespace phorc::charsets
