#include "extensions/standard/stream/transfer.h"

#include "runtime/output/output.h"

namespace phorc::ext {

std::optional<size_t> copy_stream(Stream& from, Stream& to, size_t limit) {
  size_t copied = 0;
  while (copied < limit) {
    std::optional<String> chunk = from.read(std::min(limit - copied, from.chunk_size));
    if (!chunk || to.write(*chunk) != chunk->size()) return std::nullopt;
    if (chunk->empty()) break;
    copied += chunk->size();
  }
  return copied;
}

Int echo_stream(Stream& from) {
  Int total = 0;
  while (std::optional<String> chunk = from.read(from.chunk_size)) {
    if (chunk->empty()) return total;
    echo(*chunk);
    total += Int(chunk->size());
  }
  return total ? total : -1;
}

}  // namespace phorc::ext
