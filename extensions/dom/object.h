#pragma once

#include "extensions/libxml/errors.h"
#include "extensions/libxml/holder.h"
#include "extensions/libxml/tree.h"
#include "parser/language_level.h"
#include "runtime/object/native_properties.h"

// The objects of the DOM classes, and their computed properties.
namespace phorc::dom {

using namespace libxml;

inline constexpr StringView kXmlnsNamespace = "http://www.w3.org/2000/xmlns/";

// DOMException's codes.
enum class Problem : uint8_t {
  IndexSize = 1,
  Hierarchy = 3,
  WrongDocument = 4,
  InvalidCharacter = 5,
  ReadOnly = 7,
  NotFound = 8,
  InvalidState = 11,
  Syntax = 12,
  Namespace = 14,
};
Failure throw_problem(Problem problem);
// Throws, or warns and gives false if the node's document has strictErrorChecking off.
Result<Value> refuse(const xmlNode* node, Problem problem);
// Likewise, for a method that gives nothing.
Status refuse_void(const xmlNode* node, Problem problem);

// A property. `write` is null if it is read-only, and receives a value of the declared type.
struct Accessor {
  StringView name;
  Result<Value> (*read)(xmlNode*);
  Status (*write)(xmlNode*, const Value&) = nullptr;
  bool is_setting = false;  // Without a node it is false, and writing it does nothing.
  LanguageLevel since = LanguageLevel::Php82;
};

// A class's properties in groups, in the order that var_dump shows.
using Accessors = std::span<const Accessor>;
using PropertyGroups = std::array<const Accessors*, 4>;

extern const Accessors kNodeProperties;
extern const Accessors kParentNodeProperties;
extern const Accessors kChildNodeProperties;

class DomObject : public NativeData, public NativeProperties {
 public:
  bool owns_property(StringView name) const override { return find(name) != nullptr; }
  Result<Value> read_property(const String& name, bool) override { return read(*find(name)); }
  Status write_property(const String& name, Value value) override;
  Result<bool> has_property(const String& name, Presence presence) override;
  std::optional<Array> list_properties(const Object& self, ListPurpose purpose) override;

 protected:
  virtual const PropertyGroups& groups() const = 0;
  virtual const Class& own_class() const = 0;
  virtual Result<Value> read(const Accessor& accessor) = 0;
  virtual Status write(const Accessor&, const Value&) { return {}; }

 private:
  const Accessor* find(StringView name) const;
};

class NodeObject : public DomObject, public NodeHolder {
 public:
  NodeObject() = default;
  // Copies the whole tree.
  NodeObject(const NodeObject& other);
  ~NodeObject() override { bind({}); }

  // Makes this the object of a node, in place of the one that it had.
  void bind(NodeRef node);
  xmlNode* node() const { return node_.get(); }
  Result<xmlNode*> exported_node() override { return node(); }

 private:
  const Class& own_class() const override { return *object_of(*this)->cls; }
  Result<Value> read(const Accessor& accessor) override;
  Status write(const Accessor& accessor, const Value& value) override;
  Result<xmlNode*> node_for_property() const;

  NodeRef node_;
};

// The state of a DOMNode class that adds these groups of properties.
template <const Accessors*... kGroups>
class NodeWith final : public NodeObject {
  const PropertyGroups& groups() const override {
    static constexpr PropertyGroups kAll = {kGroups..., &kNodeProperties};
    return kAll;
  }
};

// The node of a DOMNode, or PHP's error.
Result<xmlNode*> node_of(const Object& object);
// Likewise for a `?DOMNode`.
Result<xmlNode*> optional_node_of(const Value& object);
Result<xmlDoc*> raw_document_of(const Object& document);
// The node's object, made if it has none. Null for null. Takes charge of a new node.
Result<Value> wrap(xmlNode* node);
Result<Object> wrap_object(xmlNode* node);
// A DOMNameSpaceNode for a declaration that is in scope at an element.
Result<Value> wrap_namespace(xmlNode* element, const xmlNs& declaration);
// For a constructor.
Status initialize(const Object& self, xmlNode* node);

// A copy in the same document, or a new document with the same settings. Null if it cannot be copied.
NodeRef copy_node(xmlNode* node, bool is_deep);
// A node contains itself. `node` may be null.
bool contains(const xmlNode* ancestor, const xmlNode* node);
xmlNode* root_of(xmlNode* node);
bool is_read_only(const xmlNode* node);
bool can_have_children(const xmlNode* node);
bool is_valid_name(const String& name);
// The text that a write of a `string` or `?string` property gives.
inline String text_of(const Value& value) {
  return value.is_string() ? value.as_string() : String();
}
Failure refuse_serialization(const Object& self, bool is_reading);

}  // namespace phorc::dom
