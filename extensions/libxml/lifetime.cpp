#include "extensions/libxml/lifetime.h"

#include <libxml/entities.h>
#include <libxml/parser.h>

#include "extensions/libxml/tree.h"
#include "runtime/request/request_local.h"
#include "runtime/value/result.h"

namespace phorc::libxml {
namespace {

// Exists once a tree without a document has been split, as its parts may then point into each other.
struct StrayNamespaces {
  ~StrayNamespaces() { xmlFreeNsList(list); }
  xmlNs* list = nullptr;
};
constinit RequestLocal<StrayNamespaces> stray_namespaces;

uint64_t last_version = 0;

Anchor* anchor_of(const xmlNode* node) {
  return static_cast<Anchor*>(node->_private);
}

void attach_to_document(Anchor& anchor, Document& document) {
  anchor.document = &document;
  ++document.count;
  auto* subset = reinterpret_cast<xmlDtd*>(anchor.node);
  if (anchor.node->type == XML_DTD_NODE && std::ranges::count(document.subsets, subset) == 0)
    document.subsets.push_back(subset);
}

Document& ensure_document(xmlDoc* raw) {
  if (!raw->_private) {
    auto* document = new Document();
    document->node = as_node(raw);
    document->document = document;
    document->version = ++last_version;
    raw->_private = static_cast<Anchor*>(document);
  }
  return *document_of(as_node(raw));
}

void destroy(Document* document) {
  xmlDoc* raw = document->node->doc;
  raw->_private = nullptr;
  for (xmlDtd* subset : document->subsets) {
    xmlUnlinkNode(as_node(subset));
    xmlFreeDtd(subset);
  }
  xmlFreeDoc(raw);
  xmlFreeNsList(document->retired_namespaces);
  delete document;
}

void free_notation_node(xmlEntity* notation) {
  for (const xmlChar* text : {notation->name, notation->ExternalID, notation->SystemID})
    xmlFree(const_cast<xmlChar*>(text));
  delete notation;
}

// Whether nothing but references keeps the node.
bool is_ownerless(const xmlNode* node) {
  if (node->parent) return false;
  return node->type == XML_DTD_NODE ? !node->doc : node->type != XML_ENTITY_DECL;
}

void release(Anchor* anchor) {
  if (--anchor->count != 0) return;
  Document* document = anchor->document;
  if (anchor == document) return destroy(document);
  if (xmlNode* node = anchor->node) {
    bool ends = is_ownerless(node);
    if (ends && document && document->walker_count != 0) return void(document->postponed.emplace_back(node));
    node->_private = nullptr;
    if (node->type == XML_NOTATION_NODE) {
      free_notation_node(reinterpret_cast<xmlEntity*>(node));
    } else if (ends) {
      xmlFreeNode(node);
    }
  }
  delete anchor;
  if (document) release(document);
}

// The library calls this for each node that it frees, but not for declarations. Those end with their
// document, which no reference outlives.
void on_free(xmlNode* node) {
  if (!is_document(node)) disown(node);
  if (node->doc && !node->doc->_private) return;
  note_change(node);
  if (node->type == XML_ATTRIBUTE_NODE) forget_id(as_attribute(node));
  if (is_element(node)) retire_namespaces(node, std::exchange(node->nsDef, nullptr));
}

[[gnu::constructor]] void watch_nodes() {
  xmlInitParser();
  xmlDeregisterNodeDefault(on_free);
}

}  // namespace

NodeRef::NodeRef(xmlNode* node) {
  if (!node) return;
  Document* document = node->doc ? &ensure_document(node->doc) : nullptr;
  if (!node->_private) {
    node->_private = new Anchor{node};
    if (document) attach_to_document(*anchor_of(node), *document);
  }
  anchor_ = anchor_of(node);
  ++anchor_->count;
}

NodeRef::~NodeRef() {
  if (anchor_) release(anchor_);
}

Walking::Walking(xmlDoc* document) : document_(document) {
  ++this->document().walker_count;
}

Walking::~Walking() {
  if (--document().walker_count == 0) document().postponed.clear();
}

void adopt(xmlNode* root, xmlDoc* document) {
  xmlSetTreeDoc(root, document);
  for (xmlNode* node = root; node; node = next_with_attributes(node, root)) {
    if (node->type == XML_ENTITY_REF_NODE)
      node->children = node->last = as_node(xmlGetDocEntity(document, node->name));
    Anchor* anchor = anchor_of(node);
    if (anchor && !anchor->document) attach_to_document(*anchor, ensure_document(document));
  }
}

void disown(xmlNode* node) {
  if (Anchor* anchor = anchor_of(node)) anchor->node = nullptr;
  node->_private = nullptr;
}

void note_detachment(const xmlNode* node) {
  if (!node->doc && node->parent) ignore(*stray_namespaces);
  if (Document* document = document_of(node); document && is_attribute(node) && node->parent)
    ++document->detached_attribute_count;
  note_change(node);
}

void note_change(const xmlNode* node) {
  if (Document* document = document_of(node)) document->version = ++last_version;
}

void retire_namespaces(const xmlNode* element, xmlNs* list) {
  if (!list) return;
  Document* document = document_of(element);
  if (!document && !stray_namespaces.exists()) return xmlFreeNsList(list);
  xmlNs* last = list;
  while (last->next) last = last->next;
  last->next = std::exchange(document ? document->retired_namespaces : stray_namespaces->list, list);
}

void forget_id(xmlAttr* attribute) {
  if (attribute->atype != XML_ATTRIBUTE_ID) return;
  xmlDoc* document = attribute->doc;
  if (document && document->ids && xmlRemoveID(document, attribute) != 0) {
    // Its value has changed since it was entered.
    auto sever = [](void* entry, void* wanted, const xmlChar*) {
      if (auto* id = static_cast<xmlID*>(entry); id->attr == wanted) id->attr = nullptr;
    };
    xmlHashScan(static_cast<xmlHashTable*>(document->ids), sever, attribute);
  }
  attribute->atype = XML_ATTRIBUTE_CDATA;
}

NodeRef make_notation_node(const xmlNotation& notation) {
  return NodeRef(as_node(new xmlEntity{.type = XML_NOTATION_NODE,
                                       .name = xmlStrdup(notation.name),
                                       .ExternalID = xmlStrdup(notation.PublicID),
                                       .SystemID = xmlStrdup(notation.SystemID)}));
}

}  // namespace phorc::libxml
