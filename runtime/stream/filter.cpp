// The registry of filters, and the part of Stream that runs them.
#include "runtime/stream/filter.h"

#include <cctype>
#include <charconv>

#include "runtime/error/exception.h"
#include "runtime/request/request_local.h"
#include "runtime/stream/wrapper.h"

namespace phorc {
namespace {

constinit BuiltinFilter* builtin_filters = nullptr;

struct Registry {
  struct Entry {
    String pattern;
    FilterFactory factory;
  };

  Registry() {
    for (const BuiltinFilter* filter = builtin_filters; filter; filter = filter->next)
      entries.insert(entries.begin(), {filter->pattern, filter->factory});
  }

  FilterFactory find(StringView pattern) const {
    auto found = std::ranges::find_if(entries, [&](const Entry& entry) { return entry.pattern == pattern; });
    return found == entries.end() ? nullptr : found->factory;
  }

  Vector<Entry> entries;
};
RequestLocal<Registry> registry;

Int size_of(const Brigade& brigade) {
  Int size = 0;
  for (const String& bucket : brigade) size += Int(bucket.size());
  return size;
}

struct ChainResult {
  FilterStatus status;
  Brigade output;
  Int consumed;  // By the first filter.
};

// Takes a copy of the chain, which a filter may change.
ChainResult run_chain(Stream& stream, Vector<Value> chain, StringView bytes, FilterFlush flush) {
  ChainResult result{FilterStatus::PassOn, bytes.empty() ? Brigade() : Brigade{bytes}, 0};
  ++stream.running_filters;
  for (const Value& filter : chain) {
    FilterPass pass{stream, flush, std::move(result.output)};
    pass.consumed = size_of(pass.input);
    result.status = as_cell<StreamFilter>(filter).run(pass);
    result.output = result.status == FilterStatus::PassOn ? std::move(pass.output) : Brigade();
    if (&filter == chain.data()) result.consumed = pass.consumed;
    // The later filters must still give up what they hold when the stream ends.
    if (result.status == FilterStatus::Fatal ||
        (result.status == FilterStatus::FeedMe && flush != FilterFlush::Closing))
      break;
  }
  --stream.running_filters;
  return result;
}

void detach(const Value& filter) {
  auto& detached = as_cell<StreamFilter>(filter);
  if (std::exchange(detached.stream, nullptr)) detached.on_remove();
}

StringView take_part(StringView& text, char separator) {
  StringView part = text.substr(0, text.find(separator));
  text.remove_prefix(std::min(part.size() + 1, text.size()));
  return part;
}

String decode_url(StringView text) {
  StringBuilder out;
  for (size_t i = 0; i < text.size(); ++i) {
    uint8_t byte = text[i] == '+' ? ' ' : text[i];
    if (text[i] == '%' && i + 2 < text.size() && std::isxdigit(uint8_t(text[i + 1])) &&
        std::isxdigit(uint8_t(text[i + 2]))) {
      std::from_chars(text.begin() + i + 1, text.begin() + i + 3, byte, 16);
      i += 2;
    }
    out << char(byte);
  }
  return out.take();
}

void add_listed_filters(Stream& stream, StringView list, int chains) {
  while (!list.empty()) {
    String name = decode_url(take_part(list, '|'));
    for (FilterChain chain : {kReadChain, kWriteChain}) {
      if (name.empty() || !(chains & chain)) continue;
      Value filter = make_filter(name, Value::undefined());
      filter.is_null() ? builtin_warning("Unable to create filter ({})", name)
                       : void(stream.add_filter(filter, chain, true));
    }
  }
}

}  // namespace

BuiltinFilter::BuiltinFilter(const char* pattern, FilterFactory factory)
    : pattern(pattern), factory(factory), next(std::exchange(builtin_filters, this)) {}

bool register_filter(const String& pattern, FilterFactory factory) {
  if (registry->find(pattern)) return false;
  registry->entries.push_back({pattern, factory});
  return true;
}

Array filter_patterns() {
  Array patterns;
  for (const Registry::Entry& entry : registry->entries) patterns.append(entry.pattern);
  return patterns;
}

Vector<String> patterns_for(StringView name) {
  Vector<String> patterns{name};
  for (size_t dot = name.rfind('.'); dot != StringView::npos; dot = name.rfind('.')) {
    name = name.substr(0, dot);
    patterns.push_back(String::concat(name, ".*"));
  }
  return patterns;
}

Value make_filter(const String& name, const Value& parameters) {
  for (const String& pattern : patterns_for(name)) {
    FilterFactory factory = registry->find(pattern);
    if (!factory) continue;
    if (Value filter = factory(name, parameters); !filter.is_null()) return filter;
    if (pattern == name.view()) break;
  }
  builtin_warning("Unable to create or locate filter \"{}\"", name.c_str());
  return {};
}

Value open_filtered(StringView specification, OpenRequest& request) {
  constexpr StringView kResource = "/resource=";
  size_t resource = specification.find(kResource);
  if (resource == StringView::npos) {
    ignore(throw_error("No URL resource specified"));
    return {};
  }
  check_native_stack();
  Value opened = open_stream(specification.substr(resource + kResource.size()), request.mode, request.flags,
                             request.context);
  if (opened.is_null()) return opened;
  for (StringView rest = specification.substr(0, resource); !rest.empty();) {
    String part = decode_url(take_part(rest, '/'));
    StringView list = part;
    int chains = equals_ignoring_case(list.substr(0, 5), "read=")    ? kReadChain
                 : equals_ignoring_case(list.substr(0, 6), "write=") ? kWriteChain
                                                                     : 0;
    if (chains != 0) take_part(list, '=');
    add_listed_filters(as_stream(opened), list,
                       chains != 0 ? chains : as_stream(opened).default_filter_chains());
  }
  return has_exception() ? Value() : opened;
}

int Stream::default_filter_chains() const {
  auto has_any = [&](StringView letters) { return mode.view().find_first_of(letters) != StringView::npos; };
  return (has_any("r+") ? kReadChain : 0) | (has_any("wa+") ? kWriteChain : 0);
}

bool Stream::add_filter(const Value& filter, int chain, bool at_end) {
  Vector<Value>& filters = chain == kReadChain ? read_filters_ : write_filters_;
  as_cell<StreamFilter>(filter).stream = this;
  if (chain == kReadChain && at_end && buffered_size() > 0) {
    ChainResult result = run_chain(*this, {filter}, buffered(), FilterFlush::None);
    if (result.status == FilterStatus::Fatal) {
      builtin_warning("Filter failed to process pre-buffered data");
      detach(filter);
      return false;
    }
    consumed_ = buffer_.size();
    for (String& bucket : result.output) add_to_buffer(std::move(bucket));
  }
  filters.insert(at_end ? filters.end() : filters.begin(), filter);
  return true;
}

bool Stream::remove_filter(const Value& filter) {
  auto is_wanted = [&](const Value& other) { return other.bits() == filter.bits(); };
  bool is_reading = std::ranges::any_of(read_filters_, is_wanted);
  Vector<Value>& filters = is_reading ? read_filters_ : write_filters_;
  auto found = std::ranges::find_if(filters, is_wanted);
  if (found == filters.end()) return false;
  Vector<Value> later(found + 1, filters.end());
  ChainResult held = run_chain(*this, {filter}, "", FilterFlush::Closing);
  if (held.status == FilterStatus::Fatal) return false;
  for (const String& piece : held.output) {
    for (String& bucket : run_chain(*this, later, piece, FilterFlush::None).output)
      is_reading ? add_to_buffer(std::move(bucket)) : void(write_unfiltered(bucket));
  }
  std::erase_if(filters, is_wanted);
  detach(filter);
  return true;
}

void Stream::finish_filters() {
  if (!write_filters_.empty() && running_filters == 0) write_filtered("", FilterFlush::Closing);
  for (const Value& filter : std::exchange(read_filters_, {})) detach(filter);
  for (const Value& filter : std::exchange(write_filters_, {})) detach(filter);
}

ssize_t Stream::fill_filtered() {
  size_t before = buffered_size();
  while (!reached_end_ && buffered_size() <= before && is_open()) {
    String chunk = String::uninitialized(chunk_size);
    ssize_t count = read_source({chunk.mutable_data(), chunk.size()});
    if (count < 0 && before == 0) return -1;
    FilterFlush flush = reached_end_ ? FilterFlush::Closing
                        : count > 0  ? FilterFlush::None
                                     : FilterFlush::Partial;
    ChainResult result =
        run_chain(*this, read_filters_, chunk.view().substr(0, std::max<ssize_t>(count, 0)), flush);
    if (result.status == FilterStatus::Fatal) {
      reached_end_ = has_failed_filter = true;
      return -1;
    }
    for (String& bucket : result.output) add_to_buffer(std::move(bucket));
    if (count <= 0) break;
  }
  return ssize_t(buffered_size() - std::min(before, buffered_size()));
}

std::optional<size_t> Stream::write_filtered(StringView bytes, FilterFlush flush) {
  ChainResult result = run_chain(*this, write_filters_, bytes, flush);
  bool failed = result.status == FilterStatus::Fatal || result.consumed < 0;
  for (const String& bucket : result.output) failed |= !write_unfiltered(bucket);
  return failed ? std::nullopt : std::optional<size_t>(result.consumed);
}

}  // namespace phorc
