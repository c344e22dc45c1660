#include "extensions/pdo/driver.h"

#include "extensions/standard/string/bytes.h"
#include "runtime/stream/memory_stream.h"

namespace phorc::pdo {

bool Query::next_rowset() {
  problem = {"IM001", std::nullopt, "driver does not support multiple rowsets"};
  return false;
}

Value Login::field(StringView name) const {
  Value found;
  for (StringView rest = source; !rest.empty();) {
    rest.remove_prefix(ByteSet(ascii::is_space).skip(rest));
    StringView key = take_field(rest, '=');
    String value = take_field(rest, ';');
    // A doubled semicolon stands for one.
    while (rest.starts_with(';')) {
      rest.remove_prefix(1);
      value.append(";");
      value.append(take_field(rest, ';'));
    }
    if (key == name) found = value;
  }
  return found;
}

Result<Int> int_attribute(const Value& value) {
  if (value.is_int() || value.is_bool() ||
      (value.is_string() && parse_numeric(value.as_string()).number.is_int()))
    return to_int(value);
  return type_error("Attribute value must be of type int for selected attribute, {} given", type_name(value));
}

Result<bool> bool_attribute(const Value& value) {
  if (value.is_int() || value.is_bool()) return to_bool(value);
  return type_error("Attribute value must be of type bool for selected attribute, {} given",
                    type_name(value));
}

Value large_object(String bytes) {
  return make_cell<MemoryStream>("rb", Stream::kUnlimited, std::move(bytes));
}

}  // namespace phorc::pdo
