#include "extensions/libxml/tree.h"

namespace phorc::libxml {
namespace {

xmlNode* own_first_child(const xmlNode* node) {
  return node->type == XML_ENTITY_REF_NODE || node->type == XML_DTD_NODE ? nullptr : node->children;
}

xmlNode* skip_with_attributes(xmlNode* node, const xmlNode* root) {
  for (; node && node != root; node = node->parent) {
    if (node->next) return node->next;
    if (is_attribute(node) && node->parent->children) return node->parent->children;
  }
  return nullptr;
}

xmlNode* last_attribute(const xmlNode* element) {
  xmlNode* last = first_attribute(element);
  while (last && last->next) last = last->next;
  return last;
}

bool holds_text_as_children(const xmlNode* node) {
  return is_element(node) || is_attribute(node) || node->type == XML_DOCUMENT_FRAG_NODE;
}

bool is_character_data(const xmlNode* node) {
  return is_text(node) || node->type == XML_COMMENT_NODE || node->type == XML_PI_NODE;
}

int length_of(const String& text) {
  return int(std::min<size_t>(text.size(), INT_MAX));
}

}  // namespace

bool is_inside_entity(const xmlNode* node) {
  while (node && node->type != XML_ENTITY_DECL) node = node->parent;
  return node != nullptr;
}

xmlNode* next_in_tree(xmlNode* node, const xmlNode* root) {
  if (xmlNode* child = own_first_child(node)) return child;
  while (node && node != root && !node->next) node = node->parent;
  return node && node != root ? node->next : nullptr;
}

xmlNode* next_with_attributes(xmlNode* node, const xmlNode* root) {
  if (xmlNode* attribute = first_attribute(node)) return attribute;
  xmlNode* child = own_first_child(node);
  return child ? child : skip_with_attributes(node, root);
}

void insert(xmlNode* parent, xmlNode* node, xmlNode* before) {
  if (before == node) before = node->next;
  note_detachment(node);
  xmlUnlinkNode(node);
  if (!node->doc && parent->doc) adopt(node, parent->doc);
  note_change(parent);

  node->parent = parent;
  node->next = before;
  node->prev = before ? before->prev : is_attribute(node) ? last_attribute(parent) : parent->last;
  if (before) before->prev = node;
  if (node->prev) node->prev->next = node;
  if (is_attribute(node)) {
    if (!node->prev) parent->properties = as_attribute(node);
    return;
  }
  if (!node->prev) parent->children = node;
  if (!before) parent->last = node;
  if (node->type == XML_DTD_NODE && !node->doc->intSubset)
    node->doc->intSubset = reinterpret_cast<xmlDtd*>(node);
}

NodeRef detach(xmlNode* node) {
  NodeRef held(node);
  note_detachment(node);
  xmlUnlinkNode(node);
  return held;
}

void remove_children(xmlNode* parent) {
  while (xmlNode* child = parent->children) {
    for (xmlNode* node = child->_private ? nullptr : child; node;) {
      if (!node->_private) {
        node = next_with_attributes(node, child);
      } else {
        detach(std::exchange(node, skip_with_attributes(node, child)));
      }
    }
    detach(child);
  }
}

void set_text(xmlNode* node, const String& text) {
  if (!holds_text_as_children(node)) return set_markup(node, text);
  remove_children(node);
  insert(node, xmlNewDocText(node->doc, xml(text)));
}

void set_markup(xmlNode* node, const String& text) {
  if (holds_text_as_children(node)) {
    remove_children(node);
    note_change(node);
  } else if (!is_character_data(node)) {
    return;
  }
  xmlNodeSetContentLen(node, xml(text), length_of(text));
}

void empty_attribute(xmlAttr* attribute) {
  xmlAttributeType type = attribute->atype;
  forget_id(attribute);
  remove_children(as_node(attribute));
  attribute->atype = type;
}

QualifiedName::QualifiedName(const String& name) {
  StringView text = name.c_str();
  size_t colon = text.find(':');
  bool has_prefix = colon != StringView::npos && colon != 0 && colon + 1 != text.size();
  if (has_prefix) prefix = text.substr(0, colon);
  local = has_prefix ? text.substr(colon + 1) : text;
}

}  // namespace phorc::libxml
