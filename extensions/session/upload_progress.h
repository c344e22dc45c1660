#pragma once

#include <chrono>

#include "runtime/value/array.h"

namespace phorc::session {

// Keeps a multipart form's progress in the session, where another request can read it. It does nothing
// unless the form has the field that session.upload_progress.name names.
class UploadProgress {
 public:
  explicit UploadProgress(size_t content_length);

  void on_field(const String& name, const String& value);
  // `position` counts the body's bytes. These two give false once a script has cancelled the upload.
  bool on_file_start(const String& field, const String& file_name, size_t position);
  bool on_file_data(Int size, size_t position);
  void on_file_end(const String& path, Int error, size_t position);
  void on_end();

 private:
  Array& last_file() { return files_.place(files_.size() - 1).as_array(); }
  bool store(size_t position, bool is_urgent);

  size_t content_length_;
  std::optional<String> id_;
  std::optional<String> key_;
  Array summary_;  // Empty until the first file.
  Array files_;
  size_t next_position_ = 0;
  std::chrono::steady_clock::time_point next_time_;
  bool is_cancelled_ = false;
};

}  // namespace phorc::session
