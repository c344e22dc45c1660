#include "extensions/dom/object.h"
#include "extensions/libxml/streams.h"
#include "extensions/standard/empty_argument.h"
#include "extensions/xmlreader/reader.h"
#include "extensions/xmlreader/xmlreader.stub.h"
#include "runtime/interpreter/frame.h"
#include "runtime/stream/stream.h"

namespace phorc::pull {
namespace {

Reader& reader_of(const Object& object) {
  return object.native<Reader>();
}

Status check_not_empty(const String& text, uint32_t number = 1) {
  return text.empty() ? refuse_empty(number) : Status();
}

Status check_path(const String& path) {
  return has_nul(path) ? argument_error(1, "must not contain any null bytes") : check_not_empty(path);
}

// The library's functions take a null reader, and answer as for any error.
template <typename... Parameters>
Result<bool> succeeds(const Object& self, int (*function)(xmlTextReader*, Parameters...), auto... arguments) {
  return reader_of(self).use([&](xmlTextReader* cursor) { return function(cursor, arguments...) == 1; });
}

template <typename... Parameters>
Result<Value> look_up(const Object& self, xmlChar* (*function)(xmlTextReader*, Parameters...),
                      auto... arguments) {
  return reader_of(self).use(
      [&](xmlTextReader* cursor) { return take_or_null(function(cursor, arguments...)); });
}

Result<String> read_text(const Object& self, xmlChar* (*function)(xmlTextReader*)) {
  return reader_of(self).use([&](xmlTextReader* cursor) { return take(function(cursor)); });
}

Status check_open(const Object& self, StringView action) {
  return reader_of(self).cursor ? Status() : throw_error("Data must be loaded before {}", action);
}

Status check_has_parser(const Object& self) {
  return reader_of(self).cursor ? Status()
                                : throw_error("Cannot access parser properties before loading data");
}

int clamp(Int number) {
  return fits(number) ? int(number) : INT_MAX;
}

Result<bool> load(Reader& reader, const String& source, const Value& encoding, auto create) {
  return reader.use([&](xmlTextReader*) {
    reader.cursor.reset();
    reader.source = source;
    reader.cursor.reset(create(chars(xml_or_null(encoding))));
    return reader.cursor != nullptr;
  });
}

// Called on an object, open() and XML() give true; called statically, a new object.
Result<Value> open(Class& called, const String& source, const Value& encoding, StringView failure,
                   auto create) {
  if (encoding.is_string() && has_nul(encoding.as_string())) {
    warn("Encoding must not contain NUL bytes");
    return false;
  }
  const Value& receiver = vm.frame->receiver;
  Object object = receiver.is_object() ? receiver.as_object() : TRY(instantiate(called));
  bool is_open = TRY(load(reader_of(object), source, encoding, create));
  if (!is_open) warn("{}", failure);
  return is_open && !receiver.is_object() ? Value(object) : Value(is_open);
}

// For fromUri() and its kin, which run the constructor and throw.
Result<Object> construct_open(Class& called, const String& source, const Value& encoding, StringView failure,
                              auto create) {
  if (encoding.is_string()) {
    if (has_nul(encoding.as_string())) return argument_error(2, "must not contain any null bytes");
    xmlCharEncodingHandler* handler = xmlFindCharEncodingHandler(encoding.as_string().c_str());
    if (!handler) return argument_error(2, "must be a valid character encoding");
    xmlCharEncCloseFunc(handler);
  }
  Object object = TRY(construct(called));
  bool is_open = TRY(load(reader_of(object), source, encoding, create));
  if (!is_open) return throw_error("{}", failure);
  return object;
}

Result<bool> set_grammar(const Object& self, const Value& source, bool is_file) {
  if (source.is_string()) TRY(check_path(source.as_string()));
  Reader& reader = reader_of(self);
  bool is_set = TRY(reader.use([&](xmlTextReader* cursor) {
    if (!cursor) return false;
    Owned<xmlRelaxNG, xmlRelaxNGFree> grammar;
    if (source.is_string()) {
      const String& text = source.as_string();
      Owned<xmlRelaxNGParserCtxt, xmlRelaxNGFreeParserCtxt> parser(
          is_file ? xmlRelaxNGNewParserCtxt(resolve_source(text).c_str())
                  : xmlRelaxNGNewMemParserCtxt(text.data(), clamp(Int(text.size()))));
      grammar.reset(xmlRelaxNGParse(parser.get()));
      if (!grammar) return false;
    }
    if (xmlTextReaderRelaxNGSetSchema(cursor, grammar.get()) != 0) return false;
    reader.grammar = std::move(grammar);
    return true;
  }));
  if (!is_set && !reader.cursor) return throw_error("Schema must be set prior to reading");
  if (!is_set) warn("Schema contains errors");
  return is_set;
}

}  // namespace
}  // namespace phorc::pull

namespace phorc::ext {

using namespace pull;

const NativeType XMLReader_type = native_type_of<Reader>();

Result<Value> XMLReader_open(Class& called, const String& uri, const Value& encoding, Int flags) {
  TRY(check_path(uri));
  return open(called, String(), encoding, "Unable to open source data", [&](const char* encoding_name) {
    return xmlReaderForFile(resolve_source(uri).c_str(), encoding_name, int(flags));
  });
}

Result<Value> XMLReader_XML(Class& called, const String& source, const Value& encoding, Int flags) {
  TRY(check_not_empty(source));
  if (!fits(Int(source.size()))) return argument_error(1, "is too long");
  return open(called, source, encoding, "Unable to load source data", [&](const char* encoding_name) {
    return xmlReaderForMemory(source.data(), int(source.size()), base_directory().c_str(), encoding_name,
                              int(flags));
  });
}

Result<Object> XMLReader_fromUri(Class& called, const String& uri, const Value& encoding, Int flags) {
  TRY(check_path(uri));
  return construct_open(called, String(), encoding, "Unable to open source data",
                        [&](const char* encoding_name) {
                          return xmlReaderForFile(resolve_source(uri).c_str(), encoding_name, int(flags));
                        });
}

Result<Object> XMLReader_fromString(Class& called, const String& source, const Value& encoding, Int flags) {
  TRY(check_not_empty(source));
  if (!fits(Int(source.size()))) return argument_error(1, "is too long");
  return construct_open(called, source, encoding, "Unable to load source data",
                        [&](const char* encoding_name) {
                          return xmlReaderForMemory(source.data(), int(source.size()),
                                                    base_directory().c_str(), encoding_name, int(flags));
                        });
}

Result<Object> XMLReader_fromStream(Class& called, const Value& stream, const Value& encoding, Int flags,
                                    const Value& uri) {
  TRY(stream_argument(stream));
  return construct_open(called, String(), encoding, "Could not construct libxml reader",
                        [&](const char* encoding_name) {
                          StreamInput input = open_stream_input(stream);
                          return xmlReaderForIO(input.read, input.close, input.context,
                                                chars(xml_or_null(uri)), encoding_name, int(flags));
                        });
}

Result<Value> XMLReader_close(const Object& self) {
  TRY(reader_of(self).close());
  return true;
}

Result<Value> XMLReader_getAttribute(const Object& self, const String& name) {
  TRY(check_not_empty(name));
  return look_up(self, xmlTextReaderGetAttribute, xml(name));
}

Result<Value> XMLReader_getAttributeNo(const Object& self, Int index) {
  return look_up(self, xmlTextReaderGetAttributeNo, clamp(index));
}

Result<Value> XMLReader_getAttributeNs(const Object& self, const String& name, const String& uri) {
  TRY(check_not_empty(name));
  TRY(check_not_empty(uri, 2));
  return look_up(self, xmlTextReaderGetAttributeNs, xml(name), xml(uri));
}

Result<bool> XMLReader_getParserProperty(const Object& self, Int property) {
  TRY(check_has_parser(self));
  int value = xmlTextReaderGetParserProp(reader_of(self).cursor.get(), clamp(property));
  if (value == -1) return argument_error(1, "must be a valid parser property");
  return value != 0;
}

Result<bool> XMLReader_setParserProperty(const Object& self, Int property, bool value) {
  TRY(check_has_parser(self));
  int outcome = TRY(reader_of(self).use(
      [&](xmlTextReader* cursor) { return xmlTextReaderSetParserProp(cursor, clamp(property), value); }));
  if (outcome == -1) return argument_error(1, "must be a valid parser property");
  return true;
}

Result<bool> XMLReader_isValid(const Object& self) {
  return succeeds(self, xmlTextReaderIsValid);
}

Result<Value> XMLReader_lookupNamespace(const Object& self, const String& prefix) {
  TRY(check_not_empty(prefix));
  return look_up(self, xmlTextReaderLookupNamespace, xml(prefix));
}

Result<bool> XMLReader_moveToAttribute(const Object& self, const String& name) {
  TRY(check_not_empty(name));
  return succeeds(self, xmlTextReaderMoveToAttribute, xml(name));
}

Result<bool> XMLReader_moveToAttributeNo(const Object& self, Int index) {
  return succeeds(self, xmlTextReaderMoveToAttributeNo, clamp(index));
}

Result<bool> XMLReader_moveToAttributeNs(const Object& self, const String& name, const String& uri) {
  TRY(check_not_empty(name));
  TRY(check_not_empty(uri, 2));
  return succeeds(self, xmlTextReaderMoveToAttributeNs, xml(name), xml(uri));
}

Result<bool> XMLReader_moveToElement(const Object& self) {
  return succeeds(self, xmlTextReaderMoveToElement);
}

Result<bool> XMLReader_moveToFirstAttribute(const Object& self) {
  return succeeds(self, xmlTextReaderMoveToFirstAttribute);
}

Result<bool> XMLReader_moveToNextAttribute(const Object& self) {
  return succeeds(self, xmlTextReaderMoveToNextAttribute);
}

Result<bool> XMLReader_read(const Object& self) {
  TRY(check_open(self, "reading"));
  return succeeds(self, xmlTextReaderRead);
}

Result<bool> XMLReader_next(const Object& self, const Value& name) {
  TRY(check_open(self, "reading"));
  return reader_of(self).use([&](xmlTextReader* cursor) {
    while (xmlTextReaderNext(cursor) == 1) {
      if (name.is_null() || xmlStrEqual(xmlTextReaderConstLocalName(cursor), xml(name.as_string())))
        return true;
    }
    return false;
  });
}

Result<String> XMLReader_readInnerXml(const Object& self) {
  return read_text(self, xmlTextReaderReadInnerXml);
}

Result<String> XMLReader_readOuterXml(const Object& self) {
  return read_text(self, xmlTextReaderReadOuterXml);
}

Result<String> XMLReader_readString(const Object& self) {
  return read_text(self, xmlTextReaderReadString);
}

Result<bool> XMLReader_setSchema(const Object& self, const Value& filename) {
  if (filename.is_string()) TRY(check_path(filename.as_string()));
  if (!reader_of(self).cursor) return throw_error("Schema must be set prior to reading");
  bool is_set = TRY(reader_of(self).use([&](xmlTextReader* cursor) {
    return xmlTextReaderSchemaValidate(cursor, chars(xml_or_null(filename))) == 0;
  }));
  if (!is_set) warn("Schema contains errors");
  return is_set;
}

Result<bool> XMLReader_setRelaxNGSchema(const Object& self, const Value& filename) {
  return set_grammar(self, filename, true);
}

Result<bool> XMLReader_setRelaxNGSchemaSource(const Object& self, const Value& source) {
  return set_grammar(self, source, false);
}

Result<Value> XMLReader_expand(const Object& self, const Value& base_node) {
  const xmlNode* base = TRY(dom::optional_node_of(base_node));
  NodeRef document(base ? base->doc : nullptr);
  TRY(check_open(self, "expanding"));
  StringView failure = "An Error Occurred while expanding";
  NodeRef copy = TRY(reader_of(self).use([&](xmlTextReader* cursor) {
    xmlNode* node = xmlTextReaderExpand(cursor);
    if (node) failure = "Cannot expand this node type";
    return NodeRef(node ? xmlDocCopyNode(node, document.get() ? document.get()->doc : nullptr, 1) : nullptr);
  }));
  if (copy.get()) return dom::wrap(copy.get());
  warn("{}", failure);
  return false;
}

}  // namespace phorc::ext
