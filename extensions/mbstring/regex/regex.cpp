#include "extensions/mbstring/regex/regex.h"

#include "extensions/mbstring/text.h"
#include "runtime/error/exception.h"

namespace phorc::mb::regex {
namespace {

const Charset kCharsets[] = {
    {"UTF-8", "UTF-8", ONIG_ENCODING_UTF8},
    {"ASCII", "ASCII", ONIG_ENCODING_ASCII},
    {"UTF-16", "UTF-16 UTF-16BE", ONIG_ENCODING_UTF16_BE},
    {"UTF-16LE", "UTF-16LE", ONIG_ENCODING_UTF16_LE},
    {"UCS-4", "UCS-4 UTF-32 UTF-32BE", ONIG_ENCODING_UTF32_BE},
    {"UCS-4LE", "UCS-4LE UTF-32LE", ONIG_ENCODING_UTF32_LE},
    {"EUC-JP", "EUC-JP eucJP-win", ONIG_ENCODING_EUC_JP},
    {"SJIS", "SJIS CP932 SJIS-win", ONIG_ENCODING_SJIS},
    {"BIG5", "BIG-5", ONIG_ENCODING_BIG5},
    {"EUC-CN", "EUC-CN", ONIG_ENCODING_EUC_CN},
    {"EUC-TW", "EUC-TW", ONIG_ENCODING_EUC_TW},
    {"EUC-KR", "EUC-KR", ONIG_ENCODING_EUC_KR},
    {"KOI8R", "KOI8-R", ONIG_ENCODING_KOI8_R},
    {"ISO-8859-1", "ISO-8859-1", ONIG_ENCODING_ISO_8859_1},
    {"ISO-8859-2", "ISO-8859-2", ONIG_ENCODING_ISO_8859_2},
    {"ISO-8859-3", "ISO-8859-3", ONIG_ENCODING_ISO_8859_3},
    {"ISO-8859-4", "ISO-8859-4", ONIG_ENCODING_ISO_8859_4},
    {"ISO-8859-5", "ISO-8859-5", ONIG_ENCODING_ISO_8859_5},
    {"ISO-8859-6", "ISO-8859-6", ONIG_ENCODING_ISO_8859_6},
    {"ISO-8859-7", "ISO-8859-7", ONIG_ENCODING_ISO_8859_7},
    {"ISO-8859-8", "ISO-8859-8", ONIG_ENCODING_ISO_8859_8},
    {"ISO-8859-9", "ISO-8859-9", ONIG_ENCODING_ISO_8859_9},
    {"ISO-8859-10", "ISO-8859-10", ONIG_ENCODING_ISO_8859_10},
    {"ISO-8859-13", "ISO-8859-13", ONIG_ENCODING_ISO_8859_13},
    {"ISO-8859-14", "ISO-8859-14", ONIG_ENCODING_ISO_8859_14},
    {"ISO-8859-15", "ISO-8859-15", ONIG_ENCODING_ISO_8859_15},
    {"ISO-8859-16", "ISO-8859-16", ONIG_ENCODING_ISO_8859_16},
};

// "p" comes before the two flags that it joins.
constexpr std::pair<char, OnigOptionType> kFlags[] = {{'i', ONIG_OPTION_IGNORECASE},
                                                      {'x', ONIG_OPTION_EXTEND},
                                                      {'p', ONIG_OPTION_MULTILINE | ONIG_OPTION_SINGLELINE},
                                                      {'m', ONIG_OPTION_MULTILINE},
                                                      {'s', ONIG_OPTION_SINGLELINE},
                                                      {'l', ONIG_OPTION_FIND_LONGEST},
                                                      {'n', ONIG_OPTION_FIND_NOT_EMPTY}};
const std::pair<char, OnigSyntaxType*> kSyntaxes[] = {
    {'j', ONIG_SYNTAX_JAVA},        {'u', ONIG_SYNTAX_GNU_REGEX},     {'g', ONIG_SYNTAX_GREP},
    {'c', ONIG_SYNTAX_EMACS},       {'r', ONIG_SYNTAX_RUBY},          {'z', ONIG_SYNTAX_PERL},
    {'b', ONIG_SYNTAX_POSIX_BASIC}, {'d', ONIG_SYNTAX_POSIX_EXTENDED}};

// Each encoding is initialized by the first pattern that uses it.
[[maybe_unused]] const int initialization = onig_initialize(nullptr, 0);

const OnigUChar* unsigned_bytes(const char* bytes) {
  return reinterpret_cast<const OnigUChar*>(bytes);
}

OnigMatchParam* limits() {
  static OnigMatchParam* const parameters = onig_new_match_param();
  onig_initialize_match_param(parameters);
  if (Int limit = regex_stack_limit.number(); within(limit, 0, UINT32_MAX))
    onig_set_match_stack_limit_size_of_match_param(parameters, limit);
  if (Int limit = regex_retry_limit.number(); within(limit, 0, UINT32_MAX))
    onig_set_retry_limit_in_match_of_match_param(parameters, limit);
  return parameters;
}

}  // namespace

constinit RequestLocal<Session> session;

String error_text(int status, OnigErrorInfo* info) {
  OnigUChar text[ONIG_MAX_ERROR_MESSAGE_LEN];
  onig_error_code_to_str(text, status, info);
  return reinterpret_cast<const char*>(text);
}

const Charset* charset_for(const Encoding& encoding) {
  for (const Charset& charset : kCharsets) {
    for (StringView names = charset.encodings; !names.empty();) {
      if (take_field(names, ' ') == encoding.name) return &charset;
    }
  }
  return nullptr;
}

Result<Options> Options::parse(StringView letters) {
  Options options;
  for (char letter : letters) {
    auto has_letter = [&](const auto& entry) { return entry.first == letter; };
    if (auto* flag = std::ranges::find_if(kFlags, has_letter); flag != std::end(kFlags)) {
      options.flags |= flag->second;
    } else if (auto* syntax = std::ranges::find_if(kSyntaxes, has_letter); syntax != std::end(kSyntaxes)) {
      options.syntax = syntax->second;
    } else {
      return value_error("Option \"{}\" is not supported", letter);
    }
  }
  return options;
}

String Options::letters() const {
  StringBuilder text;
  OnigOptionType left = flags;
  for (auto [letter, flag] : kFlags) {
    if ((left & flag) != flag) continue;
    text << letter;
    left &= ~flag;
  }
  for (auto [letter, candidate] : kSyntaxes) {
    if (candidate == syntax) text << letter;
  }
  return text.take();
}

Session::Session() : encoding(charset_for(configured_encoding()) ? &configured_encoding() : &kUtf8) {}

Session::~Session() {
  for (auto [key, address] : compiled) onig_free(address.pointer<OnigRegexType>());
}

Result<Options> options_argument(const Value& letters) {
  return letters.is_null() ? session->options : Options::parse(letters.as_string());
}

OnigRegex compile(const String& pattern, Options options) {
  const Charset& charset = *charset_for(*session->encoding);
  if (!is_valid(pattern, *session->encoding)) {
    builtin_warning("Pattern is not valid under {} encoding", charset.name);
    return nullptr;
  }
  String key = format("{}/{}/{}", charset.name, options.letters(), pattern);
  if (Borrowed address = session->compiled.find(key)) return address->pointer<OnigRegexType>();
  OnigRegex regex = nullptr;
  OnigErrorInfo info;
  int status = onig_new(&regex, unsigned_bytes(pattern.begin()), unsigned_bytes(pattern.end()), options.flags,
                        charset.onig, options.syntax, &info);
  if (status != ONIG_NORMAL) {
    builtin_warning("mbregex compile err: {}", error_text(status, &info));
    return nullptr;
  }
  session->compiled.set(key, reinterpret_cast<intptr_t>(regex));
  return regex;
}

Match::Outcome Match::search(size_t offset) {
  static OnigRegion* const region = onig_region_new();
  const OnigUChar* begin = unsigned_bytes(subject_.begin());
  const OnigUChar* end = unsigned_bytes(subject_.end());
  status_ =
      onig_search_with_param(regex_, begin, end, begin + offset, end, region, ONIG_OPTION_NONE, limits());
  if (status_ < 0) return status_ == ONIG_MISMATCH ? Outcome::NotFound : Outcome::Failed;
  spans_.clear();
  for (int i = 0; i < region->num_regs; ++i) spans_.emplace_back(region->beg[i], region->end[i]);
  return Outcome::Found;
}

bool Match::is_at_start() const {
  const OnigUChar* begin = unsigned_bytes(subject_.begin());
  return onig_match_with_param(regex_, begin, begin + subject_.size(), begin, nullptr, ONIG_OPTION_NONE,
                               limits()) >= 0;
}

String Match::error() const {
  return error_text(status_);
}

std::optional<StringView> Match::text(size_t group) const {
  auto [start, end] = spans_[group];
  if (start < 0 || start > end || size_t(end) > subject_.size()) return std::nullopt;
  return subject_.view().substr(start, end - start);
}

int Match::group_named(StringView name) const {
  int* groups = nullptr;
  int count =
      onig_name_to_group_numbers(regex_, unsigned_bytes(name.begin()), unsigned_bytes(name.end()), &groups);
  for (int i = count - 1; i >= 0; --i) {
    if (text(groups[i])) return groups[i];
  }
  return count > 0 ? groups[count - 1] : -1;
}

void Match::add_names(Array& groups) const {
  Vector<StringView> names;
  auto gather = [](const OnigUChar* begin, const OnigUChar* end, int, int*, OnigRegex, void* gathered) {
    static_cast<Vector<StringView>*>(gathered)->emplace_back(reinterpret_cast<const char*>(begin),
                                                             end - begin);
    return 0;
  };
  onig_foreach_name(regex_, gather, &names);
  for (StringView name : names) {
    StringView found = text(group_named(name)).value_or("");
    groups.set(name, found.empty() ? Value(false) : Value(found));
  }
}

Array Match::groups(const Value& empty, const Value& unused) const {
  Array all;
  for (size_t group = 0; group < group_count(); ++group) {
    std::optional<StringView> found = text(group);
    all.append(!found ? unused : found->empty() ? empty : Value(*found));
  }
  add_names(all);
  return all;
}

}  // namespace phorc::mb::regex
