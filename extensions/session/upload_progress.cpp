#include "extensions/session/upload_progress.h"

#include <ctime>

#include "extensions/session/session.h"
#include "extensions/session/settings.h"
#include "runtime/value/conversions.h"

namespace phorc::session {
namespace {

// Opens the session for as long as it takes to change it.
void change_session(const String& id, auto change) {
  state->id = id;
  if (load() && variables()) change(*variables());
  finish(true);
  state->id.reset();
}

}  // namespace

UploadProgress::UploadProgress(size_t content_length) : content_length_(content_length) {}

void UploadProgress::on_field(const String& field, const String& value) {
  if (!progress_enabled.flag() || value.empty() || (id_ && key_)) return;
  if (field == name.text() && !use_only_cookies.flag()) id_ = value;
  if (field != progress_name.text()) return;
  key_ = String::concat(progress_prefix.text(), value);
  receive_id();
  if (state->id) id_ = std::exchange(state->id, std::nullopt);
  state->must_send_cookie = false;
}

bool UploadProgress::on_file_start(const String& field, const String& file_name, size_t position) {
  if (!id_ || !key_) return true;
  if (summary_.empty()) {
    summary_.set("start_time", std::time(nullptr));
    summary_.set("content_length", content_length_);
    summary_.set("bytes_processed", position);
    summary_.set("done", false);
  }
  const std::pair<StringView, Value> entries[] = {{"field_name", field}, {"name", file_name},
                                                  {"tmp_name", nullptr}, {"error", 0},
                                                  {"done", false},       {"start_time", std::time(nullptr)},
                                                  {"bytes_processed", 0}};
  files_.append(Array());
  for (const auto& [key, value] : entries) last_file().set(key, value);
  return store(position, false);
}

bool UploadProgress::on_file_data(Int size, size_t position) {
  if (files_.empty()) return true;
  last_file().set("bytes_processed", size);
  return store(position, false);
}

void UploadProgress::on_file_end(const String& path, Int error, size_t position) {
  if (files_.empty()) return;
  if (!path.empty()) last_file().set("tmp_name", path);
  last_file().set("error", error);
  last_file().set("done", true);
  store(position, false);
}

void UploadProgress::on_end() {
  if (files_.empty()) return;
  if (progress_cleanup.flag())
    return change_session(*id_, [&](Array& variables) { variables.remove(*key_); });
  summary_.set("done", true);
  store(content_length_, true);
}

bool UploadProgress::store(size_t position, bool is_urgent) {
  auto now = std::chrono::steady_clock::now();
  if (!is_urgent && (position < next_position_ || now < next_time_)) return !is_cancelled_;
  Int step = to_int(progress_frequency.text());
  next_position_ = position + (progress_frequency.text().ends_with('%') ? content_length_ / 100 * step
                                                                        : progress_frequency.number());
  next_time_ = now + std::chrono::microseconds(
                         Int(std::clamp(to_float(progress_minimum_interval.text()), 0.0, 1e6) * 1e6));
  summary_.set("bytes_processed", position);
  change_session(*id_, [&](Array& variables) {
    Value earlier = variables.get(*key_);
    is_cancelled_ |= earlier.is_array() && earlier.as_array().get("cancel_upload").is_true();
    Array progress = summary_;
    progress.set("files", files_);
    variables.set(*key_, progress);
  });
  return !is_cancelled_;
}

}  // namespace phorc::session
