#include "extensions/standard/ini/parse.stub.h"

#include "extensions/standard/empty_argument.h"
#include "extensions/standard/file/path_argument.h"
#include "runtime/ini/parser.h"
#include "runtime/stream/wrapper.h"

namespace phorc::ext {
namespace {

class Collector final : public ini::Listener {
 public:
  explicit Collector(bool keeps_sections) : keeps_sections_(keeps_sections) {}

  void section(const String& name) override {
    if (!keeps_sections_) return;
    section_ = name;
    entries.set(name, Array());
  }

  void entry(const String& name, const Value& offset, Value value) override {
    ini::store_entry(section_ ? entries.place(*section_).as_array() : entries, name, offset,
                     std::move(value));
  }

  Array entries;

 private:
  bool keeps_sections_;
  std::optional<String> section_;
};

bool check_mode(Int mode) {
  if (mode >= 0 && mode <= Int(ini::ScannerMode::Typed)) return true;
  warning("Invalid scanner mode");
  return false;
}

Value parse(StringView text, StringView file_name, bool keeps_sections, Int mode) {
  Collector collector(keeps_sections);
  std::optional<ini::SyntaxError> error = ini::parse(text, ini::ScannerMode(mode), collector);
  if (!error) return collector.entries;
  warning("{} in {} on line {}\n", error->message.view(), file_name, error->line);
  return false;
}

}  // namespace

Result<Value> parse_ini_file(const String& filename, bool process_sections, Int scanner_mode) {
  TRY(check_path(1, filename));
  if (filename.empty()) return refuse_empty(1);
  Value stream = open_stream(filename, "rb", kUseIncludePath | kReportErrors | kOpenForInclude);
  if (stream.is_null()) return false;
  if (!check_mode(scanner_mode)) return false;
  return parse(as_stream(stream).read_all(), filename, process_sections, scanner_mode);
}

Result<Value> parse_ini_string(const String& ini_string, bool process_sections, Int scanner_mode) {
  if (!check_mode(scanner_mode)) return false;
  return parse(ini_string.c_str(), "Unknown", process_sections, scanner_mode);
}

}  // namespace phorc::ext
