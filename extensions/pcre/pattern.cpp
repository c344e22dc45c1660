#include "extensions/pcre/pattern.h"

#define PCRE2_CODE_UNIT_WIDTH 8
#include <pcre2.h>

#include "extensions/pcre/pcre.stub.h"
#include "extensions/standard/string/bytes.h"
#include "extensions/standard/string/utf8.h"
#include "parser/language_level.h"
#include "runtime/ini/setting.h"
#include "runtime/request/request_local.h"
#include "runtime/value/list.h"

namespace phorc::pcre {
namespace {

constexpr size_t kCacheCapacity = 4096;
constexpr size_t kMinJitStack = size_t{32} << 10;
constexpr size_t kMaxJitStack = size_t{192} << 10;

// What all matches share. Each result is read before the next match starts.
struct Workspace {
  pcre2_match_context* context = nullptr;
  pcre2_match_data* data = nullptr;
  uint32_t capacity = 0;
  bool has_limits = false;
};
constinit Workspace workspace;

bool forget_limits(StringView, ini::Stage) {
  workspace.has_limits = false;
  return true;
}

ini::Setting backtrack_limit("pcre", "pcre.backtrack_limit", "1000000", ini::kAll, forget_limits);
ini::Setting recursion_limit("pcre", "pcre.recursion_limit", "100000", ini::kAll, forget_limits);
ini::Setting jit("pcre", "pcre.jit", "1");

constinit RequestLocal<Error> last_error_of_request;
// The last long subject found to be valid UTF-8, so that a lexer's calls do not each check the rest of it.
constinit RequestLocal<String> valid_subject;

void prepare_workspace(uint32_t group_count) {
  if (!workspace.context) {
    workspace.context = pcre2_match_context_create(nullptr);
    pcre2_jit_stack_assign(workspace.context, nullptr,
                           pcre2_jit_stack_create(kMinJitStack, kMaxJitStack, nullptr));
  }
  if (group_count > workspace.capacity) {
    pcre2_match_data_free(workspace.data);
    workspace.capacity = std::max(group_count, 32U);
    workspace.data = pcre2_match_data_create(workspace.capacity, nullptr);
  }
  pcre2_set_match_limit(workspace.context, backtrack_limit.number());
  pcre2_set_depth_limit(workspace.context, recursion_limit.number());
  workspace.has_limits = true;
}

std::nullopt_t refuse(StringView message, const auto&... values) {
  builtin_warning(message, values...);
  return std::nullopt;
}

struct Source {
  StringView body;
  StringView modifiers;
};

std::optional<Source> split_expression(StringView text) {
  while (!text.empty() && ascii::is_space(text[0])) text.remove_prefix(1);
  if (text.empty()) return refuse("Empty regular expression");
  char opener = text[0];
  if (ascii::is_alphanumeric(opener) || opener == '\\' || opener == '\0') {
    return refuse("Delimiter must not be alphanumeric, backslash, or NUL{}", since_84() ? " byte" : "");
  }
  size_t bracket = StringView("([{<").find(opener);
  char closer = bracket == kNotFound ? opener : ")]}>"[bracket];
  for (size_t i = 1, depth = 1; i < text.size(); ++i) {
    if (text[i] == closer && --depth == 0) return Source{text.substr(1, i - 1), text.substr(i + 1)};
    depth += text[i] == opener;
    i += text[i] == '\\';
  }
  return refuse("No ending {}delimiter '{}' found", opener == closer ? "" : "matching ", closer);
}

std::optional<uint32_t> options_for(StringView modifiers) {
  uint32_t options = 0;
  for (char modifier : modifiers) {
    switch (modifier) {
      case 'i': options |= PCRE2_CASELESS; break;
      case 'm': options |= PCRE2_MULTILINE; break;
      case 'n': options |= PCRE2_NO_AUTO_CAPTURE; break;
      case 's': options |= PCRE2_DOTALL; break;
      case 'x': options |= PCRE2_EXTENDED; break;
      case 'A': options |= PCRE2_ANCHORED; break;
      case 'D': options |= PCRE2_DOLLAR_ENDONLY; break;
      case 'U': options |= PCRE2_UNGREEDY; break;
      case 'u': options |= PCRE2_UTF | PCRE2_UCP; break;
      case 'J': options |= PCRE2_DUPNAMES; break;
      case 'e':
      case 'S':
      case 'X':
      case ' ':
      case '\n':
      case '\r': break;

      case '\0': return refuse("NUL {}is not a valid modifier", since_84() ? "byte " : "");
      default: return refuse("Unknown modifier '{}'", modifier);
    }
  }
  if (modifiers.contains('e'))
    return refuse("The /e modifier is no longer supported, use preg_replace_callback instead");
  return options;
}

template <typename T>
T info(const pcre2_code* code, uint32_t what) {
  T value{};
  pcre2_pattern_info(code, what, static_cast<void*>(&value));
  return value;
}

std::vector<std::string> group_names(const pcre2_code* code, uint32_t group_count) {
  auto count = info<uint32_t>(code, PCRE2_INFO_NAMECOUNT);
  std::vector<std::string> names(count > 0 ? group_count : 0);
  const auto* entry = info<const uint8_t*>(code, PCRE2_INFO_NAMETABLE);
  for (; count > 0; --count, entry += info<uint32_t>(code, PCRE2_INFO_NAMEENTRYSIZE)) {
    names[entry[0] << 8 | entry[1]] = reinterpret_cast<const char*>(entry + 2);
  }
  return names;
}

std::optional<Pattern> compile(StringView expression) {
  std::optional<Source> source = split_expression(expression);
  std::optional<uint32_t> options = source ? options_for(source->modifiers) : std::nullopt;
  if (!options) return std::nullopt;
  int error = 0;
  size_t offset = 0;
  pcre2_compile_context* context = pcre2_compile_context_create(nullptr);
  if (!source->modifiers.contains('X'))
    pcre2_set_compile_extra_options(context, PCRE2_EXTRA_BAD_ESCAPE_IS_LITERAL);
  pcre2_code* code = pcre2_compile(reinterpret_cast<PCRE2_SPTR>(source->body.data()), source->body.size(),
                                   *options, &error, &offset, context);
  pcre2_compile_context_free(context);
  if (!code) {
    char message[256];
    pcre2_get_error_message(error, reinterpret_cast<PCRE2_UCHAR*>(message), sizeof(message));
    return refuse("Compilation failed: {} at offset {}", +message, offset);
  }
  Pattern pattern{.code = code, .group_count = info<uint32_t>(code, PCRE2_INFO_CAPTURECOUNT) + 1};
  pattern.is_utf = (info<uint32_t>(code, PCRE2_INFO_ALLOPTIONS) & PCRE2_UTF) != 0;
  pattern.has_machine_code = jit.flag() && pcre2_jit_compile(code, PCRE2_JIT_COMPLETE) == 0 &&
                             info<size_t>(code, PCRE2_INFO_JITSIZE) > 0;
  pattern.names = group_names(code, pattern.group_count);
  return pattern;
}

// A chained hash table by the strings' own cached hashes. It lasts as long as the process.
class Cache {
 public:
  Pattern* find(const String& expression) {
    for (Entry* entry = chain(expression); entry; entry = entry->next) {
      if (entry->literal != expression.get() && entry->expression != expression.view()) continue;
      if (expression.get()->is_permanent()) entry->literal = expression.get();
      return &entry->pattern;
    }
    return nullptr;
  }

  Pattern* add(const String& expression, Pattern pattern) {
    if (size_ >= kCacheCapacity) drop_oldest();
    ++size_;
    Entry*& head = chain(expression);
    head = new Entry{std::string(expression.view()), std::move(pattern), ++added_, head};
    return &head->pattern;
  }

 private:
  struct Entry {
    std::string expression;
    Pattern pattern;
    size_t number;
    Entry* next;
    const StringData* literal = nullptr;  // A permanent string that is known to be the expression.
  };

  Entry*& chain(const String& expression) { return chains_[expression.get()->hash() % kCacheCapacity]; }

  void drop_oldest() {
    for (Entry*& head : chains_) {
      for (Entry** link = &head; *link;) {
        Entry* entry = *link;
        if (entry->pattern.users > 0 || entry->number + kCacheCapacity * 7 / 8 > added_) {
          link = &entry->next;
          continue;
        }
        *link = entry->next;
        pcre2_code_free(entry->pattern.code);
        delete entry;
        --size_;
      }
    }
  }

  Entry* chains_[kCacheCapacity] = {};
  size_t size_ = 0;
  size_t added_ = 0;
};
constinit Cache cache;

bool is_valid_utf8(StringView text) {
  while (!text.empty()) {
    uint64_t word = 0x80;
    if (text.size() >= sizeof(word)) std::memcpy(&word, text.data(), sizeof(word));
    utf8::Decoded decoded = word & 0x8080808080808080 ? utf8::decode(text) : utf8::Decoded{0, sizeof(word)};
    if (!decoded.is_valid()) return false;
    text.remove_prefix(decoded.length);
  }
  return true;
}

// If not, PCRE2 checks the part that it may look at, and reports the error.
bool is_known_valid(const String& subject, size_t offset) {
  constexpr size_t kLongSubject = 256;
  if (utf8::is_continuation(subject[offset])) return false;
  if (subject.size() < kLongSubject) return is_valid_utf8(subject);
  if (valid_subject->get() == subject.get()) return true;
  if (!is_valid_utf8(subject)) return false;
  if (offset > 0) *valid_subject = subject;
  return true;
}

Error error_for(int code) {
  switch (code) {
    case PCRE2_ERROR_MATCHLIMIT: return Error::BacktrackLimit;
    case PCRE2_ERROR_DEPTHLIMIT: return Error::RecursionLimit;
    case PCRE2_ERROR_BADUTFOFFSET: return Error::BadUtf8Offset;
    case PCRE2_ERROR_JIT_STACKLIMIT: return Error::JitStackLimit;
    default:
      return code <= PCRE2_ERROR_UTF8_ERR1 && code >= PCRE2_ERROR_UTF8_ERR21 ? Error::BadUtf8
                                                                             : Error::Internal;
  }
}

}  // namespace

Error& last_error() {
  return *last_error_of_request;
}

Pattern* find_pattern(const String& expression) {
  if (Pattern* cached = cache.find(expression)) return cached;
  std::optional<Pattern> pattern = compile(expression);
  if (pattern) return cache.add(expression, std::move(*pattern));
  last_error() = Error::Internal;
  return nullptr;
}

Matcher::Matcher(Pattern& pattern, const String& subject, size_t offset)
    : pattern_(pattern),
      subject_(subject),
      offset_(offset),
      is_checked_(!pattern.is_utf || is_known_valid(subject, offset)) {
  ++pattern_.users;
}

int Matcher::run(uint32_t options) {
  if (pattern_.group_count > workspace.capacity || !workspace.has_limits)
    prepare_workspace(pattern_.group_count);
  const auto* subject = reinterpret_cast<PCRE2_SPTR>(subject_.data());
  bool was_checked = std::exchange(is_checked_, true);
  if (pattern_.has_machine_code && was_checked && options == 0) {
    return pcre2_jit_match(pattern_.code, subject, subject_.size(), offset_, 0, workspace.data,
                           workspace.context);
  }
  if (was_checked) options |= PCRE2_NO_UTF_CHECK;
  return pcre2_match(pattern_.code, subject, subject_.size(), offset_, options, workspace.data,
                     workspace.context);
}

bool Matcher::fail(Error error) {
  last_error() = error;
  failed_ = true;
  return false;
}

bool Matcher::next() {
  // After an empty match, as in Perl: a longer one at the same place, or else any from the next character.
  int result = run(follows_empty_match_ ? PCRE2_NOTEMPTY_ATSTART | PCRE2_ANCHORED : 0);
  if (result == PCRE2_ERROR_NOMATCH && follows_empty_match_ && offset_ < subject_.size()) {
    do {
      ++offset_;
    } while (pattern_.is_utf && utf8::is_continuation(subject_[offset_]));
    result = run(0);
  }
  count_ = std::max(result, 0);
  if (result < 0) return result != PCRE2_ERROR_NOMATCH && fail(error_for(result));
  offsets_ = pcre2_get_ovector_pointer(workspace.data);
  // \K in an assertion can put the start after the end.
  if (start() > end()) return fail(Error::Internal);
  offset_ = end();
  follows_empty_match_ = start() == end();
  if (pattern_.is_utf && utf8::is_continuation(subject_[offset_])) is_checked_ = false;
  return true;
}

const char* Matcher::mark() const {
  return reinterpret_cast<const char*>(pcre2_get_mark(workspace.data));
}

Value capture_of(const Matcher& matcher, uint32_t group, Int flags) {
  bool has_group = matcher.has(group);
  Value text = has_group || !(flags & kUnmatchedAsNull) ? Value(matcher.text(group)) : Value();
  if (!(flags & kOffsetCapture)) return text;
  return Array::of({std::move(text), has_group ? Int(matcher.start(group)) : -1});
}

Array captures_of(const Matcher& matcher, Int flags) {
  const std::vector<std::string>& names = matcher.pattern().names;
  uint32_t count = flags & kUnmatchedAsNull ? matcher.pattern().group_count : matcher.count();
  Array captures = names.empty() ? value_list(count) : Array::map(2 * size_t{count});
  for (uint32_t group = 0; group < count; ++group) {
    Value capture = capture_of(matcher, group, flags);
    // With duplicate names, a group that did not take part must not hide one that did.
    bool is_named = !names.empty() && !names[group].empty();
    if (is_named && (matcher.has(group) || !captures.contains(names[group])))
      captures.set(names[group], capture);
    captures.append(std::move(capture));
  }
  if (const char* mark = matcher.mark()) captures.set("MARK", mark);
  return captures;
}

}  // namespace phorc::pcre

namespace phorc::ext {

Value constant_PCRE_VERSION() {
  char version[64];
  pcre2_config(PCRE2_CONFIG_VERSION, version);
  return String::intern(version);
}

Value constant_PCRE_VERSION_MAJOR() {
  return PCRE2_MAJOR;
}
Value constant_PCRE_VERSION_MINOR() {
  return PCRE2_MINOR;
}

Value constant_PCRE_JIT_SUPPORT() {
  uint32_t supported = 0;
  pcre2_config(PCRE2_CONFIG_JIT, &supported);
  return supported != 0;
}

}  // namespace phorc::ext
