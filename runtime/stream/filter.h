#pragma once

#include "runtime/stream/stream.h"

namespace phorc {

// Pieces of data on their way through a filter.
using Brigade = Vector<String>;

// The values of the PSFS_* constants.
enum class FilterStatus : uint8_t { Fatal, FeedMe, PassOn };
enum class FilterFlush : uint8_t { None, Partial, Closing };
// The values of the STREAM_FILTER_* constants.
enum FilterChain : uint8_t { kReadChain = 1, kWriteChain = 2 };

struct FilterPass {
  Stream& stream;
  FilterFlush flush;
  Brigade input;
  Brigade output = {};
  Int consumed = 0;  // Starts as the size of the input.
};

class StreamFilter : public Cell {
 public:
  virtual FilterStatus run(FilterPass& pass) = 0;
  // Told once, when it leaves its stream.
  virtual void on_remove() {}

  Stream* stream = nullptr;  // While it is attached.
};

// Gives a StreamFilter, or null. `parameters` may be undefined.
using FilterFactory = Value (*)(const String& name, const Value& parameters);

// Declares builtin filters, by a name or by a pattern such as "convert.*". Instances are globals.
struct BuiltinFilter {
  BuiltinFilter(const char* pattern, FilterFactory factory);

  const char* pattern;
  FilterFactory factory;
  BuiltinFilter* next = nullptr;
};

// Adds a filter for this request. False if the pattern is taken.
bool register_filter(const String& pattern, FilterFactory factory);
Array filter_patterns();
// The patterns that a name may match, best first: "a.b.c", "a.b.*", "a.*".
Vector<String> patterns_for(StringView name);
// Warns and gives null if it cannot be made.
Value make_filter(const String& name, const Value& parameters);

// php://filter, given what follows "php://filter".
struct OpenRequest;
Value open_filtered(StringView specification, OpenRequest& request);

}  // namespace phorc
