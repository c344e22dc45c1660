#pragma once

#include <sys/stat.h>

#include <cstdint>
#include <string>
#include <vector>

namespace phorc::cache {

// An entry of the cache to which many processes add records. Each record has its own checksums, so a reader
// needs no lock. A writer that finds the file damaged, or mostly outdated, replaces it whole.
class Journal {
 public:
  struct Record {
    uint64_t owner;  // What it is about.
    uint64_t slot;   // It outdates the earlier records with this number.
    uint64_t checksum;
    std::string_view body;  // It stays mapped for the life of the process.

    bool is_sound() const;
  };

  // Records that were written under another version count as damage. It is only asked for if there are any.
  Journal(std::string path, std::string (*version)()) : path_(std::move(path)), version_(version) {}

  // Those that this process has not been given yet, or all again after the file was replaced.
  std::vector<Record> read_new();
  void add(uint64_t owner, uint64_t slot, std::string_view body);
  // Writes what has been added.
  void flush();

 private:
  void frame(std::string& out, const Record& record);
  void follow(int file, const struct stat& status);
  int lock(struct stat& status) const;
  std::string compacted(size_t room);
  uint64_t seed();

  std::string path_;
  std::string (*version_)();
  uint64_t seed_ = 0;
  ino_t inode_ = 0;
  const char* mapping_ = nullptr;
  size_t end_ = 0;  // Of the records that have been found.
  std::vector<Record> records_;
  size_t given_count_ = 0;
  std::string added_;
};

}  // namespace phorc::cache
