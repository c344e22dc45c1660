#include <libxml/parser.h>

#include "extensions/libxml/libxml.stub.h"

namespace phorc::ext {

Value constant_LIBXML_VERSION() {
  return LIBXML_VERSION;
}

Value constant_LIBXML_DOTTED_VERSION() {
  return String::intern(LIBXML_DOTTED_VERSION);
}

Value constant_LIBXML_LOADED_VERSION() {
  return String::intern(xmlParserVersion);
}

}  // namespace phorc::ext
