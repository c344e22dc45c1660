#include "extensions/libxml/xpath.h"

#include <list>

#include "extensions/dom/collections.h"
#include "extensions/dom/xpath.stub.h"

namespace phorc::dom {
namespace {

constexpr const char* kPhpNamespace = "http://php.net/xpath";

// Their values come from XPath::read and XPath::write.
constexpr Accessor kNames[] = {
    {"document"},
    {"registerNodeNamespaces", nullptr, [](xmlNode*, const Value&) { return Status(); }},
};
constexpr Accessors kNameGroup = kNames;
constexpr PropertyGroups kGroups = {&kNameGroup};

class XPath final : public DomObject {
 public:
  XPath() = default;
  // A clone has no document.
  XPath(const XPath&) : XPath() {}

  NodeRef document;
  bool sees_node_namespaces = false;
  Array namespaces;  // By prefix.
  bool calls_php = false;
  std::optional<Array> allowed_functions;  // As keys.
  // Costly to make. An evaluation takes it away, so that a nested one makes its own.
  XPathContext idle_context;

 private:
  const PropertyGroups& groups() const override { return kGroups; }
  const Class& own_class() const override { return *object_of(*this)->cls; }

  Result<Value> read(const Accessor& accessor) override {
    if (accessor.write) return sees_node_namespaces;
    return document.get() ? wrap(document.get()) : throw_problem(Problem::InvalidState);
  }

  Status write(const Accessor&, const Value& value) override {
    sees_node_namespaces = value.as_bool();
    return {};
  }
};

Result<Array> wrap_all(const xmlXPathObject& set) {
  Array objects = Array::list(nodes_in(set).size());
  for (xmlNode* node : nodes_in(set)) {
    // In a node set, a declaration's `next` is its element.
    const auto* declaration = reinterpret_cast<xmlNs*>(node);
    objects.append(TRY(node->type == XML_NAMESPACE_DECL
                           ? wrap_namespace(as_node(declaration->next), *declaration)
                           : wrap(node)));
  }
  return objects;
}

Value scalar_of(xmlXPathObject& value) {
  if (value.type == XPATH_BOOLEAN) return value.boolval != 0;
  if (value.type == XPATH_NUMBER) return value.floatval;
  return take(xmlXPathCastToString(&value));
}

// One evaluation, and the PHP functions that it calls.
class Evaluation {
 public:
  explicit Evaluation(XPath& xpath) : xpath_(xpath), document_(xpath.document.get()->doc) {
    walks_.emplace_back(document_);
    context_ = xpath.idle_context ? std::move(xpath.idle_context) : make_context();
    context_->doc = document_;
    context_->userData = this;
    for (auto [prefix, uri] : xpath.namespaces)
      xmlXPathRegisterNs(context_.get(), xml(prefix.to_string()), xml(uri.as_string()));
  }
  Evaluation(const Evaluation&) = delete;
  ~Evaluation() {
    if (xpath_.document.get() == as_node(document_)) xpath_.idle_context = std::move(context_);
  }

  XPathValue run(const String& expression, xmlNode* node, bool sees_namespaces) {
    return evaluate_xpath(*context_, expression, node, sees_namespaces);
  }

 private:
  static XPathContext make_context() {
    XPathContext context(xmlXPathNewContext(nullptr));
    xmlXPathRegisterFuncNS(context.get(), xml("function"), xml(kPhpNamespace), on_call<false>);
    xmlXPathRegisterFuncNS(context.get(), xml("functionString"), xml(kPhpNamespace), on_call<true>);
    return context;
  }

  template <bool kPassesStrings>
  static void on_call(xmlXPathParserContext* parser, int count) {
    auto& self = *static_cast<Evaluation*>(parser->context->userData);
    Vector<XPathValue> operands(count);
    for (int i = count; i-- > 0;) operands[i].reset(valuePop(parser));
    if (!self.xpath_.calls_php)
      return on_message(nullptr, "xmlExtFunctionTest: PHP Object did not register PHP functions\n");
    Result<xmlXPathObject*> result = self.call_php(operands, kPassesStrings);
    if (result.failed()) {
      parser->error = XPATH_EXPR_ERROR;
    } else {
      valuePush(parser, *result);
    }
  }

  Result<xmlXPathObject*> call_php(std::span<XPathValue> operands, bool passes_strings) {
    if (operands.empty()) return throw_error("Function name must be passed as the first argument");
    Vector<Value> arguments;
    for (const XPathValue& operand : operands.subspan(1)) {
      bool as_nodes = operand->type == XPATH_NODESET && !passes_strings;
      arguments.push_back(as_nodes ? TRY(wrap_all(*operand)) : scalar_of(*operand));
    }
    if (!operands[0]->stringval) return type_error("Handler name must be a string");
    String name = view(operands[0]->stringval);
    Callable function = resolve_callable(name);
    if (!function) return throw_error("Unable to call handler {}()", name);
    if (xpath_.allowed_functions && !xpath_.allowed_functions->contains(name))
      return throw_error("Not allowed to call handler '{}()'.", name);
    uint32_t detached_before = count_detached_attributes();
    Value result = TRY(call(function, arguments));
    if (!result.is_object() && !result.is_bool()) result = TRY(to_string(result));
    // The evaluation may hold any attribute in a node set.
    if (count_detached_attributes() != detached_before)
      return throw_error("Cannot continue an XPath evaluation after its handler has removed an attribute");
    return to_xpath(result);
  }

  uint32_t count_detached_attributes() const {
    uint32_t count = 0;
    for (const Walking& walk : walks_) count += walk.document().detached_attribute_count;
    return count;
  }

  Result<xmlXPathObject*> to_xpath(const Value& value) {
    if (value.is_bool()) return xmlXPathNewBoolean(value.as_bool());
    if (!value.is_object()) return xmlXPathNewString(xml(value.as_string()));
    if (!dynamic_cast<NodeObject*>(value.as_object()->native()))
      return type_error("A PHP Object cannot be converted to a XPath-string");
    xmlNode* node = TRY(node_of(value.as_object()));
    TRY(check_has_position(node));
    // Without a document, nothing would keep the nodes below it.
    if (!node->doc) node = xmlDocCopyNode(node, document_, 1);
    if (!node || !node->doc) return throw_problem(Problem::WrongDocument);
    returned_.emplace_back(node);
    if (node->doc != document_) walks_.emplace_back(node->doc);
    return xmlXPathNewNodeSet(node);
  }

  XPath& xpath_;
  xmlDoc* document_;
  XPathContext context_;
  std::list<Walking, heap::Allocator<Walking>> walks_;
  Vector<NodeRef> returned_;
};

Result<XPath*> constructed(const Object& self) {
  auto& xpath = self.native<XPath>();
  if (!xpath.document.get()) return throw_error("Invalid XPath Context");
  return &xpath;
}

Result<Value> evaluate(const Object& self, const String& expression, const Value& context,
                       bool sees_namespaces, bool wants_nodes) {
  XPath& xpath = *TRY(constructed(self));
  xmlDoc* document = xpath.document.get()->doc;
  xmlNode* node = context.is_null() ? xmlDocGetRootElement(document) : TRY(node_of(context.as_object()));
  if (node && node->doc != document) return throw_error("Node from wrong document");
  if (passed_argument_count() < 3) sees_namespaces = xpath.sees_node_namespaces;

  Reporting reporting;
  Evaluation evaluation(xpath);
  XPathValue value = evaluation.run(expression, node, sees_namespaces);
  TRY(check_exception());
  if (!value) return false;
  if (!wants_nodes && value->type != XPATH_NODESET) return scalar_of(*value);
  return make_node_list(TRY(wrap_all(*value)));
}

}  // namespace
}  // namespace phorc::dom

namespace phorc::ext {

using namespace dom;

const NativeType DOMXPath_type = native_type_of<XPath>();

Status DOMXPath_construct(const Object& self, const Object& document, bool sees_node_namespaces) {
  auto& xpath = self.native<XPath>();
  xpath.document = NodeRef(TRY(node_of(document)));
  xpath.sees_node_namespaces = sees_node_namespaces;
  xpath.namespaces = {};
  xpath.idle_context.reset();
  return {};
}

Result<Value> DOMXPath_evaluate(const Object& self, const String& expression, const Value& context,
                                bool sees_namespaces) {
  return dom::evaluate(self, expression, context, sees_namespaces, false);
}

Result<Value> DOMXPath_query(const Object& self, const String& expression, const Value& context,
                             bool sees_namespaces) {
  return dom::evaluate(self, expression, context, sees_namespaces, true);
}

Result<bool> DOMXPath_registerNamespace(const Object& self, const String& prefix, const String& uri) {
  XPath& xpath = *TRY(constructed(self));
  if (!prefix.empty()) xpath.namespaces.set(prefix, uri);
  return !prefix.empty();
}

Status DOMXPath_registerPhpFunctions(const Object& self, const Value& restrict) {
  auto& xpath = self.native<XPath>();
  Array names = restrict.is_null() ? Array() : xpath.allowed_functions.value_or(Array());
  for (auto [key, name] : to_array(restrict)) names.set(TRY(to_string(name)), true);
  xpath.calls_php = true;
  xpath.allowed_functions = restrict.is_null() ? std::nullopt : std::optional(names);
  return {};
}

Result<String> DOMXPath_quote(Class&, const String& str) {
  Vector<String> parts;
  StringView rest = str;
  do {
    // XPath has no escapes, so each part ends before it would hold both kinds of quote.
    size_t apostrophe = std::min(rest.find('\''), rest.size());
    size_t quote = std::min(rest.find('"'), rest.size());
    StringView part = rest.substr(0, std::max(apostrophe, quote));
    parts.push_back(format("{0}{1}{0}", apostrophe >= quote ? "'" : "\"", part));
    rest.remove_prefix(part.size());
  } while (!rest.empty());
  if (parts.size() == 1) return parts[0];
  StringBuilder out;
  for (const String& part : parts) out << (out.size() == 0 ? "concat(" : ",") << part;
  return (out << ')').take();
}

}  // namespace phorc::ext
