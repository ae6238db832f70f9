// Finds the encoding that a page declares.
#pragma once

#include <string>
#include <string_view>

namespace hanwa {

/// True if `bytes` begin as only HTML or XML does.
bool starts_as_page(std::string_view bytes);

/// The encoding in the first `<meta>` that names a known one, as by the HTML Standard's prescan, or
/// else in the XML declaration. Empty if there is none, or it is a form of Unicode: those need no
/// declaration, and a false one is what is left when a page is saved again.
std::string charset_declared_in(std::string_view html);

}  // namespace hanwa
