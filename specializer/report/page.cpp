#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <map>

#include "specializer/report/report.h"
#include "specializer/report/utf8.h"
#include "specializer/tiering/engine.h"

namespace phorc::specializer {
namespace {

constexpr StringView kHead = R"(<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>phorc JIT report</title>
<style>
:root { color-scheme: light dark; --rule: #8884; --quiet: #777; --good: #2a92; --bad: #e533; }
body { font: 15px/1.45 system-ui, sans-serif; margin: 2rem auto; max-width: 88rem; padding: 0 1rem; }
h2 { border-top: 2px solid var(--rule); margin-top: 2.5rem; padding-top: 1rem; }
h2, td { overflow-wrap: anywhere; }
table { border-collapse: collapse; width: 100%; }
th, td { border-bottom: 1px solid var(--rule); padding: .15rem .6rem; text-align: left; vertical-align: top; }
.number { text-align: right; white-space: nowrap; }
.source { font-family: ui-monospace, monospace; font-size: 13px; tab-size: 4; white-space: pre-wrap; width: 52%; }
.notes { font-size: 13px; }
small, .quiet { color: var(--quiet); font-weight: normal; }
.compiled { background: var(--good); }
.failed, .advice { background: var(--bad); }
.advice { padding: .4rem .8rem; }
summary { cursor: pointer; margin: .6rem 0; }
</style>
<h1>phorc JIT report</h1>
)";

constexpr off_t kLargestSource = 16 << 20;

std::string escape(StringView text) {
  std::string escaped;
  for (size_t i = 0; i < text.size(); ++i) {
    auto byte = uint8_t(text[i]);
    if (size_t length = utf8_sequence_length(text.substr(i))) {
      escaped += text.substr(i, length);
      i += length - 1;
    } else if (byte >= 0x80 || StringView("<>&\"'").contains(text[i])) {
      escaped += fmt::format("&#{};", byte);
    } else {
      escaped += byte >= ' ' || byte == '\t' ? text[i] : ' ';
    }
  }
  return escaped;
}

// As the file is now. Empty if it is no ordinary file, as for eval.
std::vector<std::string> read_lines(const char* path) {
  int file = open(path, O_RDONLY | O_CLOEXEC | O_NONBLOCK);
  struct stat status{};
  bool is_ordinary =
      file >= 0 && fstat(file, &status) == 0 && S_ISREG(status.st_mode) && status.st_size <= kLargestSource;
  std::string text(is_ordinary ? status.st_size : 0, '\0');
  text.resize(std::max<ssize_t>(is_ordinary ? read(file, text.data(), text.size()) : 0, 0));
  if (file >= 0) close(file);
  std::vector<std::string> lines;
  for (size_t start = 0; start < text.size();) {
    size_t end = std::min(text.find_first_of("\r\n", start), text.size());
    lines.push_back(text.substr(start, end - start));
    start = end + (text.compare(end, 2, "\r\n") == 0 ? 2 : 1);
  }
  return lines;
}

// Null for an exit that is no fault of the code's.
const char* advice_for(ExitReason reason, Opcode opcode) {
  switch (reason) {
    case ExitReason::Unreached:
      return "This code had not run when the clone was made. Nothing needs changing: it is compiled if it "
             "goes on running.";
    case ExitReason::OperandType:
      return "A value here had another type, class or kind of array than before. Keep each variable to one "
             "type: start a float as 0.0, cast input once, and do not mix ints and floats in a list.";
    case ExitReason::ResultType:
      return "A call, an element or a property here gave another type than before. Declare its type, or "
             "store and return one type only.";
    case ExitReason::Overflow:
      return "An int overflowed and became a float. Mask or reduce the number before it passes PHP_INT_MAX, "
             "or use floats from the start.";
    case ExitReason::Hoisted:
      return "A value came into this loop with another type than before, or an array with other kinds of "
             "element. Convert it before the loop.";
    case ExitReason::VariableType:
      return "This changed a variable's type or made it a reference. Use another variable for the new type, "
             "and avoid & in hot code.";
    case ExitReason::Check: break;
    default: return nullptr;
  }
  if (opcode >= Opcode::ReadElement && opcode <= Opcode::UnsetElement)
    return "An element was missing or a reference, or the array stopped being a plain list. Fill arrays in "
           "order from 0, with one type, and test for missing keys with ?? or isset.";
  if (opcode >= Opcode::ReadProperty && opcode <= Opcode::UnsetProperty)
    return "A property was unset, a reference, or of another type or class than before. Declare it with a "
           "type, and initialize it in the constructor.";
  if (bytecode::is_binary_operator(opcode))
    return "A divisor was 0 or -1, a shift was out of range, or / gave an int at some times and a float at "
           "others. Use intdiv, or cast to float first.";
  return "Another function was called here than before, or a value needed converting to its declared type. "
         "Pass values of exactly the declared types.";
}

std::string explain_refusal(StringView refusal) {
  if (refusal == "too_large")
    return "It is too large to compile. Move its hot loops into functions of their own.";
  if (refusal == "yields_at_once")
    return "It does too little between yields whose results it uses. A plain <code>yield $value;</code> "
           "statement compiles.";
  return "It is a constant expression, which is never compiled.";
}

uint64_t failure_count(const Clone& clone) {
  uint64_t count = 0;
  for (int reason = 0; reason < int(ExitReason::Exception); ++reason) count += clone.exit_counts[reason];
  return count;
}

uint64_t sum(const Function& function, auto&& of_clone) {
  uint64_t total = 0;
  for (const auto& clone : function.jit_data->clones) total += of_clone(*clone);
  return total;
}

template <uint32_t LineRemarks::* kField>
uint64_t check_count(const Clone& clone) {
  uint64_t count = 0;
  for (const LineRemarks& remarks : clone.remarks) count += remarks.*kField;
  return count;
}

std::string join(StringView label, const std::vector<std::string>& items) {
  std::string text;
  for (const std::string& item : items) text += (text.empty() ? "" : ", ") + escape(item);
  return text.empty() ? "" : fmt::format("<div>{}<code>{}</code></div>", label, text);
}

// By line of the clone's own function.
std::map<uint32_t, std::string> explain_exits(const Clone& clone) {
  std::map<std::tuple<uint32_t, std::string, const char*>, uint64_t> counts;
  for (const Exit& exit : clone.exits) {
    const bytecode::Instruction& instruction = exit.activation->function.code()[exit.position];
    const char* advice = advice_for(exit.reason, instruction.opcode);
    if (exit.count == 0 || !advice) continue;
    uint32_t position = exit.position;
    for (const Activation* inner = exit.activation; inner->caller; inner = inner->caller)
      position = inner->call_position;
    std::string where = exit.activation->caller
                            ? fmt::format(" in {}, line {}", escape(display_name(exit.activation->function)),
                                          instruction.line)
                            : "";
    counts[{clone.function.code()[position].line, where, advice}] += exit.count;
  }
  std::map<uint32_t, std::string> lines;
  for (const auto& [key, count] : counts) {
    const auto& [line, where, advice] = key;
    lines[line] += fmt::format("<div><b>Left compiled code {} {}{}.</b> {}</div>", count,
                               count == 1 ? "time" : "times", where, advice);
  }
  return lines;
}

std::string list_source(const Clone& clone, const std::vector<std::string>& source) {
  std::map<uint32_t, std::string> exits = explain_exits(clone);
  uint32_t first = clone.entry ? clone.function.info.line : UINT32_MAX;
  uint32_t last = 0;
  for (const LineRemarks& remarks : clone.remarks)
    std::tie(first, last) = std::pair(std::min(first, remarks.line), remarks.line);
  for (const auto& [line, text] : exits)
    std::tie(first, last) = std::pair(std::min(first, line), std::max(last, line));
  std::string rows =
      "<table><tr><th class=number>Line<th>Source<th class=number>Checks removed<th "
      "class=number>Left<th>What the clone knows\n";
  auto remarks = clone.remarks.begin();
  for (uint32_t line = std::max(first, 1U); line <= last; ++line) {
    bool is_compiled = remarks != clone.remarks.end() && remarks->line == line;
    LineRemarks found = is_compiled ? *remarks++ : LineRemarks{line};
    auto count = [&](uint32_t number) { return is_compiled ? std::to_string(number) : ""; };
    rows += fmt::format(
        "<tr class={}><td class='number quiet'>{}<td class=source>{}<td class=number>{}<td "
        "class=number>{}<td class=notes>{}{}{}{}{}\n",
        exits.contains(line) ? "failed"
        : is_compiled        ? "compiled"
                             : "plain",
        line, line <= source.size() ? escape(source[line - 1]) : "", count(found.checks_removed),
        count(found.checks_left), join("", found.types), join("Inlined: ", found.inlined),
        join("Run by the interpreter's code: ", found.generic),
        found.allocations_removed ? "<div>What is made here is never allocated.</div>" : "", exits[line]);
  }
  return rows + "</table>\n";
}

std::string describe_clone(const Clone& clone, const std::vector<std::string>& source) {
  bool is_current = clone.code && !clone.is_superseded && !clone.is_retired;
  std::string title =
      clone.entry ? "Clone for <code>" + escape(describe(clone.entry->signature, clone.function)) + "</code>"
                  : fmt::format("Clone entered at line {}", clone.function.code()[clone.trigger].line);
  if (clone.return_tags != 0) title += " returning <code>" + describe_tags(clone.return_tags) + "</code>";
  return fmt::format(
      "<details{}><summary>{} <small>{}, {} bytes, compiled in {:.1f} ms, {} failed "
      "guards</small></summary>\n{}</details>\n",
      is_current || failure_count(clone) != 0 ? " open" : "", title,
      !clone.code  ? "failed: " + escape(clone.error)
      : is_current ? "in use"
                   : "replaced",
      clone.code_size, clone.compile_seconds * 1000, failure_count(clone), list_source(clone, source));
}

std::string describe_function(const Function& function, size_t number,
                              const std::vector<std::string>& source) {
  const JitData& data = *function.jit_data;
  std::string text =
      fmt::format("<h2 id=f{}>{} <small>{}:{}</small></h2>\n", number, escape(display_name(function)),
                  escape(function.unit.file), function.info.line);
  std::vector<std::string> signatures;
  for (const SeenSignature& seen : data.seen) signatures.push_back(describe(seen.signature, function));
  text += join("Called with ", signatures);
  if (const char* refusal = reason_for_interpreting(function))
    text += "<p class=advice>" + explain_refusal(refusal) + "\n";
  if (data.fallback_calls != 0)
    text += fmt::format("<p>{} calls had types for which there was no clone yet, and were interpreted.\n",
                        data.fallback_calls);
  if (data.common_case && data.seen.size() > 1)
    text +=
        "<p class=advice>It is called with more kinds of argument than it can have clones, so the rest share "
        "a slower one. Declare the parameters' types, or convert the values before the call.\n";
  for (const auto& clone : data.clones) text += describe_clone(*clone, source);
  return text;
}

}  // namespace

std::string report_as_html() {
  if (vm.jit) Engine::instance().collect(std::chrono::hours(1));
  std::vector<const Function*> hot;
  std::ranges::copy_if(known_functions(), std::back_inserter(hot), [](const Function* function) {
    return !function->jit_data->clones.empty() || reason_for_interpreting(*function);
  });
  std::string page(kHead);
  if (hot.empty())
    return page + (vm.jit ? "<p>No function ran for long enough to be compiled.\n" : "<p>The JIT was off.\n");
  std::ranges::sort(hot, {}, [](const Function* function) {
    return std::tuple(~sum(*function, failure_count), function->unit.file.view(), function->info.line);
  });
  page +=
      "<p>A hot function gets a <i>clone</i> of machine code for each set of argument types. A <i>guard</i> "
      "checks what the clone "
      "has guessed; when it fails, the interpreter takes over. Functions with the most failures come first.\n"
      "<table><tr><th>Function<th>Where<th class=number>Clones<th class=number>Type checks removed<th "
      "class=number>Left<th class=number>Failed guards\n";
  for (size_t i = 0; const Function* function : hot) {
    page += fmt::format(
        "<tr><td><a href='#f{}'>{}</a><td>{}:{}<td class=number>{}<td class=number>{}<td class=number>{}<td "
        "class=number>{}\n",
        i++, escape(display_name(*function)), escape(function->unit.file), function->info.line,
        function->jit_data->clones.size(), sum(*function, check_count<&LineRemarks::checks_removed>),
        sum(*function, check_count<&LineRemarks::checks_left>), sum(*function, failure_count));
  }
  page += "</table>\n";
  std::map<const LoadedUnit*, std::vector<std::string>> sources;
  for (size_t i = 0; const Function* function : hot) {
    auto [source, is_new] = sources.try_emplace(&function->unit);
    if (is_new) source->second = read_lines(function->unit.file.c_str());
    page += describe_function(*function, i++, source->second);
  }
  return page;
}

}  // namespace phorc::specializer
