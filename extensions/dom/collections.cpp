// DOMNodeList and DOMNamedNodeMap.
#include "extensions/dom/collections.h"

#include "extensions/core/internal_iterator.h"
#include "extensions/dom/collections.stub.h"
#include "runtime/object/container.h"
#include "runtime/object/reserved_handle.h"
#include "runtime/request/symbols.h"

namespace phorc::dom {
namespace {

// What a collection holds.
class Selection {
 public:
  Members members = Members::Fixed;
  Object owner;
  Array fixed;
  String name;
  std::optional<String> uri;

  xmlNode* owner_node() const { return owner ? owner.native<NodeObject>().node() : nullptr; }
  bool is_in_subset() const { return members == Members::Entities || members == Members::Notations; }

  Int count() {
    if (members == Members::Fixed) return Int(fixed.size());
    if (is_in_subset()) return std::max(xmlHashSize(table()), 0);
    check_memory();
    if (!memory_.count) {
      memory_.count = 0;
      for (xmlNode* node = first(); node; node = after(node)) ++*memory_.count;
    }
    return *memory_.count;
  }

  Result<Value> item(Int index) {
    if (index < 0) return Value();
    if (members == Members::Fixed) return fixed.get(index);
    if (is_in_subset()) return wrap_declaration(declaration_at(index));
    check_memory();
    if (!memory_.node || index < memory_.index) {
      memory_.node = first();
      memory_.index = 0;
    }
    for (; memory_.node && memory_.index < index; ++memory_.index) memory_.node = after(memory_.node);
    return wrap(memory_.node);
  }

  // With no namespace given, an attribute in any one matches.
  Result<Value> named(const String& wanted, std::optional<const xmlChar*> wanted_uri = std::nullopt) {
    if (is_in_subset()) return wrap_declaration(xmlHashLookup(table(), xml(wanted)));
    const xmlNode* element = owner_node();
    xmlAttr* found =
        wanted_uri ? xmlHasNsProp(element, xml(wanted), *wanted_uri) : xmlHasProp(element, xml(wanted));
    return wrap(as_node(found));
  }

 private:
  // Makes counting again and reading in order cheap while the document stays as it is.
  struct Memory {
    uint64_t version = 0;
    const xmlNode* root = nullptr;
    xmlNode* node = nullptr;
    Int index = 0;
    std::optional<Int> count;
  };

  void check_memory() {
    const xmlNode* root = owner_node();
    const Document* document = root ? document_of(root) : nullptr;
    if (!document || document->version != memory_.version || root != memory_.root)
      memory_ = {document ? document->version : 0, root};
  }

  bool matches(const xmlNode* node) const {
    if (!is_element(node) || (name != "*" && view(node->name) != name.view())) return false;
    return !uri || *uri == "*" || uri->view() == view(node->ns ? node->ns->href : nullptr);
  }

  xmlNode* first() const {
    xmlNode* root = owner_node();
    if (!root || !can_have_children(root)) return nullptr;
    if (members == Members::Descendants) return after(root);
    if (members == Members::Attributes) return first_attribute(root);
    // A reference's child is its entity.
    return root->type == XML_ENTITY_REF_NODE && root->children ? root->children->children : root->children;
  }

  xmlNode* after(xmlNode* node) const {
    if (members != Members::Descendants) return node->next;
    const xmlNode* root = owner_node();
    do {
      node = next_in_tree(node, root);
    } while (node && !matches(node));
    return node;
  }

  xmlHashTable* table() const {
    const auto* subset = reinterpret_cast<xmlDtd*>(owner_node());
    if (!subset) return nullptr;
    return static_cast<xmlHashTable*>(members == Members::Entities ? subset->entities : subset->notations);
  }

  void* declaration_at(Int index) const {
    struct Search {
      Int remaining;
      void* found = nullptr;
    } search{index};
    auto visit = [](void* declaration, void* context, const xmlChar*) {
      if (auto* state = static_cast<Search*>(context); state->remaining-- == 0) state->found = declaration;
    };
    xmlHashScan(table(), visit, &search);
    return search.found;
  }

  Result<Value> wrap_declaration(void* declaration) const {
    if (!declaration || members == Members::Entities) return wrap(as_node(declaration));
    return wrap(make_notation_node(*static_cast<xmlNotation*>(declaration)).get());
  }

  Memory memory_;
};

constinit BuiltinClass list_class{"DOMNodeList"};
constinit BuiltinClass map_class{"DOMNamedNodeMap"};

class Collection final : public NativeContainer, public NativeProperties {
 public:
  Collection() = default;
  // A clone is empty.
  Collection(const Collection&) : Collection() {}

  Selection selection;

  bool is_map() const { return object_of(*this)->cls->is_a(*map_class); }

  void visit(Visitor& visitor) const override {
    visitor(selection.owner);
    visitor(selection.fixed);
  }
  Result<Value> iterate(const Object& self, bool by_reference) override;

  std::optional<Array> list_properties(const Object& self, ListPurpose purpose) override {
    if (purpose != ListPurpose::Debug) return std::nullopt;
    Array shown = stored_properties(self);
    shown.set("length", selection.count());
    return shown;
  }

  bool owns_property(StringView name) const override { return name == "length"; }
  Result<Value> read_property(const String&, bool) override { return selection.count(); }
  Status write_property(const String& name, Value) override {
    return throw_error("Cannot write read-only property {}::${}", object_of(*this)->class_name(), name);
  }
  Result<bool> has_property(const String&, Presence presence) override {
    return presence != Presence::IsNotEmpty || selection.count() != 0;
  }

  Result<Value> read_element(const Value& key) override {
    if (key.is_undefined())
      return throw_error("Cannot access {} without offset", is_map() ? "DOMNamedNodeMap" : "DOMNodeList");
    if (is_name(key)) return is_map() ? selection.named(key.as_string()) : Value();
    Int index = to_int(key);
    if (is_map() && (index < 0 || index > INT_MAX)) return value_error("must be between 0 and {}", INT_MAX);
    return selection.item(index);
  }

  Result<bool> has_element(const Object&, const Value& key, Presence) override {
    if (is_name(key)) return is_map() && !TRY(selection.named(key.as_string())).is_null();
    Int index = to_int(key);
    return index >= 0 && index < selection.count();
  }

  Status write_element(const Value&, Value) override { return refuse_change(); }
  Status unset_element(const Value&) override { return refuse_change(); }

 private:
  static bool is_name(const Value& key) {
    return key.is_string() && parse_numeric(key.as_string()).number.is_undefined();
  }

  Failure refuse_change() const {
    return throw_error("Cannot use object of type {} as array", object_of(*this)->class_name());
  }
};

Selection& selection_of(const Object& collection) {
  return collection.native<Collection>().selection;
}

// Children and attributes are followed from sibling to sibling, and all else by index.
class CollectionIterator final : public ObjectIterator {
 public:
  explicit CollectionIterator(Object collection) : collection_(std::move(collection)) {}

  Status fetch() {
    current_ = TRY(selection_of(collection_).item(index_));
    return {};
  }

  Status rewind() override {
    return index_ == 0 ? Status() : throw_error("Iterator does not support rewinding");
  }
  Result<bool> valid() override { return current_.is_object(); }
  Result<Value> current() override { return current_; }

  Result<Value> key() override {
    if (!collection_.native<Collection>().is_map()) return index_;
    return node() ? Value(view(node()->name)) : Value();
  }

  Status next() override {
    ++index_;
    Members members = selection_of(collection_).members;
    if (members != Members::Children && members != Members::Attributes) return fetch();
    current_ = TRY(wrap(node() ? node()->next : nullptr));
    return {};
  }

  void visit(Visitor& visitor) const override {
    visitor(collection_);
    visitor(current_);
  }
  void clear() override {
    collection_ = {};
    current_ = {};
  }

 private:
  xmlNode* node() const {
    return current_.is_object() ? current_.as_object().native<NodeObject>().node() : nullptr;
  }

  ReservedHandle handle_;
  Object collection_;
  Value current_;
  Int index_ = 0;
};

Result<Value> start_iterator(const Object& collection) {
  Value iterator = make_cell<CollectionIterator>(collection);
  TRY(as_cell<CollectionIterator>(iterator).fetch());
  return iterator;
}

Result<Value> Collection::iterate(const Object& self, bool by_reference) {
  if (!self->cls->magic.get_iterator->is_builtin()) return Value();
  if (by_reference) return throw_error("An iterator cannot be used with foreach by reference");
  return start_iterator(self);
}

}  // namespace

Result<Value> make_collection(xmlNode* owner, Members members) {
  Object collection = TRY(instantiate(members == Members::Children ? *list_class : *map_class));
  selection_of(collection).members = members;
  selection_of(collection).owner = TRY(wrap_object(owner));
  return collection;
}

Result<Object> make_element_list(const Object& root, const String& name, std::optional<String> uri) {
  TRY(node_of(root));
  Object list = TRY(instantiate(*list_class));
  Selection& selection = selection_of(list);
  selection.members = Members::Descendants;
  selection.owner = root;
  selection.name = name;
  selection.uri = std::move(uri);
  return list;
}

Result<Object> make_node_list(Array nodes) {
  Object list = TRY(instantiate(*list_class));
  selection_of(list).fixed = std::move(nodes);
  return list;
}

}  // namespace phorc::dom

namespace phorc::ext {

using namespace dom;

const NativeType DOMNodeList_type = native_type_of<Collection>();
const NativeType DOMNamedNodeMap_type = native_type_of<Collection>();

Result<Int> DOMNodeList_count(const Object& self) {
  return selection_of(self).count();
}

Result<Object> DOMNodeList_getIterator(const Object& self) {
  return make_internal_iterator(TRY(start_iterator(self)));
}

Result<Value> DOMNodeList_item(const Object& self, Int index) {
  return selection_of(self).item(index);
}

Result<Int> DOMNamedNodeMap_count(const Object& self) {
  return DOMNodeList_count(self);
}

Result<Object> DOMNamedNodeMap_getIterator(const Object& self) {
  return DOMNodeList_getIterator(self);
}

Result<Value> DOMNamedNodeMap_item(const Object& self, Int index) {
  if (index < 0 || index > INT_MAX) return argument_error(1, "must be between 0 and {}", INT_MAX);
  return selection_of(self).item(index);
}

Result<Value> DOMNamedNodeMap_getNamedItem(const Object& self, const String& name) {
  return selection_of(self).named(name);
}

Result<Value> DOMNamedNodeMap_getNamedItemNS(const Object& self, const Value& uri, const String& name) {
  return selection_of(self).named(name, xml_or_null(uri));
}

}  // namespace phorc::ext
