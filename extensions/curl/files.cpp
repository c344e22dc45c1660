// Multipart bodies, and the files in them.
#include "extensions/curl/files.stub.h"

#include <list>

#include "extensions/curl/boundary.h"
#include "extensions/curl/easy.h"
#include "extensions/standard/file/path_argument.h"
#include "runtime/object/properties.h"
#include "runtime/request/symbols.h"
#include "runtime/stream/sandbox.h"
#include "runtime/stream/wrapper.h"

namespace phorc {
namespace curl {
namespace {

constinit BuiltinClass file_class{"CURLFile"};
constinit BuiltinClass string_file_class{"CURLStringFile"};

bool is_instance(const Value& value, BuiltinClass& cls) {
  return value.is_object() && value.as_object()->cls->is_a(*cls);
}

Result<String> text_property(const Object& object, const String& name) {
  return to_string(TRY(read_property({object, name, nullptr})));
}

// A file that is read as it is sent. One that cannot be opened fails the transfer.
struct Upload {
  Channel source;

  static size_t read(char* room, size_t size, size_t count, void* self) {
    return from_library(size_t{CURL_READFUNC_ABORT}, [&]() -> size_t {
      Stream* stream = static_cast<Upload*>(self)->source.open_stream();
      std::optional<String> bytes = stream ? stream->read(size * count) : std::nullopt;
      return bytes ? bytes->view().copy(room, size * count) : CURL_READFUNC_ABORT;
    });
  }

  static int seek(void* self, curl_off_t offset, int origin) {
    return from_library(CURL_SEEKFUNC_FAIL, [&] {
      Stream* stream = static_cast<Upload*>(self)->source.open_stream();
      return !stream || stream->seek(offset, origin) ? CURL_SEEKFUNC_OK : CURL_SEEKFUNC_CANTSEEK;
    });
  }
};

// libcurl cannot own the uploads: a copy of a handle would free them a second time.
struct Form {
  std::list<Upload> uploads;
  std::unique_ptr<curl_mime, decltype(&curl_mime_free)> parts{nullptr, curl_mime_free};
};

Result<bool> attach_file(Form& form, curl_mimepart* part, const Object& file) {
  String path = TRY(text_property(file, "name"));
  String type = TRY(text_property(file, "mime"));
  String shown_name = TRY(text_property(file, "postname"));
  if (scheme_of(path).empty() && !check_open_basedir(path)) return false;
  Value stream = open_stream(path, "rb", 0);
  TRY(check_exception());
  std::optional<FileStatus> status =
      stream.is_null() || as_stream(stream).is_filtered() ? std::nullopt : as_stream(stream).status();
  curl_off_t size = status && status->st_size > 0 && S_ISREG(status->st_mode) ? status->st_size : -1;
  Upload& upload = form.uploads.emplace_back();
  upload.source.stream = stream;
  curl_mime_data_cb(part, size, Upload::read, Upload::seek, nullptr, &upload);
  curl_mime_filename(part, (shown_name.empty() ? path : shown_name).c_str());
  return curl_mime_type(part, type.empty() ? "application/octet-stream" : type.c_str()) == CURLE_OK;
}

Result<bool> add_part(Form& form, const String& name, const Value& value) {
  curl_mimepart* part = curl_mime_addpart(form.parts.get());
  curl_mime_name(part, name.c_str());
  if (is_instance(value, file_class)) return attach_file(form, part, value.as_object());
  bool is_file = is_instance(value, string_file_class);
  if (is_file) {
    curl_mime_filename(part, TRY(text_property(value.as_object(), "postname")).c_str());
    curl_mime_type(part, TRY(text_property(value.as_object(), "mime")).c_str());
  }
  String text = TRY(is_file ? text_property(value.as_object(), "data") : to_string(value));
  return curl_mime_data(part, text.data(), text.size()) == CURLE_OK;
}

}  // namespace

Result<std::shared_ptr<curl_mime>> make_form(CURL* handle, const Array& fields) {
  auto form = std::make_shared<Form>();
  form->parts.reset(curl_mime_init(handle));
  for (auto [name, field] : fields) {
    for (Array values = field.is_array() ? field.as_array() : Array::of({field});
         auto [index, value] : values) {
      if (!TRY(add_part(*form, name.to_string(), Value(value)))) return nullptr;
    }
  }
  return std::shared_ptr<curl_mime>(form, form->parts.get());
}

}  // namespace curl

Status ext::CURLFile_construct(const Object& self, const String& filename, const Value& mime_type,
                               const Value& posted_filename) {
  TRY(check_path(1, filename));
  TRY(write_property({self, "name", nullptr}, filename));
  if (!mime_type.is_null()) TRY(write_property({self, "mime", nullptr}, mime_type));
  if (!posted_filename.is_null()) TRY(write_property({self, "postname", nullptr}, posted_filename));
  return {};
}

Result<Object> ext::curl_file_create(const String& filename, const Value& mime_type,
                                     const Value& posted_filename) {
  Object file = TRY(instantiate(*curl::file_class));
  TRY(CURLFile_construct(file, filename, mime_type, posted_filename));
  return file;
}

}  // namespace phorc
