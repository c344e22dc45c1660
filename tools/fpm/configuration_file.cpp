#include <glob.h>

#include <cerrno>

#include "extensions/standard/string/bytes.h"
#include "runtime/ini/parser.h"
#include "runtime/stream/descriptor.h"
#include "tools/fpm/configuration.h"
#include "tools/fpm/directives.h"

namespace phorc::fpm {
namespace {

constexpr int kMaxIncludeDepth = 5;

// The INI parser gets one line at a time, so that each message can name its line.
class Reader final : public ini::Listener {
 public:
  explicit Reader(Configuration& configuration) : configuration_(configuration) {}

  bool read(const std::string& path, int depth) {
    std::optional<String> text = read_regular_file(path);
    if (!text) {
      log(Level::Error, "failed to open configuration file '{}': {}", path, std::strerror(errno));
      return false;
    }
    StringView rest = *text;
    for (int line = 1; !rest.empty(); ++line) {
      verdict_ = {};
      auto error = ini::parse(String::concat(take_field(rest, '\n'), "\n"), ini::ScannerMode::Normal, *this);
      if (error) verdict_ = {Verdict::Refused, error->message.c_str()};
      std::string pattern = std::exchange(included_, {});
      if (!pattern.empty() && depth == kMaxIncludeDepth)
        verdict_ = {Verdict::Refused, "includes nest more than 5 deep"};
      if (verdict_.kind != Verdict::Accepted)
        log(verdict_.kind == Verdict::Ignored ? Level::Warning : Level::Error, "[{}:{}] {}", path, line,
            verdict_.reason);
      if (verdict_.kind == Verdict::Refused || (!pattern.empty() && !include(pattern, depth + 1)))
        return false;
    }
    return true;
  }

 private:
  void section(const String& name) override {
    std::vector<Pool>& pools = configuration_.pools;
    pool_.reset();
    if (equals_ignoring_case(name, "global")) return;
    pool_ = std::ranges::find(pools, name.view(), &Pool::name) - pools.begin();
    if (pool_ == pools.size()) pools.push_back({.name = name.c_str()});
  }

  void entry(const String& name, const Value& offset, Value given) override {
    std::string value(given.as_string().view());
    if (name == "include") {
      included_ = value.starts_with('/') ? value : configuration_.prefix + "/" + value;
      return;
    }
    if (!pool_) {
      verdict_ = apply_directive(configuration_, name, value);
    } else {
      Pool& pool = configuration_.pools[*pool_];
      constexpr StringView kPoolName = "$pool";
      for (size_t at = 0; (at = value.find(kPoolName, at)) != kNotFound; at += pool.name.size())
        value.replace(at, kPoolName.size(), pool.name);
      verdict_ = offset.is_undefined() ? apply_directive(pool, name, value)
                                       : apply_directive(pool, name, offset.as_string(), value);
    }
    if (verdict_.reason == "unknown entry") {
      verdict_.reason = fmt::format("unknown entry '{}'", name.view());
    } else if (verdict_.kind != Verdict::Accepted) {
      verdict_.reason = fmt::format("'{}': {}", name.view(), verdict_.reason);
    }
  }

  bool include(const std::string& pattern, int depth) {
    glob_t found{};
    if (glob(pattern.c_str(), 0, nullptr, &found) != 0)
      log(Level::Warning, "Nothing matches the include pattern '{}'", pattern);
    bool is_sound = std::ranges::all_of(std::span(found.gl_pathv, found.gl_pathc),
                                        [&](const char* path) { return read(path, depth); });
    globfree(&found);
    return is_sound;
  }

  Configuration& configuration_;
  std::optional<size_t> pool_;  // Nothing in [global].
  // Of the line last parsed.
  Verdict verdict_;
  std::string included_;
};

}  // namespace

bool read_configuration(const std::string& path, Configuration& configuration) {
  return Reader(configuration).read(path, 0);
}

}  // namespace phorc::fpm
