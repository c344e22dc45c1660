#include "tools/web/exchange.h"

#include <unistd.h>

#include <charconv>

#include "runtime/error/diagnostics.h"
#include "runtime/object/name_map.h"
#include "runtime/stream/descriptor.h"
#include "runtime/stream/file_stream.h"

namespace phorc::web {
namespace {

constexpr size_t kKeptInMemory = size_t{2} << 20;

}  // namespace

Exchange::~Exchange() {
  if (kept_rest_ >= 0) close(kept_rest_);
}

std::optional<StringView> Exchange::find(StringView name) const {
  auto found = std::ranges::find(variables_, name, &Variable::first);
  return found == variables_.end() ? std::nullopt : std::optional<StringView>(found->second);
}

void Exchange::set(StringView name, StringView value) {
  // Either may be part of another variable.
  Variable variable(name, value);
  auto found = std::ranges::find(variables_, name, &Variable::first);
  if (found == variables_.end()) return variables_.push_back(std::move(variable));
  *found = std::move(variable);
}

void Exchange::remove(StringView name) {
  std::erase_if(variables_, [&](const Variable& variable) { return variable.first == name; });
}

void Exchange::set_all(std::vector<Variable> variables) {
  NameMap<Variable> seen;
  variables_.clear();
  variables_.reserve(variables.size() + 8);
  for (Variable& variable : variables) {
    if (Variable* earlier = seen.find(variable.first)) {
      earlier->second = std::move(variable.second);
    } else {
      Variable& added = variables_.emplace_back(std::move(variable));
      seen.set(added.first, &added);
    }
  }
}

size_t Exchange::content_length() const {
  StringView digits = get("CONTENT_LENGTH");
  size_t length = 0;
  bool is_huge = std::from_chars(digits.begin(), digits.end(), length).ec == std::errc::result_out_of_range;
  return is_huge ? INT64_MAX : length;
}

size_t Exchange::consume_body(std::span<char> into) {
  size_t wanted = has_ended_ ? 0 : std::min(into.size(), content_length() - received_);
  size_t count = wanted ? receive(into.first(wanted)) : 0;
  has_ended_ = count == 0;
  received_ += count;
  return count;
}

size_t Exchange::read_body(size_t offset, std::span<char> into) {
  keep_body_until(offset + into.size());
  size_t count = offset < kept_start_.size() ? kept_start_.copy(into.data(), into.size(), offset) : 0;
  if (count == into.size() || kept_rest_ < 0) return count;
  auto position = off_t(offset + count - kept_start_.size());
  return count + std::max<ssize_t>(pread(kept_rest_, &into[count], into.size() - count, position), 0);
}

size_t Exchange::body_size() {
  keep_body_until(SIZE_MAX);
  return kept_size_;
}

bool Exchange::write(StringView body) {
  return get("REQUEST_METHOD") == "HEAD" || transmit(body);
}

void Exchange::keep_body_until(size_t end) {
  char chunk[16 << 10];
  while (kept_size_ < end) {
    size_t count = consume_body(chunk);
    if (count == 0) return;
    if (keep({chunk, count})) continue;
    // Part of a body must not pass for all of it.
    has_ended_ = true;
    kept_start_.clear();
    kept_size_ = 0;
    if (kept_rest_ >= 0) close(std::exchange(kept_rest_, -1));
    return builtin_warning("POST data can't be buffered; all data discarded");
  }
}

bool Exchange::keep(StringView bytes) {
  kept_size_ += bytes.size();
  if (kept_size_ <= kKeptInMemory) {
    kept_start_ += bytes;
    return true;
  }
  if (kept_rest_ < 0) {
    std::optional<TemporaryFile> file = create_temporary_file(temporary_folder(), "php");
    if (!file) return false;
    unlink(file->path.c_str());
    kept_rest_ = file->descriptor;
  }
  return write_all(kept_rest_, bytes);
}

}  // namespace phorc::web
