// The methods that insert, move and remove nodes.
#include "extensions/dom/character_data.stub.h"
#include "extensions/dom/document.stub.h"
#include "extensions/dom/element.stub.h"
#include "extensions/dom/fragment.stub.h"
#include "extensions/dom/namespaces.h"
#include "extensions/dom/node.stub.h"

namespace phorc::dom {
namespace {

bool is_fragment(const xmlNode* node) {
  return node->type == XML_DOCUMENT_FRAG_NODE;
}

bool can_hold(const xmlNode* parent, const xmlNode* child) {
  if (is_fragment(child)) {
    for (child = child->children; child && can_hold(parent, child);) child = child->next;
    return !child;
  }
  if (is_attribute(parent)) return child->type == XML_TEXT_NODE || child->type == XML_ENTITY_REF_NODE;
  if (is_attribute(child)) return is_element(parent);
  if (child->type == XML_DTD_NODE) return is_document(parent);
  return !is_document(child) && child->type < XML_NOTATION_NODE;
}

std::optional<Problem> obstacle_to_insertion(const xmlNode* parent, const xmlNode* child,
                                             const xmlNode* replaced = nullptr) {
  if (is_read_only(parent) || (child->parent && is_read_only(child->parent))) return Problem::ReadOnly;
  if (is_inside_entity(parent)) return Problem::ReadOnly;
  if (contains(child, parent)) return Problem::Hierarchy;
  if (child->doc && child->doc != parent->doc) return Problem::WrongDocument;
  if (replaced && is_attribute(child) != is_attribute(replaced)) return Problem::Hierarchy;
  if (replaced && replaced->parent != parent) return Problem::NotFound;
  return can_hold(parent, child) ? std::nullopt : std::optional(Problem::Hierarchy);
}

// Of a fragment, its children. Gives the first node that moved.
xmlNode* move_into(xmlNode* parent, xmlNode* child, xmlNode* before, bool is_in_batch = false) {
  if (is_fragment(child)) {
    xmlNode* first = child->children;
    while (child->children) move_into(parent, child->children, before, true);
    return first;
  }
  xmlAttr* namesake = is_attribute(child)
                          ? xmlHasNsProp(parent, child->name, child->ns ? child->ns->href : nullptr)
                          : nullptr;
  insert(parent, child, before);
  if (namesake && namesake->type == XML_ATTRIBUTE_NODE && as_node(namesake) != child)
    detach(as_node(namesake));
  is_in_batch ? reconcile_namespaces_deeply(child) : reconcile_namespaces(child);
  return child;
}

Result<Value> insert_child(const Object& self, const Object& inserted, const Value& reference) {
  xmlNode* parent = TRY(node_of(self));
  if (!can_have_children(parent)) return false;
  xmlNode* child = TRY(node_of(inserted));
  if (auto problem = obstacle_to_insertion(parent, child)) return refuse(parent, *problem);
  if (is_fragment(child) && !child->children) {
    warn("Document Fragment is empty");
    return false;
  }
  xmlNode* before = TRY(optional_node_of(reference));
  if (before && before->parent != parent) return refuse(parent, Problem::NotFound);
  if (before && is_attribute(before) != is_attribute(child)) {
    if (is_attribute(before)) return refuse(parent, Problem::Hierarchy);
    before = nullptr;
  }
  return wrap(move_into(parent, child, before));
}

// The nodes and strings that append() and its kin take.
class NodeArguments {
 public:
  explicit NodeArguments(Arguments values) : values_(values) {}

  // False after a warning.
  Result<bool> check(const xmlNode* self, const xmlNode* parent) {
    if (!parent || !parent->doc) return to_bool(TRY(refuse(self, Problem::Hierarchy)));
    if (is_read_only(parent)) return to_bool(TRY(refuse(self, Problem::ReadOnly)));
    for (uint32_t number = 1; const Value& value : values_) {
      bool is_node = value.is_object() && dynamic_cast<NodeObject*>(value.as_object()->native());
      if (!is_node && !value.is_string())
        return argument_type_error(number, "must be of type DOMNode|string, {} given", type_name(value));
      ++number;
      if (!is_node) continue;
      const xmlNode* node = TRY(node_of(value.as_object()));
      std::optional<Problem> problem = node->doc != parent->doc ? Problem::WrongDocument
                                       : is_attribute(node)     ? Problem::Hierarchy
                                                                : obstacle_to_insertion(parent, node);
      if (problem) return to_bool(TRY(refuse(self, *problem)));
      nodes_.push_back(node);
    }
    std::ranges::sort(nodes_);
    return true;
  }

  bool includes(const xmlNode* node) const { return std::ranges::binary_search(nodes_, node); }

  // They go before the first node from `position` on that is not one of them.
  void insert_at(xmlNode* parent, xmlNode* position) const {
    while (position && includes(position)) position = position->next;
    for (const Value& value : values_) {
      xmlNode* node = value.is_string() ? xmlNewDocText(parent->doc, xml(value.as_string()))
                                        : value.as_object().native<NodeObject>().node();
      move_into(parent, node, position, true);
    }
  }

 private:
  Arguments values_;
  Vector<const xmlNode*> nodes_;
};

enum class Place : uint8_t { First, Last, Only, Before, After, Instead };

Status insert_all(const Object& self, Arguments values, Place place) {
  xmlNode* node = TRY(node_of(self));
  xmlNode* parent = place < Place::Before ? node : node->parent;
  NodeArguments arguments(values);
  if (!TRY(arguments.check(node, parent))) return {};
  switch (place) {
    case Place::First: arguments.insert_at(parent, parent->children); break;
    case Place::Only:
      for (xmlNode* child = parent->children; child;) {
        if (xmlNode* old = std::exchange(child, child->next); !arguments.includes(old)) detach(old);
      }
      [[fallthrough]];
    case Place::Last: arguments.insert_at(parent, nullptr); break;
    case Place::Before: arguments.insert_at(parent, node); break;
    default: arguments.insert_at(parent, node->next);
  }
  if (place == Place::Instead && !arguments.includes(node)) detach(node);
  return {};
}

// False if there is no parent to insert it into.
Result<bool> insert_adjacent(const Object& self, const String& where, const Value& inserted) {
  constexpr std::pair<StringView, Place> kPlaces[] = {{"beforebegin", Place::Before},
                                                      {"afterbegin", Place::First},
                                                      {"beforeend", Place::Last},
                                                      {"afterend", Place::After}};
  xmlNode* node = TRY(node_of(self));
  for (auto [name, place] : kPlaces) {
    if (!equals_ignoring_case(where, name)) continue;
    if (place >= Place::Before && !node->parent) return false;
    TRY(insert_all(self, Arguments(&inserted, 1), place));
    return true;
  }
  return to_bool(TRY(refuse(node, Problem::Syntax)));
}

Status remove_from_parent(const Object& self) {
  xmlNode* node = TRY(node_of(self));
  if (is_read_only(node) || (node->parent && is_read_only(node->parent)))
    return refuse_void(node, Problem::ReadOnly);
  if (!node->parent) return refuse_void(node, Problem::NotFound);
  detach(node);
  return {};
}

void merge_adjacent_text(xmlNode* parent) {
  for (xmlNode* child = parent->children; child;) {
    while (child->type == XML_TEXT_NODE && child->next && child->next->type == XML_TEXT_NODE) {
      xmlNodeAddContent(child, child->next->content);
      detach(child->next);
    }
    xmlNode* merged = std::exchange(child, child->next);
    if (merged->type == XML_TEXT_NODE && !null_if_empty(merged->content)) detach(merged);
  }
}

Status normalize(const Object& self) {
  xmlNode* root = TRY(node_of(self));
  for (xmlNode* node = root; node; node = next_with_attributes(node, root)) {
    if (can_have_children(node) && node->type != XML_ENTITY_REF_NODE) merge_adjacent_text(node);
  }
  return {};
}

}  // namespace
}  // namespace phorc::dom

namespace phorc::ext {

using namespace dom;

Result<Value> DOMNode_appendChild(const Object& self, const Object& node) {
  return insert_child(self, node, kNull);
}

Result<Value> DOMNode_insertBefore(const Object& self, const Object& node, const Value& child) {
  return insert_child(self, node, child);
}

Result<Value> DOMNode_removeChild(const Object& self, const Object& child) {
  xmlNode* parent = TRY(node_of(self));
  if (!can_have_children(parent)) return false;
  xmlNode* removed = TRY(node_of(child));
  if (is_read_only(parent) || (removed->parent && is_read_only(removed->parent)))
    return refuse(parent, Problem::ReadOnly);
  if (!parent->children || removed->parent != parent) return refuse(parent, Problem::NotFound);
  detach(removed);
  return child;
}

Result<Value> DOMNode_replaceChild(const Object& self, const Object& node, const Object& child) {
  xmlNode* parent = TRY(node_of(self));
  if (!can_have_children(parent)) return false;
  xmlNode* inserted = TRY(node_of(node));
  xmlNode* removed = TRY(node_of(child));
  if (!parent->children) return false;
  if (auto problem = obstacle_to_insertion(parent, inserted, removed)) return refuse(parent, *problem);
  if (inserted == removed) return child;
  xmlNode* position = removed->next;
  detach(removed);
  move_into(parent, inserted, position);
  return child;
}

Status DOMNode_normalize(const Object& self) {
  return normalize(self);
}
Status DOMDocument_normalizeDocument(const Object& self) {
  return normalize(self);
}

Status DOMDocument_append(const Object& self, Arguments nodes) {
  return insert_all(self, nodes, Place::Last);
}
Status DOMDocument_replaceChildren(const Object& self, Arguments nodes) {
  return insert_all(self, nodes, Place::Only);
}
Status DOMDocument_prepend(const Object& self, Arguments nodes) {
  return insert_all(self, nodes, Place::First);
}

Status DOMDocumentFragment_append(const Object& self, Arguments nodes) {
  return insert_all(self, nodes, Place::Last);
}
Status DOMDocumentFragment_replaceChildren(const Object& self, Arguments nodes) {
  return insert_all(self, nodes, Place::Only);
}
Status DOMDocumentFragment_prepend(const Object& self, Arguments nodes) {
  return insert_all(self, nodes, Place::First);
}

Status DOMElement_append(const Object& self, Arguments nodes) {
  return insert_all(self, nodes, Place::Last);
}
Status DOMElement_replaceChildren(const Object& self, Arguments nodes) {
  return insert_all(self, nodes, Place::Only);
}
Status DOMElement_prepend(const Object& self, Arguments nodes) {
  return insert_all(self, nodes, Place::First);
}
Status DOMElement_before(const Object& self, Arguments nodes) {
  return insert_all(self, nodes, Place::Before);
}
Status DOMElement_after(const Object& self, Arguments nodes) {
  return insert_all(self, nodes, Place::After);
}
Status DOMElement_replaceWith(const Object& self, Arguments nodes) {
  return insert_all(self, nodes, Place::Instead);
}
Result<Value> DOMElement_insertAdjacentElement(const Object& self, const String& where,
                                               const Object& element) {
  return TRY(insert_adjacent(self, where, element)) ? Value(element) : Value();
}
Status DOMElement_insertAdjacentText(const Object& self, const String& where, const String& data) {
  TRY(insert_adjacent(self, where, data));
  return {};
}
Status DOMElement_remove(const Object& self) {
  return remove_from_parent(self);
}

Status DOMCharacterData_before(const Object& self, Arguments nodes) {
  return insert_all(self, nodes, Place::Before);
}
Status DOMCharacterData_after(const Object& self, Arguments nodes) {
  return insert_all(self, nodes, Place::After);
}
Status DOMCharacterData_replaceWith(const Object& self, Arguments nodes) {
  return insert_all(self, nodes, Place::Instead);
}
Status DOMCharacterData_remove(const Object& self) {
  return remove_from_parent(self);
}

}  // namespace phorc::ext
