// Tells the punctuation that parts two words of a query from that which belongs to one.
#pragma once

#include <string_view>
#include <vector>

#include "query/query_analyzer.h"

namespace hanwa::query {

/// For each character of `text`, which has no spaces, whether it parts words, as the comma of
/// 사과,버스 does. Punctuation does not inside a term (C++, けいおん!), before a particle
/// ('사과'를), in a quantity (1~2개), or where Xapian would join the words too (사과-버스).
std::vector<bool> separators_in(std::string_view text, QueryAnalyzer& analyzer);

}  // namespace hanwa::query
