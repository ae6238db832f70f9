// Learns each conjugation type's forms from the dictionary's own verbs and adjectives.
#pragma once

#include <functional>
#include <span>

#include "japanese/format.h"
#include "japanese/ipadic_row.h"
#include "lexicon/draft.h"

namespace hanwa::dicts {

std::vector<japanese::Conjugation> conjugations_of(
    std::span<const IpadicRow> rows, const std::function<std::uint16_t(const std::string&)>& tag_id,
    ExpansionPool& strings);

}  // namespace hanwa::dicts
