// Attaching filters to streams, and the filters that scripts define.
#include "extensions/standard/filter/filters.stub.h"

#include "parser/language_level.h"
#include "runtime/interpreter/frame.h"
#include "runtime/object/properties.h"
#include "runtime/request/symbols.h"
#include "runtime/stream/filter.h"
#include "runtime/stream/memory_stream.h"

namespace phorc::ext {
namespace {

class FilterHandle final : public Resource {
 public:
  static constexpr StringView kName = "stream filter";
  explicit FilterHandle(Value attached) : filter(std::move(attached)) {}

  Value filter;

 private:
  StringView open_type_name() const override { return kName; }
};

class BrigadeHandle final : public Resource {
 public:
  static constexpr StringView kName = "userfilter.bucket brigade";

  Brigade buckets;

 private:
  StringView open_type_name() const override { return kName; }
};

class BucketHandle final : public Resource {
 public:
  static constexpr StringView kName = "userfilter.bucket";
  explicit BucketHandle(String bytes) : data(std::move(bytes)) {}

  String data;

 private:
  StringView open_type_name() const override { return kName; }
};

Failure refuse_resource(StringView kind) {
  return type_error("{}(): supplied resource is not a valid {} resource", vm.frame->function().name, kind);
}

template <typename T>
Result<T*> resource_argument(const Value& value) {
  if (!value.is_resource())
    return argument_type_error(1, "must be of type resource, {} given", type_name(value));
  if (as_resource(value).type_name() != T::kName) return refuse_resource(T::kName);
  return &as_cell<T>(value);
}

// A stream that is already closed, and perhaps being freed, is not shown to scripts. An empty one stands in.
Value handle_for(Stream& stream) {
  if (!stream.is_open()) return make_cell<MemoryStream>("rb", Stream::kUnlimited);
  retain(&stream);
  return {Type::Resource, static_cast<Counted*>(&stream)};
}

class UserFilter final : public StreamFilter {
 public:
  explicit UserFilter(Object object) : object_(std::move(object)) {}

  FilterStatus run(FilterPass& pass) override {
    Value input = make_cell<BrigadeHandle>();
    Value output = make_cell<BrigadeHandle>();
    as_cell<BrigadeHandle>(input).buckets = std::move(pass.input);
    Value consumed = 0;
    Value stream_handle = handle_for(pass.stream);
    show_stream(stream_handle);
    Value status =
        invoke("filter", {input, output, consumed.make_reference(), pass.flush == FilterFlush::Closing});
    show_stream(Value());
    pass.consumed = to_int(consumed);
    if (!as_cell<BrigadeHandle>(input).buckets.empty())
      builtin_warning("Unprocessed filter buckets remaining on input brigade");
    pass.output = std::move(as_cell<BrigadeHandle>(output).buckets);
    Int code = to_int(status);
    return code == Int(FilterStatus::PassOn) || code == Int(FilterStatus::FeedMe) ? FilterStatus(code)
                                                                                  : FilterStatus::Fatal;
  }

  void on_remove() override {
    invoke("onClose", {});
    object_ = Object();
  }

  // Null if the method is missing or throws.
  Value invoke(StringView name, std::initializer_list<Value> arguments) {
    if (!object_ || has_exception()) return {};
    Callable method = resolve_callable(Array::of({object_, name}), nullptr, true);
    if (!method && name == "filter") builtin_warning("Failed to call filter function");
    Result<Value> result = method ? call(method, arguments) : Value();
    return result.failed() ? Value() : result.take();
  }

 private:
  void show_stream(Value handle) {
    static const String kStream = String::intern("stream");
    Object object = object_;
    if (!object) return;
    PropertyAccess access{object, kStream, object->cls};
    if (*has_property(access, Presence::Exists)) ignore(write_property(access, std::move(handle)));
  }

  Object object_;
};

// Class names by pattern.
RequestLocal<Array> user_filters;

Result<Value> create_user_filter(const String& name, const Value& parameters) {
  Value class_name;
  for (const String& pattern : patterns_for(name)) {
    if (class_name.is_null()) class_name = user_filters->get(pattern);
  }
  Class* cls = TRY(load_class(class_name.as_string()));
  if (!cls) {
    builtin_warning(R"(User-filter "{}" requires class "{}", but that class is not defined)", name,
                    class_name.as_string());
    return Value();
  }
  Object object = TRY(instantiate(*cls));
  TRY(write_property({object, "filtername", cls}, name));
  if (!parameters.is_undefined()) TRY(write_property({object, "params", cls}, parameters));
  Value filter = make_cell<UserFilter>(object);
  return as_cell<UserFilter>(filter).invoke("onCreate", {}).is_false() ? Value() : filter;
}

Value make_user_filter(const String& name, const Value& parameters) {
  Result<Value> filter = create_user_filter(name, parameters);
  return filter.failed() ? Value() : filter.take();
}

Result<Value> attach(const Value& handle, const String& name, Int chains, const Value& parameters,
                     bool at_end) {
  Stream* stream = TRY(stream_argument(handle));
  if (!(chains & (kReadChain | kWriteChain))) chains = stream->default_filter_chains();
  Value filter;
  for (FilterChain chain : {kReadChain, kWriteChain}) {
    if (!(chains & chain)) continue;
    filter = make_filter(name, parameters);
    if (filter.is_null() || !stream->is_open() || !stream->add_filter(filter, chain, at_end)) return false;
  }
  return filter.is_null() ? Value(false) : make_cell<FilterHandle>(filter);
}

Object make_bucket(const String& data) {
  if (since_84()) {
    static constinit BuiltinClass bucket_class{"StreamBucket"};
    Object bucket = instantiate(*bucket_class).take();
    Value properties[] = {make_cell<BucketHandle>(data), data, data.size(), data.size()};
    std::ranges::move(properties, bucket->slots());
    return bucket;
  }
  Object bucket = make_std_object();
  bucket->dynamic.set("bucket", make_cell<BucketHandle>(data));
  bucket->dynamic.set("data", data);
  bucket->dynamic.set("datalen", data.size());
  return bucket;
}

Status add_bucket(const Value& brigade, const Object& bucket, bool at_end) {
  Brigade& buckets = TRY(resource_argument<BrigadeHandle>(brigade))->buckets;
  Array properties = stored_properties(bucket);
  if (!properties.contains("bucket")) return argument_error(2, "must have a \"bucket\" property");
  Value handle = properties.get("bucket");
  if (!handle.is_resource() || as_resource(handle).type_name() != BucketHandle::kName)
    return refuse_resource(BucketHandle::kName);
  Value data = properties.get("data");
  buckets.insert(at_end ? buckets.end() : buckets.begin(),
                 data.is_string() ? data.as_string() : as_cell<BucketHandle>(handle).data);
  return {};
}

}  // namespace

Result<Value> stream_filter_prepend(const Value& stream, const String& name, Int mode,
                                    const Value& parameters) {
  return attach(stream, name, mode, parameters, false);
}

Result<Value> stream_filter_append(const Value& stream, const String& name, Int mode,
                                   const Value& parameters) {
  return attach(stream, name, mode, parameters, true);
}

Result<bool> stream_filter_remove(const Value& stream_filter) {
  FilterHandle* handle = TRY(resource_argument<FilterHandle>(stream_filter));
  Stream* stream = as_cell<StreamFilter>(handle->filter).stream;
  if (!stream || !stream->is_open()) return refuse_resource(FilterHandle::kName);
  Value held = handle_for(*stream);
  if (!stream->remove_filter(handle->filter)) {
    builtin_warning("Unable to flush filter, not removing");
    return false;
  }
  handle->close();
  return true;
}

Result<Array> stream_get_filters() {
  return filter_patterns();
}

Result<bool> stream_filter_register(const String& name, const String& class_name) {
  if (name.empty()) return argument_error(1, "must be a non-empty string");
  if (class_name.empty()) return argument_error(2, "must be a non-empty string");
  if (!register_filter(name, make_user_filter)) return false;
  user_filters->set(name, class_name);
  return true;
}

Result<Value> stream_bucket_make_writeable(const Value& brigade) {
  Brigade& buckets = TRY(resource_argument<BrigadeHandle>(brigade))->buckets;
  if (buckets.empty()) return Value();
  Object bucket = make_bucket(buckets.front());
  buckets.erase(buckets.begin());
  return bucket;
}

Status stream_bucket_prepend(const Value& brigade, const Object& bucket) {
  return add_bucket(brigade, bucket, false);
}

Status stream_bucket_append(const Value& brigade, const Object& bucket) {
  return add_bucket(brigade, bucket, true);
}

Result<Object> stream_bucket_new(const Value& stream, const String& buffer) {
  TRY(stream_argument(stream));
  return make_bucket(buffer);
}

}  // namespace phorc::ext
