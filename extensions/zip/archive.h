#pragma once

#include <zip.h>

#include "runtime/builtin/builtin.h"
#include "runtime/object/native_properties.h"

namespace phorc::zipping {

// The state of a ZipArchive.
class Archive final : public NativeData, public NativeProperties {
 public:
  Archive() = default;
  Archive(const Archive&) = delete;
  ~Archive() override;

  // Writes the changes. Gives libzip's message, or nothing for success.
  std::optional<String> close();
  // The last error, also of an archive that has been closed.
  const zip_error_t& error() const { return handle ? *zip_get_error(handle) : last_error; }
  // Takes what libzip gave for a new entry.
  bool note_added(zip_int64_t index);

  void visit(Visitor& visitor) const override;
  bool needs_finalizing() const override { return handle != nullptr; }
  void finalize(const Object&) override;
  bool owns_property(StringView name) const override;
  Result<Value> read_property(const String& name, bool quiet) override;
  Status write_property(const String& name, Value value) override;
  Result<bool> has_property(const String& name, Presence presence) override;
  std::optional<Array> all_properties() override;
  std::optional<Array> list_properties(const Object& self, ListPurpose) override;

  zip_t* handle = nullptr;
  zip_error_t last_error{};
  String path;
  Int last_index = -1;
  Array changed;  // The indexes, as keys, of entries that may have changes besides their comments.
  Callable on_progress;
  Callable should_cancel;
};

// Or PHP's ValueError.
Result<zip_t*> handle_of(const Object& self);
// The entry with the name in argument 1, which may not be empty; -1 if there is none.
Result<Int> index_of(const Object& self, const String& name, Int flags = 0);

// An archive for reading alone, which its open entries share. Null if it does not open.
using SharedHandle = std::shared_ptr<zip_t>;
SharedHandle open_to_read(const String& path, int& error);

}  // namespace phorc::zipping
