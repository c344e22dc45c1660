#include "extensions/fileinfo/fileinfo.stub.h"

#include <magic.h>
#include <unistd.h>

#include <cerrno>

#include "extensions/standard/empty_argument.h"
#include "extensions/standard/file/path_argument.h"
#include "runtime/interpreter/frame.h"
#include "runtime/request/symbols.h"
#include "runtime/stream/descriptor.h"
#include "runtime/stream/sandbox.h"
#include "runtime/stream/wrapper.h"

namespace phorc::ext {
namespace {

// libmagic's other flags print, or start programs that unpack.
constexpr Int kAllowedFlags = MAGIC_MIME | MAGIC_CONTINUE | MAGIC_RAW | MAGIC_APPLE | MAGIC_EXTENSION;
constexpr size_t kExaminedSize = 1 << 20;

using Database = std::shared_ptr<magic_set>;

struct State : NativeData {
  State() = default;
  State(const State&) = delete;

  Database database;
  Int flags = 0;
};

// Null if it does not load.
Database load(const char* path) {
  Database database(magic_open(MAGIC_NONE), magic_close);
  return database && magic_load(database.get(), path) == 0 ? database : nullptr;
}

Database system_database() {
  static const Database database = load(nullptr);
  return database;
}

// The number of a function's argument, which is one less in the method that it also serves.
uint32_t argument_number(uint32_t in_function) {
  return in_function - vm.frame->receiver.is_object();
}

// Gives what went wrong, if anything.
Result<std::optional<String>> open(const Object& self, Int flags, const Value& given) {
  String path = given.is_string() && !given.as_string().empty() ? absolute_path(given.as_string()) : String();
  TRY(check_path(2, path));
  auto& state = self.native<State>();
  state.flags = flags;
  bool is_allowed = path.empty() || (check_open_basedir(path) && access(path.c_str(), R_OK) == 0);
  if (!is_allowed) return format("({}): Failed to open stream: {}", path, std::strerror(errno));
  state.database = path.empty() ? system_database() : load(path.c_str());
  if (state.database) return std::nullopt;
  return format("(): Failed to load magic database at \"{}\"", path);
}

Result<State*> state_of(const Object& self) {
  if (self.native<State>().database) return &self.native<State>();
  return throw_error("Invalid finfo object");
}

Value identify(const Database& database, Int flags, StringView bytes) {
  magic_setflags(database.get(), int(flags & kAllowedFlags));
  if (const char* type = magic_buffer(database.get(), bytes.data(), bytes.size())) return type;
  const char* reason = magic_error(database.get());
  builtin_warning("Failed identify data {}:{}", magic_errno(database.get()), reason ? reason : "");
  return false;
}

Result<Value> identify_file(Database database, Int flags, const String& path, const Value& context,
                            uint32_t number) {
  if (path.empty()) return refuse_empty(number);
  if (path.view().contains('\0')) return argument_type_error(number, "must not contain any null bytes");
  Located located = locate(path, 0);
  std::optional<FileStatus> status =
      located.wrapper ? located.wrapper->status(located.path, kStatQuiet) : std::nullopt;
  if (status && S_ISDIR(status->st_mode)) return "directory";
  Value stream = open_stream(path, "rb", kReportErrors, context);
  return stream.is_null() ? Value(false)
                          : identify(database, flags, as_stream(stream).read_all(kExaminedSize));
}

}  // namespace

const NativeType finfo_type = native_type_of<State>();

Status finfo_construct(const Object& self, Int flags, const Value& database) {
  std::optional<String> problem = TRY(open(self, flags, database));
  return problem ? throw_exception("Exception", "finfo::__construct{}", *problem) : Status();
}

Result<Value> finfo_open(Int flags, const Value& database) {
  Object self = TRY(instantiate(*find_class("finfo")));
  std::optional<String> problem = TRY(open(self, flags, database));
  if (problem) warning("finfo_open{}", *problem);
  return problem ? Value(false) : Value(self);
}

// The object frees itself.
Result<bool> finfo_close(const Object&) {
  return true;
}

Result<bool> finfo_set_flags(const Object& self, Int flags) {
  TRY(state_of(self))->flags = flags;
  return true;
}

Result<Value> finfo_file(const Object& self, const String& filename, Int flags, const Value& context) {
  State* state = TRY(state_of(self));
  Value chosen = TRY(context_argument(context, argument_number(4)));
  return identify_file(state->database, flags ? flags : state->flags, filename, chosen, 2);
}

Result<Value> finfo_buffer(const Object& self, const String& bytes, Int flags, const Value&) {
  State* state = TRY(state_of(self));
  return identify(state->database, flags ? flags : state->flags, bytes);
}

Result<Value> mime_content_type(const Value& file) {
  if (!file.is_string() && !file.is_resource())
    return argument_type_error(1, "must be of type resource|string, {} given", type_name(file));
  Database database = system_database();
  if (!database) {
    builtin_warning("Failed to load magic database");
    return false;
  }
  if (file.is_string())
    return identify_file(database, MAGIC_MIME_TYPE, file.as_string(), default_stream_context(), 1);
  Stream* stream = TRY(stream_argument(file));
  Int position = stream->position();
  stream->seek(0, SEEK_SET);
  String bytes = stream->read_all(kExaminedSize);
  stream->seek(position, SEEK_SET);
  return identify(database, MAGIC_MIME_TYPE, bytes);
}

}  // namespace phorc::ext
