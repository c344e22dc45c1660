#include <fmt/core.h>

#include "specializer/report/report.h"
#include "specializer/report/utf8.h"
#include "specializer/tiering/engine.h"

namespace phorc::specializer {
namespace {

std::string quote(StringView text) {
  std::string quoted = "\"";
  for (size_t i = 0; i < text.size(); ++i) {
    if (size_t length = utf8_sequence_length(text.substr(i))) {
      quoted += text.substr(i, length);
      i += length - 1;
    } else if (text[i] < ' ') {
      quoted += fmt::format("\\u{:04x}", uint8_t(text[i]));
    } else {
      quoted += text[i] == '"' || text[i] == '\\' ? std::string{'\\', text[i]} : std::string{text[i]};
    }
  }
  return quoted + '"';
}

// One item a line, at a depth of nesting.
std::string list(const std::vector<std::string>& items, size_t depth) {
  std::string text;
  for (const std::string& item : items)
    text += (text.empty() ? "\n" : ",\n") + std::string(2 * depth + 2, ' ') + item;
  return text.empty() ? "[]" : "[" + text + "\n" + std::string(2 * depth, ' ') + "]";
}

std::string describe_clone(const Clone& clone) {
  std::string exits;
  for (size_t i = 0; i < std::size(clone.exit_counts); ++i) {
    if (clone.exit_counts[i] != 0)
      exits +=
          fmt::format("{}\"{}\": {}", exits.empty() ? "" : ", ", kExitReasonNames[i], clone.exit_counts[i]);
  }
  std::string entry =
      clone.entry ? fmt::format(R"("entry": "call", "signature": {})",
                                quote(describe(clone.entry->signature, clone.function)))
                  : fmt::format(R"("entry": "loop", "line": {})", clone.function.code()[clone.trigger].line);
  const char* state = !clone.code                               ? "failed"
                      : clone.is_superseded || clone.is_retired ? "replaced"
                                                                : "current";
  return fmt::format(
      R"({{{}, "returns": "{}", "state": "{}", "cached": {}, "code_bytes": {}, "compile_ms": {:.3f}, "exits": {{{}}}{}}})",
      entry, describe_tags(clone.return_tags), state, clone.is_from_cache, clone.code_size,
      clone.compile_seconds * 1000, exits, clone.error.empty() ? "" : ", \"error\": " + quote(clone.error));
}

std::string describe_function(const Function& function, double seconds) {
  const JitData& data = *function.jit_data;
  std::vector<std::string> signatures;
  for (const SeenSignature& seen : data.seen) {
    const Entry* entry = find_requested_entry(function, seen.signature);
    signatures.push_back(fmt::format(R"({{"signature": {}, "interpreted_calls": {}, "has_clone": {}}})",
                                     quote(describe(seen.signature, function)), seen.calls,
                                     entry && entry->clone));
  }
  std::vector<std::string> clones;
  for (const auto& clone : data.clones) clones.push_back(describe_clone(*clone));
  const char* refusal = reason_for_interpreting(function);
  return fmt::format(
      "{{\n      \"name\": {},\n      \"file\": {},\n      \"line\": {},\n      \"refused\": {},\n      "
      "\"signatures\": {},\n"
      "      \"clones\": {},\n      \"fallback_calls\": {},\n      \"compile_ms\": {:.3f}\n    }}",
      quote(display_name(function)), quote(function.unit.file), function.info.line,
      refusal ? quote(refusal) : "null", list(signatures, 3), list(clones, 3), data.fallback_calls,
      seconds * 1000);
}

}  // namespace

std::string statistics_as_json() {
  if (vm.jit) Engine::instance().collect(std::chrono::hours(1));
  std::vector<std::string> functions;
  size_t clone_count = 0;
  double total_seconds = 0;
  for (const Function* function : known_functions()) {
    double seconds = 0;
    for (const auto& clone : function->jit_data->clones) seconds += clone->compile_seconds;
    functions.push_back(describe_function(*function, seconds));
    clone_count += function->jit_data->clones.size();
    total_seconds += seconds;
  }
  return fmt::format(
      "{{\n  \"enabled\": {},\n  \"clones\": {},\n  \"cached_clones\": {},\n  \"compile_ms\": {:.3f},\n  "
      "\"functions\": {}\n}}\n",
      vm.jit != nullptr, clone_count, vm.jit ? Engine::instance().totals().loaded_clones : 0,
      total_seconds * 1000, list(functions, 1));
}

}  // namespace phorc::specializer
