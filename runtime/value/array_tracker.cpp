#include "runtime/value/array.h"

namespace phorc {
namespace {

ArrayTracker* trackers = nullptr;

}  // namespace

ArrayTracker::ArrayTracker() : next_(std::exchange(trackers, this)) {
  if (next_) next_->previous_ = this;
}

ArrayTracker::~ArrayTracker() {
  (previous_ ? previous_->next_ : trackers) = next_;
  if (next_) next_->previous_ = previous_;
}

Array::Position& ArrayTracker::position_in(Array& array) {
  ArrayData& data = array.unshare();
  if (places_.size() != 1 || places_[0].array != &data) {
    Place current{&data, array.cursor()};
    for (const Place& place : places_) {
      if (place.array == &data) current = place;
    }
    places_.assign(1, current);
    data.is_tracked = true;
  }
  return places_[0].position;
}

Vector<Array::Position*> ArrayTracker::positions_in(const ArrayData& array) {
  Vector<Array::Position*> positions;
  for (ArrayTracker* tracker = trackers; tracker; tracker = tracker->next_) {
    for (Place& place : tracker->places_) {
      if (place.array == &array) positions.push_back(&place.position);
    }
  }
  return positions;
}

void ArrayTracker::array_copied(const ArrayData& source, ArrayData& copy) {
  for (ArrayTracker* tracker = trackers; tracker; tracker = tracker->next_) {
    for (size_t i = tracker->places_.size(); i-- > 0;) {
      if (tracker->places_[i].array != &source) continue;
      tracker->places_.push_back({&copy, tracker->places_[i].position});
      copy.is_tracked = true;
    }
  }
}

void ArrayTracker::array_destroyed(const ArrayData& array) {
  for (ArrayTracker* tracker = trackers; tracker; tracker = tracker->next_) {
    std::erase_if(tracker->places_, [&](const Place& place) { return place.array == &array; });
  }
}

void ArrayTracker::forget_all() {
  trackers = nullptr;
}

}  // namespace phorc
