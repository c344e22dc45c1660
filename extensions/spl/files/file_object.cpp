// SplFileObject and SplTempFileObject.
#include "extensions/spl/files/file_object.stub.h"

#include "extensions/spl/files/file_info.h"
#include "extensions/spl/support.h"
#include "extensions/spl/warnings_as_exceptions.h"
#include "extensions/standard/file/csv.h"
#include "extensions/standard/file/handles.stub.h"
#include "extensions/standard/file/path_argument.h"
#include "extensions/standard/file/status.stub.h"
#include "extensions/standard/string/scanf.stub.h"
#include "parser/language_level.h"
#include "runtime/request/include.h"
#include "runtime/stream/wrapper.h"

namespace phorc::ext {
namespace {

enum Flag : uint8_t { kDropNewLine = 1, kReadAhead = 2, kSkipEmpty = 4, kReadCsv = 8, kAllFlags = 15 };

class File final : public spl::FileInfo {
 public:
  File() = default;
  File(const File&) = delete;

  Status open(const String& name, const String& open_mode, bool uses_include_path, const Value& context) {
    if (!handle.is_null()) return throw_error("Cannot call constructor twice");
    Value chosen_context = TRY(context_argument(context, 4));
    spl::WarningsAsExceptions guard("RuntimeException");
    if (TRY(is_dir(name)))
      return throw_exception("LogicException", "Cannot use SplFileObject with directories");
    handle = open_stream(name, open_mode, kReportErrors | (uses_include_path ? kUseIncludePath : 0),
                         chosen_context);
    TRY(check_exception());
    if (handle.is_null()) return throw_exception("RuntimeException", "Cannot open file '{}'", name);
    real_name_ = uses_include_path ? resolve_include_path(name).value_or(name) : name;
    set_path_name(real_name_);
    name_ = name;
    mode_ = open_mode;
    return {};
  }

  void forget_directory() { directory_ = String(); }
  Stream& stream() const { return as_stream(handle); }
  bool has_element() const { return line || !element.is_undefined(); }

  void forget() {
    line.reset();
    element = Value::undefined();
  }

  // False at the end of the file, which is an error unless quiet.
  Result<bool> read_text(bool quiet, bool keeps_line_end = false) {
    bool had_line = line.has_value();
    forget();
    if (!TRY(has_more(quiet))) return false;
    String text = stream().read_line(max_length > 0 ? max_length : Stream::kUnlimited).value_or(String());
    if (flags & kDropNewLine && !keeps_line_end && text.view().ends_with('\n'))
      text.resize(text.size() - (text.view().ends_with("\r\n") ? 2 : 1));
    line = std::move(text);
    line_number += had_line;
    return true;
  }

  Result<bool> read_record(CsvDialect format) {
    do {
      if (!TRY(read_text(true, true))) return false;
    } while (flags & kSkipEmpty && is_blank_record());
    String text = *line;
    element = read_csv_record(text, format, &stream());
    line = std::move(text);
    return true;
  }

  // Reads what iteration gives next.
  Result<bool> read_element(const Object& self) {
    while (TRY(read_any_element(self))) {
      if (!(flags & kSkipEmpty) || !line->empty()) return true;
      forget();
    }
    return false;
  }

  void describe(Array& shown) const override {
    if (handle.is_null()) return;
    spl::show_private(shown, "SplFileObject", "openMode", mode_);
    spl::show_private(shown, "SplFileObject", "delimiter", String::of_byte(dialect.separator));
    spl::show_private(shown, "SplFileObject", "enclosure", String::of_byte(dialect.enclosure));
  }
  Result<String> real_name() const override { return real_name_; }

  Value handle;
  std::optional<String> line;
  Value element = Value::undefined();  // The record that the line holds.
  Int line_number = 0;
  Int max_length = 0;
  Int flags = 0;
  CsvDialect dialect{',', '"', '\\'};
  bool has_chosen_escape = false;

 private:
  Result<bool> has_more(bool quiet) const {
    if (!stream().at_end()) return true;
    if (quiet) return false;
    return throw_exception("RuntimeException", "Cannot read from file {}", name_.value_or(String()));
  }

  bool is_blank_record() const {
    bool drops_line_end = flags & kReadCsv && flags & kDropNewLine;
    return line->empty() || (drops_line_end && (*line == "\n" || *line == "\r\n"));
  }

  Result<bool> read_any_element(const Object& self) {
    if (flags & kReadCsv) return read_record(dialect);
    Function* reader = spl::find_override(*self->cls, "getCurrentLine");
    if (!reader) return read_text(true);
    forget();
    if (!TRY(has_more(true))) return false;
    Value given = TRY(call_method(self, *reader));
    if (!given.is_string()) {
      return type_error("{}::getCurrentLine(): Return value must be of type string, {} returned",
                        self->class_name(), type_name(given));
    }
    line_number += has_element();
    forget();
    line = given.as_string();
    return true;
  }

  String mode_;
  String real_name_;
};

Result<File*> opened(const Object& self) {
  File& file = self.native<File>();
  if (file.handle.is_null()) return spl::refuse_unconstructed();
  return file.stream().is_open() ? Result<File*>(&file) : spl::refuse_uninitialized();
}

// The file's own dialect, with the arguments that were passed from number `first` on.
Result<CsvDialect> dialect_for(const File& file, uint32_t first, StringView separator, StringView enclosure,
                               StringView escape) {
  CsvDialect given = TRY(checked_csv_dialect(first, separator, enclosure, escape));
  uint32_t count = passed_argument_count();
  if (since_84() && count <= first + 1 && !file.has_chosen_escape) {
    builtin_diagnostic(kDeprecated,
                       "the $escape parameter must be provided, as its default value will change, either "
                       "explicitly or via SplFileObject::setCsvControl()");
    TRY(check_exception());
  }
  return CsvDialect{count >= first ? given.separator : file.dialect.separator,
                    count > first ? given.enclosure : file.dialect.enclosure,
                    count > first + 1 ? given.escape : file.dialect.escape};
}

}  // namespace

const NativeType SplFileObject_type = native_type_of<File>();

Status SplFileObject_construct(const Object& self, const String& filename, const String& mode,
                               bool uses_include_path, const Value& context) {
  TRY(check_path(1, filename));
  return self.native<File>().open(filename, mode, uses_include_path, context);
}

Status SplFileObject_rewind(const Object& self) {
  File* file = TRY(opened(self));
  if (!file->stream().seek(0, SEEK_SET))
    return throw_exception("RuntimeException", "Cannot rewind file {}", TRY(file->file_name()));
  file->forget();
  file->line_number = 0;
  if (file->flags & kReadAhead) TRY(file->read_element(self));
  return {};
}

Result<bool> SplFileObject_eof(const Object& self) {
  return TRY(opened(self))->stream().at_end();
}

Result<bool> SplFileObject_valid(const Object& self) {
  File* file = TRY(opened(self));
  return file->flags & kReadAhead ? file->has_element() : !file->stream().at_end();
}

Result<String> SplFileObject_fgets(const Object& self) {
  File* file = TRY(opened(self));
  file->forget();
  TRY(file->read_text(false));
  ++file->line_number;
  return *file->line;
}

Result<Value> SplFileObject_fread(const Object& self, Int length) {
  File* file = TRY(opened(self));
  if (length <= 0) return argument_error(1, "must be greater than 0");
  return or_false(file->stream().read(length));
}

Result<Value> SplFileObject_fgetcsv(const Object& self, const String& separator, const String& enclosure,
                                    const String& escape) {
  File* file = TRY(opened(self));
  CsvDialect dialect = TRY(dialect_for(*file, 1, separator, enclosure, escape));
  return TRY(file->read_record(dialect)) ? file->element : Value(false);
}

Result<Value> SplFileObject_fputcsv(const Object& self, const Array& fields, const String& separator,
                                    const String& enclosure, const String& escape, const String& eol) {
  File* file = TRY(opened(self));
  CsvDialect dialect = TRY(dialect_for(*file, 2, separator, enclosure, escape));
  return write_csv_record(file->stream(), fields, dialect, eol);
}

Status SplFileObject_setCsvControl(const Object& self, const String& separator, const String& enclosure,
                                   const String& escape) {
  File* file = TRY(opened(self));
  CsvDialect dialect = TRY(checked_csv_dialect(1, separator, enclosure, escape));
  TRY(expect_csv_escape(3));
  file->dialect = dialect;
  file->has_chosen_escape |= passed_argument_count() == 3;
  return {};
}

Result<Array> SplFileObject_getCsvControl(const Object& self) {
  const CsvDialect& dialect = TRY(opened(self))->dialect;
  return Array::of({String::of_byte(dialect.separator), String::of_byte(dialect.enclosure),
                    dialect.escape ? String::of_byte(*dialect.escape) : String()});
}

Result<bool> SplFileObject_flock(const Object& self, Int operation, Reference& would_block) {
  File* file = TRY(opened(self));
  if ((operation & 3) == 0) return argument_error(1, "must be one of LOCK_SH, LOCK_EX, or LOCK_UN");
  return flock(file->handle, operation, would_block);
}

Result<bool> SplFileObject_fflush(const Object& self) {
  return TRY(opened(self))->stream().flush();
}

Result<Value> SplFileObject_ftell(const Object& self) {
  return ftell(TRY(opened(self))->handle);
}

Result<Int> SplFileObject_fseek(const Object& self, Int offset, Int whence) {
  File* file = TRY(opened(self));
  file->forget();
  return fseek(file->handle, offset, whence);
}

Result<Value> SplFileObject_fgetc(const Object& self) {
  File* file = TRY(opened(self));
  file->forget();
  Value byte = TRY(fgetc(file->handle));
  file->line_number += byte.is_string() && byte.as_string() == "\n";
  return byte;
}

Result<Int> SplFileObject_fpassthru(const Object& self) {
  return fpassthru(TRY(opened(self))->handle);
}

Result<Value> SplFileObject_fscanf(const Object& self, const String& format, Arguments variables) {
  File* file = TRY(opened(self));
  TRY(file->read_text(false));
  return sscanf(String(*file->line), format, variables);
}

Result<Value> SplFileObject_fwrite(const Object& self, const String& data, Int length) {
  return fwrite(TRY(opened(self))->handle, data,
                passed_argument_count() > 1 ? std::optional(length) : std::nullopt);
}

Result<Value> SplFileObject_fwrite(const Object& self, const String& data, std::optional<Int> length) {
  return fwrite(TRY(opened(self))->handle, data, length);
}

Result<Array> SplFileObject_fstat(const Object& self) {
  Value status = TRY(fstat(TRY(opened(self))->handle));
  return status.is_array() ? status.as_array() : Array();
}

Result<bool> SplFileObject_ftruncate(const Object& self, Int size) {
  File* file = TRY(opened(self));
  if (!file->stream().can_truncate())
    return throw_exception("LogicException", "Can't truncate file {}", TRY(file->file_name()));
  return size >= 0 && file->stream().truncate(size);
}

Result<Value> SplFileObject_current(const Object& self) {
  File* file = TRY(opened(self));
  if (!file->has_element()) TRY(file->read_element(self));
  return file->flags & kReadCsv && !file->element.is_undefined() ? file->element : or_false(file->line);
}

Result<Int> SplFileObject_key(const Object& self) {
  return TRY(opened(self))->line_number;
}

Status SplFileObject_next(const Object& self) {
  File* file = TRY(opened(self));
  file->forget();
  if (file->flags & kReadAhead) TRY(file->read_element(self));
  ++file->line_number;
  return {};
}

Status SplFileObject_setFlags(const Object& self, Int flags) {
  TRY(opened(self))->flags = flags;
  return {};
}

Result<Int> SplFileObject_getFlags(const Object& self) {
  return TRY(opened(self))->flags & kAllFlags;
}

Status SplFileObject_setMaxLineLen(const Object& self, Int max_length) {
  if (max_length < 0) return argument_error(1, "must be greater than or equal to 0");
  TRY(opened(self))->max_length = max_length;
  return {};
}

Result<Int> SplFileObject_getMaxLineLen(const Object& self) {
  return TRY(opened(self))->max_length;
}

Result<Value> SplFileObject_hasChildren(const Object&) {
  return false;
}

Result<Value> SplFileObject_getChildren(const Object&) {
  return Value();
}

Status SplFileObject_seek(const Object& self, Int line) {
  File* file = TRY(opened(self));
  if (line < 0) return argument_error(1, "must be greater than or equal to 0");
  TRY(SplFileObject_rewind(self));
  for (Int i = 0; i < line; ++i) {
    if (!TRY(file->read_element(self))) return {};
  }
  if (line > 0 && !(file->flags & kReadAhead)) {
    ++file->line_number;
    file->forget();
  }
  return {};
}

Result<String> SplFileObject_toString(const Object& self) {
  File* file = TRY(opened(self));
  if (!file->line) TRY(file->read_text(false));
  return *file->line;
}

Status SplTempFileObject_construct(const Object& self, Int max_memory) {
  String name = max_memory < 0                 ? String("php://memory")
                : passed_argument_count() == 0 ? String("php://temp")
                                               : format("php://temp/maxmemory:{}", max_memory);
  TRY(self.native<File>().open(name, "wb", false, kNull));
  self.native<File>().forget_directory();
  return {};
}

}  // namespace phorc::ext

phorc::Status phorc::spl::open_file(const Object& file, const String& name, const String& mode,
                                    bool uses_include_path, const Value& context) {
  return file.native<ext::File>().open(name, mode, uses_include_path, context);
}
