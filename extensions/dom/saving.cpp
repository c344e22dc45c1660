// Writing nodes as XML, HTML and canonical XML.
#include <libxml/HTMLtree.h>
#include <libxml/c14n.h>
#include <libxml/xmlsave.h>

#include "extensions/dom/document.stub.h"
#include "extensions/dom/node.stub.h"
#include "extensions/dom/object.h"
#include "extensions/libxml/streams.h"
#include "extensions/libxml/xpath.h"

namespace phorc::dom {
namespace {

// The library takes this option from a global.
class EmptyTagStyle {
 public:
  explicit EmptyTagStyle(Int options)
      : previous_(std::exchange(xmlSaveNoEmptyTags, (options & XML_SAVE_NO_EMPTY) != 0)) {}
  EmptyTagStyle(const EmptyTagStyle&) = delete;
  ~EmptyTagStyle() { xmlSaveNoEmptyTags = previous_; }

 private:
  int previous_;
};

bool formats_output(const xmlNode* node) {
  return document_of(node)->settings.formats_output;
}

Status check_path(const String& path) {
  if (has_nul(path)) return argument_error(1, "must not contain any null bytes");
  return path.empty() ? argument_error(1, "must not be empty") : Status();
}

Value size_or_false(int size) {
  return size < 0 ? Value(false) : Value(size);
}

// Frees the library's buffer.
Value take_dump(xmlChar* bytes, int size) {
  Value text = bytes && size > 0 ? Value(StringView(chars(bytes), size)) : Value(false);
  xmlFree(bytes);
  return text;
}

// The nodes that canonical XML covers. Null for a whole document.
Result<XPathValue> select_nodes(xmlNode* node, const Value& xpath, uint32_t argument) {
  if (xpath.is_null() && is_document(node)) return XPathValue();
  XPathContext context(xmlXPathNewContext(node->doc));
  Value query = "(.//. | .//@* | .//namespace::*)";
  if (xpath.is_array()) {
    if (!xpath.as_array().contains("query")) return argument_error(argument, "must have a \"query\" key");
    query = xpath.as_array().get("query");
    if (!query.is_string())
      return argument_type_error(argument, "\"query\" option must be a string, {} given", type_name(query));
    Value namespaces = xpath.as_array().get("namespaces");
    for (auto [prefix, uri] : namespaces.is_array() ? namespaces.as_array() : Array()) {
      if (prefix.is_string() && uri.is_string())
        xmlXPathRegisterNs(context.get(), xml(prefix.as_string()), xml(uri.as_string()));
    }
  }
  XPathValue result = evaluate_xpath(*context, query.as_string(), node, false);
  TRY(check_exception());
  if (result && result->type == XPATH_NODESET) return result;
  flush_messages();
  return throw_error("XPath query did not return a nodeset");
}

// To a file, giving its size, or without one to a string.
Result<Value> canonicalize(const Object& self, const String* file, bool is_exclusive, bool with_comments,
                           const Value& xpath, const Value& prefixes) {
  if (!prefixes.is_null() && !is_exclusive)
    builtin_diagnostic(kNotice, "Inclusive namespace prefixes only allowed in exclusive mode.");
  xmlNode* node = TRY(node_of(self));
  if (!node->doc) return throw_error("Node must be associated with a document");
  Reporting reporting;
  Walking walking(node->doc);
  XPathValue nodes = TRY(select_nodes(node, xpath, file ? 4 : 3));

  Vector<xmlChar*> inclusive;
  for (auto [key, prefix] : prefixes.is_array() && is_exclusive ? prefixes.as_array() : Array()) {
    if (prefix.is_string()) inclusive.push_back(const_cast<xmlChar*>(xml(prefix.as_string())));
  }
  inclusive.push_back(nullptr);

  String text;
  xmlOutputBuffer* output =
      file ? xmlOutputBufferCreateFilename(file->c_str(), nullptr, 0) : open_string_output(text);
  if (!output) return false;
  int outcome = xmlC14NDocSaveTo(node->doc, nodes ? nodes->nodesetval : nullptr, is_exclusive,
                                 inclusive.data(), with_comments, output);
  int size = xmlOutputBufferClose(output);
  if (outcome < 0) return false;
  return file ? size_or_false(size) : text;
}

}  // namespace
}  // namespace phorc::dom

namespace phorc::ext {

using namespace dom;

Result<Value> DOMDocument_save(const Object& self, const String& filename, Int options) {
  TRY(check_path(filename));
  xmlNode* document = TRY(node_of(self));
  Reporting reporting;
  Walking walking(document->doc);
  // The stream comes first, as opening it can run PHP code.
  xmlOutputBuffer* output = xmlOutputBufferCreateFilename(filename.c_str(), nullptr, 0);
  if (!output) return false;
  xmlChar* bytes = nullptr;
  int size = 0;
  {
    EmptyTagStyle style(options);
    xmlDocDumpFormatMemory(document->doc, &bytes, &size, formats_output(document));
  }
  xmlOutputBufferWrite(output, size, chars(bytes));
  xmlFree(bytes);
  return size_or_false(xmlOutputBufferClose(output));
}

Result<Value> DOMDocument_saveXML(const Object& self, const Value& node, Int options) {
  xmlNode* document = TRY(node_of(self));
  xmlNode* part = TRY(optional_node_of(node));
  if (part && part->doc != document->doc) return refuse(document, Problem::WrongDocument);
  Reporting reporting;
  EmptyTagStyle style(options);
  if (!part) {
    xmlChar* bytes = nullptr;
    int size = 0;
    xmlDocDumpFormatMemory(document->doc, &bytes, &size, formats_output(document));
    return take_dump(bytes, size);
  }
  String text;
  xmlOutputBuffer* output = open_string_output(text);
  xmlNodeDumpOutput(output, part->doc, part, 0, formats_output(document), nullptr);
  xmlOutputBufferClose(output);
  return text;
}

Result<Value> DOMDocument_saveHTML(const Object& self, const Value& node) {
  xmlNode* document = TRY(node_of(self));
  xmlNode* part = TRY(optional_node_of(node));
  if (part && part->doc != document->doc) return refuse(document, Problem::WrongDocument);
  Reporting reporting;
  if (!part) {
    xmlChar* bytes = nullptr;
    int size = 0;
    htmlDocDumpMemoryFormat(document->doc, &bytes, &size, formats_output(document));
    return take_dump(bytes, size);
  }
  String text;
  xmlOutputBuffer* output = open_string_output(text);
  bool is_fragment = part->type == XML_DOCUMENT_FRAG_NODE;
  for (part = is_fragment ? part->children : part; part; part = is_fragment ? part->next : nullptr)
    htmlNodeDumpFormatOutput(output, part->doc, part, nullptr, formats_output(document));
  xmlOutputBufferClose(output);
  return text;
}

Result<Value> DOMDocument_saveHTMLFile(const Object& self, const String& filename) {
  TRY(check_path(filename));
  xmlNode* document = TRY(node_of(self));
  Reporting reporting;
  Walking walking(document->doc);
  Value encoding = string_or_null(htmlGetMetaEncoding(document->doc));
  int size = htmlSaveFileFormat(filename.c_str(), document->doc, chars(xml_or_null(encoding)),
                                formats_output(document));
  // The library adds a meta element.
  note_change(document);
  return size_or_false(size);
}

Result<Value> DOMNode_C14N(const Object& self, bool exclusive, bool with_comments, const Value& xpath,
                           const Value& prefixes) {
  return canonicalize(self, nullptr, exclusive, with_comments, xpath, prefixes);
}

Result<Value> DOMNode_C14NFile(const Object& self, const String& uri, bool exclusive, bool with_comments,
                               const Value& xpath, const Value& prefixes) {
  if (has_nul(uri)) return argument_error(1, "must not contain any null bytes");
  return canonicalize(self, &uri, exclusive, with_comments, xpath, prefixes);
}

}  // namespace phorc::ext
