#pragma once

#include "extensions/mysqli/client/prepared.h"
#include "runtime/object/native_properties.h"

// The state of mysqli's objects.
namespace phorc::mysqli {

// An object whose declared properties are all computed, and cannot be written.
class Computed : public NativeData, public NativeProperties {
 public:
  Computed() = default;
  Computed(const Computed&) = delete;

  bool owns_property(StringView name) const override {
    return builtin_class().properties.find(name) != nullptr;
  }
  Result<Value> read_property(const String& name, bool quiet) final;
  Status write_property(const String& name, Value value) override;
  Result<bool> has_property(const String& name, Presence presence) final;
  std::optional<Array> list_properties(const Object& self, ListPurpose purpose) final;

 protected:
  virtual Class& builtin_class() const = 0;
  virtual Result<Value> compute(StringView name) = 0;
};

struct Connection final : Computed {
  ~Connection() override { release(); }
  // Closes the link, or keeps it for the next connection to the same place.
  void release();

  std::shared_ptr<mysql::Link> link;  // Null before mysqli_init() and after closing.
  std::string persistent_key;
  bool has_numbers = false;
  bool allows_several = false;  // Statements in one query.
  bool is_awaited = false;      // An asynchronous query is running.
  bool wants_tls = false;
  std::optional<bool> verifies_server;

 private:
  Class& builtin_class() const override;
  Result<Value> compute(StringView name) override;
};

// With PHP's Error unless it is connected, or at least initialized.
Result<Connection*> connection_of(const Object& object, bool must_be_open = true);
Result<bool> connect(Connection& connection, mysql::Address address, unsigned long flags);
// The last failure to connect, in this request.
const mysql::Error& connect_error();
// A mysqli_result.
Result<Object> make_result(std::unique_ptr<mysql::Rows> rows);
// The rows of the last query, or false after reporting a failure; `otherwise` if it has none.
Result<Value> take_result(Connection& connection, bool is_buffered, bool otherwise);

// As mysqli_report() says. Both give false.
bool report(const mysql::Error& error);
bool report_connect_failure(const mysql::Error& error);
// Gives its argument, after reporting the link's error if that is false.
bool check(const mysql::Link& link, bool has_succeeded);
Array error_list(const mysql::Error& error);
// The number of a function's argument, or of the same one in the method that stands for it.
uint32_t place_of(uint32_t number);
// A mysqli_warning, or false.
Result<Value> read_warnings(const std::shared_ptr<mysql::Link>& link);

}  // namespace phorc::mysqli
