#pragma once

#include <libxml/xmlreader.h>

#include "extensions/libxml/errors.h"
#include "extensions/libxml/text.h"
#include "runtime/object/native_properties.h"

namespace phorc::pull {

using namespace libxml;

// The state of an XMLReader.
class Reader final : public NativeData, public NativeProperties {
 public:
  Reader() = default;
  Reader(const Reader&) = delete;

  // Calls `action(xmlTextReader*)`, with null if nothing is open. Reading can run PHP code, which must leave
  // this reader alone.
  template <typename Action, typename Outcome = std::invoke_result_t<Action, xmlTextReader*>>
  Result<Outcome> use(Action action) {
    TRY(check_idle());
    Reporting reporting;
    is_busy_ = true;
    Outcome outcome = action(cursor.get());
    is_busy_ = false;
    return outcome;
  }
  Status check_idle() const { return is_busy_ ? throw_error("XMLReader is already in use") : Status(); }
  Status close();

  bool owns_property(StringView name) const override;
  Result<Value> read_property(const String& name, bool) override;
  Status write_property(const String&, Value) override {
    return throw_error("Cannot write to read-only property");
  }
  Result<bool> has_property(const String& name, Presence presence) override;

  // The cursor uses the two before it, and so is destroyed first.
  String source;
  Owned<xmlRelaxNG, xmlRelaxNGFree> grammar;
  Owned<xmlTextReader, xmlFreeTextReader> cursor;

 private:
  bool is_busy_ = false;
};

}  // namespace phorc::pull
