// The shapes in which rows are fetched.
#include "extensions/pdo/statement.h"
#include "parser/language_level.h"
#include "runtime/interpreter/frame.h"
#include "runtime/request/symbols.h"

namespace phorc::pdo {
namespace {

Failure wrong_count(StringView bound, size_t expected, size_t given) {
  return throw_exception(
      "ArgumentCountError", "{}() expects {} {} argument{} for the fetch mode provided, {} given",
      vm.frame->function().qualified_name(), bound, expected, expected == 1 ? "" : "s", given);
}

Status read_class(Fetching& fetching, Arguments arguments, uint32_t number, bool is_for_all) {
  bool names_none = (fetching.mode & kFetchClassType) && !is_for_all;
  if (names_none && !arguments.empty()) return wrong_count("exactly", number, number + arguments.size());
  if (!names_none && !is_for_all && arguments.empty()) return wrong_count("at least", number + 1, number);
  if (arguments.size() > 2) return wrong_count("at most", number + 2, number + arguments.size());
  if (!arguments.empty() && !(is_for_all && arguments[0].is_null())) {
    if (!arguments[0].is_string())
      return argument_type_error(number + 1, "must be of type string, {} given", type_name(arguments[0]));
    fetching.cls = TRY(load_class(arguments[0].as_string()));
    if (!fetching.cls) return argument_type_error(number + 1, "must be a valid class");
  }
  if (arguments.size() < 2 || arguments[1].is_null()) return {};
  if (!arguments[1].is_array())
    return argument_type_error(number + 2, "must be of type {}array, {} given", is_for_all ? "" : "?",
                               type_name(arguments[1]));
  fetching.arguments = arguments[1].as_array();
  if (!fetching.arguments.empty() && !(fetching.cls && fetching.cls->magic.construct))
    return argument_error(
        number + 2, "must be empty when class provided in argument #{} ($class) does not have a constructor",
        number + 1);
  return {};
}

Status read_argument(Fetching& fetching, const Value& argument, uint32_t number) {
  if (fetching.kind() == kFetchColumn) {
    if (!argument.is_int())
      return argument_type_error(number, "must be of type int, {} given", type_name(argument));
    if (argument.as_int() < 0) return argument_error(number, "must be greater than or equal to 0");
    fetching.column = argument.as_int();
  } else if (fetching.kind() == kFetchInto) {
    if (!argument.is_object())
      return argument_type_error(number, "must be of type object, {} given", type_name(argument));
    fetching.target = argument.as_object();
  } else {
    if (argument.is_null()) return argument_type_error(number, "must be a callable, null given");
    String error;
    fetching.function = resolve_callable(argument, &error);
    if (!fetching.function) return type_error("{}", error);
  }
  return {};
}

Result<Array> as_array(const Statement& statement, Int kind, size_t first) {
  bool has_names = kind != kFetchNum;
  Array row = has_names ? Array::map(statement.columns.size() * (kind == kFetchBoth ? 2 : 1))
                        : Array::list(statement.columns.size());
  for (size_t i = first; i < statement.columns.size(); ++i) {
    Value value = TRY(statement.column(Int(i)));
    Value* earlier = kind == kFetchNamed ? row.find_place(statement.columns[i]) : nullptr;
    if (earlier) {
      if (!earlier->is_array()) *earlier = Array::of({*earlier});
      earlier->as_array().append(value);
    } else if (has_names) {
      row.set(statement.columns[i], value);
    } else {
      row.append(value);
    }
    if (kind == kFetchBoth && !row.contains(i)) row.set(i, value);
  }
  return row;
}

Status fill(const Statement& statement, const Object& object, size_t first, const Class* scope) {
  for (size_t i = first; i < statement.columns.size(); ++i) {
    Value value = TRY(statement.column(Int(i)));
    TRY(write_property({object, String(statement.columns[i]), scope}, std::move(value)));
  }
  return {};
}

Result<Value> as_instance(const Statement& statement, const Fetching& fetching, size_t first) {
  Class* cls = fetching.cls;
  if (fetching.mode & kFetchClassType)
    cls = TRY(load_class(TRY(to_string(TRY(statement.column(Int(first++)))))));
  Object object = cls ? TRY(instantiate(*cls)) : make_std_object();
  if (fetching.mode & kFetchSerialize) {
    if (!object->cls->is_a(*find_class("Serializable")))
      return statement.fail("HY000", "cannot unserialize class");
    TRY(call_method(object, "unserialize", {TRY(statement.column(Int(first++)))}));
  }
  Function* constructor = fetching.mode & kFetchSerialize ? nullptr : object->cls->magic.construct;
  bool fills_late = (fetching.mode & kFetchPropertiesLate) != 0;
  if (!fills_late) TRY(fill(statement, object, first, cls));
  if (constructor) TRY(call_with_array({constructor, object}, to_array(fetching.arguments)));
  if (fills_late) TRY(fill(statement, object, first, cls));
  return object;
}

Result<bool> has_two_columns(const Statement& statement) {
  return statement.columns.size() == 2 ||
         statement.fail(
             "HY000", "PDO::FETCH_KEY_PAIR fetch mode requires the result set to contain exactly 2 columns.");
}

Status add_keyed_row(const Object& object, const Fetching& fetching, Array& rows) {
  const auto& statement = object.native<Statement>();
  bool is_pair = fetching.kind() == kFetchKeyPair;
  bool is_swapped = fetching.kind() == kFetchColumn && (fetching.mode & kFetchUnique) == kFetchGroup &&
                    fetching.column >= 0;
  Value key = TRY(statement.column(is_swapped && fetching.column == 0 ? 1
                                   : is_swapped                       ? fetching.column
                                                                      : 0));
  String name = TRY(to_string(key));
  Value row;
  if (is_pair || fetching.kind() == kFetchColumn) {
    bool is_unique = (fetching.mode & kFetchUnique) == kFetchUnique;
    row = TRY(statement.column(is_swapped                                   ? 0
                               : fetching.column >= 0                       ? fetching.column
                               : is_unique && statement.columns.size() == 1 ? 0
                                                                            : 1));
  } else {
    row = TRY(shape_row(object, fetching, 1));
  }
  if (is_pair || (fetching.mode & kFetchUnique) == kFetchUnique) {
    rows.set(name, std::move(row));
    return {};
  }
  Value& group = rows.place(name);
  if (group.is_null()) group = Array();
  group.as_array().append(std::move(row));
  return {};
}

}  // namespace

// In the order of their bits from 8.5 on, which start at kFirstNewFlag.
constexpr Int kFlags[] = {kFetchGroup, kFetchUnique, kFetchClassType, kFetchPropertiesLate, kFetchSerialize};
constexpr Int kFirstNewFlag = 32;

Int fetch_mode_from_script(Int mode) {
  if (!since_85()) return mode;
  if (mode < 0 || mode >= kFirstNewFlag << std::size(kFlags)) return -1;
  Int result = mode % kFirstNewFlag;
  for (size_t i = 0; i < std::size(kFlags); ++i) result |= mode & kFirstNewFlag << i ? kFlags[i] : 0;
  return result;
}

Int fetch_mode_for_script(Int mode) {
  if (!since_85()) return mode;
  Int result = mode & kFetchModeMask;
  for (size_t i = 0; i < std::size(kFlags); ++i)
    result |= (mode & kFlags[i]) == kFlags[i] ? kFirstNewFlag << i : 0;
  return (mode & kFetchUnique) == kFetchUnique ? result & ~kFirstNewFlag : result;
}

Status check_fetch_mode(const Statement& statement, Int mode, uint32_t number, bool is_for_all) {
  Int kind = mode & kFetchModeMask;
  if (mode < 0 || kind > kFetchKeyPair)
    return argument_error(number, "must be a bitmask of PDO::FETCH_* constants");
  if (kind == kFetchDefault) kind = statement.fetching.kind();
  if (kind == kFetchFunction && !is_for_all)
    return value_error("Can only use PDO::FETCH_FUNC in PDOStatement::fetchAll()");
  if (since_85() && is_for_all && (kind == kFetchLazy || kind == kFetchInto))
    return argument_error(number, "PDO::FETCH_{} cannot be used with PDOStatement::fetchAll()",
                          kind == kFetchLazy ? "LAZY" : "INTO");
  if (since_85() && kind != kFetchClass && mode & (kFetchClassType | kFetchPropertiesLate | kFetchSerialize))
    return argument_error(number,
                          "cannot use PDO::FETCH_CLASSTYPE, PDO::FETCH_PROPS_LATE, or PDO::FETCH_SERIALIZE "
                          "fetch flags with a fetch mode other than PDO::FETCH_CLASS");
  if (kind == kFetchLazy && is_for_all)
    return argument_error(number, "cannot be PDO::FETCH_LAZY in PDOStatement::fetchAll()");
  if (kind != kFetchClass && mode & kFetchSerialize)
    return argument_error(number, "must use PDO::FETCH_SERIALIZE with PDO::FETCH_CLASS");
  if (kind != kFetchClass && mode & kFetchClassType)
    return argument_error(number, "must use PDO::FETCH_CLASSTYPE with PDO::FETCH_CLASS");
  if (mode & kFetchSerialize) builtin_diagnostic(kDeprecated, "The PDO::FETCH_SERIALIZE mode is deprecated");
  return {};
}

Result<Fetching> read_fetching(const Statement& statement, Int mode, Arguments arguments, uint32_t number,
                               bool is_for_all) {
  mode = fetch_mode_from_script(mode);
  TRY(check_fetch_mode(statement, mode, number, is_for_all));
  Fetching fetching{mode};
  Int kind = fetching.kind();
  if (kind == kFetchClass) {
    TRY(read_class(fetching, arguments, number, is_for_all));
    return fetching;
  }
  size_t most = kind == kFetchColumn || kind == kFetchFunction || (kind == kFetchInto && !is_for_all) ? 1 : 0;
  bool is_optional = kind == kFetchColumn && is_for_all;
  if (arguments.size() > most || (arguments.size() < most && !is_optional))
    return wrong_count(is_optional ? "at most" : "exactly", number + most, number + arguments.size());
  if (!arguments.empty()) TRY(read_argument(fetching, arguments[0], number + 1));
  if (kind == kFetchInto && is_for_all) fetching.target = statement.fetching.target;
  if (kind != kFetchDefault) return fetching;
  fetching = is_for_all ? statement.fetching : Fetching{statement.connection().fetch_mode};
  fetching.mode |= mode;
  return fetching;
}

Result<Value> shape_row(const Object& object, const Fetching& fetching, size_t first) {
  const auto& statement = object.native<Statement>();
  switch (fetching.kind()) {
    case kFetchBound: return true;
    case kFetchLazy: return lazy_row_of(object);
    case kFetchColumn: return statement.column(std::max<Int>(fetching.column, 0));
    case kFetchObject: return as_instance(statement, {}, first);
    case kFetchClass: return as_instance(statement, fetching, first);
    case kFetchFunction:
      return call_with_array(fetching.function, TRY(as_array(statement, kFetchNum, first)));
    case kFetchInto:
      if (!fetching.target) return statement.fail("HY000", "No fetch-into object specified.");
      TRY(fill(statement, fetching.target, first, nullptr));
      return fetching.target;
    case kFetchKeyPair: {
      Array pair;
      if (!TRY(has_two_columns(statement))) return false;
      TRY(add_keyed_row(object, fetching, pair));
      return pair;
    }
    default: return as_array(statement, fetching.kind(), first);
  }
}

Result<Array> fetch_all(const Object& object, const Fetching& fetching) {
  auto& statement = object.native<Statement>();
  bool is_pair = fetching.kind() == kFetchKeyPair;
  Array rows;
  while (TRY(statement.advance()) && (!is_pair || TRY(has_two_columns(statement)))) {
    if (is_pair || fetching.mode & kFetchGroup) {
      TRY(add_keyed_row(object, fetching, rows));
    } else {
      rows.append(TRY(shape_row(object, fetching)));
    }
  }
  return rows;
}

}  // namespace phorc::pdo
