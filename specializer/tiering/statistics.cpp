#include <fmt/core.h>

#include "specializer/tiering/engine.h"

namespace phorc::specializer {
namespace {

// Names and paths are bytes. Those that are not UTF-8 are read as Latin-1.
std::string quote(StringView text) {
  auto sequence_length = [&](size_t at) -> size_t {
    size_t length = std::countl_one(uint8_t(text[at]));
    auto continues = [](char c) { return (c & 0xc0) == 0x80; };
    StringView rest = text.substr(at + 1, length - 1);
    return length >= 2 && length <= 4 && rest.size() == length - 1 &&
                   std::all_of(rest.begin(), rest.end(), continues)
               ? length
               : 0;
  };
  std::string quoted = "\"";
  for (size_t i = 0; i < text.size(); ++i) {
    if (size_t length = sequence_length(i)) {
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
      clone.entry ? fmt::format(R"("entry": "call", "signature": "{}")",
                                describe(clone.entry->signature, clone.function))
                  : fmt::format(R"("entry": "loop", "line": {})", clone.function.code()[clone.trigger].line);
  const char* state = !clone.code                               ? "failed"
                      : clone.is_superseded || clone.is_retired ? "replaced"
                                                                : "current";
  return fmt::format(
      R"({{{}, "returns": "{}", "state": "{}", "code_bytes": {}, "compile_ms": {:.3f}, "exits": {{{}}}{}}})",
      entry, describe_tags(clone.return_tags), state, clone.code_size, clone.compile_seconds * 1000, exits,
      clone.error.empty() ? "" : ", \"error\": " + quote(clone.error));
}

std::string describe_function(const Function& function, double seconds) {
  const JitData& data = *function.jit_data;
  std::vector<std::string> signatures;
  for (const auto& entry : data.entries) {
    signatures.push_back(fmt::format(R"({{"signature": "{}", "interpreted_calls": {}, "has_clone": {}}})",
                                     describe(entry->signature, function), entry->calls,
                                     entry->clone != nullptr));
  }
  std::vector<std::string> clones;
  for (const auto& clone : data.clones) clones.push_back(describe_clone(*clone));
  const char* refusal =
      data.yields_at_once && clones.empty() ? "yields_at_once" : refusal_for(function, false);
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
  if (vm.jit) Engine::instance().collect(true);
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
      "{{\n  \"enabled\": {},\n  \"clones\": {},\n  \"compile_ms\": {:.3f},\n  \"functions\": {}\n}}\n",
      vm.jit != nullptr, clone_count, total_seconds * 1000, list(functions, 1));
}

}  // namespace phorc::specializer
