#pragma once

#include "extensions/libxml/lifetime.h"
#include "extensions/libxml/text.h"

// Reading and changing trees. Unlike the library's own functions, these never merge or free a node that
// something refers to.
namespace phorc::libxml {

// The library's node types share their fields up to `doc`.
inline xmlNode* as_node(auto* other) {
  return reinterpret_cast<xmlNode*>(other);
}
inline xmlAttr* as_attribute(xmlNode* node) {
  return reinterpret_cast<xmlAttr*>(node);
}

inline bool is_element(const xmlNode* node) {
  return node->type == XML_ELEMENT_NODE;
}
inline bool is_attribute(const xmlNode* node) {
  return node->type == XML_ATTRIBUTE_NODE;
}
inline bool is_document(const xmlNode* node) {
  return node->type == XML_DOCUMENT_NODE || node->type == XML_HTML_DOCUMENT_NODE;
}
inline bool is_text(const xmlNode* node) {
  return node->type == XML_TEXT_NODE || node->type == XML_CDATA_SECTION_NODE;
}
inline xmlNs* namespace_of(const xmlNode* node) {
  return is_element(node) || is_attribute(node) ? node->ns : nullptr;
}
inline xmlNode* first_attribute(const xmlNode* node) {
  return is_element(node) ? as_node(node->properties) : nullptr;
}
inline String content_of(const xmlNode* node) {
  return take(xmlNodeGetContent(node));
}

// What an entity holds must not gain references: one to itself would make its text endless.
bool is_inside_entity(const xmlNode* node);

// The next node below `root` in document order, or null. Entities are not entered.
xmlNode* next_in_tree(xmlNode* node, const xmlNode* root);
// Likewise, with each element's attributes and their children before its own children.
xmlNode* next_with_attributes(xmlNode* node, const xmlNode* root);

// Moves a node into a parent, before a sibling or at the end. An attribute joins the attributes.
void insert(xmlNode* parent, xmlNode* node, xmlNode* before = nullptr);
// The node ends with the result, unless something else refers to it.
NodeRef detach(xmlNode* node);
// Descendants that something refers to live on, detached.
void remove_children(xmlNode* parent);

// The content of an element, attribute, fragment or character data, taken literally.
void set_text(xmlNode* node, const String& text);
// Likewise, but in an element or attribute `&` starts a reference.
void set_markup(xmlNode* node, const String& text);
// Readies an attribute for the library's xmlSetProp, which would free its children.
void empty_attribute(xmlAttr* attribute);

struct QualifiedName {
  explicit QualifiedName(const String& name);
  const xmlChar* prefix_or_null() const { return null_if_empty(xml(prefix)); }

  String prefix;
  String local;
};

}  // namespace phorc::libxml
