// Users and groups.
#include "extensions/posix/accounts.stub.h"

#include <grp.h>
#include <pwd.h>
#include <unistd.h>

#include "extensions/posix/errors.h"

namespace phorc::ext {
namespace {

using posix::fail;
using posix::succeeds;

Value text_or_null(const char* text) {
  return text ? Value(text) : Value();
}

Array describe(const passwd& user) {
  Array fields;
  fields.set("name", user.pw_name);
  fields.set("passwd", text_or_null(user.pw_passwd));
  fields.set("uid", user.pw_uid);
  fields.set("gid", user.pw_gid);
  fields.set("gecos", text_or_null(user.pw_gecos));
  fields.set("dir", text_or_null(user.pw_dir));
  fields.set("shell", text_or_null(user.pw_shell));
  return fields;
}

Array describe(const group& entry) {
  Array members;
  for (char** member = entry.gr_mem; *member; ++member) members.append(*member);
  Array fields;
  fields.set("name", entry.gr_name);
  fields.set("passwd", text_or_null(entry.gr_passwd));
  fields.set("members", members);
  fields.set("gid", entry.gr_gid);
  return fields;
}

template <typename Key, typename Entry>
Value look_up(int (*find)(Key, Entry*, char*, size_t, Entry**), std::type_identity_t<Key> key) {
  for (size_t size = 1024;; size *= 2) {
    Vector<char> storage(size);
    Entry entry{};
    Entry* found = nullptr;
    int error = find(key, &entry, storage.data(), size, &found);
    if (error != ERANGE) return found ? Value(describe(entry)) : Value(fail(error));
  }
}

}  // namespace

Result<Int> posix_getuid() {
  return getuid();
}

Result<bool> posix_setuid(Int user_id) {
  return succeeds(setuid(uid_t(user_id)));
}

Result<Int> posix_geteuid() {
  return geteuid();
}

Result<bool> posix_seteuid(Int user_id) {
  return succeeds(seteuid(uid_t(user_id)));
}

Result<Int> posix_getgid() {
  return getgid();
}

Result<bool> posix_setgid(Int group_id) {
  return succeeds(setgid(gid_t(group_id)));
}

Result<Int> posix_getegid() {
  return getegid();
}

Result<bool> posix_setegid(Int group_id) {
  return succeeds(setegid(gid_t(group_id)));
}

Result<Value> posix_getgroups() {
  Vector<gid_t> groups(std::max(getgroups(0, nullptr), 1));
  int count = getgroups(int(groups.size()), groups.data());
  if (count < 0) return fail();
  Array list;
  for (int i = 0; i < count; ++i) list.append(groups[i]);
  return list;
}

Result<Value> posix_getlogin() {
  const char* name = getlogin();
  return name ? Value(name) : Value(fail());
}

Result<Value> posix_getgrnam(const String& name) {
  return look_up(getgrnam_r, name.c_str());
}

Result<Value> posix_getgrgid(Int group_id) {
  return look_up(getgrgid_r, gid_t(group_id));
}

Result<Value> posix_getpwnam(const String& username) {
  return look_up(getpwnam_r, username.c_str());
}

Result<Value> posix_getpwuid(Int user_id) {
  return look_up(getpwuid_r, uid_t(user_id));
}

Result<bool> posix_initgroups(const String& username, Int group_id) {
  return !username.empty() && initgroups(username.c_str(), gid_t(group_id)) == 0;
}

}  // namespace phorc::ext
