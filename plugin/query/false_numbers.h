// Keeps a word such as 千葉 or 오일 from being searched for as the number that it spells.
#pragma once

#include <vector>

#include "query/query_analysis.h"

namespace hanwa::query {

/// Removes the analyses that read a number where the first, which is the best, has a word. Those
/// with a counter stay if they are likely too: 十分 is also 10分, and 만원 10000원.
void drop_false_numbers(std::vector<QueryAnalysis>& analyses, std::u32string_view text);

}  // namespace hanwa::query
