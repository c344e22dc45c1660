#include "tools/web/uploads.h"

#include <unistd.h>

#include <cstdlib>

#include "extensions/session/upload_progress.h"
#include "extensions/standard/encoding/url.h"
#include "extensions/standard/string/bytes.h"
#include "runtime/error/diagnostics.h"
#include "runtime/ini/setting.h"
#include "runtime/server/uploads.h"
#include "runtime/stream/descriptor.h"
#include "runtime/stream/file_stream.h"
#include "tools/web/multipart_reader.h"

namespace phorc::web {
namespace {

// The values are those of the UPLOAD_ERR_* constants.
enum UploadError : uint8_t {
  kNone,
  kOverSetting,
  kOverForm,
  kPartial,
  kNoFile,
  kNoFolder = 6,
  kCannotWrite,
  kStopped
};

struct Upload {
  String path;
  Int size = 0;
  UploadError error = kNone;
};

std::optional<StringView> find_boundary(StringView type) {
  size_t equals = type.find('=', to_lower(type).view().find("boundary"));
  if (equals == kNotFound) {
    warning("Missing boundary in multipart/form-data POST data");
    return std::nullopt;
  }
  StringView rest = type.substr(equals + 1);
  if (!rest.starts_with('"')) return rest.substr(0, rest.find_first_of(",;"));
  if (size_t end = rest.find('"', 1); end != kNotFound) return rest.substr(1, end - 1);
  warning("Invalid boundary in multipart/form-data POST data");
  return std::nullopt;
}

// A file's properties go between its name and its indices, so those must be well formed.
bool has_sound_brackets(StringView name) {
  Int depth = 0;
  for (size_t i = 0; i < name.size() && depth >= 0; ++i) {
    depth += (name[i] == '[') - (name[i] == ']');
    if (name[i] == ']' && i + 1 < name.size() && name[i + 1] != '[') return false;
  }
  return depth == 0;
}

std::optional<TemporaryFile> create_upload_file() {
  StringView folder = ini::Setting::named("upload_tmp_dir").text();
  if (folder.empty()) return create_temporary_file(temporary_folder(), "php");
  if (std::optional<TemporaryFile> file = create_temporary_file(folder, "php")) return file;
  builtin_diagnostic(kNotice, "file created in the system's temporary directory");
  return create_temporary_file(temporary_folder(), "php");
}

class FormReader {
 public:
  FormReader(Exchange& exchange, StringView boundary, Array& fields, Array& files)
      : exchange_(exchange),
        parts_(exchange, boundary),
        progress_(exchange.content_length()),
        fields_(fields),
        files_(files) {}

  void read() {
    read_parts();
    progress_.on_end();
  }

 private:
  void read_parts() {
    Int max_parts = ini::Setting::named("max_multipart_body_parts").number();
    if (max_parts < 0) max_parts = max_fields_ + files_left_;
    Int count = 0;
    while (std::optional<Array> headers = parts_.next_part()) {
      Value disposition = headers->get("content-disposition");
      if (disposition.is_null()) continue;
      if (++count > max_parts) {
        return builtin_warning(
            "Multipart body parts limit exceeded {}. To increase the limit change max_multipart_body_parts "
            "in php.ini.",
            max_parts);
      }
      std::optional<String> name = disposition_parameter(disposition.as_string(), "name");
      std::optional<String> file_name = disposition_parameter(disposition.as_string(), "filename");
      if (!name && !file_name) return warning("File Upload Mime headers garbled");
      if (!file_name) {
        read_field(*name);
      } else {
        read_file(name ? *name : String::of_int(unnamed_count_++), *file_name, headers->get("content-type"));
      }
    }
  }

  void read_field(const String& name) {
    String value;
    for (StringView piece; !(piece = parts_.next_piece()).empty();) value.append(piece);
    progress_.on_field(name, value);
    if (equals_ignoring_case(name, "MAX_FILE_SIZE")) form_limit_ = std::strtoll(value.c_str(), nullptr, 10);
    if (++field_count_ <= max_fields_) {
      if (!file_fields_.contains(name)) add_form_variable(fields_, name, value);
    } else if (field_count_ == max_fields_ + 1) {
      builtin_warning("Input variables exceeded {}. To increase the limit change max_input_vars in php.ini.",
                      max_fields_);
    }
  }

  void read_file(const String& name, const String& file_name, const Value& content_type) {
    if (takes_files_ && files_left_ <= 0)
      warning("Maximum number of allowable file uploads has been exceeded");
    takes_files_ = takes_files_ && files_left_ > 0 && has_sound_brackets(name);
    if (!takes_files_) return;
    if (!file_name.empty() && !progress_.on_file_start(name, file_name, exchange_.received_size())) return;
    Upload upload = file_name.empty() ? Upload{.error = kNoFile} : store_file();
    if (!file_name.empty()) progress_.on_file_end(upload.path, upload.error, exchange_.received_size());
    StringView type = upload.error || content_type.is_null() ? "" : content_type.as_string().view();
    size_t indices = std::min(name.view().find('['), name.size());
    auto describe = [&](StringView property, Value value) {
      String path = format("{}[{}]{}", name.view().substr(0, indices), property, name.view().substr(indices));
      add_form_variable(files_, path, std::move(value));
    };
    describe("name", file_name.view().substr(file_name.view().find_last_of("/\\") + 1));
    describe("full_path", file_name);
    describe("type", type.substr(0, type.find(';')));
    describe("tmp_name", upload.path);
    describe("error", Int(upload.error));
    describe("size", upload.size);
    file_fields_.set(name, true);
  }

  Upload store_file() {
    --files_left_;
    std::optional<TemporaryFile> file = create_upload_file();
    if (!file) {
      warning("File upload error - unable to create a temporary file");
      return {.error = kNoFolder};
    }
    uploaded_files->set(file->path, true);
    Upload upload{file->path};
    upload.error = copy_content(file->descriptor, upload.size);
    if (close(file->descriptor) != 0) upload.error = kCannotWrite;
    if (!upload.error) return upload;
    unlink(file->path.c_str());
    uploaded_files->remove(file->path);
    return {.error = upload.error};
  }

  UploadError copy_content(int descriptor, Int& size) {
    Int limit = ini::Setting::named("upload_max_filesize").number();
    for (StringView piece; !(piece = parts_.next_piece()).empty();) {
      size += std::ssize(piece);
      if (limit > 0 && size > limit) return kOverSetting;
      if (form_limit_ != 0 && size > form_limit_) return kOverForm;
      if (!progress_.on_file_data(size, exchange_.received_size())) return kStopped;
      if (!write_all(descriptor, piece)) return kCannotWrite;
    }
    return parts_.is_complete() ? kNone : kPartial;
  }

  const Exchange& exchange_;
  MultipartReader parts_;
  session::UploadProgress progress_;
  Array& fields_;
  Array& files_;
  Array file_fields_;  // The names that a file has taken.
  const Int max_fields_ = ini::Setting::named("max_input_vars").number();
  Int files_left_ = ini::Setting::named("max_file_uploads").number();
  bool takes_files_ = ini::Setting::named("file_uploads").flag();
  Int field_count_ = 0;
  Int unnamed_count_ = 0;
  Int form_limit_ = 0;
};

}  // namespace

void read_multipart_form(Exchange& exchange, Array& fields, Array& files) {
  if (std::optional<StringView> boundary = find_boundary(exchange.get("CONTENT_TYPE")))
    FormReader(exchange, *boundary, fields, files).read();
}

void remove_uploaded_files() {
  if (!uploaded_files.exists()) return;
  for (auto [path, unused] : *uploaded_files) unlink(path.as_string().c_str());
}

}  // namespace phorc::web
