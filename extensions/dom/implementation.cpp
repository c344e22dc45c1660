#include "extensions/dom/implementation.stub.h"
#include "extensions/dom/namespaces.h"
#include "extensions/dom/node.h"
#include "extensions/standard/empty_argument.h"

namespace phorc::ext {

using namespace dom;

Status DOMImplementation_getFeature(const Object&, const String&, const String&) {
  return throw_error("Not yet implemented");
}

Result<bool> DOMImplementation_hasFeature(const Object&, const String& feature, const String& version) {
  return has_feature(feature, version);
}

Result<Value> DOMImplementation_createDocumentType(const Object&, const String& name, const String& public_id,
                                                   const String& system_id) {
  if (name.empty()) return refuse_empty(1);
  if (name.view().contains("%00")) {
    warn("URI must not contain percent-encoded NUL bytes");
    return false;
  }
  return wrap(as_node(
      xmlCreateIntSubset(nullptr, xml(name), null_if_empty(xml(public_id)), null_if_empty(xml(system_id)))));
}

Result<Value> DOMImplementation_createDocument(const Object&, const Value& namespace_, const String& name,
                                               const Value& doctype) {
  xmlNode* subset = TRY(optional_node_of(doctype));
  if (subset && subset->doc) return throw_problem(Problem::WrongDocument);
  NodeRef document(xmlNewDoc(nullptr));
  NodeRef root;
  if (!name.empty()) {
    if (auto problem = problem_with_name(name, true)) return throw_problem(*problem);
    root = make_element(document.get()->doc, name, null_if_empty(xml_or_null(namespace_)), nullptr);
    if (!root.get()) return throw_problem(Problem::Namespace);
  }
  for (xmlNode* child : {subset, root.get()}) {
    if (child) insert(document.get(), child);
  }
  return wrap(document.get());
}

}  // namespace phorc::ext
