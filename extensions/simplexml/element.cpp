// What a SimpleXMLElement stands for, and how it looks as a scalar or an array.
#include "extensions/simplexml/element.h"

namespace phorc::simplexml {
namespace {

bool starts_with_text(const xmlNode* node) {
  return node->children && node->children->type == XML_TEXT_NODE && !xmlIsBlankNode(node->children);
}

bool holds_one_leaf(const xmlNode* node) {
  const xmlNode* child = node->children;
  return child && !child->next && !child->children;
}

// Repeated names collect in a list.
void add_property(Array& properties, const String& name, Value value) {
  Value& place = properties.place(name);
  if (place.is_null()) {
    place = std::move(value);
    return;
  }
  if (!place.is_array()) place = Array::of({place});
  place.as_array().append(std::move(value));
}

}  // namespace

bool NamespaceFilter::admits(const xmlNode* node) const {
  const xmlNs* declaration = namespace_of(node);
  if (name.empty()) return !declaration || !declaration->prefix;
  return declaration && name == view(is_prefix ? declaration->prefix : declaration->href);
}

Element::Element(const Element& other)
    : NativeContainer(other),
      NativeProperties(other),
      NodeHolder(other),
      kind(other.kind),
      name(other.name),
      filter(other.filter) {
  xmlNode* source = other.node.get();
  if (!source) return;
  if (is_element(source) && source->parent && is_document(source->parent)) {
    NodeRef document(xmlCopyDoc(source->doc, 1));
    node = NodeRef(xmlDocGetRootElement(document.get()->doc));
  } else {
    node = NodeRef(xmlDocCopyNode(source, source->doc, 1));
  }
}

Result<xmlNode*> Element::own_node() const {
  if (!node.get()) return throw_error("SimpleXMLElement is not properly initialized");
  return node.get();
}

Result<xmlNode*> Element::subject() const {
  return subject_of(TRY(own_node()));
}

xmlNode* Element::first_member(const xmlNode* own) const {
  return seek(kind == Kind::Attributes ? first_attribute(own) : own->children);
}

xmlNode* Element::seek(xmlNode* candidate) const {
  for (; candidate; candidate = candidate->next) {
    if (kind != Kind::Attributes && !is_element(candidate)) continue;
    if ((name.empty() && kind != Kind::Named) || name == view(candidate->name)) {
      if (filter.admits(candidate)) break;
    }
  }
  return candidate;
}

Result<Object> Element::derive(xmlNode* target, Kind new_kind, StringView new_name) const {
  NodeRef held(target);
  Object object = TRY(instantiate(*object_of(*this)->cls));
  auto& derived = object.native<Element>();
  derived.node = held;
  derived.kind = new_kind;
  derived.name = new_name;
  derived.filter = filter;
  return object;
}

String Element::text() const {
  return node.get() ? text_in(subject_of(node.get())) : String();
}

// It may stop once it has `enough` entries.
Array Element::list(bool for_debugging, size_t enough) const {
  Array properties;
  Result<xmlNode*> own = own_node();
  if (own.failed()) return properties;
  xmlNode* first = subject_of(*own);

  const xmlNode* owner = kind == Kind::Named ? first : *own;
  Array attributes;
  for (xmlNode* attribute = owner ? first_attribute(owner) : nullptr; attribute;
       attribute = attribute->next) {
    bool is_wanted = kind != Kind::Attributes || name.empty() || name == view(attribute->name);
    if (is_wanted && filter.admits(attribute)) attributes.set(view(attribute->name), text_in(attribute));
  }
  if (!attributes.empty() && (for_debugging || kind != Kind::Children))
    properties.set("@attributes", attributes);

  if (!first || kind == Kind::Attributes) return properties;
  if (is_attribute(first)) return Array::of({text_in(first)});
  // A list of several simple elements shows its members, and any other its first one's content.
  bool as_members = kind == Kind::Named && holds_one_leaf(first) && next_member(first);
  xmlNode* child = as_members || kind == Kind::Children ? first : first->children;
  for (; child && properties.size() < enough; child = as_members ? next_member(child) : child->next) {
    if (child->type == XML_TEXT_NODE) {
      if (!child->prev && !child->next && !xmlIsBlankNode(child)) properties.append(view(child->content));
    } else if (child->name && (!is_element(child) || filter.admits(child))) {
      Value value = starts_with_text(child) ? Value(text_in(child)) : derive(child).take().or_null();
      as_members ? void(properties.append(value)) : add_property(properties, view(child->name), value);
    }
    // A reference's child is its entity, whose siblings are not its own.
    if (child->type == XML_ENTITY_DECL) break;
  }
  return properties;
}

std::optional<Array> Element::list_properties(const Object&, ListPurpose purpose) {
  return list(purpose == ListPurpose::Debug);
}

std::optional<int> Element::compare(const Object&, const Object& other) {
  const auto* element = dynamic_cast<Element*>(other->native());
  return element && element->node.get() == node.get() ? 0 : 1;
}

Value Element::cast(Type type) {
  if (type == Type::Int) return to_int(text());
  if (type == Type::Float) return to_float(text());
  if (kind != Kind::Node && node.get() && first_member(node.get())) return true;
  return !list(true, 1).empty();
}

Value Element::as_number() {
  Value number = parse_numeric(text()).number;
  return number.is_undefined() ? Value(0) : number;
}

}  // namespace phorc::simplexml
