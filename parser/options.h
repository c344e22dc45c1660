#pragma once

namespace phorc::parser {

struct Options {
  bool short_open_tag = true;
  bool skip_shebang = false;  // ignore a first line that starts with `#!`
  bool start_in_php = false;  // no opening tag is needed, as in `eval`
  bool multibyte = false;     // zend.multibyte
};

}  // namespace phorc::parser
