// What the file that the browscap setting names says of a user agent.
#include "extensions/standard/information/browser.stub.h"

#include <unordered_map>

#include "extensions/standard/string/bytes.h"
#include "runtime/ini/parser.h"
#include "runtime/ini/setting.h"
#include "runtime/request/variables.h"
#include "runtime/stream/descriptor.h"

namespace phorc::ext {
namespace {

// Its strings are interned: the setting is fixed, so the file is read once a process.
struct Browser {
  StringView pattern;
  StringView lower_pattern;
  StringView parent = {};
  std::vector<std::pair<StringView, StringView>> properties = {};
};

StringView permanent(StringView text) {
  return String::intern(text).view();
}

bool matches(StringView pattern, StringView text) {
  size_t at = 0;
  size_t star = kNotFound;
  size_t resumed = 0;
  for (size_t position = 0; position < text.size();) {
    if (at < pattern.size() && pattern[at] == '*') {
      star = ++at;
      resumed = position;
    } else if (at < pattern.size() && (pattern[at] == '?' || pattern[at] == text[position])) {
      ++at;
      ++position;
    } else if (star != kNotFound) {
      at = star;
      position = ++resumed;
    } else {
      return false;
    }
  }
  return pattern.find_first_not_of('*', at) == kNotFound;
}

class Catalogue final : public ini::Listener {
 public:
  void section(const String& name) override {
    browsers_.push_back({permanent(name), permanent(to_lower(name))});
    by_pattern_[browsers_.back().pattern] = browsers_.size() - 1;
  }

  void entry(const String& name, const Value& offset, Value value) override {
    if (browsers_.empty() || !offset.is_undefined() || !value.is_string()) return;
    String word = to_lower(value.as_string());
    StringView text = permanent(value.as_string());
    if (word == "on" || word == "yes" || word == "true") text = "1";
    if (word == "off" || word == "no" || word == "none" || word == "false") text = "";
    if (equals_ignoring_case(name, "parent")) {
      browsers_.back().parent = text;
    } else {
      browsers_.back().properties.emplace_back(permanent(to_lower(name)), text);
    }
  }

  const Browser* named(StringView pattern) const {
    auto found = by_pattern_.find(pattern);
    return found == by_pattern_.end() ? nullptr : &browsers_[found->second];
  }

  // The match that leaves the least to wildcards.
  const Browser* best_for(StringView lower_agent) const {
    const Browser* best = nullptr;
    Int most_literals = -1;
    for (const Browser& browser : browsers_) {
      if (browser.lower_pattern == lower_agent) return &browser;
      if (!matches(browser.lower_pattern, lower_agent)) continue;
      Int literals = std::ranges::count_if(browser.pattern, [](char c) { return c != '*' && c != '?'; });
      if (literals > most_literals) best = &browser;
      most_literals = std::max(most_literals, literals);
    }
    return best ? best : named("Default Browser Capability Settings");
  }

 private:
  std::vector<Browser> browsers_;
  std::unordered_map<StringView, size_t> by_pattern_;
};

// Null if the setting names no readable file.
const Catalogue* catalogue() {
  static constinit Catalogue* loaded = nullptr;
  if (loaded) return loaded;
  std::optional<String> text = read_regular_file(ini::Setting::find("browscap")->text());
  if (!text) return nullptr;
  loaded = new Catalogue;
  if (auto error = ini::parse(*text, ini::ScannerMode::Raw, *loaded))
    builtin_warning("{} in the browscap file on line {}", error->message, error->line);
  return loaded;
}

String regex_for(StringView pattern) {
  StringBuilder out;
  out << "~^";
  for (char c : pattern) {
    if (StringView(".\\()~+").contains(c)) out << '\\';
    if (c == '*') out << '.';
    out << (c == '?' ? '.' : c);
  }
  return (out << "$~").take();
}

Array describe(const Catalogue& all, const Browser& browser) {
  constexpr int kMostAncestors = 64;
  Array fields;
  fields.set("browser_name_regex", regex_for(browser.lower_pattern));
  fields.set("browser_name_pattern", browser.pattern);
  if (!browser.parent.empty()) fields.set("parent", browser.parent);
  const Browser* source = &browser;
  for (int depth = 0; source && depth <= kMostAncestors; ++depth, source = all.named(source->parent)) {
    for (auto [name, text] : source->properties) {
      if (!fields.contains(name)) fields.set(name, text);
    }
  }
  return fields;
}

Value requesting_agent() {
  Value* variables = find_global("_SERVER");
  return variables && variables->deref().is_array() ? variables->deref().as_array().get("HTTP_USER_AGENT")
                                                    : Value();
}

}  // namespace

Result<Value> get_browser(const Value& user_agent, bool return_array) {
  const Catalogue* all = catalogue();
  Value agent = user_agent.is_null() ? requesting_agent() : user_agent;
  if (!all || !agent.is_string()) {
    builtin_warning(all ? "HTTP_USER_AGENT variable is not set, cannot determine user agent name"
                        : "browscap ini directive not set");
    return false;
  }
  const Browser* browser = all->best_for(to_lower(agent.as_string()));
  if (!browser) return false;
  Array fields = describe(*all, *browser);
  return return_array ? Value(fields) : Value(to_object(fields));
}

}  // namespace phorc::ext
