// Parsing XML and HTML into a DOMDocument, and XInclude.
#include <libxml/HTMLparser.h>
#include <libxml/parserInternals.h>
#include <libxml/xinclude.h>

#include "extensions/dom/document.stub.h"
#include "extensions/dom/object.h"
#include "extensions/libxml/streams.h"

namespace phorc::dom {
namespace {

using Parser = Owned<xmlParserCtxt, xmlFreeParserCtxt>;

// False after a warning.
Result<bool> check_input(const String& source, Int options) {
  if (source.empty()) return argument_error(1, "must not be empty");
  if (!fits(Int(source.size()))) {
    warn("Input string is too long");
    return false;
  }
  if (!fits(options)) warn("Invalid options");
  return fits(options);
}

DocumentSettings settings_of(const Object& self) {
  const xmlNode* node = self.native<NodeObject>().node();
  return node ? document_of(node)->settings : DocumentSettings();
}

void report_with_positions(xmlParserCtxt& parser) {
  parser.vctxt.error = parser.sax->error = on_parser_error;
  parser.vctxt.warning = parser.sax->warning = on_parser_warning;
}

// Nodes of the earlier document stay with it.
bool replace_document(const Object& self, xmlDoc* parsed) {
  if (!parsed) return false;
  NodeRef document(parsed);
  document_of(document.get())->settings = settings_of(self);
  self.native<NodeObject>().bind(document);
  return true;
}

bool parse_xml(const Object& self, const Parser& parser, int options) {
  if (!parser) return false;
  if (!parser->directory) parser->directory = reinterpret_cast<char*>(xmlStrdup(xml(base_directory())));
  DocumentSettings settings = settings_of(self);
  if (settings.validates_on_parse) options |= XML_PARSE_DTDVALID;
  if (settings.resolves_externals) options |= XML_PARSE_DTDATTR;
  if (settings.substitutes_entities) options |= XML_PARSE_NOENT;
  if (!settings.preserves_white_space) options |= XML_PARSE_NOBLANKS;
  if (settings.recovers) options |= XML_PARSE_RECOVER;
  report_with_positions(*parser);
  xmlCtxtUseOptions(parser.get(), options);
  xmlParseDocument(parser.get());

  Owned<xmlDoc, xmlFreeDoc> parsed(parser->myDoc);
  if (!parsed || !(parser->wellFormed || settings.recovers)) return false;
  if (!parsed->URL) parsed->URL = xmlStrdup(xml(parser->directory));
  return replace_document(self, parsed.release());
}

bool parse_html(const Object& self, const Parser& parser, int options) {
  if (!parser) return false;
  report_with_positions(*parser);
  if (options != 0) htmlCtxtUseOptions(parser.get(), options);
  htmlParseDocument(parser.get());
  return replace_document(self, parser->myDoc);
}

}  // namespace
}  // namespace phorc::dom

namespace phorc::ext {

using namespace dom;

Result<Value> DOMDocument_load(const Object& self, const String& filename, Int options) {
  if (!TRY(check_input(filename, options))) return false;
  if (has_nul(filename)) return value_error("Path to document must not contain any null bytes");
  Reporting reporting;
  return parse_xml(self, Parser(xmlCreateFileParserCtxt(resolve_source(filename).c_str())), int(options));
}

Result<Value> DOMDocument_loadXML(const Object& self, const String& source, Int options) {
  if (!TRY(check_input(source, options))) return false;
  Reporting reporting;
  return parse_xml(self, Parser(xmlCreateMemoryParserCtxt(source.data(), int(source.size()))), int(options));
}

Result<Value> DOMDocument_loadHTML(const Object& self, const String& source, Int options) {
  if (!TRY(check_input(source, options))) return false;
  Reporting reporting;
  return parse_html(self, Parser(htmlCreateMemoryParserCtxt(source.data(), int(source.size()))),
                    int(options));
}

Result<Value> DOMDocument_loadHTMLFile(const Object& self, const String& filename, Int options) {
  if (!TRY(check_input(filename, options))) return false;
  if (has_nul(filename)) return argument_error(1, "must not contain any null bytes");
  Reporting reporting;
  return parse_html(self, Parser(htmlCreateFileParserCtxt(filename.c_str(), nullptr)), int(options));
}

Result<Value> DOMDocument_xinclude(const Object& self, Int options) {
  if (!fits(options)) {
    warn("Invalid flags");
    return false;
  }
  xmlNode* document = TRY(node_of(self));
  // The library frees the elements that it replaces.
  if (document_of(document)->walker_count != 0)
    return throw_error("Cannot process inclusions while the document is in use");
  Reporting reporting;
  Walking walking(document->doc);
  int count = xmlXIncludeProcessFlags(document->doc, int(options) | XML_PARSE_NOXINCNODE);
  note_change(document);
  return count != 0 ? Value(count) : Value(false);
}

}  // namespace phorc::ext
