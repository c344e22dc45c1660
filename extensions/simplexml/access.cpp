// A SimpleXMLElement's properties, which are children, and its offsets: an int is a member, a name an
// attribute. Whatever can run PHP code comes before nodes are looked up, or after their last use.
#include "extensions/simplexml/element.h"

namespace phorc::simplexml {
namespace {

// An int, a string, or undefined for `[]`.
Result<Value> normalize_key(const Value& key) {
  return key.is_int() ? key : Result<Value>(to_string(key));
}

Result<String> content_from(const Value& value, bool is_attribute) {
  bool is_scalar = value.type() <= Type::String;
  if (is_scalar) return to_string(value);
  if (const auto* element = value.is_object() ? dynamic_cast<Element*>(value.as_object()->native()) : nullptr)
    return element->text();
  return type_error("It's not possible to assign a complex type to {}, {} given",
                    is_attribute ? "attributes" : "properties", type_name(value));
}

// Objects that stand for the node are left without one.
void destroy(xmlNode* node) {
  disown(node);
  detach(node);
}

void replace_content(xmlNode* node, const String& content) {
  if (!is_element(node) && !is_attribute(node)) return set_text(node, content);
  while (node->children) destroy(node->children);
  if (!content.empty()) set_text(node, content);
}

xmlNode* add_child(xmlNode* parent, xmlNs* declaration, const xmlChar* name,
                   const xmlChar* content = nullptr) {
  if (!parent || !is_element(parent)) return nullptr;
  note_change(parent);
  return xmlNewTextChild(parent, declaration, name, content);
}

bool is_present(const xmlNode* node, Presence presence) {
  if (!node || presence != Presence::IsNotEmpty) return node != nullptr;
  const xmlNode* child = node->children;
  return child && (child->type != XML_TEXT_NODE || child->next || to_bool(view(child->content)));
}

void report_gap(const xmlNode* first, Int index, Int count) {
  postpone_warning(format("Cannot add element {} number {} when only {} such elements exist",
                          view(first->name), index, count));
}

}  // namespace

xmlNode* Element::seek_child(xmlNode* candidate, StringView wanted) const {
  while (candidate && !(is_element(candidate) && view(candidate->name) == wanted && filter.admits(candidate)))
    candidate = candidate->next;
  return candidate;
}

Result<xmlNode*> Element::find_child(StringView wanted) const {
  if (kind == Kind::Attributes) return find_attribute(wanted);
  xmlNode* parent = TRY(container());
  return parent ? seek_child(parent->children, wanted) : nullptr;
}

Result<xmlNode*> Element::find_attribute(StringView wanted) const {
  xmlNode* first = TRY(subject());
  if (!first || kind == Kind::Children) return nullptr;
  if (kind == Kind::Attributes && !name.empty() && name != wanted) return nullptr;
  xmlNode* attribute = kind == Kind::Attributes ? first : first_attribute(first);
  while (attribute && !(view(attribute->name) == wanted && filter.admits(attribute)))
    attribute = attribute->next;
  return attribute;
}

// If there is none, `count` gets the number of members.
Result<xmlNode*> Element::find_member(Int index, Int* count) const {
  xmlNode* member = TRY(subject());
  if (kind == Kind::Node) return index == 0 ? member : nullptr;
  Int position = 0;
  for (; member && position < index; ++position) member = next_member(member);
  if (count) *count = position;
  return member;
}

Result<xmlNode*> Element::find(const Value& key) const {
  Value wanted = TRY(normalize_key(key));
  return wanted.is_int() ? find_member(wanted.as_int()) : find_attribute(wanted.as_string());
}

// For an int or `[]`. An element that is missing is added.
Result<xmlNode*> Element::member_to_write(const Value& key) const {
  xmlNode* first = TRY(subject());
  if (key.is_undefined() &&
      (kind == Kind::Attributes || (first && first->parent && is_document(first->parent))))
    return value_error("Cannot append to an attribute list");
  if (kind == Kind::Node) {
    if (key.is_int() && key.as_int() > 0) report_gap(first, key.as_int(), 0);
    return first;
  }
  Int count = 0;
  xmlNode* member = key.is_int() ? TRY(find_member(key.as_int(), &count)) : nullptr;
  if (member || !first) return member;
  if (kind == Kind::Attributes) {
    postpone_warning(
        format("Cannot change attribute number {} when only {} attributes exist", key.as_int(), count));
    return nullptr;
  }
  if (key.is_int() && key.as_int() > count) report_gap(first, key.as_int(), count);
  return add_child(first->parent, first->ns, first->name);
}

Status Element::write_attribute(const String& wanted, const String& content) const {
  if (wanted.empty()) return value_error("Cannot create attribute with an empty name");
  if (xmlNode* attribute = TRY(find_attribute(wanted))) {
    replace_content(attribute, content);
    return {};
  }
  xmlNode* owner = TRY(container());
  if (!owner && kind == Kind::Named) owner = add_child(node.get(), nullptr, xml(name));
  if (!owner || !is_element(owner)) return {};
  note_change(owner);
  xmlNewProp(owner, xml(wanted), xml(content));
  return {};
}

Result<Value> Element::read_property(const String& property, bool quiet) {
  if (kind == Kind::Attributes) return read_element(property);
  xmlNode* parent = TRY(container());
  if (!parent || (quiet && !seek_child(parent->children, property))) return Value();
  if (kind == Kind::Named) note_first_member();
  return derive(parent, Kind::Named, property);
}

Result<Value> Element::fetch_property(const String& property, bytecode::Access) {
  if (kind == Kind::Attributes || TRY(find_child(property))) return read_property(property, false);
  if (property.empty()) return value_error("Cannot create element with an empty name");
  xmlNode* child = add_child(TRY(container()), nullptr, xml(property));
  return child ? derive(child) : Result<Value>(Value());
}

Status Element::write_property(const String& property, Value value) {
  if (property.empty()) return value_error("Cannot create element with an empty name");
  String content = TRY(content_from(value, kind == Kind::Attributes));
  if (kind == Kind::Attributes) return write_attribute(property, content);
  xmlNode* child = TRY(find_child(property));
  if (!child) {
    add_child(TRY(container()), nullptr, xml(property), xml(content));
  } else if (seek_child(child->next, property)) {
    warn("Cannot assign to an array of nodes (duplicate subnodes or attr detected)");
  } else {
    replace_content(child, content);
  }
  return {};
}

Result<bool> Element::has_property(const String& property, Presence presence) {
  return is_present(TRY(find_child(property)), presence);
}

Status Element::unset_property(const String& property) {
  for (xmlNode* child = TRY(find_child(property)); child;)
    destroy(std::exchange(child, seek_child(child->next, property)));
  return {};
}

Result<Value> Element::read_element(const Value& key) {
  Reporting reporting;
  bool is_own = key.is_undefined() || (kind == Kind::Node && key.is_int());
  xmlNode* found = TRY(is_own ? member_to_write(key) : find(key));
  if (found) note_first_member();
  return found ? derive(found) : Result<Value>(Value());
}

Result<Value> Element::fetch_element(const Value& key, bytecode::Access access) {
  if (!key.is_int() || kind == Kind::Attributes || access == bytecode::Access::Unset)
    return read_element(key);
  Reporting reporting;
  xmlNode* member = TRY(member_to_write(key));
  return member ? derive(member) : Result<Value>(Value());
}

Status Element::write_element(const Value& key, Value value) {
  if (!key.is_int() && !key.is_undefined()) {
    String wanted = TRY(to_string(key));
    return write_attribute(wanted, TRY(content_from(value, true)));
  }
  String content = TRY(content_from(value, kind == Kind::Attributes));
  if (kind == Kind::Node && is_attribute(TRY(own_node())))
    return throw_error("Cannot create duplicate attribute");
  Reporting reporting;
  if (key.is_undefined() && kind == Kind::Attributes)
    return throw_error("Cannot append to an attribute list");
  bool is_added = kind != Kind::Node && (key.is_undefined() || !TRY(find_member(key.as_int())));
  // An element that is added gets a text node even if that is empty.
  if (xmlNode* member = TRY(member_to_write(key)))
    is_added ? set_text(member, content) : replace_content(member, content);
  return {};
}

Result<bool> Element::has_element(const Object&, const Value& key, Presence presence) {
  return is_present(TRY(find(key)), presence);
}

Status Element::unset_element(const Value& key) {
  xmlNode* found = TRY(find(key));
  if (found && !is_document(found) && found->type != XML_ENTITY_DECL) destroy(found);
  return {};
}

}  // namespace phorc::simplexml
