#include "compiler/declarations/stub_tags.h"
#include "compiler/member_flags.h"

namespace phorc::compiler {
namespace {

struct Tag {
  std::string_view text;
  uint32_t flag;
};

constexpr Tag kTags[] = {
    {"@pure", kPure},
    {"@read-only", kPure},  // Of a property.
    {"@tentative-return-type", kTentativeReturn},
    {"@deprecated", kDeprecated},
    {"@no-discard", kNoDiscard},
    {"@not-serializable", kNotSerializable},
    {"@strict-properties", kStrictProperties},
};

bool has_tag(std::string_view comment, std::string_view tag) {
  constexpr std::string_view kEnders = " \t\r\n*";
  for (size_t at = comment.find(tag); at != std::string_view::npos; at = comment.find(tag, at + 1)) {
    if (comment.find_first_of(kEnders, at + tag.size()) == at + tag.size()) return true;
  }
  return false;
}

}  // namespace

uint32_t stub_flags(const Context& context, const Node* declaration) {
  if (!context.is_stub()) return 0;
  uint32_t flags = 0;
  for (const Tag& tag : kTags) {
    if (has_tag(declaration->doc_comment, tag.text)) flags |= tag.flag;
  }
  return flags;
}

bool is_named_as_keyword(const Context& context, const Node* function) {
  return context.is_stub() && has_tag(function->doc_comment, "@keyword");
}

bool prefers_reference(const Context& context, const Node* function, std::string_view parameter) {
  return context.is_stub() && has_tag(function->doc_comment, fmt::format("@prefer-ref ${}", parameter));
}

}  // namespace phorc::compiler
