// How alike two strings are, and which of two versions is the later.
#include "extensions/standard/string/similarity.stub.h"

#include "extensions/standard/string/bytes.h"
#include "runtime/value/compare.h"

namespace phorc::ext {
namespace {

// The first longest common part, plus the same measure of what lies on either side of it.
size_t common_bytes(StringView left, StringView right) {
  check_native_stack();
  size_t longest = 0;
  size_t left_start = 0;
  size_t right_start = 0;
  for (size_t i = 0; i + longest < left.size(); ++i) {
    for (size_t j = 0; j + longest < right.size(); ++j) {
      size_t length = 0;
      while (i + length < left.size() && j + length < right.size() && left[i + length] == right[j + length])
        ++length;
      if (length <= longest) continue;
      longest = length;
      left_start = i;
      right_start = j;
    }
  }
  if (longest == 0) return 0;
  return longest + common_bytes(left.substr(0, left_start), right.substr(0, right_start)) +
         common_bytes(left.substr(left_start + longest), right.substr(right_start + longest));
}

// Puts one dot at each separator, and between digits and other characters.
String canonical_version(StringView version) {
  if (version[0] == '#') return version;
  StringBuilder out;
  out << version[0];
  for (size_t i = 1; i < version.size(); ++i) {
    char c = version[i];
    char previous = version[i - 1];
    bool is_boundary = c != '.' && previous != '.' && is_digit(c) != is_digit(previous);
    bool is_kept = ascii::is_alphanumeric(c) || (is_boundary && !StringView("-_+").contains(c));
    if ((is_boundary || !is_kept) && out.view().back() != '.') out << '.';
    if (is_kept) out << c;
  }
  return out.take();
}

constexpr int kNumberRank = 4;

int rank_of_part(StringView part) {
  constexpr std::pair<StringView, int> kForms[] = {{"dev", 0}, {"a", 1},           {"b", 2}, {"RC", 3},
                                                   {"rc", 3},  {"#", kNumberRank}, {"p", 5}};
  if (!part.empty() && is_digit(part[0])) return kNumberRank;
  for (auto [prefix, rank] : kForms) {
    if (part.starts_with(prefix)) return rank;
  }
  return -1;
}

// A version's parts, taken from the front.
struct VersionParts {
  StringView rest;
  bool has_more = true;

  bool can_take() const { return has_more && !rest.empty(); }
  StringView take() {
    size_t dot = rest.find('.');
    has_more = dot != kNotFound;
    return std::exchange(rest, has_more ? rest.substr(dot + 1) : "").substr(0, dot);
  }
  // How a version compares with the same one without these parts.
  int order_of_surplus() {
    while (can_take() && !is_digit(rest[0])) {
      if (int order = three_way(rank_of_part(take()), kNumberRank)) return order;
    }
    return has_more ? (rest.empty() ? -1 : 1) : 0;
  }
};

int compare_versions(StringView left_version, StringView right_version) {
  if (left_version.empty() || right_version.empty())
    return three_way(left_version.size(), right_version.size());
  const String texts[] = {canonical_version(left_version), canonical_version(right_version)};
  VersionParts left{texts[0]};
  VersionParts right{texts[1]};
  while (left.can_take() && right.can_take()) {
    StringView a = left.take();
    StringView b = right.take();
    bool are_numbers = is_digit(*a.data()) && is_digit(*b.data());
    int order = are_numbers
                    ? three_way(std::strtoll(a.data(), nullptr, 10), std::strtoll(b.data(), nullptr, 10))
                    : three_way(rank_of_part(a), rank_of_part(b));
    if (order != 0) return order;
  }
  return left.has_more ? left.order_of_surplus() : -right.order_of_surplus();
}

}  // namespace

Result<Int> levenshtein(const String& string1, const String& string2, Int insertion_cost,
                        Int replacement_cost, Int deletion_cost) {
  auto add = [](Int left, Int right) { return Int(uint64_t(left) + uint64_t(right)); };
  Vector<Int> row(string2.size() + 1);
  for (size_t j = 1; j < row.size(); ++j) row[j] = add(row[j - 1], insertion_cost);
  StringView target = string2;
  for (char c : string1) {
    Int diagonal = row[0];
    Int cost = row[0] = add(diagonal, deletion_cost);
    for (size_t j = 0; j < target.size(); ++j) {
      Int replaced = add(diagonal, c == target[j] ? 0 : replacement_cost);
      diagonal = row[j + 1];
      row[j + 1] = cost =
          std::min(std::min(replaced, add(diagonal, deletion_cost)), add(cost, insertion_cost));
    }
  }
  return row.back();
}

Result<Int> similar_text(const String& string1, const String& string2, Reference& percent) {
  size_t common = common_bytes(string1, string2);
  size_t total = string1.size() + string2.size();
  TRY(assign(percent, total == 0 ? 0.0 : double(common) * 200 / double(total)));
  return Int(common);
}

Result<Value> version_compare(const String& version1, const String& version2, const Value& relation) {
  int order = compare_versions(version1.c_str(), version2.c_str());
  if (relation.is_null()) return order;
  StringView name = relation.as_string();
  if (name == "<" || name == "lt") return order < 0;
  if (name == "<=" || name == "le") return order <= 0;
  if (name == ">" || name == "gt") return order > 0;
  if (name == ">=" || name == "ge") return order >= 0;
  if (name == "==" || name == "=" || name == "eq") return order == 0;
  if (name == "!=" || name == "<>" || name == "ne") return order != 0;
  return argument_error(3, "must be a valid comparison operator");
}

}  // namespace phorc::ext
