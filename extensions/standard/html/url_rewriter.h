#pragma once

#include "runtime/ini/setting.h"
#include "runtime/value/array.h"

namespace phorc {

// Adds variables to the links and forms of a page as it passes through an output buffer.
class UrlRewriter {
 public:
  // `tags` is a list such as "a=href,form=", and `hosts` one of the hosts whose absolute URLs may change.
  UrlRewriter(const ini::Setting& tags, const ini::Setting& hosts) : tags_(tags), hosts_(hosts) {}

  void add_variable(const String& name, const String& value);
  void clear_variables();
  // An unfinished tag is held back, unless `must_finish`.
  String rewrite(StringView chunk, bool must_finish);

 private:
  size_t rewrite_tag(StringView text, StringBuilder& out) const;
  String with_query(StringView url) const;
  // A form may also go to the request's own host.
  bool may_reach(StringView url, bool is_form) const;

  const ini::Setting& tags_;
  const ini::Setting& hosts_;
  String query_;
  String fields_;
  String held_;
};

}  // namespace phorc
