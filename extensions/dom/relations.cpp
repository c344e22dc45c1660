// How two nodes compare: by content, and by their places in a tree.
#include "extensions/dom/node.h"
#include "extensions/dom/node.stub.h"

namespace phorc::dom {
namespace {

// The values are those of DOMNode::DOCUMENT_POSITION_*.
enum Position : uint8_t {
  kDisconnected = 1,
  kPreceding = 2,
  kFollowing = 4,
  kContains = 8,
  kContainedBy = 16,
  kImplementationSpecific = 32,
};

StringView namespace_uri(const xmlNode* node) {
  return view(namespace_of(node) ? node->ns->href : nullptr);
}

// Attributes and namespace declarations, by their full names.
Array attributes_of(const xmlNode* element) {
  Array values;
  for (const xmlNs* declaration = element->nsDef; declaration; declaration = declaration->next)
    values.set(format("xmlns:{}", view(declaration->prefix)), view(declaration->href));
  for (const xmlNode* attribute = first_attribute(element); attribute; attribute = attribute->next)
    values.set(format("{} {}", view(attribute->name), namespace_uri(attribute)), content_of(attribute));
  return values;
}

bool have_equal_attributes(const xmlNode* left, const xmlNode* right) {
  Array ours = attributes_of(left);
  Array theirs = attributes_of(right);
  for (auto [name, value] : ours) {
    if (!theirs.contains(name) || theirs.get(name).as_string().view() != value.as_string().view())
      return false;
  }
  return ours.size() == theirs.size();
}

bool are_equal(const xmlNode* left, const xmlNode* right) {
  check_native_stack();
  if (left->type != right->type) return false;
  if (!is_document(left) && !xmlStrEqual(left->name, right->name)) return false;
  if (namespace_uri(left) != namespace_uri(right)) return false;
  if (left->type == XML_DTD_NODE) {
    const auto* ours = reinterpret_cast<const xmlDtd*>(left);
    const auto* theirs = reinterpret_cast<const xmlDtd*>(right);
    return xmlStrEqual(ours->ExternalID, theirs->ExternalID) && xmlStrEqual(ours->SystemID, theirs->SystemID);
  }
  if (is_element(left)) {
    if (qualified_name_of(left).view() != qualified_name_of(right).view() ||
        !have_equal_attributes(left, right))
      return false;
  } else if (!is_document(left) && left->type != XML_DOCUMENT_FRAG_NODE) {
    return content_of(left).view() == content_of(right).view();
  }
  left = left->children;
  for (right = right->children; left && right && are_equal(left, right); right = right->next)
    left = left->next;
  return !left && !right;
}

// From the root down.
Vector<const xmlNode*> path_to(const xmlNode* node) {
  Vector<const xmlNode*> path;
  for (; node; node = node->parent) path.push_back(node);
  std::ranges::reverse(path);
  return path;
}

Int position_of(const xmlNode* other, const xmlNode* node) {
  if (other == node) return 0;
  Vector<const xmlNode*> ours = path_to(node);
  Vector<const xmlNode*> theirs = path_to(other);
  if (ours[0] != theirs[0])
    return kDisconnected + kImplementationSpecific +
           (std::less()(theirs[0], ours[0]) ? kPreceding : kFollowing);
  auto [own_branch, other_branch] = std::ranges::mismatch(ours, theirs);
  if (own_branch == ours.end()) return kContainedBy + kFollowing;
  if (other_branch == theirs.end()) return kContains + kPreceding;
  if (is_attribute(*own_branch) != is_attribute(*other_branch))
    return is_attribute(*own_branch) ? kFollowing : kPreceding;
  const xmlNode* later = *own_branch;
  while (later && later != *other_branch) later = later->next;
  return (later ? kFollowing : kPreceding) + (is_attribute(*own_branch) ? kImplementationSpecific : 0);
}

}  // namespace
}  // namespace phorc::dom

namespace phorc::ext {

using namespace dom;

Result<bool> DOMNode_isEqualNode(const Object& self, const Value& other) {
  const xmlNode* theirs = TRY(optional_node_of(other));
  return theirs && are_equal(TRY(node_of(self)), theirs);
}

Result<bool> DOMNode_contains(const Object& self, const Value& other) {
  if (other.is_null()) return false;
  if (dynamic_cast<NodeObject*>(other.as_object()->native()))
    return dom::contains(TRY(node_of(self)), TRY(node_of(other.as_object())));
  return DOMNode_contains(self,
                          TRY(native_properties_of(other.as_object())->read_property("parentNode", false)));
}

Result<Object> DOMNode_getRootNode(const Object& self, const Value&) {
  return wrap_object(root_of(TRY(node_of(self))));
}

Result<Int> DOMNode_compareDocumentPosition(const Object& self, const Object& other) {
  return position_of(TRY(node_of(other)), TRY(node_of(self)));
}

}  // namespace phorc::ext
