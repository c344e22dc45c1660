#pragma once

#include "extensions/libxml/errors.h"
#include "extensions/libxml/holder.h"
#include "extensions/libxml/tree.h"
#include "runtime/object/container.h"
#include "runtime/object/native_properties.h"
#include "runtime/object/reserved_handle.h"

namespace phorc::simplexml {

using namespace libxml;

// The namespace that an object sees. With no name, it sees what has no prefix.
struct NamespaceFilter {
  String name;
  bool is_prefix = false;

  bool admits(const xmlNode* node) const;
};

// What an object stands for, relative to its node.
enum class Kind : uint8_t {
  Node,        // The node itself: `$a[0]`.
  Named,       // Its children of one name: `$a->b`.
  Children,    // `$a->children()`
  Attributes,  // `$a->attributes()`, or those of one name.
};

// The state of a SimpleXMLElement.
class Element final : public NativeContainer, public NativeProperties, public NodeHolder {
 public:
  Element() = default;
  // Copies the tree.
  Element(const Element& other);

  NodeRef node;
  Kind kind = Kind::Node;
  String name;
  NamespaceFilter filter;
  bool is_rootless = false;  // Recovery gave a document without elements.
  Object current;            // Of the iteration.
  // In PHP, reaching through a list makes an object of its first member, which shows in later objects' ids.
  std::optional<ReservedHandle> first_member_handle;
  Array xpath_namespaces;  // By prefix.

  // The node, or PHP's error.
  Result<xmlNode*> own_node() const;
  // What methods work on: the node itself, or a list's first member, which may be null.
  Result<xmlNode*> subject() const;
  // The members of a list. Those of a single node are its children.
  xmlNode* first_member(const xmlNode* own) const;
  xmlNode* next_member(const xmlNode* member) const { return seek(member->next); }
  // A new object of the same class and filter.
  Result<Object> derive(xmlNode* target, Kind new_kind = Kind::Node, StringView new_name = "") const;
  String text() const;
  void note_first_member() {
    if (kind != Kind::Node && !current && !first_member_handle) first_member_handle.emplace();
  }

  void visit(Visitor& visitor) const override { visitor(current); }
  Result<xmlNode*> exported_node() override { return subject(); }
  std::optional<Array> list_properties(const Object&, ListPurpose purpose) override;
  std::optional<Array> all_properties() override { return list(false); }
  std::optional<int> compare(const Object&, const Object& other) override;
  Value cast(Type type) override;
  Value as_number() override;

  bool owns_property(StringView) const override { return true; }
  Result<Value> read_property(const String& property, bool quiet) override;
  Result<Value> fetch_property(const String& property, bytecode::Access) override;
  Status write_property(const String& property, Value value) override;
  Result<bool> has_property(const String& property, Presence presence) override;
  Status unset_property(const String& property) override;

  Result<Value> read_element(const Value& key) override;
  Result<Value> fetch_element(const Value& key, bytecode::Access access) override;
  Status write_element(const Value& key, Value value) override;
  Result<bool> has_element(const Object&, const Value& key, Presence presence) override;
  Status unset_element(const Value& key) override;

 private:
  xmlNode* seek(xmlNode* candidate) const;
  xmlNode* subject_of(xmlNode* own) const { return kind == Kind::Node ? own : first_member(own); }
  Array list(bool for_debugging, size_t enough = SIZE_MAX) const;

  // The element whose children the properties are.
  Result<xmlNode*> container() const { return kind == Kind::Children ? own_node() : subject(); }
  xmlNode* seek_child(xmlNode* candidate, StringView wanted) const;
  Result<xmlNode*> find_child(StringView wanted) const;
  Result<xmlNode*> find_attribute(StringView wanted) const;
  Result<xmlNode*> find_member(Int index, Int* count = nullptr) const;
  Result<xmlNode*> find(const Value& key) const;
  Result<xmlNode*> member_to_write(const Value& key) const;
  Status write_attribute(const String& wanted, const String& content) const;
};

// The text of a node's own children.
inline String text_in(const xmlNode* node) {
  if (node && (node->type == XML_COMMENT_NODE || node->type == XML_PI_NODE)) return view(node->content);
  return node ? take(xmlNodeListGetString(node->doc, node->children, 1)) : String();
}

}  // namespace phorc::simplexml
