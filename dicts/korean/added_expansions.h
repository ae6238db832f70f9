// The contractions that contractions.txt adds to mecab-ko-dic.
#pragma once

#include <span>

#include "korean/ko_dic_row.h"

namespace hanwa::dicts {

/// A row for each `expansion` rule whose morphemes are all among `rows`, as the dictionary would
/// have listed it.
std::vector<Row> added_expansions(std::string_view rule_text, std::span<const KoDicRow> rows,
                                  const Matrix& matrix);

}  // namespace hanwa::dicts
