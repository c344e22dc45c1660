#include <algorithm>

#include "runtime/value/cell.h"

namespace phorc {
namespace {

Resource* newest = nullptr;
Int last_id = 0;

}  // namespace

Resource::Resource() : id_(++last_id), older_(std::exchange(newest, this)) {
  info = uint32_t(Type::Resource) | kAcyclic;
  if (older_) older_->newer_ = this;
}

Resource::~Resource() {
  (newer_ ? newer_->older_ : newest) = older_;
  if (older_) older_->newer_ = newer_;
}

void Resource::close() {
  if (std::exchange(open_, false)) on_close();
}

Vector<Resource*> Resource::all() {
  Vector<Resource*> resources;
  for (Resource* resource = newest; resource; resource = resource->older_) resources.push_back(resource);
  std::reverse(resources.begin(), resources.end());
  return resources;
}

void Resource::close_all() {
  Vector<Value> held;
  for (Resource* resource = newest; resource; resource = resource->older_) {
    retain(resource);
    held.emplace_back(Type::Resource, static_cast<Counted*>(resource));
  }
  for (const Value& resource : held) as_resource(resource).close();
}

void Resource::forget_all() {
  newest = nullptr;
  last_id = 0;
}

}  // namespace phorc
