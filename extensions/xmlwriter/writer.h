#pragma once

#include <libxml/xmlwriter.h>

#include "extensions/libxml/errors.h"
#include "extensions/libxml/text.h"

namespace phorc::writing {

using namespace libxml;

// The state of an XMLWriter.
class Writer final : public NativeData {
 public:
  Writer() = default;
  Writer(const Writer&) = delete;

  // Gives `int action(xmlTextWriter*)`. Writing to a stream can run PHP code, which must leave this writer
  // alone.
  Result<int> use(auto action) {
    if (!output) return throw_error("Invalid or uninitialized XMLWriter object");
    TRY(check_idle());
    Reporting reporting;
    is_busy_ = true;
    int outcome = action(output.get());
    is_busy_ = false;
    return outcome;
  }
  Status check_idle() const { return is_busy_ ? throw_error("XMLWriter is already in use") : Status(); }

  // What is buffered must reach its stream while that is still open.
  bool needs_finalizing() const override { return output && !is_in_memory && !is_busy_; }
  void finalize(const Object&) override { output.reset(); }

  bool is_in_memory = false;
  String memory;  // The output appends to it, even while it is destroyed.
  Owned<xmlTextWriter, xmlFreeTextWriter> output;

 private:
  bool is_busy_ = false;
};

}  // namespace phorc::writing
