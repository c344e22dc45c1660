// Text, comments, CDATA sections and processing instructions. Offsets count characters.
#include "extensions/dom/character_data.stub.h"
#include "extensions/dom/node.h"

namespace phorc::dom {
namespace {

bool is_continuation(char byte) {
  return (byte & 0xC0) == 0x80;
}

// The bytes that the first `count` characters take; nothing if there are fewer.
std::optional<size_t> size_of_characters(StringView text, Int count) {
  size_t size = 0;
  for (; count > 0 && size < text.size(); --count) {
    do {
      ++size;
    } while (size < text.size() && is_continuation(text[size]));
  }
  return count == 0 ? std::optional(size) : std::nullopt;
}

struct Cut {
  StringView before;
  StringView inside;
  StringView after;
};

// Nothing if the range is invalid. It may reach past the end.
std::optional<Cut> cut(const xmlNode* node, Int offset, Int count) {
  StringView text = view(node->content);
  std::optional<size_t> start = size_of_characters(text, offset);
  if (!start || count < 0 || !fits(count)) return std::nullopt;
  StringView rest = text.substr(*start);
  size_t size = size_of_characters(rest, count).value_or(rest.size());
  return Cut{text.substr(0, *start), rest.substr(0, size), rest.substr(size)};
}

Result<bool> replace_range(const Object& self, Int offset, Int count, const String& data) {
  xmlNode* node = TRY(node_of(self));
  std::optional<Cut> parts = cut(node, offset, count);
  if (!parts) return to_bool(TRY(refuse(node, Problem::IndexSize)));
  set_text(node, format("{}{}{}", parts->before, data.c_str(), parts->after));
  return true;
}

Result<Value> read_length(xmlNode* node) {
  return std::ranges::count_if(view(node->content), [](char byte) { return !is_continuation(byte); });
}

Result<Value> read_whole_text(xmlNode* node) {
  while (node->prev && is_text(node->prev)) node = node->prev;
  StringBuilder text;
  for (; node && is_text(node); node = node->next) text << view(node->content);
  return text.take();
}

constexpr Accessor kData[] = {{"data", read_content, write_content}, {"length", read_length}};
constexpr Accessor kText[] = {{"wholeText", read_whole_text}};
constexpr Accessor kInstruction[] = {{"target", read_plain_name}, {"data", read_content, write_content}};
constexpr Accessors kDataProperties = kData;
constexpr Accessors kTextProperties = kText;
constexpr Accessors kInstructionProperties = kInstruction;

}  // namespace
}  // namespace phorc::dom

namespace phorc::ext {

using namespace dom;

const NativeType DOMCharacterData_type = native_type_of<NodeWith<&kDataProperties, &kChildNodeProperties>>();
const NativeType DOMText_type =
    native_type_of<NodeWith<&kTextProperties, &kDataProperties, &kChildNodeProperties>>();
const NativeType DOMProcessingInstruction_type = native_type_of<NodeWith<&kInstructionProperties>>();

Result<bool> DOMCharacterData_appendData(const Object& self, const String& data) {
  xmlTextConcat(TRY(node_of(self)), xml(data), int(std::min<size_t>(data.size(), INT_MAX)));
  return true;
}

Result<Value> DOMCharacterData_substringData(const Object& self, Int offset, Int count) {
  xmlNode* node = TRY(node_of(self));
  std::optional<Cut> parts = cut(node, offset, count);
  return parts ? parts->inside : refuse(node, Problem::IndexSize);
}

Result<bool> DOMCharacterData_insertData(const Object& self, Int offset, const String& data) {
  return replace_range(self, offset, 0, data);
}

Result<bool> DOMCharacterData_deleteData(const Object& self, Int offset, Int count) {
  return replace_range(self, offset, count, String());
}

Result<bool> DOMCharacterData_replaceData(const Object& self, Int offset, Int count, const String& data) {
  return replace_range(self, offset, count, data);
}

Status DOMText_construct(const Object& self, const String& data) {
  return initialize(self, xmlNewText(xml(data)));
}

Result<bool> DOMText_isWhitespaceInElementContent(const Object& self) {
  return xmlIsBlankNode(TRY(node_of(self))) != 0;
}

Result<Value> DOMText_splitText(const Object& self, Int offset) {
  xmlNode* node = TRY(node_of(self));
  if (offset < 0) return argument_error(1, "must be greater than or equal to 0");
  std::optional<Cut> parts = cut(node, offset, 0);
  if (!parts) return false;
  NodeRef rest(xmlNewDocText(node->doc, xml(String(parts->after))));
  set_text(node, parts->before);
  if (node->parent) insert(node->parent, rest.get(), node->next);
  return wrap(rest.get());
}

Status DOMComment_construct(const Object& self, const String& data) {
  return initialize(self, xmlNewComment(xml(data)));
}

Status DOMCdataSection_construct(const Object& self, const String& data) {
  return initialize(self, xmlNewCDataBlock(nullptr, xml(data), xmlStrlen(xml(data))));
}

Status DOMProcessingInstruction_construct(const Object& self, const String& name, const String& value) {
  if (!is_valid_name(name)) return throw_problem(Problem::InvalidCharacter);
  return initialize(self, xmlNewPI(xml(name), passed_argument_count() > 1 ? xml(value) : nullptr));
}

}  // namespace phorc::ext
