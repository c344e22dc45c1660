#pragma once

#include "extensions/dom/object.h"

// What several node classes do alike.
namespace phorc::dom {

String qualified_name_of(const xmlNode* node);
bool has_feature(StringView feature, StringView version);

Result<Value> read_content(xmlNode* node);
Result<Value> read_plain_name(xmlNode* node);
Result<Value> read_null(xmlNode* node);
Status write_content(xmlNode* node, const Value& value);

}  // namespace phorc::dom
