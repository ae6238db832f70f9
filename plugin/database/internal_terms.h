// Tells the terms that only hanwa reads from those that are words.
#pragma once

#include <string_view>

namespace hanwa {

/// `term` may have any prefix of capitals. A program's own `XPRICE-5` or `K-urgent` is not
/// internal.
bool is_internal_term(std::string_view term);

}  // namespace hanwa
