#include "extensions/standard/stream/contexts.stub.h"

#include "parser/language_level.h"
#include "runtime/stream/stream.h"

namespace phorc::ext {
namespace {

// A stream stands for its own context.
Result<StreamContext*> context_of(const Value& argument) {
  if (!argument.is_resource())
    return argument_type_error(1, "must be of type resource, {} given", type_name(argument));
  StringView type = as_resource(argument).type_name();
  if (type == "stream-context") return &as_cell<StreamContext>(argument);
  if (!is_open_stream(as_resource(argument))) return argument_type_error(1, "must be a valid stream/context");
  Value& context = as_stream(argument).context;
  if (context.is_null()) context = make_cell<StreamContext>();
  return &as_cell<StreamContext>(context);
}

void set_option(StreamContext& context, const String& wrapper, const String& name, const Value& value) {
  Value& group = context.options.place(wrapper);
  if (!group.is_array()) group = Array();
  group.as_array().set(name, value);
}

Status set_options(StreamContext& context, const Value& options) {
  if (options.is_null()) return {};
  for (auto [wrapper, group] : options.as_array()) {
    if (!wrapper.is_string() || !group.is_array()) {
      return value_error(R"(Options should have the form ["wrappername"]["optionname"] = $value)");
    }
    for (auto [name, value] : group.as_array()) {
      if (name.is_string()) set_option(context, wrapper.as_string(), name.as_string(), value);
    }
  }
  return {};
}

Status set_parameters(StreamContext& context, const Array& parameters) {
  if (parameters.contains("notification")) context.notification = parameters.get("notification");
  if (!parameters.contains("options")) return {};
  Value options = parameters.get("options");
  if (!options.is_array()) return type_error("Invalid stream/context parameter");
  return set_options(context, options);
}

}  // namespace

Result<Value> stream_context_create(const Value& options, const Value& params) {
  Value context = make_cell<StreamContext>();
  TRY(set_options(as_cell<StreamContext>(context), options));
  if (params.is_array()) TRY(set_parameters(as_cell<StreamContext>(context), params.as_array()));
  return context;
}

Result<Value> stream_context_get_default(const Value& options) {
  Value context = default_stream_context();
  TRY(set_options(as_cell<StreamContext>(context), options));
  return context;
}

Result<Value> stream_context_set_default(const Array& options) {
  return stream_context_get_default(options);
}

Result<Array> stream_context_get_options(const Value& stream_or_context) {
  return TRY(context_of(stream_or_context))->options;
}

Result<bool> stream_context_set_option(const Value& context, const Value& wrapper_or_options,
                                       const Value& option_name, const Value& value) {
  if (since_84() && passed_argument_count() == 2) {
    deprecated(
        "Calling stream_context_set_option() with 2 arguments is deprecated, use "
        "stream_context_set_options() instead");
    TRY(check_exception());
  }
  StreamContext* target = TRY(context_of(context));
  if (wrapper_or_options.is_array()) {
    constexpr StringView kWhen = "when argument #2 ($wrapper_or_options) is an array";
    if (!option_name.is_null()) return argument_error(3, "must be null {}", kWhen);
    if (!value.is_undefined()) return argument_error(4, "cannot be provided {}", kWhen);
    TRY(set_options(*target, wrapper_or_options));
    return true;
  }
  constexpr StringView kWhen = "when argument #2 ($wrapper_or_options) is a string";
  if (option_name.is_null()) return argument_error(3, "cannot be null {}", kWhen);
  if (value.is_undefined()) return argument_error(4, "must be provided {}", kWhen);
  set_option(*target, wrapper_or_options.as_string(), option_name.as_string(), value);
  return true;
}

Result<bool> stream_context_set_options(const Value& context, const Array& options) {
  TRY(set_options(*TRY(context_of(context)), options));
  return true;
}

Result<Array> stream_context_get_params(const Value& context) {
  StreamContext* source = TRY(context_of(context));
  Array parameters;
  if (!source->notification.is_null()) parameters.set("notification", source->notification);
  parameters.set("options", source->options);
  return parameters;
}

Result<bool> stream_context_set_params(const Value& context, const Array& params) {
  StreamContext* target = TRY(context_of(context));
  TRY(set_parameters(*target, params));
  return true;
}

}  // namespace phorc::ext
