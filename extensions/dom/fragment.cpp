#include <libxml/parser.h>

#include "extensions/dom/fragment.stub.h"
#include "extensions/dom/object.h"

namespace phorc::ext {

using namespace dom;

const NativeType DOMDocumentFragment_type = native_type_of<NodeWith<&kParentNodeProperties>>();

Status DOMDocumentFragment_construct(const Object& self) {
  return initialize(self, xmlNewDocFragment(nullptr));
}

Result<bool> DOMDocumentFragment_appendXML(const Object& self, const String& data) {
  NodeRef fragment(TRY(node_of(self)));
  if (is_read_only(fragment.get())) return to_bool(TRY(refuse(fragment.get(), Problem::ReadOnly)));
  Reporting reporting;
  xmlNode* list = nullptr;
  if (xmlParseBalancedChunkMemory(fragment.get()->doc, nullptr, nullptr, 0, xml(data), &list) != 0)
    return false;
  while (list) insert(fragment.get(), std::exchange(list, list->next));
  return true;
}

}  // namespace phorc::ext
