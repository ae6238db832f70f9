// Text as Xapian reads it, which takes each byte that is not UTF-8 for Latin-1.
#pragma once

#include <xapian.h>

#include <string>

namespace hanwa::preload {

/// hanwa by itself would take the é of a stray `t\xe9st` for a separator.
inline std::string with_latin1_decoded(Xapian::Utf8Iterator text) {
  std::string utf8;
  utf8.reserve(text.left());
  for (; text != Xapian::Utf8Iterator(); ++text) Xapian::Unicode::append_utf8(utf8, *text);
  return utf8;
}

}  // namespace hanwa::preload
