#include "extensions/dom/namespace_node.stub.h"
#include "extensions/dom/object.h"
#include "runtime/request/symbols.h"

namespace phorc::dom {
namespace {

// Their values come from NamespaceNode::read.
constexpr Accessor kNames[] = {{"nodeName"},  {"nodeValue"},    {"nodeType"},      {"prefix"},
                               {"localName"}, {"namespaceURI"}, {"ownerDocument"}, {"parentNode"}};
constexpr Accessors kNameGroup = kNames;
constexpr PropertyGroups kGroups = {&kNameGroup};

// A copy of a declaration, which is not a node in the library.
class NamespaceNode final : public DomObject {
 public:
  Object element;
  String prefix;
  String uri;

  void visit(Visitor& visitor) const override { visitor(element); }

 private:
  const PropertyGroups& groups() const override { return kGroups; }
  const Class& own_class() const override { return *object_of(*this)->cls; }

  Result<Value> read(const Accessor& accessor) override {
    if (!element) return throw_problem(Problem::InvalidState);
    StringView name = accessor.name;
    if (name == "nodeName") return prefix.empty() ? "xmlns" : String::concat("xmlns:", prefix);
    if (name == "nodeType") return Int(XML_NAMESPACE_DECL);
    if (name == "prefix") return prefix;
    if (name == "localName") return prefix.empty() ? "xmlns" : prefix;
    if (name == "ownerDocument") return wrap(as_node(TRY(raw_document_of(element))));
    if (name == "parentNode") return element;
    return uri;
  }
};

}  // namespace

Result<Value> wrap_namespace(xmlNode* element, const xmlNs& declaration) {
  static constinit BuiltinClass cls{"DOMNameSpaceNode"};
  NamespaceNode state;
  state.prefix = view(declaration.prefix);
  state.uri = view(declaration.href);
  state.element = TRY(wrap_object(element));
  Object object = TRY(instantiate(*cls));
  object.native<NamespaceNode>() = state;
  return object;
}

}  // namespace phorc::dom

namespace phorc::ext {

const NativeType DOMNameSpaceNode_type = native_type_of<dom::NamespaceNode>();

Result<Array> DOMNameSpaceNode_sleep(const Object& self) {
  return dom::refuse_serialization(self, false);
}

Status DOMNameSpaceNode_wakeup(const Object& self) {
  return dom::refuse_serialization(self, true);
}

}  // namespace phorc::ext
