// XMLReader's properties.
#include "extensions/xmlreader/reader.h"

#include "runtime/value/conversions.h"

namespace phorc::pull {
namespace {

struct Accessor {
  StringView name;
  Type type;
  int (*number)(xmlTextReader*);
  const xmlChar* (*text)(xmlTextReader*);
};

constexpr Accessor kAccessors[] = {
    {"nodeType", Type::Int, xmlTextReaderNodeType},
    {"name", Type::String, nullptr, xmlTextReaderConstName},
    {"localName", Type::String, nullptr, xmlTextReaderConstLocalName},
    {"value", Type::String, nullptr, xmlTextReaderConstValue},
    {"depth", Type::Int, xmlTextReaderDepth},
    {"attributeCount", Type::Int, xmlTextReaderAttributeCount},
    {"baseURI", Type::String, nullptr, xmlTextReaderConstBaseUri},
    {"hasAttributes", Type::Bool, xmlTextReaderHasAttributes},
    {"hasValue", Type::Bool, xmlTextReaderHasValue},
    {"isDefault", Type::Bool, xmlTextReaderIsDefault},
    {"isEmptyElement", Type::Bool, xmlTextReaderIsEmptyElement},
    {"namespaceURI", Type::String, nullptr, xmlTextReaderConstNamespaceUri},
    {"prefix", Type::String, nullptr, xmlTextReaderConstPrefix},
    {"xmlLang", Type::String, nullptr, xmlTextReaderConstXmlLang},
};

const Accessor* find(StringView name) {
  const Accessor* found = std::ranges::find(kAccessors, name, &Accessor::name);
  return found == std::end(kAccessors) ? nullptr : found;
}

}  // namespace

Status Reader::close() {
  TRY(use([&](xmlTextReader*) {
    cursor.reset();
    return true;
  }));
  return {};
}

bool Reader::owns_property(StringView name) const {
  return find(name) != nullptr;
}

Result<Value> Reader::read_property(const String& name, bool) {
  TRY(check_idle());
  const Accessor& accessor = *find(name);
  if (accessor.text) return view(cursor ? accessor.text(cursor.get()) : nullptr);
  int number = cursor ? accessor.number(cursor.get()) : 0;
  if (number == -1) return throw_error("Failed to read property due to libxml error");
  return accessor.type == Type::Bool ? Value(number != 0) : Value(number);
}

Result<bool> Reader::has_property(const String& name, Presence presence) {
  return presence != Presence::IsNotEmpty || to_bool(TRY(read_property(name, false)));
}

}  // namespace phorc::pull
