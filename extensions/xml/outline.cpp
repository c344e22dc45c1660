#include "extensions/xml/parser.h"

namespace phorc::sax {
namespace {

constexpr size_t kMaxDepth = 255;

Array make_entry(const String& tag, StringView type, size_t level) {
  Array entry;
  entry.set("tag", tag);
  entry.set("type", type);
  entry.set("level", level);
  return entry;
}

void report_depth(size_t depth) {
  if (depth == kMaxDepth + 1) postpone_warning("Maximum depth exceeded - Results truncated");
}

}  // namespace

void Outline::add(const String& tag, Array entry) {
  Value& list = positions.place(tag);
  if (!list.is_array()) list = Array();
  list.as_array().append(entries.size());
  entries.append(std::move(entry));
}

void Outline::open(const String& tag, const Array& attributes) {
  open_tags_.push_back(tag);
  if (open_tags_.size() > kMaxDepth) return report_depth(open_tags_.size());
  Array entry = make_entry(tag, "open", open_tags_.size());
  if (!attributes.empty()) entry.set("attributes", attributes);
  add(tag, std::move(entry));
  has_just_opened_ = true;
}

void Outline::close(const String& tag) {
  if (std::exchange(has_just_opened_, false)) {
    last_entry().set("type", "complete");
  } else {
    add(tag, make_entry(tag, "close", open_tags_.size()));
  }
  if (!open_tags_.empty()) open_tags_.pop_back();
}

void Outline::add_text(const String& text, bool skips_white) {
  bool can_continue =
      has_just_opened_ || (!entries.empty() && last_entry().get("type").as_string() == "cdata");
  if (Value* earlier = can_continue ? last_entry().find_place(String("value")) : nullptr)
    return earlier->as_string().append(text);
  if (skips_white && text.view().find_first_not_of(" \t\n") == StringView::npos) return;
  if (has_just_opened_) return last_entry().set("value", text);
  if (open_tags_.empty() || open_tags_.size() > kMaxDepth) return report_depth(open_tags_.size());
  Array entry;
  entry.set("tag", open_tags_.back());
  entry.set("value", text);
  entry.set("type", "cdata");
  entry.set("level", open_tags_.size());
  add(open_tags_.back(), std::move(entry));
}

}  // namespace phorc::sax
