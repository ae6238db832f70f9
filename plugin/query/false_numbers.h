// Keeps a word such as 千葉 or 오일 from being searched for as the number that it spells.
#pragma once

#include <vector>

#include "query/query_analysis.h"

namespace hanwa::query {

/// Removes the analyses that read a number where the first, which is the best, has a word. Those
/// with a counter stay if they are likely too: 十分 is also 10分, and 만원 10000원.
///
/// Returns the removed ones that older documents need, which have only 3 and 척 where they took
/// 삼척 for a count. That 오일 was ever taken for 51 is too rare to be worth finding each 51.
std::vector<QueryAnalysis> take_false_numbers(std::vector<QueryAnalysis>& analyses,
                                              std::u32string_view text);

}  // namespace hanwa::query
