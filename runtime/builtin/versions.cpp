#include "runtime/builtin/versions.h"

#include "parser/language_level.h"

namespace phorc {
namespace {

using namespace bytecode;

// The rest of the tag's line.
std::string_view text_after(const Unit& stub, LiteralId doc_comment, std::string_view tag) {
  std::string_view text = doc_comment == kNone ? "" : stub.string(doc_comment);
  size_t start = text.find(tag);
  if (start == std::string_view::npos) return {};
  text.remove_prefix(start + tag.size());
  text = text.substr(0, std::min(text.find('\n'), text.find("*/")));
  return text.substr(0, text.find_last_not_of(' ') + 1);
}

std::optional<LanguageLevel> level_after(const Unit& stub, LiteralId doc_comment, std::string_view tag) {
  return parse_language_level(text_after(stub, doc_comment, tag).substr(0, 3));
}

}  // namespace

bool exists_at_level(const Unit& stub, LiteralId doc_comment) {
  if (doc_comment == kNone) return true;
  std::optional<LanguageLevel> since = level_after(stub, doc_comment, "@since ");
  std::optional<LanguageLevel> before = level_after(stub, doc_comment, "@before ");
  return (!since || language_level >= *since) && (!before || language_level < *before);
}

uint32_t flags_at_level(const Unit& stub, LiteralId doc_comment, uint32_t flags) {
  if (!(flags & kDeprecated)) return flags;
  std::optional<LanguageLevel> since = level_after(stub, doc_comment, "@deprecated ");
  return since && language_level < *since ? flags & ~kDeprecated : flags;
}

DeprecationTag deprecation_tag(const Unit& stub, LiteralId doc_comment) {
  std::string_view text = text_after(stub, doc_comment, "@deprecated ");
  if (text.size() < 3 || text[1] != '.') return {};
  return {text.substr(0, 3), text.substr(std::min<size_t>(4, text.size()))};
}

std::string_view no_discard_tag(const Unit& stub, LiteralId doc_comment) {
  return text_after(stub, doc_comment, "@no-discard ");
}

}  // namespace phorc
