#pragma once

#include <libxml/tree.h>

#include <vector>

#include "runtime/value/value.h"

// How long nodes live. A document lives while anything refers to one of its nodes, and a detached tree while
// anything refers to its root. Whoever frees a node, the references to it become null. Nodes also point to
// namespace declarations and entities outside their tree, so those stay until the document ends.
namespace phorc::libxml {

struct Document;

// What the references to a node share. It hangs from the node's `_private`.
struct Anchor {
  xmlNode* node = nullptr;
  Document* document = nullptr;  // Counted, unless this is the document.
  uint32_t count = 0;
  ObjectData* dom_object = nullptr;  // A node has one at most.
};

class NodeRef {
 public:
  NodeRef() = default;
  // Takes charge of a new document or detached tree, too.
  explicit NodeRef(xmlNode* node);
  explicit NodeRef(xmlDoc* document) : NodeRef(reinterpret_cast<xmlNode*>(document)) {}
  NodeRef(const NodeRef& other) : anchor_(other.anchor_) {
    if (anchor_) ++anchor_->count;
  }
  NodeRef& operator=(NodeRef other) {
    std::swap(anchor_, other.anchor_);
    return *this;
  }
  ~NodeRef();

  xmlNode* get() const { return anchor_ ? anchor_->node : nullptr; }
  Anchor* anchor() const { return anchor_; }

 private:
  Anchor* anchor_ = nullptr;
};

// DOMDocument's options, which stay with the nodes when the object is gone.
struct DocumentSettings {
  bool is_strict = true;
  bool formats_output = false;
  bool validates_on_parse = false;
  bool resolves_externals = false;
  bool preserves_white_space = true;
  bool recovers = false;
  bool substitutes_entities = false;
  std::vector<std::pair<const Class*, Class*>> node_classes;  // A builtin class, and the one in its place.
};

struct Document : Anchor {
  DocumentSettings settings;
  uint64_t version = 0;  // Changes with the shape of its trees. No two documents share one.
  uint32_t walker_count = 0;
  uint32_t detached_attribute_count = 0;  // So far.
  std::vector<NodeRef> postponed;         // Trees to free when the last walker is done.
  std::vector<xmlDtd*> subsets;           // Those that scripts could have detached.
  xmlNs* retired_namespaces = nullptr;
};

// Null for a node without a document, or of one that no reference has reached.
inline Document* document_of(const xmlNode* node) {
  return node->doc ? static_cast<Document*>(static_cast<Anchor*>(node->doc->_private)) : nullptr;
}

// Stands around library calls that hold nodes of a document while PHP code runs. No node of it is freed
// meanwhile.
class Walking {
 public:
  explicit Walking(xmlDoc* document);
  Walking(const Walking&) = delete;
  ~Walking();

  Document& document() const { return *document_.anchor()->document; }

 private:
  NodeRef document_;
};

// Gives a tree without a document one.
void adopt(xmlNode* root, xmlDoc* document);
// Makes the references to a node null, as freeing it would.
void disown(xmlNode* node);
// To be told before a node leaves its parent.
void note_detachment(const xmlNode* node);
// To be told when a node gains or loses children or attributes.
void note_change(const xmlNode* node);
// Takes over a list of declarations that an element no longer has.
void retire_namespaces(const xmlNode* element, xmlNs* list);
// Takes an attribute out of its document's table of IDs.
void forget_id(xmlAttr* attribute);
// A node that stands for a notation, which is not one in the library.
NodeRef make_notation_node(const xmlNotation& notation);

}  // namespace phorc::libxml
