#include <libxml/parser.h>

#include "extensions/simplexml/element.h"
#include "extensions/simplexml/simplexml.stub.h"
#include "runtime/request/symbols.h"

namespace phorc::simplexml {
namespace {

Result<Class*> class_argument(const Value& name) {
  static constinit BuiltinClass base{"SimpleXMLElement"};
  if (name.is_null()) return &*base;
  Class* cls = TRY(load_class(name.as_string()));
  if (cls && cls->is_a(*base)) return cls;
  return argument_type_error(2, "must be a class name derived from SimpleXMLElement or null, {} given",
                             name.as_string());
}

// The root element. Nothing if the source is not well formed.
std::optional<NodeRef> parse(const String& source, bool is_url, int options) {
  Reporting reporting;
  NodeRef document(is_url ? xmlReadFile(source.c_str(), nullptr, options)
                          : xmlReadMemory(source.data(), int(source.size()), nullptr, nullptr, options));
  if (!document.get()) return std::nullopt;
  return NodeRef(xmlDocGetRootElement(document.get()->doc));
}

Result<Value> make_root(Class& cls, const NodeRef& root, NamespaceFilter filter) {
  Object object = TRY(instantiate(cls));
  object.native<Element>().node = root;
  object.native<Element>().is_rootless = !root.get();
  object.native<Element>().filter = std::move(filter);
  return object;
}

Result<Value> load(const String& source, bool is_url, const Value& class_name, Int options,
                   NamespaceFilter filter) {
  Class* cls = TRY(class_argument(class_name));
  if (!fits(Int(source.size()))) return argument_error(1, "is too long");
  if (!fits(options)) return argument_error(3, is_url ? "is too long" : "is too large");
  std::optional<NodeRef> root = parse(source, is_url, int(options));
  return root ? make_root(*cls, *root, std::move(filter)) : false;
}

}  // namespace
}  // namespace phorc::simplexml

namespace phorc::ext {

using namespace simplexml;

Result<Value> simplexml_load_file(const String& filename, const Value& class_name, Int options,
                                  const String& filter, bool is_prefix) {
  if (has_nul(filename)) return argument_error(1, "must not contain any null bytes");
  return load(filename, true, class_name, options, {filter, is_prefix});
}

Result<Value> simplexml_load_string(const String& data, const Value& class_name, Int options,
                                    const String& filter, bool is_prefix) {
  return load(data, false, class_name, options, {filter, is_prefix});
}

Result<Value> simplexml_import_dom(const Object& node, const Value& class_name) {
  Class* cls = TRY(class_argument(class_name));
  xmlNode* imported = TRY(exported_node_of(node));
  if (!imported) return argument_type_error(1, "must be a valid XML node");
  if (!imported->doc) {
    warn("Imported Node must have associated Document");
    return Value();
  }
  if (is_document(imported)) imported = xmlDocGetRootElement(imported->doc);
  if (imported && is_element(imported)) return make_root(*cls, NodeRef(imported), {});
  warn("Invalid Nodetype to import");
  return Value();
}

Status SimpleXMLElement_construct(const Object& self, const String& data, Int options, bool is_url,
                                  const String& filter, bool is_prefix) {
  if (!fits(Int(data.size()))) return argument_exception("Exception", 1, "is too long");
  if (!fits(options)) return argument_exception("Exception", 2, "is invalid");
  if (is_url && has_nul(data)) return argument_error(1, "must not contain any null bytes");
  std::optional<NodeRef> root = parse(data, is_url, int(options));
  if (!root) return throw_exception("Exception", "String could not be parsed as XML");
  self.native<Element>().node = *root;
  self.native<Element>().is_rootless = !root->get();
  self.native<Element>().filter = {filter, is_prefix};
  return {};
}

}  // namespace phorc::ext
